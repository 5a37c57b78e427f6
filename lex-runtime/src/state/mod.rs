//! All that a scanner knows of its input, and the general matcher, which can do everything: refills,
//! pushback, further inputs, `REJECT`, and the memory of failed matches.

mod held;
mod inputs;
mod intake;
mod matching;
mod memo;
mod pushback;
mod reject;
mod stream;
mod token;

pub use inputs::Input;
pub use matching::{Match, Scanned};
pub(crate) use matching::{Next, Scan};

use crate::automaton::{Cursor, Tables, Walk};
use crate::seldom::{Seldom, Shared};
use crate::text::{Places, Text, lent};
use crate::{Condition, Error};
use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::mem::ManuallyDrop;
use held::Held;
use inputs::Further;
use memo::Memo;
use reject::Trail;
use stream::Stream;

/// A scanner, less its rules, its source and its sink. Its fields are dropped by hand, so that a
/// drop is small enough to be copied in line.
pub struct State<'input, T: Text + ?Sized> {
    /// The text in hand: a whole input, or a buffer that has part of one. It is owned only where
    /// there are extras, so one test serves to drop both.
    pub(crate) text: ManuallyDrop<Cow<'input, T>>,
    pub(crate) cursor: Cursor,
    pub(crate) places: ManuallyDrop<Places>,
    pub(crate) extras: ManuallyDrop<Seldom<Extras<'input, T>>>,
}

/// What a scanner of a slice mostly does without.
pub(crate) struct Extras<'input, T: Text + ?Sized> {
    /// What `yy_push_state` has saved.
    pub stack: Vec<Condition>,
    /// Output that waits to be joined with more.
    pub output: Vec<u8>,
    /// The next result. It came up where none could be returned.
    pub failure: Option<Error>,
    pub reading: Reading,
    /// A copy of `yytext` that actions have read, and the `version` that it is from.
    pub pinned: Option<(Shared<T::Owned>, Version)>,
    /// The matcher for buffers and further inputs, once there is one. Other programs do not link it.
    pub scan: Option<Scan<T>>,
    /// How often text that was in hand has moved or changed.
    edits: usize,
    stream: Stream<'input, T>,
    /// `yytext`, when it is not in the text in hand.
    held: Option<Held<'input, T>>,
    /// What `unput` gave back, the next byte last. It enters the buffer before the next match, so
    /// that `yytext` stays whole until then.
    pushback: Vec<u8>,
    /// A match that is waiting for text.
    paused: Option<Walk>,
    memo: Memo,
    trail: Trail,
    further: Further<'input, T>,
}

/// While this is the same, `yytext` has only grown or shrunk at its end.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Version {
    edits: usize,
    start: usize,
}

/// How the last read went.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reading {
    Fine,
    /// It failed for good, as far as can be told. An iterator stops, and `yylex` tries again.
    Failed,
    /// It failed in the middle of the user's code, which cannot be taken up again.
    Abandoned,
}

/// The general matcher: a state that is borrowed with its extras. It keeps nothing of its own.
pub(crate) struct Matcher<'a, 'input, T: Text + ?Sized> {
    tables: &'static Tables,
    text: &'a mut Cow<'input, T>,
    cursor: &'a mut Cursor,
    places: &'a mut Places,
    extras: &'a mut Extras<'input, T>,
}

impl<'input, T: Text + ?Sized> State<'input, T> {
    #[inline(always)]
    pub(crate) fn new(text: Cow<'input, T>) -> Self {
        State::without_extras(text, Cursor::START, Places::new())
    }

    #[inline(always)]
    fn without_extras(text: Cow<'input, T>, cursor: Cursor, places: Places) -> Self {
        let (text, places) = (ManuallyDrop::new(text), ManuallyDrop::new(places));
        State { text, cursor, places, extras: ManuallyDrop::new(Seldom::NONE) }
    }

    /// The state before the scanner's own source has supplied anything.
    pub(crate) fn of_source() -> Self {
        let mut state = State::new(Cow::Owned(T::Owned::default()));
        (state.extras().stream, state.cursor.is_whole) = (Stream::of_source(), false);
        state
    }

