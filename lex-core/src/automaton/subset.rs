//! The subset construction, within a budget.

use super::blame::{self, Blame};
use super::copies::Front;
use super::node::{Node, NodeId};
use super::positions::Positions;
use super::{Dfa, Label, SearchStates, StateId};
use crate::diagnostic::Error;
use crate::limits::{Interrupt, Limits};
use crate::rules::RuleId;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// States can be few and still huge, so the limit on them also bounds time and memory. A unit of
/// work is about one visit to a position, or one byte kept.
const WORK_PER_STATE: usize = 1600;
const WORK_PER_KEPT_POSITION: usize = 4;
const WORK_PER_KEPT_SET: usize = 64;
const WORK_PER_TRANSITION: usize = 16;

/// The automaton outgrew a limit.
pub(super) struct Overflow {
    pub blame: Blame,
    /// What to say if one rule is to blame.
    pub error: Error,
}

/// What all the automata of a spec may cost, and have cost so far.
pub(super) struct Budget {
    pub limits: Limits,
    pub work: usize,
    pub interrupt: Interrupt,
}

/// Where an automaton is entered.
#[derive(Default)]
pub(super) struct Entries {
    pub starts: Vec<Vec<NodeId>>,
    /// The head and the tail of each.
    pub contexts: Vec<(RuleId, [NodeId; 2])>,
    pub searches: Vec<[NodeId; 2]>,
    /// Nothing is read after the first match.
    pub stop_at_a_match: bool,
}

struct Builder<'a> {
    positions: &'a Positions<'a>,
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
    interrupt: Interrupt,
}

pub(super) fn determinise(
    positions: &Positions,
    class_count: usize,
    entries: &Entries,
    budget: &mut Budget,
) -> Result<Dfa, Overflow> {
    let mut builder = Builder::new(positions, budget);
    let mut dfa = Dfa::new(class_count);
    for nodes in &entries.starts {
        dfa.starts.push(builder.state(nodes)?);
    }
    for &(rule, nodes) in &entries.contexts {
        dfa.contexts.insert(rule, builder.context(nodes)?);
    }
    for &nodes in &entries.searches {
        dfa.searches.push(builder.context(nodes)?);
    }
    let is_start: FxHashSet<_> = dfa.starts.iter().copied().collect();
    let mut labels = FxHashMap::default();
    let mut after_class = vec![Vec::new(); class_count];
    while let Some(state) = builder.states.get(dfa.state_count()).cloned() {
        let mut matches = Vec::new();
        for node in state.iter() {
            match &positions.nodes[node.index()] {
                Node::Read { classes, next } => {
                    builder.spend(classes.len() * 2)?;
                    classes.iter().for_each(|class| after_class[class.index()].push(*next));
                }
                Node::Accept(rule) => matches.push(*rule),
                Node::Fork(_) => {}
            }
        }
        if is_start.contains(&StateId::new(dfa.state_count())) {
            matches.clear();
        }
        let stops = entries.stop_at_a_match && !matches.is_empty();
        dfa.push_label(Label { matches, choices: None }, &mut labels);
        builder.spend(class_count * WORK_PER_TRANSITION)?;
        for nodes in &mut after_class {
            dfa.next.push(if stops { StateId::DEAD } else { builder.state(nodes)? });
            nodes.clear();
        }
    }
    budget.work = builder.work;
    Ok(dfa)
}

impl<'a> Builder<'a> {
    fn new(positions: &'a Positions, budget: &Budget) -> Builder<'a> {
        let dead: Rc<[NodeId]> = Rc::new([]);
        Builder {
            positions,
            states: vec![Rc::clone(&dead)],
            by_positions: FxHashMap::from_iter([(dead, StateId::DEAD)]),
            by_entries: FxHashMap::default(),
            seen_in: vec![0; positions.nodes.len()],
            walks: 0,
            front: Front::new(&positions.copies),
            work: budget.work,
            limit: budget.limits.states,
            interrupt: budget.interrupt.clone(),
        }
    }

    fn context(&mut self, [head, tail]: [NodeId; 2]) -> Result<SearchStates, Overflow> {
        Ok(SearchStates { head: self.state(&[head])?, tail: self.state(&[tail])? })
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
                    blame: blame::find(self.positions, &self.states),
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
        if self.work > self.limit.saturating_mul(WORK_PER_STATE) || self.interrupt.is_raised() {
            return Err(Overflow {
                blame: blame::find(self.positions, &self.states),
                error: Error::TooMuchWork { limit: self.limit },
            });
        }
        Ok(())
    }
}
