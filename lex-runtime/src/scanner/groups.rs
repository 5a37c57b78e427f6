//! What an action with named groups asks of its scanner.

use super::Core;
use crate::automaton::{Cutter, Rules};
use crate::state::{Match, Scanned};
use crate::text::view;
use core::ops::Range;

impl<T: Scanned + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    /// The match in hand, before its action has run.
    #[inline(always)]
    pub fn cutter(&self, found: Match) -> Cutter<'_> {
        let (text, Range { start, end }) = self.shown();
        let kept = if A::CALLS_MORE { found.kept } else { 0 };
        Cutter {
            text: &view(text).bytes()[start..],
            tables: A::TABLES,
            start: kept,
            end: end - start,
        }
    }

    /// Where a group lies in the input, if it has a `place` in `yytext`.
    #[inline(always)]
    pub fn group_span(&self, place: &Option<Range<usize>>) -> Option<Range<usize>> {
        // After `yymore` and `input`, only the end of `yytext` follows the input byte for byte.
        let span = self.span();
        let offset = |at: usize| span.end.saturating_sub(self.yyleng() - at).max(span.start);
        place.as_ref().map(|place| offset(place.start)..offset(place.end))
    }
}
