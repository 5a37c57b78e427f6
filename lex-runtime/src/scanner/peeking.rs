//! Looking ahead, for a parser.

use super::state::State;
use super::{Located, Scans};
use crate::engine::Engine;
use crate::io::ScansASlice;
use crate::position::Position;
use crate::seldom::Seldom;
use crate::text::{Locator, Text};
use alloc::collections::VecDeque;
use core::ops::Range;

/// What a scanner's `peeking()` gives: an iterator of its tokens that can look ahead. Each action
/// runs once, when its token is first asked for.
///
/// Its own methods describe the last token *taken*. The scanner's fields and other methods can be
/// used on it too, but the scanner has gone on to the last token that was looked at.
///
/// ```
/// use lex_runtime::prelude::*;
///
/// lex_runtime::lex! {<
/// %%
/// [0-9]+      return yytext.parse().unwrap();
/// r".|\n"     ;
/// >}
///
/// let mut tokens = Scanner::new("1\n 22 333").peeking();
/// assert_eq!(tokens.next(), Some(Ok(1)));
/// assert_eq!(tokens.peek_nth(1), Some(&Ok(333)));
/// assert_eq!((tokens.slice(), tokens.line(), tokens.peek_span()), ("1", 1, Some(3..5)));
/// assert_eq!(tokens.next_if(|token| *token == Ok(22)), Some(Ok(22)));
/// assert_eq!((tokens.line(), tokens.column()), (2, 2));
/// ```
pub struct Peeking<S: Located + Iterator> {
    scanner: S,
    /// That of the last token taken.
    span: Range<usize>,
    /// The results that have been looked at are this one, if there is one, and then `later`.
    next: Option<Scanned<S::Item>>,
    later: VecDeque<Scanned<S::Item>>,
    /// While the scanner has no engine, this is its one input, and places are found when asked for.
    text: S::YyLent,
    locator: Locator,
    /// With an engine, text may go. So the places of the latest tokens are noted, the newest last.
    noted: Seldom<VecDeque<Noted<S::YyLent>>>,
}

/// One result of the scanner. A `None` is kept too, since an action may have given it.
#[derive(Clone)]
struct Scanned<Item> {
    item: Option<Item>,
    /// Not a range, which the compiler would copy with one wide load that must wait for two stores.
    start: usize,
    length: usize,
}

impl<Item> Scanned<Item> {
    #[inline(always)]
    fn new(item: Option<Item>, Range { start, end }: Range<usize>) -> Self {
        Scanned { item, start, length: end - start }
    }

    #[inline(always)]
    fn span(&self) -> Range<usize> {
        self.start..self.start + self.length
    }
}

#[derive(Clone, Copy)]
struct Noted<Lent> {
    start: Position,
    end: Position,
    slice: Lent,
}

