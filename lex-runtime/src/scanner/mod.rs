//! The field that every generated scanner has, and what each of its methods does.

mod conditions;
mod end_rules;
mod groups;
mod matching;
mod methods;
mod output;
mod peeking;
mod pinned;
mod places;
mod queue;
mod returns;
mod slicing;
mod spanned;
mod words;

pub use end_rules::EndRules;
pub use peeking::{Peeking, Scans, Taken};
pub use queue::Queue;
pub use returns::Returns;
pub use slicing::{Place, Placed};
pub use spanned::{Located, Spanned, WithSpans};

use crate::automaton::{Ending, Rules};
use crate::io::ClonesApart;
use crate::state::{Scanned, State};
use crate::text::Text;
use crate::{DefaultOutput, Error, ErrorKind, Feed, Slice};
use alloc::borrow::Cow;
use core::marker::PhantomData;

/// A scanner of `T` by the rules `A`, less their actions and the user's fields.
pub struct Core<'input, T: Text + ?Sized, A, R, W> {
    /// Its place in its input.
    pub state: State<'input, T>,
    source: R,
    /// The output.
    pub sink: W,
    rules: PhantomData<fn() -> A>,
}

impl<'input, T: Text + ?Sized, A> Core<'input, T, A, Slice, DefaultOutput> {
    /// A scanner of `text`.
    #[inline(always)]
    pub fn new(text: &'input T) -> Self {
        Core {
            state: State::new(Cow::Borrowed(text)),
            source: Slice,
            sink: DefaultOutput,
            rules: PhantomData,
        }
    }
}

impl<T: Text + ?Sized, A, R> Core<'_, T, A, R, DefaultOutput> {
    /// A scanner of what `source` supplies.
    pub fn from_source(source: R) -> Self {
        Core { state: State::of_source(), source, sink: DefaultOutput, rules: PhantomData }
    }
}

impl<T: Text + ?Sized, A> Core<'_, T, A, Feed, DefaultOutput> {
    /// A scanner of what `feed` is given.
    pub fn from_feed() -> Self {
        Core::from_source(Feed::new())
    }
}

impl<T: Text + ?Sized, A, W> Core<'_, T, A, Feed, W> {
    /// Adds input.
    pub fn feed(&mut self, bytes: &[u8]) {
        assert!(!self.source.finished, "`feed` was called after `finish`");
        self.source.bytes.extend(bytes);
    }

    /// Ends the input.
    pub fn finish(&mut self) {
        self.source.finished = true;
    }
}

impl<'input, T: Scanned + ?Sized, A: Rules, R, W> Core<'input, T, A, R, W> {
    /// The same scanner with another output.
    #[inline]
    pub fn with_sink<B, V>(self, sink: V) -> Core<'input, T, B, R, V> {
        Core { state: self.state, source: self.source, sink, rules: PhantomData }
    }

    /// Whether the last input has ended, and its `<<EOF>>` rule has no more to give.
    pub fn is_finished(&self) -> bool {
        self.state.cursor.ending == Ending::Finished
    }

    /// An error about the last token.
    #[inline(always)]
    fn error(&self, kind: ErrorKind) -> Error {
        self.state.error(A::TABLES, kind)
    }

    /// Makes that the next result.
    #[cold]
    fn fail_next(&mut self, kind: ErrorKind) {
        self.state.fail_next(self.error(kind));
    }
}

impl<T: Scanned + ?Sized, A: Rules, R: ClonesApart, W: Clone> Clone for Core<'_, T, A, R, W> {
    #[inline(always)]
    fn clone(&self) -> Self {
        self.keep_up();
        let (source, sink) = (self.source.clone(), self.sink.clone());
        Core { state: self.state.clone(), source, sink, rules: PhantomData }
    }
}

impl<T: Scanned + ?Sized, A: Rules, R, W> core::fmt::Debug for Core<'_, T, A, R, W> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        let mut fields = formatter.debug_struct("Core");
        fields.field("span", &self.span()).field("condition", &self.state.cursor.condition);
        fields.finish_non_exhaustive()
    }
}
