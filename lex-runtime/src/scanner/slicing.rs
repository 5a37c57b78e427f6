//! The methods of a scanner that has its whole text.

use super::state::{Detours, State};
use crate::automaton::Rules;
use crate::engine::Cursor;
use crate::io::Extent;
use crate::text::{Text, cuts_character};
use crate::{Conditions, Source};

/// What a parser or an editor needs of a scanner made by `new`.
///
/// `use lex_runtime::prelude::*` brings these methods in. Actions have them without that. A method
/// of your own with one of these names is called in its place.
///
/// Offsets count the bytes of the current input as it was given, whatever `unput` has added. While
/// the scanner is in a further input that is not borrowed, such as a file, the texts are empty and
/// every offset is bad.
///
/// ```
/// use lex_runtime::prelude::*;
///
/// lex_runtime::lex! {<
/// %%
/// [0-9]":"    { self.bump(usize::from(yytext.as_bytes()[0] - b'0')); return 1; }
/// >}
///
/// let mut scanner = Scanner::new("3:a:b2:cd");
/// scanner.yylex()?;
/// assert_eq!((scanner.slice(), scanner.remainder()), ("3:a:b", "2:cd"));
/// # Ok::<(), lex_runtime::Error>(())
/// ```
pub trait SliceScanner<'input> {
    /// `str` or `[u8]`.
    type Text: Text + ?Sized;

    #[doc(hidden)]
    type __Rules: Rules;
    #[doc(hidden)]
    type __Source: Source;
    #[doc(hidden)]
    fn __state(&self) -> &State<'input, Self::Text, Self::__Rules, Self::__Source>;
    #[doc(hidden)]
    fn __state_mut(&mut self) -> &mut State<'input, Self::Text, Self::__Rules, Self::__Source>;

    /// The last match, which lives as long as the input.
    #[inline(always)]
    fn slice(&self) -> &'input Self::Text {
        self.__state().slice()
    }

    /// The whole input.
    #[inline(always)]
    fn source(&self) -> &'input Self::Text {
        self.__state().source()
    }

    /// What follows the last match.
    #[inline(always)]
    fn remainder(&self) -> &'input Self::Text {
        self.__state().remainder()
    }

    /// Adds the next `length` bytes to the match.
    ///
    /// If that would end past the input or inside a character, nothing moves, and the scanner's
    /// next result is a [`BadOffset`](crate::ErrorKind::BadOffset) error.
    #[inline(always)]
    fn bump(&mut self, length: usize) {
        self.__state_mut().bump(length);
    }

    /// Goes on from `offset`, backwards too, with an empty match there. The start condition stays.
    ///
    /// A bad offset is treated as in [`bump`](Self::bump).
    fn seek(&mut self, offset: usize) {
        self.__state_mut().seek(offset);
    }

    /// The start condition with its stack.
    fn conditions(&self) -> Conditions {
        self.__state().conditions()
    }

    /// Restores what [`conditions`](Self::conditions) gave.
    fn set_conditions(&mut self, saved: &Conditions) {
        self.__state_mut().set_conditions(saved);
    }
}

/// Actions reach these through `Deref`, which comes after every method of the user's. An action is
/// compiled for any source, so a wrong one shows only when the program is built.
#[expect(missing_docs, reason = "they are the methods of the prelude")]
impl<'input, T: Text + ?Sized, A: Rules, R: Source> State<'input, T, A, R> {
    /// Each method names it itself, so that the compiler's note is about the user's call.
    const HAS_WHOLE_TEXT: () = assert!(
        R::__Extent::IS_WHOLE,
        "this scanner needs its whole text, since its actions call a method for slices: \
         read the text first and call `new`"
    );

