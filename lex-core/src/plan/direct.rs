//! The direct engine: a graph of steps, each of which becomes a few lines of code.

use super::chains::Chains;
use super::edge::{Edge, StepId};
use super::entry::{self, Passing};
use super::front::{self, Front};
use super::graph::{Graph, Node};
use super::hot::Hot;
use super::outline::{Outline, Role, compound, pair_enders};
use super::rule::RulePlan;
use super::runs::{Registry, Run};
use super::step::{Exit, Lookup, Step, Stop};
use super::symbols::Symbols;
use super::tokens::Tokens;
use super::words::{self, Meaning, Words};
use crate::automaton::{ClassId, Dfa};
use crate::code::Host;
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
    /// The part that Rust copies to each call.
    pub front: Option<Front>,
    /// What follows a match of each rule.
    pub exits: Vec<Exit>,
    /// The rules that a step can mark, apart from those that a lookup gives.
    pub marked_rules: Vec<RuleId>,
    /// What becomes of the text that is passed over.
    pub passing: Passing,
    /// It can give up on a token that is all there and has no long backup.
    pub can_defer: bool,
    /// The tables of the lookups.
    pub words: Vec<Words>,
    /// The loops.
    pub runs: Vec<Run>,
    /// What the [`ByteTest`](super::ByteTest)s index.
    pub bit_tables: Vec<[u8; 256]>,
}

impl Direct {
    /// Whether an entry expects strings, and the scanner has no names. Such text is mostly written by
    /// programs, and is so regular that a branch costs less than a table or a vector. On ten JSON files,
    /// two of them of random shape, that ran at 0.96 to 1.35 times the speed.
    pub fn starts_data(&self, entry: StepId) -> bool {
        let step = &self.steps[entry.index()];
        let is_narrow = |edge: &Edge| edge.bytes.len() < entry::WIDE_EDGE;
        let opens_string =
            |(_, first)| step.edges.iter().any(|edge| edge.target == first && is_narrow(edge));
        let takes_names = |run: &Run| (entry::WIDE_EDGE..128).contains(&run.set.len());
        step.first.is_some_and(opens_string)
            && !self.is_partial()
            && !self.runs.iter().any(takes_names)
    }

    /// Whether some tokens go on in the tables, so that the last step has [`Stop::Tables`].
    pub fn is_partial(&self) -> bool {
        self.steps.last().is_some_and(|step| step.stop == Stop::Tables)
    }

    /// Whether a mark can hold any rule that a lookup gives, beside the `marked_rules`.
    pub fn marks_words(&self) -> bool {
        self.steps.iter().any(|step| step.lookup.is_some() && step.mark.is_some())
    }

    /// The rule of the words that are not listed, if those are passed over.
    pub fn passed_fallback(&self, lookup: &Lookup) -> Option<RuleId> {
        self.words[lookup.table].fallback.filter(|fallback| self.exits[fallback.index()].passed)
    }

    /// The characters of several bytes on which a step stays. An edge to it takes a run of them.
    pub fn wide_run(&self, step: StepId) -> Option<&[ClassId]> {
        let edges = &self.steps[step.index()].wide_edges;
        Some(&edges.iter().find(|edge| edge.target == step)?.classes)
    }

    /// Whether an edge to `target` hands the token to the tables. It then consumes nothing.
    pub fn leaves(&self, target: StepId) -> bool {
        self.steps[target.index()].stop == Stop::Tables
    }
}

