//! Warnings that the automaton proves, each with a shortest example.

use crate::automaton::{Automaton, ClassId, StateId, Witnesses};
use crate::charset::MALFORMED;
use crate::diagnostic::{Gap, Warning};
use crate::options::Flag;
use crate::report::Report;
use crate::rules::{ConditionId, RuleId, Spec};
use crate::source::{Source, Span};
use crate::{Symbol, spell};
use rustc_hash::FxHashSet;
use std::collections::VecDeque;

/// A message is one line, however long the pattern or the example.
const LONGEST_QUOTE: usize = 60;

fn ellipsis(length: usize) -> &'static str {
    if length > LONGEST_QUOTE { "..." } else { "" }
}

pub(crate) fn check(source: &Source, spec: &Spec, automaton: &Automaton, report: &mut Report) {
    let witnesses = Witnesses::new(&automaton.dfa, &automaton.alphabet);
    let checker = Checker { spec, automaton, witnesses, examples: automaton.alphabet.examples() };
    checker.unreachable_rules(source, report);
    checker.empty_tokens(report);
    let errors_are_meant = spec.options.token_is_declared || spec.options.has(Flag::LongErrors);
    if spec.options.has(Flag::NoDefault) && !errors_are_meant {
        checker.unmatched_input(report);
    }
}

struct Checker<'a> {
    spec: &'a Spec,
    automaton: &'a Automaton,
    witnesses: Witnesses,
    examples: Vec<(ClassId, Symbol)>,
}

