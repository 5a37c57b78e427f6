//! The text in hand, borrowed or owned.
//!
//! If `utf8` is set, [`Buffer::bytes`] is valid UTF-8. The fields are private to this file, and
//! every function here keeps that true whatever its arguments, so that `yytext` costs no check.

use super::continues_character;
// An action keeps `yytext` alive by sharing the buffer, while the scanner goes on changing.
use super::hint::Shared;
use crate::IoError;
use crate::io::Supply;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

/// Large enough to make a read's cost small, and small enough to stay in the cache.
const MOST_READ: usize = 64 * 1024;
/// A scanner of a short input should not pay for a large buffer.
const FIRST_READ: usize = 4096;

/// Some text.
#[derive(Clone)]
pub struct Buffer<'input> {
    /// The text, unless it is `owned`.
    borrowed: &'input [u8],
    owned: Option<Owned>,
    utf8: bool,
}

#[derive(Clone, Default)]
struct Owned {
    /// The text up to `len`; then, up to `filled`, bytes that are not valid UTF-8, or not yet.
    space: Shared<Vec<u8>>,
    len: usize,
    filled: usize,
}

impl<'input> Buffer<'input> {
    #[inline]
    fn borrowing(text: &'input [u8], utf8: bool) -> Self {
        Buffer { borrowed: text, owned: None, utf8 }
    }

    fn owning(owned: Owned, utf8: bool) -> Self {
        Buffer { borrowed: &[], owned: Some(owned), utf8 }
    }

    pub(crate) fn empty(utf8: bool) -> Self {
        Buffer::borrowing(&[], utf8)
    }

    #[inline]
    pub(crate) fn from_str(text: &'input str) -> Self {
        Buffer::borrowing(text.as_bytes(), true)
    }

    #[inline]
    pub(crate) fn from_bytes(bytes: &'input [u8]) -> Self {
        Buffer::borrowing(bytes, false)
    }

    pub(crate) fn from_string(text: String) -> Self {
        Buffer::owning(Owned::new(text.into_bytes()), true)
    }

    pub(crate) fn from_vec(bytes: Vec<u8>) -> Self {
        Buffer::owning(Owned::new(bytes), false)
    }

    pub(crate) fn is_utf8(&self) -> bool {
        self.utf8
    }

    #[inline]
    pub(crate) fn bytes(&self) -> &[u8] {
        self.owned.as_ref().map_or(self.borrowed, |owned| &owned.space[..owned.len])
    }

