//! The current input, when the text in hand is a buffer: where more comes from, and how an index in
//! the buffer becomes an offset in the input.

use super::intake::{Intake, Piece};
use super::{Matcher, Reading, State};
use crate::automaton::{Tables, Written};
use crate::io::{Ports, Supply};
use crate::position::Position;
use crate::text::{self, Lines, Places, Point, Text, cuts_character, view};
use crate::{Error, ErrorKind, IoError};
use alloc::borrow::Cow;
use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::mem::replace;
use core::ops::Range;
#[cfg(feature = "std")]
use {crate::Source, alloc::boxed::Box, std::io::Read, std::sync::Mutex, std::sync::PoisonError};

/// It stands for a malformed byte in a buffer of `str`, so that patterns match as under `lossy`.
const REPLACEMENT: &str = "\u{fffd}";
/// After `unput`, a slice is copied in pieces of at least this length.
const FIRST_COPY: usize = 256;

enum Origin<'input, T: ?Sized> {
    /// The text in hand is the whole input, as it was given.
    Whole,
    /// The scanner's own source.
    Source,
    /// A slice, which is copied for as long as `unput` needs a buffer to write in.
    Slice(&'input T, Places),
    /// The lock is never taken: it makes the scanner `Sync`. A clone has no reader.
    #[cfg(feature = "std")]
    Reader(Option<Mutex<Box<dyn Read + Send>>>),
    /// An owned text that `unput` has written in.
    Edited,
}

pub(super) struct Stream<'input, T: ?Sized> {
    origin: Origin<'input, T>,
    intake: Intake,
    /// The offset of index 0, in wrapping arithmetic.
    base: usize,
    /// Text before this was pushed back.
    floor: Point,
    /// The indices of the replacements, from `yytext` on.
    malformed: VecDeque<usize>,
}

impl<'input, T: Text + ?Sized> Stream<'input, T> {
    pub const WHOLE: Self = Stream::new(Origin::Whole);

    const fn new(origin: Origin<'input, T>) -> Self {
        let floor = Point { index: 0, line: 0, column: 0 };
        Stream { origin, intake: Intake::EMPTY, base: 0, floor, malformed: VecDeque::new() }
    }

    pub fn of_source() -> Self {
        Stream::new(Origin::Source)
    }

    #[cfg(feature = "std")]
    pub fn of_reader(reader: Box<dyn Read + Send>) -> Self {
        Stream::new(Origin::Reader(Some(Mutex::new(reader))))
    }

    #[inline]
    pub fn has_malformed(&self) -> bool {
        !self.malformed.is_empty()
    }

    #[inline(always)]
    pub fn offset(&self, index: usize) -> usize {
        let added =
            if T::IS_UTF8 && self.has_malformed() { self.malformed_before(index) } else { 0 };
        self.base.wrapping_add(index.max(self.floor.index) - added * (REPLACEMENT.len() - 1))
    }

    pub fn is_malformed(&self, within: Range<usize>) -> bool {
        self.has_malformed()
            && self.malformed_before(within.start) < self.malformed_before(within.end)
    }

    #[cold]
    fn malformed_before(&self, index: usize) -> usize {
        self.malformed.partition_point(|&at| at < index)
    }

    /// No index before this one will be asked about again.
    pub fn forget_malformed(&mut self, index: usize) {
        while self.malformed.front().is_some_and(|&at| at < index) {
            self.malformed.pop_front();
            self.base = self.base.wrapping_sub(REPLACEMENT.len() - 1);
        }
    }

    #[inline(always)]
    pub fn floor(&self) -> Point {
        self.floor
    }
}

impl<T: ?Sized> Clone for Stream<'_, T> {
    fn clone(&self) -> Self {
        let origin = match &self.origin {
            Origin::Whole => Origin::Whole,
            Origin::Source => Origin::Source,
            Origin::Slice(text, places) => Origin::Slice(*text, places.clone()),
            #[cfg(feature = "std")]
            Origin::Reader(_) => Origin::Reader(None),
            Origin::Edited => Origin::Edited,
        };
        Stream { origin, intake: self.intake.clone(), malformed: self.malformed.clone(), ..*self }
    }
}

