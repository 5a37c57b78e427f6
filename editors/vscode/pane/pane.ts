// The "Try input" pane. The sample and the patterns are the user's, so they reach the page by `textContent` alone.

import type { FromPane, Input, Token, ToPane, Trial } from "../src/protocol";
import { carrySwitches } from "./switches";

const HUES = 8;
const DETAILS_HINT = "Point at a token for its details. Click it to go to its rule.";
const ENDINGS: Record<Trial["ending"], string> = {
  whole: "",
  loops: "A rule matches no text here, so the scanner would loop.",
  undecided: "The scan gets no further without running an action.",
  cut: "The rest of the sample would take too long to scan.",
};

const editor = acquireVsCodeApi();
const send = (message: FromPane) => editor.postMessage(message);
const part = (id: string) => document.getElementById(id) as HTMLElement;
const sampleBox = part("sample") as HTMLTextAreaElement;
const startMenu = part("start") as HTMLSelectElement;
let current: { spec: string; input: Input } | undefined;

function change(edit: (input: Input) => Partial<Input>): void {
  if (!current) return;
  current.input = { ...current.input, ...edit(current.input) };
  send({ kind: "input", ...current });
}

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
  if (token.mayMove) lines.push("Its action may give back text, take more or reject the match, which is not followed here");
  return lines.join("\n");
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function options(names: string[]): HTMLOptionElement[] {
  return names.map((name) => new Option(name));
}

/** The menu after a token, for the condition to go on in. `assumed` is that of the next token. */
function switchMenu(trial: Trial, token: Token, chosen: string | undefined, assumed: string): HTMLElement {
  const menu = element("select", "", chosen ? "switch" : "switch doubtful") as HTMLSelectElement;
  menu.ariaLabel = menu.title = "This action may switch the condition. Choose the one to go on in.";
  menu.append(chosen ? new Option(chosen) : new Option(`${assumed}?`, ""));
  // A large spec has hundreds of conditions, and a sample as many menus.
  const complete = () => {
    if (menu.length > 1) return;
    const targets = trial.rules[token.rule]?.targets ?? [];
    const others = trial.conditions.filter((name) => !targets.includes(name));
    for (const [label, names] of [["Named in the action", targets], ["Others", others]] as const) {
      const group = Object.assign(document.createElement("optgroup"), { label });
      group.append(...options(names));
      if (names.length > 0) menu.append(group);
    }
    if (chosen) menu.append(new Option("(forget this choice)", ""));
  };
  menu.onfocus = menu.onpointerdown = complete;
  menu.onchange = () => {
    const own = { at: token.bytes.start, from: token.condition, to: menu.value };
    change(({ switches }) => ({
      switches: [...switches.filter(({ at, from }) => at !== own.at || from !== own.from), ...(own.to ? [own] : [])],
    }));
  };
  return menu;
}

/** Gives the number of switches that are still in doubt. */
function showTokens({ sample, switches }: Input, trial: Trial): number {
  const valid = switches.filter(({ to }) => trial.conditions.includes(to));
  const choices = new Map(valid.map(({ at, from, to }) => [`${at} ${from}`, to]));
  let [scanned, doubts] = [0, 0];
  const nodes = trial.tokens.flatMap((token, index) => {
    scanned += token.text.length;
    const node = chip(trial, token.rule, "span", token.text);
    node.classList.toggle("backs-up", token.backup > 0);
    node.classList.toggle("may-move", token.mayMove);
    node.onmouseenter = () => (part("details").textContent = describe(trial, token));
    const chosen = choices.get(`${token.bytes.start} ${token.condition}`);
    if (!token.maySwitch && !chosen) return [node];
    if (!chosen) doubts++;
    return [node, switchMenu(trial, token, chosen, (trial.tokens[index + 1] ?? token).condition)];
  });
  fill("tokens", [...nodes, element("span", sample.slice(scanned), "faint")]);
  return doubts;
}

function show(input: Input, trial: Trial): void {
  const doubts = showTokens(input, trial);
  const hasStart = trial.conditions.includes(input.condition);
  fill("start", options(trial.conditions));
  startMenu.value = hasStart ? input.condition : "INITIAL";

  const wins = new Map<number, number>();
  trial.tokens.forEach(({ rule }) => wins.set(rule, (wins.get(rule) ?? 0) + 1));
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

  const notes = [
    trial.hasErrors && "The spec has errors, so some rules may be missing.",
    !hasStart && `The spec has no condition ${input.condition}, so the scan starts in INITIAL.`,
    doubts > 0 && "An action may switch the condition at each “?”. What follows is a guess until you choose there.",
    trial.tokens.some((token) => token.mayMove) && "At a wavy line, the action may give back text or take more, which is not followed.",
    ENDINGS[trial.ending],
  ];
  part("notes").textContent = notes.filter(Boolean).join(" ");
  part("details").textContent = DETAILS_HINT;
}

window.addEventListener("message", ({ data }: MessageEvent<ToPane>) => {
  if (data.kind === "trial") return show(data.input, data.trial);
  ["tokens", "notes", "details", "rules"].forEach((id) => fill(id, []));
  if (data.kind === "failure") {
    part("notes").textContent = `Cannot scan: ${data.reason}.`;
  } else {
    current = { spec: data.spec, input: data.input };
    sampleBox.value = data.input.sample;
    sampleBox.disabled = startMenu.disabled = false;
    if (document.hasFocus()) sampleBox.focus();
  }
});

sampleBox.oninput = () =>
  change(({ sample, switches }) => ({ sample: sampleBox.value, switches: carrySwitches(switches, sample, sampleBox.value) }));
startMenu.onchange = () => change(() => ({ condition: startMenu.value }));
send({ kind: "ready" });
