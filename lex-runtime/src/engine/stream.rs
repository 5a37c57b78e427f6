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
    #[inline]
    pub fn whole(buffer: Buffer<'input>) -> Self {
        Stream {
            cursor: 0,
            line_start: true,
            source: buffer.borrowed(),
            buffer,
            start: 0,
            base: 0,
            floor: Mark::default(),
            locator: Locator::new(),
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

    #[inline]
    pub fn located_by(mut self, locator: Locator) -> Self {
        self.locator = locator;
        self
    }

    /// Drops what `prepend` has added, so that indices are offsets again.
    pub fn return_to_source(&mut self, tables: &Tables) {
        if let (None, Some(source)) = (self.buffer.as_borrowed(), self.source.clone()) {
            let mark = Mark { index: self.offset(self.start), ..self.locate(tables, self.start) };
            self.locator.restart_at(mark);
            let (cursor, line_start) = (self.offset(self.cursor), self.line_start);
            let stream = Stream::whole(source).located_by(self.locator.clone());
            *self = Stream { start: mark.index, cursor, line_start, ..stream };
        }
    }

    #[inline]
    pub fn offset(&self, index: usize) -> usize {
        self.base.wrapping_add(index.max(self.floor.index))
    }

    /// The place of the last token's `start`. Only with `&mut` may any other be asked for.
    #[inline(always)]
    pub fn position(&self, tables: &Tables, start: usize) -> Position {
        self.locate(tables, start).at(self.offset(start))
    }

    /// The same by [`Locator::locate_once`].
    pub fn position_once(&self, tables: &Tables, start: usize) -> Position {
        let index = start.max(self.floor.index);
        self.locator.locate_once(index, &self.lines(tables)).at(self.offset(start))
    }

    /// The place of an `index` at or after it.
    #[inline(always)]
    pub fn position_beyond(&self, tables: &Tables, index: usize) -> Position {
        let index = index.max(self.floor.index);
        self.locator.locate_beyond(index, || self.lines(tables)).at(self.offset(index))
    }

    /// See [`Locator::keep_up`].
    pub fn keep_up(&self, tables: &Tables, start: usize) {
        self.locator.keep_up(start.max(self.floor.index), || self.lines(tables));
    }

    #[inline]
    pub fn locator(&self) -> &Locator {
        &self.locator
    }

    #[inline(always)]
    fn locate(&self, tables: &Tables, index: usize) -> Mark {
        self.locator.locate(index.max(self.floor.index), || self.lines(tables))
    }

    fn lines(&self, tables: &Tables) -> Lines<'_> {
        let is_source = self.source.is_some() && self.buffer.as_borrowed().is_some();
        let lines = Lines::of_source(self.buffer.bytes(), tables.newline, tables.wide.is_some());
        Lines { floor: self.floor, is_source, ..lines }
    }

    /// How many bytes that `prepend` added are still to be scanned.
    pub fn added_ahead(&self) -> usize {
        self.floor.index.saturating_sub(self.cursor)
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
        self.locator.restart_at(self.floor);
        (self.start, self.cursor) = (self.start - from + to, self.cursor - from + to);
    }
}
