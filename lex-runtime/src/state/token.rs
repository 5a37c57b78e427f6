//! The last token: its text and its place.

use super::{Extras, Held, Matcher, State, Version};
use crate::automaton::{Cursor, Tables};
use crate::position::Position;
use crate::seldom::rarely;
use crate::text::{self, Lines, Point, Text, view};
use crate::{Error, ErrorKind};
use alloc::borrow::Cow;
use core::ops::Range;

impl<T: Text + ?Sized> Extras<'_, T> {
    fn drop_held(&mut self) {
        self.edits += usize::from(self.held.take().is_some());
    }

    #[inline(always)]
    fn span(&self, cursor: &Cursor) -> Range<usize> {
        match &self.held {
            Some(held) => held.start.offset..held.end,
            None => self.stream.offset(cursor.start)..self.stream.offset(cursor.end),
        }
    }
}

impl<'input, T: Text + ?Sized> State<'input, T> {
    #[inline(always)]
    fn held(&self) -> Option<&Held<'input, T>> {
        if self.cursor.is_detoured { self.extras.get()?.held.as_ref() } else { None }
    }

    /// Whether the cursor's `start` and `end` are those of `yytext`.
    #[inline(always)]
    pub(crate) fn has_text_in_hand(&self) -> bool {
        self.held().is_none()
    }

    /// Whether `input()` has moved on from the input that `yytext` is from.
    #[inline(always)]
    pub(crate) fn is_left_behind(&self) -> bool {
        self.held().is_some_and(|held| held.is_left_behind)
    }

    /// The text that has `yytext`, and where. It is the text in hand unless `yytext` `may_be_held`.
    #[inline(always)]
    pub(crate) fn shown(&self, may_be_held: bool) -> (&Cow<'input, T>, Range<usize>) {
        if let Some(held) = if may_be_held { self.held() } else { None } {
            rarely();
            return (&held.text, 0..held.text.bytes().len());
        }
        (&self.text, self.cursor.start..self.cursor.end)
    }

    pub(crate) fn version(&self) -> Version {
        Version {
            edits: self.extras.get().map_or(0, |extras| extras.edits),
            start: self.shown(true).1.start,
        }
    }

    #[inline(always)]
    pub(crate) fn span(&self) -> Range<usize> {
        match self.extras.get() {
            None => self.cursor.start..self.cursor.end,
            Some(extras) => {
                rarely();
                extras.span(&self.cursor)
            }
        }
    }

    /// The text in hand.
    #[inline(always)]
    pub(crate) fn lines(&self, tables: &Tables) -> Lines<'_> {
        let floor = self.extras.get().map_or(Point::default(), |extras| extras.stream.floor());
        tables.lines(view(&self.text), floor)
    }

    /// Where the last token starts.
    #[inline]
    pub(crate) fn start(&self, tables: &Tables) -> Position {
        match self.held() {
            Some(held) => held.start,
            None => self.places.locate(self.lines(tables), self.cursor.start).at(self.span().start),
        }
    }

    /// The place just after it.
    #[inline]
    pub(crate) fn end(&self, tables: &Tables) -> Position {
        match self.held() {
            Some(held) => held.end_position(tables),
            None => self.places.locate(self.lines(tables), self.cursor.end).at(self.span().end),
        }
    }

    /// An error about the last token.
    #[cold]
    #[inline(never)]
    pub(crate) fn error(&self, tables: &Tables, kind: ErrorKind) -> Error {
        Error::new(kind, self.start(tables), self.span().end)
    }

    /// Makes `yytext` empty, at the next byte.
    pub(crate) fn clear_text(&mut self) {
        self.extras.iter_mut().for_each(|extras| extras.drop_held());
        self.cursor.clear_text();
    }

    /// Makes `span` of the borrowed input `yytext`, and forgets all that was given back. The cursor
    /// goes after it, unless it `keeps_taken` text.
    pub(crate) fn move_in_source(
        &mut self,
        tables: &'static Tables,
        span: Range<usize>,
        keeps_taken: bool,
    ) {
        let is_in_place = text::lent(&self.text).is_some() && self.has_text_in_hand();
        let at = if keeps_taken && is_in_place { self.cursor.at.max(span.end) } else { span.end };
        if self.cursor.is_detoured || !is_in_place {
            let mut matcher = self.matcher(tables);
            matcher.return_to_source();
            let extras = &mut *matcher.extras;
            extras.drop_held();
            extras.paused = None;
            extras.pushback.clear();
            extras.memo.seek(tables, at);
            matcher.cursor.can_reject &= is_in_place;
            (matcher.cursor.end, matcher.cursor.at) = (span.end, at);
        }
        let line_start = self.text.bytes()[..at].last().is_none_or(|&last| last == tables.newline);
        self.cursor = Cursor { start: span.start, end: span.end, at, line_start, ..self.cursor };
    }
}

impl<'input, T: Text + ?Sized> Matcher<'_, 'input, T> {
    pub(super) fn yytext(&self) -> &[u8] {
        match &self.extras.held {
            Some(held) => held.text.bytes(),
            None => &self.text.bytes()[self.cursor.start..self.cursor.end],
        }
    }

    /// An error about the last token.
    #[cold]
    pub(super) fn error(&self, kind: ErrorKind) -> Error {
        match &self.extras.held {
            Some(held) => Error::new(kind, held.start, held.end),
            None => self.error_at(kind, self.cursor.start..self.cursor.end),
        }
    }

    /// An error about a part of the text in hand.
    #[cold]
    pub(super) fn error_at(&self, kind: ErrorKind, within: Range<usize>) -> Error {
        Error::new(kind, self.position(within.start), self.extras.stream.offset(within.end))
    }

    /// Makes `yytext` independent of the text in hand.
    pub(super) fn hold_text(&mut self) -> &mut Held<'input, T> {
        let Cursor { start, end, at, .. } = *self.cursor;
        let held = self.extras.held.take().unwrap_or_else(|| {
            self.extras.edits += 1;
            let (from, to) = (self.position(start), self.extras.stream.offset(end));
            Held::new(text::keep(self.text, start..end), from, to)
        });
        (self.cursor.start, self.cursor.end) = (at, at);
        self.extras.held.insert(held)
    }

    pub(super) fn clear_text(&mut self) {
        self.extras.drop_held();
        self.cursor.clear_text();
    }
}
