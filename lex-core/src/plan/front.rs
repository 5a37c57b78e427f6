//! The front: the few lines of the direct code that take most tokens.
//!
//! A Rust `yylex` is too large to be inlined at more than one call, and the call itself then costs as
//! much as a short token. So the front is copied to each call, with the actions of its tokens, and
//! the rest stays a function. That scans afresh any token that the front leaves.

use super::edge::StepId;
use super::rule::RulePlan;
use super::runs::{ByteTest, Registry, RunId};
use super::step::{ShortTokens, Step, Stop};
use super::words::{Meaning, Words};
use crate::ByteSet;
use crate::rules::RuleId;

/// The compiler makes their table anew for each copy, which takes 70 ms for 500. To keep it in a
/// function would cost a tenth of the speed where `yylex` has one call.
const MOST_CONSTANTS: usize = 256;

/// It passes the entry's gap, and then takes one token whose rule is [brief](RulePlan::brief).
#[derive(Debug)]
pub struct Front {
    /// That of the initial condition, within a line. The front takes no token at another.
    pub entry: StepId,
    /// The token that the entry tests for first.
    pub likeliest: Option<Likeliest>,
    /// The entry's, less those that are not brief.
    pub short_tokens: Option<ShortTokens>,
}

/// A token of one byte and a run: mostly a name, or else a string.
#[derive(Debug)]
pub struct Likeliest {
    /// Its first byte.
    pub first: ByteTest,
    /// The bytes after that.
    pub run: RunId,
    /// What must follow them.
    pub ending: Ending,
    /// Its rule, unless a lookup gives another.
    pub rule: RuleId,
}

/// How the likeliest token ends.
#[derive(Clone, Copy, Debug)]
pub enum Ending {
    /// With the run, at the end of the input or before a byte that fails `goes_on`.
    Open {
        /// The bytes that could make it longer, if there are any.
        goes_on: Option<ByteTest>,
        /// Which of [`Direct::words`](super::Direct::words) has its meaning. That may be no brief rule.
        table: Option<usize>,
    },
    /// With this byte.
    Closed(u8),
}

pub(super) struct Finder<'a> {
    pub steps: &'a [Step],
    pub words: &'a [Words],
    pub rules: &'a [RulePlan],
}

impl Finder<'_> {
    pub fn front(&self, entry: StepId, registry: &mut Registry) -> Option<Front> {
        let step = &self.steps[entry.index()];
        let constants = self.rules.iter().filter(|rule| rule.constant).count();
        if step.sieve.is_some() || constants > MOST_CONSTANTS {
            return None;
        }
        let likeliest = step.first.and_then(|(first, to)| self.likeliest(first, to, registry));
        let short_tokens = step.short_tokens.as_ref().and_then(|all| self.short_tokens(all));
        // To leave the likeliest token would cost 6% where `yylex` has one call, and so is inlined whole.
        let is_useful = likeliest.is_some() || step.first.is_none() && short_tokens.is_some();
        is_useful.then_some(Front { entry, likeliest, short_tokens })
    }

    fn takes(&self, rule: RuleId) -> bool {
        self.rules[rule.index()].brief && self.rules[rule.index()].is_whole()
    }

    fn likeliest(&self, first: ByteTest, to: StepId, registry: &mut Registry) -> Option<Likeliest> {
        let mut step = &self.steps[to.index()];
        if let Stop::Resume(twin) = step.stop {
            step = &self.steps[twin.index()];
        }
        let run = step.run.filter(|_| !step.waits_for_end)?;
        let table = step.lookup.as_ref().map(|lookup| lookup.table);
        let (rule, closer) = match step.stop {
            Stop::Match(rule) => (rule, None),
            Stop::Word => (self.brief_host(&self.words[table?])?, None),
            _ => self.closer(step).map(|(rule, byte)| (rule, Some(byte)))?,
        };
        self.takes(rule).then(|| {
            let open =
                || Ending::Open { goes_on: goes_on(step).map(|set| registry.test(set)), table };
            Likeliest { first, run, ending: closer.map_or_else(open, Ending::Closed), rule }
        })
    }

    /// A word that the front leaves is scanned twice, so it must take most.
    fn brief_host(&self, words: &Words) -> Option<RuleId> {
        let listed = words.meanings().filter(|&meaning| meaning != words.otherwise());
        let (taken, left): (Vec<_>, Vec<_>) =
            listed.partition(|&meaning| matches!(meaning, Meaning::Rule(rule) if self.takes(rule)));
        words.host.filter(|_| taken.len() >= left.len())
    }

    /// A byte after which the token cannot grow.
    fn closer(&self, step: &Step) -> Option<(RuleId, u8)> {
        step.edges.iter().filter(|edge| edge.bytes.len() == 1).find_map(|edge| {
            match self.steps[edge.target.index()] {
                Step { is_final: true, stop: Stop::Match(rule), run: None, .. } => {
                    Some((rule, edge.bytes.iter().next()?))
                }
                _ => None,
            }
        })
    }

    fn short_tokens(&self, all: &ShortTokens) -> Option<ShortTokens> {
        let mut brief = all.clone();
        for (rule, longer) in brief.rules.iter_mut().zip(brief.longer.iter_mut()) {
            if rule.take_if(|rule| !self.takes(*rule)).is_some() {
                *longer = 1;
            }
        }
        brief.is_worth_a_table().then_some(brief)
    }
}

fn goes_on(step: &Step) -> Option<ByteSet> {
    let wide = if step.wide_edges.is_empty() { ByteSet::default() } else { ByteSet::HIGH };
    let all = step.edges.iter().fold(wide, |all, edge| all.union(edge.bytes));
    (!all.is_empty()).then_some(all)
}