    #[inline(always)]
    pub fn slice(&self) -> &'input T {
        let () = Self::HAS_WHOLE_TEXT;
        self.last_slice()
    }

    #[inline(always)]
    pub fn source(&self) -> &'input T {
        let () = Self::HAS_WHOLE_TEXT;
        self.whole_text().unwrap_or(T::EMPTY)
    }

    #[inline(always)]
    pub fn remainder(&self) -> &'input T {
        let () = Self::HAS_WHOLE_TEXT;
        let text = self.source();
        text.part(self.span().end..text.as_ref().len()).unwrap_or(T::EMPTY)
    }

    #[inline]
    pub fn bump(&mut self, length: usize) {
        let () = Self::HAS_WHOLE_TEXT;
        let span = self.span();
        let end = span.end.saturating_add(length);
        let Some(line_start) = self.line_starts_at(end) else { return };
        // After `input()` has left an input, the match is not in the source.
        if self.view.engine().is_some() && self.source().part(span.start..end).is_none() {
            return self.note_bad_offset();
        }
        if length == 0 {
            return;
        }
        if self.view.engine().is_some() {
            return self
                .with_engine(None, |engine| engine.extend_text(span.start..end, line_start));
        }
        self.cursor.end = end;
        if end >= self.cursor.at {
            (self.cursor.at, self.cursor.line_start) = (end, line_start);
        }
    }

    pub fn seek(&mut self, offset: usize) {
        let () = Self::HAS_WHOLE_TEXT;
        let Some(line_start) = self.line_starts_at(offset) else { return };
        self.current_locator().expect_jump(&Self::lines(self.source().as_ref()), offset);
        self.leave_match();
        self.end.met = 0;
        if self.view.engine().is_some() {
            return self.with_engine(None, |engine| engine.seek(offset, line_start));
        }
        if offset < self.cursor.start {
            self.locator.turn_back();
        }
        let (condition, began_line) = (self.cursor.condition, line_start);
        let (start, end, at) = (offset, offset, offset);
        self.cursor = Cursor { start, end, at, condition, line_start, began_line, more: false };
    }

    pub fn locate(&self, offset: usize) -> Option<(usize, usize)> {
        let () = Self::HAS_WHOLE_TEXT;
        let source = Self::lines(self.text_with_place(offset)?);
        let place = self.current_locator().look_up(&source, offset).at(offset);
        Some((place.line, place.column))
    }

    pub fn conditions(&self) -> Conditions {
        let () = Self::HAS_WHOLE_TEXT;
        Conditions::new(self.cursor.condition, &self.stack)
    }

    pub fn set_conditions(&mut self, saved: &Conditions) {
        let () = Self::HAS_WHOLE_TEXT;
        self.cursor.condition = saved.restore(&mut self.stack);
    }

    #[inline(always)]
    pub(super) fn last_slice(&self) -> &'input T {
        match self.view.lent() {
            Some(text) => text.cut(self.range()),
            None => self.whole_text().and_then(|text| text.part(self.span())).unwrap_or(T::EMPTY),
        }
    }

    /// The whole text, if `offset` is in it and between two characters.
    #[inline]
    fn text_with_place(&self, offset: usize) -> Option<&'input [u8]> {
        let text = self.whole_text()?.as_ref();
        (offset <= text.len() && !(A::UNICODE && cuts_character(text, offset))).then_some(text)
    }

    #[inline(always)]
    fn whole_text(&self) -> Option<&'input T> {
        match self.view.engine() {
            None => self.view.lent(),
            Some(engine) => T::lend(engine.source()?),
        }
    }

    fn note_bad_offset(&mut self) {
        self.detours.set(Detours::BAD_OFFSET, true);
        self.open_view();
    }

    /// `None` for a bad offset, which then waits to be reported.
    #[inline]
    fn line_starts_at(&mut self, offset: usize) -> Option<bool> {
        let Some(text) = self.text_with_place(offset) else {
            self.note_bad_offset();
            return None;
        };
        Some(text[..offset].last().is_none_or(|&last| last == A::NEWLINE))
    }
}
