//! Where a scanner is in its input.
//!
//! A scanner of a slice needs no more than this. An [`Engine`] is added when something first calls
//! for one, and the two then take turns with the [`Cursor`].

use super::view::View;
use crate::automaton::Rules;
use crate::condition::Stack;
use crate::engine::{Cursor, Engine, Matcher, Stream};
use crate::position::Position;
use crate::text::{Lines, Locator, Mark, Text};
use crate::{Condition, Error, ErrorKind};
use core::marker::PhantomData;
use core::ops::Range;

/// A scanner of `T` by the rules `A`, less its source `R` and its sink.
pub struct State<'input, T: ?Sized, A, R> {
    pub(super) view: View<'input, T>,
    pub(super) cursor: Cursor,
    pub(super) detours: Detours,
    /// The input ends with the view.
    pub(super) is_whole: bool,
    pub(super) end: End,
    pub(super) stack: Stack,
    /// An engine has its own.
    locator: Locator,
    types: PhantomData<fn() -> (A, R)>,
}

/// The reasons why the fast path cannot take the next token, as bits that are tested at once.
#[derive(Clone, Copy, Default)]
pub(super) struct Detours(u8);

impl Detours {
    /// The engine knows more of the last token or the next than the cursor can say.
    pub const ENGINE: u8 = 1;
    /// The last read failed for good, as far as can be told.
    pub const READ_FAILED: u8 = 2;
    /// `bump` or `seek` was given a bad offset, which is still to be reported.
    pub const BAD_OFFSET: u8 = 4;

    #[inline(always)]
    pub fn any(self) -> bool {
        self.0 != 0
    }

    #[inline(always)]
    pub fn has(self, reason: u8) -> bool {
        self.0 & reason != 0
    }

    #[inline(always)]
    pub fn set(&mut self, reason: u8, holds: bool) {
        self.0 = self.0 & !reason | if holds { reason } else { 0 };
    }
}

/// What has happened at the end of the input.
#[derive(Clone, Copy, Default)]
pub(super) struct End {
    /// How often it has been met since input was last added.
    pub met: u8,
    /// The condition whose `<<EOF>>` rule has returned its one token for it.
    pub given: Option<Condition>,
}

impl<'input, T: Text + ?Sized, A: Rules, R> State<'input, T, A, R> {
    #[inline(always)]
    pub(super) fn new(text: &'input T) -> Self {
        State {
            view: View::new(text),
            cursor: Cursor::START,
            detours: Detours::default(),
            is_whole: true,
            end: End::default(),
            stack: Stack::default(),
            locator: Locator::default(),
            types: PhantomData,
        }
    }

    pub(super) fn from_source() -> Self {
        let mut engine = Engine::new(A::TABLES, Stream::main(T::IS_UTF8));
        engine.matcher = Engine::scan;
        State { view: View::of(engine), is_whole: false, ..State::new(T::EMPTY) }
    }

    /// The same, for a scanner of another type.
    #[inline(always)]
    pub(super) fn retype<B>(self) -> State<'input, T, B, R> {
        let State { view, cursor, detours, is_whole, end, stack, locator, .. } = self;
        State { view, cursor, detours, is_whole, end, stack, locator, types: PhantomData }
    }

    /// Gives the engine its turn. From now on it scans with `matcher`, if one is given.
    #[inline]
    pub(super) fn with_engine<V>(
        &mut self,
        matcher: Option<Matcher>,
        work: impl FnOnce(&mut Engine<'input>) -> V,
    ) -> V {
        let State { view, cursor, detours, is_whole, locator, .. } = self;
        let make = |text: &'input T| {
            Engine::new(A::TABLES, Stream::whole(text.buffer()).located_by(locator.clone()))
        };
        view.change(make, |engine| {
            engine.matcher = matcher.unwrap_or(engine.matcher);
            engine.take_over(cursor, !detours.has(Detours::ENGINE));
            // Should a reader panic, this is what is left.
            cursor.forget_text();
            detours.set(Detours::ENGINE, true);
            let result = work(engine);
            (*cursor, *is_whole) = (engine.cursor(), engine.has_whole_text());
            detours.set(Detours::ENGINE, engine.needs_next_token());
            detours.set(Detours::READ_FAILED, engine.read_failed);
            result
        })
    }

    /// The engine, if the cursor alone does not describe the last token.
    #[inline(always)]
    pub(super) fn busy_engine(&self) -> Option<&Engine<'input>> {
        self.view.engine().filter(|_| self.detours.has(Detours::ENGINE))
    }

    #[inline(always)]
    pub(super) fn bytes(&self) -> &[u8] {
        self.view.text().as_ref()
    }

    /// Where `yytext` is in the view.
    #[inline(always)]
    pub(super) fn range(&self) -> Range<usize> {
        self.cursor.start..self.cursor.end
    }

    #[inline(always)]
    pub(super) fn span(&self) -> Range<usize> {
        match self.view.engine() {
            None => self.range(),
            Some(engine) => engine.span_of(self.range()),
        }
    }

    pub(super) fn position(&self) -> Position {
        let start = self.cursor.start;
        match self.view.engine() {
            None => self.locator.locate(self.lines(), start).at(start),
            Some(engine) => engine.position_of(start),
        }
    }

    pub(super) fn cursor_line(&self) -> usize {
        match self.view.engine() {
            None => self.locator.line(self.lines(), self.cursor.at),
            Some(engine) => engine.line_of(self.cursor.at),
        }
    }

    fn lines(&self) -> Lines<'_> {
        let (bytes, floor) = (self.bytes(), Mark::default());
        Lines { bytes, newline: A::NEWLINE, counts_characters: A::UNICODE, floor }
    }

    /// An error about the last token.
    #[cold]
    #[inline(never)]
    pub(super) fn error(&self, kind: ErrorKind) -> Error {
        Error::new(kind, self.position(), self.span().end)
    }
}

impl<T: Text + ?Sized, A, R> Clone for State<'_, T, A, R> {
    #[inline]
    fn clone(&self) -> Self {
        let (view, stack, locator) = (self.view.clone(), self.stack.clone(), self.locator.clone());
        State { view, stack, locator, ..*self }
    }
}
