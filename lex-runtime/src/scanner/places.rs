//! The lines and columns of a scanner.

use super::state::State;
use crate::automaton::Rules;
use crate::position::Position;
use crate::text::{Lines, Locator, Text};

impl<T: Text + ?Sized, A: Rules, R> State<'_, T, A, R> {
    /// The place where the last match starts.
    #[inline(always)]
    pub(super) fn position(&self) -> Position {
        let start = self.cursor.start;
        match self.view.engine() {
            None => self.locator.locate(start, || Self::lines(self.bytes())).at(start),
            Some(engine) => engine.position_of(start),
        }
    }

    /// The place just after it.
    #[inline(always)]
    pub(super) fn end_position(&self) -> Position {
        let (start, end) = (self.cursor.start, self.cursor.end);
        match self.view.engine() {
            None => self.locator.locate_beyond(start, end, || Self::lines(self.bytes())).at(end),
            Some(engine) => engine.end_position_of(start..end),
        }
    }

    /// The place of the next byte to scan.
    #[inline(always)]
    pub(super) fn cursor_position(&self) -> Position {
        let (start, at) = (self.cursor.start, self.cursor.at);
        match self.view.engine() {
            None => self.locator.locate_beyond(start, at, || Self::lines(self.bytes())).at(at),
            Some(engine) => engine.position_after(start, at),
        }
    }

    /// See [`Locator::keep_up`].
    #[inline(always)]
    pub(super) fn keep_up(&self) {
        match self.view.engine() {
            None => self.locator.keep_up(self.cursor.start, || Self::lines(self.bytes())),
            Some(engine) => engine.keep_up(self.cursor.start),
        }
    }

    /// That of the current input.
    #[inline(always)]
    pub(super) fn current_locator(&self) -> &Locator {
        self.view.engine().map_or(&self.locator, |engine| engine.locator())
    }

    #[inline(always)]
    pub(super) fn lines(source: &[u8]) -> Lines<'_> {
        Lines::of_source(source, A::NEWLINE, A::UNICODE)
    }
}
