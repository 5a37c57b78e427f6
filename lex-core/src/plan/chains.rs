//! Counted repeats, such as `[^\n]{1,1000}`, which the table loop runs over as it does a loop.

use super::symbols::Symbols;
use crate::ByteSet;
use crate::automaton::{Dfa, StateId};
use std::collections::BTreeMap;

/// A shorter one does as well a byte at a time.
const FEWEST_LINKS: usize = 32;

/// Rows of states, in which the same bytes lead from each to the next, and all match or none does.
///
/// After `n` of those bytes, at most `room[state]`, the state is `states[place[state] + n]`.
#[derive(Debug)]
pub struct Chains {
    /// The rows, one after another.
    pub states: Vec<u32>,
    /// For each state in one, its index in `states`.
    pub place: Vec<u32>,
    /// For each state, how many follow it in its row.
    pub room: Vec<u32>,
}

/// The widest way out of a state.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub bytes: ByteSet,
    target: StateId,
}

impl Link {
    pub fn of(dfa: &Dfa, symbols: &Symbols, state: StateId) -> Option<Link> {
        let mut by_target: BTreeMap<StateId, ByteSet> = BTreeMap::new();
        for class in symbols.classes().filter(|&class| dfa.step(state, class) != StateId::DEAD) {
            let bytes = by_target.entry(dfa.step(state, class)).or_default();
            *bytes = bytes.union(symbols.bytes(class));
        }
        let (target, bytes) = by_target.into_iter().max_by_key(|(_, bytes)| bytes.len())?;
        (target != state && bytes.len() > 1).then_some(Link { bytes, target })
    }
}

impl Chains {
    /// Leaves out the states that have a loop of their own. `None` if there are no rows.
    pub(super) fn new(
        dfa: &Dfa,
        symbols: &Symbols,
        loops: impl Fn(StateId) -> bool,
    ) -> Option<Chains> {
        let none = vec![0; dfa.state_count()];
        let mut chains = Chains { states: Vec::new(), place: none.clone(), room: none };
        let mut is_taken: Vec<_> =
            (0..dfa.state_count()).map(|index| loops(StateId::new(index))).collect();
        for first in dfa.states() {
            let (mut row, mut state, mut bytes) = (Vec::new(), first, None);
            while !is_taken[state.index()]
                && let Some(link) = Link::of(dfa, symbols, state)
                && link.bytes == *bytes.get_or_insert(link.bytes)
                && dfa.winner(link.target).is_some() == dfa.winner(first).is_some()
            {
                is_taken[state.index()] = true;
                row.push(state);
                state = link.target;
            }
            if row.len() >= FEWEST_LINKS {
                for (done, member) in row.iter().enumerate() {
                    chains.place[member.index()] = (chains.states.len() + done) as u32;
                    chains.room[member.index()] = (row.len() - done) as u32;
                }
                chains.states.extend(row.iter().chain([&state]).map(|state| state.index() as u32));
            }
        }
        (!chains.states.is_empty()).then_some(chains)
    }
}
