//! `yyless`, `input` and `unput`, and what they leave of the text that `yymore` keeps.

use super::{Matcher, Reading, State};
use crate::automaton::{Cursor, Ending};
use crate::io::Ports;
use crate::text::{Text, first_unit, view};
use crate::{Error, ErrorKind};
use core::mem::take;

/// After `input()` has taken this much in one action, the buffer stops keeping it.
const MOST_TAKEN: usize = 1 << 20;

/// How much of `pushback`, whose last byte comes next, goes back as it was read. That much keeps its
/// place in the input.
fn given_back<'a, T: Text + ?Sized>(
    buffer: &T,
    cursor: &Cursor,
    pushback: impl Iterator<Item = &'a u8>,
) -> usize {
    let pairs = buffer.bytes()[cursor.start..cursor.at].iter().rev().zip(pushback);
    let mut same = pairs.take_while(|(read, given)| read == given).count();
    while buffer.part(0..cursor.at - same).is_none() {
        same -= 1;
    }
    same
}

impl<T: Text + ?Sized> State<'_, T> {
    /// Where in the text in hand the next byte to scan has its place.
    #[cold]
    pub(crate) fn next_index(&self) -> usize {
        let pushback = self.extras.get().map_or(&[][..], |extras| &extras.pushback);
        self.cursor.at - given_back(view(&self.text), &self.cursor, pushback.iter())
    }
}

impl<T: Text + ?Sized> Matcher<'_, '_, T> {
    pub fn unput(&mut self, bytes: &[u8]) {
        self.extras.pushback.extend(bytes.iter().rev());
        (self.extras.paused, self.cursor.ending) = (None, Ending::NotMet);
    }

    /// `yytext` can be cut after `keep` bytes, and `line_start` says if a line starts there.
    pub fn less(&mut self, keep: usize, line_start: bool) -> Result<(), Error> {
        let (gives_back, is_held) = (keep < self.yytext().len(), self.extras.held.is_some());
        let Matcher { cursor, extras, tables, .. } = self;
        (cursor.line_start, extras.paused) = (line_start, None);
        if !is_held && extras.pushback.is_empty() && (cursor.end == cursor.at || tables.lends) {
            (cursor.end, cursor.at) = (cursor.start + keep, cursor.start + keep);
            return Ok(());
        }
        if tables.lends {
            // `input()` has moved on to another input, and this one cannot be written to.
            return if gives_back { Err(self.error(ErrorKind::BadLength)) } else { Ok(()) };
        }
        let mut pushback = take(&mut extras.pushback);
        pushback.extend(self.yytext()[keep..].iter().rev());
        self.extras.pushback = pushback;
        match &mut self.extras.held {
            Some(held) => {
                held.truncate(keep);
                self.extras.edits += 1;
            }
            None => self.cursor.end = self.cursor.start + keep,
        }
        Ok(())
    }

    /// Takes a character; from bytes, one byte as U+0000 to U+00FF.
    pub fn input(&mut self, ports: &mut Ports) -> Result<Option<char>, Error> {
        (self.extras.paused, self.extras.reading) = (None, Reading::Fine);
        let taken = match self.extras.pushback.is_empty() {
            true => self.input_from_stream(ports)?,
            false => Some(self.input_from_pushback()?),
        };
        if let Some(character) = taken {
            self.cursor.line_start = character == self.tables.newline.into();
        }
        Ok(taken)
    }

    fn input_from_pushback(&mut self) -> Result<char, Error> {
        let pushback = &mut self.extras.pushback;
        let mut top = pushback.iter().rev();
        let first: [u8; 4] = core::array::from_fn(|_| top.next().copied().unwrap_or(0));
        let unit = first_unit(&first, T::IS_UTF8);
        pushback.truncate(pushback.len() - unit.map_or(1, |(_, width)| width));
        unit.map(|(character, _)| character).ok_or_else(|| self.error(ErrorKind::InvalidUtf8))
    }

    fn input_from_stream(&mut self, ports: &mut Ports) -> Result<Option<char>, Error> {
        loop {
            let at = self.cursor.at;
            if let Some((character, width)) = first_unit(&self.text.bytes()[at..], T::IS_UTF8) {
                self.cursor.at += width;
                // An error now would leave the rest of a comment to be scanned as code.
                if self.extras.failure.is_none() && self.extras.stream.is_malformed(at..at + width)
                {
                    self.extras.failure =
                        Some(self.error_at(ErrorKind::InvalidUtf8, at..at + width));
                }
                return Ok(Some(character));
            }
            if !self.cursor.is_whole
                && at - self.cursor.end > MOST_TAKEN
                && self.tables.choices.is_none()
            {
                self.hold_text();
            }
            let goes_on =
                if self.cursor.is_whole { self.next_input() } else { self.refill(ports, true)? };
            if !goes_on {
                return Ok(None);
            }
        }
    }

    /// Brings what the last action asked for into effect, so that the next match is at the cursor.
    pub(super) fn settle(&mut self) -> Result<(), Error> {
        let mut text = take(&mut self.extras.pushback);
        text.reverse();
        if T::valid_start(&text).bytes().len() < text.len() {
            // The rest may be input that `yyless` gave back.
            let pushback = &mut self.extras.pushback;
            text.utf8_chunks().for_each(|chunk| pushback.extend(chunk.valid().as_bytes()));
            pushback.reverse();
            return Err(self.error(ErrorKind::InvalidUtf8));
        }
        let cursor = &*self.cursor;
        let same = given_back(view(self.text), cursor, text.iter().rev());
        text.truncate(text.len() - same);
        let (at, held) = (cursor.at - same, self.extras.held.as_ref());
        let adjoins_text =
            text.is_empty() && (at == cursor.end || self.tables.lends) && held.is_none();
        let is_left_behind = held.is_some_and(|held| held.is_left_behind);
        if !cursor.more || is_left_behind || self.tables.lends && !adjoins_text {
            self.clear_text();
        } else if !adjoins_text {
            self.hold_text();
        }
        (self.cursor.start, self.cursor.end, self.cursor.at) = (self.cursor.start.min(at), at, at);
        self.extras.stream.forget_malformed(self.cursor.start);
        if !text.is_empty() {
            self.prepend(&text);
        }
        text.clear();
        self.extras.pushback = text;
        self.enter_pushed();
        Ok(())
    }
}
