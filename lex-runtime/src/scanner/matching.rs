//! Taking the next token: by the fast path, else by the tables, else by the general matcher.

use super::Core;
use super::state::{Detours, State};
use crate::automaton::{Ahead, Found, InFront, Rules};
use crate::engine::{Attempt, Cursor, Next};
use crate::io::OnlySource;
use crate::seldom::rarely;
use crate::text::Text;
use crate::{Condition, Error, ErrorKind, Sink, Source};

/// What to run next.
#[derive(Clone, Copy)]
pub struct Match {
    /// The rule, or 0 if there is no more text.
    pub rule: u32,
    /// There is none only until more is fed.
    pub is_starved: bool,
    /// What `REJECT`, or a group after `yymore`, needs of a match that the engine has not seen.
    pub(super) attempt: Option<Attempt>,
    /// The scanner's own, for as long as this is the match in hand.
    serial: u32,
}

impl Match {
    const END: Match = Match::of(0);

    #[inline(always)]
    const fn of(rule: u32) -> Match {
        Match { rule, is_starved: false, attempt: None, serial: 0 }
    }
}

impl<T: Text + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    /// Makes the next match the last token, if the front finds it, and gives its rule.
    #[inline(always)]
    pub fn match_in_front(&mut self) -> Option<u32> {
        // A build for size would not want a copy at each call.
        if cfg!(lex_small) {
            return None;
        }
        match A::find_in_front(self.state.ahead()) {
            InFront::Taken(Found { rule, start, end }) => {
                self.state.leave_match();
                self.state.move_over(start, end);
                Some(rule)
            }
            InFront::Left(start) => {
                if start != self.state.cursor.at {
                    self.state.move_over(start, start);
                }
                None
            }
        }
    }

    /// Makes the next match the last token.
    #[inline(always)]
    pub fn next_match(&mut self) -> Result<Match, Error> {
        self.state.leave_match();
        if self.state.is_open() {
            let Core { state, ports } = self;
            let found = A::find(state.ahead());
            let must_release = A::HOLDS && ports.hold_if(A::only_writes(found.rule));
            if A::ECHOES_PASSED && found.start != state.cursor.at {
                state.take(Found { end: found.start, start: state.cursor.at, rule: 0 });
                self.echo()?;
            } else if A::HOLDS && must_release {
                self.release()?;
            }
            if found.rule != 0 {
                return Ok(self.state.take(found));
            }
            if found.start != self.state.cursor.at {
                self.state.take(found);
            }
        }
        if !self.state.is_open() && self.meets_end() {
            return Ok(Match::END);
        }
        // Taken apart, or every match would be written to memory where this one is returned.
        let Match { rule, is_starved, attempt, .. } = self.match_slowly()?;
        let attempt = attempt.filter(|_| A::REJECTS || A::CALLS_MORE);
        Ok(Match { rule, is_starved, attempt, serial: self.state.serial })
    }

    /// Whether an iterator should stop, in a scanner that runs no code at the end of its input.
    #[inline(always)]
    pub fn is_drained(&mut self) -> bool {
        !self.state.is_open() && (self.meets_end() || self.state.detours.has(Detours::READ_FAILED))
    }

    /// With no open text, whether a slice has ended with nothing left to do. If so, the end becomes
    /// the last token.
    #[inline(always)]
    fn meets_end(&mut self) -> bool {
        rarely();
        let Core { state, ports } = self;
        let is_busy = state.detours.any() || state.view.has_engine();
        if is_busy || A::WRITES && ports.wrote || A::HOLDS && ports.holds {
            return false;
        }
        state.leave_match();
        state.meet_end_of_slice();
        true
    }

    #[cold]
    #[inline(never)]
    fn match_slowly(&mut self) -> Result<Match, Error> {
        if A::HOLDS && self.ports.hold_if(false) {
            self.release()?;
        }
        let Core { state, ports } = self;
        if state.detours.has(Detours::BAD_OFFSET) {
            state.detours.set(Detours::BAD_OFFSET, false);
            state.open_view();
            return Err(state.error(ErrorKind::BadOffset));
        }
        if state.cursor.condition.__number() >= A::CONDITIONS {
            state.cursor.condition = Condition::default();
            if !state.cursor.more {
                state.drop_text();
            }
            return Err(state.error(ErrorKind::ForeignCondition));
        }
        let has_text = state.is_open();
        if A::DEFERS && has_text {
            let found = A::TABLES.find(state.ahead());
            if found.rule != 0 {
                return Ok(state.take(found));
            }
        }
        let next = match state.view.engine().is_some() || A::BACKS_UP_FAR && has_text {
            true => state.with_engine(None, |engine| match A::WRITES {
                true => (engine.matcher)(engine, ports),
                false => (engine.matcher)(engine, &mut OnlySource(&mut ports.source)),
            })?,
            false if has_text => unreachable!("the fast path takes all of a whole text"),
            false => Next::End,
        };
        let end = match next {
            Next::Rule(rule) => return Ok(Match::of(rule)),
            Next::Starved => Match { is_starved: true, ..Match::END },
            Next::End if state.view.engine().is_none() => {
                state.meet_end_of_slice();
                Match::END
            }
            Next::End => {
                state.meet_end();
                Match::END
            }
        };
        self.deliver()?;
        Ok(end)
    }
}

