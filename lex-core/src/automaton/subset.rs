//! The subset construction, within a budget.

use super::copies::Front;
use super::positions::{Node, NodeId, Positions};
use super::{Alphabet, ClassId, Context, Dfa, StateId};
use crate::diagnostic::Error;
use crate::rules::{RuleId, Spec};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::rc::Rc;

/// States can be few and still huge, so the limit on them also bounds time and memory. A unit of
/// work is about one visit to a position, or one byte kept.
const WORK_PER_STATE: usize = 1600;
const WORK_PER_KEPT_POSITION: usize = 4;
const WORK_PER_KEPT_SET: usize = 64;
const WORK_PER_TRANSITION: usize = 16;

/// The automaton outgrew its limit, mostly because of `rule`.
pub(super) struct Overflow {
    pub rule: RuleId,
    pub error: Error,
}

struct Builder<'a> {
    positions: &'a Positions,
    /// The positions of each state, sorted.
    states: Vec<Rc<[NodeId]>>,
    by_positions: FxHashMap<Rc<[NodeId]>, StateId>,
    /// Saves the walk over the forks, since many transitions lead to the same nodes.
    by_entries: FxHashMap<Box<[NodeId]>, StateId>,
    /// The last walk that saw each node.
    seen_in: Vec<usize>,
    walks: usize,
    front: Front<'a>,
    work: usize,
    limit: usize,
}

pub(super) fn determinise(
    spec: &Spec,
    positions: &Positions,
    alphabet: &Alphabet,
    entries: Vec<Vec<NodeId>>,
    context_entries: &[(RuleId, [NodeId; 2])],
) -> Result<Dfa, Overflow> {
    let mut builder = Builder::new(positions, spec.options.limits.states);
    let starts = entries.iter().map(|nodes| builder.state(nodes)).collect::<Result<Vec<_>, _>>()?;
    let is_start: FxHashSet<_> = starts.iter().copied().collect();
    let mut contexts = BTreeMap::new();
    for &(rule, [head, tail]) in context_entries {
        contexts
            .insert(rule, Context { head: builder.state(&[head])?, tail: builder.state(&[tail])? });
    }
    let class_count = alphabet.classes().len();
    let mut dfa = Dfa {
        class_count,
        next: Vec::new(),
        labels: Vec::new(),
        rule_lists: Vec::new(),
        starts,
        contexts,
    };
    let mut labels = FxHashMap::default();
    let mut classes_of_set: Vec<Option<Vec<ClassId>>> = vec![None; spec.sets.len()];
    let mut after_class = vec![Vec::new(); class_count];
    while let Some(state) = builder.states.get(dfa.labels.len()).cloned() {
        let mut rules = Vec::new();
        for node in state.iter() {
            match positions.nodes[node.index()] {
                Node::Read { set, next } => {
                    let classes = classes_of_set[set.index()]
                        .get_or_insert_with(|| alphabet.classes_in(spec.set(set)));
                    builder.spend(classes.len() * 2)?;
                    classes.iter().for_each(|class| after_class[class.index()].push(next));
                }
                Node::Accept(rule) => rules.push(rule),
                Node::Fork(_) => {}
            }
        }
        if is_start.contains(&StateId::new(dfa.labels.len())) {
            rules.clear();
        }
        dfa.push_label(rules, &mut labels);
        builder.spend(class_count * WORK_PER_TRANSITION)?;
        for nodes in &mut after_class {
            dfa.next.push(builder.state(nodes)?);
            nodes.clear();
        }
    }
    Ok(dfa)
}

impl Dfa {
    /// Gives the next state the matches `rules`.
    pub(super) fn push_label(
        &mut self,
        rules: Vec<RuleId>,
        known: &mut FxHashMap<Vec<RuleId>, u32>,
    ) {
        let label = known.entry(rules).or_insert_with_key(|rules| {
            self.rule_lists.push(rules.clone());
            self.rule_lists.len() as u32 - 1
        });
        self.labels.push(*label);
    }
}

impl<'a> Builder<'a> {
    fn new(positions: &'a Positions, limit: usize) -> Builder<'a> {
        let dead: Rc<[NodeId]> = Rc::new([]);
        Builder {
            positions,
            states: vec![Rc::clone(&dead)],
            by_positions: FxHashMap::from_iter([(dead, StateId::DEAD)]),
            by_entries: FxHashMap::default(),
            seen_in: vec![0; positions.nodes.len()],
            walks: 0,
            front: Front::new(&positions.copies),
            work: 0,
            limit,
        }
    }

    /// The state of all the positions that `entries` lead to.
    fn state(&mut self, entries: &[NodeId]) -> Result<StateId, Overflow> {
        if entries.is_empty() {
            return Ok(StateId::DEAD);
        }
        if let Some(&state) = self.by_entries.get(entries) {
            return Ok(state);
        }
        let reached = self.walk(entries);
        self.spend(entries.len() * WORK_PER_KEPT_POSITION + WORK_PER_KEPT_SET)?;
        let state = match self.by_positions.get(reached.as_slice()) {
            Some(&state) => state,
            None if self.states.len() > self.limit => {
                return Err(Overflow {
                    rule: self.culprit(),
                    error: Error::TooManyStates { limit: self.limit },
                });
            }
            None => {
                self.spend(reached.len() * WORK_PER_KEPT_POSITION)?;
                let (state, reached) = (StateId::new(self.states.len()), Rc::from(reached));
                self.states.push(Rc::clone(&reached));
                self.by_positions.insert(reached, state);
                state
            }
        };
        self.by_entries.insert(entries.into(), state);
        Ok(state)
    }

    fn walk(&mut self, entries: &[NodeId]) -> Vec<NodeId> {
        self.walks += 1;
        let (mut pending, mut reached) = (entries.to_vec(), Vec::new());
        while let Some(node) = pending.pop() {
            self.work += 2;
            if std::mem::replace(&mut self.seen_in[node.index()], self.walks) != self.walks
                && self.front.admit(node, &mut self.work)
            {
                match &self.positions.nodes[node.index()] {
                    Node::Fork(branches) => pending.extend(branches),
                    _ => reached.push(node),
                }
            }
        }
        self.front.finish(&mut reached);
        reached.sort_unstable();
        reached
    }

    fn spend(&mut self, work: usize) -> Result<(), Overflow> {
        self.work += work;
        if self.work > self.limit.saturating_mul(WORK_PER_STATE) {
            return Err(Overflow {
                rule: self.culprit(),
                error: Error::TooMuchWork { limit: self.limit },
            });
        }
        Ok(())
    }

    /// The rule whose positions come in the most combinations among the newest states.
    fn culprit(&self) -> RuleId {
        const SAMPLE: usize = 200;
        let owner = |node: &NodeId| self.positions.owners[node.index()];
        let mut combinations: BTreeMap<RuleId, FxHashSet<&[NodeId]>> = BTreeMap::new();
        for state in self.states.iter().rev().take(SAMPLE) {
            for nodes in state.chunk_by(|a, b| owner(a) == owner(b)) {
                combinations.entry(owner(&nodes[0])).or_default().insert(nodes);
            }
        }
        let most = combinations.iter().rev().max_by_key(|(_, seen)| seen.len());
        most.map_or(RuleId::new(0), |(rule, _)| *rule)
    }
}
