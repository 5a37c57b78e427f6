import { homedir } from "node:os";
import { basename, resolve } from "node:path";

/** The program that the setting `lex.server` names. A bare name is left for PATH. */
export function serverCommand(setting: string, workspaceFolder: string | undefined): string {
  const folder = workspaceFolder ?? ".";
  const path = setting.replace(/^~(?=[/\\])/, homedir).replace("${workspaceFolder}", () => folder);
  return basename(path) === path ? path : resolve(folder, path);
}
