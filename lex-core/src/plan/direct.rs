//! The direct engine: a graph of steps, each of which becomes a few lines of code.

use super::edge::StepId;
use super::entry::{self, Passing};
use super::hot::Hot;
use super::keywords::{self, Keywords};
use super::outline::{Outline, Symbols, pair_enders};
use super::rule::RulePlan;
use super::runs::{Registry, Run};
use super::step::{Exit, Step, Stop};
use crate::automaton::{Automaton, Dfa, StateId};
use crate::rules::{RuleId, Spec};
use std::collections::{BTreeMap, BTreeSet};

/// The fast path. It reads only what is in the buffer. At the buffer's end, at a malformed
/// character and after a long backup it gives up, and the tables scan that token afresh.
#[derive(Debug)]
pub struct Direct {
    /// Two steps for each condition: within a line, and at its start.
    pub entries: Vec<StepId>,
    /// The steps. None leads back to an entry.
    pub steps: Vec<Step>,
    /// What follows a match of each rule.
    pub exits: Vec<Exit>,
    /// The rules that a step can mark.
    pub marked_rules: Vec<RuleId>,
    /// What becomes of the text that is passed over.
    pub passing: Passing,
    /// It can give up on a token that is all there and has no long backup.
    pub can_defer: bool,
    /// The keyword tables.
    pub keywords: Vec<Keywords>,
    /// The loops.
    pub runs: Vec<Run>,
    /// What the [`ByteTest`](super::ByteTest)s index.
    pub bit_tables: Vec<[u8; 256]>,
}

impl Direct {
    /// Whether some states have no code, so that a step has [`Stop::Tables`].
    pub fn is_partial(&self) -> bool {
        self.steps.last().is_some_and(|step| step.stop == Stop::Tables)
    }
}

pub(super) fn make(
    spec: &Spec,
    automaton: &Automaton,
    minimal: &Dfa,
    rules: &[RulePlan],
) -> Option<Direct> {
    let keywords = keywords::extract(spec, automaton);
    let hosts: BTreeMap<_, _> = keywords
        .iter()
        .flat_map(|table| table.rules.iter().map(|&rule| (rule, table.host)))
        .collect();
    let tokens_only = minimal.without_contexts();
    let dfa = tokens_only.minimise(|rules| {
        rules.iter().take(1).map(|rule| *hosts.get(rule).unwrap_or(rule)).collect()
    });
    let symbols = Symbols::new(&automaton.alphabet, spec.options.input_is_utf8);
    let hot = Hot::choose(&dfa, &symbols, spec.options.engine)?;
    let (outlines, step_of) = (hot.outlines(&dfa, &symbols), |state| hot.step_of(state));

    let passing = Passing::choose(spec, &outlines, step_of(dfa.starts[0]));
    let exit = |(index, rule): (usize, &RulePlan)| Exit {
        keywords: keywords.iter().position(|table| table.host.index() == index),
        passed: rule.is_whole() && passing.covers(spec, RuleId::new(index)),
    };
    let exits: Vec<_> = rules.iter().enumerate().map(exit).collect();
    let mut registry = Registry::default();
    let waits_in_loop = |state: &StateId| {
        dfa.winner(*state).is_none() && !outlines[step_of(*state).index()].stays.is_empty()
    };
    let loops: BTreeMap<_, _> = hot
        .states
        .iter()
        .copied()
        .filter(waits_in_loop)
        .map(|state| (dfa.row(state), state))
        .collect();
    let mut steps: Vec<_> = hot
        .states
        .iter()
        .map(|&state| match (dfa.winner(state), loops.get(dfa.row(state))) {
            (Some(rule), Some(&twin)) => Step::resuming(rule, step_of(twin)),
            _ => step(step_of(state), &outlines, &mut registry),
        })
        .chain(hot.is_partial.then_some(Step { stop: Stop::Tables, ..Step::EMPTY }))
        .collect();
    let entries: Vec<_> = dfa.starts.iter().map(|&start| step_of(start)).collect();
    let tuner = entry::Tuner {
        outlines: &outlines,
        exits: &exits,
        rules,
        entries: &entries,
        newline: spec.newline,
        input_is_utf8: spec.options.input_is_utf8,
    };
    let is_hot = |entry: &&StepId| !outlines[entry.index()].is_cold;
    for &entry in entries.iter().filter(is_hot).collect::<BTreeSet<_>>() {
        tuner.tune(entry, &mut steps[entry.index()], &mut registry);
    }
    let marked_rules =
        steps.iter().filter_map(|step| step.mark).collect::<BTreeSet<_>>().into_iter().collect();
    let bit_tables = registry.bit_tables();
    Some(Direct {
        entries,
        steps,
        exits,
        marked_rules,
        passing,
        can_defer: hot.is_partial
            || keywords.iter().any(Keywords::can_defer)
            || outlines.iter().any(|outline| outline.waits_for_end)
            || automaton.alphabet.is_unicode() && !spec.options.input_is_utf8,
        keywords,
        runs: registry.runs,
        bit_tables,
    })
}

fn step(id: StepId, outlines: &[Outline], registry: &mut Registry) -> Step {
    let outline = &outlines[id.index()];
    let mut targets = outline.targets().map(|target| &outlines[target.index()]);
    let may_fail_later = targets.any(|target| target.winner.is_none() && !target.is_cold);
    let run = (!outline.stays.is_empty()).then(|| match pair_enders(id, outlines) {
        Some(enders) => registry.run_to_pair(outline.stays, enders),
        None => registry.run(outline.stays),
    });
    // Comparisons do for a range or two, and a jump table is one more branch to mispredict.
    let scattered = outline.edges.iter().filter(|edge| edge.bytes.len() >= entry::WIDE_EDGE);
    let scattered = scattered.filter(|edge| edge.bytes.ranges().len() > 2);
    let first = scattered.max_by_key(|edge| edge.bytes.len());
    Step {
        run,
        mark: outline.winner.filter(|_| may_fail_later),
        first: first.map(|edge| (registry.test(edge.bytes), edge.target)),
        edges: outline.edges.clone(),
        wide_edges: outline.wide_edges.clone(),
        stop: outline.winner.map_or(Stop::BackUp, Stop::Match),
        is_final: outline.continues_on().is_empty() && !outline.waits_for_end,
        waits_for_end: outline.waits_for_end,
        ..Step::EMPTY
    }
}
