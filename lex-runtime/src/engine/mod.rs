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
    /// Inputs to switch to before the next match, the first to be read last.
    pushed: Vec<Stream<'input>>,
    /// Inputs to return to.
    suspended: Vec<Stream<'input>>,
    /// Inputs to go on with.
    queued: VecDeque<Stream<'input>>,
}

impl<'input> Engine<'input> {
    pub fn new(tables: &'static Tables, stream: Stream<'input>) -> Box<Self> {
        Box::new(Engine {
            matcher: Engine::scan_in_place,
            read_failed: false,
            last_taken: 0,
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
            pushed: Vec::new(),
            suspended: Vec::new(),
            queued: VecDeque::new(),
        })
    }

    pub fn push_input(&mut self, stream: Stream<'input>) {
        self.pushed.push(stream);
    }

    pub fn queue_input(&mut self, stream: Stream<'input>) {
        self.queued.push_back(stream);
    }

    pub fn include_depth(&self) -> usize {
        self.pushed.len() + self.suspended.len()
    }

    /// Moves from an input that has ended to the one after it, if there is one.
    fn next_input(&mut self) -> bool {
        let Some(next) = self.suspended.pop().or_else(|| self.queued.pop_front()) else {
            return false;
        };
        self.switch_to(next);
        true
    }

    /// `yytext` stays as it is, but nothing else about a token carries over.
    fn switch_to(&mut self, stream: Stream<'input>) -> Stream<'input> {
        self.hold_text();
        self.memo.clear();
        self.trail.clear();
        (self.more, self.paused) = (false, None);
        core::mem::replace(&mut self.stream, stream)
    }
}
