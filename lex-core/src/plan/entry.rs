//! The first byte of a token, where most of a scanner's unpredictable branches are.
//!
//! Designs with fewer branches cost more than they save. Passing blanks with none is 15% slower on C
//! and SQL. Running four stretches at once and queueing their tokens is 40 to 55% slower. Finding
//! starts in masks of 64 bytes is no faster on C, and on JSON halves the speed.

use super::edge::{Edge, StepId};
use super::outline::Outline;
use super::rule::{RulePlan, shape};
use super::runs::{Registry, intern};
use super::sieve::{Sieve, common_bytes};
use super::step::{Exit, ShortTokens, Step, Stop};
use crate::ByteSet;
use crate::rules::{RuleId, Shape, Spec};

/// As many as the letters: an edge this wide starts words.
pub(super) const WIDE_EDGE: usize = 26;

/// The kind of token that the direct engine passes over, without running an action.
///
/// Where hooks see every token, as `YY_USER_ACTION` does, nothing is passed over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    /// Those with an empty action.
    Skipped,
    /// Those that are only echoed. They are written in one piece, before the next action.
    Echoed,
}

impl Passing {
    /// A scanner that returns tokens skips more than it echoes, and a filter the reverse.
    pub(super) fn choose(spec: &Spec, outlines: &[Outline], initial: StepId) -> Passing {
        let has = |shape| spec.actions.iter().any(|action| action.shape == shape);
        let is_echo = |rule| shape(spec, rule) == Shape::Echo;
        let edges = outlines[initial.index()].edges.iter();
        let echoed: usize = edges
            .filter(|edge| outlines[edge.target.index()].winner.is_some_and(is_echo))
            .map(|edge| edge.bytes.intersection(common_bytes()).len())
            .sum();
        let is_filter = echoed * 2 > common_bytes().len()
            || !spec.mentions("return")
            || !has(Shape::Empty) && has(Shape::Echo);
        let echoes = has(Shape::Echo) || is_echo(spec.default_rule());
        if is_filter && echoes && !spec.survey.redefines_echo {
            Passing::Echoed
        } else {
            Passing::Skipped
        }
    }

    pub(super) fn covers(self, spec: &Spec, rule: RuleId) -> bool {
        shape(spec, rule) == if self == Passing::Echoed { Shape::Echo } else { Shape::Empty }
    }
}

/// The bytes that can make a short token longer, among those of its kind.
enum Group {
    None,
    Punctuation(usize),
    /// They often follow punctuation.
    Run(usize),
}

pub(super) struct Tuner<'a> {
    pub has_front: bool,
    pub outlines: &'a [Outline],
    pub exits: &'a [Exit],
    pub rules: &'a [RulePlan],
    pub entries: &'a [StepId],
    pub newline: u8,
    pub input_is_utf8: bool,
    /// The spec's `YY_INPUT` may give a byte a call. A table then spares a jump for each.
    pub has_own_input: bool,
}

