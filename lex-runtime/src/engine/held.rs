//! A `yytext` that is not one stretch of the buffer, since `input` or `unput` came in between.

use crate::automaton::Tables;
use crate::position::Position;
use crate::text::{Buffer, Lines, Mark};
use alloc::vec::Vec;

#[derive(Clone)]
pub(super) struct Held<'input> {
    pub text: Buffer<'input>,
    pub start: Position,
    /// The offset in the input where it ends.
    pub end: usize,
    /// `input()` has moved on to another input since, and no token spans two.
    pub is_left_behind: bool,
    /// Where the text stops following the input byte for byte.
    seams: Vec<Seam>,
}

#[derive(Clone, Copy)]
struct Seam {
    /// The length of the text before it.
    length: usize,
    /// The places in the input on its two sides.
    end: usize,
    resumes: Position,
}

impl<'input> Held<'input> {
    pub fn new(text: Buffer<'input>, start: Position, end: usize) -> Self {
        Held { text, start, end, is_left_behind: false, seams: Vec::new() }
    }

    /// Adds `text`, which ends with the input from `start` to `end`. Any before those came from `unput`.
    pub fn append(&mut self, text: &[u8], start: Position, end: usize) {
        if text.is_empty() {
            return;
        }
        if (start.offset, end) != (self.end, self.end + text.len()) {
            self.seams.push(Seam {
                length: self.text.bytes().len(),
                end: self.end,
                resumes: start,
            });
        }
        self.text.append(text);
        self.end = end;
    }

    pub fn truncate(&mut self, keep: usize) {
        let mut length = self.text.bytes().len();
        while let Some(seam) = self.seams.pop_if(|seam| seam.length >= keep) {
            (length, self.end) = (seam.length, seam.end);
        }
        self.end = self.end.saturating_sub(length - keep).max(self.last_start().offset);
        self.text.truncate(keep);
    }

    pub fn end_position(&self, tables: &Tables) -> Position {
        let (text, Position { offset, line, column }) = (self.text.bytes(), self.last_start());
        let last = &text[text.len().saturating_sub(self.end - offset)..];
        let start = Mark { index: 0, line: line - 1, column: column - 1 };
        let lines = Lines::of_source(last, tables.newline, tables.wide.is_some());
        lines.walk(start, last.len()).at(self.end)
    }

    /// Where the text after the last seam starts.
    fn last_start(&self) -> Position {
        self.seams.last().map_or(self.start, |seam| seam.resumes)
    }
}
