//! The two kinds of text, `str` and `[u8]`, with their characters and places.

mod buffer;
mod hint;
mod lines;
mod locator;
mod milestones;
mod stretch;

pub(crate) use buffer::Buffer;
pub(crate) use lines::{Lines, Mark};
pub(crate) use locator::Locator;

use core::ops::{Index, Range};

/// `str` or `[u8]`.
pub trait Text: 'static + Sync + AsRef<[u8]> + Index<Range<usize>, Output = Self> {
    /// Whether it is `str`.
    const IS_UTF8: bool;
    /// No text.
    const EMPTY: &'static Self;
    /// What `input()` gives.
    type Unit;

    /// A buffer that borrows it.
    fn buffer(&self) -> Buffer<'_>;
    /// All of a buffer.
    fn view<'a>(buffer: &'a Buffer) -> &'a Self;
    /// All of a buffer, if that is borrowed.
    fn lend<'input>(buffer: &Buffer<'input>) -> Option<&'input Self>;
    /// Its bytes. Unlike `as_ref`, this is no call in a debug build.
    fn bytes(&self) -> &[u8];
    /// The same as indexing, with fewer tests for a part that is not empty.
    fn cut(&self, range: Range<usize>) -> &Self;
    /// A part, if it can be cut out.
    fn part(&self, range: Range<usize>) -> Option<&Self>;
    /// A character, or for bytes a byte given as U+0000 to U+00FF.
    fn unit(character: char) -> Self::Unit;
}

impl Text for str {
    const IS_UTF8: bool = true;
    const EMPTY: &str = "";
    type Unit = char;

    #[inline]
    fn buffer(&self) -> Buffer<'_> {
        Buffer::from_str(self)
    }

    #[inline]
    fn view<'a>(buffer: &'a Buffer) -> &'a str {
        buffer.as_str()
    }

    #[inline]
    fn lend<'input>(buffer: &Buffer<'input>) -> Option<&'input str> {
        buffer.borrowed_str()
    }

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    #[expect(unsafe_code, reason = "indexing takes three times the instructions")]
    fn cut(&self, Range { start, end }: Range<usize>) -> &str {
        let bytes = self.as_bytes();
        if start < end
            && end <= bytes.len()
            && !continues_character(bytes[start])
            && (end >= bytes.len() || !continues_character(bytes[end]))
        {
            // SAFETY: both ends are in the text, in order, and between characters.
            return unsafe { self.get_unchecked(start..end) };
        }
        crate::seldom::rarely();
        &self[start..end]
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> Option<&str> {
        self.get(range)
    }

    #[inline]
    fn unit(character: char) -> char {
        character
    }
}

impl Text for [u8] {
    const IS_UTF8: bool = false;
    const EMPTY: &[u8] = &[];
    type Unit = u8;

    #[inline]
    fn buffer(&self) -> Buffer<'_> {
        Buffer::from_bytes(self)
    }

    #[inline]
    fn view<'a>(buffer: &'a Buffer) -> &'a [u8] {
        buffer.bytes()
    }

    #[inline]
    fn lend<'input>(buffer: &Buffer<'input>) -> Option<&'input [u8]> {
        buffer.as_borrowed()
    }

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self
    }

    #[inline(always)]
    fn cut(&self, range: Range<usize>) -> &[u8] {
        &self[range]
    }

    #[inline(always)]
    fn part(&self, range: Range<usize>) -> Option<&[u8]> {
        self.get(range)
    }

    #[inline]
    fn unit(character: char) -> u8 {
        character as u8
    }
}

/// What `unput` and `output` take.
#[diagnostic::on_unimplemented(
    message = "`unput` and `output` take a `char` or a `u8`, not `{Self}`",
    note = "`input()` gives an `Option`, which is `None` at the end of the input"
)]
pub trait Character {
    /// Its bytes: for a `char`, UTF-8.
    fn encode(self, space: &mut [u8; 4]) -> &[u8];
}

impl Character for char {
    #[inline]
    fn encode(self, space: &mut [u8; 4]) -> &[u8] {
        self.encode_utf8(space).as_bytes()
    }
}

impl Character for u8 {
    #[inline]
    fn encode(self, space: &mut [u8; 4]) -> &[u8] {
        space[0] = self;
        &space[..1]
    }
}

/// What the start of some bytes is, as UTF-8.
pub(crate) enum Decoded {
    Character(char),
    Malformed,
    /// The start of a character, or nothing.
    Incomplete,
}

#[inline]
pub(crate) fn decode(bytes: &[u8]) -> Decoded {
    // The second byte's range rules out overlong forms, surrogates and too high a value.
    let (width, mut allowed) = match bytes.first() {
        None => return Decoded::Incomplete,
        Some(&ascii @ ..0x80) => return Decoded::Character(ascii.into()),
        Some(0xC2..=0xDF) => (2, 0x80..=0xBF),
        Some(0xE0) => (3, 0xA0..=0xBF),
        Some(0xED) => (3, 0x80..=0x9F),
        Some(0xE1..=0xEF) => (3, 0x80..=0xBF),
        Some(0xF0) => (4, 0x90..=0xBF),
        Some(0xF1..=0xF3) => (4, 0x80..=0xBF),
        Some(0xF4) => (4, 0x80..=0x8F),
        Some(_) => return Decoded::Malformed,
    };
    let mut point = u32::from(bytes[0]) & 0x7F >> width;
    for at in 1..width {
        match bytes.get(at) {
            None => return Decoded::Incomplete,
            Some(byte) if allowed.contains(byte) => point = point << 6 | u32::from(byte & 0x3F),
            Some(_) => return Decoded::Malformed,
        }
        allowed = 0x80..=0xBF;
    }
    char::from_u32(point).map_or(Decoded::Malformed, Decoded::Character)
}

/// What `input()` takes from `bytes`, and its length: a character, or else a byte.
#[inline]
pub(crate) fn first_unit(bytes: &[u8], is_utf8: bool) -> Option<(char, usize)> {
    if !is_utf8 {
        return bytes.first().map(|&byte| (byte.into(), 1));
    }
    let Decoded::Character(character) = decode(bytes) else { return None };
    Some((character, character.len_utf8()))
}

#[inline(always)]
pub(crate) fn continues_character(byte: u8) -> bool {
    (byte as i8) < -0x40
}

/// Whether `at` is inside a well-formed character.
#[inline]
pub(crate) fn cuts_character(bytes: &[u8], at: usize) -> bool {
    let covers = |start: usize| match decode(&bytes[start..]) {
        Decoded::Character(character) => start + character.len_utf8() > at,
        _ => false,
    };
    bytes.get(at).is_some_and(|&byte| continues_character(byte))
        && (at.saturating_sub(3)..at).any(covers)
}
