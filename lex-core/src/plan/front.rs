//! The front: a few lines of code that take every token of a simple shape, in any start condition.
//!
//! A call of the direct code costs Rust as much as a short token does. So the front is copied to
//! each call of `yylex`. Its size does not depend on the spec, since a table says what each first
//! byte opens. The direct code scans afresh any token that the front leaves, but for the run of the
//! likeliest.
//!
//! As a function it would gain 5%, where the copy gains 25%. With no likeliest token it would gain
//! half as much. Finding the next token before this one is returned costs 15 to 20% on short texts.

use super::edge::StepId;
use super::loops::{LaneRanges, lane_ranges};
use super::rule::RulePlan;
use super::runs::{ByteTest, Registry, RunId, intern};
use super::step::{Exit, ShortTokens, Step, Stop};
use super::words::Words;
use crate::ByteSet;
use crate::rules::RuleId;
use std::collections::BTreeMap;

/// These bound the size of the tables. Later conditions leave all their tokens.
const MOST_STARTS: usize = 32;
const MOST_RUN_TOKENS: usize = 64;
const MOST_PAIRS: usize = 32;

/// It passes a gap, and then takes one token.
#[derive(Debug, Default)]
pub struct Front {
    /// For each of [`Direct::entries`](super::Direct::entries), which of the `starts` it has.
    pub start_of: Vec<usize>,
    /// The distinct ones.
    pub starts: Vec<Start>,
    /// The run over the first entry's gap that has one. Any other gap is left to the direct code.
    pub gap: Option<RunId>,
    /// The one token that has code of its own.
    pub likeliest: Option<Likeliest>,
    /// The other tokens of one byte and a run.
    pub run_tokens: Vec<RunToken>,
    /// The tokens of two bytes.
    pub pairs: Vec<Pairs>,
}

/// For some first byte, the token that each second byte ends, if it cannot grow. All those bytes
/// are ASCII, and all the rules' numbers fit in 16 bits.
pub type Pairs = BTreeMap<u8, RuleId>;

/// How a token starts, in some conditions.
#[derive(Debug, PartialEq)]
pub struct Start {
    /// What each first byte opens. But for the gap and the likeliest token, a short token comes first.
    pub openings: Box<[Opening; 256]>,
    /// The entry's, which the direct code then does without.
    pub short_tokens: Option<ShortTokens>,
}

/// See [`Start::openings`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opening {
    /// A token that is left to the direct code.
    Other,
    /// Text that is passed over.
    Gap,
    /// The [`Likeliest`].
    Likeliest,
    /// One of [`Front::run_tokens`].
    RunToken(usize),
    /// One of [`Front::pairs`].
    Pairs(usize),
}

/// A token of one byte and a run: mostly a name, or else a string.
#[derive(Debug)]
pub struct Likeliest {
    /// The bytes after the first.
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
        /// Which of [`Direct::words`](super::Direct::words) has its meaning. That may be no rule.
        table: Option<usize>,
    },
    /// With this byte.
    Closed(u8),
}

/// A token of one byte and a run, as data: blanks, a number, a string, a comment to the line's end.
#[derive(Debug, PartialEq)]
pub struct RunToken {
    /// With any other second byte, the token is left.
    pub second: ByteSet,
    /// The bytes of the run.
    pub stays: ByteSet,
    /// Most of them, for a vector.
    pub ranges: LaneRanges,
    /// Before any other byte after the run, the token is left.
    pub enders: ByteSet,
    /// The ender is part of the token.
    pub is_closed: bool,
    /// Its rule.
    pub rule: RuleId,
}

pub(super) struct Finder<'a> {
    pub steps: &'a [Step],
    pub words: &'a [Words],
    pub rules: &'a [RulePlan],
    pub exits: &'a [Exit],
    pub registry: &'a mut Registry,
}

impl<'a> Finder<'a> {
    /// `None` if it would take no token.
    pub fn front(&mut self, entries: &[StepId]) -> Option<Front> {
        let steps = self.steps;
        let firsts = entries.iter().filter_map(|entry| Some(steps[entry.index()].first?.1));
        let likeliest = firsts.into_iter().find_map(|to| Some((to, self.likeliest(to)?)));
        let gap = entries.iter().find_map(|entry| steps[entry.index()].gap);
        let (to_likeliest, likeliest) = likeliest.unzip();
        let mut front = Front { gap, likeliest, ..Front::default() };
        let mut known = BTreeMap::new();
        for &entry in entries {
            let index = *known.entry(entry).or_insert_with(|| {
                let entry = if front.starts.len() < MOST_STARTS {
                    &steps[entry.index()]
                } else {
                    &Step::EMPTY
                };
                let start = self.start(entry, to_likeliest, &mut front);
                intern(&mut front.starts, start)
            });
            front.start_of.push(index);
        }
        let has_short = front.starts.iter().any(|start| start.short_tokens.is_some());
        (front.likeliest.is_some() || has_short || !front.run_tokens.is_empty()).then_some(front)
    }

    fn start(&self, entry: &Step, to_likeliest: Option<StepId>, front: &mut Front) -> Start {
        let mut openings = Box::new([Opening::Other; 256]);
        let mut open = |bytes: ByteSet, opening| {
            bytes.iter().for_each(|byte| openings[usize::from(byte)] = opening)
        };
        for edge in &entry.edges {
            let is_likeliest = Some(edge.target) == to_likeliest;
            open(
                edge.bytes,
                if is_likeliest { Opening::Likeliest } else { self.opening(edge.target, front) },
            );
        }
        let gap = entry.gap.map(|gap| self.registry.runs[gap.index()].set);
        open(
            gap.unwrap_or_default(),
            if entry.gap == front.gap { Opening::Gap } else { Opening::Other },
        );
        Start { openings, short_tokens: entry.short_tokens.clone() }
    }

