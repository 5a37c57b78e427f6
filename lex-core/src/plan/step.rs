//! What the direct code does in one state.

use super::edge::{Edge, StepId, WideEdge};
use super::runs::{ByteTest, RunId};
use super::sieve::Sieve;
use crate::rules::RuleId;
use std::collections::BTreeSet;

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
    /// The table in which to look up the token so far.
    pub lookup: Option<Lookup>,
    /// The rule to remember, with the place, in case a longer match fails. After a lookup, the rule
    /// that it gave takes the place of this one.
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
    /// The state from which the tables go on, with the mark, if an edge leaves the code. With 0
    /// they scan the token afresh.
    pub state: u32,
}

impl Step {
    pub(super) const EMPTY: Step = Step {
        gap: None,
        gap_rule: None,
        sieve: None,
        run: None,
        lookup: None,
        state: 0,
        mark: None,
        first: None,
        short_tokens: None,
        edges: Vec::new(),
        wide_edges: Vec::new(),
        stop: Stop::Never,
        is_final: true,
        waits_for_end: false,
    };

    /// The steps that can come next in a token.
    pub fn successors(&self) -> impl Iterator<Item = StepId> {
        let twin = if let Stop::Resume(twin) = self.stop { Some(twin) } else { None };
        let onward = self.lookup.iter().flat_map(|lookup| &lookup.onward).map(|&(_, step)| step);
        let narrow = self.edges.iter().map(|edge| edge.target);
        narrow.chain(self.wide_edges.iter().map(|edge| edge.target)).chain(twin).chain(onward)
    }

    pub(super) fn resuming(rule: RuleId, twin: StepId) -> Step {
        Step { mark: Some(rule), stop: Stop::Resume(twin), ..Step::EMPTY }
    }
}

/// What a step does with the word that its run has taken.
///
/// With a rule, the step goes on. With one of the `onward` states, that state's step does. With any
/// other, the tables go on from it. An unknown word is scanned afresh.
#[derive(Clone, Debug)]
pub struct Lookup {
    /// Which of [`Direct::words`](super::Direct::words).
    pub table: usize,
    /// The states that have code, by their numbers in the tables.
    pub onward: Vec<(u32, StepId)>,
}

/// How a token ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// It ends here.
    Match(RuleId),
    /// It ends here, with the rule that the lookup gave. Only the fallback's can be passed over.
    Word,
    /// It ended at the last mark.
    BackUp,
    /// It goes on as this step does, which has the same transitions. So the state after an opening
    /// quote, which differs only in that `.` matches there, shares the string's loop.
    Resume(StepId),
    /// The step has no code, and stands for the tables.
    Tables,
    /// It cannot: an entry has an edge for everything.
    Never,
}

/// What follows a match, after the rule's [`Split`](super::Split).
#[derive(Clone, Copy, Debug, Default)]
pub struct Exit {
    /// The token is passed over and the next one scanned.
    pub passed: bool,
}

/// Tokens of one byte, such as punctuation, named by a table in place of a jump for each.
///
/// The token is the byte `b` alone if `longer[b] & extends[next byte]` is 0. The bytes that start
/// no such token have bit 0 in `longer`, which every byte has in `extends`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ShortTokens {
    /// The rule for each byte.
    pub rules: Box<[Option<RuleId>; 256]>,
    /// For each first byte, the group of bytes that could make the token longer.
    pub longer: Box<[u8; 256]>,
    /// For each second byte, the groups that it is in.
    pub extends: Box<[u8; 256]>,
}

impl ShortTokens {
    /// With fewer than three rules, plain comparisons do as well.
    pub(super) fn is_worth_a_table(&self) -> bool {
        self.rules.iter().flatten().collect::<BTreeSet<_>>().len() >= 3
    }
}
