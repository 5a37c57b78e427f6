//! Counting lines and columns, from one known place to another.

use super::continues_character;
use crate::position::Position;
use crate::vector;

/// A text, and how it divides into lines and columns.
#[derive(Clone, Copy)]
pub(crate) struct Lines<'a> {
    pub bytes: &'a [u8],
    pub newline: u8,
    pub counts_characters: bool,
    /// Text before this has no place of its own, and takes this one.
    pub floor: Mark,
    /// The bytes are all of a borrowed input.
    pub is_source: bool,
}

/// A place, with everything counted from 0.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mark {
    pub index: usize,
    pub line: usize,
    pub column: usize,
}

impl Mark {
    #[inline(always)]
    pub fn at(self, offset: usize) -> Position {
        Position { offset, line: self.line + 1, column: self.column + 1 }
    }
}

impl<'a> Lines<'a> {
    #[inline(always)]
    pub fn of_source(bytes: &'a [u8], newline: u8, counts_characters: bool) -> Self {
        Lines { bytes, newline, counts_characters, floor: Mark::default(), is_source: true }
    }

    /// The place of `index`, at any distance and on either side of `from`.
    #[inline(never)]
    pub fn walk(&self, from: Mark, index: usize) -> Mark {
        let between = &self.bytes[from.index.min(index)..from.index.max(index)];
        let (line, column) = match self.last_newline(between) {
            None if from.index <= index => (from.line, from.column + self.width(between)),
            None => (from.line, from.column.saturating_sub(self.width(between))),
            Some(last) if from.index <= index => {
                (from.line + self.count(&between[..=last]), self.width(&between[last + 1..]))
            }
            Some(_) => (from.line.saturating_sub(self.count(between)), self.column(index)),
        };
        Mark { index, line, column }
    }

    /// The place of an `index` a little after `from`, and the end of the *stretch* there: an index up
    /// to which each byte adds one column. It has no branch on the length of a line.
    #[inline(always)]
    pub fn step(&self, from: Mark, index: usize) -> Option<(Mark, usize)> {
        let Mark { index: mut at, mut line, column } = from;
        let mut origin = at.wrapping_sub(column);
        loop {
            let (newlines, wide) = vector::line_bits(self.bytes, at, self.newline)?;
            let wide = if self.counts_characters { wide } else { 0 };
            let ahead = if index - at < 64 { u64::MAX << (index - at) } else { 0 };
            if wide & !ahead != 0 {
                return None;
            }
            let passed = newlines & !ahead;
            line += passed.count_ones() as usize;
            let last_start = at + 64 - passed.leading_zeros() as usize;
            origin = core::hint::select_unpredictable(passed == 0, origin, last_start);
            if ahead != 0 {
                let end = at + ((newlines | wide) & ahead | 1 << 63).trailing_zeros() as usize;
                return Some((Mark { index, line, column: index.wrapping_sub(origin) }, end));
            }
            at += 64;
        }
    }

    /// The same for any text, a byte at a time.
    pub fn step_slowly(&self, from: Mark, index: usize) -> (Mark, usize) {
        let adds_a_column = |byte: u8| !(self.counts_characters && continues_character(byte));
        let Mark { mut line, mut column, .. } = from;
        for &byte in &self.bytes[from.index..index] {
            column += usize::from(adds_a_column(byte));
            if byte == self.newline {
                (line, column) = (line + 1, 0);
            }
        }
        let is_plain = |&&byte: &&u8| byte != self.newline && adds_a_column(byte);
        let length = self.bytes[index..].iter().take(64).take_while(is_plain).count();
        (Mark { index, line, column }, index + length)
    }

    fn column(&self, index: usize) -> usize {
        let before = &self.bytes[self.floor.index..index];
        match self.last_newline(before) {
            Some(last) => self.width(&before[last + 1..]),
            None => self.floor.column + self.width(before),
        }
    }

    #[inline(never)]
    fn last_newline(&self, text: &[u8]) -> Option<usize> {
        // With no early exit, the test of a chunk becomes vector code.
        let has_one =
            |chunk: &[u8]| chunk.iter().fold(false, |has, &byte| has | (byte == self.newline));
        let end =
            text.len() - 32 * text.rchunks_exact(32).take_while(|chunk| !has_one(chunk)).count();
        text[..end].iter().rposition(|&byte| byte == self.newline)
    }

    #[inline]
    fn width(&self, text: &[u8]) -> usize {
        match self.counts_characters {
            true => text.len() - count(text, 0xC0, 0x80),
            false => text.len(),
        }
    }

    #[inline]
    fn count(&self, text: &[u8]) -> usize {
        count(text, 0xFF, self.newline)
    }
}

/// How many bytes have these `bits` under `mask`. Sums of one byte become vector code.
#[inline(never)]
fn count(text: &[u8], mask: u8, bits: u8) -> usize {
    let passing =
        |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(byte & mask == bits)).sum::<u8>();
    text.chunks(224).map(passing).map(usize::from).sum()
}
