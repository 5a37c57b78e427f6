//! Hopcroft's minimisation, and the canonical order of states.

use super::{ClassId, Dfa, Label, StateId};
use crate::rules::RuleId;
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

impl Dfa {
    /// The smallest automaton that matches `relabel(rules)` where this one matches `rules`.
    /// Its states are in breadth-first order, so that a small edit moves few of them.
    pub fn minimise(&self, relabel: impl Fn(&[RuleId]) -> Vec<RuleId>) -> Dfa {
        let relabelled: Vec<_> = (self.distinct_labels.iter())
            .map(|label| Label { matches: relabel(&label.matches), choices: label.choices.clone() })
            .collect();
        let label_of = |state: StateId| &relabelled[self.labels[state.index()] as usize];
        let incoming = Incoming::new(self);
        let live =
            incoming.reaching(self.states().filter(|&state| !label_of(state).matches.is_empty()));
        let starts: FxHashSet<_> = self.starts.iter().collect();
        let mut kinds = FxHashMap::default();
        let mut partition =
            Partition::new((0..self.state_count()).map(StateId::new).map(|state| {
                let (kind, fresh) = (
                    live[state.index()].then(|| (label_of(state), starts.contains(&state))),
                    kinds.len(),
                );
                *kinds.entry(kind).or_insert(fresh)
            }));
        partition.refine(&incoming, self.class_count);

        let mut order = vec![StateId::DEAD];
        let mut numbers = vec![None; partition.blocks.len()];
        numbers[DEAD_BLOCK] = Some(StateId::DEAD);
        let mut number = |state: StateId, order: &mut Vec<StateId>| {
            *numbers[partition.block_of[state.index()]].get_or_insert_with(|| {
                order.push(state);
                StateId::new(order.len() - 1)
            })
        };
        let mut minimal = self.with_entries(|state| number(state, &mut order));
        let mut labels = FxHashMap::default();
        while let Some(&state) = order.get(minimal.labels.len()) {
            minimal.push_label(label_of(state).clone(), &mut labels);
            minimal.next.extend(self.row(state).iter().map(|&target| number(target, &mut order)));
        }
        minimal
    }
}

/// The transitions into each state but the dead one.
struct Incoming {
    offsets: Vec<usize>,
    edges: Vec<(ClassId, StateId)>,
}

impl Incoming {
    fn new(dfa: &Dfa) -> Incoming {
        let mut offsets = vec![0; dfa.state_count() + 1];
        for target in dfa.next.iter().filter(|&&target| target != StateId::DEAD) {
            offsets[target.index()] += 1;
        }
        for index in 1..offsets.len() {
            offsets[index] += offsets[index - 1];
        }
        let mut edges = vec![Default::default(); offsets[dfa.state_count()]];
        for source in dfa.states() {
            for (class, target) in dfa.row(source).iter().enumerate() {
                if *target != StateId::DEAD {
                    offsets[target.index()] -= 1;
                    edges[offsets[target.index()]] = (ClassId::new(class), source);
                }
            }
        }
        Incoming { offsets, edges }
    }

    fn to(&self, state: StateId) -> &[(ClassId, StateId)] {
        &self.edges[self.offsets[state.index()]..self.offsets[state.index() + 1]]
    }

    /// For each state, whether it leads to one of `goals`.
    fn reaching(&self, goals: impl Iterator<Item = StateId>) -> Vec<bool> {
        let mut reaches = vec![false; self.offsets.len() - 1];
        let mut pending: Vec<_> = goals.inspect(|goal| reaches[goal.index()] = true).collect();
        while let Some(state) = pending.pop() {
            for &(_, source) in self.to(state) {
                if !std::mem::replace(&mut reaches[source.index()], true) {
                    pending.push(source);
                }
            }
        }
        reaches
    }
}

/// The states from which nothing matches. It is never split, and never needed as a splitter.
const DEAD_BLOCK: usize = 0;

struct Partition {
    /// The states, block by block.
    members: Vec<StateId>,
    place: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Range<usize>>,
    /// How many states at the front of each block are marked.
    marked: Vec<usize>,
}

impl Partition {
    fn new(first_blocks: impl Iterator<Item = usize>) -> Partition {
        let block_of: Vec<_> = first_blocks.collect();
        let mut members: Vec<_> = (0..block_of.len()).map(StateId::new).collect();
        members.sort_by_key(|state| block_of[state.index()]);
        let mut place = vec![0; members.len()];
        let mut blocks: Vec<Range<usize>> = Vec::new();
        for (at, state) in members.iter().enumerate() {
            place[state.index()] = at;
            match blocks.get_mut(block_of[state.index()]) {
                Some(block) => block.end += 1,
                None => blocks.push(at..at + 1),
            }
        }
        Partition { members, place, block_of, marked: vec![0; blocks.len()], blocks }
    }

    fn refine(&mut self, incoming: &Incoming, class_count: usize) {
        let mut splitters: Vec<_> = (DEAD_BLOCK + 1..self.blocks.len()).collect();
        let mut sources_on = vec![Vec::new(); class_count];
        let (mut classes, mut touched) = (Vec::new(), Vec::new());
        while let Some(splitter) = splitters.pop() {
            for &state in &self.members[self.blocks[splitter].clone()] {
                for &(class, source) in incoming.to(state) {
                    if sources_on[class.index()].is_empty() {
                        classes.push(class);
                    }
                    sources_on[class.index()].push(source);
                }
            }
            for class in classes.drain(..) {
                for source in sources_on[class.index()].drain(..) {
                    self.mark(source, &mut touched);
                }
                splitters.extend(touched.drain(..).filter_map(|block| self.split(block)));
            }
        }
    }

    fn mark(&mut self, state: StateId, touched: &mut Vec<usize>) {
        let block = self.block_of[state.index()];
        if self.marked[block] == 0 {
            touched.push(block);
        }
        let front = self.blocks[block].start + self.marked[block];
        let displaced = self.members[front];
        self.members.swap(front, self.place[state.index()]);
        self.place.swap(displaced.index(), state.index());
        self.marked[block] += 1;
    }

    /// Parts the marked states from the rest. The smaller part becomes the new block.
    fn split(&mut self, block: usize) -> Option<usize> {
        let Range { start, end } = self.blocks[block];
        let middle = start + std::mem::take(&mut self.marked[block]);
        if middle == end {
            return None;
        }
        let (front, back) = (start..middle, middle..end);
        let (small, large) = if front.len() <= back.len() { (front, back) } else { (back, front) };
        for state in &self.members[small.clone()] {
            self.block_of[state.index()] = self.blocks.len();
        }
        self.blocks[block] = large;
        self.blocks.push(small);
        self.marked.push(0);
        Some(self.blocks.len() - 1)
    }
}
