//! The methods of a scanner that has its whole text.
//!
//! Actions are compiled for every source, so a stream has these methods too. In methods.rs each names
//! `HAS_WHOLE_TEXT`, which fails the build with a note at the user's call.

use super::Core;
use crate::automaton::{Ending, Rules, Tables};
use crate::state::Scanned;
use crate::text::{Places, Point, Text, cuts_character, lent};
use crate::{ErrorKind, Source};
use core::ops::Range;

/// A scanner, or an iterator over one, that another can `continue_from`.
pub trait Placed<'input, T: Text + ?Sized> {
    /// That of its last token. `None` in an input that is not borrowed.
    fn yy_place(&self) -> Option<Place<'input, T>>;
}

/// A token in a borrowed input, with what has been counted of that.
pub struct Place<'input, T: ?Sized> {
    pub(super) source: &'input T,
    pub(super) span: Range<usize>,
    pub(super) places: Places,
    /// They say what a line and a column are.
    pub(super) tables: &'static Tables,
}

#[cold]
#[track_caller]
pub(super) fn not_borrowed() -> ! {
    panic!("this input is not borrowed, so its text cannot outlive the scanner: use `yytext()`")
}

#[expect(missing_docs, reason = "methods.rs and the manual describe them")]
impl<'input, T: Scanned + ?Sized, A: Rules, R: Source, W> Core<'input, T, A, R, W> {
    pub const HAS_WHOLE_TEXT: () = assert!(
        R::__IS_SLICE,
        "this method needs the whole text, which a stream drops as it goes: read the text first and \
         call `new`, or use `yytext()`, `span()` and `line()`"
    );

    #[inline(always)]
    #[track_caller]
    pub fn source(&self) -> &'input T {
        match self.state.source() {
            Some((source, _)) => source,
            None => not_borrowed(),
        }
    }

    #[inline(always)]
    #[track_caller]
    pub fn slice(&self) -> &'input T {
        let (text, range) = self.shown();
        match lent(text) {
            Some(text) => text.cut(range),
            None => &self.source()[self.span()],
        }
    }

    #[inline(always)]
    #[track_caller]
    pub fn remainder(&self) -> &'input T {
        // After `input()` has left an input, all of the next one follows the match.
        let start = if self.state.is_left_behind() { 0 } else { self.span().end };
        &self.source()[start..self.source().bytes().len()]
    }

    #[inline]
    pub fn bump(&mut self, length: usize) {
        let Range { start, end } = self.span();
        let end = end.saturating_add(length);
        if self.source_with(end).is_none() || self.state.is_left_behind() {
            self.fail_next(ErrorKind::BadOffset);
        } else if length > 0 {
            self.state.move_in_source(A::TABLES, start..end, true);
        }
    }

    /// False if nothing has moved.
    pub fn seek(&mut self, offset: usize) -> bool {
        self.jump(offset..offset)
    }

    pub fn locate(&self, offset: usize) -> Option<(usize, usize)> {
        let (source, places) = self.source_with(offset)?;
        let point = places.locate_next(A::TABLES.lines(source, Point::default()), offset);
        Some((point.line + 1, point.column + 1))
    }

    pub fn place(&self) -> Option<Place<'input, T>> {
        self.keep_up();
        let (source, places) = self.state.source().filter(|_| !self.state.is_left_behind())?;
        Some(Place { source, span: self.span(), places: places.clone(), tables: A::TABLES })
    }

    /// False if nothing has moved.
    pub fn continue_from(&mut self, place: Option<Place<'input, T>>) -> bool {
        let is_usable = |place: &Place<T>| {
            !(A::UNICODE && cuts_character(place.source.bytes(), place.span.end))
        };
        let Some(Place { source, span, places, tables }) = place.filter(is_usable) else {
            self.fail_next(ErrorKind::BadOffset);
            return false;
        };
        // In its own text, a scanner keeps its memory of failed matches.
        if !self.state.source().is_some_and(|(own, _)| core::ptr::eq(own, source)) {
            self.state.replace_input(A::TABLES, source);
        }
        self.jump(span);
        if (tables.newline, tables.wide.is_some()) == (A::NEWLINE, A::UNICODE) {
            self.state.places.learn_from(places);
        }
        true
    }

    /// Makes `span` the last token, and forgets all that came with the one before.
    pub(super) fn jump(&mut self, span: Range<usize>) -> bool {
        let Some((source, _)) = self.source_with(span.end) else {
            self.fail_next(ErrorKind::BadOffset);
            return false;
        };
        let began_line = source.bytes()[..span.start].last().is_none_or(|&last| last == A::NEWLINE);
        self.state.move_in_source(A::TABLES, span, false);
        let cursor = &mut self.state.cursor;
        (cursor.began_line, cursor.more, cursor.can_reject) = (began_line, false, false);
        (cursor.ending, cursor.has_jumped) = (Ending::NotMet, true);
        true
    }

    /// The borrowed input, if `offset` is in it and between two characters.
    #[inline]
    fn source_with(&self, offset: usize) -> Option<(&'input T, &Places)> {
        let has =
            |bytes: &[u8]| offset <= bytes.len() && !(A::UNICODE && cuts_character(bytes, offset));
        self.state.source().filter(|(source, _)| has(source.bytes()))
    }
}
