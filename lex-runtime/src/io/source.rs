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
    type __Extent: Extent
    where
        Self: Sized;

    #[doc(hidden)]
    fn __supply(&mut self, into: &mut [u8]) -> Result<Supply, IoError>;
}

/// The source of a scanner made by `new`, which has its whole text from the start.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Slice;

impl Source for Slice {
    type __Extent = Slice;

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
    type __Extent = Feed;

    fn __supply(&mut self, into: &mut [u8]) -> Result<Supply, IoError> {
        let supply = copy(self.bytes.as_slices().0, into);
        match supply {
            Supply::Bytes(count) => drop(self.bytes.drain(..count)),
            _ if !self.finished => return Ok(Supply::Pending),
            _ => {}
        }
        Ok(supply)
    }
}

pub(crate) fn copy(from: &[u8], into: &mut [u8]) -> Supply {
    let count = from.len().min(into.len());
    into[..count].copy_from_slice(&from[..count]);
    if count == 0 { Supply::End } else { Supply::Bytes(count) }
}

#[cfg(feature = "std")]
impl<R: std::io::Read> Source for R {
    type __Extent = Feed;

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

/// A scanner made by `new`.
#[diagnostic::on_unimplemented(
    message = "this method is for a scanner that has its whole text",
    label = "a stream drops its text as it goes",
    note = "read the text first and call `new`, or use `yytext()`, `span()` and `condition()`"
)]
pub trait ScansASlice {}

/// Whether a source is a slice, as a constant, which [`Source`] cannot have and still be `dyn`.
pub trait Extent {
    const IS_WHOLE: bool;
}

impl Extent for Slice {
    const IS_WHOLE: bool = true;
}

impl Extent for Feed {
    const IS_WHOLE: bool = false;
}
