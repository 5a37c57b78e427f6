//! The general matcher, which can do everything: refills, pushback, further inputs, `REJECT`, and
//! the memory of failed matches.
//!
//! Nothing here is generic, so it is compiled once and not in each user's crate.

mod cursor;
mod held;
mod input;
mod matching;
mod memo;
mod pushback;
mod reject;
mod stream;
mod token;

pub(crate) use cursor::Cursor;
pub use input::Input;
pub(crate) use matching::{Matcher, Next};
pub(crate) use reject::Attempt;
pub(crate) use stream::Stream;

use crate::Condition;
use crate::automaton::{Tables, Walk};
use crate::text::{Buffer, Locator};
use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::vec::Vec;
use held::Held;
use memo::Memo;
use reject::Trail;

#[derive(Clone)]
pub(crate) struct Engine<'input> {
    /// Whatever adds a need for [`Engine::scan`] sets it, so that other programs do not link it.
    pub matcher: Matcher,
    /// The last read failed for good, as far as can be told.
    pub read_failed: bool,
    /// How much the last match that it took has added to `yytext`.
    pub last_taken: usize,
    /// How often it has taken over. Its text changes at no other time.
    pub turns: usize,
    stream: Stream<'input>,
    condition: Condition,
    /// Whether `yytext` starts a line, which `yyless(0)` restores.
    began_line: bool,
    tables: &'static Tables,
    /// The bytes between the end of `yytext` and the cursor.
    taken: usize,
    /// `yytext`, when it is not in the stream's buffer.
    held: Option<Held<'input>>,
    more: bool,
    /// What `unput` gave back, the next byte last. It enters the buffer before the next match, so
    /// that `yytext` stays whole until then.
    pushback: Vec<u8>,
    /// A match that is waiting for text.
    paused: Option<Walk>,
    memo: Memo,
    trail: Trail,
    /// The other inputs, in the order in which they will be read.
    waiting: VecDeque<Stream<'input>>,
    /// So many of those were pushed, or are to be returned to. The rest were queued.
    depth: usize,
    /// So many of those come before the current input, from the next match on.
    newly_pushed: usize,
}

impl<'input> Engine<'input> {
    #[inline]
    pub fn new(tables: &'static Tables, stream: Stream<'input>) -> Box<Self> {
        // Allocated first, so that no code is linked to drop it should that fail.
        Box::write(
            Box::new_uninit(),
            Engine {
                matcher: Engine::scan_in_place,
                read_failed: false,
                last_taken: 0,
                turns: 0,
                stream,
                condition: Condition::default(),
                began_line: true,
                tables,
                taken: 0,
                held: None,
                more: false,
                pushback: Vec::new(),
                paused: None,
                memo: Memo::default(),
                trail: Trail::default(),
                waiting: VecDeque::new(),
                depth: 0,
                newly_pushed: 0,
            },
        )
    }

    /// It takes over what `locator` knows of `text`.
    pub fn of_slice(
        tables: &'static Tables,
        text: Buffer<'input>,
        locator: &mut Locator,
    ) -> Box<Self> {
        let locator = core::mem::replace(locator, Locator::new());
        Engine::new(tables, Stream::whole(text).located_by(locator))
    }

    pub fn push_input(&mut self, stream: Stream<'input>) {
        self.waiting.push_front(stream);
        self.depth += 1;
        self.newly_pushed += 1;
    }

    pub fn queue_input(&mut self, stream: Stream<'input>) {
        self.waiting.push_back(stream);
    }

    pub fn include_depth(&self) -> usize {
        self.depth
    }

    /// Moves to the input that was pushed last, if that is still to be done.
    fn enter_pushed(&mut self) {
        let Some(between) = core::mem::take(&mut self.newly_pushed).checked_sub(1) else { return };
        if let Some(inner) = self.waiting.pop_front() {
            let outer = self.switch_to(inner);
            self.waiting.insert(between, outer);
            self.clear_text();
        }
    }

    /// Moves from an input that has ended to the one after it, if there is one.
    fn next_input(&mut self) -> bool {
        let Some(next) = self.waiting.remove(self.newly_pushed) else { return false };
        self.depth -= usize::from(self.depth > self.newly_pushed);
        self.switch_to(next);
        true
    }

    /// `yytext` stays as it is, but nothing else about a token carries over.
    fn switch_to(&mut self, stream: Stream<'input>) -> Stream<'input> {
        self.hold_text();
        self.held.iter_mut().for_each(|held| held.is_left_behind = true);
        self.memo.clear();
        self.trail.clear();
        (self.more, self.paused) = (false, None);
        core::mem::replace(&mut self.stream, stream)
    }
}
