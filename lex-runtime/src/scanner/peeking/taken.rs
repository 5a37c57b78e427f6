//! The last token that a [`Peeking`](super::Peeking) has given, when its scanner has gone further.

use crate::automaton::Tables;
use crate::position::Position;
use crate::seldom::Seldom;
use crate::state::State;
use crate::text::{Places, Point, Text, keep, lent};
use alloc::borrow::Cow;
use alloc::collections::VecDeque;
use core::ops::Range;

/// Mostly a span in one borrowed text says all, and places are counted when asked for.
pub struct Taken<'input, T: Text + ?Sized> {
    pub(super) span: Range<usize>,
    pub(super) text: &'input T,
    pub(super) places: Places,
    /// Any other text may go. So from such a token on, the latest ones are noted, the newest last.
    noted: Seldom<VecDeque<Noted<'input, T>>>,
}

pub(super) struct Noted<'input, T: Text + ?Sized> {
    pub yytext: Cow<'input, T>,
    pub start: Position,
    pub end: Position,
    /// Its input, if that is borrowed.
    pub source: Option<&'input T>,
    /// Its span would have done.
    is_plain: bool,
}

impl<'input, T: Text + ?Sized> Taken<'input, T> {
    /// The last token of `state`.
    #[inline(always)]
    pub(super) fn new(state: &State<'input, T>, tables: &Tables) -> Self {
        let (text, places) = state.source().unwrap_or((T::EMPTY, &*state.places));
        let mut taken =
            Taken { span: state.span(), text, places: places.clone(), noted: Seldom::NONE };
        if taken.must_note(state) {
            taken.note(state, tables, 0);
        }
        taken
    }

    #[inline(always)]
    pub(super) fn must_note(&self, state: &State<T>) -> bool {
        self.noted.is_present() || !self.is_plain(state)
    }

    #[inline(always)]
    fn is_plain(&self, state: &State<T>) -> bool {
        lent(&state.text).is_some_and(|text| core::ptr::eq(text, self.text))
            && state.has_text_in_hand()
    }

    /// Notes the last token of `state`. So many `earlier` ones are still wanted.
    #[cold]
    pub(super) fn note(&mut self, state: &State<'input, T>, tables: &Tables, earlier: usize) {
        let ((text, range), is_plain) = (state.shown(true), self.is_plain(state));
        let (start, end) = (state.start(tables), state.end(tables));
        let source = state.source().filter(|_| !state.is_left_behind()).map(|(source, _)| source);
        let noted = self.noted.get_or_insert_default();
        noted.drain(..noted.len().saturating_sub(earlier));
        noted.push_back(Noted { yytext: keep(text, range), start, end, source, is_plain });
        if noted.iter().rev().all(|noted| noted.is_plain) {
            *self.noted = None;
        }
    }

    /// What was noted of this token, when so many are `ahead` of it.
    #[inline(always)]
    pub(super) fn noted(&self, ahead: usize) -> Option<&Noted<'input, T>> {
        let noted = self.noted.get()?;
        noted.get(noted.len().checked_sub(ahead + 1)?)
    }

    /// The place of an `offset` in the one text.
    #[inline(always)]
    pub(super) fn locate(&self, tables: &Tables, offset: usize) -> Position {
        match (self.places.known_line(offset), self.places.known_column(offset)) {
            (Some(line), Some(column)) => Position { offset, line, column },
            _ => self.count(tables, offset),
        }
    }

    /// Called before the places are copied, as for a scanner's own.
    pub(super) fn keep_up(&self, tables: &Tables, offset: usize) {
        if self.places.is_far_from(offset) {
            self.count(tables, offset);
        }
    }

    #[cold]
    #[inline(never)]
    fn count(&self, tables: &Tables, offset: usize) -> Position {
        self.places.locate_next(tables.lines(self.text, Point::default()), offset).at(offset)
    }
}

impl<T: Text + ?Sized> Clone for Taken<'_, T> {
    fn clone(&self) -> Self {
        let noted = self.noted.get().map(|all| {
            VecDeque::from_iter(
                all.iter().map(|noted| Noted { yytext: noted.yytext.clone(), ..*noted }),
            )
            .into()
        });
        Taken {
            span: self.span.clone(),
            text: self.text,
            places: self.places.clone(),
            noted: Seldom::new(noted),
        }
    }
}
