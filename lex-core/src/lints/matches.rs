//! Warnings that the automaton proves, each with a shortest example.

use crate::automaton::{Automaton, ClassId, StateId, Witnesses};
use crate::charset::MALFORMED;
use crate::diagnostic::{Report, Warning};
use crate::options::Flag;
use crate::rules::{ConditionId, RuleId, Spec};
use crate::source::{Source, Span};
use crate::{Symbol, spell};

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
    if spec.options.has(Flag::NoDefault) || spec.options.token_is_declared {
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
        let mut examples = self.automaton.alphabet.examples();
        // No rule can match these, so there would be no way to mend it.
        examples.retain(|&(_, symbol)| symbol != MALFORMED);
        for (index, condition) in self.spec.conditions.iter().enumerate() {
            let start = self.automaton.dfa.start(ConditionId::new(index), false);
            let only_default =
                |state| self.automaton.dfa.winner(state) == Some(self.spec.default_rule());
            if let Some(&(_, symbol)) = examples
                .iter()
                .find(|&&(class, _)| only_default(self.automaton.dfa.step(start, class)))
            {
                let span = condition
                    .span
                    .unwrap_or(self.spec.rules[self.spec.default_rule().index()].span);
                let (example, condition) = (self.spell(&[symbol]), condition.name.clone());
                let warning = match self.spec.options.has(Flag::NoDefault) {
                    true => Warning::UnmatchedInput { example, condition },
                    false => Warning::EchoedInput { example, condition },
                };
                report.warn(span, warning);
            }
        }
    }
}
