//! The two kinds of text, `str` and `[u8]`, with their characters and places.

#[cfg(target_has_atomic = "64")]
#[path = "atomic_cells.rs"]
mod cells;
#[cfg(not(target_has_atomic = "64"))]
#[path = "plain_cells.rs"]
mod cells;
mod lines;
mod places;
mod utf8;

pub(crate) use lines::{Lines, Point};
pub(crate) use places::Places;
pub(crate) use utf8::{
    Decoded, continues_character, cuts_character, decode, first_unit, unfinished_length,
};

use alloc::borrow::{Cow, ToOwned};
use alloc::string::String;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::ops::{Index, Range};

/// `str` or `[u8]`.
pub trait Text:
    'static + Index<Range<usize>, Output = Self> + ToOwned<Owned: Clone + Default>
{
    /// Whether it is `str`.
    const IS_UTF8: bool;
    /// No text.
    const EMPTY: &'static Self;
    /// What `input()` gives.
    type Unit;

    /// Its bytes. Unlike `as_ref`, this is no call in a debug build.
    fn bytes(&self) -> &[u8];
    /// The same as indexing, with fewer tests for a part that is not empty.
    fn cut(&self, range: Range<usize>) -> &Self;
    /// A part, if it can be cut out.
    fn part(&self, range: Range<usize>) -> Option<&Self>;
    /// A character, or for bytes a byte given as U+0000 to U+00FF.
    fn unit(character: char) -> Self::Unit;
    /// As much of the start of `bytes` as is such text.
    fn valid_start(bytes: &[u8]) -> &Self;
    /// Adds it to the end of `buffer`.
    fn append_to(&self, buffer: &mut Self::Owned);
    /// Puts it in the place of a part of `buffer`.
    fn replace_in(&self, buffer: &mut Self::Owned, range: Range<usize>);
}

impl Text for str {
    const IS_UTF8: bool = true;
    const EMPTY: &str = "";
    type Unit = char;

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    #[expect(unsafe_code, reason = "indexing adds 4% to the instructions of a scan")]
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

    fn valid_start(bytes: &[u8]) -> &str {
        str::from_utf8(bytes)
            .unwrap_or_else(|error| Self::valid_start(&bytes[..error.valid_up_to()]))
    }

    fn append_to(&self, buffer: &mut String) {
        buffer.push_str(self);
    }

    fn replace_in(&self, buffer: &mut String, range: Range<usize>) {
        buffer.replace_range(range, self);
    }
}

impl Text for [u8] {
    const IS_UTF8: bool = false;
    const EMPTY: &[u8] = &[];
    type Unit = u8;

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

    fn valid_start(bytes: &[u8]) -> &[u8] {
        bytes
    }

    fn append_to(&self, buffer: &mut Vec<u8>) {
        buffer.extend_from_slice(self);
    }

    fn replace_in(&self, buffer: &mut Vec<u8>, range: Range<usize>) {
        buffer.splice(range, self.iter().copied());
    }
}

/// `&**text`, which in a debug build would be a call.
#[inline(always)]
#[expect(clippy::ptr_arg, reason = "the caller would have to make that call")]
pub(crate) fn view<'a, T: Text + ?Sized>(text: &'a Cow<T>) -> &'a T {
    match text {
        Cow::Borrowed(text) => text,
        Cow::Owned(text) => text.borrow(),
    }
}

/// The text, if it is borrowed.
#[inline(always)]
pub(crate) fn lent<'input, T: Text + ?Sized>(text: &Cow<'input, T>) -> Option<&'input T> {
    if let Cow::Borrowed(text) = text { Some(text) } else { None }
}

/// A part that outlives `text`. Only what is not borrowed is copied.
pub(crate) fn keep<'input, T: Text + ?Sized>(
    text: &Cow<'input, T>,
    range: Range<usize>,
) -> Cow<'input, T> {
    match lent(text) {
        Some(text) => Cow::Borrowed(&text[range]),
        None => Cow::Owned(view(text)[range].to_owned()),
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
