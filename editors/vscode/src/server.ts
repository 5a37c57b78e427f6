import { spawn } from "node:child_process";
import { once } from "node:events";
import * as vscode from "vscode";
import { LanguageClient, type Middleware, PrepareRenameRequest } from "vscode-languageclient/node";
import { serverCommand } from "./command";

const LEX_LANGUAGES = ["lex", "lex-rust"];

export function hasLexText(document: vscode.TextDocument): boolean {
  return (
    LEX_LANGUAGES.includes(document.languageId) ||
    (document.languageId === "rust" && /\blex\s*!/.test(document.getText()))
  );
}

/** The language server. It starts when first needed, so that other Rust projects never hear of it. */
export class Server {
  private starting: Promise<LanguageClient | undefined> | undefined;
  private readonly output = vscode.window.createOutputChannel("Lex");
  readonly files = vscode.workspace.createFileSystemWatcher("**/*.{rs,l,ll,lex,flex,lpp}");

  /** Undefined if it could not start. The user is told once. */
  client(): Promise<LanguageClient | undefined> {
    return (this.starting ??= this.start());
  }

  async stop(): Promise<void> {
    const starting = this.starting;
    this.starting = undefined;
    const client = await starting;
    if (client?.isRunning()) await client.dispose();
  }

  private async start(): Promise<LanguageClient | undefined> {
    const settings = () => vscode.workspace.getConfiguration("lex");
    const command = serverCommand(settings().get("server", "lex-posix-lsp"), vscode.workspace.workspaceFolders?.[0]?.uri.fsPath);
    const client: LanguageClient = new LanguageClient("lex", "Lex", { command }, {
      documentSelector: [...LEX_LANGUAGES, "rust"].map((language) => ({ language })),
      initializationOptions: () => ({ flex: settings().get("flex", false) }),
      synchronize: { configurationSection: "lex" },
      outputChannel: this.output,
      middleware: { ...besideRustAnalyzer(() => client), handleDiagnostics },
    });
    try {
      // The client would report a missing program in several messages, none with the remedy.
      await once(spawn(command, { stdio: "ignore" }), "spawn");
      await client.start();
      return client;
    } catch (error) {
      this.output.appendLine(String(error));
      void explainInstalling(command);
      return undefined;
    }
  }
}

/** The old side of a diff cannot be mended, and is read without the files that it had round it. */
const handleDiagnostics: Middleware["handleDiagnostics"] = (uri, diagnostics, next) =>
  next(uri, vscode.workspace.fs.isWritableFileSystem(uri.scheme) === false ? [] : diagnostics);

function besideRustAnalyzer(client: () => LanguageClient): Middleware {
  return {
    // VS Code takes a document's semantic tokens from one provider alone.
    provideDocumentSemanticTokens: (document, token, next) =>
      document.languageId === "rust" ? null : next(document, token),
    // The client would turn "nothing of ours is here" into a refusal.
    prepareRename: async (document, position, token, next) => {
      if (document.languageId !== "rust") return next(document, position, token);
      const params = client().code2ProtocolConverter.asTextDocumentPositionParams(document, position);
      const range = await client().sendRequest(PrepareRenameRequest.type, params, token);
      return range && "start" in range ? client().protocol2CodeConverter.asRange(range) : undefined;
    },
  };
}

async function explainInstalling(command: string): Promise<void> {
  const message =
    `Could not start "${command}". To install it, run "make install" or ` +
    `"cargo install --locked --path lex-posix-lsp" in lex-posix's source, then reload the window. ` +
    `If it is not on PATH, give its path in the setting lex.server.`;
  if (await vscode.window.showErrorMessage(message, "Open the setting")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "lex.server");
  }
}
