//! Counting lines and columns, from one known place to another.

use super::{Decoded, cuts_character, decode};
use crate::position::Position;
use crate::vector;
use core::ops::Range;

/// A text, and how it divides into lines and columns.
#[derive(Clone, Copy)]
pub(crate) struct Lines<'a> {
    pub bytes: &'a [u8],
    pub newline: u8,
    pub counts_characters: bool,
    /// Text before this has no place of its own, and takes this one.
    pub floor: Point,
}

/// A place, with everything counted from 0.
#[derive(Clone, Copy, Default)]
pub(crate) struct Point {
    pub index: usize,
    pub line: usize,
    pub column: usize,
}

impl Point {
    #[inline(always)]
    pub fn at(self, offset: usize) -> Position {
        Position { offset, line: self.line + 1, column: self.column + 1 }
    }
}

impl Lines<'_> {
    /// The place of an `index` at any distance after `from`.
    #[inline(never)]
    pub fn count_on(&self, from: Point, index: usize) -> Point {
        let (line, column) = match self.last_line_start(from.index..index) {
            None => (from.line, from.column + self.width(from.index..index)),
            Some(start) => (from.line + self.newlines(from.index..start), self.width(start..index)),
        };
        Point { index, line, column }
    }

    /// The place of an `index` before `from`, if finding it reads nothing before `earliest`.
    pub fn count_back(&self, from: Point, index: usize, earliest: usize) -> Option<Point> {
        let newlines = self.newlines(index..from.index);
        let column = match self.last_line_start(earliest..index) {
            _ if newlines == 0 => from.column.saturating_sub(self.width(index..from.index)),
            Some(start) => self.width(start..index),
            None if earliest == self.floor.index => self.floor.column + self.width(earliest..index),
            None => return None,
        };
        Some(Point { index, line: from.line - newlines, column })
    }

    /// The place of an `index` a little after `from`, and an index up to which each byte after it
    /// adds one column. It takes only ASCII, and has no branch on the length of a line.
    #[inline(always)]
    pub fn step(&self, from: Point, index: usize) -> Option<(Point, usize)> {
        let Point { index: mut at, mut line, column } = from;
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
                return Some((Point { index, line, column: index.wrapping_sub(origin) }, end));
            }
            at += 64;
        }
    }

    /// An index, at most `most` past `index`, up to which each byte adds one column.
    pub fn plain_end(&self, index: usize, most: usize) -> usize {
        let is_plain = |&&byte: &&u8| byte != self.newline && byte.is_ascii();
        index + self.bytes[index..].iter().take(most).take_while(is_plain).count()
    }

    fn last_line_start(&self, within: Range<usize>) -> Option<usize> {
        let (start, text) = (within.start, &self.bytes[within]);
        // With no early exit, the test of a chunk becomes vector code.
        let has_one =
            |chunk: &[u8]| chunk.iter().fold(false, |has, &byte| has | (byte == self.newline));
        let end =
            text.len() - 32 * text.rchunks_exact(32).take_while(|chunk| !has_one(chunk)).count();
        Some(start + text[..end].iter().rposition(|&byte| byte == self.newline)? + 1)
    }

    /// How many characters start there. A malformed byte is one.
    #[inline(never)]
    fn width(&self, Range { start: mut at, end }: Range<usize>) -> usize {
        if !self.counts_characters || self.bytes[at..end].is_ascii() {
            return end - at;
        }
        let mut width = 0;
        while cuts_character(self.bytes, at) {
            at += 1;
        }
        while at < end {
            width += 1;
            at += match decode(&self.bytes[at..]) {
                Decoded::Character(character) => character.len_utf8(),
                _ => 1,
            };
        }
        width
    }

    /// Sums of one byte become vector code.
    #[inline(never)]
    fn newlines(&self, within: Range<usize>) -> usize {
        let count =
            |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(byte == self.newline)).sum::<u8>();
        self.bytes[within].chunks(224).map(count).map(usize::from).sum()
    }
}
