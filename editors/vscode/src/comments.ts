// Comments that flex accepts. Among the rules it takes `//`, and `/*` in column one, for a pattern.

const COMMENTED = /^(\s*?) ?\/\* (.*) \*\/\s*$/;

/** A comment cannot hold the marks of another, so each gains a backslash: `/*` becomes `/\*`. */
const quote = (text: string) => text.replace(/\*(?=\\*\/)|\/(?=\\*\*)/g, "$&\\");
const unquote = (text: string) => text.replace(/(\*(?=\\+\/)|\/(?=\\+\*))\\/g, "$1");

/**
 * The lines with their comments added or removed. `above` are the lines before them. Undefined where the
 * editor's own comments are right: outside the rules, and to take away the `//` of an action.
 */
export function toggleComments(above: string[], lines: string[]): string[] | undefined {
  const written = lines.filter((line) => line.trim() !== "");
  if (written.length === 0) return undefined;
  if (written.every((line) => COMMENTED.test(line))) {
    return lines.map((line) => line.replace(COMMENTED, (_, indent: string, text: string) => indent + unquote(text)));
  }
  const inRules = above.filter((line) => line.startsWith("%%")).length === 1;
  if (!inRules || written.every((line) => line.trimStart().startsWith("//"))) return undefined;
  return lines.map((line) => line.replace(/^(\s*)(\S.*)$/, (_, indent: string, text: string) => `${indent} /* ${quote(text)} */`));
}
