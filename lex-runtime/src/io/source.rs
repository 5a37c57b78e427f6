//! Where a scanner's first input comes from.

use crate::IoError;
use alloc::collections::VecDeque;

/// What a read gave.
pub enum Supply {
    Bytes(usize),
    /// Nothing yet.
    Pending,
    End,
}

/// What a scanner reads: a [`Slice`], a [`Feed`], or with `std` any `io::Read`.
///
/// Use it as a bound. It cannot be implemented outside this crate.
pub trait Source {
    #[doc(hidden)]
    const __IS_SLICE: bool = false;

    #[doc(hidden)]
    fn __supply(&mut self, into: &mut [u8]) -> Result<Supply, IoError>;
}

/// The source of a scanner made by `new`, which has its whole text from the start.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Slice;

impl Source for Slice {
    const __IS_SLICE: bool = true;

    fn __supply(&mut self, _: &mut [u8]) -> Result<Supply, IoError> {
        Ok(Supply::End)
    }
}

/// The source of a scanner made by `from_feed`, which is handed bytes as they come.
#[derive(Clone, Debug)]
pub struct Feed {
    pub(crate) bytes: VecDeque<u8>,
    pub(crate) finished: bool,
}

impl Feed {
    pub(crate) fn new() -> Feed {
        Feed { bytes: VecDeque::new(), finished: false }
    }
}

impl Source for Feed {
    fn __supply(&mut self, into: &mut [u8]) -> Result<Supply, IoError> {
        let fed = self.bytes.as_slices().0;
        let count = fed.len().min(into.len());
        into[..count].copy_from_slice(&fed[..count]);
        self.bytes.drain(..count);
        Ok(match count {
            0 if self.finished => Supply::End,
            0 => Supply::Pending,
            _ => Supply::Bytes(count),
        })
    }
}

#[cfg(feature = "std")]
impl<R: std::io::Read> Source for R {
    fn __supply(&mut self, into: &mut [u8]) -> Result<Supply, IoError> {
        loop {
            return match self.read(into) {
                Ok(0) => Ok(Supply::End),
                Ok(count) => Ok(Supply::Bytes(count.min(into.len()))),
                Err(error) if error.kind() == std::io::ErrorKind::Interrupted => continue,
                Err(error) => Err(error.into()),
            };
        }
    }
}

/// Has no implementations. It is the bound of a constructor that a scanner cannot offer.
#[diagnostic::on_unimplemented(
    message = "this scanner needs its whole text: its `Token` or `Error` borrows `'input`",
    label = "a stream's text is gone by the next token",
    note = "read the text first and call `new`, or give the tokens owned data such as `String`"
)]
pub trait ReaderWithOwnedTokens {}

/// Has no implementations. It is the bound of a constructor that a scanner cannot offer.
#[diagnostic::on_unimplemented(
    message = "this scanner cannot be fed: its actions call `input()`",
    label = "an action cannot wait for bytes that have not come",
    note = "match that text with rules in a start condition, or use `from_reader`"
)]
pub trait FeedWithoutInput {}

/// Has no implementations. It is the bound of a constructor that a scanner cannot offer.
#[diagnostic::on_unimplemented(
    message = "this scanner cannot be fed: the code before its first rule declares something",
    label = "a local would start anew whenever the feed runs dry",
    note = "make each local a field of the header's struct, and move items to the definitions"
)]
pub trait FeedWithoutLocals {}

/// A source whose clone has the rest of the input to itself. That of a `&File` does not.
#[diagnostic::on_unimplemented(
    message = "a scanner of `{Self}` cannot be cloned: the clone would take the original's input",
    note = "read the text first and call `new`, or look ahead with `peeking()`"
)]
pub trait ClonesApart: Clone {}

impl ClonesApart for Slice {}
impl ClonesApart for Feed {}
impl ClonesApart for &[u8] {}
#[cfg(feature = "std")]
impl<T: Clone> ClonesApart for std::io::Cursor<T> {}
