// Writes the TextMate grammars. They only find the code in a spec: the server colours patterns and names.

import { writeFileSync } from "node:fs";

const raw = String.raw;
const NEVER = "(?!)";
const CLASS = raw`\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*+\]`;
const PATTERN = raw`(?:\\.|"(?:\\.|[^"\\])*+"|${CLASS}|\S)++`;
const MARK = { 0: { name: "keyword.control.lex" } };

type Language = "c" | "cpp" | "rust";

/** `inBlocks` is the language of `%{ %}` and the last section. */
function grammar(scopeName: string, inActions: Language, inBlocks: Language, first: object[]): object {
  const include = (...names: string[]) => names.map((name) => ({ include: name }));
  const embed = (language: Language) => ({
    contentName: `meta.embedded.block.${language}`,
    patterns: include(`source.${language}`),
  });
  const action = { contentName: `meta.embedded.block.${inActions}`, patterns: include("#code") };
  // Rust's grammar would take the `{` after `fn`, which has to be counted.
  const fn = inActions === "rust" ? [{ match: raw`\bfn\b`, name: "keyword.other.fn.rust" }] : [];
  const repository = {
    comment: { begin: raw`^\s*/\*`, end: raw`\*/`, name: "comment.block.lex" },
    code: { patterns: [{ begin: raw`\{`, end: raw`\}`, patterns: include("#code") }, ...fn, ...include(`source.${inActions}`)] },
    // Unlike `end`, `while` closes whatever half-typed code has left open.
    block: {
      patterns: [
        { begin: raw`^\s*%\{`, while: raw`^(?!\s*%\})`, beginCaptures: MARK, ...embed(inBlocks) },
        { match: raw`^\s*%\}`, captures: MARK },
      ],
    },
    header: { begin: raw`^%(?:top|rust)\s*\{`, end: raw`\}`, captures: MARK, ...action },
    indented: { begin: raw`^[ \t]+(?=\S)`, end: "$", ...action },
    scope: {
      begin: raw`^\s*<[^<>]+>\s*\{(?=\s*(?:$|/\*))`,
      end: raw`^\s*\}`,
      patterns: include("#block", "#comment", "#scope", "#rule"),
    },
    rule: { begin: raw`^\s*(${PATTERN})`, end: "$", beginCaptures: { 1: { name: "string.regexp.lex" } }, ...action },
    sections: {
      begin: "^%%",
      end: NEVER,
      beginCaptures: MARK,
      patterns: [
        { begin: "^%%", end: NEVER, beginCaptures: MARK, ...embed(inBlocks) },
        ...include("#block", "#comment", "#scope", "#indented", "#rule"),
      ],
    },
  };
  const patterns = [
    ...first,
    ...include("#sections", "#block", "#header", "#comment", "#indented"),
    { match: raw`^%\w+`, captures: MARK },
    { match: raw`^[A-Za-z_][\w-]*\s+(.*)`, captures: { 1: { name: "string.regexp.lex" } } },
  ];
  return { scopeName, patterns, repository };
}

const restIsRust = { begin: raw`^(?=%rust\b)`, end: NEVER, patterns: [{ include: "source.lex-rust" }] };
// C++'s grammar expects whole declarations, and an action is only statements.
writeFileSync("out/lex.json", JSON.stringify(grammar("source.lex", "c", "cpp", [restIsRust])));
writeFileSync("out/lex-rust.json", JSON.stringify(grammar("source.lex-rust", "rust", "rust", [])));
