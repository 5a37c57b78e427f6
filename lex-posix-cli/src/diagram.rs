//! `--dot`: the minimal automaton for Graphviz.

use crate::Compiled;
use lex_core::automaton::{Alphabet, StateId};
use lex_core::rules::ConditionId;
use lex_core::{CharSet, Symbol, spell};
use std::collections::BTreeMap;

const LONGEST_LABEL: usize = 32;
const PREAMBLE: &str = "digraph scanner {
  rankdir=LR;
  node [shape=circle, width=0.25, style=filled, fillcolor=white, fontname=monospace, fontsize=11];
  edge [color=gray40, arrowsize=0.7, fontname=monospace, fontsize=12];
";
const ACCEPTING: &str = "shape=box, style=\"rounded,filled\", fillcolor=\"#dcebfa\"";

pub fn draw(compiled: &Compiled) -> String {
    let Compiled { source, spec, scanner } = compiled;
    let alphabet = &scanner.automaton.alphabet;
    // The default rule would add an edge for everything else to every start state.
    let written = |rule: &_| *rule != spec.default_rule();
    let dfa = scanner
        .automaton
        .with_lookaheads_read(false)
        .without_contexts()
        .minimise(|rules| rules.iter().copied().find(written).into_iter().collect());
    let mut dot = String::from(PREAMBLE);
    // Graphviz stacks separate parts from the bottom up, and INITIAL belongs on top.
    for (index, condition) in spec.conditions.iter().enumerate().rev() {
        let [within, at_start] =
            [false, true].map(|line_start| dfa.start(ConditionId::new(index), line_start));
        let anchored = (at_start != within).then(|| (format!("{} ^", condition.name), at_start));
        for (name, state) in [(condition.name.clone(), within)].into_iter().chain(anchored) {
            dot += &format!("  \"<{name}>\" [shape=plaintext, style=solid];\n");
            if state != StateId::DEAD {
                dot += &format!("  \"<{name}>\" -> s{};\n", state.index());
            }
        }
    }
    for state in dfa.states() {
        let look = dfa.winner(state).map_or("label=\"\"".into(), |rule| {
            let pattern = quote(&source.string(spec.rules[rule.index()].span));
            let begins = spec.begins(rule).map_or(String::new(), |condition| {
                format!(", BEGIN {}", spec.conditions[condition.index()].name)
            });
            let line = compiled.rule_line(rule);
            format!("{ACCEPTING}, label=\"{pattern}\\nline {line}{begins}\"")
        });
        dot += &format!("  s{} [{look}];\n", state.index());
        let mut by_target: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for class in alphabet.classes().filter(|&class| dfa.step(state, class) != StateId::DEAD) {
            by_target
                .entry(dfa.step(state, class))
                .or_default()
                .extend_from_slice(alphabet.members(class).ranges());
        }
        for (target, ranges) in by_target {
            let symbols = (!ranges.is_empty())
                .then(|| quote(&describe(&ranges.into_iter().collect(), alphabet)));
            let ends = alphabet.end().is_some_and(|end| dfa.step(state, end) == target);
            let label = symbols
                .into_iter()
                .chain(ends.then(|| "<<EOF>>".into()))
                .collect::<Vec<_>>()
                .join("\\n");
            // Such a rule gives back the symbol that led to it.
            let is_given_back =
                dfa.winner(target).is_some_and(|rule| scanner.automaton.looks_ahead(rule));
            let style = if is_given_back { ", style=dashed" } else { "" };
            dot += &format!(
                "  s{} -> s{} [label=\"{label}\"{style}];\n",
                state.index(),
                target.index()
            );
        }
    }
    dot + "}\n"
}

/// `set` as it would be written in a pattern.
fn describe(set: &CharSet, alphabet: &Alphabet) -> String {
    let unicode = alphabet.is_unicode();
    let all: CharSet = if unicode {
        [0..=0xD7FF, 0xE000..=0x10_FFFF].into_iter().collect()
    } else {
        [0..=0xFF].into_iter().collect()
    };
    let one = |symbol: Symbol| match spell(&[symbol], unicode) {
        special if matches!(special.as_str(), "]" | "^" | "-") => format!("\\{special}"),
        plain => plain,
    };
    let list = |set: &CharSet| -> String {
        let part = |range: &std::ops::RangeInclusive<Symbol>| match range.end() - range.start() {
            0 | 1 => range.clone().map(one).collect(),
            _ => format!("{}-{}", one(*range.start()), one(*range.end())),
        };
        set.ranges().iter().map(part).collect()
    };
    let (members, others) = (list(set), list(&all.minus(set)));
    match set.ranges() {
        [only] if only.start() == only.end() => match spell(&[*only.start()], unicode) {
            mark if mark == "\"" => "\\\"".into(),
            // Bare, a mark would pass for an operator, or be too small to see.
            mark if mark.len() == 1 && !mark.starts_with(char::is_alphanumeric) => {
                format!("\"{mark}\"")
            }
            plain => plain,
        },
        _ if others.is_empty() => ".|\\n".into(),
        _ if others.len() < members.len() => format!("[^{others}]"),
        _ => format!("[{members}]"),
    }
}

fn quote(label: &str) -> String {
    let mut short: String = label.chars().take(LONGEST_LABEL).collect();
    if short.len() < label.len() {
        short += "...";
    }
    short
        .replace(char::is_control, " ")
        .replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}
