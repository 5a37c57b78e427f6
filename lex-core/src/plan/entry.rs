//! The first byte of a token, where most of a scanner's unpredictable branches are.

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

pub(super) struct Tuner<'a> {
    pub outlines: &'a [Outline],
    pub exits: &'a [Exit],
    pub rules: &'a [RulePlan],
    pub entries: &'a [StepId],
    pub newline: u8,
    pub input_is_utf8: bool,
}

impl Tuner<'_> {
    /// The edges stay complete, so that a back end can leave the gap out when hooks forbid it.
    pub fn tune(&self, id: StepId, step: &mut Step, registry: &mut Registry) {
        step.stop = Stop::Never;
        let (passable, gap) = (self.passable(id), self.gap(id));
        let fleeting = self.start_passed(id, |_| true).intersection(passable).minus(gap);
        // A sieve stops two bytes before the end, which must not be inside a character.
        let sieved = if self.input_is_utf8 { gap.minus(ByteSet::HIGH) } else { gap };
        step.sieve = Sieve::new(self.outlines, id, sieved, fleeting).map(Box::new);
        step.gap = (!gap.is_empty() && step.sieve.is_none()).then(|| registry.gap(gap));
        let whole_gap = step.edges.iter().find(|edge| step.gap.is_some() && edge.bytes == gap);
        let target = whole_gap.map(|edge| &self.outlines[edge.target.index()]);
        step.gap_rule =
            target.filter(|target| target.stays == gap).and_then(|target| target.winner);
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
        words.max_by_key(|edge| edge.bytes.len()).or_else(string).copied()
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
    fn start_passed(&self, id: StepId, test: impl Fn(&Outline) -> bool) -> ByteSet {
        let qualifies = |target: &Outline| {
            let exit = target.winner.map(|rule| self.exits[rule.index()]).unwrap_or_default();
            exit.passed && !target.is_word() && !target.waits_for_end && test(target)
        };
        let edges = self.outlines[id.index()].edges.iter();
        edges
            .filter(|edge| qualifies(&self.outlines[edge.target.index()]))
            .fold(ByteSet::default(), |all, edge| all.union(edge.bytes))
    }

    /// The bytes of which any run is nothing but passed tokens: each starts one, and each such
    /// token can only go on with more of them.
    fn gap(&self, id: StepId) -> ByteSet {
        let mut gap = self.passable(id);
        loop {
            let starts = self.start_passed(id, |target| {
                target.continues_on() == target.stays && target.stays.is_subset(gap)
            });
            if gap.is_subset(starts) {
                return gap;
            }
            gap = gap.intersection(starts);
        }
    }

    fn short_tokens(&self, id: StepId) -> Option<ShortTokens> {
        /// A byte with more continuations than this is seldom a token by itself.
        const MOST_CONTINUATIONS: usize = 16;
        let mut table = ShortTokens {
            rules: Box::new([None; 256]),
            longer: Box::new([1; 256]),
            extends: Box::new([1; 256]),
        };
        let mut groups = Vec::new();
        for edge in &self.outlines[id.index()].edges {
            let target = &self.outlines[edge.target.index()];
            let Some(rule) = target.winner else { continue };
            let (exit, continuations) = (self.exits[rule.index()], target.continues_on());
            let plain = !exit.passed
                && !target.is_word()
                && !target.waits_for_end
                && self.rules[rule.index()].is_whole();
            if !plain || !target.stays.is_empty() || continuations.len() > MOST_CONTINUATIONS {
                continue;
            }
            // Groups that share a bit only send a few more tokens the long way.
            let group = if continuations.is_empty() {
                0
            } else {
                2 << (intern(&mut groups, continuations) % 7)
            };
            continuations.iter().for_each(|byte| table.extends[usize::from(byte)] |= group);
            for byte in edge.bytes.iter().map(usize::from) {
                (table.rules[byte], table.longer[byte]) = (Some(rule), group);
            }
        }
        table.is_worth_a_table().then_some(table)
    }
}
