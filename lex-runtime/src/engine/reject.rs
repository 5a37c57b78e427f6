//! The later choices of `REJECT`. They are found only when an action asks for one.

use super::Engine;
use crate::automaton::{Choices, Walk};
use crate::{Condition, Error, ErrorKind};
use alloc::vec::Vec;

/// Enough about a match to find it again.
#[derive(Clone, Copy)]
pub(crate) struct Attempt {
    /// From the stream's `start` to the start of the match.
    pub kept: usize,
    pub condition: Condition,
    pub line_start: bool,
}

/// The match in hand.
#[derive(Clone, Default)]
pub(super) struct Trail {
    attempt: Option<Attempt>,
    /// The length of `yytext` before the match.
    prefix: usize,
    /// After the first `REJECT`, the state after each byte. The last is that of the current choice.
    states: Vec<u32>,
    choice: usize,
}

impl Trail {
    pub fn clear(&mut self) {
        self.attempt = None;
    }

    pub fn begin(&mut self, attempt: Attempt, prefix: usize) {
        (self.attempt, self.prefix) = (Some(attempt), prefix);
        self.states.clear();
    }

    fn next_rule(&mut self, choices: &Choices) -> Option<u32> {
        self.states.last()?;
        self.choice += 1;
        while choices.rules[self.choice] == 0 {
            self.states.pop();
            self.choice = choices.first[*self.states.last()? as usize] as usize;
        }
        Some(choices.rules[self.choice])
    }
}

impl Engine<'_> {
    /// Undoes the match in hand, and takes the next choice. `unseen` is that match, if the fast
    /// path took it.
    pub fn reject(&mut self, unseen: Option<Attempt>) -> Result<u32, Error> {
        match unseen {
            // Only a change of input moves the text of such a match.
            Some(_) if self.held.is_some() => self.trail.clear(),
            Some(attempt) => self.trail.begin(attempt, attempt.kept),
            None => {}
        }
        let Some((attempt, rule)) = self.next_choice() else {
            self.trail.clear();
            return Err(self.error(ErrorKind::NothingToReject));
        };
        let match_start = self.stream.start + attempt.kept;
        match match_start.checked_sub(self.stream.cursor) {
            // `yyless` gave back part of what `yymore` had kept.
            Some(1..) => self.memo.clear(),
            _ => self.memo.back(self.stream.cursor - match_start),
        }
        (self.stream.cursor, self.stream.line_start, self.taken) =
            (match_start, attempt.line_start, 0);
        self.pushback.clear();
        if let Some(held) = &mut self.held {
            self.trail.prefix = self.trail.prefix.min(held.text.bytes().len());
            held.truncate(self.trail.prefix);
        }
        let length = self.take(rule, self.trail.states.len());
        self.add_to_held(length);
        Ok(rule)
    }

    fn next_choice(&mut self) -> Option<(Attempt, u32)> {
        let Engine { tables, stream, trail, .. } = self;
        let (attempt, choices) = (trail.attempt?, tables.choices.as_ref()?);
        let text = stream.buffer.bytes().get(stream.start + attempt.kept..)?;
        if trail.states.is_empty() {
            let mut walk = Walk::new(tables.start(attempt.condition, attempt.line_start));
            tables.walk(&mut walk, text, true, |walk, _| {
                trail.states.resize(walk.read - 1, 0);
                trail.states.push(walk.state);
                true
            });
            trail.states.truncate(tables.match_length(&walk, text));
            // A lookahead may have forbidden the rules before the one that won.
            let first = choices.first[*trail.states.last()? as usize] as usize;
            let is_winner = |&rule: &u32| rule == tables.rule(walk.matched);
            trail.choice = first + choices.rules[first..].iter().position(is_winner)?;
        }
        loop {
            let rule = trail.next_rule(choices).filter(|_| trail.states.len() <= text.len())?;
            if tables.allows(rule, text, trail.states.len()) {
                return Some((attempt, rule));
            }
        }
    }
}
