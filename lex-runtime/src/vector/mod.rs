//! Runs of bytes, sixteen at a time where the machine allows it.
//!
//! Each function gives the index where a run ends. Its bytes have `mask` in `table`, which finishes
//! a run near the end of the text, and is the whole of the portable path. A last load that
//! overlaps bytes already seen would gain 7% on short texts, and lose 6% on files.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(lex_no_vectors)))]
#[path = "sse2.rs"]
mod machine;
#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(lex_no_vectors)
))]
#[path = "neon.rs"]
mod machine;
#[cfg(any(
    lex_no_vectors,
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    ))
))]
#[path = "portable.rs"]
mod machine;

use crate::seldom::rarely;
use core::ops::Range;
use machine::Block;
/// Passes over the places that `nibbles` rules out. It may stop early.
pub(crate) use machine::sift;

/// For each of three places, the groups of a byte's low four bits and of its high four.
pub type Nibbles = [[[u8; 16]; 2]; 3];

impl Block {
    /// The lanes that are in `low..=high` once bit 0x20 is set.
    #[inline(always)]
    pub fn folded_within(self, low: u8, high: u8) -> Block {
        self.or(Block::splat(0x20)).within(low, high)
    }
}

/// A run with no vector.
#[inline(always)]
pub fn run(text: &[u8], mut at: usize, table: &[u8; 256], mask: u8) -> usize {
    while at < text.len() && table[text[at] as usize] & mask != 0 {
        at += 1;
    }
    at
}

/// A run of the bytes that pass `test`.
#[inline(always)]
pub fn run_while(
    text: &[u8],
    at: usize,
    test: impl Fn(Block) -> Block,
    table: &[u8; 256],
    mask: u8,
) -> usize {
    search(text, at, |bytes: &[u8; 16]| test(Block::load(bytes)).first_failing(), table, mask)
}

/// A run of the bytes that fail `test`.
#[inline(always)]
pub fn run_until(
    text: &[u8],
    at: usize,
    test: impl Fn(Block) -> Block,
    table: &[u8; 256],
    mask: u8,
) -> usize {
    search(text, at, |bytes: &[u8; 16]| test(Block::load(bytes)).first_passing(), table, mask)
}

/// A run up to a byte that passes `first` and whose successor passes `second`.
#[inline(always)]
pub fn run_until_pair(
    text: &[u8],
    at: usize,
    first: impl Fn(Block) -> Block,
    second: impl Fn(Block) -> Block,
    table: &[u8; 256],
    mask: u8,
) -> usize {
    let stop = |bytes: &[u8; 17]| {
        let ([front @ .., _], [_, back @ ..]) = (bytes, bytes);
        first(Block::load(front)).and(second(Block::load(back))).first_passing()
    };
    search(text, at, stop, table, mask)
}

/// A run of the bytes that pass `member`, or that pass `separator` and whose successor passes `head`.
#[inline(always)]
pub fn run_while_compound(
    text: &[u8],
    at: usize,
    member: impl Fn(Block) -> Block,
    separator: impl Fn(Block) -> Block,
    head: impl Fn(Block) -> Block,
    table: &[u8; 256],
    mask: u8,
) -> usize {
    let stop = |bytes: &[u8; 17]| {
        let ([front @ .., _], [_, back @ ..]) = (bytes, bytes);
        let (front, back) = (Block::load(front), Block::load(back));
        member(front).or(separator(front).and(head(back))).first_failing()
    };
    search(text, at, stop, table, mask)
}

/// Four ranges of bytes, each as `lex_core::plan::LaneRange` with its two numbers in every lane.
#[repr(align(16))]
pub struct LaneRanges([[[u8; 16]; 2]; 4]);

impl LaneRanges {
    /// From each range's lift and floor.
    pub const fn new([a, b, c, d]: [[u8; 2]; 4]) -> LaneRanges {
        const fn spread([lift, floor]: [u8; 2]) -> [[u8; 16]; 2] {
            [[lift; 16], [floor; 16]]
        }
        LaneRanges([spread(a), spread(b), spread(c), spread(d)])
    }
}

