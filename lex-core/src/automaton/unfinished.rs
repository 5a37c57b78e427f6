//! `%option long-errors`, as a property of the automaton.

use super::{Dfa, Label, StateId};
use crate::rules::RuleId;
use rustc_hash::{FxHashMap, FxHashSet};

impl Dfa {
    /// The automaton in which the `default` rule takes the whole start of a token that is never
    /// finished, provided that no other rule matches a part of it.
    pub(crate) fn with_unfinished_tokens(&self, default: RuleId, rejects: bool) -> Dfa {
        // A state is one of `self`, and whether no written rule has matched on the way there.
        let mut order = vec![(StateId::DEAD, false)];
        let mut numbers = FxHashMap::from_iter([(order[0], StateId::DEAD)]);
        let mut number = |state: StateId, was_unmatched: bool, order: &mut Vec<_>| {
            let is_unmatched = self.winner(state).is_none_or(|rule| rule == default);
            let key = (state, was_unmatched && is_unmatched && state != StateId::DEAD);
            *numbers.entry(key).or_insert_with(|| {
                order.push(key);
                StateId::new(order.len() - 1)
            })
        };
        let starts: FxHashSet<_> = self.starts.iter().collect();
        let mut dfa = self.with_entries(|state| number(state, starts.contains(&state), &mut order));
        let mut labels = FxHashMap::default();
        while let Some(&(state, is_unmatched)) = order.get(dfa.state_count()) {
            let mut label = self.label(state).clone();
            if is_unmatched && !starts.contains(&state) {
                // After `REJECT`, the default rule still takes one symbol.
                let choices = rejects.then(|| self.choices(state).to_vec());
                label = Label { matches: vec![default], choices };
            }
            dfa.push_label(label, &mut labels);
            for &target in self.row(state) {
                dfa.next.push(number(target, is_unmatched, &mut order));
            }
        }
        dfa
    }
}