impl Tuner<'_> {
    /// The edges stay complete, so that a back end can leave the gap out when hooks forbid it.
    pub fn tune(&self, id: StepId, step: &mut Step, registry: &mut Registry) {
        step.stop = Stop::Never;
        let (passable, gap) = (self.passable(id), self.gap(id));
        let fleeting = self.start_passed(id, |_, _| true).intersection(passable).minus(gap);
        // A sieve stops two bytes before the end, which must not be inside a character.
        let sieved = if self.input_is_utf8 { gap.minus(ByteSet::HIGH) } else { gap };
        step.sieve = Sieve::new(self.outlines, id, sieved, fleeting).map(Box::new);
        step.gap = (!gap.is_empty() && step.sieve.is_none()).then(|| registry.gap(gap));
        let whole_gap = step.edges.iter().find(|edge| step.gap.is_some() && edge.bytes == gap);
        let target = whole_gap.map(|edge| &self.outlines[edge.target.index()]);
        // A gap stops before a character of several bytes, which a token may go on with.
        let is_whole_token =
            |target: &&Outline| target.stays == gap && target.wide_edges.is_empty();
        step.gap_rule = target.filter(is_whole_token).and_then(|target| target.winner);
        step.first = self.likeliest(id, gap).map(|edge| (registry.test(edge.bytes), edge.target));
        step.short_tokens = self.short_tokens(id);
    }

    /// The edge that starts words; with none, one that starts strings.
    fn likeliest(&self, id: StepId, gap: ByteSet) -> Option<Edge> {
        let stays = |step: StepId| self.outlines[step.index()].stays.len();
        let edges =
            self.outlines[id.index()].edges.iter().filter(|edge| !edge.bytes.is_subset(gap));
        let words =
            edges.clone().filter(|edge| edge.bytes.len() >= WIDE_EDGE && stays(edge.target) > 0);
        let opens_string = |edge: &&Edge| {
            self.outlines[edge.target.index()].edges.iter().any(|next| stays(next.target) >= 128)
        };
        let string = || edges.clone().find(opens_string);
        let small_letters = |edge: &Edge| edge.bytes.iter().filter(u8::is_ascii_lowercase).count();
        words.max_by_key(|edge| (small_letters(edge), edge.bytes.len())).or_else(string).copied()
    }

    /// The bytes whose passing leaves the scanner at this same entry.
    fn passable(&self, id: StepId) -> ByteSet {
        let anchored = || self.entries.chunks(2).filter(|pair| pair[0] != pair[1]);
        if anchored().any(|pair| pair[1] == id) {
            ByteSet::default()
        } else if anchored().any(|pair| pair[0] == id) {
            ByteSet::ALL.minus([self.newline].into_iter().collect())
        } else {
            ByteSet::ALL
        }
    }

    /// The bytes that are by themselves a passed token, whose state passes `test`.
    fn start_passed(&self, id: StepId, test: impl Fn(StepId, &Outline) -> bool) -> ByteSet {
        let qualifies = |own: StepId| {
            let target = &self.outlines[own.index()];
            let exit = target.winner.map(|rule| self.exits[rule.index()]).unwrap_or_default();
            exit.passed && !target.is_word() && !target.waits_for_end && test(own, target)
        };
        let edges = self.outlines[id.index()].edges.iter();
        edges
            .filter(|edge| qualifies(edge.target))
            .fold(ByteSet::default(), |all, edge| all.union(edge.bytes))
    }

    /// The bytes of which any run is nothing but passed tokens: each starts one, and each such
    /// token can only go on with more of them.
    fn gap(&self, id: StepId) -> ByteSet {
        let mut gap = self.passable(id);
        loop {
            let starts = self.start_passed(id, |own, target| {
                target.edges.is_empty()
                    && target.stays.is_subset(gap)
                    && self.restarts_wide(id, own)
            });
            if gap.is_subset(starts) {
                return gap;
            }
            gap = gap.intersection(starts);
        }
    }

    /// Whether each character of several bytes that goes on with a token in the state `own` would
    /// also start one there, as U+00A0 does in a class of blanks. Such a token can be cut before it.
    fn restarts_wide(&self, entry: StepId, own: StepId) -> bool {
        let Outline { wide_edges, .. } = &self.outlines[entry.index()];
        let is_passable = ByteSet::ALL == self.passable(entry);
        self.outlines[own.index()].wide_edges.iter().all(|edge| {
            let starts = |class| {
                wide_edges.iter().any(|first| first.target == own && first.classes.contains(class))
            };
            is_passable && edge.target == own && edge.classes.iter().all(starts)
        })
    }

    fn short_tokens(&self, id: StepId) -> Option<ShortTokens> {
        /// A byte with more continuations than this is seldom a token by itself.
        const MOST_CONTINUATIONS: usize = 16;
        let mut table = ShortTokens {
            rules: Box::new([None; 256]),
            longer: Box::new([1; 256]),
            extends: Box::new([1; 256]),
        };
        /// So many groups of the seven can be those of a run, such as blanks. They share no bit.
        const MOST_RUNS: usize = 3;
        let (mut punctuation, mut runs, mut tokens) = (Vec::new(), Vec::new(), Vec::new());
        for edge in &self.outlines[id.index()].edges {
            let target = &self.outlines[edge.target.index()];
            let Some(rule) = target.winner else { continue };
            let (exit, continuations) = (self.exits[rule.index()], target.continues_on());
            let plain = !exit.passed
                && !target.is_word()
                && !target.waits_for_end
                && self.rules[rule.index()].is_whole();
            if !plain || continuations.minus(ByteSet::HIGH).len() > MOST_CONTINUATIONS {
                continue;
            }
            let is_run = !continuations.iter().all(|byte| byte.is_ascii_punctuation());
            let group = match () {
                _ if continuations.is_empty() => Group::None,
                _ if !is_run || !self.has_front && target.stays.is_empty() => {
                    Group::Punctuation(intern(&mut punctuation, continuations))
                }
                _ if self.has_front
                    && (runs.len() < MOST_RUNS || runs.contains(&continuations)) =>
                {
                    Group::Run(intern(&mut runs, continuations))
                }
                _ => continue,
            };
            tokens.push((edge.bytes, rule, continuations, group));
        }
        let is_empty = tokens.is_empty();
        for (bytes, rule, continuations, group) in tokens {
            // Groups that share a bit only send a few more tokens the long way.
            let bit = match group {
                Group::None => 0,
                Group::Punctuation(index) => 2 << (index % (7 - runs.len())),
                Group::Run(index) => 0x80 >> index,
            };
            continuations.iter().for_each(|byte| table.extends[usize::from(byte)] |= bit);
            for byte in bytes.iter().map(usize::from) {
                (table.rules[byte], table.longer[byte]) = (Some(rule), bit);
            }
        }
        (table.is_worth_a_table() || self.has_own_input || self.has_front && !is_empty)
            .then_some(table)
    }
}
