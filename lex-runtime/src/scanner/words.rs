//! What lex's words do in an action. Each acts on the cursor where that is enough.

use super::Core;
use super::state::Detours;
use crate::automaton::Rules;
use crate::engine::{Engine, Matcher};
use crate::text::{Character, Text, cuts_character, first_unit};
use crate::{Condition, Error, ErrorKind, Sink, Source};

impl<'input, T: Text + ?Sized, A: Rules, R, W> Core<'input, T, A, R, W> {
    /// Only after `input()` can `yymore` and `yyless` leave `yytext` in two pieces.
    const MATCHER: Option<Matcher> = if A::CALLS_INPUT { Some(Engine::scan) } else { None };

    /// The matched text.
    #[inline(always)]
    pub fn yytext(&self) -> &T {
        self.state.view.text().cut(self.state.range())
    }

    /// The matched text, which lives as long as the input.
    #[inline(always)]
    pub fn lent_yytext(&self) -> &'input T {
        match self.state.view.lent() {
            Some(text) => text.cut(self.state.range()),
            None => unreachable!("a scanner whose tokens borrow never copies its input"),
        }
    }

    /// The length of `yytext` in bytes.
    #[inline(always)]
    pub fn yyleng(&self) -> usize {
        self.state.cursor.end - self.state.cursor.start
    }

    /// The line that the scanner has reached: that of the end of `yytext`.
    #[inline]
    pub fn yylineno(&self) -> usize {
        self.state.cursor_line()
    }

    /// Saves the current start condition, and switches to another.
    #[inline]
    pub fn yy_push_state(&mut self, condition: Condition) {
        self.state.push_condition(condition);
    }

    /// Returns to the start condition that was saved last.
    #[inline]
    pub fn yy_pop_state(&mut self) -> Result<(), Error> {
        self.state.pop_condition().map(drop).ok_or_else(|| self.state.error(ErrorKind::EmptyStack))
    }

    /// The start condition that was saved last; with none saved, the current one.
    #[inline]
    pub fn yy_top_state(&self) -> Condition {
        self.state.stack.saved().last().copied().unwrap_or(self.condition())
    }

    /// Keeps `yytext` as the start of the next token's text.
    #[inline(always)]
    pub fn yymore(&mut self) {
        self.state.cursor.more = true;
        if self.text_is_apart() {
            self.state.with_engine(Self::MATCHER, |_| ());
        }
    }

    /// Keeps the first `length` bytes of `yytext`, and gives the rest back to the input.
    #[inline]
    pub fn yyless(&mut self, length: usize) -> Result<(), Error> {
        let text = &self.state.bytes()[self.state.range()];
        if length > text.len() || A::UNICODE && cuts_character(text, length) {
            return Err(self.state.error(ErrorKind::BadLength));
        }
        let ends_line = text[..length].last().map(|&last| last == A::NEWLINE);
        let line_start = ends_line.unwrap_or(self.state.cursor.began_line);
        if self.state.detours.has(Detours::ENGINE) || self.text_is_apart() {
            return self.state.with_engine(Self::MATCHER, |engine| engine.less(length, line_start));
        }
        let cursor = &mut self.state.cursor;
        (cursor.end, cursor.at) = (cursor.start + length, cursor.start + length);
        cursor.line_start = line_start;
        Ok(())
    }

    /// Makes a `char` or a byte the next to be read.
    pub fn unput(&mut self, character: impl Character) {
        self.add_input(|engine| engine.unput(character.encode(&mut [0; 4])));
    }

    /// Whether `input()` has taken text that cannot become part of `yytext`.
    #[inline(always)]
    fn text_is_apart(&self) -> bool {
        A::CALLS_INPUT && !A::LENDS && self.state.cursor.end != self.state.cursor.at
    }
}

impl<T: Text + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    /// Takes the next character out of the input. `None` at its end.
    #[inline]
    pub fn input(&mut self) -> Result<Option<T::Unit>, Error> {
        let Core { state, ports } = self;
        if !state.detours.has(Detours::ENGINE) && (A::LENDS || !state.cursor.more) {
            let ahead = &state.bytes()[state.cursor.at..];
            if let Some((character, width)) = first_unit(ahead, T::IS_UTF8) {
                state.cursor.at += width;
                state.cursor.line_start = character == A::NEWLINE.into();
                return Ok(Some(T::unit(character)));
            } else if state.view.engine().is_none() {
                return Ok(None);
            }
        }
        Ok(state.with_engine(Self::MATCHER, |engine| engine.input(ports))?.map(T::unit))
    }
}
