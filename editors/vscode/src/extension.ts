import * as vscode from "vscode";
import { toggleComments } from "./comments";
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
        pane = new TryInput(context.extensionUri, context.workspaceState, server, editor, () => (pane = undefined));
      }
    }),
    vscode.commands.registerCommand("lex.toggleComment", toggleComment),
  );
  vscode.workspace.textDocuments.forEach(notice);
}

async function toggleComment(): Promise<unknown> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  const { document, selections } = editor;
  const all = Array.from({ length: document.lineCount }, (_, line) => document.lineAt(line).text);
  const isSelected = (line: number) =>
    selections.some(({ start, end }) => line === start.line || (line > start.line && end.isAfter(new vscode.Position(line, 0))));
  const chosen = [...all.keys()].filter(isSelected);
  const toggled = toggleComments(all.slice(0, chosen[0]), chosen.map((line) => document.lineAt(line).text));
  if (!toggled) return vscode.commands.executeCommand("editor.action.commentLine");
  return editor.edit((edit) => chosen.forEach((line, at) => edit.replace(document.lineAt(line).range, toggled[at] ?? "")));
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