impl Checker<'_> {
    /// The rules whose actions can run in `state` before `next`, or at the end of the input: up to the
    /// first that cannot reject.
    fn runnable(&self, state: StateId, next: Option<ClassId>) -> impl Iterator<Item = RuleId> {
        let rules = self.automaton.dfa.matches(state).iter().copied();
        let mut goes_on = true;
        rules
            .filter(move |&rule| next.is_none_or(|next| self.automaton.allows(rule, next)))
            .take_while(move |&rule| std::mem::replace(&mut goes_on, self.spec.may_reject(rule)))
    }

    /// The symbols after `state` that can change its winner, and need not lead to a longer match.
    fn deciding(&self, state: StateId) -> impl Iterator<Item = (ClassId, Symbol)> {
        let Automaton { dfa, .. } = self.automaton;
        let is_open = dfa.matches(state).iter().any(|&rule| self.automaton.looks_ahead(rule));
        let is_sure =
            |&rule: &RuleId| !self.automaton.looks_ahead(rule) && !self.spec.may_reject(rule);
        let examples = if is_open { &self.examples[..] } else { &[] };
        examples
            .iter()
            .copied()
            .filter(move |&(class, _)| !dfa.matches(dfa.step(state, class)).iter().any(is_sure))
    }

    fn spell(&self, input: &[Symbol]) -> String {
        let shown = &input[..input.len().min(LONGEST_QUOTE)];
        spell(shown, self.automaton.alphabet.is_unicode()) + ellipsis(input.len())
    }

    fn unreachable_rules(&self, source: &Source, report: &mut Report) {
        let mut runs = vec![false; self.spec.rules.len()];
        let mut first_match = vec![None; self.spec.rules.len()];
        for &state in &self.witnesses.order {
            for next in self.deciding(state).map(|(class, _)| Some(class)).chain([None]) {
                self.runnable(state, next).for_each(|rule| runs[rule.index()] = true);
            }
            for rule in self.automaton.dfa.matches(state) {
                first_match[rule.index()].get_or_insert(state);
            }
        }
        for (id, rule) in self
            .spec
            .numbered_rules()
            .filter(|(id, rule)| !runs[id.index()] && rule.action.is_some())
        {
            let Some(state) = first_match[id.index()] else {
                report.warn(rule.span, Warning::MatchesNothing);
                continue;
            };
            let winner =
                self.spec.rules[self.runnable(state, None).last().unwrap_or(id).index()].span;
            let shown = Span::new(winner.start, winner.end.min(winner.start + LONGEST_QUOTE));
            let warning = Warning::HiddenRule {
                example: self.spell(&self.witnesses.input(state)),
                winner: source.string(shown) + ellipsis(winner.range().len()),
                winner_line: source.locate(winner.start).line,
            };
            report.warn(rule.span, warning).see(winner, "this rule takes it");
        }
    }

    /// Tries the shortest input to each state in which such a rule wins.
    fn empty_tokens(&self, report: &mut Report) {
        const MOST_TRIES: usize = 100;
        let mut tries_left: Vec<_> = (self.spec.numbered_rules())
            .map(|(id, rule)| {
                let stuck = self.spec.action_of(id).is_some_and(|action| !action.moves_on);
                if stuck && rule.head.nullable && rule.tail.is_some() { MOST_TRIES } else { 0 }
            })
            .collect();
        for &state in &self.witnesses.order {
            let Some(rule) =
                self.automaton.dfa.winner(state).filter(|rule| tries_left[rule.index()] > 0)
            else {
                continue;
            };
            tries_left[rule.index()] -= 1;
            let mut inputs = vec![self.witnesses.input(state)];
            // The witness may run through the head. Its suffixes are then the likely culprits.
            inputs.extend(
                (1..inputs[0].len().min(MOST_TRIES))
                    .map(|skip| inputs[0][skip..].to_vec())
                    .collect::<Vec<_>>(),
            );
            if let Some(input) = inputs.iter().rev().find(|input| self.is_empty_token(rule, input))
            {
                tries_left[rule.index()] = 0;
                report.warn(
                    self.spec.rules[rule.index()].span,
                    Warning::EmptyToken { example: self.spell(input) },
                );
            }
        }
    }

    fn is_empty_token(&self, rule: RuleId, input: &[Symbol]) -> bool {
        let bytes: Vec<u8> = match self.automaton.alphabet.is_unicode() {
            true => {
                input.iter().filter_map(|&symbol| char::from_u32(symbol)).collect::<String>().into()
            }
            false => input.iter().map(|&symbol| symbol as u8).collect(),
        };
        let written = &self.spec.rules[rule.index()];
        written.conditions.iter().any(|&condition| {
            let attempt = self.automaton.attempt(condition, written.line_start, &bytes);
            attempt.candidates.first().is_some_and(|best| {
                best.rule == rule
                    && self.automaton.head_length(self.spec, rule, &bytes[..best.length]) == 0
            })
        })
    }

    fn unmatched_input(&self, report: &mut Report) {
        for (index, condition) in self.spec.conditions.iter().enumerate() {
            let start = self.automaton.dfa.start(ConditionId::new(index), false);
            let Some(input) = self.unmatched_from(start) else { continue };
            let (first, rest) = input.split_at(1);
            let before = (!rest.is_empty()).then(|| self.spell(rest));
            let gap = Gap { example: self.spell(first), before, condition: condition.name.clone() };
            let default_rule = &self.spec.rules[self.spec.default_rule().index()];
            report.warn(condition.span.unwrap_or(default_rule.span), Warning::UnmatchedInput(gap));
        }
    }

    /// A shortest input at whose front only the default rule matches. It is one symbol, unless
    /// lookaheads must fail.
    fn unmatched_from(&self, start: StateId) -> Option<Vec<Symbol>> {
        let Automaton { dfa, .. } = self.automaton;
        let written =
            |state| dfa.matches(state).iter().filter(|&&rule| rule != self.spec.default_rule());
        // Rules are not expected to match a malformed byte, and not even the default rule a surrogate.
        let is_character = |&&(class, symbol): &&(ClassId, Symbol)| {
            symbol != MALFORMED && dfa.step(start, class) != StateId::DEAD
        };
        let (mut pending, mut seen) = (VecDeque::from([(start, Vec::new())]), FxHashSet::default());
        while let Some((state, input)) = pending.pop_front() {
            for &(class, symbol) in self.examples.iter().filter(is_character) {
                let is_matched = || written(state).any(|&rule| self.automaton.allows(rule, class));
                if !input.is_empty() && is_matched() {
                    continue;
                }
                let (next, longer) = (dfa.step(state, class), || [&input[..], &[symbol]].concat());
                if written(next).next().is_none() {
                    return Some(longer());
                } else if written(next).all(|&rule| self.automaton.looks_ahead(rule))
                    && input.len() < LONGEST_QUOTE
                    && seen.insert(next)
                {
                    pending.push_back((next, longer()));
                }
            }
        }
        None
    }
}
