//! How one rule fares against the others, by short examples.

use crate::Symbol;
use crate::automaton::{Automaton, StateId, Witnesses};
use crate::rules::{RuleId, Spec};
use std::collections::BTreeMap;

const MOST_WINS: usize = 4;

/// The texts that a rule matches. Each has any trailing context at its end.
#[derive(Clone, Debug, Default)]
pub struct Contest {
    /// A few on which its action runs, the shortest first.
    pub wins: Vec<Vec<Symbol>>,
    /// For each earlier rule that takes any, the shortest.
    pub losses: BTreeMap<RuleId, Vec<Symbol>>,
}

impl Automaton {
    /// What `rule` wins and loses.
    pub fn contest(&self, spec: &Spec, rule: RuleId) -> Contest {
        let witnesses = Witnesses::new(&self.dfa, &self.alphabet);
        let is_sure = |&other: &RuleId| !self.looks_ahead(other) && !spec.may_reject(other);
        let matches = |state: StateId| self.dfa.matches(state).contains(&rule);
        let taker = |state| {
            self.dfa.matches(state).iter().copied().take_while(|&other| other != rule).find(is_sure)
        };
        let (mut contest, mut won) = (Contest::default(), Vec::new());
        for &state in witnesses.order.iter().filter(|&&state| matches(state)) {
            match taker(state) {
                Some(other) => {
                    _ = contest.losses.entry(other).or_insert_with(|| witnesses.input(state))
                }
                None if won.len() < MOST_WINS => won.push(state),
                None => {}
            }
        }
        // A state has one witness, so a loop would never show in them.
        let examples = self.alphabet.examples();
        let longer = won.iter().filter_map(|&state| {
            let wins = |next| matches(next) && taker(next).is_none();
            let &(_, symbol) =
                examples.iter().find(|(class, _)| wins(self.dfa.step(state, *class)))?;
            Some([witnesses.input(state), vec![symbol]].concat())
        });
        for text in won.iter().map(|&state| witnesses.input(state)).chain(longer) {
            if contest.wins.len() < MOST_WINS && !contest.wins.contains(&text) {
                contest.wins.push(text);
            }
        }
        contest
    }
}
