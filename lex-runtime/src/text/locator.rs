//! From an index in a text to a line and a column. They are counted only when asked for.

use super::continues_character;
use super::hint::Hint;
use crate::position::Position;
// Not `memrchr`, whose choice among vector extensions would add 8 kB to every program.
use memchr::arch::all::memchr::One;

/// A text, and how it divides into lines and columns.
#[derive(Clone, Copy)]
pub(crate) struct Lines<'a> {
    pub bytes: &'a [u8],
    pub newline: u8,
    pub counts_characters: bool,
    /// Text before this has no place of its own, and takes this one.
    pub floor: Mark,
}

/// A place, with everything counted from 0.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mark {
    pub index: usize,
    pub line: usize,
    pub column: usize,
}

impl Mark {
    pub fn at(self, offset: usize) -> Position {
        Position { offset, line: self.line + 1, column: self.column + 1 }
    }
}

/// The places that were last asked for, from which the next are counted.
#[derive(Clone, Default)]
pub(crate) struct Locator(Hint<5>);

struct Marks {
    start: Mark,
    /// It may be far ahead of a token's start. Its column is not counted.
    cursor: Mark,
}

impl Locator {
    pub fn starting_at(Mark { index, line, column }: Mark) -> Locator {
        Locator(Hint::new([index, line, column, index, line]))
    }

    pub fn locate(&self, lines: Lines, index: usize) -> Mark {
        self.with_marks(lines.floor, |marks| {
            marks.start = lines.walk(marks.start, index);
            marks.start
        })
    }

    /// The line of `index`, from 1.
    pub fn line(&self, lines: Lines, index: usize) -> usize {
        let index = index.max(lines.floor.index);
        self.with_marks(lines.floor, |Marks { start, cursor }| {
            let from = core::cmp::min_by_key(*start, *cursor, |mark| mark.index.abs_diff(index));
            *cursor = Mark { index, line: lines.line_from(from, index), column: 0 };
            cursor.line + 1
        })
    }

    fn with_marks<R>(&self, floor: Mark, work: impl FnOnce(&mut Marks) -> R) -> R {
        self.0.with(|numbers| {
            let mark = |index, line, column| match index > floor.index {
                true => Mark { index, line, column },
                false => floor,
            };
            let [start, line, column, cursor, cursor_line] = *numbers;
            let mut marks =
                Marks { start: mark(start, line, column), cursor: mark(cursor, cursor_line, 0) };
            let result = work(&mut marks);
            let Marks { start, cursor } = marks;
            *numbers = [start.index, start.line, start.column, cursor.index, cursor.line];
            result
        })
    }
}

impl Lines<'_> {
    pub fn walk(self, from: Mark, index: usize) -> Mark {
        let index = index.max(self.floor.index);
        let between = &self.bytes[from.index.min(index)..from.index.max(index)];
        let (line, column) = match One::new(self.newline).rfind(between) {
            None if from.index <= index => (from.line, from.column + self.width(between)),
            None => (from.line, from.column - self.width(between)),
            Some(last) if from.index <= index => {
                (from.line + self.count(&between[..=last]), self.width(&between[last + 1..]))
            }
            Some(_) => (from.line - self.count(between), self.column(index)),
        };
        Mark { index, line, column }
    }

    fn line_from(self, from: Mark, index: usize) -> usize {
        match from.index <= index {
            true => from.line + self.count(&self.bytes[from.index..index]),
            false => from.line - self.count(&self.bytes[index..from.index]),
        }
    }

    fn column(self, index: usize) -> usize {
        let before = &self.bytes[self.floor.index..index];
        match One::new(self.newline).rfind(before) {
            Some(last) => self.width(&before[last + 1..]),
            None => self.floor.column + self.width(before),
        }
    }

    #[inline(never)]
    fn width(self, text: &[u8]) -> usize {
        match self.counts_characters {
            true => text.iter().filter(|&&byte| !continues_character(byte)).count(),
            false => text.len(),
        }
    }

    /// Sums of one byte become vector code.
    #[inline(never)]
    fn count(self, text: &[u8]) -> usize {
        let newlines =
            |chunk: &[u8]| chunk.iter().map(|&byte| u8::from(byte == self.newline)).sum::<u8>();
        text.chunks(224).map(newlines).map(usize::from).sum()
    }
}