    #[inline]
    pub(crate) fn extras(&mut self) -> &mut Extras<'input, T> {
        self.extras.get_or_insert_with(Extras::new)
    }

    #[inline]
    pub(crate) fn matcher(&mut self, tables: &'static Tables) -> Matcher<'_, 'input, T> {
        let State { text, cursor, places, extras } = self;
        Matcher { tables, text, cursor, places, extras: extras.get_or_insert_with(Extras::new) }
    }

    /// Whether its last match is waiting to be fed.
    pub(crate) fn is_starved(&self) -> bool {
        self.extras
            .get()
            .is_some_and(|extras| extras.is_paused() && extras.reading == Reading::Fine)
    }

    /// Lets an iterator go on after a read has failed.
    pub(crate) fn allow_read(&mut self) {
        if let Some(extras) =
            self.extras.as_mut().filter(|extras| extras.reading == Reading::Failed)
        {
            extras.reading = Reading::Fine;
        }
    }

    /// Makes an error the next result, unless another is waiting.
    pub(crate) fn fail_next(&mut self, error: Error) {
        self.extras().failure.get_or_insert(error);
        self.cursor.is_detoured = true;
    }
}

/// The parts of a clone that take an allocation.
struct Heap<'input, T: Text + ?Sized> {
    text: Cow<'input, T>,
    extras: Box<Extras<'input, T>>,
}

impl<T: Text + ?Sized> Clone for State<'_, T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        // What is rare comes back in a register, and the cursor goes by fields. Otherwise the compiler
        // copies blocks through memory, and each copy waits for the stores before it.
        let heap = if self.extras.is_present() { self.clone_heap() } else { None };
        let text = Cow::Borrowed(lent(&self.text).unwrap_or(T::EMPTY));
        let mut state =
            State::without_extras(text, Cursor { ..self.cursor }, Places::clone(&self.places));
        if let Some(heap) = heap {
            (*state.text, **state.extras) = (heap.text, Some(heap.extras));
        }
        state
    }
}

impl<T: Text + ?Sized> Drop for State<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        if self.extras.is_present() || self.places.has_milestones() {
            self.free_heap();
        }
    }
}

impl<'input, T: Text + ?Sized> State<'input, T> {
    /// Whether it would do the same without its extras.
    fn is_plain(&self) -> bool {
        let is_idle = |Extras { stack, output, further, .. }: &Extras<T>| {
            stack.is_empty() && output.is_empty() && further.is_empty()
        };
        !self.cursor.is_detoured
            && lent(&self.text).is_some()
            && self.extras.get().is_none_or(is_idle)
    }

    #[cold]
    #[inline(never)]
    fn free_heap(&mut self) {
        (*self.text, *self.places, **self.extras) = (Cow::Borrowed(T::EMPTY), Places::new(), None);
    }

    #[cold]
    #[inline(never)]
    fn clone_heap(&self) -> Option<Box<Heap<'input, T>>> {
        let extras = self.extras.get().filter(|_| !self.is_plain()).map(|extras| Extras {
            stack: extras.stack.clone(),
            output: Vec::new(),
            failure: extras.failure.clone(),
            pinned: None,
            stream: extras.stream.clone(),
            held: extras.held.clone(),
            pushback: extras.pushback.clone(),
            memo: extras.memo.clone(),
            trail: Trail::default(),
            further: extras.further.clone(),
            ..*extras
        });
        extras
            .map(|extras| Box::new(Heap { text: Cow::clone(&self.text), extras: Box::new(extras) }))
    }
}

impl<T: Text + ?Sized> Extras<'_, T> {
    #[cold]
    #[inline(never)]
    pub fn new() -> Box<Self> {
        Box::new(Extras {
            stack: Vec::new(),
            output: Vec::new(),
            failure: None,
            reading: Reading::Fine,
            pinned: None,
            scan: None,
            edits: 0,
            stream: Stream::WHOLE,
            held: None,
            pushback: Vec::new(),
            paused: None,
            memo: Memo::default(),
            trail: Trail::default(),
            further: Further::default(),
        })
    }

    /// Whether a match is waiting for text.
    pub fn is_paused(&self) -> bool {
        self.paused.is_some()
    }
}

/// Decides whether the fast path may take the next token, also after a reader has panicked.
impl<T: Text + ?Sized> Drop for Matcher<'_, '_, T> {
    #[inline(never)]
    fn drop(&mut self) {
        let Matcher { extras, cursor, tables, .. } = self;
        cursor.is_detoured = extras.held.is_some()
            || extras.paused.is_some()
            || extras.failure.is_some()
            || extras.reading != Reading::Fine
            || extras.memo.is_active()
            || !extras.pushback.is_empty()
            || extras.further.has_newly_pushed()
            || extras.stream.has_malformed()
            || cursor.more && cursor.end < cursor.at && !tables.lends;
    }
}
