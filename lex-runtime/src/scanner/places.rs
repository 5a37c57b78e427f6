//! The span, lines and columns of the last token.

use super::Core;
use crate::automaton::Rules;
use crate::seldom::rarely;
use crate::state::{Scanned, State};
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
        if self.has_text_in_hand() {
            self.line_of(self.state.cursor.start)
        } else {
            self.state.start(A::TABLES).line
        }
    }

    #[inline(always)]
    pub fn column(&self) -> usize {
        if self.has_text_in_hand() {
            self.column_of(self.state.cursor.start)
        } else {
            self.state.start(A::TABLES).column
        }
    }

    #[inline(always)]
    pub fn end_line(&self) -> usize {
        if self.has_text_in_hand() {
            self.line_of(self.state.cursor.end)
        } else {
            self.state.end(A::TABLES).line
        }
    }

    #[inline(always)]
    pub fn end_column(&self) -> usize {
        if self.has_text_in_hand() {
            self.column_of(self.state.cursor.end)
        } else {
            self.state.end(A::TABLES).column
        }
    }

    /// The line of the next byte to scan.
    #[inline(always)]
    pub fn yylineno(&self) -> usize {
        let may_have_pushback =
            (A::CALLS_UNPUT || A::CALLS_INPUT || A::CALLS_MORE) && self.state.cursor.is_detoured;
        self.line_of(if may_have_pushback { self.state.next_index() } else { self.state.cursor.at })
    }

    /// Called before places are copied. What the copy counts is lost with it, so the next one must
    /// not have far to count.
    #[inline(always)]
    pub(super) fn keep_up(&self) {
        let State { places, cursor, .. } = &self.state;
        if places.is_far_from(cursor.start) {
            rarely();
            places.locate(self.state.lines(A::TABLES), cursor.start);
        }
    }

    #[inline(always)]
    fn has_text_in_hand(&self) -> bool {
        !Self::MAY_HOLD || self.state.has_text_in_hand()
    }

    #[inline(always)]
    fn line_of(&self, index: usize) -> usize {
        self.state.places.known_line(index).unwrap_or_else(|| self.count(index).0)
    }

    #[inline(always)]
    fn column_of(&self, index: usize) -> usize {
        self.state.places.known_column(index).unwrap_or_else(|| self.count(index).1)
    }

    /// Gives a line and a column, which are returned in registers.
    #[cold]
    #[inline(never)]
    fn count(&self, index: usize) -> (usize, usize) {
        let point = self.state.places.locate_next(self.state.lines(A::TABLES), index);
        (point.line + 1, point.column + 1)
    }
}
