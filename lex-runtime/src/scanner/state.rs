//! Where a scanner is in its input.
//!
//! A scanner of a slice needs no more than this. An [`Engine`] is added when something first calls
//! for one, and the two then take turns with the [`Cursor`].

use super::view::View;
use crate::automaton::Rules;
use crate::condition::Stack;
use crate::engine::{Cursor, Engine, Matcher, Stream};
use crate::seldom::read_late;
use crate::text::{Locator, Text};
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
    /// Changes with each match and each `seek`, if an action does `REJECT`.
    pub(super) serial: u32,
    pub(super) stack: Stack,
    /// An engine has its own.
    pub(super) locator: Locator,
    types: PhantomData<fn() -> (A, R)>,
}

/// The reasons why the fast path cannot take the next token, as bits that are tested at once.
#[derive(Clone, Copy)]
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
#[derive(Clone, Copy)]
pub(super) struct End {
    /// How often it has been met since input was last added, up to twice.
    pub met: u8,
    /// Whether the `<<EOF>>` rule of `condition` has returned its one token for it. An `Option` would
    /// make every scanner a word longer.
    pub is_given: bool,
    pub condition: Condition,
}

/// The engine's turn. Dropping it hands the cursor back, also when a reader or a writer has panicked.
struct Turn<'a, 'input> {
    engine: &'a mut Engine<'input>,
    cursor: &'a mut Cursor,
    detours: &'a mut Detours,
    is_whole: &'a mut bool,
}

impl Drop for Turn<'_, '_> {
    #[inline(never)]
    fn drop(&mut self) {
        (*self.cursor, *self.is_whole) = (self.engine.cursor(), self.engine.has_whole_text());
        self.detours.set(Detours::ENGINE, self.engine.needs_next_token());
        self.detours.set(Detours::READ_FAILED, self.engine.read_failed);
    }
}

impl<'input, T: Text + ?Sized, A: Rules, R> State<'input, T, A, R> {
    #[inline(always)]
    pub(super) fn new(text: &'input T) -> Self {
        State {
            view: View::new(text),
            cursor: Cursor::START,
            detours: Detours(0),
            is_whole: true,
            end: End { met: 0, is_given: false, condition: Cursor::START.condition },
            serial: 0,
            stack: Stack::EMPTY,
            locator: const { Locator::new() },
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
        let State { view, cursor, detours, is_whole, end, serial, stack, locator, .. } = self;
        State { view, cursor, detours, is_whole, end, serial, stack, locator, types: PhantomData }
    }

    /// Gives the engine its turn. From now on it scans with `matcher`, if one is given.
    #[inline]
    pub(super) fn with_engine<V>(
        &mut self,
        matcher: Option<Matcher>,
        work: impl FnOnce(&mut Engine<'input>) -> V,
    ) -> V {
        let State { view, cursor, detours, is_whole, locator, .. } = self;
        let make = |text: &'input T| Engine::of_slice(A::TABLES, text.buffer(), locator);
        let result = view.change(make, |engine| {
            engine.matcher = matcher.unwrap_or(engine.matcher);
            engine.take_over(cursor, !detours.has(Detours::ENGINE));
            let turn = Turn { engine, cursor, detours, is_whole };
            work(turn.engine)
        });
        self.open_view();
        result
    }

    /// Called after each change to the detours.
    #[inline(always)]
    pub(super) fn open_view(&mut self) {
        self.view.set_open(!self.detours.any());
    }

    /// Whether the fast path has text to scan.
    #[inline(always)]
    pub(super) fn is_open(&self) -> bool {
        self.cursor.at < self.view.open_length()
    }

    /// The engine, if the cursor alone does not describe the last token.
    #[inline(always)]
    pub(super) fn busy_engine(&self) -> Option<&Engine<'input>> {
        self.view.engine().filter(|_| self.detours.has(Detours::ENGINE))
    }

    #[inline(always)]
    pub(super) fn bytes(&self) -> &[u8] {
        self.view.text().bytes()
    }

    /// Where `yytext` is in the view.
    #[inline(always)]
    pub(super) fn range(&self) -> Range<usize> {
        self.cursor.start..self.cursor.end
    }

    #[inline(always)]
    pub(super) fn span(&self) -> Range<usize> {
        match self.view.engine() {
            None => self.cursor.start..self.cursor.end,
            Some(engine) => {
                crate::seldom::rarely();
                engine.span_of(self.range())
            }
        }
    }

    /// An error about the last token.
    #[cold]
    #[inline(never)]
    pub(super) fn error(&self, kind: ErrorKind) -> Error {
        let start = self.cursor.start;
        let position = match self.view.engine() {
            None => self.locator.locate_once(start, &Self::lines(self.bytes())).at(start),
            Some(engine) => engine.position_once(start),
        };
        Error::new(kind, position, self.span().end)
    }
}

impl<T: Text + ?Sized, A: Rules, R> Clone for State<'_, T, A, R> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.keep_up();
        let (view, stack, locator) = (self.view.clone(), self.stack.clone(), self.locator.clone());
        // Field by field, or one wide load would have to wait for the last token's stores.
        let Cursor { start, end, at, .. } = &self.cursor;
        let cursor = Cursor {
            start: read_late(start),
            end: read_late(end),
            at: read_late(at),
            ..self.cursor
        };
        State { view, cursor, stack, locator, ..*self }
    }
}
