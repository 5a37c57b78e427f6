// The "Try input" pane. The sample and the patterns are the user's, so they reach the page by `textContent` alone.

import type { FromPane, Token, ToPane, Trial } from "../src/protocol";

const HUES = 8;
const DETAILS_HINT = "Point at a token for its details. Click it to go to its rule.";
const ENDINGS: Record<Trial["ending"], string> = {
  whole: "",
  loops: "A rule matches no text here, so the scanner would loop.",
  cut: "The rest of the sample would take too long to scan.",
};

const editor = acquireVsCodeApi<string>();
const send = (message: FromPane) => editor.postMessage(message);
const part = (id: string) => document.getElementById(id) as HTMLElement;
const input = part("sample") as HTMLTextAreaElement;

function element(tag: string, text: string, className = ""): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function fill(id: string, children: Node[]): void {
  const fragment = document.createDocumentFragment();
  children.forEach((child) => fragment.append(child));
  part(id).replaceChildren(fragment);
}

function ruleName(trial: Trial, rule: number): string {
  const { pattern, location } = trial.rules[rule] ?? {};
  return location ? `${pattern ?? ""} (line ${location.range.start.line + 1})` : "the default rule";
}

/** Text in a rule's colour, which leads to the rule. */
function chip(trial: Trial, rule: number, tag: string, text: string): HTMLElement {
  const location = trial.rules[rule]?.location;
  const node = element(tag, text, location ? `chip hue-${rule % HUES}` : "chip unmatched");
  if (location) node.onclick = () => send({ kind: "reveal", location });
  return node;
}

function describe(trial: Trial, token: Token): string {
  const names = (rules: number[]) => rules.map((rule) => ruleName(trial, rule)).join(", ");
  const lines = [`${JSON.stringify(token.text)} in ${token.condition}: ${ruleName(trial, token.rule)}`];
  for (const { name, text } of token.groups) {
    lines.push(text === null ? `${name} took no part` : `${name} = ${JSON.stringify(text)}`);
  }
  if (token.ties.length > 0) lines.push(`Wins a tie with ${names(token.ties)}`);
  if (token.backup > 0) {
    const cause = token.abandoned.length > 0 ? `, read for ${names(token.abandoned)}` : "";
    lines.push(`Backs up ${count(token.backup, "byte")}${cause}`);
  }
  if (token.maySwitch) lines.push("Its action may switch the condition, which is not followed here");
  return lines.join("\n");
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function show(sample: string, trial: Trial): void {
  const wins = new Map<number, number>();
  let scanned = 0;
  const tokens = trial.tokens.map((token) => {
    wins.set(token.rule, (wins.get(token.rule) ?? 0) + 1);
    scanned += token.text.length;
    const node = chip(trial, token.rule, "span", token.text);
    node.classList.toggle("backs-up", token.backup > 0);
    node.onmouseenter = () => (part("details").textContent = describe(trial, token));
    return node;
  });
  fill("tokens", [...tokens, element("span", sample.slice(scanned), "faint")]);

  const unused = new Set(trial.unusedRules);
  const rows = trial.rules.map(({ pattern, location }, rule) => {
    const row = element("tr", "", unused.has(rule) ? "faint" : "");
    const name = element("td", "");
    name.append(chip(trial, rule, "button", pattern ?? "default rule"));
    const use = unused.has(rule) ? "never used" : count(wins.get(rule) ?? 0, "token");
    row.append(element("td", location ? String(location.range.start.line + 1) : ""), name, element("td", use));
    return row;
  });
  fill("rules", rows);

  const errors = trial.hasErrors ? "The spec has errors, so some rules may be missing." : "";
  part("notes").textContent = `${errors} ${ENDINGS[trial.ending]}`.trim();
  part("details").textContent = DETAILS_HINT;
}

window.addEventListener("message", ({ data }: MessageEvent<ToPane>) => {
  if (data.kind === "trial") return show(data.sample, data.trial);
  ["tokens", "details", "rules"].forEach((id) => fill(id, []));
  part("notes").textContent = `Cannot scan: ${data.reason}.`;
});

function submit(): void {
  editor.setState(input.value);
  send({ kind: "sample", sample: input.value });
}

input.value = editor.getState() ?? "";
input.addEventListener("input", submit);
submit();
