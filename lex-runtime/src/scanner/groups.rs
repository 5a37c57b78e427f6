//! What an action with named groups asks of its scanner.

use super::{Core, Match};
use crate::automaton::{Cutter, Rules};
use crate::text::Text;
use core::ops::Range;

impl<T: Text + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    /// The match in hand, before its action has run.
    #[inline(always)]
    pub fn cutter(&self, Match { attempt, .. }: Match) -> Cutter<'_> {
        let end = self.yyleng();
        let start = match (attempt, self.state.view.engine()) {
            _ if !A::CALLS_MORE => 0,
            (Some(attempt), _) => attempt.kept,
            (None, engine) => end - engine.map_or(end, |engine| engine.last_taken),
        };
        let text = &self.state.bytes()[self.state.cursor.start..];
        Cutter { text, tables: A::TABLES, start, end }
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