impl Tables {
    /// How `text` divides into lines and columns.
    #[inline(always)]
    pub(crate) fn lines<'a, T: Text + ?Sized>(&self, text: &'a T, floor: Point) -> Lines<'a> {
        Lines {
            bytes: text.bytes(),
            newline: self.newline,
            counts_characters: self.wide.is_some(),
            floor,
        }
    }
}

impl<'input, T: Text + ?Sized> State<'input, T> {
    /// The current input as it was given, with what has been counted of it, if it is borrowed.
    #[inline(always)]
    pub(crate) fn source(&self) -> Option<(&'input T, &Places)> {
        match text::lent(&self.text) {
            Some(text) => Some((text, &*self.places)),
            None => match &self.extras.get()?.stream.origin {
                Origin::Slice(text, places) => Some((text, places)),
                _ => None,
            },
        }
    }
}

impl<T: Text + ?Sized> Matcher<'_, '_, T> {
    pub(super) fn position(&self, index: usize) -> Position {
        self.locate(index).at(self.extras.stream.offset(index))
    }

    fn locate(&self, index: usize) -> Point {
        self.places.locate(self.tables.lines(view(self.text), self.extras.stream.floor), index)
    }

    /// Adds to the text in hand, or finds that the input ends. It may move the text, but keeps all
    /// from `yytext` on. False if nothing can come until more is fed.
    ///
    /// Should a read fail or panic, the scan is over if it `is_in_user_code`.
    pub(super) fn refill(
        &mut self,
        ports: &mut Ports,
        is_in_user_code: bool,
    ) -> Result<bool, Error> {
        if let Origin::Slice(source, _) = self.extras.stream.origin {
            self.copy_from(source);
            return Ok(true);
        }
        // Moving no more than is dropped keeps this linear.
        let start = self.cursor.start;
        if start > 0 && start >= self.text.bytes().len() / 2 {
            // Without its first byte, the rest of a character would count as columns.
            let is_cut = text::cuts_character(self.text.bytes(), start);
            let from = if is_cut { start.saturating_sub(3) } else { start };
            self.shift(from, 0, start);
            T::EMPTY.replace_in(self.text.to_mut(), 0..from);
            self.cursor.wasted = 0;
        }
        while !self.take_piece() {
            self.extras.reading = if is_in_user_code { Reading::Abandoned } else { Reading::Fine };
            let supply = self.read(ports, is_in_user_code)?;
            self.extras.reading = Reading::Fine;
            if matches!(supply, Supply::Pending) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// False if the intake has no text ready, and its input goes on.
    fn take_piece(&mut self) -> bool {
        let (stream, length) = (&mut self.extras.stream, self.text.bytes().len());
        let piece = stream.intake.take(self.tables.wide.is_some()).map(|piece| match piece {
            Piece::Text(text) => text,
            Piece::Malformed => {
                stream.malformed.push_back(length);
                T::valid_start(REPLACEMENT.as_bytes())
            }
        });
        let has_piece = piece.inspect(|piece| piece.append_to(self.text.to_mut())).is_some();
        self.places.extend(&self.tables.lines(view(self.text), stream.floor));
        self.cursor.is_whole = stream.intake.is_drained();
        has_piece || self.cursor.is_whole
    }

    fn read(&mut self, ports: &mut Ports, is_final: bool) -> Result<Supply, Error> {
        // The read may wait for an answer to what was echoed.
        let has_written = replace(&mut self.cursor.written, Written::Nothing) != Written::Nothing;
        if let Some(sink) = ports.sink.as_mut().filter(|_| has_written) {
            sink.deliver().map_err(|cause| self.error(ErrorKind::Write).because(cause))?;
        }
        let Stream { origin, intake, .. } = &mut self.extras.stream;
        let supply = intake.fill(&mut |into| match origin {
            #[cfg(feature = "std")]
            Origin::Reader(Some(reader)) => {
                reader.get_mut().unwrap_or_else(PoisonError::into_inner).__supply(into)
            }
            #[cfg(feature = "std")]
            Origin::Reader(None) => {
                Err(std::io::Error::other("a cloned scanner cannot share a reader").into())
            }
            _ => (ports.read)(into),
        });
        supply.map_err(|cause: IoError| {
            if !is_final && !cause.is_passing() {
                self.extras.reading = Reading::Failed;
            }
            let end = self.text.bytes().len();
            self.error_at(ErrorKind::Read, end..end).because(if is_final {
                cause.into_final()
            } else {
                cause
            })
        })
    }

    /// Takes more of a slice that `unput` has written in, or goes back to the slice itself.
    fn copy_from(&mut self, source: &T) {
        let (stream, length) = (&self.extras.stream, self.text.bytes().len());
        if self.cursor.start >= stream.floor.index {
            return self.return_to_source();
        }
        let (start, all) = (stream.offset(length), source.bytes());
        let mut end = all.len().min(start + length.max(FIRST_COPY));
        while cuts_character(all, end) {
            end += 1;
        }
        source[start..end].append_to(self.text.to_mut());
        self.places.extend(&self.tables.lines(view(self.text), stream.floor));
        self.cursor.is_whole = end == all.len();
    }

    /// Drops what [`prepend`](Self::prepend) has added to a slice, so that indices are offsets again.
    pub(crate) fn return_to_source(&mut self) {
        let Origin::Slice(source, places) = &self.extras.stream.origin else { return };
        let (source, places, floor) = (*source, places.clone(), self.extras.stream.floor.index);
        for index in [&mut self.cursor.start, &mut self.cursor.end, &mut self.cursor.at] {
            *index = floor.max(*index);
        }
        self.shift(floor, self.extras.stream.offset(floor), floor);
        (*self.text, *self.places) = (Cow::Borrowed(source), places);
        (self.extras.stream, self.cursor.is_whole) = (Stream::WHOLE, true);
    }

    /// Puts `text`, which is valid, before the cursor in place of what has been scanned. `yytext`
    /// is empty, or held.
    pub(super) fn prepend(&mut self, text: &[u8]) {
        let (at, stream) = (self.cursor.at, &mut self.extras.stream);
        if let Some(source) = text::lent(self.text) {
            self.locate(at);
            self.extras.stream.origin = Origin::Slice(source, self.places.clone());
            self.shift(at, 0, at);
            (*self.text, self.cursor.is_whole) = (Cow::Owned(T::Owned::default()), false);
        } else if matches!(stream.origin, Origin::Whole) {
            stream.origin = Origin::Edited;
        }
        // Room for more makes a run of calls linear.
        let at = self.cursor.at;
        let room = if at < text.len() { text.len() + self.text.bytes().len() / 2 } else { 0 };
        // What is left of a character that `text` cuts turns to blanks.
        let is_boundary = |&kept: &usize| self.text.part(0..kept).is_some();
        let kept = (0..=at.saturating_sub(text.len())).rfind(is_boundary).unwrap_or(0);
        let mut written = Vec::new();
        written.resize(at + room - text.len() - kept, b' ');
        written.extend_from_slice(text);
        self.shift(0, room, at);
        T::valid_start(&written).replace_in(self.text.to_mut(), kept..at);
        let start = self.cursor.at - text.len();
        (self.cursor.start, self.cursor.end, self.cursor.at) = (start, start, start);
    }

    /// Called before the text at the index `from` moves to `to`. That before `floor`, which is not
    /// before `from`, then has no place of its own.
    fn shift(&mut self, from: usize, to: usize, floor: usize) {
        let (floor, bytes) = (self.locate(floor), view(self.text).bytes());
        let Matcher { cursor, extras, .. } = self;
        let moved = |index: &mut usize| *index = *index - from + to;
        extras.memo.shift(self.tables, bytes, floor.index, moved);
        extras.stream.forget_malformed(from);
        extras.stream.floor = floor;
        [&mut cursor.start, &mut cursor.end, &mut cursor.at, &mut extras.stream.floor.index]
            .into_iter()
            .chain(&mut extras.stream.malformed)
            .for_each(moved);
        extras.stream.base = extras.stream.base.wrapping_add(from).wrapping_sub(to);
        extras.edits += 1;
        *self.places = Places::new();
    }
}
