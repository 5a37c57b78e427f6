//! Finding and taking the longest match.

use super::stream::Refill;
use super::{Attempt, Engine};
use crate::automaton::Walk;
use crate::io::AnyPorts;
use crate::{Error, ErrorKind};

/// [`Engine::scan`] or [`Engine::scan_in_place`].
pub(crate) type Matcher = fn(&mut Engine, &mut dyn AnyPorts) -> Result<Next, Error>;

/// What the general matcher found.
pub(crate) enum Next {
    /// A token of this rule.
    Rule(u32),
    /// The end of all input.
    End,
    /// Nothing, until more is fed.
    Starved,
}

impl Engine<'_> {
    /// The matcher for any input.
    pub fn scan(engine: &mut Engine, ports: &mut dyn AnyPorts) -> Result<Next, Error> {
        engine.read_failed = false;
        engine.scan_inputs(ports)
    }

    /// The matcher for one slice to which nothing is added.
    pub(super) fn scan_in_place(engine: &mut Engine, _: &mut dyn AnyPorts) -> Result<Next, Error> {
        if !engine.more {
            engine.stream.start = engine.stream.cursor;
        }
        engine.taken = 0;
        let mut walk = Walk::new(engine.first_state());
        engine.walk(&mut walk, true);
        Ok(if walk.length > 0 { Next::Rule(engine.take_best(&walk).0) } else { engine.end() })
    }

    fn scan_inputs(&mut self, ports: &mut dyn AnyPorts) -> Result<Next, Error> {
        loop {
            self.settle()?;
            let state = self.first_state();
            let paused = self.paused.take().filter(|walk| walk.first_state == state);
            let (mut walk, mut stop) = (paused.unwrap_or(Walk::new(state)), None);
            while !self.walk(&mut walk, stop.is_some()) {
                self.paused = Some(walk);
                match self.refill(ports)? {
                    Refill::Again => {}
                    Refill::Pending => return Ok(Next::Starved),
                    Refill::Stop { malformed } => stop = Some(malformed),
                }
                self.paused = None;
            }
            if walk.length > 0 {
                let (rule, length) = self.take_best(&walk);
                self.add_to_held(length);
                return Ok(Next::Rule(rule));
            }
            if let Some(malformed @ 1..) = stop {
                // What `yymore` has kept waits for the next match, as it does when `input` takes text.
                let error = self.skip_malformed(malformed);
                if !self.more {
                    self.clear_text();
                }
                return Err(error);
            }
            if !self.next_input() {
                return Ok(self.end());
            }
        }
    }

    /// What `yymore` has kept stays, as the text of the `<<EOF>>` rule.
    fn end(&mut self) -> Next {
        if !core::mem::take(&mut self.more) {
            self.began_line = self.stream.line_start;
        }
        self.trail.clear();
        Next::End
    }

    fn first_state(&self) -> u32 {
        self.tables.start(self.condition, self.stream.line_start)
    }

    fn walk(&mut self, walk: &mut Walk, whole: bool) -> bool {
        let Engine { tables, stream, memo, .. } = self;
        let is_active = memo.is_active();
        let watch = &mut |walk, symbol| !memo.dooms(tables, &walk, symbol);
        tables.walk_apart(walk, stream.ahead(), whole, is_active.then_some(watch))
    }

    pub(super) fn refill(&mut self, ports: &mut dyn AnyPorts) -> Result<Refill, Error> {
        if let Some(malformed) = self.stream.stop() {
            return Ok(Refill::Stop { malformed });
        }
        // The read may wait for an answer to what was echoed.
        ports.deliver().map_err(|cause| self.error(ErrorKind::Write).because(cause))?;
        self.stream.refill(self.tables, ports.source()).map_err(|cause| {
            self.read_failed = !cause.is_passing();
            self.error_at(ErrorKind::Read, self.stream.buffer.bytes().len(), 0).because(cause)
        })
    }

    /// The cursor is at the end of the valid text.
    pub(super) fn skip_malformed(&mut self, count: usize) -> Error {
        let error = self.error_at(ErrorKind::InvalidUtf8, self.stream.cursor, count);
        self.stream.buffer.blank_malformed(count);
        self.stream.cursor += count;
        self.stream.line_start = false;
        self.taken += count;
        self.memo.clear();
        error
    }

    /// Gives the rule, and what [`take`](Self::take) gives.
    fn take_best(&mut self, walk: &Walk) -> (u32, usize) {
        self.memo.record(self.tables, walk, self.stream.ahead());
        if self.tables.choices.is_some() {
            let (kept, line_start) =
                (self.stream.cursor - self.stream.start, self.stream.line_start);
            let attempt = Attempt { kept, condition: self.condition, line_start };
            self.trail.begin(attempt, self.text_range().len());
        }
        let rule = self.tables.rule(walk.matched);
        (rule, self.take(rule, self.tables.match_length(walk, self.stream.ahead())))
    }

    /// Moves over a match of `length` bytes, less its trailing context, and gives how far.
    pub(super) fn take(&mut self, rule: u32, length: usize) -> usize {
        if self.text_range().is_empty() {
            self.began_line = self.stream.line_start;
        }
        let Engine { tables, stream, .. } = self;
        let ahead = &stream.buffer.bytes()[stream.cursor..];
        let text = &ahead[..tables.head_length(rule, &ahead[..length])];
        self.memo.forward(tables, ahead, text.len());
        stream.cursor += text.len();
        stream.line_start = text.last().map_or(stream.line_start, |&last| last == tables.newline);
        (self.more, self.last_taken) = (false, text.len());
        text.len()
    }

    /// Adds the `length` bytes before the cursor to a `yytext` that is not in the buffer.
    pub(super) fn add_to_held(&mut self, length: usize) {
        if let Engine { held: Some(held), stream, tables, .. } = self {
            let (start, end) = (stream.cursor - length, stream.cursor);
            let text = &stream.buffer.bytes()[start..end];
            held.append(text, stream.position(tables, start), stream.offset(end));
        }
    }
}