impl<T: Text + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    /// Undoes the match in hand, and takes the next choice.
    pub fn reject(&mut self, Match { attempt, serial, .. }: Match) -> Result<Match, Error> {
        if serial != self.state.serial {
            return Err(self.state.error(ErrorKind::NothingToReject));
        }
        let rule = self.state.with_engine(None, |engine| engine.reject(attempt))?;
        Ok(Match { serial, ..Match::of(rule) })
    }

    /// The error for a token that only the default rule matches.
    pub fn unmatched(&self) -> Error {
        self.state.error(ErrorKind::Unmatched)
    }

    /// Whether this was asked before, at this end and in this condition.
    pub fn end_was_given(&mut self) -> bool {
        let condition = self.condition();
        let end = &mut self.state.end;
        let was_given = end.is_given && end.condition == condition;
        (end.is_given, end.condition) = (true, condition);
        was_given
    }

    /// Whether nothing has changed since this call of `yylex` met the end, in the condition `last`.
    pub fn end_repeats(&self, last: &mut Option<Condition>) -> bool {
        last.replace(self.condition()) == Some(self.condition()) && self.state.end.met > 1
    }

    /// Whether the `<<EOF>>` rule that ran in the condition `last` has changed nothing.
    #[inline(always)]
    pub fn end_stays(&self, last: Option<Condition>) -> bool {
        last == Some(self.condition()) && self.state.end.met > 0
    }

    /// At an end for which no rule runs, drops what `yymore` kept.
    #[inline(always)]
    pub fn leave_end(&mut self, end: Match) {
        if A::CALLS_MORE && !end.is_starved {
            self.state.drop_text();
        }
    }

    /// Whether an iterator should stop, because it has reported a failed read.
    #[inline(always)]
    pub fn read_failed(&self) -> bool {
        if self.state.is_open() {
            return false;
        }
        rarely();
        self.state.detours.has(Detours::READ_FAILED)
    }
}

impl<T: Text + ?Sized, A: Rules, R> State<'_, T, A, R> {
    /// The match in hand can no longer be rejected.
    #[inline(always)]
    pub(super) fn leave_match(&mut self) {
        if A::REJECTS {
            self.serial = self.serial.wrapping_add(1);
        }
    }

    #[inline(always)]
    fn ahead(&self) -> Ahead<'_> {
        Ahead {
            text: self.view.open(),
            at: self.cursor.at,
            condition: self.cursor.condition.__number(),
            line_start: self.cursor.line_start,
            is_whole: &self.is_whole,
        }
    }

    #[inline(always)]
    fn take(&mut self, Found { rule, start, end }: Found) -> Match {
        let line_start = self.move_over(start, end);
        let Cursor { start: text_start, condition, .. } = self.cursor;
        let attempt = Attempt { kept: start - text_start, condition, line_start };
        Match { rule, is_starved: false, attempt: Some(attempt), serial: self.serial }
    }

    /// Makes `yytext` end with the match `start..end`, and gives whether that starts a line.
    #[inline(always)]
    fn move_over(&mut self, start: usize, end: usize) -> bool {
        let cursor = &mut self.cursor;
        // A token that was passed over has used up the kept text.
        let extends = A::CALLS_MORE && core::mem::take(&mut cursor.more) && start == cursor.at;
        let mut line_start = true;
        if A::ANCHORED {
            let text = self.view.text().bytes();
            let line_starts_at = |at: usize| match at > cursor.at {
                true => text.get(at - 1) == Some(&A::NEWLINE),
                false => cursor.line_start,
            };
            (line_start, cursor.line_start) = (line_starts_at(start), line_starts_at(end));
            if !extends || cursor.start == start {
                cursor.began_line = line_start;
            }
        }
        if !extends {
            cursor.start = start;
        }
        cursor.end = end;
        cursor.at = end;
        line_start
    }

    #[inline(always)]
    fn meet_end_of_slice(&mut self) {
        let cursor = &mut self.cursor;
        if !(A::CALLS_MORE && core::mem::take(&mut cursor.more)) {
            (cursor.start, cursor.began_line) = (cursor.at, cursor.line_start);
        }
        cursor.end = cursor.at;
        self.meet_end();
    }

    #[inline(always)]
    fn meet_end(&mut self) {
        if self.end.met == 0 {
            self.end.is_given = false;
        }
        self.end.met = if self.end.met == 0 { 1 } else { 2 };
    }

    fn drop_text(&mut self) {
        match self.busy_engine() {
            Some(_) => self.with_engine(None, |engine| engine.clear_text()),
            None => {
                let cursor = &mut self.cursor;
                (cursor.start, cursor.end, cursor.more) = (cursor.at, cursor.at, false);
            }
        }
    }
}
