//! Chooses the states that get code: all of them, or if a compiler would take too long over that,
//! those that ordinary text is likeliest to visit. The tables stand behind the rest.
//!
//! With no sample of the input, the likelihood comes from the automaton's shape. A state's visits
//! are shared among its edges, a wide edge getting more. So `>>=` comes before the fourth letter of
//! any one of a thousand words.

use super::edge::StepId;
use super::outline::{Outline, Symbols};
use crate::automaton::{Dfa, StateId};
use crate::options::Engine;
use std::collections::BinaryHeap;

/// The [`cost`] up to which every state gets code. It takes gcc or rustc up to about 2.5 s.
const WHOLE_BUDGET: usize = 2000;
/// What the likeliest states may cost, when not all fit.
const PARTIAL_BUDGET: usize = 1200;
/// A token that is left to the tables is begun twice, so beyond this share they do better alone.
/// Among doxygen's scanners, code gains 10% at a share of 0.28, and loses up to 10% at 0.34.
const MOST_LEFT: f64 = 0.3;
/// How likely another start condition is, against the initial one.
const OTHER_CONDITION: f64 = 0.25;
/// The weight of a token's ending, or failing, in a state. An edge on one byte has weight 1.
const ENDS: f64 = 1.0;
const FAILS: f64 = 0.05;

/// The states that have a step of their own.
pub(super) struct Hot {
    /// In the order of their steps.
    pub states: Vec<StateId>,
    /// There are others, which share one last step.
    pub is_partial: bool,
}

/// A state on the list of the likeliest.
struct Visit {
    state: StateId,
    likelihood: f64,
    /// That of this state and all before it.
    total_cost: usize,
}

impl Hot {
    /// `None` if tables alone are better.
    pub fn choose(dfa: &Dfa, symbols: &Symbols, engine: Option<Engine>) -> Option<Hot> {
        let all = || Hot { states: dfa.states().collect(), is_partial: false };
        if engine == Some(Engine::Direct) {
            return Some(all());
        }
        let mut visits = likeliest(dfa, symbols);
        let total = visits.last().map_or(0, |visit| visit.total_cost);
        let budget = match engine {
            _ if total > WHOLE_BUDGET => PARTIAL_BUDGET,
            None => return Some(all()),
            Some(_) => total * 2 / 5,
        };
        visits.truncate(visits.partition_point(|visit| visit.total_cost <= budget).max(1));
        let mut states: Vec<_> = visits.iter().map(|visit| visit.state).collect();
        states.sort_unstable();
        let hot = Hot { is_partial: states.len() < dfa.states().count(), states };
        (engine.is_some() || hot.share_left(dfa, symbols, &visits) <= MOST_LEFT).then_some(hot)
    }

    pub fn step_of(&self, state: StateId) -> StepId {
        StepId::new(self.states.binary_search(&state).unwrap_or(self.states.len()))
    }

    /// One for each step.
    pub fn outlines(&self, dfa: &Dfa, symbols: &Symbols) -> Vec<Outline> {
        let outline = |&state| symbols.outline(dfa, state, |target| self.step_of(target));
        let cold = self.is_partial.then(|| Outline::cold(StepId::new(self.states.len())));
        self.states.iter().map(outline).chain(cold).collect()
    }

    /// Roughly the share of tokens that leave the code.
    fn share_left(&self, dfa: &Dfa, symbols: &Symbols, visits: &[Visit]) -> f64 {
        let is_hot = |state: &StateId| self.states.binary_search(state).is_ok();
        let leaving = |visit: &Visit| {
            let shares = shares(&by_state(dfa, symbols, visit.state));
            let cold = shares.iter().filter(|(target, _)| !is_hot(target));
            visit.likelihood * cold.map(|(_, share)| share).sum::<f64>()
        };
        let entered = visits.iter().filter(|visit| dfa.starts.contains(&visit.state));
        visits.iter().map(leaving).sum::<f64>() / entered.map(|visit| visit.likelihood).sum::<f64>()
    }
}

/// The outline whose steps are numbered as the states are.
fn by_state(dfa: &Dfa, symbols: &Symbols, state: StateId) -> Outline {
    symbols.outline(dfa, state, |target| StepId::new(target.index()))
}

/// The states by the likelihood of the best way to each, until they cost more than any budget.
fn likeliest(dfa: &Dfa, symbols: &Symbols) -> Vec<Visit> {
    // The bits of positive numbers sort as the numbers do.
    let waiting = |likelihood: f64, state| (likelihood.to_bits(), std::cmp::Reverse(state));
    let entry = |(index, &state)| waiting(if index < 2 { 1.0 } else { OTHER_CONDITION }, state);
    let mut queue: BinaryHeap<_> = dfa.starts.iter().enumerate().map(entry).collect();
    let (mut visits, mut seen, mut total_cost) = (Vec::new(), vec![false; dfa.state_count()], 0);
    while let Some((bits, std::cmp::Reverse(state))) = queue.pop()
        && total_cost <= WHOLE_BUDGET
    {
        if std::mem::replace(&mut seen[state.index()], true) {
            continue;
        }
        let (likelihood, outline) = (f64::from_bits(bits), by_state(dfa, symbols, state));
        total_cost += cost(&outline, &seen);
        visits.push(Visit { state, likelihood, total_cost });
        let onward = shares(&outline).into_iter();
        queue.extend(onward.map(|(target, share)| waiting(likelihood * share, target)));
    }
    visits
}

/// How the tokens that reach a state go on from it.
fn shares(outline: &Outline) -> Vec<(StateId, f64)> {
    // Whole powers of two, since a library's logarithm could differ between machines.
    let narrow = outline.edges.iter().map(|edge| (edge.target, 1 + edge.bytes.len().ilog2()));
    let wide = outline.wide_edges.iter().map(|edge| (edge.target, 1));
    let weights: Vec<_> = narrow.chain(wide).collect();
    let stop = if outline.winner.is_some() { ENDS } else { FAILS };
    let total = stop + weights.iter().map(|&(_, weight)| f64::from(weight)).sum::<f64>();
    let share =
        |(target, weight): (StepId, u32)| (StateId::new(target.index()), f64::from(weight) / total);
    weights.into_iter().map(share).collect()
}

/// A compiler's work on a state's code, where a state with no edge is 1. Loops and joins cost the
/// most, since values are followed through them.
fn cost(outline: &Outline, seen: &[bool]) -> usize {
    let ranges: usize = outline.edges.iter().map(|edge| edge.bytes.ranges().len()).sum();
    let classes: usize = outline.wide_edges.iter().map(|edge| edge.classes.len()).sum();
    let run = if outline.stays.is_empty() { 0 } else { 10 };
    let joins = outline.targets().filter(|target| seen[target.index()]).count();
    let decodes = if outline.wide_edges.is_empty() { 0 } else { 12 };
    1 + outline.targets().count() + ranges / 4 + classes / 8 + run + decodes + 2 * joins
}
