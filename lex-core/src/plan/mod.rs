//! Every decision about how to scan, as data. The back ends only print it.
//!
//! Each scanner has [`Tables`], which can do everything. Most also have [`Direct`] code, which
//! takes the ordinary tokens and hands the rest to the tables.

mod direct;
mod dispatch;
mod entry;
mod keywords;
mod outline;
mod perfect_hash;
mod runs;
mod sieve;
mod tables;

pub use direct::{Direct, Edge, Exit, Step, StepId, Stop, WideEdge};
pub use dispatch::{Case, Dispatch};
pub use entry::{Passing, ShortTokens};
pub use keywords::Keywords;
pub use perfect_hash::{Key, PerfectHash, Slot};
pub use runs::{ByteTest, LaneTest, Run, RunId, Vector};
pub use sieve::Sieve;
pub use tables::{Choices, Lookahead, Tables, WideClasses};

use crate::automaton::{Automaton, Context, Dfa, StateId};
use crate::options::{Engine, Flag};
use crate::rules::{Rule, RuleId, Shape, Spec};

/// Above this many states, code takes compilers too long.
const MOST_DIRECT_STATES: usize = 700;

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
    /// What to know about each rule, the default rule last.
    pub rules: Vec<RulePlan>,
    /// The states of the tables for each [`SearchId`](crate::groups::SearchId).
    pub searches: Vec<Context>,
    /// Some rule starts with `^`, so the scanner keeps track of line starts.
    pub anchored: bool,
    /// The default rule can run.
    pub reaches_default: bool,
    /// A backup of more bytes than this is remembered, which keeps scanning linear. `None` if the
    /// automaton cannot back up that far.
    pub long_backup: Option<usize>,
}

/// What the scanner does when a rule has matched.
#[derive(Clone, Copy, Debug)]
pub struct RulePlan {
    /// It ends in `(?!x)`. The automaton matches it one symbol late, unless the input ends there,
    /// and that symbol is given back first.
    pub looks_ahead: bool,
    /// Where its trailing context starts.
    pub split: Split,
    /// Its text can contain a newline.
    pub spans_lines: bool,
    /// Its action only returns a constant. Such actions are printed in a switch of their own,
    /// which compilers turn into a table of values with no jump.
    pub constant: bool,
}

impl RulePlan {
    /// Whether `yytext` is all that the automaton read.
    pub fn is_whole(&self) -> bool {
        self.split == Split::Whole && !self.looks_ahead
    }
}

/// How to find the end of `yytext` in a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Split {
    /// There is no trailing context.
    Whole,
    /// Keep this many bytes.
    Head(usize),
    /// Give back this many bytes.
    Tail(usize),
    /// Keep the longest head whose rest is a tail, by these states of the tables.
    Search(Context),
}

pub(crate) fn make(spec: &Spec, automaton: &Automaton) -> Plan {
    let rejects = spec.numbered_rules().any(|(rule, _)| spec.may_reject(rule));
    let minimal = automaton
        .with_lookaheads_read(rejects)
        .minimise(|rules| rules[..if rejects { rules.len() } else { rules.len().min(1) }].to_vec());
    let rules: Vec<_> =
        spec.numbered_rules().map(|(id, rule)| plan_rule(spec, &minimal, id, rule)).collect();
    // REJECT needs every state that a token went through, which only the tables record. With
    // `-l`, input comes a character at a time, so there is no buffer to run over.
    let by_macros = spec.options.has(Flag::LexCompat) && spec.options.host == crate::code::Host::C;
    let needs_tables = rejects && spec.options.host == crate::code::Host::C || by_macros;
    let most_states = match spec.options.engine {
        _ if needs_tables => None,
        Some(Engine::Tables) => None,
        Some(Engine::Direct) => Some(usize::MAX),
        None => Some(MOST_DIRECT_STATES),
    };
    Plan {
        tables: Tables::new(spec, &minimal, automaton, rejects),
        has_fast_path: !needs_tables,
        direct: most_states.and_then(|most| direct::make(spec, automaton, &minimal, &rules, most)),
        rules,
        searches: minimal.searches.clone(),
        anchored: spec.rules.iter().any(|rule| rule.line_start),
        reaches_default: minimal
            .states()
            .any(|state| minimal.choices(state).contains(&spec.default_rule())),
        long_backup: long_backup(&minimal).filter(|_| !by_macros),
    }
}

fn plan_rule(spec: &Spec, minimal: &Dfa, id: RuleId, rule: &Rule) -> RulePlan {
    let split = match (&rule.tail, rule.head.length) {
        (None, _) => Split::Whole,
        (Some(tail), head) => match (tail.length, head) {
            (Some(tail), _) => Split::Tail(tail),
            (None, Some(head)) => Split::Head(head),
            (None, None) => Split::Search(minimal.contexts[&id]),
        },
    };
    let mut sets = Vec::new();
    rule.head.collect_sets(&mut sets);
    RulePlan {
        looks_ahead: rule.forbidden.is_some(),
        split,
        spans_lines: sets.into_iter().any(|set| spec.set(set).contains(spec.newline.into())),
        constant: shape(spec, id) == Shape::ReturnsConstant,
    }
}

/// What `rule` does, as far as the plan may rely on it.
fn shape(spec: &Spec, rule: RuleId) -> Shape {
    match spec.action_of(rule) {
        _ if spec.actions_stay_in_place => Shape::Other,
        Some(action) => action.shape,
        None if spec.options.has(Flag::NoDefault) => Shape::Other,
        None => Shape::Echo,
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
