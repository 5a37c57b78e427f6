import { randomUUID } from "node:crypto";
import { basename } from "node:path";
import * as vscode from "vscode";
import { type Location, LSPErrorCodes, ResponseError } from "vscode-languageclient/node";
import type { FromPane, Input, ToPane, Trial } from "./protocol";
import { hasLexText, type Server } from "./server";

const PAUSE_MS = 60;
const NO_INPUT: Input = { sample: "", condition: "INITIAL", switches: [] };

/** The extension's side of the "Try input" pane. It follows the cursor, which chooses among a file's calls. */
export class TryInput {
  private readonly panel: vscode.WebviewPanel;
  /** The server's name for the spec that the pane shows. Its input is stored under that. */
  private spec: string | undefined;
  private timer: NodeJS.Timeout | undefined;
  /** Only the latest request's answer is shown. */
  private latest = 0;

  constructor(
    extension: vscode.Uri,
    private readonly storage: vscode.Memento,
    private readonly server: Server,
    private editor: vscode.TextEditor,
    onClose: () => void,
  ) {
    const folder = vscode.Uri.joinPath(extension, "out");
    const options = { enableScripts: true, localResourceRoots: [folder] };
    this.panel = vscode.window.createWebviewPanel("lex.tryInput", "Try input", vscode.ViewColumn.Beside, options);
    this.panel.webview.html = page(this.panel.webview, folder);
    const listeners = [
      this.panel.webview.onDidReceiveMessage((message: FromPane) => {
        if (message.kind === "reveal") return this.reveal(message.location);
        // The page loses its content whenever it is hidden.
        if (message.kind === "ready") this.spec = undefined;
        else void storage.update(`input ${message.spec}`, message.input);
        return this.refresh();
      }),
      // Any file may be one that the spec includes.
      vscode.workspace.onDidChangeTextDocument(({ document }) => document.uri.scheme !== "output" && this.refresh()),
      server.files.onDidChange(() => this.refresh()),
      vscode.window.onDidChangeActiveTextEditor((active) => this.follow(active)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
    ];
    this.panel.onDidDispose(() => {
      clearTimeout(this.timer);
      this.latest++;
      vscode.Disposable.from(...listeners).dispose();
      onClose();
    });
  }

  show(editor: vscode.TextEditor): void {
    this.follow(editor);
    this.panel.reveal();
  }

  refresh(): void {
    clearTimeout(this.timer);
    const request = ++this.latest;
    this.timer = setTimeout(() => void this.scan(request), PAUSE_MS);
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || !hasLexText(editor.document)) return;
    this.editor = editor;
    this.refresh();
  }

  private inputOf(spec: string | undefined): Input {
    return spec === undefined ? NO_INPUT : this.storage.get(`input ${spec}`, NO_INPUT);
  }

  private async scan(request: number): Promise<void> {
    const [editor, input] = [this.editor, this.inputOf(this.spec)];
    const post = (message: ToPane) => request === this.latest && void this.panel.webview.postMessage(message);
    this.panel.title = `Try input: ${basename(editor.document.fileName)}`;
    try {
      const client = await this.server.client();
      if (!client) throw new Error("the language server is not running");
      const place = client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
      const trial = await client.sendRequest<Trial>("lex/tryInput", { ...place, ...input });
      if (trial.spec === this.spec) {
        post({ kind: "trial", input, trial });
      } else if (request === this.latest) {
        this.spec = trial.spec;
        post({ kind: "input", spec: trial.spec, input: this.inputOf(trial.spec) });
        this.refresh();
      }
    } catch (error) {
      if (error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified) {
        if (request === this.latest) this.refresh();
      } else {
        post({ kind: "failure", reason: error instanceof Error ? error.message : String(error) });
      }
    }
  }

  private async reveal({ uri, range: { start, end } }: Location): Promise<void> {
    await vscode.window.showTextDocument(vscode.Uri.parse(uri), {
      selection: new vscode.Range(start.line, start.character, end.line, end.character),
      viewColumn: this.editor.viewColumn ?? vscode.ViewColumn.One,
    });
  }
}

/** It holds nothing of the user's: the sample arrives by message, and is only ever set as text. */
function page(webview: vscode.Webview, folder: vscode.Uri): string {
  const file = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, name)).toString();
  const nonce = randomUUID();
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
<link rel="stylesheet" href="${file("pane.css")}">
</head>
<body>
<h2><label for="sample">Sample</label></h2>
<textarea id="sample" rows="5" spellcheck="false" placeholder="Type or paste some input" disabled></textarea>
<label>Start in <select id="start" disabled></select></label>
<h2>Tokens</h2>
<pre id="tokens"></pre>
<p id="notes" role="status"></p>
<pre id="details"></pre>
<h2>Rules</h2>
<table id="rules"></table>
<script nonce="${nonce}" src="${file("pane.js")}"></script>
</body>
</html>`;
}