/// A run of the bytes in `ranges`, as far as whole vectors reach. With no vectors, or no optimiser, it
/// is empty.
#[inline(always)]
pub(crate) fn run_in_ranges(
    text: &[u8],
    mut at: usize,
    LaneRanges([a, b, c, d]): &LaneRanges,
) -> usize {
    if !machine::IS_FAST || cfg!(all(lex_unoptimised, not(lex_all_vectors))) {
        return at;
    }
    while let Some(bytes) = window(text, at) {
        let block = Block::load(bytes);
        let has = |[lift, floor]: &[[u8; 16]; 2]| {
            block.lifted_above(Block::load(lift), Block::load(floor))
        };
        match has(a).or(has(b)).or(has(c).or(has(d))).first_failing() {
            Some(lane) => return at + lane,
            None => at += 16,
        }
    }
    at
}

/// The first of `stops` in `text[within]`, or else the end of that. The text after it is read only
/// as far as one vector reaches.
#[inline(always)]
pub(crate) fn find<const COUNT: usize>(
    text: &[u8],
    within: Range<usize>,
    stops: [u8; COUNT],
) -> usize {
    let Range { start: mut at, end } = within;
    while let (true, Some(bytes)) = (machine::IS_FAST, window(text, at)) {
        let block = Block::load(bytes);
        let found = stops[1..].iter().fold(block.is(stops[0]), |all, &stop| all.or(block.is(stop)));
        match found.first_passing() {
            Some(lane) => return end.min(at + lane),
            None if at + 16 >= end => return end,
            None => at += 16,
        }
    }
    at + text[at..end].iter().take_while(|byte| !stops.contains(byte)).count()
}

/// A bit for each of the 64 bytes at `at` that is a `newline`, and for each that is not ASCII.
#[inline(always)]
pub(crate) fn line_bits(text: &[u8], at: usize, newline: u8) -> Option<(u64, u64)> {
    let (true, Some(bytes)) = (machine::IS_FAST, window::<64>(text, at)) else { return None };
    let (mut newlines, mut wide, mut lane) = (0, 0, 0);
    while let Some(bytes) = window(bytes, lane) {
        let block = Block::load(bytes);
        newlines |= (block.is(newline).top_bits() as u64) << lane;
        wide |= (block.top_bits() as u64) << lane;
        lane += 16;
    }
    Some((newlines, wide))
}

/// The bytes at `at`, if there are enough.
#[inline(always)]
#[expect(unsafe_code, reason = "in a debug build the safe way is four calls")]
pub(crate) fn window<const LENGTH: usize>(text: &[u8], at: usize) -> Option<&[u8; LENGTH]> {
    if at <= usize::MAX - LENGTH && at + LENGTH <= text.len() {
        // SAFETY: the bytes are all in `text`.
        Some(unsafe { &*(text.as_ptr().add(at) as *const [u8; LENGTH]) })
    } else {
        None
    }
}

#[inline(always)]
fn search<const WINDOW: usize>(
    text: &[u8],
    mut at: usize,
    stop: impl Fn(&[u8; WINDOW]) -> Option<usize>,
    table: &[u8; 256],
    mask: u8,
) -> usize {
    // With no optimiser each vector instruction is a call, which only a long run pays for.
    #[cfg(all(lex_unoptimised, not(lex_all_vectors)))]
    if WINDOW == 16 {
        let end = if at + 16 < text.len() { at + 16 } else { text.len() };
        while at < end {
            if table[text[at] as usize] & mask == 0 {
                return at;
            }
            at += 1;
        }
    }
    while let (true, Some(bytes)) = (machine::IS_FAST, window(text, at)) {
        if let Some(lane) = stop(bytes) {
            return at + lane;
        }
        at += 16;
    }
    if machine::IS_FAST {
        rarely();
    }
    run(text, at, table, mask)
}