impl<'input, T: Text + ?Sized, S> Peeking<S>
where
    S: Scans<'input, YyText = T, YyLent = &'input T> + Iterator,
{
    #[inline(always)]
    pub(super) fn new(scanner: S) -> Self {
        let state = scanner.yy_state();
        state.keep_up();
        let (span, locator) = (state.span(), state.locator.clone());
        let (text, has_engine) =
            (state.view.lent().unwrap_or(T::EMPTY), state.view.engine().is_some());
        let (next, later, noted) = (None, VecDeque::new(), Seldom::NONE);
        let mut peeking = Peeking { scanner, span, next, later, text, locator, noted };
        if has_engine {
            peeking.note();
        }
        peeking
    }

    /// The next token, which stays the next.
    #[inline(always)]
    pub fn peek(&mut self) -> Option<&S::Item> {
        if self.next.is_none() {
            self.fill();
        }
        self.next.as_ref()?.item.as_ref()
    }

    /// The token after `n` others. It looks no further than the first `None`.
    pub fn peek_nth(&mut self, n: usize) -> Option<&S::Item> {
        if let Some(next) = self.next.take() {
            self.later.push_front(next);
        }
        while self.later.len() <= n && self.later.back().is_none_or(|last| last.item.is_some()) {
            self.scan();
            self.later.push_back(self.next.take()?);
        }
        self.later.get(n)?.item.as_ref()
    }

    /// The span of the next token.
    #[inline]
    pub fn peek_span(&mut self) -> Option<Range<usize>> {
        self.peek()?;
        self.next.as_ref().map(Scanned::span)
    }

    /// Takes the next token, if it passes `test`.
    #[inline(always)]
    pub fn next_if(&mut self, test: impl FnOnce(&S::Item) -> bool) -> Option<S::Item> {
        if test(self.peek()?) { self.take_next() } else { None }
    }

    /// The bytes of the input that the last token taken covers.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// Its text.
    #[inline]
    pub fn slice(&self) -> &'input T
    where
        S: ScansASlice,
    {
        self.noted().map_or_else(|| self.text.cut(self.span()), |noted| noted.slice)
    }

    /// The line where it starts, from 1.
    #[inline]
    pub fn line(&self) -> usize {
        self.start().line
    }

    /// The column where it starts, from 1.
    #[inline]
    pub fn column(&self) -> usize {
        self.start().column
    }

    /// The line just after it.
    #[inline]
    pub fn end_line(&self) -> usize {
        self.end().line
    }

    /// The column just after it.
    #[inline]
    pub fn end_column(&self) -> usize {
        self.end().column
    }

    #[inline(always)]
    fn start(&self) -> Position {
        let (start, lines) = (self.span.start, || State::<T, S, ()>::lines(self.text.as_ref()));
        self.noted()
            .map_or_else(|| self.locator.locate(start, lines).at(start), |noted| noted.start)
    }

    #[inline(always)]
    fn end(&self) -> Position {
        let (end, lines) = (self.span.end, || State::<T, S, ()>::lines(self.text.as_ref()));
        let count = || self.locator.locate_beyond(end, lines).at(end);
        self.noted().map_or_else(count, |noted| noted.end)
    }

    /// What was noted of the last token taken.
    #[inline(always)]
    fn noted(&self) -> Option<&Noted<&'input T>> {
        let noted = self.noted.as_ref()?;
        noted.get(noted.len().checked_sub(self.count_ahead() + 1)?)
    }

    #[inline(always)]
    fn count_ahead(&self) -> usize {
        usize::from(self.next.is_some()) + self.later.len()
    }

    #[inline(always)]
    fn take_next(&mut self) -> Option<S::Item> {
        let next = self.next.take()?;
        self.span = next.span();
        next.item
    }

    /// Sets `next`, which is `None`.
    #[inline(always)]
    fn fill(&mut self) {
        if self.later.is_empty() { self.scan() } else { self.fill_from_later() }
    }

    #[cold]
    #[inline(never)]
    fn fill_from_later(&mut self) {
        self.next = self.later.pop_front();
    }

    /// The same with a new result, unless the scanner is waiting to be fed. This is the one call of
    /// `yylex`, so the compiler puts that in here, and all else into the parser.
    #[inline(never)]
    fn scan(&mut self) {
        let item = self.scanner.next();
        let state = self.scanner.yy_state();
        let (scanned, has_engine) =
            (Scanned::new(item, state.range()), state.view.engine().is_some());
        // The compiler would test the old `None` again, in order to drop it.
        core::mem::forget(self.next.replace(scanned));
        if has_engine {
            self.mend();
        }
    }

    /// Makes the new `next` right for a scanner that has an engine.
    #[cold]
    #[inline(never)]
    fn mend(&mut self) {
        let is_starved = self.scanner.yy_state().view.engine().is_some_and(Engine::is_starved);
        let item = self.next.take().and_then(|next| next.item);
        if item.is_some() || !is_starved {
            self.next = Some(Scanned::new(item, self.note()));
        }
    }

    /// Notes the scanner's last match, and gives its span.
    fn note(&mut self) -> Range<usize> {
        let (state, wanted) = (self.scanner.yy_state(), self.count_ahead() + 1);
        let noted = self.noted.get_or_insert_default();
        while noted.len() > wanted {
            noted.pop_front();
        }
        let (start, end) = (state.position(), state.end_position());
        noted.push_back(Noted { start, end, slice: state.last_slice() });
        state.span()
    }
}

impl<'input, T: Text + ?Sized, S> Iterator for Peeking<S>
where
    S: Scans<'input, YyText = T, YyLent = &'input T> + Iterator,
{
    type Item = S::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<S::Item> {
        if self.next.is_none() {
            self.fill();
        }
        self.take_next()
    }
}

impl<'input, T: Text + ?Sized, S> Clone for Peeking<S>
where
    S: Scans<'input, YyText = T, YyLent = &'input T> + Iterator<Item: Clone> + Clone,
{
    fn clone(&self) -> Self {
        if self.noted().is_none() {
            self.locator.keep_up(self.span.start, || State::<T, S, ()>::lines(self.text.as_ref()));
        }
        Peeking {
            scanner: self.scanner.clone(),
            span: self.span(),
            next: self.next.clone(),
            later: self.later.clone(),
            text: self.text,
            locator: self.locator.clone(),
            noted: self.noted.clone(),
        }
    }
}

impl<S: Located + Iterator + core::fmt::Debug> core::fmt::Debug for Peeking<S> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        let mut fields = formatter.debug_struct("Peeking");
        fields.field("scanner", &self.scanner).field("span", &self.span).finish_non_exhaustive()
    }
}

impl<S: Located + Iterator> core::ops::Deref for Peeking<S> {
    type Target = S;

    fn deref(&self) -> &S {
        &self.scanner
    }
}

impl<S: Located + Iterator> core::ops::DerefMut for Peeking<S> {
    fn deref_mut(&mut self) -> &mut S {
        &mut self.scanner
    }
}
