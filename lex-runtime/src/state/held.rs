//! A `yytext` that is not one stretch of the buffer, since `input` or `unput` came in between.

use crate::automaton::Tables;
use crate::position::Position;
use crate::text::{self, Point, Text, view};
use alloc::borrow::Cow;
use alloc::vec::Vec;

pub(super) struct Held<'input, T: Text + ?Sized> {
    pub text: Cow<'input, T>,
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

impl<T: Text + ?Sized> Clone for Held<'_, T> {
    fn clone(&self) -> Self {
        Held { text: self.text.clone(), seams: self.seams.clone(), ..*self }
    }
}

impl<'input, T: Text + ?Sized> Held<'input, T> {
    pub fn new(text: Cow<'input, T>, start: Position, end: usize) -> Self {
        Held { text, start, end, is_left_behind: false, seams: Vec::new() }
    }

    /// Adds `text`, which ends with the input from `start` to `end`. Any before those came from `unput`.
    pub fn append(&mut self, text: &T, start: Position, end: usize) {
        if text.bytes().is_empty() {
            return;
        }
        if (start.offset, end) != (self.end, self.end + text.bytes().len()) {
            self.seams.push(Seam {
                length: self.text.bytes().len(),
                end: self.end,
                resumes: start,
            });
        }
        text.append_to(self.text.to_mut());
        self.end = end;
    }

    pub fn truncate(&mut self, keep: usize) {
        let mut length = self.text.bytes().len();
        while let Some(seam) = self.seams.pop_if(|seam| seam.length >= keep) {
            (length, self.end) = (seam.length, seam.end);
        }
        self.end = self.end.saturating_sub(length - keep).max(self.last_start().offset);
        let all = self.text.bytes().len();
        match text::lent(&self.text) {
            Some(text) => self.text = Cow::Borrowed(&text[0..keep]),
            None => T::EMPTY.replace_in(self.text.to_mut(), keep..all),
        }
    }

    pub fn end_position(&self, tables: &Tables) -> Position {
        let Position { offset, line, column } = self.last_start();
        let length = self.text.bytes().len();
        let index = length.saturating_sub(self.end - offset);
        let start = Point { index, line: line - 1, column: column - 1 };
        tables.lines(view(&self.text), start).count_on(start, length).at(self.end)
    }

    /// Where the text after the last seam starts.
    fn last_start(&self) -> Position {
        self.seams.last().map_or(self.start, |seam| seam.resumes)
    }
}
