//! Taking the next token: by the fast path, else by the general matcher.

use super::Core;
use crate::automaton::{Cursor, Ending, Found, InFront, Rules, Written};
use crate::io::Ports;
use crate::seldom::rarely;
use crate::state::{Match, Next, Reading, Scanned};
use crate::text::view;
use crate::{Error, ErrorKind, Sink, Source};
use core::mem::take;

impl<T: Scanned + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    /// Makes the next match the last token, if the fast path finds it. Otherwise the rule is 0.
    #[inline(always)]
    pub fn match_quickly(&mut self) -> Match {
        // A build for size would not want a copy at each call.
        self.match_on_fast_path(!cfg!(lex_small))
    }

    #[inline(always)]
    fn match_on_fast_path(&mut self, tries_front: bool) -> Match {
        if self.state.cursor.is_detoured {
            return Match::END;
        }
        let (text, cursor) = (view(&self.state.text).bytes(), &self.state.cursor);
        let untried = InFront::Left { start: cursor.at, run_end: 0 };
        match if tries_front { A::find_in_front(text, cursor) } else { untried } {
            InFront::Taken(found) => self.take(found),
            InFront::Left { start, run_end } => {
                self.pass_to(start);
                let (rule, end) = self.find_behind_front(run_end);
                if rule == 0 {
                    Match::END
                } else {
                    self.take(Found { rule, start: self.state.cursor.at, end })
                }
            }
        }
    }

    /// Moves to the token's start, and gives its rule and its end, which are returned in registers.
    #[inline]
    fn find_behind_front(&mut self, run_end: usize) -> (u32, usize) {
        let found = A::find(view(&self.state.text).bytes(), &mut self.state.cursor, run_end);
        self.pass_to(found.start);
        (found.rule, found.end)
    }

    /// Makes the next match the last token. `tried` is what [`match_quickly`](Self::match_quickly)
    /// has just given, if that was called.
    #[inline(always)]
    pub fn next_match(&mut self, tried: Option<Match>) -> Result<Match, Error> {
        if A::HAS_FRONT {
            let found = match tried {
                Some(found) => found,
                // In another condition, an action that gave no token is mostly inside a string or a
                // comment. The direct code's own loops are faster there than the front's.
                None => {
                    self.match_on_fast_path(!cfg!(lex_small) && self.state.cursor.condition == 0)
                }
            };
            if found.rule != 0 {
                self.get_ready_for(found.rule)?;
                return Ok(found);
            }
        } else if !self.state.cursor.is_detoured {
            let found = A::find(view(&self.state.text).bytes(), &mut self.state.cursor, 0);
            self.echo_passed(found)?;
            self.get_ready_for(found.rule)?;
            if found.rule != 0 {
                return Ok(self.take(found));
            }
            self.pass_to(found.start);
        }
        if !self.state.cursor.is_detoured && self.meets_end() {
            return Ok(Match::END);
        }
        // Taken apart, or every match would be written to memory where this one is returned.
        let Match { rule, is_cut_short, kept, condition, line_start, .. } = self.match_slowly()?;
        Ok(Match { rule, is_cut_short, kept, condition, line_start, ..Match::END })
    }

    /// Whether an iterator gives `None` with no call of `yylex`: after a read has failed, or at an
    /// end where the scanner `runs_no_code`. That call would be much of a short input's time.
    #[inline(always)]
    pub fn stops_iterator(&mut self, runs_no_code: bool) -> bool {
        if self.state.cursor.is_detoured {
            rarely();
            return self.state.extras.get().is_some_and(|extras| extras.reading == Reading::Failed);
        }
        let stops = runs_no_code && self.meets_end();
        if stops {
            self.leave_end(Match::END);
        }
        stops
    }

    /// Whether a slice has ended with nothing left to do. If so, the end becomes the last token.
    #[inline(always)]
    fn meets_end(&mut self) -> bool {
        if !self.is_past_slice() || A::WRITES && self.state.cursor.written != Written::Nothing {
            return false;
        }
        self.meet_end();
        true
    }

    /// Whether the cursor is at the end of the text, and no more can come.
    #[inline(always)]
    fn is_past_slice(&self) -> bool {
        if self.state.cursor.at < view(&self.state.text).bytes().len() {
            return false;
        }
        rarely();
        !self.state.extras.is_present()
    }

    /// What `yymore` has kept stays, as the text of the `<<EOF>>` rule.
    #[inline(always)]
    fn meet_end(&mut self) {
        let cursor = &mut self.state.cursor;
        if !(A::CALLS_MORE && take(&mut cursor.more)) {
            cursor.start = cursor.at;
            if A::ANCHORED {
                cursor.began_line = cursor.line_start;
            }
        }
        cursor.end = cursor.at;
        self.leave_match();
    }

    #[cold]
    #[inline(never)]
    fn match_slowly(&mut self) -> Result<Match, Error> {
        self.stop_joining()?;
        if A::DEFERS && !self.state.cursor.is_detoured {
            let found = A::TABLES.find(view(&self.state.text).bytes(), &mut self.state.cursor);
            if found.rule != 0 {
                self.join_for(found.rule);
                return Ok(self.take(found));
            }
        }
        // A slice that has only its output to flush needs no extras.
        let is_over = A::WRITES && !self.state.cursor.is_detoured && self.is_past_slice();
        let Core { state, source, sink, .. } = self;
        let ports =
            Ports { read: &mut |into| source.__supply(into), sink: A::WRITES.then_some(sink) };
        let scan = match const { R::__IS_SLICE && !A::CALLS_INPUT && !A::CALLS_UNPUT } {
            true => state.extras.get().and_then(|extras| extras.scan).unwrap_or(T::scan_in_place),
            false => T::scan,
        };
        let next = if is_over { Next::End } else { scan(state, A::TABLES, ports)? };
        match next {
            Next::Token(found) => {
                self.join_for(found.rule);
                return Ok(found);
            }
            Next::End => self.meet_end(),
            Next::Abandoned => self.state.cursor.ending = Ending::Finished,
            Next::Starved => {}
        }
        self.deliver()?;
        Ok(Match { is_cut_short: !matches!(next, Next::End), ..Match::END })
    }

    /// Undoes the match in hand, and takes the next choice.
    pub fn reject(&mut self, rejected: Match) -> Result<Match, Error> {
        self.state.matcher(A::TABLES).reject(rejected)
    }
}

