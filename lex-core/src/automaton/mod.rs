//! From rules to a deterministic automaton over classes of symbols.

mod alphabet;
mod blame;
mod copies;
mod leaves;
mod lookahead;
mod minimise;
mod node;
mod positions;
mod subset;
mod unfinished;
mod until;
mod witness;

pub use alphabet::{Alphabet, ClassId};
pub(crate) use witness::Witnesses;

use crate::diagnostic::Error;
use crate::groups::Groups;
use crate::id::id;
use crate::report::Report;
use crate::rules::{ConditionId, Expr, Rule, RuleId, SetId, Spec};
use blame::Blame;
use leaves::Leaves;
use positions::{Direction, Positions};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use subset::{Budget, Entries, Overflow};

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
    /// For each state, an index into `distinct_labels`.
    labels: Vec<u32>,
    distinct_labels: Vec<Label>,
    /// Two for each condition: within a line, and at its start.
    pub(crate) starts: Vec<StateId>,
    pub(crate) contexts: BTreeMap<RuleId, SearchStates>,
    /// Those that find groups, by [`SearchId`](crate::groups::SearchId).
    pub(crate) searches: Vec<SearchStates>,
}

/// What holds in a state.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Label {
    matches: Vec<RuleId>,
    /// What `REJECT` goes through, where lookaheads make that differ from `matches`.
    choices: Option<Vec<RuleId>>,
}

/// The automata that find where a head ends, when head and tail both vary in length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SearchStates {
    /// The start state of the head.
    pub head: StateId,
    /// The start state of the tail, read backwards.
    pub tail: StateId,
}

impl Dfa {
    fn new(class_count: usize) -> Dfa {
        Dfa {
            class_count,
            next: Vec::new(),
            labels: Vec::new(),
            distinct_labels: Vec::new(),
            starts: Vec::new(),
            contexts: BTreeMap::new(),
            searches: Vec::new(),
        }
    }

    /// An automaton with no states yet, whose entries are those of this one under `rename`.
    fn with_entries(&self, mut rename: impl FnMut(StateId) -> StateId) -> Dfa {
        let starts = self.starts.iter().copied().map(&mut rename).collect();
        let mut renamed = |context: &SearchStates| SearchStates {
            head: rename(context.head),
            tail: rename(context.tail),
        };
        let contexts =
            self.contexts.iter().map(|(&rule, context)| (rule, renamed(context))).collect();
        Dfa {
            starts,
            contexts,
            searches: self.searches.iter().map(renamed).collect(),
            ..Dfa::new(self.class_count)
        }
    }

    /// Gives the next state its `label`.
    fn push_label(&mut self, label: Label, known: &mut FxHashMap<Label, u32>) {
        let index = known.entry(label).or_insert_with_key(|label| {
            self.distinct_labels.push(label.clone());
            self.distinct_labels.len() as u32 - 1
        });
        self.labels.push(*index);
    }

    fn label(&self, state: StateId) -> &Label {
        &self.distinct_labels[self.labels[state.index()] as usize]
    }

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
        &self.label(state).matches
    }

    /// The rules whose text ends in `state`, for `REJECT`. A lookahead may still forbid some.
    pub fn choices(&self, state: StateId) -> &[RuleId] {
        self.label(state).choices.as_deref().unwrap_or(self.matches(state))
    }

    /// The rule that wins in `state`.
    pub fn winner(&self, state: StateId) -> Option<RuleId> {
        self.matches(state).first().copied()
    }

    /// The same, less the automata for trailing context and groups, which minimising will then drop.
    pub fn without_contexts(&self) -> Dfa {
        Dfa { contexts: BTreeMap::new(), searches: Vec::new(), ..self.clone() }
    }

    /// The smallest automaton that finds the same tokens.
    pub(crate) fn winners_only(&self) -> Dfa {
        let mut tokens = self.without_contexts();
        tokens.distinct_labels.iter_mut().for_each(|label| label.choices = None);
        tokens.minimise(|rules| rules[..rules.len().min(1)].to_vec())
    }
}

/// A spec's automaton, not minimised.
pub struct Automaton {
    /// What it reads.
    pub alphabet: Alphabet,
    /// Its states. They list a rule that looks ahead whatever follows.
    pub dfa: Dfa,
    /// The classes that each such rule forbids, in order.
    forbidden: BTreeMap<RuleId, Vec<ClassId>>,
}

