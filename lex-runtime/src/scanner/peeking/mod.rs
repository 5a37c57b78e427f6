//! Looking ahead, for a parser.

mod taken;

pub use taken::Taken;

use super::slicing::{Place, Placed, not_borrowed};
use super::{Core, Located};
use crate::Source;
use crate::automaton::Rules;
use crate::position::Position;
use crate::state::Scanned;
use crate::text::{Places, view};
use alloc::collections::VecDeque;
use core::ops::Range;
use taken::Noted;

/// How a [`Peeking`] reaches into its scanner.
#[expect(missing_docs, reason = "they are the parameters of `Core`")]
pub trait Scans<'input, T: Scanned + ?Sized>: Located<YyTaken = Taken<'input, T>> + Rules {
    type YySource: Source;
    type YySink;

    fn yy_core(&self) -> &Core<'input, T, Self, Self::YySource, Self::YySink>;
    fn yy_core_mut(&mut self) -> &mut Core<'input, T, Self, Self::YySource, Self::YySink>;
    /// Whether it has queued tokens.
    fn yy_has_queued(&self) -> bool;
    fn yy_drop_queued(&mut self);

    /// Wraps the scanner.
    #[inline(always)]
    fn yy_peeking(mut self) -> Peeking<Self>
    where
        Self: Iterator,
    {
        let taken = last_token(&mut self);
        Peeking { scanner: self, taken, next: None, later: VecDeque::new() }
    }
}

#[inline(always)]
fn last_token<'input, T: Scanned + ?Sized, S: Scans<'input, T>>(
    scanner: &mut S,
) -> Taken<'input, T> {
    let core = scanner.yy_core_mut();
    core.state.cursor.has_jumped = false;
    core.keep_up();
    Taken::new(&core.state, S::TABLES)
}

/// What a scanner's `peeking()` gives: an iterator of its tokens that can look ahead. Each action
/// runs once, when its token is first asked for.
///
/// Its own methods describe the last token *taken*. The scanner's fields and other methods can be
/// used on it too, but the scanner has gone on to the last token that was looked at. A `seek`, from
/// wherever it is called, drops the tokens that were looked at.
///
/// ```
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
    taken: S::YyTaken,
    /// The results that have been looked at are this one, if there is one, and then `later`.
    next: Option<Looked<S::Item>>,
    later: VecDeque<Looked<S::Item>>,
}

/// One result of the scanner. A `None` is kept too, since an action may have given it.
#[derive(Clone)]
struct Looked<Item> {
    item: Option<Item>,
    /// Not a range, which the compiler would copy with one wide load that must wait for two stores.
    start: usize,
    length: usize,
}

impl<Item> Looked<Item> {
    #[inline(always)]
    fn span(&self) -> Range<usize> {
        self.start..self.start + self.length
    }
}