impl<T: Scanned + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    /// The error for a token that only the default rule matches.
    pub fn unmatched(&self) -> Error {
        self.error(ErrorKind::Unmatched)
    }

    /// The match in hand can no longer be rejected.
    #[inline(always)]
    pub fn leave_match(&mut self) {
        if A::REJECTS {
            self.state.cursor.can_reject = false;
        }
    }

    /// Whether the last call of `yylex` ended only for lack of input, and so goes on in this one.
    #[inline(always)]
    pub fn is_resuming(&self) -> bool {
        self.state.cursor.is_detoured
            && self.state.extras.get().is_some_and(|extras| extras.is_paused())
    }

    /// Called at an end for which no rule runs. It drops what `yymore` kept.
    #[inline(always)]
    pub fn leave_end(&mut self, end: Match) {
        if !end.is_cut_short {
            self.state.cursor.ending = Ending::Finished;
            if A::CALLS_MORE {
                self.state.clear_text();
            }
        }
    }

    /// Moves over text that the fast path has passed.
    #[inline(always)]
    fn pass_to(&mut self, start: usize) {
        if !(A::CALLS_MORE || A::ANCHORED) {
            self.state.cursor.at = start;
        } else if start != self.state.cursor.at {
            self.take(Found::give_up(start));
        }
    }

    /// Makes `yytext` end with what the fast path has found.
    #[inline(always)]
    pub(super) fn take(&mut self, Found { rule, start, end }: Found) -> Match {
        let cursor = &mut self.state.cursor;
        // A token that was passed over has used up the kept text.
        let extends = A::CALLS_MORE && take(&mut cursor.more) && start == cursor.at;
        let mut line_start = true;
        if A::ANCHORED {
            let (text, Cursor { at, line_start: was, .. }) =
                (view(&self.state.text).bytes(), *cursor);
            let starts_line = |index: usize| {
                if index > at { text.get(index - 1) == Some(&A::NEWLINE) } else { was }
            };
            (line_start, cursor.line_start) = (starts_line(start), starts_line(end));
            if !extends || cursor.start == start {
                cursor.began_line = line_start;
            }
        }
        if !extends {
            cursor.start = start;
        }
        (cursor.end, cursor.at) = (end, end);
        if A::REJECTS {
            cursor.can_reject = true;
        }
        Match {
            rule,
            kept: start - cursor.start,
            condition: if A::REJECTS { cursor.condition } else { 0 },
            line_start,
            ..Match::END
        }
    }
}