pub(super) fn make(
    spec: &Spec,
    minimal: &Dfa,
    symbols: &Symbols,
    chains: Option<&Chains>,
    rules: &[RulePlan],
) -> Direct {
    let tokens = Tokens::new(minimal, symbols, rules);
    let families = words::find(spec, &tokens);
    let graph = Graph::new(&tokens, &families);
    let hot = Hot::choose(spec, &graph, chains);
    let outlines = hot.outlines(&graph);
    let entries: Vec<_> = graph.entries.iter().map(|&entry| hot.step_of(entry)).collect();

    let passing = Passing::choose(spec, &outlines, entries[0]);
    let exit = |(index, rule): (usize, &RulePlan)| Exit {
        passed: rule.is_whole() && passing.covers(spec, RuleId::new(index)),
    };
    let exits: Vec<_> = rules.iter().enumerate().map(exit).collect();
    let mut registry = Registry::default();
    let mut steps = steps(&tokens.dfa, &hot, &outlines, &mut registry);
    let has_front = spec.options.host == Host::Rust && passing == Passing::Skipped;
    let tuner = entry::Tuner {
        has_front,
        outlines: &outlines,
        exits: &exits,
        rules,
        entries: &entries,
        newline: spec.newline,
        input_is_utf8: spec.options.input_is_utf8,
        has_own_input: spec.options.host == Host::C && spec.mentions("YY_INPUT"),
    };
    let is_hot = |entry: &&StepId| !outlines[entry.index()].is_cold();
    for &entry in entries.iter().filter(is_hot).collect::<BTreeSet<_>>() {
        tuner.tune(entry, &mut steps[entry.index()], &mut registry);
    }
    let marked_rules =
        steps.iter().filter_map(|step| step.mark).collect::<BTreeSet<_>>().into_iter().collect();
    let mut words = Vec::new();
    for lookup in steps.iter_mut().filter_map(|step| step.lookup.as_mut()) {
        words.push(families[lookup.table].words.clone());
        lookup.table = words.len() - 1;
    }
    let mut finder = front::Finder {
        steps: &steps,
        words: &words,
        rules,
        exits: &exits,
        registry: &mut registry,
    };
    // A sieve passes most of the text, and then a token is too rare for a front to pay.
    let has_sieve = steps[entries[0].index()].sieve.is_some();
    let front = (has_front && !has_sieve).then(|| finder.front(&entries)).flatten();
    if let Some(front) = &front {
        for (entry, &start) in entries.iter().zip(&front.start_of) {
            steps[entry.index()]
                .short_tokens
                .take_if(|_| front.starts[start].short_tokens.is_some());
        }
    }
    let is_unsure = |words: &Words| words.meanings().any(|meaning| meaning == Meaning::Unknown);
    Direct {
        can_defer: !hot.nodes.contains(&Node::Tables) && words.iter().any(is_unsure)
            || outlines.iter().any(|outline| outline.waits_for_end)
            || symbols.is_unicode() && !spec.options.input_is_utf8,
        entries,
        steps,
        front,
        exits,
        marked_rules,
        passing,
        words,
        bit_tables: registry.bit_tables(),
        runs: registry.runs,
    }
}

fn steps(dfa: &Dfa, hot: &Hot, outlines: &[Outline], registry: &mut Registry) -> Vec<Step> {
    let numbered = || hot.nodes.iter().enumerate().map(|(index, &node)| (StepId::new(index), node));
    let row = |node| if let Node::State(state) = node { Some(dfa.row(state)) } else { None };
    let waits_in_loop = |(id, _): &(StepId, Node)| {
        outlines[id.index()].winner.is_none() && !outlines[id.index()].stays.is_empty()
    };
    let loops: BTreeMap<_, _> =
        numbered().filter(waits_in_loop).filter_map(|(id, node)| Some((row(node)?, id))).collect();
    let one = |(id, node): (StepId, Node)| match (
        outlines[id.index()].winner,
        row(node).and_then(|row| loops.get(row)),
    ) {
        _ if node == Node::Tables => Step { stop: Stop::Tables, ..Step::EMPTY },
        (Some(rule), Some(&twin)) => Step::resuming(rule, twin),
        // The word is whole only if a byte follows it, so that must be read.
        _ if matches!(node, Node::AfterWord(..)) => {
            Step { is_final: false, ..step(id, outlines, registry) }
        }
        _ => step(id, outlines, registry),
    };
    numbered().map(one).collect()
}

fn step(id: StepId, outlines: &[Outline], registry: &mut Registry) -> Step {
    let outline = &outlines[id.index()];
    let is_hot = |target: StepId| !outlines[target.index()].is_cold();
    let may_fail = |target: StepId| outlines[target.index()].winner.is_none() && is_hot(target);
    let run = (!outline.stays.is_empty()).then(|| {
        match (pair_enders(id, outlines), compound(id, outlines)) {
            (Some(enders), _) => registry.run_to_pair(outline.stays, enders),
            (None, Some(compound)) => registry.run_compound(outline.stays, compound),
            (None, None) => registry.run(outline.stays),
        }
    });
    // Comparisons do for a range or two, and a jump table is one more branch to mispredict.
    let scattered = outline.edges.iter().filter(|edge| edge.bytes.len() >= entry::WIDE_EDGE);
    let scattered = scattered.filter(|edge| edge.bytes.ranges().len() > 2);
    let first = scattered.max_by_key(|edge| edge.bytes.len());
    let (state, lookup) = match outline.role {
        Role::State(state) => (state, None),
        Role::Word { table, .. } => (
            0,
            Some(Lookup {
                table,
                onward: outline.onward().filter(|&(_, to)| is_hot(to)).collect(),
            }),
        ),
        Role::Entry | Role::Cold => (0, None),
    };
    Step {
        run,
        mark: outline.winner.filter(|_| outline.targets().any(may_fail)),
        first: first.map(|edge| (registry.test(edge.bytes), edge.target)),
        edges: outline.edges.clone(),
        wide_edges: outline.wide_edges.clone(),
        stop: if lookup.is_some() {
            Stop::Word
        } else {
            outline.winner.map_or(Stop::BackUp, Stop::Match)
        },
        is_final: outline.continues_on().is_empty() && !outline.waits_for_end,
        waits_for_end: outline.waits_for_end,
        state,
        lookup,
        ..Step::EMPTY
    }
}
