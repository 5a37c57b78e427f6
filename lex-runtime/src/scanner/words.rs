//! What lex's words do to the text. Each acts on the cursor where that is enough.

use super::Core;
use crate::automaton::Rules;
use crate::io::Ports;
use crate::state::Scanned;
use crate::text::{Character, cuts_character, first_unit, lent, view};
use crate::{Error, ErrorKind, Sink, Source};
use alloc::borrow::Cow;
use core::ops::Range;

impl<'input, T: Scanned + ?Sized, A: Rules, R, W> Core<'input, T, A, R, W> {
    /// Whether `yytext` can come to lie outside the text in hand.
    pub(super) const MAY_HOLD: bool = A::CALLS_INPUT || A::CALLS_MORE && !A::LENDS;

    /// The text that has `yytext`, and where.
    #[inline(always)]
    pub(super) fn shown(&self) -> (&Cow<'input, T>, Range<usize>) {
        self.state.shown(Self::MAY_HOLD)
    }

    /// The matched text.
    #[inline(always)]
    pub fn yytext(&self) -> &T {
        let (text, range) = self.shown();
        view(text).cut(range)
    }

    /// The matched text, which lives as long as the input.
    #[inline(always)]
    pub fn lent_yytext(&self) -> &'input T {
        let (text, range) = self.shown();
        match lent(text) {
            Some(text) => text.cut(range),
            None => unreachable!("a scanner whose tokens borrow never copies its input"),
        }
    }

    /// The length of `yytext` in bytes.
    #[inline(always)]
    pub fn yyleng(&self) -> usize {
        let (_, Range { start, end }) = self.shown();
        end - start
    }

    /// Keeps `yytext` as the start of the next token's text.
    #[inline(always)]
    pub fn yymore(&mut self) {
        self.state.cursor.more = true;
        self.state.cursor.is_detoured |= self.text_is_apart();
    }

    /// Keeps the first `length` bytes of `yytext`, and gives the rest back to the input.
    #[inline]
    pub fn yyless(&mut self, length: usize) -> Result<(), Error> {
        let text = self.yytext().bytes();
        if length > text.len() || A::UNICODE && cuts_character(text, length) {
            return Err(self.error(ErrorKind::BadLength));
        }
        let ends_line = text[..length].last().map(|&last| last == A::NEWLINE);
        let line_start = ends_line.unwrap_or(self.state.cursor.began_line);
        if self.state.cursor.is_detoured || self.text_is_apart() {
            return self.state.matcher(A::TABLES).less(length, line_start);
        }
        let cursor = &mut self.state.cursor;
        (cursor.end, cursor.at) = (cursor.start + length, cursor.start + length);
        cursor.line_start = line_start;
        Ok(())
    }

    /// Makes a `char` or a byte the next to be read.
    pub fn unput(&mut self, character: impl Character) {
        self.state.matcher(A::TABLES).unput(character.encode(&mut [0; 4]));
    }

    /// Whether `input()` has taken text that cannot become part of `yytext`.
    #[inline(always)]
    fn text_is_apart(&self) -> bool {
        A::CALLS_INPUT && !A::LENDS && self.state.cursor.end != self.state.cursor.at
    }
}

impl<T: Scanned + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    /// Takes the next character out of the input. `None` at its end.
    #[inline]
    pub fn input(&mut self) -> Result<Option<T::Unit>, Error> {
        let Core { state, source, sink, .. } = self;
        let cursor = &mut state.cursor;
        if !cursor.is_detoured && (A::LENDS || !cursor.more) {
            let ahead = &view(&state.text).bytes()[cursor.at..];
            if let Some((character, width)) = first_unit(ahead, T::IS_UTF8) {
                cursor.at += width;
                cursor.line_start = character == A::NEWLINE.into();
                return Ok(Some(T::unit(character)));
            } else if !state.extras.is_present() {
                return Ok(None);
            }
        }
        let mut ports =
            Ports { read: &mut |into| source.__supply(into), sink: A::WRITES.then_some(sink) };
        Ok(state.matcher(A::TABLES).input(&mut ports)?.map(T::unit))
    }
}
