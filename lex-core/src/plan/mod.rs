//! Every decision about how to scan, as data. The back ends only print it.
//!
//! Each scanner has [`Tables`], which can do everything. Most also have [`Direct`] code, which
//! takes the ordinary tokens and hands the rest to the tables.

mod chains;
mod direct;
mod dispatch;
mod edge;
mod entry;
mod front;
mod graph;
mod hot;
mod loops;
mod outline;
mod rule;
mod runs;
mod sieve;
mod step;
mod symbols;
mod tables;
mod tokens;
mod words;

pub use chains::Chains;
pub use direct::Direct;
pub use dispatch::{Case, Dispatch};
pub use edge::{Edge, StepId, WideEdge};
pub use entry::Passing;
pub use front::{Ending, Front, Likeliest, Opening, Pairs, RunToken, Start};
pub use loops::{LaneRange, LaneRanges, Loops};
pub use rule::{RulePlan, Split};
pub use runs::{ByteTest, LaneTest, Run, RunId, Vector};
pub use sieve::Sieve;
pub use step::{Exit, Lookup, ShortTokens, Step, Stop};
pub use tables::{Choices, Lookahead, Tables, WideClasses};
pub use words::{Key, Meaning, PerfectHash, Words};

use crate::automaton::{Automaton, Dfa, SearchStates, StateId};
use crate::options::{Engine, Flag};
use crate::rules::Spec;
use std::borrow::Cow;
use symbols::Symbols;

/// How to run a scanner.
#[derive(Debug)]
pub struct Plan {
    /// The minimal automaton, compressed.
    pub tables: Tables,
    /// Ordinary tokens can be taken straight from the buffer: by `direct`, or else by a plain loop
    /// over the tables.
    pub has_fast_path: bool,
    /// The fast path as code, unless the engine is tables.
    pub direct: Option<Direct>,
    /// The runs of a loop over the tables: if the fast path has that loop, or if input is pushed,
    /// where each piece ends in a token that is the general matcher's.
    pub loops: Option<Loops>,
    /// What to know about each rule, the default rule last.
    pub rules: Vec<RulePlan>,
    /// The states of the tables for each [`SearchId`](crate::groups::SearchId).
    pub searches: Vec<SearchStates>,
    /// Some rule starts with `^`, so the scanner keeps track of line starts.
    pub anchored: bool,
    /// The default rule can run.
    pub reaches_default: bool,
    /// A backup of more bytes than this is remembered, which keeps scanning linear. `None` if the
    /// automaton cannot back up that far.
    pub long_backup: Option<usize>,
}

pub(crate) fn make(spec: &Spec, automaton: &Automaton) -> Plan {
    let rejects = spec.numbered_rules().any(|(rule, _)| spec.may_reject(rule));
    let mut dfa = automaton.with_lookaheads_read(rejects);
    if spec.options.has(Flag::LongErrors) {
        dfa = Cow::Owned(dfa.with_unfinished_tokens(spec.default_rule(), rejects));
    }
    let minimal = dfa
        .minimise(|rules| rules[..if rejects { rules.len() } else { rules.len().min(1) }].to_vec());
    let rules = rule::plan_rules(spec, &minimal);
    // With `-l`, input comes a character at a time, so there is no buffer to run over.
    let by_macros = spec.options.has(Flag::LexCompat) && spec.options.host == crate::code::Host::C;
    let has_code = !by_macros && spec.options.engine != Some(Engine::Tables);
    let symbols = Symbols::new(&automaton.alphabet, spec.options.input_is_utf8);
    let loops = Loops::new(&minimal, &symbols);
    let chains = loops.as_ref().and_then(|loops| loops.chains.as_ref());
    let direct = has_code.then(|| direct::make(spec, &minimal, &symbols, chains, &rules));
    let has_table_loop = !by_macros && direct.as_ref().is_none_or(Direct::is_partial);
    Plan {
        loops: loops.filter(|_| has_table_loop || spec.options.has(Flag::Feed)),
        tables: Tables::new(spec, &minimal, automaton, rejects),
        has_fast_path: !by_macros,
        direct,
        rules,
        searches: minimal.searches.clone(),
        anchored: spec.rules.iter().any(|rule| rule.line_start),
        reaches_default: minimal
            .states()
            .any(|state| minimal.choices(state).contains(&spec.default_rule())),
        long_backup: long_backup(&minimal).filter(|_| !by_macros),
    }
}

/// A length that only a loop of non-accepting states can exceed, if there is such a loop.
fn long_backup(dfa: &Dfa) -> Option<usize> {
    /// Going over a short stretch again is cheaper than remembering it.
    const CHEAP: usize = 32;
    let waits = |state: StateId| state != StateId::DEAD && dfa.matches(state).is_empty();
    let (mut longest, mut on_path) = (vec![0; dfa.state_count()], vec![false; dfa.state_count()]);
    let mut loops = false;
    for root in dfa.states().filter(|&state| waits(state)) {
        let mut path = vec![(root, dfa.row(root).iter())];
        while let Some((state, targets)) = path.last_mut() {
            let state = *state;
            on_path[state.index()] = true;
            match targets.find(|&&target| waits(target) && longest[target.index()] == 0) {
                Some(target) if on_path[target.index()] => loops = true,
                Some(&target) => path.push((target, dfa.row(target).iter())),
                None => {
                    if longest[state.index()] == 0 {
                        longest[state.index()] = 1 + dfa
                            .row(state)
                            .iter()
                            .map(|target| longest[target.index()])
                            .max()?;
                    }
                    on_path[state.index()] = false;
                    path.pop();
                }
            }
        }
    }
    loops.then(|| CHEAP + longest.into_iter().max().unwrap_or(0))
}
