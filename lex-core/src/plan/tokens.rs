//! The automaton that the direct code follows.

use super::rule::RulePlan;
use super::symbols::Symbols;
use crate::ByteSet;
use crate::automaton::{Dfa, StateId};
use crate::rules::RuleId;

/// It knows only the winner in each state, so it can be smaller than the tables' automaton.
pub(super) struct Tokens<'a> {
    pub dfa: Dfa,
    pub symbols: &'a Symbols,
    rules: &'a [RulePlan],
    /// For each state, one of the tables' that finds the same tokens.
    twins: Vec<StateId>,
}

impl<'a> Tokens<'a> {
    pub fn new(minimal: &Dfa, symbols: &'a Symbols, rules: &'a [RulePlan]) -> Tokens<'a> {
        let dfa = minimal.winners_only();
        let mut twins = vec![StateId::DEAD; dfa.state_count()];
        dfa.starts.iter().zip(&minimal.starts).for_each(|(own, &twin)| twins[own.index()] = twin);
        // The order is breadth first, so a state has its twin before its turn comes.
        for state in dfa.states() {
            for (own, &twin) in dfa.row(state).iter().zip(minimal.row(twins[state.index()])) {
                if *own != StateId::DEAD && twins[own.index()] == StateId::DEAD {
                    twins[own.index()] = twin;
                }
            }
        }
        Tokens { dfa, symbols, rules, twins }
    }

    /// The number of the state from which the tables go on as this automaton does from `state`.
    pub fn in_tables(&self, state: StateId) -> u32 {
        self.twins[state.index()].index() as u32
    }

    /// `byte` is a symbol by itself.
    pub fn after(&self, state: StateId, byte: u8) -> StateId {
        self.dfa.step(state, self.symbols.class_of(byte))
    }

    pub fn bytes_between(&self, from: StateId, to: StateId) -> ByteSet {
        self.symbols.narrow().iter().filter(|&byte| self.after(from, byte) == to).collect()
    }

    pub fn is_whole(&self, rule: RuleId) -> bool {
        self.rules[rule.index()].is_whole()
    }
}