    #[inline]
    pub(crate) fn as_borrowed(&self) -> Option<&'input [u8]> {
        self.owned.is_none().then_some(self.borrowed)
    }

    /// Whether `other` is a clone of it, and has at most been cut short since.
    #[inline]
    pub(crate) fn shares(&self, other: &Self) -> bool {
        matches!((&self.owned, &other.owned), (Some(one), Some(other))
            if Shared::ptr_eq(&one.space, &other.space) && one.len >= other.len)
    }

    /// A copy, if that costs nothing.
    pub(crate) fn borrowed(&self) -> Option<Self> {
        self.as_borrowed().map(|bytes| Buffer::borrowing(bytes, self.utf8))
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        self.trusted(self.bytes())
    }

    #[inline]
    pub(crate) fn borrowed_str(&self) -> Option<&'input str> {
        self.as_borrowed().map(|bytes| self.trusted(bytes))
    }

    #[inline]
    #[expect(unsafe_code, reason = "checking each yytext again would cost more than scanning it")]
    fn trusted<'a>(&self, all_bytes: &'a [u8]) -> &'a str {
        assert!(self.utf8, "a scanner of str has only UTF-8 buffers");
        // SAFETY: both callers pass the whole text, which is valid UTF-8 since `utf8` is set.
        unsafe { str::from_utf8_unchecked(all_bytes) }
    }

    /// Whether the text can be cut at `at`.
    #[inline]
    pub(crate) fn is_boundary(&self, at: usize) -> bool {
        let bytes = self.bytes();
        bytes.get(at).map_or(at == bytes.len(), |&byte| !self.utf8 || !continues_character(byte))
    }

    /// A buffer of just `range`. It copies only what is not borrowed.
    pub(crate) fn part(&self, range: Range<usize>) -> Self {
        assert!(self.is_boundary(range.start) && self.is_boundary(range.end));
        match self.as_borrowed() {
            Some(bytes) => Buffer::borrowing(&bytes[range], self.utf8),
            None => Buffer::owning(Owned::new(self.bytes()[range].to_vec()), self.utf8),
        }
    }

    pub(crate) fn truncate(&mut self, len: usize) {
        assert!(self.is_boundary(len));
        match self.as_borrowed() {
            Some(_) => *self = self.part(0..len),
            None => self.edit(|owned| (owned.len, owned.filled) = (len, len)),
        }
    }

    pub(crate) fn append(&mut self, bytes: &[u8]) {
        self.edit(|owned| {
            owned.spare(bytes.len()).copy_from_slice(bytes);
            owned.filled += bytes.len();
        });
    }

    /// Adds what one call of `read` gives. If that panics, the text is as it was.
    pub(crate) fn fill(
        &mut self,
        read: impl FnOnce(&mut [u8]) -> Result<Supply, IoError>,
    ) -> Result<Supply, IoError> {
        let borrowed = core::mem::take(&mut self.borrowed);
        let owned = self.owned.get_or_insert_with(|| Owned::new(borrowed.to_vec()));
        let wanted = (owned.space.len() * 2).clamp(FIRST_READ, MOST_READ);
        let supply = read(owned.spare(wanted))?;
        if let Supply::Bytes(count) = supply {
            self.edit(|owned| owned.filled += count.min(wanted));
        }
        Ok(supply)
    }

    /// How many bytes after the text can never become a character. At the `end` of the input, an
    /// unfinished character cannot.
    pub(crate) fn malformed(&self, end: bool) -> usize {
        let Some(owned) = &self.owned else { return 0 };
        let rest = &owned.space[owned.len..owned.filled];
        str::from_utf8(rest)
            .err()
            .map_or(0, |error| error.error_len().unwrap_or(if end { rest.len() } else { 0 }))
    }

    /// Turns `count` malformed bytes into blanks, so that the text after them keeps its offsets.
    pub(crate) fn blank_malformed(&mut self, count: usize) {
        self.edit(|owned| {
            Shared::make_mut(&mut owned.space)[owned.len..owned.filled][..count].fill(b' ');
        });
    }

    /// Drops the first `count` bytes.
    pub(crate) fn discard(&mut self, count: usize) {
        assert!(self.is_boundary(count));
        self.edit(|owned| {
            Shared::make_mut(&mut owned.space).copy_within(count..owned.filled, 0);
            (owned.len, owned.filled) = (owned.len - count, owned.filled - count);
        });
    }

    /// Adds `count` blanks at the front.
    pub(crate) fn pad_front(&mut self, count: usize) {
        self.edit(|owned| {
            owned.spare(count);
            let space = Shared::make_mut(&mut owned.space);
            space.copy_within(..owned.filled, count);
            space[..count].fill(b' ');
            (owned.len, owned.filled) = (owned.len + count, owned.filled + count);
        });
    }

    /// Writes `bytes` just before `end`. What is left of a character that they cut turns to blanks.
    pub(crate) fn overwrite(&mut self, end: usize, bytes: &[u8]) {
        assert!(self.is_boundary(end) && (!self.utf8 || str::from_utf8(bytes).is_ok()));
        let start = end.checked_sub(bytes.len()).expect("there is room");
        let cut = (0..=start).rfind(|&at| self.is_boundary(at)).unwrap_or(0);
        self.edit(|owned| {
            let space = &mut Shared::make_mut(&mut owned.space)[..end];
            space[cut..start].fill(b' ');
            space[start..].copy_from_slice(bytes);
        });
    }

    /// The buffer is empty while `change` runs, and stays so if that panics.
    fn edit<R>(&mut self, change: impl FnOnce(&mut Owned) -> R) -> R {
        let mut old = core::mem::replace(self, Buffer::empty(self.utf8));
        let borrowed = old.as_borrowed().unwrap_or_default();
        let mut owned = old.owned.take().unwrap_or_else(|| Owned::new(borrowed.to_vec()));
        let result = change(&mut owned);
        let new = &owned.space[owned.len..owned.filled];
        owned.len += match self.utf8 {
            true => str::from_utf8(new).map_or_else(|error| error.valid_up_to(), str::len),
            false => new.len(),
        };
        *self = Buffer::owning(owned, self.utf8);
        result
    }
}

impl Owned {
    fn new(bytes: Vec<u8>) -> Owned {
        Owned { len: bytes.len(), filled: bytes.len(), space: Shared::new(bytes) }
    }

    fn spare(&mut self, count: usize) -> &mut [u8] {
        let space = Shared::make_mut(&mut self.space);
        space.resize(space.len().max(self.filled + count), 0);
        &mut space[self.filled..][..count]
    }
}
