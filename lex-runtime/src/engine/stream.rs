//! One input: its buffer, the place in it, and where more comes from.

use crate::IoError;
use crate::automaton::Tables;
use crate::io::{self, Source, Supply};
use crate::position::Position;
use crate::text::{Buffer, Lines, Locator, Mark};
#[cfg(feature = "std")]
use {alloc::boxed::Box, std::io::Read, std::sync::Mutex, std::sync::PoisonError};

enum Origin<'input> {
    /// The buffer has all that there is.
    Done,
    /// The scanner's own source.
    Main,
    /// The rest of a slice, which is copied piecemeal once `unput` has needed a buffer to write in.
    Rest(&'input [u8]),
    /// The lock is never taken. It makes the scanner `Sync`.
    #[cfg(feature = "std")]
    Reader(Mutex<Box<dyn Read + Send>>),
    /// A reader that stayed with the scanner which this one was cloned from.
    #[cfg(feature = "std")]
    Lost,
}

impl Clone for Origin<'_> {
    fn clone(&self) -> Self {
        match self {
            Origin::Done => Origin::Done,
            Origin::Main => Origin::Main,
            Origin::Rest(rest) => Origin::Rest(rest),
            #[cfg(feature = "std")]
            Origin::Reader(_) | Origin::Lost => Origin::Lost,
        }
    }
}

/// What came of asking for more text.
pub(crate) enum Refill {
    /// Look at the buffer again.
    Again,
    Pending,
    /// No token can reach past the buffer: the input ends, or this many malformed bytes follow.
    Stop {
        malformed: usize,
    },
}

#[derive(Clone)]
pub(crate) struct Stream<'input> {
    /// The next byte to scan.
    pub cursor: usize,
    pub line_start: bool,
    pub buffer: Buffer<'input>,
    /// Where the last token's text starts. Nothing from here on is discarded.
    pub start: usize,
    /// The input as it was given, if it is borrowed.
    pub source: Option<Buffer<'input>>,
    /// The offset of index 0, in wrapping arithmetic.
    base: usize,
    /// Text before this was pushed back.
    floor: Mark,
    locator: Locator,
    origin: Origin<'input>,
}

impl<'input> Stream<'input> {
    pub fn whole(buffer: Buffer<'input>) -> Self {
        Stream {
            cursor: 0,
            line_start: true,
            source: buffer.borrowed(),
            buffer,
            start: 0,
            base: 0,
            floor: Mark::default(),
            locator: Locator::default(),
            origin: Origin::Done,
        }
    }

    /// What the scanner's own source supplies.
    pub fn main(utf8: bool) -> Self {
        Stream::supplied_by(Origin::Main, utf8)
    }

    #[cfg(feature = "std")]
    pub fn reading(reader: Box<dyn Read + Send>, utf8: bool) -> Self {
        Stream::supplied_by(Origin::Reader(Mutex::new(reader)), utf8)
    }

    fn supplied_by(origin: Origin<'input>, utf8: bool) -> Self {
        Stream { origin, source: None, ..Stream::whole(Buffer::empty(utf8)) }
    }

    pub fn located_by(self, locator: Locator) -> Self {
        Stream { locator, ..self }
    }

    /// Drops what `prepend` has added, so that indices are offsets again.
    pub fn return_to_source(&mut self, tables: &Tables) {
        if let (None, Some(source)) = (self.buffer.as_borrowed(), self.source.clone()) {
            let mark = Mark { index: self.offset(self.start), ..self.locate(tables, self.start) };
            let (cursor, line_start) = (self.offset(self.cursor), self.line_start);
            let stream = Stream::whole(source).located_by(Locator::starting_at(mark));
            *self = Stream { start: mark.index, cursor, line_start, ..stream };
        }
    }

    #[inline]
    pub fn offset(&self, index: usize) -> usize {
        self.base.wrapping_add(index.max(self.floor.index))
    }

    pub fn position(&self, tables: &Tables, index: usize) -> Position {
        self.locate(tables, index).at(self.offset(index))
    }

    pub fn line(&self, tables: &Tables, index: usize) -> usize {
        self.locator.line(self.lines(tables), index)
    }

    fn locate(&self, tables: &Tables, index: usize) -> Mark {
        self.locator.locate(self.lines(tables), index)
    }

    fn lines(&self, tables: &Tables) -> Lines<'_> {
        let (newline, counts_characters) = (tables.newline, tables.wide.is_some());
        Lines { bytes: self.buffer.bytes(), newline, counts_characters, floor: self.floor }
    }

    pub fn ahead(&self) -> &[u8] {
        &self.buffer.bytes()[self.cursor..]
    }

    pub fn can_grow(&self) -> bool {
        !matches!(self.origin, Origin::Done)
    }

    /// How many malformed bytes follow the buffer, if no token can reach past it.
    pub fn stop(&self) -> Option<usize> {
        let malformed = self.buffer.malformed(!self.can_grow());
        (malformed > 0 || !self.can_grow()).then_some(malformed)
    }

    /// Reads once. It may move the text, but keeps all from `start` on.
    pub fn refill(&mut self, tables: &Tables, main: &mut dyn Source) -> Result<Refill, IoError> {
        // Moving no more than is dropped keeps this linear.
        if self.start > 0 && self.start >= self.buffer.bytes().len() / 2 {
            self.floor = self.locate(tables, self.start);
            self.buffer.discard(self.start);
            self.shift(self.start, 0);
        }
        let supply = self.buffer.fill(|into| match &mut self.origin {
            Origin::Done => Ok(Supply::End),
            Origin::Main => main.__supply(into),
            Origin::Rest(rest) => {
                let (piece, after) = rest.split_at(rest.len().min(into.len()));
                *rest = after;
                Ok(io::copy(piece, into))
            }
            #[cfg(feature = "std")]
            Origin::Reader(reader) => {
                reader.get_mut().unwrap_or_else(PoisonError::into_inner).__supply(into)
            }
            #[cfg(feature = "std")]
            Origin::Lost => {
                Err(std::io::Error::other("a cloned scanner cannot share a reader").into())
            }
        })?;
        match supply {
            Supply::Pending => return Ok(Refill::Pending),
            Supply::End => self.origin = Origin::Done,
            Supply::Bytes(_) => {}
        }
        Ok(Refill::Again)
    }

    /// Puts `text` before the cursor, in place of what has been scanned.
    pub fn prepend(&mut self, tables: &Tables, text: &[u8]) {
        self.floor = self.locate(tables, self.cursor);
        self.start = self.cursor;
        if let Some(bytes) = self.buffer.as_borrowed() {
            if !self.can_grow() {
                self.origin = Origin::Rest(&bytes[self.cursor..]);
            }
            self.buffer = Buffer::empty(self.buffer.is_utf8());
            self.shift(self.cursor, 0);
        }
        if self.cursor < text.len() {
            let room = text.len() + self.ahead().len() / 2;
            self.buffer.pad_front(room);
            self.shift(0, room);
        }
        self.buffer.overwrite(self.cursor, text);
        self.cursor -= text.len();
        self.start = self.cursor;
    }

    /// The text at index `from`, which is not past the floor, is now at index `to`.
    fn shift(&mut self, from: usize, to: usize) {
        self.base = self.base.wrapping_add(from).wrapping_sub(to);
        self.floor.index = self.floor.index - from + to;
        self.locator = Locator::default();
        (self.start, self.cursor) = (self.start - from + to, self.cursor - from + to);
    }
}