impl<'input, T: Scanned + ?Sized, S> Peeking<S>
where
    S: Scans<'input, T> + Located<YyTaken = Taken<'input, T>> + Iterator,
{
    /// The next token, which stays the next.
    #[inline(always)]
    pub fn peek(&mut self) -> Option<&S::Item> {
        self.fill();
        self.next.as_ref()?.item.as_ref()
    }

    /// The token after `n` others. It looks no further than the first `None`.
    pub fn peek_nth(&mut self, n: usize) -> Option<&S::Item> {
        self.follow_jump();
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
        self.next.as_ref().map(Looked::span)
    }

    /// Takes the next token, if it passes `test`.
    #[inline(always)]
    pub fn next_if(&mut self, test: impl FnOnce(&S::Item) -> bool) -> Option<S::Item> {
        if test(self.peek()?) { self.take_next() } else { None }
    }

    /// Takes the next token, as `next` does.
    pub fn yylex<Token, Error>(&mut self) -> Result<Option<Token>, Error>
    where
        S: Iterator<Item = Result<Token, Error>>,
    {
        // After a failed read, `yylex` tries again where an iterator stops.
        self.scanner.yy_core_mut().state.allow_read();
        self.next().transpose()
    }

    /// Whether the input has ended, and every token has been taken.
    pub fn is_finished(&self) -> bool {
        let mut looked = self.next.iter().chain(&self.later);
        self.core().is_finished()
            && !self.scanner.yy_has_queued()
            && looked.all(|it| it.item.is_none())
    }

    /// The bytes of the input that the last token taken covers.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        if self.has_jumped() { self.core().span() } else { self.taken.span.clone() }
    }

    /// Its text.
    #[inline]
    pub fn yytext<'a>(&'a self) -> &'a T
    where
        'input: 'a,
    {
        match self.noted() {
            _ if self.has_jumped() => self.core().yytext(),
            Some(noted) => view(&noted.yytext),
            None => self.taken.text.cut(self.span()),
        }
    }

    /// Its text, which lives as long as the input.
    #[inline]
    #[track_caller]
    pub fn slice(&self) -> &'input T {
        self.source().cut(self.span())
    }

    /// The whole input that it is in.
    #[inline]
    #[track_caller]
    pub fn source(&self) -> &'input T {
        let () = Core::<T, S, S::YySource, S::YySink>::HAS_WHOLE_TEXT;
        match self.borrowed_source() {
            Some(source) => source,
            None => not_borrowed(),
        }
    }

    /// What follows it.
    #[track_caller]
    pub fn remainder(&self) -> &'input T {
        &self.source()[self.span().end..self.source().bytes().len()]
    }

    /// Adds the next `length` bytes to it, and drops the tokens that were looked at.
    pub fn bump(&mut self, length: usize) {
        self.follow_jump();
        if self.count_ahead() > 0 {
            let place = self.yy_place();
            self.scanner.yy_core_mut().continue_from(place);
            self.scanner.yy_drop_queued();
        }
        self.scanner.yy_core_mut().bump(length);
        self.start_anew();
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
        match self.noted() {
            _ if self.has_jumped() => self.core().state.start(S::TABLES),
            Some(noted) => noted.start,
            None => self.taken.locate(S::TABLES, self.taken.span.start),
        }
    }

    #[inline(always)]
    fn end(&self) -> Position {
        match self.noted() {
            _ if self.has_jumped() => self.core().state.end(S::TABLES),
            Some(noted) => noted.end,
            None => self.taken.locate(S::TABLES, self.taken.span.end),
        }
    }

    #[inline(always)]
    fn borrowed_source(&self) -> Option<&'input T> {
        match self.noted() {
            _ if self.has_jumped() => self.core().state.source().map(|(source, _)| source),
            Some(noted) => noted.source,
            None => Some(self.taken.text),
        }
    }

    #[inline(always)]
    fn core(&self) -> &Core<'input, T, S, S::YySource, S::YySink> {
        self.scanner.yy_core()
    }

    #[inline(always)]
    fn noted(&self) -> Option<&Noted<'input, T>> {
        self.taken.noted(self.count_ahead())
    }

    #[inline(always)]
    fn count_ahead(&self) -> usize {
        usize::from(self.next.is_some()) + self.later.len()
    }

    /// Whether the scanner has been moved since it gave its last token. Its own place then counts.
    #[inline(always)]
    fn has_jumped(&self) -> bool {
        self.core().state.cursor.has_jumped
    }

    #[inline(always)]
    fn follow_jump(&mut self) {
        if self.has_jumped() {
            self.start_anew();
        }
    }

    #[cold]
    fn start_anew(&mut self) {
        let old = core::mem::replace(&mut self.taken, last_token(&mut self.scanner));
        if core::ptr::eq(old.text, self.taken.text) {
            let places = core::mem::replace(&mut self.taken.places, old.places);
            self.taken.places.learn_from(places);
        }
        self.next = None;
        self.later.clear();
    }

    #[inline(always)]
    fn take_next(&mut self) -> Option<S::Item> {
        let next = self.next.take()?;
        self.taken.span = next.span();
        next.item
    }

    /// Sets `next`, unless the scanner is waiting to be fed.
    #[inline(always)]
    fn fill(&mut self) {
        self.follow_jump();
        if self.next.is_none() {
            if self.later.is_empty() { self.scan() } else { self.fill_from_later() }
        }
    }

    #[cold]
    #[inline(never)]
    fn fill_from_later(&mut self) {
        self.next = self.later.pop_front();
    }

    /// Puts a new result in `next`, which is `None`. This is the one call of `yylex`, so the compiler
    /// puts that in here, and all else into the parser.
    #[inline(never)]
    fn scan(&mut self) {
        let item = self.scanner.next();
        let state = &mut self.scanner.yy_core_mut().state;
        // An action's own `seek` came before its token.
        state.cursor.has_jumped = false;
        let (Range { start, end }, must_note) =
            (state.cursor.start..state.cursor.end, self.taken.must_note(state));
        // The compiler would test the old `None` again, in order to drop it.
        core::mem::forget(self.next.replace(Looked { item, start, length: end - start }));
        if must_note {
            self.note_next();
        }
    }

    #[cold]
    #[inline(never)]
    fn note_next(&mut self) {
        let (item, state) =
            (self.next.take().and_then(|next| next.item), &self.scanner.yy_core().state);
        if item.is_some() || !state.is_starved() {
            self.taken.note(state, S::TABLES, self.later.len() + 1);
            self.next =
                Some(Looked { item, start: state.span().start, length: state.span().len() });
        }
    }
}

impl<'input, T: Scanned + ?Sized, S> Iterator for Peeking<S>
where
    S: Scans<'input, T> + Located<YyTaken = Taken<'input, T>> + Iterator,
{
    type Item = S::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<S::Item> {
        self.fill();
        self.take_next()
    }
}

impl<'input, T: Scanned + ?Sized, S> Placed<'input, T> for Peeking<S>
where
    S: Scans<'input, T> + Located<YyTaken = Taken<'input, T>> + Iterator,
{
    fn yy_place(&self) -> Option<Place<'input, T>> {
        let () = Core::<T, S, S::YySource, S::YySink>::HAS_WHOLE_TEXT;
        let (source, span, mut places) = (self.borrowed_source()?, self.span(), Places::new());
        if core::ptr::eq(source, self.taken.text) {
            self.taken.keep_up(S::TABLES, span.start);
            places = self.taken.places.clone();
        }
        Some(Place { source, span, places, tables: S::TABLES })
    }
}

impl<'input, T: Scanned + ?Sized, S> Clone for Peeking<S>
where
    S: Scans<'input, T> + Located<YyTaken = Taken<'input, T>> + Iterator<Item: Clone> + Clone,
{
    fn clone(&self) -> Self {
        if self.noted().is_none() {
            self.taken.keep_up(S::TABLES, self.taken.span.start);
        }
        let (scanner, taken) = (self.scanner.clone(), self.taken.clone());
        Peeking { scanner, taken, next: self.next.clone(), later: self.later.clone() }
    }
}

impl<S: Located + Iterator + core::fmt::Debug> core::fmt::Debug for Peeking<S> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.debug_struct("Peeking").field("scanner", &self.scanner).finish_non_exhaustive()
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
