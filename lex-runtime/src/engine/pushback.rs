//! `yyless`, `input` and `unput`, and what they leave of the text that `yymore` keeps.

use super::Engine;
use super::stream::Refill;
use crate::io::AnyPorts;
use crate::text::first_unit;
use crate::{Error, ErrorKind};

/// After `input()` has taken this much in one action, the buffer stops keeping it.
const MOST_TAKEN: usize = 1 << 20;

impl Engine<'_> {
    pub fn unput(&mut self, bytes: &[u8]) {
        self.pushback.extend(bytes.iter().rev());
    }

    /// `yytext` can be cut after `keep` bytes, and `line_start` says if a line starts there.
    pub fn less(&mut self, keep: usize, line_start: bool) -> Result<(), Error> {
        let given_back = self.text_range().len() - keep;
        self.stream.line_start = line_start;
        let adjoins_cursor = self.pushback.is_empty() && (self.taken == 0 || self.tables.lends);
        if adjoins_cursor && self.held.is_none() {
            self.move_back(given_back + self.taken);
            self.taken = 0;
            return Ok(());
        }
        if self.tables.lends {
            // `input()` has moved on to another input, and this one cannot be written to.
            return if given_back == 0 { Ok(()) } else { Err(self.error(ErrorKind::BadLength)) };
        }
        let mut pushback = core::mem::take(&mut self.pushback);
        pushback.extend(self.text_bytes()[keep..].iter().rev());
        self.pushback = pushback;
        match &mut self.held {
            Some(held) => held.truncate(keep),
            None => self.taken += given_back,
        }
        Ok(())
    }

    /// Takes a character; from bytes, one byte as U+0000 to U+00FF.
    pub fn input(&mut self, ports: &mut dyn AnyPorts) -> Result<Option<char>, Error> {
        let taken = if self.pushback.is_empty() {
            self.input_from_stream(ports)?
        } else {
            Some(self.input_from_pushback()?)
        };
        if let Some(character) = taken {
            self.stream.line_start = character == self.tables.newline.into();
        }
        Ok(taken)
    }

    fn input_from_pushback(&mut self) -> Result<char, Error> {
        let mut top = self.pushback.iter().rev();
        let first: [u8; 4] = core::array::from_fn(|_| top.next().copied().unwrap_or(0));
        let unit = first_unit(&first, self.stream.buffer.is_utf8());
        self.pushback.truncate(self.pushback.len() - unit.map_or(1, |(_, width)| width));
        unit.map(|(character, _)| character).ok_or_else(|| self.error(ErrorKind::InvalidUtf8))
    }

    fn input_from_stream(&mut self, ports: &mut dyn AnyPorts) -> Result<Option<char>, Error> {
        loop {
            if let Some((character, width)) =
                first_unit(self.stream.ahead(), self.stream.buffer.is_utf8())
            {
                self.memo.forward(self.tables, self.stream.ahead(), width);
                self.stream.cursor += width;
                self.taken += width;
                return Ok(Some(character));
            }
            if self.taken > MOST_TAKEN && self.stream.can_grow() && self.tables.choices.is_none() {
                self.hold_text();
            }
            match self.refill(ports)? {
                Refill::Again => {}
                Refill::Stop { malformed: malformed @ 1.. } => {
                    return Err(self.skip_malformed(malformed));
                }
                Refill::Stop { .. } if self.next_input() => {}
                Refill::Stop { .. } | Refill::Pending => return Ok(None),
            }
        }
    }

    /// Brings what the last action asked for into effect, so that the next match is at the cursor.
    pub(super) fn settle(&mut self) -> Result<(), Error> {
        let mut text = core::mem::take(&mut self.pushback);
        text.reverse();
        if !text.is_empty() && self.stream.buffer.is_utf8() && str::from_utf8(&text).is_err() {
            // The rest may be input that `yyless` gave back.
            text.utf8_chunks().for_each(|chunk| self.pushback.extend(chunk.valid().as_bytes()));
            self.pushback.reverse();
            return Err(self.error(ErrorKind::InvalidUtf8));
        }
        // Text that goes back as it was read keeps its place in the input.
        let read = &self.stream.buffer.bytes()[self.stream.start..self.stream.cursor];
        let mut same = read
            .iter()
            .rev()
            .zip(text.iter().rev())
            .take_while(|(read, given)| read == given)
            .count();
        while !self.stream.buffer.is_boundary(self.stream.cursor - same) {
            same -= 1;
        }
        text.truncate(text.len() - same);
        let adjoins_text =
            text.is_empty() && (same == self.taken || self.tables.lends) && self.held.is_none();
        let is_left_behind = self.held.as_ref().is_some_and(|held| held.is_left_behind);
        if !self.more || is_left_behind || self.tables.lends && !adjoins_text {
            self.clear_text();
        } else if !adjoins_text {
            self.hold_text();
        }
        self.move_back(same);
        (self.stream.start, self.taken) = (self.stream.start.min(self.stream.cursor), 0);
        if !text.is_empty() {
            self.stream.prepend(self.tables, &text);
            self.memo.back(text.len());
        }
        text.clear();
        self.pushback = text;
        self.enter_pushed();
        Ok(())
    }

    fn move_back(&mut self, count: usize) {
        self.stream.cursor -= count;
        self.memo.back(count);
    }
}