    /// That of the bytes which lead to the step `to`.
    fn opening(&self, to: StepId, Front { run_tokens, pairs, .. }: &mut Front) -> Opening {
        if let Some(token) = self.run_token(to).filter(|_| run_tokens.len() < MOST_RUN_TOKENS) {
            return Opening::RunToken(intern(run_tokens, token));
        }
        let own = Some(self.pairs(to)).filter(|own| !own.is_empty() && pairs.len() < MOST_PAIRS);
        own.map_or(Opening::Other, |own| Opening::Pairs(intern(pairs, own)))
    }

    fn pairs(&self, to: StepId) -> Pairs {
        let step = &self.steps[self.resumed(to).index()];
        let is_plain = step.run.is_none() && step.lookup.is_none();
        let fits = |rule: RuleId| is_plain && self.takes(rule) && rule.number() <= u16::MAX.into();
        let closers = self.closers(step).filter(|&(rule, _)| fits(rule));
        closers
            .flat_map(|(rule, bytes)| {
                (0..0x80).filter(move |&byte| bytes.contains(byte)).map(move |byte| (byte, rule))
            })
            .collect()
    }

    fn takes(&self, rule: RuleId) -> bool {
        self.rules[rule.index()].is_whole() && !self.exits[rule.index()].passed
    }

    /// Under `long-errors` that rule matches a string until it is closed.
    fn is_default(&self, rule: RuleId) -> bool {
        rule.index() == self.rules.len() - 1
    }

    /// The step that does the work of this one.
    fn resumed(&self, id: StepId) -> StepId {
        if let Stop::Resume(twin) = self.steps[id.index()].stop { twin } else { id }
    }

    fn likeliest(&mut self, to: StepId) -> Option<Likeliest> {
        let step = &self.steps[self.resumed(to).index()];
        let run = step.run.filter(|_| !step.waits_for_end)?;
        let table = step.lookup.as_ref().map(|lookup| lookup.table);
        let (rule, closer) = match step.stop {
            Stop::Match(rule) if !self.is_default(rule) => (rule, None),
            Stop::Word => (self.words[table?].fallback?, None),
            _ => self.closer(step).map(|(rule, bytes)| (rule, bytes.iter().next()))?,
        };
        self.takes(rule).then(|| {
            let goes_on = Some(goes_on(step)).filter(|bytes| !bytes.is_empty());
            let open =
                || Ending::Open { goes_on: goes_on.map(|set| self.registry.test(set)), table };
            Likeliest { run, ending: closer.map_or_else(open, Ending::Closed), rule }
        })
    }

    /// That of the tokens which go on from the step `to` into one loop.
    fn run_token(&self, to: StepId) -> Option<RunToken> {
        let own = self.resumed(to);
        if self.steps[own.index()].run.is_some() {
            let token = self.token_of_loop(own)?;
            return Some(RunToken { second: token.stays.union(token.enders), ..token });
        }
        let mut entering = BTreeMap::<StepId, ByteSet>::new();
        for edge in &self.steps[own.index()].edges {
            let bytes = entering.entry(self.resumed(edge.target)).or_default();
            *bytes = bytes.union(edge.bytes);
        }
        let run_tokens = entering.into_iter().filter_map(|(id, bytes)| {
            let run_token = self.token_of_loop(id)?;
            Some(RunToken { second: bytes.intersection(run_token.stays), ..run_token })
        });
        run_tokens
            .filter(|run_token| !run_token.second.is_empty())
            .max_by_key(|run_token| run_token.second.len())
    }

    fn token_of_loop(&self, id: StepId) -> Option<RunToken> {
        let step = &self.steps[id.index()];
        let run = step.run.filter(|_| !step.waits_for_end && step.lookup.is_none())?;
        let stays = self.registry.runs[run.index()].set;
        let open = match step.stop {
            Stop::Match(rule) if !self.is_default(rule) => {
                Some((rule, stays.union(goes_on(step)).complement(), false))
            }
            _ => None,
        };
        let closed = self.closer(step).map(|(rule, bytes)| (rule, bytes, true));
        // A run of most bytes is a string or a comment, and is seldom left open.
        let (rule, enders, is_closed) =
            if stays.len() >= 100 { closed.or(open) } else { open.or(closed) }?;
        let ranges = lane_ranges(stays).filter(|_| self.takes(rule))?;
        Some(RunToken { second: stays, stays, ranges, enders, is_closed, rule })
    }

    /// Bytes after which the token cannot grow.
    fn closers(&self, step: &Step) -> impl Iterator<Item = (RuleId, ByteSet)> {
        step.edges.iter().filter_map(|edge| match self.steps[edge.target.index()] {
            Step { is_final: true, stop: Stop::Match(rule), run: None, .. }
                if !self.is_default(rule) =>
            {
                Some((rule, edge.bytes))
            }
            _ => None,
        })
    }

    fn closer(&self, step: &Step) -> Option<(RuleId, ByteSet)> {
        self.closers(step).min_by_key(|&(rule, _)| rule)
    }
}

fn goes_on(step: &Step) -> ByteSet {
    let wide = if step.wide_edges.is_empty() { ByteSet::default() } else { ByteSet::HIGH };
    step.edges.iter().fold(wide, |all, edge| all.union(edge.bytes))
}
