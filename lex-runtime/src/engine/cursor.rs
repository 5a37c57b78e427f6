//! What passes between the fast path and the general matcher.

use super::Engine;
use crate::Condition;
use crate::text::Buffer;
use core::ops::Range;

/// A place in the text that the engine [shows](Engine::shown), or in a slice.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    /// The ends of `yytext`.
    pub start: usize,
    pub end: usize,
    /// The next byte to scan. `input()` takes it past `end`.
    pub at: usize,
    pub condition: Condition,
    /// Whether a line starts there.
    pub line_start: bool,
    /// Whether `yytext` starts a line, which `yyless(0)` restores.
    pub began_line: bool,
    /// `yytext` is to start the next token's text.
    pub more: bool,
}

impl Cursor {
    pub const START: Cursor = Cursor {
        start: 0,
        end: 0,
        at: 0,
        condition: Condition::__new(0),
        line_start: true,
        began_line: true,
        more: false,
    };
}

impl<'input> Engine<'input> {
    /// Goes on from `cursor`. Its place counts only if the fast path `was_free` to move it.
    #[inline]
    pub fn take_over(&mut self, cursor: &Cursor, was_free: bool) {
        self.turns = self.turns.wrapping_add(1);
        (self.condition, self.more) = (cursor.condition, cursor.more);
        if was_free {
            (self.stream.start, self.stream.cursor) = (cursor.start, cursor.at);
            (self.stream.line_start, self.began_line) = (cursor.line_start, cursor.began_line);
            self.taken = cursor.at - cursor.end;
        }
    }

    #[inline]
    pub fn cursor(&self) -> Cursor {
        let (Range { start, end }, at) = (self.text_range(), self.stream.cursor);
        let Engine { condition, began_line, more, .. } = *self;
        Cursor { start, end, at, condition, line_start: self.stream.line_start, began_line, more }
    }

    /// Whether the fast path must leave the next token, and the cursor, alone.
    #[inline]
    pub fn needs_next_token(&self) -> bool {
        self.held.is_some()
            || self.paused.is_some()
            || self.memo.is_active()
            || !self.pushback.is_empty()
            || self.newly_pushed > 0
            || self.more && self.taken > 0 && !self.tables.lends
    }

    /// Whether its last match is waiting to be fed.
    #[inline]
    pub fn is_starved(&self) -> bool {
        self.paused.is_some() && !self.read_failed
    }

    #[inline]
    pub fn has_whole_text(&self) -> bool {
        !self.stream.can_grow()
    }

    /// The current input as it was given, if it is borrowed.
    #[inline]
    pub fn source(&self) -> Option<&Buffer<'input>> {
        self.stream.source.as_ref()
    }

    /// Goes on from `offset` in the [`source`](Self::source), with no token in hand.
    pub fn seek(&mut self, offset: usize, line_start: bool) {
        self.return_to_source(offset..offset);
        (self.stream.line_start, self.began_line) = (line_start, line_start);
    }

    /// Makes `span` of the source `yytext`, and puts the cursor after it.
    fn return_to_source(&mut self, span: Range<usize>) {
        self.memo.forward(self.tables, self.stream.ahead(), self.stream.added_ahead());
        self.stream.return_to_source(self.tables);
        self.memo.seek(self.tables, self.stream.buffer.bytes(), self.stream.cursor, span.end);
        (self.stream.start, self.stream.cursor) = (span.start, span.end);
        (self.held, self.paused, self.more, self.taken) = (None, None, false, 0);
        self.pushback.clear();
        self.trail.clear();
    }

    /// Makes `span` of the source `yytext`. It is longer than the one in hand.
    pub fn extend_text(&mut self, span: Range<usize>, line_start: bool) {
        let is_in_place = self.stream.buffer.as_borrowed().is_some() && self.held.is_none();
        if !is_in_place {
            let more = self.more;
            self.return_to_source(span.clone());
            self.more = more;
        }
        if let Some(onward) = span.end.checked_sub(self.stream.cursor) {
            self.memo.forward(self.tables, self.stream.ahead(), onward);
            (self.stream.cursor, self.stream.line_start) = (span.end, line_start);
        }
        self.taken = self.stream.cursor - span.end;
        self.pushback.clear();
    }
}
