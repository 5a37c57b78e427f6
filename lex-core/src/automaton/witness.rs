//! Shortest inputs, as evidence in messages.

use super::{Alphabet, ClassId, Dfa, StateId};
use crate::Symbol;

/// A shortest input to each state that a token can reach.
pub(crate) struct Witnesses {
    /// The states, nearest first.
    pub order: Vec<StateId>,
    arrivals: Vec<Option<(StateId, Symbol)>>,
}

impl Witnesses {
    pub fn new(dfa: &Dfa, alphabet: &Alphabet) -> Witnesses {
        let examples = alphabet.examples();
        let mut seen = vec![false; dfa.state_count()];
        let mut first_sight = |state: StateId| {
            state != StateId::DEAD && !std::mem::replace(&mut seen[state.index()], true)
        };
        let mut order: Vec<_> =
            dfa.starts.iter().copied().filter(|&start| first_sight(start)).collect();
        let mut arrivals = vec![None; dfa.state_count()];
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            for &(class, symbol) in &examples {
                let target = dfa.step(state, class);
                if first_sight(target) {
                    arrivals[target.index()] = Some((state, symbol));
                    order.push(target);
                }
            }
            done += 1;
        }
        Witnesses { order, arrivals }
    }

    pub fn input(&self, state: StateId) -> Vec<Symbol> {
        let path = std::iter::successors(self.arrivals[state.index()], |(from, _)| {
            self.arrivals[from.index()]
        });
        let mut input: Vec<_> = path.map(|(_, symbol)| symbol).collect();
        input.reverse();
        input
    }
}

impl Alphabet {
    /// A member of each class, the most readable first.
    pub(crate) fn examples(&self) -> Vec<(ClassId, Symbol)> {
        let readable =
            [b'a'..=b'z', b'0'..=b'9', b'A'..=b'Z', b'!'..=b'~', b' '..=b' ', b'\n'..=b'\n'];
        let lowest = self.stretch_starts().map(|(symbol, _)| symbol);
        let mut seen = vec![false; self.classes().len()];
        let candidates = readable.into_iter().flatten().map(Symbol::from).chain(lowest);
        let classified = candidates.map(|symbol| (self.class_of(symbol), symbol));
        classified.filter(|(class, _)| !std::mem::replace(&mut seen[class.index()], true)).collect()
    }
}
