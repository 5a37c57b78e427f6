//! The later choices of `REJECT`. They are found only when an action asks for one.

use super::{Match, Matcher};
use crate::automaton::{Choices, Walk};
use crate::text::{Text, view};
use crate::{Error, ErrorKind};
use alloc::vec::Vec;

/// The choices of the match in hand, after its first `REJECT`.
#[derive(Clone, Default)]
pub(super) struct Trail {
    /// The state after each byte. The last is that of the current choice.
    states: Vec<u32>,
    choice: usize,
}

impl Trail {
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

impl<T: Text + ?Sized> Matcher<'_, '_, T> {
    /// Undoes `rejected`, which is the match in hand, and takes the next choice.
    pub fn reject(&mut self, rejected: Match) -> Result<Match, Error> {
        let is_held = self.extras.held.is_some();
        let start = self.cursor.start + if is_held { 0 } else { rejected.kept };
        let Some(rule) = self.next_choice(rejected, start) else {
            return Err(self.error(ErrorKind::NothingToReject));
        };
        let Matcher { cursor, extras, .. } = self;
        (cursor.end, cursor.at, cursor.line_start) = (start, start, rejected.line_start);
        extras.pushback.clear();
        let mut kept = rejected.kept;
        if let Some(held) = &mut extras.held {
            // `yyless` may have given back part of what `yymore` had kept.
            kept = kept.min(held.text.bytes().len());
            held.truncate(kept);
            extras.edits += 1;
        }
        self.take::<true>(rule, self.extras.trail.states.len())?;
        Ok(Match { rule, kept, is_first_choice: false, ..rejected })
    }

    fn next_choice(&mut self, rejected: Match, start: usize) -> Option<u32> {
        let (tables, trail) = (self.tables, &mut self.extras.trail);
        let choices = tables.choices.as_ref().filter(|_| self.cursor.can_reject)?;
        let text = view(self.text).bytes().get(start..)?;
        if rejected.is_first_choice {
            trail.states.clear();
            let mut walk = Walk::new(tables.start(rejected.condition, rejected.line_start));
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
                return Some(rule);
            }
        }
    }
}
