//! The direct engine: a graph of steps, each of which becomes a few lines of code.

use super::RulePlan;
use super::entry::{self, Passing, ShortTokens};
use super::keywords::{self, Keywords};
use super::outline::{Outline, Symbols, pair_enders, step_of};
use super::runs::{ByteTest, Registry, Run, RunId};
use super::sieve::Sieve;
use crate::ByteSet;
use crate::automaton::{Automaton, ClassId, Dfa, StateId};
use crate::id::id;
use crate::rules::{RuleId, Spec};
use std::collections::{BTreeMap, BTreeSet};

id! {
    /// A [`Step`] of the direct engine.
    StepId
}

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
    /// What the [`ByteTest`]s index.
    pub bit_tables: Vec<[u8; 256]>,
}

/// One state. Its parts happen in the order given here.
#[derive(Clone, Debug)]
pub struct Step {
    /// At an entry, bytes that are whole tokens to pass over. The token starts after them.
    pub gap: Option<RunId>,
    /// The rule of which any run of the gap is one whole token, if there is one. Where hooks forbid
    /// passing over, the gap's loop can still find that token.
    pub gap_rule: Option<RuleId>,
    /// At an entry, a search that passes over more than a gap could, and takes its place.
    pub sieve: Option<Box<Sieve>>,
    /// The bytes on which the state stays.
    pub run: Option<RunId>,
    /// The rule to remember, with the place, in case a longer match fails.
    pub mark: Option<RuleId>,
    /// A likely or scattered edge, which a table tests before the others.
    pub first: Option<(ByteTest, StepId)>,
    /// At an entry, tokens of one byte that a table can name.
    pub short_tokens: Option<ShortTokens>,
    /// Where the next byte leads, which it consumes.
    pub edges: Vec<Edge>,
    /// Where a character of several bytes leads. If there are any, a byte above 127 is decoded.
    pub wide_edges: Vec<WideEdge>,
    /// What to do when no edge fits.
    pub stop: Stop,
    /// The step has no edges, so the next byte is not needed.
    pub is_final: bool,
    /// A lookahead holds if the input ends here. That token is left to the tables.
    pub waits_for_end: bool,
}

/// A transition on a byte.
#[derive(Clone, Copy, Debug)]
pub struct Edge {
    /// The bytes.
    pub bytes: ByteSet,
    /// The next step.
    pub target: StepId,
}

/// A transition on a character of several bytes.
#[derive(Clone, Debug)]
pub struct WideEdge {
    /// The classes, as in the tables.
    pub classes: Vec<ClassId>,
    /// The next step.
    pub target: StepId,
}

/// How a token ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// It ends here.
    Match(RuleId),
    /// It ended at the last mark.
    BackUp,
    /// It goes on as this step does, which has the same transitions. So the state after an opening
    /// quote, which differs only in that `.` matches there, shares the string's loop.
    Resume(StepId),
    /// The step has no code, and the tables scan the token afresh.
    Tables,
    /// It cannot: an entry has an edge for everything.
    Never,
}

/// What follows a match, after the rule's [`Split`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Exit {
    /// The table to look the text up in.
    pub keywords: Option<usize>,
    /// Unless it is a keyword, the token is passed over and the next one scanned.
    pub passed: bool,
}

pub(super) fn make(
    spec: &Spec,
    automaton: &Automaton,
    minimal: &Dfa,
    rules: &[RulePlan],
    most_states: usize,
) -> Option<Direct> {
    let keywords = keywords::extract(spec, automaton);
    let hosts: BTreeMap<_, _> = keywords
        .iter()
        .flat_map(|table| table.rules.iter().map(|&rule| (rule, table.host)))
        .collect();
    if hosts.is_empty() && minimal.state_count() > most_states {
        return None;
    }
    let tokens_only = minimal.without_contexts();
    let dfa = tokens_only.minimise(|rules| {
        rules.iter().take(1).map(|rule| *hosts.get(rule).unwrap_or(rule)).collect()
    });
    if dfa.state_count() > most_states {
        return None;
    }
    let symbols = Symbols::new(&automaton.alphabet, spec.options.input_is_utf8);
    let outlines: Vec<_> = dfa.states().map(|state| symbols.outline(&dfa, state)).collect();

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
    let loops: BTreeMap<_, _> =
        dfa.states().filter(waits_in_loop).map(|state| (dfa.row(state), state)).collect();
    let mut steps: Vec<_> = dfa
        .states()
        .map(|state| match (dfa.winner(state), loops.get(dfa.row(state))) {
            (Some(rule), Some(&twin)) => Step::resuming(rule, step_of(twin)),
            _ => step(step_of(state), &outlines, &mut registry),
        })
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
    for &entry in entries.iter().collect::<BTreeSet<_>>() {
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
        can_defer: keywords.iter().any(Keywords::can_defer)
            || outlines.iter().any(|outline| outline.waits_for_end)
            || automaton.alphabet.is_unicode() && !spec.options.input_is_utf8,
        keywords,
        runs: registry.runs,
        bit_tables,
    })
}

impl Step {
    const EMPTY: Step = Step {
        gap: None,
        gap_rule: None,
        sieve: None,
        run: None,
        mark: None,
        first: None,
        short_tokens: None,
        edges: Vec::new(),
        wide_edges: Vec::new(),
        stop: Stop::Never,
        is_final: true,
        waits_for_end: false,
    };

    fn resuming(rule: RuleId, twin: StepId) -> Step {
        Step { mark: Some(rule), stop: Stop::Resume(twin), ..Step::EMPTY }
    }
}

fn step(id: StepId, outlines: &[Outline], registry: &mut Registry) -> Step {
    let outline = &outlines[id.index()];
    let may_fail_later = outline.targets().any(|target| outlines[target.index()].winner.is_none());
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
