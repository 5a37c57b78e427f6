//! The states in which the table loop takes sixteen bytes at once.

use super::chains::{Chains, Link};
use super::runs::intern;
use super::sieve::common_bytes;
use super::symbols::Symbols;
use crate::ByteSet;
use crate::automaton::{Dfa, StateId};
use std::cmp::Reverse;

/// Enough for a name, or for a string less three bytes.
const RANGES: usize = 4;
/// So that a byte can number them.
const MOST_LOOPS: usize = 255;

/// The loops of an automaton, for a run that is the same code for all.
///
/// A run may take fewer bytes than its state stays on, since the tables go on where it stops.
#[derive(Debug)]
pub struct Loops {
    /// For each state, its place in `ranges` counted from 1, or 0.
    pub of_state: Vec<u32>,
    /// The bytes that each run takes.
    pub ranges: Vec<LaneRanges>,
    /// The states whose run moves them on, and does not stay.
    pub chains: Option<Chains>,
}

/// As many as one run tests.
pub type LaneRanges = [LaneRange; RANGES];

/// The bytes that, with `lift` added and read as signed, are above `floor` read as signed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the type's description covers them")]
pub struct LaneRange {
    pub lift: u8,
    pub floor: u8,
}

impl Loops {
    /// `None` if no state loops.
    pub(super) fn new(dfa: &Dfa, symbols: &Symbols) -> Option<Loops> {
        let (mut of_state, mut ranges) = (vec![0], Vec::new());
        let staying: Vec<_> =
            (0..dfa.state_count()).map(|index| stays(dfa, symbols, StateId::new(index))).collect();
        let chains = Chains::new(dfa, symbols, |state| !staying[state.index()].is_empty());
        for state in dfa.states() {
            let is_in_chain = chains.as_ref().is_some_and(|chains| chains.room[state.index()] > 0);
            let link = is_in_chain.then(|| Link::of(dfa, symbols, state)).flatten();
            let own = lane_ranges(link.map_or(staying[state.index()], |link| link.bytes));
            let own = own.filter(|own| ranges.len() < MOST_LOOPS || ranges.contains(own));
            of_state.push(own.map_or(0, |own| intern(&mut ranges, own) as u32 + 1));
        }
        (!ranges.is_empty()).then_some(Loops { of_state, ranges, chains })
    }
}

fn stays(dfa: &Dfa, symbols: &Symbols, state: StateId) -> ByteSet {
    let classes = symbols.classes().filter(|&class| dfa.step(state, class) == state);
    classes.fold(ByteSet::default(), |all, class| all.union(symbols.bytes(class)))
}

/// The ranges of `set` that text is likeliest to use.
pub(super) fn lane_ranges(set: ByteSet) -> Option<LaneRanges> {
    // No range may have all 256 bytes, and none misses NUL.
    let set = set.minus(ByteSet::from_iter([0]));
    if set.is_empty() {
        return None;
    }
    let weight = |byte: u8| match byte {
        _ if common_bytes().contains(byte) => 40,
        b'_' | b'\t' | b'\n' => 20,
        b'!'..=b'~' => 4,
        _ => 0,
    };
    let mut ranges = set.ranges();
    ranges.sort_by_key(|range| Reverse(range.clone().map(weight).sum::<usize>()));
    Some(std::array::from_fn(|index| {
        let (low, high) = ranges[index % ranges.len()].clone().into_inner();
        LaneRange { lift: 127u8.wrapping_sub(high), floor: 126u8.wrapping_sub(high - low) }
    }))
}
