//! What `-v`, `-b` and `-p` write.

use crate::Compiled;
use lex_core::code::Host;
use lex_core::plan::Split;
use lex_core::rules::RuleId;
use lex_core::spell;
use std::collections::BTreeSet;

impl Compiled {
    /// The line of a rule's pattern, or `default`.
    pub fn rule_line(&self, rule: RuleId) -> String {
        match rule == self.spec.default_rule() {
            true => "default".into(),
            false => self.source.locate(self.spec.rules[rule.index()].span.start).line.to_string(),
        }
    }

    pub fn rule_lines(&self, rules: &[RuleId]) -> String {
        rules.iter().map(|&rule| self.rule_line(rule)).collect::<Vec<_>>().join(", ")
    }
}

pub fn statistics(compiled: &Compiled) -> String {
    let Compiled { spec, scanner, .. } = compiled;
    let (tables, limits) = (&scanner.plan.tables, spec.options.limits);
    let engine = match &scanner.plan.direct {
        Some(direct) => format!(
            "direct code, {} states{}; keyword tables: {}",
            direct.steps.len() - usize::from(direct.is_partial()),
            if direct.is_partial() { ", and tables for the rest" } else { "" },
            direct.words.len()
        ),
        None => "tables".into(),
    };
    let front = if spec.options.host == Host::Rust { front(compiled) } else { String::new() };
    format!(
        "rules: {}\nstart conditions: {}\npositions: {} of {} (%p)\nstates: {} of {} (%n), {} after minimisation\n\
         character classes: {}\ntable cells: {}\nengine: {engine}\n{front}",
        spec.rules.len() - 1,
        spec.conditions.len(),
        spec.positions(),
        limits.positions,
        scanner.automaton.dfa.state_count() - 1,
        limits.states,
        tables.accept.len() - 1,
        tables.class_count,
        tables.size(),
    )
}

/// Which rules' tokens a Rust scanner can take with no call.
fn front(compiled: &Compiled) -> String {
    let Some(front) =
        compiled.scanner.plan.direct.as_ref().and_then(|direct| direct.front.as_ref())
    else {
        return "front: none\n".into();
    };
    let short =
        front.starts.iter().flat_map(|start| &start.short_tokens).flat_map(|table| *table.rules);
    let parts: [(_, BTreeSet<_>); 4] = [
        ("likeliest token", front.likeliest.iter().map(|token| token.rule).collect()),
        ("tokens of one byte", short.flatten().collect()),
        (
            "tokens of two bytes",
            front.pairs.iter().flat_map(|pairs| pairs.values().copied()).collect(),
        ),
        ("tokens of one run", front.run_tokens.iter().map(|run_token| run_token.rule).collect()),
    ];
    let line = |(name, rules): (_, BTreeSet<_>)| match rules.is_empty() {
        true => format!("front, {name}: none\n"),
        false => {
            format!("front, {name}, by line: {}\n", compiled.rule_lines(&Vec::from_iter(rules)))
        }
    };
    parts.map(line).concat()
}

/// Builds count its lines: there is exactly one when nothing backs up.
pub fn backing_up(compiled: &Compiled) -> String {
    /// Finding a state's rules takes a search, and a huge spec has too many to read anyway.
    const MOST_LISTED: usize = 500;
    let automaton = &compiled.scanner.automaton;
    let (count, listed) = automaton.backing_up(MOST_LISTED);
    let mut report = String::new();
    for (state, input) in &listed {
        let example = spell(input, automaton.alphabet.is_unicode());
        let lines = compiled.rule_lines(&automaton.rules_ahead(*state));
        report += &format!(
            "After `{example}` nothing matches yet; the rules on these lines still can: {lines}\n"
        );
    }
    match count {
        0 => "No backing up.\n".into(),
        count => report + &format!("States that back up: {count}\n"),
    }
}

pub fn performance(compiled: &Compiled) -> String {
    let plan = &compiled.scanner.plan;
    let mut report = String::new();
    if plan.tables.choices.is_some() {
        report += "A token whose action does REJECT is read again, by the tables.\n";
    }
    report += match &plan.direct {
        None => "The scanner uses tables, which are slower than direct code.\n",
        Some(direct) if direct.is_partial() => {
            "Unlikely tokens use tables, which are slower than direct code.\n"
        }
        Some(_) => "",
    };
    for (id, _) in compiled
        .spec
        .numbered_rules()
        .filter(|(id, _)| matches!(plan.rules[id.index()].split, Split::Search(_)))
    {
        let line = compiled.rule_line(id);
        report += &format!(
            "The rule on line {line} reads its match again: both sides of its `/` vary in length.\n"
        );
    }
    report
}
