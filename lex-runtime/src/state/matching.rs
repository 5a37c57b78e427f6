//! Finding and taking the longest match.

use super::{Matcher, Reading, State};
use crate::automaton::{Tables, Walk};
use crate::io::Ports;
use crate::text::{Text, view};
use crate::{Error, ErrorKind};

/// What to run next, with all that `REJECT` and named groups need to find it again.
#[derive(Clone, Copy)]
pub struct Match {
    /// The rule, or 0 if there is no token.
    pub rule: u32,
    /// There is none, and yet no `<<EOF>>` rule may run: more is to be fed, or the scan was abandoned.
    pub(crate) is_cut_short: bool,
    /// The length of what `yymore` had kept.
    pub(crate) kept: usize,
    pub(crate) condition: u32,
    pub(crate) line_start: bool,
    pub(crate) is_first_choice: bool,
}

impl Match {
    pub(crate) const END: Match = Match {
        rule: 0,
        is_cut_short: false,
        kept: 0,
        condition: 0,
        line_start: false,
        is_first_choice: true,
    };
}

/// What the general matcher found.
pub enum Next {
    Token(Match),
    /// The end of all input.
    End,
    /// Nothing, until more is fed.
    Starved,
    /// Nothing ever, after a read has failed in the user's code.
    Abandoned,
}

/// Makes the next match the last token.
pub type Scan<T> = fn(&mut State<T>, &'static Tables, Ports) -> Result<Next, Error>;

/// `str` or `[u8]`, with the general matcher compiled here and not in each user's crate.
pub trait Scanned: Text {
    /// The whole of it.
    fn scan(state: &mut State<Self>, tables: &'static Tables, ports: Ports) -> Result<Next, Error>;
    /// The part that one slice needs, if nothing is added to it. The rest is 25 kB of a program.
    fn scan_in_place(
        state: &mut State<Self>,
        tables: &'static Tables,
        ports: Ports,
    ) -> Result<Next, Error>;
}

macro_rules! compile_for {
    ($($Text:ty),*) => {$(
        impl Scanned for $Text {
            fn scan(state: &mut State<Self>, tables: &'static Tables, ports: Ports) -> Result<Next, Error> {
                state.scan::<true>(tables, ports)
            }

            fn scan_in_place(state: &mut State<Self>, tables: &'static Tables, ports: Ports) -> Result<Next, Error> {
                state.scan::<false>(tables, ports)
            }
        }
    )*};
}

compile_for!(str, [u8]);

impl<T: Text + ?Sized> State<'_, T> {
    fn scan<const BUFFERS: bool>(
        &mut self,
        tables: &'static Tables,
        mut ports: Ports,
    ) -> Result<Next, Error> {
        let next = self.matcher(tables).scan::<BUFFERS>(&mut ports);
        // A spec that rejects or writes in its input would only allocate them again.
        if self.is_plain() && self.extras().edits == 0 && tables.choices.is_none() {
            **self.extras = None;
        }
        next
    }
}

impl<T: Text + ?Sized> Matcher<'_, '_, T> {
    fn scan<const BUFFERS: bool>(&mut self, ports: &mut Ports) -> Result<Next, Error> {
        self.extras.failure.take().map_or(Ok(()), Err)?;
        if self.extras.reading == Reading::Abandoned {
            self.clear_text();
            return Ok(Next::Abandoned);
        }
        self.extras.reading = Reading::Fine;
        loop {
            if BUFFERS {
                self.settle()?;
            } else if !self.cursor.more {
                self.cursor.clear_text();
            }
            let state = self.tables.start(self.cursor.condition, self.cursor.line_start);
            let paused = self.extras.paused.take().filter(|walk| walk.first_state == state);
            let mut walk = paused.unwrap_or(Walk::new(state));
            while !self.walk(&mut walk) && BUFFERS {
                self.extras.paused = Some(walk);
                if !self.refill(ports, self.tables.has_locals)? {
                    return Ok(Next::Starved);
                }
                self.extras.paused = None;
            }
            if walk.length > 0 {
                return self.take_best::<BUFFERS>(&walk).map(Next::Token);
            }
            if !(BUFFERS && self.next_input()) {
                return Ok(Next::End);
            }
        }
    }

    /// False if it stopped for lack of text.
    fn walk(&mut self, walk: &mut Walk) -> bool {
        let (tables, text, start) = (self.tables, view(self.text).bytes(), self.cursor.at);
        let memo = &mut self.extras.memo;
        memo.catch_up(tables, text, start);
        let is_active = memo.is_active();
        let watch = &mut |walk, symbol| !memo.dooms(tables, start, &walk, symbol);
        tables.walk_apart(walk, &text[start..], self.cursor.is_whole, is_active.then_some(watch))
    }

    fn take_best<const BUFFERS: bool>(&mut self, walk: &Walk) -> Result<Match, Error> {
        let (tables, text, start) = (self.tables, view(self.text).bytes(), self.cursor.at);
        let (memo, backup) = (&mut self.extras.memo, walk.read - walk.length);
        if backup > tables.long_backup && (memo.is_active() || !self.cursor.affords(backup, text)) {
            memo.record(tables, text, start, walk);
        }
        let (rule, length) = (tables.rule(walk.matched), tables.match_length(walk, &text[start..]));
        let (condition, line_start) = (self.cursor.condition, self.cursor.line_start);
        let found = Match { rule, kept: self.yytext().len(), condition, line_start, ..Match::END };
        self.take::<BUFFERS>(rule, length).map(|()| found)
    }

    /// Moves over a match of `length` bytes, less its trailing context.
    pub(super) fn take<const BUFFERS: bool>(
        &mut self,
        rule: u32,
        length: usize,
    ) -> Result<(), Error> {
        if self.yytext().is_empty() {
            self.cursor.began_line = self.cursor.line_start;
        }
        let (start, bytes) = (self.cursor.at, view(self.text).bytes());
        let end = start + self.tables.head_length(rule, &bytes[start..start + length]);
        self.cursor.at = end;
        if end > start {
            self.cursor.line_start = bytes[end - 1] == self.tables.newline;
        }
        if BUFFERS && self.extras.stream.is_malformed(start..end) {
            // What `yymore` has kept waits for the next match, as it does when `input` takes text.
            if !self.cursor.more {
                self.cursor.end = end;
            }
            return Err(self.error_at(ErrorKind::InvalidUtf8, start..end));
        }
        (self.cursor.end, self.cursor.more, self.cursor.can_reject) = (end, false, true);
        if BUFFERS && self.extras.held.is_some() {
            let (from, to) = (self.position(start), self.extras.stream.offset(end));
            self.extras
                .held
                .iter_mut()
                .for_each(|held| held.append(&self.text[start..end], from, to));
        }
        Ok(())
    }
}
