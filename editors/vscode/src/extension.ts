import * as vscode from "vscode";
import { hasLexText, Server } from "./server";
import { TryInput } from "./try-input";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = (running = new Server());
  let pane: TryInput | undefined;

  const notice = (document: vscode.TextDocument) => {
    const isOurs = hasLexText(document);
    if (isOurs) void server.client();
    if (document === vscode.window.activeTextEditor?.document) {
      void vscode.commands.executeCommand("setContext", "lex.hasLexText", isOurs);
    }
  };

  context.subscriptions.push(
    server.files,
    vscode.workspace.onDidOpenTextDocument(notice),
    vscode.workspace.onDidChangeTextDocument(({ document }) => notice(document)),
    vscode.window.onDidChangeActiveTextEditor((editor) => editor && notice(editor.document)),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("lex.server")) await server.stop();
      if (!change.affectsConfiguration("lex")) return;
      vscode.workspace.textDocuments.forEach(notice);
      pane?.refresh();
    }),
    vscode.commands.registerCommand("lex.tryInput", () => {
      const editor = vscode.window.activeTextEditor;
      if (!editor || !hasLexText(editor.document)) {
        void vscode.window.showInformationMessage("Open a lex file, or a Rust file with a lex! call, to try input.");
      } else if (pane) {
        pane.show(editor);
      } else {
        pane = new TryInput(context.extensionUri, server, editor, () => (pane = undefined));
      }
    }),
  );
  vscode.workspace.textDocuments.forEach(notice);
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
