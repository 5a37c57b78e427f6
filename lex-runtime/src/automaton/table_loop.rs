//! The fast path by tables, for a whole token or for the rest of one that left the direct code.
//! A loop with no branch but its exit is 10 to 25% slower on large real specs.

use super::{Cursor, Found, Loops, Tables};
use crate::vector::run_in_ranges;

/// How far a token has come.
#[derive(Clone, Copy)]
pub struct Progress {
    /// Where the token starts.
    pub start: usize,
    /// Whether a line starts there.
    pub line_start: bool,
    /// The state, or 0 if the token is to be scanned afresh.
    pub state: u32,
    /// The next byte.
    pub at: usize,
    /// The rule of the last match so far, unless the state has one.
    pub rule: u32,
    /// Where that match ends.
    pub mark: usize,
}

impl Loops {
    /// Takes the run with this `number`. In a counted repeat, that moves the state along its chain.
    #[inline(always)]
    fn run(&self, number: usize, state: u32, text: &[u8], at: usize) -> (u32, usize) {
        let ranges = &self.ranges[number - 1];
        match &self.chains {
            Some(chains) if chains.room[state as usize] != 0 => {
                // To run on to the end of a long line, for each token in it, would be quadratic.
                let room = chains.room[state as usize] as usize;
                let near = &text[..text.len().min(at + room + 15)];
                let length = room.min(run_in_ranges(near, at, ranges) - at);
                (chains.states[chains.place[state as usize] as usize + length], at + length)
            }
            _ => (state, run_in_ranges(text, at, ranges)),
        }
    }
}

impl Tables {
    /// The token at the cursor. It gives up where more text could come, and after a backup that the
    /// cursor cannot afford.
    #[inline(always)]
    pub fn find(&self, text: &[u8], cursor: &mut Cursor) -> Found {
        let (start, line_start) = (cursor.at, cursor.line_start);
        self.go_on(text, cursor, Progress { start, line_start, state: 0, at: 0, rule: 0, mark: 0 })
    }

    /// The same, for a token that has made some `progress`.
    #[inline(always)]
    pub fn go_on(&self, text: &[u8], cursor: &mut Cursor, progress: Progress) -> Found {
        let Progress { start, line_start, mut state, mut at, mut rule, mut mark } = progress;
        if state == 0 {
            if start >= text.len() {
                return Found::give_up(start);
            }
            (state, at, rule, mark) = (self.start(cursor.condition, line_start), start, 0, start);
        }
        loop {
            if let Some(loops) = &self.loops {
                let number = loops.of_state[state as usize] as usize;
                if number != 0 {
                    (state, at) = loops.run(number, state, text, at);
                }
            }
            // While the state stays, the next step need not wait for this one.
            let (target, width) = loop {
                match self.symbol(text, at, cursor.is_whole) {
                    Some(symbol) => match self.step(state, symbol.class) {
                        target if target == state => {
                            at += symbol.width;
                            if let (Some(wide), 2..) = (&self.wide, symbol.width) {
                                at = wide.run(text, at, |class| self.step(state, class) == state);
                            }
                        }
                        target => break (target, symbol.width),
                    },
                    None if cursor.is_whole => break (0, 0),
                    None => return Found::give_up(start),
                }
            };
            if self.rule(state) != 0 {
                (rule, mark) = (self.rule(state), at);
            }
            if target == 0 {
                break;
            }
            (state, at) = (target, at + width);
        }
        let matched = if at == text.len() { self.step_over_end(state) } else { 0 };
        if matched != 0 {
            (rule, mark) = (self.rule(matched), at);
        } else if at - mark > self.long_backup && !cursor.affords(at - mark, text) {
            return Found::give_up(start);
        } else {
            mark = start + self.less_lookahead(rule, &text[start..mark]);
        }
        Found { rule, start, end: start + self.head_length(rule, &text[start..mark]) }
    }
}
