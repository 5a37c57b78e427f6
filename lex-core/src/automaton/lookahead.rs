//! `r(?!x)`, as a property of the automaton.
//!
//! The subset construction lists such a rule where `r` ends, as if nothing could forbid it. For the
//! matchers it is moved one symbol on, to the states that the allowed symbols lead to. There it
//! yields to every other rule, whose match is then the longer. The end of the input is a symbol too.

use super::{Automaton, ClassId, Dfa, Label, StateId};
use crate::rules::RuleId;
use rustc_hash::FxHashMap;
use std::borrow::Cow;

impl Automaton {
    /// Whether `rule` ends in `(?!x)`.
    pub fn looks_ahead(&self, rule: RuleId) -> bool {
        self.forbidden.contains_key(&rule)
    }

    /// Whether `rule` holds before a symbol of the class `next`.
    pub(crate) fn allows(&self, rule: RuleId, next: ClassId) -> bool {
        self.forbidden.get(&rule).is_none_or(|classes| classes.binary_search(&next).is_err())
    }

    /// The automaton in which a rule that looks ahead matches only once the next symbol has been read.
    /// With `rejects`, each state keeps the rules that `REJECT` must consider there.
    pub fn with_lookaheads_read(&self, rejects: bool) -> Cow<'_, Dfa> {
        let Some(end) = self.alphabet.end() else { return Cow::Borrowed(&self.dfa) };
        let is_plain = |rule: &RuleId| !self.looks_ahead(*rule);
        // A state is one of `self.dfa`, and the rule that the last symbol has confirmed.
        let mut order = vec![(StateId::DEAD, None)];
        let mut numbers = FxHashMap::from_iter([(order[0], StateId::DEAD)]);
        let mut number = |state: StateId, confirmed: Option<RuleId>, order: &mut Vec<_>| {
            let key = (state, confirmed.filter(|_| !self.dfa.matches(state).iter().any(is_plain)));
            *numbers.entry(key).or_insert_with(|| {
                order.push(key);
                StateId::new(order.len() - 1)
            })
        };
        let mut dfa = self.dfa.with_entries(|state| number(state, None, &mut order));
        let mut labels = FxHashMap::default();
        while let Some(&(state, confirmed)) = order.get(dfa.state_count()) {
            let rules = self.dfa.matches(state);
            let waiting = &rules[..rules.iter().position(is_plain).unwrap_or(rules.len())];
            let matches = rules.get(waiting.len()).copied().or(confirmed).into_iter().collect();
            dfa.push_label(
                Label { matches, choices: rejects.then(|| rules.to_vec()) },
                &mut labels,
            );
            for class in self.alphabet.classes() {
                let confirmed = match class == end && rejects && !rules.iter().all(is_plain) {
                    // A later choice needs the next symbol too, so the state must not be final.
                    true => rules.first(),
                    false => waiting.iter().find(|&&rule| self.allows(rule, class)),
                };
                dfa.next.push(number(self.dfa.step(state, class), confirmed.copied(), &mut order));
            }
        }
        Cow::Owned(dfa)
    }
}
