// The form of `lex/tryInput`, and of the messages between the extension and its pane.

import type { Location } from "vscode-languageclient";

/** How a sample splits. A rule is known by its index in `rules`, where the default rule is last. */
export interface Trial {
  rules: { pattern: string | null; location: Location | null }[];
  tokens: Token[];
  unusedRules: number[];
  ending: "whole" | "loops" | "cut";
  hasErrors: boolean;
}

export interface Token {
  text: string;
  rule: number;
  condition: string;
  groups: { name: string; text: string | null }[];
  ties: number[];
  backup: number;
  abandoned: number[];
  maySwitch: boolean;
}

export type FromPane = { kind: "sample"; sample: string } | { kind: "reveal"; location: Location };

export type ToPane = { kind: "trial"; sample: string; trial: Trial } | { kind: "failure"; reason: string };
