//! Inputs after the first, and moving between them.

use super::stream::Stream;
use super::{Matcher, Scanned, State};
use crate::automaton::{Ending, Tables};
use crate::text::{Places, Text};
use alloc::borrow::Cow;
use alloc::collections::VecDeque;
use alloc::string::String;
use alloc::vec::Vec;
use core::mem::{replace, take};

/// An input for a scanner's `yypush` or `yywrap`: borrowed text, owned text, a `File`, or any
/// other reader. `T` is the scanner's `Text`.
///
/// Each input counts its own bytes, lines and columns, and no token spans two.
///
/// ```
/// lex_runtime::lex! {<
/// %%
/// "$"     self.yypush("1 2");
/// [0-9]+  return yytext.parse().unwrap();
/// " "     ;
/// >}
///
/// let mut scanner = Scanner::new("$3");
/// scanner.yywrap(lex_runtime::Input::reader(&b"4"[..]));
/// assert_eq!(scanner.collect::<Result<Vec<_>, _>>()?, [1, 2, 3, 4]);
/// # Ok::<(), lex_runtime::Error>(())
/// ```
pub struct Input<'input, T: Text + ?Sized> {
    text: Cow<'input, T>,
    at: usize,
    line_start: bool,
    is_whole: bool,
    places: Places,
    stream: Stream<'input, T>,
}

impl<'input, T: Text + ?Sized> Input<'input, T> {
    fn whole(text: Cow<'input, T>) -> Self {
        let (places, stream) = (Places::new(), Stream::WHOLE);
        Input { text, at: 0, line_start: true, is_whole: true, places, stream }
    }

    /// An input that is read as it is needed. A clone of the scanner cannot read it.
    #[cfg(feature = "std")]
    pub fn reader(reader: impl std::io::Read + Send + 'static) -> Self {
        let stream = Stream::of_reader(alloc::boxed::Box::new(reader));
        Input { is_whole: false, stream, ..Input::whole(Cow::Owned(T::Owned::default())) }
    }
}

impl<'input, T: Text + ?Sized, U: AsRef<T> + ?Sized> From<&'input U> for Input<'input, T> {
    fn from(text: &'input U) -> Self {
        Input::whole(Cow::Borrowed(text.as_ref()))
    }
}

impl From<String> for Input<'_, str> {
    fn from(text: String) -> Self {
        Input::whole(Cow::Owned(text))
    }
}

impl From<Vec<u8>> for Input<'_, [u8]> {
    fn from(text: Vec<u8>) -> Self {
        Input::whole(Cow::Owned(text))
    }
}

#[cfg(feature = "std")]
impl<T: Text + ?Sized> From<std::fs::File> for Input<'_, T> {
    fn from(file: std::fs::File) -> Self {
        Input::reader(file)
    }
}

impl<T: Text + ?Sized> core::fmt::Debug for Input<'_, T> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        formatter.debug_struct("Input").finish_non_exhaustive()
    }
}

/// The inputs other than the current one.
pub(super) struct Further<'input, T: Text + ?Sized> {
    /// In the order in which they will be read.
    waiting: VecDeque<Input<'input, T>>,
    /// So many of those were pushed, or are to be returned to. The rest were queued.
    depth: usize,
    /// So many of those come before the current input, from the next match on.
    newly_pushed: usize,
}

impl<T: Text + ?Sized> Further<'_, T> {
    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    pub fn has_newly_pushed(&self) -> bool {
        self.newly_pushed > 0
    }
}

impl<T: Text + ?Sized> Default for Further<'_, T> {
    fn default() -> Self {
        Further { waiting: VecDeque::new(), depth: 0, newly_pushed: 0 }
    }
}

impl<T: Text + ?Sized> Clone for Further<'_, T> {
    fn clone(&self) -> Self {
        let waiting = self.waiting.iter().map(|input| {
            let (text, places, stream) =
                (input.text.clone(), input.places.clone(), input.stream.clone());
            Input { text, places, stream, ..*input }
        });
        Further { waiting: waiting.collect(), ..*self }
    }
}

impl<'input, T: Scanned + ?Sized> State<'input, T> {
    /// Scans `input` from the next match on, and then returns.
    pub fn push_input(&mut self, input: Input<'input, T>) {
        let further = self.further();
        further.waiting.push_front(input);
        further.depth += 1;
        further.newly_pushed += 1;
        self.cursor.is_detoured = true;
    }

    /// Scans `input` after all others.
    pub fn queue_input(&mut self, input: Input<'input, T>) {
        self.further().waiting.push_back(input);
    }

    /// Called to add an input.
    fn further(&mut self) -> &mut Further<'input, T> {
        self.cursor.ending = Ending::NotMet;
        self.extras().scan = Some(T::scan);
        &mut self.extras().further
    }

    /// How many pushed inputs are open.
    pub fn include_depth(&self) -> usize {
        self.extras.get().map_or(0, |extras| extras.further.depth)
    }

    /// Makes `text` the current input, in place of the one that is.
    pub(crate) fn replace_input(&mut self, tables: &'static Tables, text: &'input T) {
        if self.extras.is_present() {
            self.matcher(tables).switch_to(Input::whole(Cow::Borrowed(text)));
        } else {
            (*self.text, *self.places, self.cursor.at) = (Cow::Borrowed(text), Places::new(), 0);
            self.cursor.clear_text();
        }
    }
}

impl<'input, T: Text + ?Sized> Matcher<'_, 'input, T> {
    /// Moves to the input that was pushed last, if that is still to be done.
    pub(super) fn enter_pushed(&mut self) {
        let Some(between) = take(&mut self.extras.further.newly_pushed).checked_sub(1) else {
            return;
        };
        if let Some(inner) = self.extras.further.waiting.pop_front() {
            let outer = self.switch_to(inner);
            self.extras.further.waiting.insert(between, outer);
            self.clear_text();
        }
    }

    /// Moves from an input that has ended to the one after it, if there is one.
    pub(super) fn next_input(&mut self) -> bool {
        let further = &mut self.extras.further;
        let Some(next) = further.waiting.remove(further.newly_pushed) else { return false };
        further.depth -= usize::from(further.depth > further.newly_pushed);
        self.switch_to(next);
        true
    }

    /// `yytext` stays as it is, but nothing else about a token carries over.
    fn switch_to(&mut self, next: Input<'input, T>) -> Input<'input, T> {
        self.hold_text().is_left_behind = true;
        let Matcher { text, cursor, places, extras, .. } = self;
        let left = Input {
            text: replace(text, next.text),
            at: replace(&mut cursor.at, next.at),
            line_start: replace(&mut cursor.line_start, next.line_start),
            is_whole: replace(&mut cursor.is_whole, next.is_whole),
            places: replace(places, next.places),
            stream: replace(&mut extras.stream, next.stream),
        };
        cursor.clear_text();
        extras.memo.clear();
        (cursor.can_reject, extras.paused) = (false, None);
        left
    }
}
