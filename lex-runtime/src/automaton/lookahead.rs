//! `r(?!x)`. The automaton matches such a rule one symbol late, and takes the end of the input for a
//! symbol too.

use super::{Lookahead, Tables, Walk};
use crate::text::continues_character;

impl Tables {
    /// Where the end of the input leads from `state`.
    #[inline(always)]
    pub(crate) fn step_over_end(&self, state: u32) -> u32 {
        self.lookahead.as_ref().map_or(0, |lookahead| self.step(state, lookahead.end_class))
    }

    /// The length of the match that a finished `walk` of `text` has found.
    #[inline]
    pub(crate) fn match_length(&self, walk: &Walk, text: &[u8]) -> usize {
        match walk.met_end {
            true => walk.length,
            false => self.less_lookahead(self.rule(walk.matched), &text[..walk.length]),
        }
    }

    /// How much of `read` is a match of `rule`, and not the symbol that it looked at.
    #[inline(always)]
    pub fn less_lookahead(&self, rule: u32, read: &[u8]) -> usize {
        let ahead = self.lookahead.as_ref().filter(|ahead| ahead.rules[rule as usize]);
        match (ahead, read.last()) {
            (Some(ahead), Some(&last)) if self.wide.is_some() && continues_character(last) => {
                read.len() - (ahead.last_width)(read)
            }
            _ => read.len() - usize::from(ahead.is_some()),
        }
    }

    /// Whether `rule` holds before the text at `at`.
    pub(crate) fn allows(&self, rule: u32, text: &[u8], at: usize) -> bool {
        self.lookahead.as_ref().is_none_or(|Lookahead { row, forbidden, .. }| {
            let next = self.symbol(text, at, true);
            next.is_none_or(|next| forbidden[(row[rule as usize] + next.class) as usize] == 0)
        })
    }
}
