//! From rules to a deterministic automaton over classes of symbols.

mod alphabet;
mod copies;
mod minimise;
mod positions;
mod subset;
mod witness;

pub use alphabet::{Alphabet, ClassId};
pub(crate) use witness::Witnesses;

use crate::diagnostic::{Error, Report};
use crate::id::id;
use crate::rules::{ConditionId, Rule, RuleId, Spec};
use positions::{Direction, Positions};
use std::collections::BTreeMap;
use subset::Overflow;

/// Splitting the symbols into classes is quadratic at worst, so the limit on states bounds it too.
const STRETCHES_PER_STATE: usize = 100;

id! {
    /// A state of a [`Dfa`].
    StateId
}

impl StateId {
    /// The state from which nothing can match.
    pub const DEAD: StateId = StateId::new(0);
}

/// A deterministic automaton.
///
/// The start states of the conditions accept nothing and are never entered again, because an
/// empty match is no match.
#[derive(Clone, Debug)]
pub struct Dfa {
    class_count: usize,
    next: Vec<StateId>,
    /// For each state, an index into `rule_lists`.
    labels: Vec<u32>,
    rule_lists: Vec<Vec<RuleId>>,
    /// Two for each condition: within a line, and at its start.
    pub(crate) starts: Vec<StateId>,
    pub(crate) contexts: BTreeMap<RuleId, Context>,
}

/// The automata that find where a rule's head ends, when head and tail both vary in length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Context {
    /// The start state of the head.
    pub head: StateId,
    /// The start state of the tail, read backwards.
    pub tail: StateId,
}

impl Dfa {
    /// The number of states, with the dead one.
    pub fn state_count(&self) -> usize {
        self.labels.len()
    }

    /// Every state but the dead one.
    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (1..self.state_count()).map(StateId::new)
    }

    /// Where a token starts.
    pub fn start(&self, condition: ConditionId, line_start: bool) -> StateId {
        self.starts[condition.index() * 2 + usize::from(line_start)]
    }

    /// The state after `state` for each class.
    pub fn row(&self, state: StateId) -> &[StateId] {
        &self.next[state.index() * self.class_count..][..self.class_count]
    }

    /// The state after `state` on `class`.
    pub fn step(&self, state: StateId, class: ClassId) -> StateId {
        self.row(state)[class.index()]
    }

    /// The rules that match in `state`, the winner first.
    pub fn matches(&self, state: StateId) -> &[RuleId] {
        &self.rule_lists[self.labels[state.index()] as usize]
    }

    /// The rule that wins in `state`.
    pub fn winner(&self, state: StateId) -> Option<RuleId> {
        self.matches(state).first().copied()
    }

    /// The same, less the automata for trailing context, which minimising will then drop.
    pub fn without_contexts(&self) -> Dfa {
        Dfa { contexts: BTreeMap::new(), ..self.clone() }
    }

    /// Whether a scanner in `state` has matched nothing yet, and may have to go back.
    pub fn backs_up(&self, state: StateId) -> bool {
        self.matches(state).is_empty() && !self.starts.contains(&state)
    }
}

/// A spec's automaton, not minimised.
pub struct Automaton {
    /// What it reads.
    pub alphabet: Alphabet,
    /// Its states.
    pub dfa: Dfa,
}

pub(crate) fn build(spec: &Spec, report: &mut Report) -> Option<Automaton> {
    let mut positions = Positions::default();
    let mut entries = vec![Vec::new(); spec.conditions.len() * 2];
    for (id, rule) in spec.numbered_rules() {
        let parts: Vec<_> =
            [&rule.head].into_iter().chain(&rule.tail).map(|part| &**part).collect();
        let entry = positions.add(id, &parts, Direction::Forward);
        for condition in &rule.conditions {
            entries[condition.index() * 2].extend((!rule.line_start).then_some(entry));
            entries[condition.index() * 2 + 1].push(entry);
        }
    }
    let mut context_entries = Vec::new();
    for (id, Rule { head, tail, .. }) in spec.numbered_rules() {
        if let Some(tail) =
            tail.as_ref().filter(|tail| tail.length.is_none() && head.length.is_none())
        {
            let head = positions.add(id, &[head], Direction::Forward);
            context_entries.push((id, [head, positions.add(id, &[tail], Direction::Backward)]));
        }
    }
    let limit = spec.options.limits.states;
    let built = Alphabet::new(spec, &positions.sets(), limit.saturating_mul(STRETCHES_PER_STATE))
        .map_err(|set| Overflow {
            rule: positions.reader_of(set),
            error: Error::TooMuchWork { limit },
        })
        .and_then(|alphabet| {
            let dfa = subset::determinise(spec, &positions, &alphabet, entries, &context_entries)?;
            Ok(Automaton { alphabet, dfa })
        });
    built
        .map_err(|Overflow { rule, error }| report.error(spec.rules[rule.index()].span, error))
        .ok()
}