pub(crate) fn build(spec: &Spec, groups: &Groups, report: &mut Report) -> Option<Automaton> {
    let report = |Overflow { blame, error }| {
        let (limit, rules) = (spec.options.limits.states, spec.rules.len() - 1);
        let (rule, error) = match blame {
            Blame::Rule(rule) => (rule, error),
            Blame::Overlap { first, count } => (first, Error::RulesMultiply { count, limit }),
            Blame::Number => {
                (spec.default_rule(), Error::TooManyRules { rules, limits: spec.options.limits })
            }
        };
        report.error(spec.rules[rule.index()].span, error);
    };
    build_within_limits(spec, groups).map_err(report).ok()
}

fn build_within_limits(spec: &Spec, groups: &Groups) -> Result<Automaton, Overflow> {
    let limits = spec.options.limits;
    let mut used: Vec<_> = spec.rules.iter().flat_map(sets_of).collect();
    used.sort_unstable();
    used.dedup();
    let alphabet = Alphabet::new(spec, &used, limits.states.saturating_mul(STRETCHES_PER_STATE))
        .map_err(|set| {
            let reader = spec.rules.iter().position(|rule| sets_of(rule).contains(&set));
            Overflow {
                blame: Blame::Rule(RuleId::new(reader.unwrap_or(0))),
                error: Error::TooMuchWork { limit: limits.states },
            }
        })?;
    let interrupt = spec.options.editor.clone().unwrap_or_default();
    let mut budget = Budget { limits, work: 0, interrupt };
    let mut leaves = Leaves::new(spec, &alphabet, &used);
    until::add_all(spec, &mut leaves, &mut budget)?;
    let mut positions = Positions::new(&leaves, limits.positions);
    let entries = add_rules(spec, groups, &mut positions).map_err(|rule| {
        let is_large = limits.is_large_share(spec.rules[rule.index()].positions());
        let blame = if is_large { Blame::Rule(rule) } else { Blame::Number };
        Overflow { blame, error: Error::TooManyPositions { limit: limits.positions } }
    })?;
    let dfa = subset::determinise(&positions, alphabet.classes().len(), &entries, &mut budget)?;
    let forbidden = spec
        .numbered_rules()
        .filter_map(|(id, rule)| Some((id, leaves.set(rule.forbidden?).to_vec())));
    Ok(Automaton { alphabet, dfa, forbidden: forbidden.collect() })
}

fn sets_of(rule: &Rule) -> Vec<SetId> {
    let mut sets = Vec::from_iter(rule.forbidden);
    rule.tail.iter().chain([&rule.head]).for_each(|side| side.collect_sets(&mut sets));
    sets
}

/// Fails with the rule for which there was no room.
fn add_rules(spec: &Spec, groups: &Groups, positions: &mut Positions) -> Result<Entries, RuleId> {
    let mut entries =
        Entries { starts: vec![Vec::new(); spec.conditions.len() * 2], ..Entries::default() };
    for (id, rule) in spec.numbered_rules() {
        let parts: Vec<_> =
            [&rule.head].into_iter().chain(&rule.tail).map(|part| &**part).collect();
        let entry = positions.add(id, &parts, Direction::Forward, id).ok_or(id)?;
        for condition in &rule.conditions {
            entries.starts[condition.index() * 2].extend((!rule.line_start).then_some(entry));
            entries.starts[condition.index() * 2 + 1].push(entry);
        }
    }
    // It matters only that these match. The default rule has no lookahead to wait for.
    let mut add_pair = |rule, head: &Expr, tail: &Expr| {
        let head = positions.add(rule, &[head], Direction::Forward, spec.default_rule());
        let tail = positions.add(rule, &[tail], Direction::Backward, spec.default_rule());
        head.zip(tail).map(<[_; 2]>::from).ok_or(rule)
    };
    for (id, Rule { head, tail, .. }) in spec.numbered_rules() {
        if let Some(tail) =
            tail.as_ref().filter(|tail| tail.length.is_none() && head.length.is_none())
        {
            entries.contexts.push((id, add_pair(id, head, tail)?));
        }
    }
    for search in &groups.searches {
        entries.searches.push(add_pair(search.rule, &search.head, &search.tail)?);
    }
    Ok(entries)
}
