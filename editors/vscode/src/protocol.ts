// The form of `lex/tryInput`, and of the messages between the extension and its pane.

import type { Location } from "vscode-languageclient";

/** What the user has given for one spec. */
export interface Input {
  sample: string;
  /** The start condition to begin in. */
  condition: string;
  switches: Switch[];
}

/** After the token that starts at the byte `at` in the condition `from`, the scan goes on in `to`. */
export interface Switch {
  at: number;
  from: string;
  to: string;
}

/** How a sample splits. A rule is known by its index in `rules`, where the default rule is last. */
export interface Trial {
  spec: string;
  conditions: string[];
  rules: { pattern: string | null; location: Location | null; targets: string[] }[];
  tokens: Token[];
  unusedRules: number[];
  ending: "whole" | "loops" | "undecided" | "cut";
  hasErrors: boolean;
}

export interface Token {
  text: string;
  bytes: { start: number; end: number };
  rule: number;
  condition: string;
  groups: { name: string; text: string | null }[];
  ties: number[];
  backup: number;
  abandoned: number[];
  maySwitch: boolean;
  mayMove: boolean;
}

export type FromPane =
  | { kind: "ready" }
  | { kind: "input"; spec: string; input: Input }
  | { kind: "reveal"; location: Location };

export type ToPane =
  | { kind: "input"; spec: string; input: Input }
  | { kind: "trial"; input: Input; trial: Trial }
  | { kind: "failure"; reason: string };
