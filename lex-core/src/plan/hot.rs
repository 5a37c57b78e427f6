//! Chooses the states that get code: all of them, or if a compiler would take too long over that,
//! those that ordinary text is likeliest to visit. The tables stand behind the rest.
//!
//! With no sample of the input, the likelihood comes from the automaton's shape. A state's visits
//! are shared among its edges, a wide edge getting more. So `>>=` comes before the fourth letter of
//! any one of a thousand words.

use super::chains::Chains;
use super::edge::StepId;
use super::graph::{Graph, Node};
use super::outline::Outline;
use crate::options::Engine;
use crate::rules::Spec;
use rustc_hash::FxHashSet;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The [`cost`] up to which every state gets code. It takes gcc or rustc up to about 2.5 s.
const WHOLE_BUDGET: usize = 2000;
/// What the likeliest states may cost, when not all fit.
const PARTIAL_BUDGET: usize = 1500;
/// When not all fit, code for a state that is less likely than this would only slow the compiler.
const LEAST_LIKELIHOOD: f64 = 1e-4;
/// How likely the minor start conditions are together, against the main one.
const MINOR_CONDITIONS: f64 = 0.5;
/// The weight of a token's ending, or failing, in a state. An edge on one byte has weight 1.
const ENDS: f64 = 1.0;
const FAILS: f64 = 0.05;

/// The weight of each word that leads to a state of its own.
const ONWARD: f64 = 0.05;

/// The nodes that have a step of their own.
pub(super) struct Hot {
    /// In the order of their steps. If some have none, the last is [`Node::Tables`].
    pub nodes: Vec<Node>,
}

/// A node on the list of the likeliest.
struct Visit {
    node: Node,
    likelihood: f64,
    /// That of this node and all before it.
    total_cost: usize,
}

impl Hot {
    pub fn choose(spec: &Spec, graph: &Graph, chains: Option<&Chains>) -> Hot {
        let engine = spec.options.engine;
        let most = if engine == Some(Engine::Direct) { usize::MAX } else { WHOLE_BUDGET };
        let mut visits =
            likeliest(spec, graph, chains.filter(|_| engine != Some(Engine::Direct)), most);
        let total = visits.last().map_or(0, |visit| visit.total_cost);
        let budget = match engine {
            _ if total > most => PARTIAL_BUDGET,
            Some(Engine::Mixed) => total * 2 / 5,
            _ => total,
        };
        let least = if total > most { LEAST_LIKELIHOOD } else { 0.0 };
        let pays = |visit: &Visit| visit.total_cost <= budget && visit.likelihood >= least;
        visits.truncate(visits.partition_point(pays).max(1));
        let mut nodes: Vec<_> = visits.iter().map(|visit| visit.node).collect();
        nodes.sort_unstable();
        let is_cold = |node: Node| nodes.binary_search(&node).is_err();
        let leaves = |&node: &Node| shares(&graph.outline(node)).iter().any(|&(to, _)| is_cold(to));
        if graph.entries.iter().copied().any(is_cold) || nodes.iter().any(leaves) {
            nodes.push(Node::Tables);
        }
        Hot { nodes }
    }

    pub fn step_of(&self, node: Node) -> StepId {
        StepId::new(self.nodes.binary_search(&node).unwrap_or(self.nodes.len() - 1))
    }

    /// One for each step.
    pub fn outlines(&self, graph: &Graph) -> Vec<Outline> {
        self.nodes.iter().map(|&node| graph.outline(node).map(|to| self.step_of(to))).collect()
    }
}

/// How likely a token is to start in each condition. The one with the most rules is likely to be
/// the language itself, as where the initial one only chooses a dialect. Among hundreds, code for a
/// few in depth gains more than code for the first byte of each.
fn condition_likelihoods(spec: &Spec) -> Vec<f64> {
    let mut counts = vec![0u32; spec.conditions.len()];
    spec.rules.iter().flat_map(|rule| &rule.conditions).for_each(|id| counts[id.index()] += 1);
    let (fewest, most) =
        counts.iter().fold((u32::MAX, 0), |(low, high), &count| (low.min(count), high.max(count)));
    let minor = MINOR_CONDITIONS / counts.len() as f64;
    let likelihood = |(index, count): (usize, u32)| {
        let share = f64::from(count - fewest + 1) / f64::from(most - fewest + 1);
        if index == 0 { 1.0 } else { (share * share * share * share).max(minor) }
    };
    counts.into_iter().enumerate().map(likelihood).collect()
}

/// The nodes by the likelihood of the best way to each, until they cost more than `most`. The
/// states of `chains` are faster in the tables.
fn likeliest(spec: &Spec, graph: &Graph, chains: Option<&Chains>, most: usize) -> Vec<Visit> {
    // The bits of positive numbers sort as the numbers do.
    let waiting = |likelihood: f64, node| (likelihood.to_bits(), Reverse(node));
    let conditions = condition_likelihoods(spec);
    let entry = |(index, &node): (usize, _)| waiting(conditions[index / 2], node);
    let mut queue: BinaryHeap<_> = graph.entries.iter().enumerate().map(entry).collect();
    let is_in_chain = |node| match (node, chains) {
        (Node::State(state), Some(chains)) => {
            chains.room[graph.tokens.in_tables(state) as usize] > 0
        }
        _ => false,
    };
    let (mut visits, mut seen, mut total_cost) = (Vec::new(), FxHashSet::default(), 0);
    while let Some((bits, Reverse(node))) = queue.pop()
        && total_cost <= most
    {
        if node == Node::Tables || is_in_chain(node) || !seen.insert(node) {
            continue;
        }
        let (likelihood, outline) = (f64::from_bits(bits), graph.outline(node));
        total_cost += cost(&outline, &seen);
        visits.push(Visit { node, likelihood, total_cost });
        let onward = shares(&outline).into_iter();
        queue.extend(onward.map(|(target, share)| waiting(likelihood * share, target)));
    }
    visits
}

/// How the tokens that reach a node go on from it.
fn shares(outline: &Outline<Node>) -> Vec<(Node, f64)> {
    // Whole powers of two, since a library's logarithm could differ between machines.
    let narrow =
        outline.edges.iter().map(|edge| (edge.target, f64::from(1 + edge.bytes.len().ilog2())));
    let wide = outline.wide_edges.iter().map(|edge| (edge.target, 1.0));
    let weights: Vec<_> =
        narrow.chain(wide).chain(outline.onward().map(|(_, to)| (to, ONWARD))).collect();
    let stop = if outline.winner.is_some() { ENDS } else { FAILS };
    let total = stop + weights.iter().map(|&(_, weight)| weight).sum::<f64>();
    weights.into_iter().map(|(target, weight)| (target, weight / total)).collect()
}

/// A compiler's work on a node's code, where a state with no edge is 1. Loops and joins cost the
/// most, since values are followed through them.
fn cost(outline: &Outline<Node>, seen: &FxHashSet<Node>) -> usize {
    let ranges: usize = outline.edges.iter().map(|edge| edge.bytes.ranges().len()).sum();
    let classes: usize = outline.wide_edges.iter().map(|edge| edge.classes.len()).sum();
    let run = if outline.stays.is_empty() { 0 } else { 10 };
    let joins = outline.targets().filter(|target| seen.contains(target)).count();
    let decodes = if outline.wide_edges.is_empty() { 0 } else { 12 };
    let lookup = if outline.is_word() { 20 } else { 0 };
    1 + outline.targets().count() + ranges / 4 + classes / 8 + run + decodes + lookup + 2 * joins
}
