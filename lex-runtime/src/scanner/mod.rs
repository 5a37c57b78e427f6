//! The field that every generated scanner has, and all that it does without the general matcher.

mod groups;
mod matching;
mod methods;
mod no_slicing;
mod offers;
mod output;
mod peeking;
mod pinned;
mod places;
mod queue;
mod scans;
mod slicing;
mod spanned;
mod state;
mod view;
mod words;

pub use matching::Match;
pub use no_slicing::{StreamLocate, StreamScanner};
pub use offers::{
    EndColumn, EndLine, IntoPeeking, Locate, Offered, Offers, PopCondition, PushCondition,
};
pub use peeking::Peeking;
pub use pinned::PinnedText;
pub use queue::Queue;
pub use scans::Scans;
pub use slicing::SliceScanner;
pub use spanned::{Located, Spanned};
pub use state::State;

use crate::automaton::Rules;
use crate::engine::Engine;
use crate::io::Ports;
use crate::text::Text;
use crate::{Condition, DefaultOutput, Feed, Input, Slice};
use core::ops::Range;

/// A scanner of `T` by the rules `A`, less their actions and the user's fields.
pub struct Core<'input, T: ?Sized, A, R, W> {
    state: State<'input, T, A, R>,
    ports: Ports<R, W>,
}

impl<'input, T: Text + ?Sized, A: Rules> Core<'input, T, A, Slice, DefaultOutput> {
    /// A scanner of `text`.
    #[inline(always)]
    pub fn new(text: &'input T) -> Self {
        Core { state: State::new(text), ports: Ports::new(Slice, DefaultOutput) }
    }
}

impl<T: Text + ?Sized, A: Rules, R> Core<'_, T, A, R, DefaultOutput> {
    /// A scanner of what `source` supplies.
    pub fn from_source(source: R) -> Self {
        Core { state: State::from_source(), ports: Ports::new(source, DefaultOutput) }
    }
}

impl<T: Text + ?Sized, A: Rules> Core<'_, T, A, Feed, DefaultOutput> {
    /// A scanner of what `feed` is given.
    pub fn from_feed() -> Self {
        Core::from_source(Feed::new())
    }
}

impl<T: ?Sized, A, W> Core<'_, T, A, Feed, W> {
    /// Adds input.
    pub fn feed(&mut self, bytes: &[u8]) {
        assert!(!self.ports.source.finished, "`feed` was called after `finish`");
        self.ports.source.bytes.extend(bytes);
    }

    /// Ends the input.
    pub fn finish(&mut self) {
        self.ports.source.finished = true;
    }

    /// Whether the end has been reached.
    pub fn is_finished(&self) -> bool {
        self.state.end.met > 0
    }
}

impl<'input, T: Text + ?Sized, A: Rules, R, W> Core<'input, T, A, R, W> {
    /// The same scanner with another output.
    #[inline]
    pub fn with_sink<B, V>(self, sink: V) -> Core<'input, T, B, R, V> {
        Core { state: self.state.retype(), ports: Ports::new(self.ports.source, sink) }
    }

    /// Its place in the input.
    #[inline(always)]
    pub fn state(&self) -> &State<'input, T, A, R> {
        &self.state
    }

    /// The same, to change.
    #[inline(always)]
    pub fn state_mut(&mut self) -> &mut State<'input, T, A, R> {
        &mut self.state
    }

    /// The output.
    pub fn sink(&mut self) -> &mut W {
        &mut self.ports.sink
    }

    /// Gives up the scanner for its output.
    pub fn into_sink(self) -> W {
        self.ports.sink
    }

    /// The bytes of the input that the last token covers.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        self.state.span()
    }

    /// The line of its start.
    #[inline(always)]
    pub fn line(&self) -> usize {
        self.state.line()
    }

    /// The column of its start.
    #[inline(always)]
    pub fn column(&self) -> usize {
        self.state.column()
    }

    /// The current start condition.
    #[inline(always)]
    pub fn condition(&self) -> Condition {
        self.state.cursor.condition
    }

    /// Switches to a start condition.
    #[inline(always)]
    pub fn begin(&mut self, condition: Condition) {
        self.state.cursor.condition = condition;
    }

    /// Scans `input` next, and then returns.
    pub fn push_input(&mut self, input: Input<'input, T>) {
        self.add_input(|engine| engine.push_input(input.0));
    }

    /// Scans `input` after all others.
    pub fn queue_input(&mut self, input: Input<'input, T>) {
        self.add_input(|engine| engine.queue_input(input.0));
    }

    /// How many pushed inputs are open.
    pub fn include_depth(&self) -> usize {
        self.state.view.engine().map_or(0, Engine::include_depth)
    }

    fn add_input(&mut self, add: impl FnOnce(&mut Engine<'input>)) {
        self.state.with_engine(Some(Engine::scan), add);
        self.state.end.met = 0;
    }
}

impl<T: Text + ?Sized, A: Rules, R: Clone, W: Clone> Clone for Core<'_, T, A, R, W> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Core { state: self.state.clone(), ports: self.ports.clone() }
    }
}

impl<T: Text + ?Sized, A: Rules, R, W> core::fmt::Debug for Core<'_, T, A, R, W> {
    fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
        let mut fields = formatter.debug_struct("Core");
        fields
            .field("span", &self.span())
            .field("condition", &self.condition())
            .finish_non_exhaustive()
    }
}
