//! The span, lines and columns of the last token.

use super::Core;
use crate::automaton::Rules;
use crate::position::Position;
use crate::state::Scanned;
use core::ops::Range;

#[expect(missing_docs, reason = "methods.rs and the manual describe them")]
impl<T: Scanned + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        // Where tokens borrow there is no buffer, so indices are offsets.
        match A::LENDS && !Self::MAY_HOLD {
            true => self.state.cursor.start..self.state.cursor.end,
            false => self.state.span(),
        }
    }

    #[inline(always)]
    pub fn line(&self) -> usize {
        match self.state.places.known_line(self.state.cursor.start) {
            Some(line) if self.has_text_in_hand() => line,
            _ => self.count_start().0,
        }
    }

    #[inline(always)]
    pub fn column(&self) -> usize {
        match self.state.places.known_column(self.state.cursor.start) {
            Some(column) if self.has_text_in_hand() => column,
            _ => self.count_start().1,
        }
    }

    #[inline(always)]
    pub fn end_line(&self) -> usize {
        match self.state.places.known_line(self.state.cursor.end) {
            Some(line) if self.has_text_in_hand() => line,
            _ => self.count_end().0,
        }
    }

    #[inline(always)]
    pub fn end_column(&self) -> usize {
        match self.state.places.known_column(self.state.cursor.end) {
            Some(column) if self.has_text_in_hand() => column,
            _ => self.count_end().1,
        }
    }

    /// The line of the next byte to scan.
    #[inline(always)]
    pub fn yylineno(&self) -> usize {
        let (state, at) = (&self.state, self.state.cursor.at);
        state.places.known_line(at).unwrap_or_else(|| state.locate(A::TABLES, at).line + 1)
    }

    /// Called before places are copied. What the copy counts is lost with it, so the next one must
    /// not have far to count.
    #[inline(always)]
    pub(super) fn keep_up(&self) {
        if self.state.places.is_far_from(self.state.cursor.start) {
            self.count_start();
        }
    }

    #[inline(always)]
    fn has_text_in_hand(&self) -> bool {
        !Self::MAY_HOLD || self.state.has_text_in_hand()
    }

    /// Gives a line and a column, which are returned in registers.
    #[cold]
    #[inline(never)]
    fn count_start(&self) -> (usize, usize) {
        let Position { line, column, .. } = self.state.start(A::TABLES);
        (line, column)
    }

    #[cold]
    #[inline(never)]
    fn count_end(&self) -> (usize, usize) {
        let Position { line, column, .. } = self.state.end(A::TABLES);
        (line, column)
    }
}
