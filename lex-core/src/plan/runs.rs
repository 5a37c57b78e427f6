//! How to test bytes: one at a time, and sixteen at a time over a state's loop.

use crate::ByteSet;
use crate::id::id;

id! {
    /// One of a plan's [`Run`]s.
    RunId
}

/// With more tests than this, a vector is no faster than a table on ordinary runs.
const MOST_LANE_TESTS: usize = 5;

/// Loops over fewer bytes than this, such as digits, are mostly too short for a vector to pay.
const FEWEST_VECTOR_BYTES: usize = 24;

/// Of ASCII's 32 punctuation marks.
const NEARLY_ALL_MARKS: usize = 24;

/// A test of one byte: `bit_tables[table][byte] & mask != 0`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ByteTest {
    /// Which table.
    pub table: usize,
    /// Which bit.
    pub mask: u8,
}

/// A test of each byte of a vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LaneTest {
    /// It is this byte.
    Is(u8),
    /// It is in this range, ends included.
    Within(u8, u8),
    /// With bit 0x20 set, it is in this range.
    FoldedWithin(u8, u8),
}

/// How to find the end of a run in a vector.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Vector {
    /// It ends at the first byte that passes none of the tests.
    While(Vec<LaneTest>),
    /// It ends at the first byte that passes one.
    Until(Vec<LaneTest>),
    /// It ends at the first byte that passes one of the first tests and whose successor passes one
    /// of the second, as at `*/`.
    UntilPair(Vec<LaneTest>, Vec<LaneTest>),
    /// As `While` with the `members`, but it also passes a separator whose successor is a head, as in `a.b.c`.
    #[expect(missing_docs, reason = "the variant's description covers them")]
    WhileCompound { members: Vec<LaneTest>, separators: Vec<LaneTest>, heads: Vec<LaneTest> },
}

/// A loop that takes every byte of a set.
///
/// The vector is tried while enough input remains, and `member` finishes the job.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    /// The bytes that it takes.
    pub set: ByteSet,
    /// The test for them.
    pub member: ByteTest,
    /// The faster way, if it pays.
    pub vector: Option<Vector>,
    /// It is mostly empty, so `member` is tried once before the vector.
    pub peeks: bool,
}

/// A name of several parts. Each but the first follows one of the `separators`, and starts with one of the `heads`.
#[derive(Clone, Copy)]
pub(super) struct Compound {
    pub separators: ByteSet,
    pub heads: ByteSet,
}

/// The distinct byte tests and runs of a plan.
#[derive(Default)]
pub(super) struct Registry {
    sets: Vec<ByteSet>,
    pub runs: Vec<Run>,
}

impl Registry {
    pub fn test(&mut self, set: ByteSet) -> ByteTest {
        let index = intern(&mut self.sets, set);
        ByteTest { table: index / 8, mask: 1 << (index % 8) }
    }

    /// A run inside a token. Blanks come alone, or as indentation.
    pub fn run(&mut self, set: ByteSet) -> RunId {
        let is_small = set.len() < FEWEST_VECTOR_BYTES;
        let vector = vector(set).filter(|_| !is_small || set.contains(b' '));
        let (peeks, member) = (is_small && vector.is_some(), self.test(set));
        RunId::new(intern(&mut self.runs, Run { set, member, vector, peeks }))
    }

    /// A run between tokens, where even a few blanks make long runs of indentation. But one that
    /// takes all that lies between words is mostly two or three bytes, too few for a vector to pay.
    pub fn gap(&mut self, set: ByteSet) -> RunId {
        let parts_words = set.iter().filter(u8::is_ascii_punctuation).count() >= NEARLY_ALL_MARKS
            && !set.iter().any(|byte| byte.is_ascii_alphabetic());
        self.add(set, vector(set).filter(|_| !parts_words))
    }

    /// A run that also takes a byte outside `set`, unless one of `enders` follows it.
    pub fn run_to_pair(&mut self, set: ByteSet, enders: ByteSet) -> RunId {
        let (first, second) = (lane_tests(set.complement()), lane_tests(enders));
        if first.len() + second.len() > MOST_LANE_TESTS {
            return self.run(set);
        }
        self.add(set, Some(Vector::UntilPair(first, second)))
    }

    /// A run over all the parts of a name. One vector for each part would wait for the one before.
    pub fn run_compound(&mut self, set: ByteSet, compound: Compound) -> RunId {
        let (separators, heads) = (lane_tests(compound.separators), lane_tests(compound.heads));
        let is_cheap = separators.len() + heads.len() <= MOST_LANE_TESTS;
        match vector(set).filter(|_| is_cheap && set.len() >= FEWEST_VECTOR_BYTES) {
            Some(Vector::While(members)) => {
                self.add(set, Some(Vector::WhileCompound { members, separators, heads }))
            }
            _ => self.run(set),
        }
    }

    pub fn bit_tables(&self) -> Vec<[u8; 256]> {
        let bits = |sets: &[ByteSet], byte: usize| {
            sets.iter()
                .enumerate()
                .map(|(bit, set)| u8::from(set.contains(byte as u8)) << bit)
                .sum()
        };
        self.sets.chunks(8).map(|sets| std::array::from_fn(|byte| bits(sets, byte))).collect()
    }

    fn add(&mut self, set: ByteSet, vector: Option<Vector>) -> RunId {
        let member = self.test(set);
        RunId::new(intern(&mut self.runs, Run { set, member, vector, peeks: false }))
    }
}

pub(super) fn intern<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|known| *known == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

fn vector(set: ByteSet) -> Option<Vector> {
    let (members, others) = (lane_tests(set), lane_tests(set.complement()));
    match members.len().min(others.len()) {
        0 => None,
        fewest if fewest > MOST_LANE_TESTS => None,
        fewest if fewest == others.len() => Some(Vector::Until(others)),
        _ => Some(Vector::While(members)),
    }
}

fn lane_tests(set: ByteSet) -> Vec<LaneTest> {
    let plain = |set: ByteSet| {
        let test = |range: std::ops::RangeInclusive<u8>| match range.into_inner() {
            (low, high) if low == high => LaneTest::Is(low),
            (low, high) => LaneTest::Within(low, high),
        };
        set.ranges().into_iter().map(test).collect::<Vec<_>>()
    };
    let paired: ByteSet =
        (b'a'..=b'z').filter(|&small| set.contains(small) && set.contains(small ^ 0x20)).collect();
    let rest = set.minus(paired.iter().flat_map(|small| [small, small ^ 0x20]).collect());
    let folded = paired
        .ranges()
        .into_iter()
        .map(|range| LaneTest::FoldedWithin(*range.start(), *range.end()));
    std::cmp::min_by_key(plain(set), folded.chain(plain(rest)).collect(), Vec::len)
}
