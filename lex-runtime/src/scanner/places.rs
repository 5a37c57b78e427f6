//! The lines and columns of a scanner.
//!
//! Its own locator is asked first, with one comparison. So that locator is turned back by `seek`,
//! and has an empty stretch from the moment that there is an engine.

use super::state::State;
use crate::automaton::Rules;
use crate::position::Position;
use crate::text::{Lines, Locator, Text};

impl<T: Text + ?Sized, A: Rules, R> State<'_, T, A, R> {
    /// The line where the last match starts.
    #[inline(always)]
    pub(super) fn line(&self) -> usize {
        if self.locator.reaches(self.cursor.start) {
            self.locator.line()
        } else {
            self.count_start().0
        }
    }

    #[inline(always)]
    pub(super) fn column(&self) -> usize {
        let start = self.cursor.start;
        if self.locator.reaches(start) { self.locator.column(start) } else { self.count_start().1 }
    }

    /// The line of the next byte to scan.
    #[inline(always)]
    pub(super) fn cursor_line(&self) -> usize {
        if self.locator.reaches(self.cursor.at) { self.locator.line() } else { self.count_cursor() }
    }

    /// The line just after the last match.
    #[inline(always)]
    pub fn end_line(&self) -> usize {
        if self.locator.reaches(self.cursor.end) { self.locator.line() } else { self.count_end().0 }
    }

    /// The column there.
    #[inline(always)]
    pub fn end_column(&self) -> usize {
        let end = self.cursor.end;
        if self.locator.reaches(end) { self.locator.column(end) } else { self.count_end().1 }
    }

    /// The place where the last match starts, by the general way.
    #[inline]
    pub(super) fn position(&self) -> Position {
        let start = self.cursor.start;
        match self.view.engine() {
            None => self.locator.locate(start, || Self::lines(self.bytes())).at(start),
            Some(engine) => engine.position_of(start),
        }
    }

    /// The place just after it.
    #[inline]
    pub(super) fn end_position(&self) -> Position {
        let (start, end) = (self.cursor.start, self.cursor.end);
        match self.view.engine() {
            None => self.locator.locate_beyond(end, || Self::lines(self.bytes())).at(end),
            Some(engine) => engine.end_position_of(start..end),
        }
    }

    /// See [`Locator::keep_up`].
    #[inline(always)]
    pub(super) fn keep_up(&self) {
        if self.locator.lags(self.cursor.start) {
            self.catch_up();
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

    /// Gives a line and a column, which are returned in registers.
    #[cold]
    #[inline(never)]
    fn count_start(&self) -> (usize, usize) {
        match self.slice_lines().and_then(|lines| self.locator.step_to(&lines, self.cursor.start)) {
            Some(mark) => (mark.line + 1, mark.column + 1),
            None => self.count_apart(Self::position),
        }
    }

    #[cold]
    #[inline(never)]
    fn count_end(&self) -> (usize, usize) {
        match self.slice_lines().and_then(|lines| self.locator.step_beyond(&lines, self.cursor.end))
        {
            Some(mark) => (mark.line + 1, mark.column + 1),
            None => self.count_apart(Self::end_position),
        }
    }

    #[cold]
    #[inline(never)]
    fn count_cursor(&self) -> usize {
        let at = self.cursor.at;
        match self.view.engine() {
            None => {
                // The tokens after this one then find their line in the stretch.
                self.line();
                self.locator.locate_beyond(at, || Self::lines(self.bytes())).at(at).line
            }
            Some(engine) => engine.position_after(at).line,
        }
    }

    /// Out of line, so that the usual way needs no stack.
    #[inline(never)]
    fn count_apart(&self, position: impl FnOnce(&Self) -> Position) -> (usize, usize) {
        let Position { line, column, .. } = position(self);
        (line, column)
    }

    #[inline(always)]
    fn slice_lines(&self) -> Option<Lines<'_>> {
        self.view.engine().is_none().then(|| Self::lines(self.bytes()))
    }

    #[cold]
    #[inline(never)]
    fn catch_up(&self) {
        match self.view.engine() {
            None => self.locator.keep_up(self.cursor.start, || Self::lines(self.bytes())),
            Some(engine) => engine.keep_up(self.cursor.start),
        }
    }
}
