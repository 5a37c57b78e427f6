//! The last token: its text and its place.

use super::{Engine, Held};
use crate::position::Position;
use crate::text::{Buffer, Locator};
use crate::{Error, ErrorKind};
use core::ops::Range;

impl<'input> Engine<'input> {
    /// The buffer that has `yytext`.
    #[inline]
    pub fn shown(&self) -> &Buffer<'input> {
        self.held.as_ref().map_or(&self.stream.buffer, |held| &held.text)
    }

    #[inline]
    pub(super) fn text_range(&self) -> Range<usize> {
        match &self.held {
            Some(held) => 0..held.text.bytes().len(),
            None => self.stream.start..self.stream.cursor - self.taken,
        }
    }

    pub(super) fn text_bytes(&self) -> &[u8] {
        &self.shown().bytes()[self.text_range()]
    }

    /// The bytes of the input for a `yytext` at `range` in the [shown](Self::shown) buffer.
    #[inline]
    pub fn span_of(&self, range: Range<usize>) -> Range<usize> {
        match &self.held {
            Some(held) => held.start.offset..held.end,
            None => self.stream.offset(range.start)..self.stream.offset(range.end),
        }
    }

    /// The place of a `yytext` at `start` in the same.
    #[inline(always)]
    pub fn position_of(&self, start: usize) -> Position {
        match &self.held {
            Some(held) => held.start,
            None => self.stream.position(self.tables, start),
        }
    }

    /// The same by [`Locator::locate_once`].
    pub fn position_once(&self, start: usize) -> Position {
        match &self.held {
            Some(held) => held.start,
            None => self.stream.position_once(self.tables, start),
        }
    }

    /// The place just after it.
    #[inline]
    pub fn end_position_of(&self, range: Range<usize>) -> Position {
        match &self.held {
            Some(held) => held.end_position(self.tables),
            None => self.stream.position_beyond(self.tables, range.end),
        }
    }

    /// The place of the cursor `at`.
    #[inline(always)]
    pub fn position_after(&self, at: usize) -> Position {
        self.stream.position_beyond(self.tables, at)
    }

    /// Called before the engine is cloned, with a `yytext` at `start` in the shown buffer.
    pub fn keep_up(&self, start: usize) {
        self.stream
            .keep_up(self.tables, if self.held.is_some() { self.stream.cursor } else { start });
    }

    /// That of the current input.
    #[inline]
    pub fn locator(&self) -> &Locator {
        self.stream.locator()
    }

    /// An error about the last token.
    #[cold]
    pub(super) fn error(&self, kind: ErrorKind) -> Error {
        let range = self.text_range();
        Error::new(kind, self.position_of(range.start), self.span_of(range).end)
    }

    /// An error about `length` bytes at `index` in the buffer.
    #[cold]
    pub(super) fn error_at(&self, kind: ErrorKind, index: usize, length: usize) -> Error {
        let start = self.stream.position(self.tables, index);
        Error::new(kind, start, start.offset + length)
    }

    /// Makes `yytext` independent of the buffer.
    pub(super) fn hold_text(&mut self) {
        if self.held.is_none() {
            let range = self.text_range();
            let (start, end) = (self.position_of(range.start), self.span_of(range.clone()).end);
            self.held = Some(Held::new(self.shown().part(range), start, end));
        }
        (self.stream.start, self.taken) = (self.stream.cursor, 0);
    }

    pub fn clear_text(&mut self) {
        (self.stream.start, self.taken, self.held, self.more) =
            (self.stream.cursor, 0, None, false);
    }
}
