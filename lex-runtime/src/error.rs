//! What can go wrong while scanning.

use crate::position::Position;
use alloc::boxed::Box;
use alloc::string::{String, ToString};
use core::fmt;
use core::ops::Range;
#[cfg(feature = "std")]
use std::{io, sync::Arc};

/// The cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No rule matches, and the scanner does not echo such text. Scanning can go on after it.
    Unmatched,
    /// A scanner of `str` has met a token that holds malformed UTF-8. Scanning can go on after it.
    InvalidUtf8,
    /// Reading failed. The next `yylex` tries again. Where that would lose something, as in an
    /// action's `input()`, the scan has ended instead.
    Read,
    /// Writing failed.
    Write,
    /// `yyless` was asked to keep more than `yytext` has, or to cut a character.
    BadLength,
    /// `yy_pop_state` found nothing pushed.
    EmptyStack,
    /// The start condition is another scanner's, and was not begun.
    ForeignCondition,
    /// `REJECT` came when its match was gone: at the end of the input, after `input()` had moved on
    /// to the next input, or after the action had called `yylex` or `seek`.
    NothingToReject,
    /// `bump` or `seek` was given a place past the end, inside a character or in an input that is
    /// not borrowed, and did nothing.
    BadOffset,
}

impl ErrorKind {
    fn cause(self) -> &'static str {
        match self {
            ErrorKind::Unmatched => "no rule matches the input",
            ErrorKind::InvalidUtf8 => "the input is not valid UTF-8",
            ErrorKind::Read => "reading the input failed",
            ErrorKind::Write => "writing the output failed",
            ErrorKind::BadLength => "yyless would cut a character, or keep more than yytext has",
            ErrorKind::EmptyStack => "yy_pop_state has no start condition to pop",
            ErrorKind::ForeignCondition => "the start condition belongs to another scanner",
            ErrorKind::NothingToReject => "REJECT has no other match to try",
            ErrorKind::BadOffset => "bump or seek would go past the end, or into a character",
        }
    }
}

/// An error with its place in the input. `Debug` prints as `Display` does, since `main` shows that.
#[derive(Clone)]
pub struct Error(Box<Details>);

#[derive(Clone)]
struct Details {
    kind: ErrorKind,
    start: Position,
    end: usize,
    cause: IoError,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, start: Position, end: usize) -> Error {
        Error(Box::new(Details { kind, start, end, cause: IoError::default() }))
    }

    pub(crate) fn because(mut self, cause: IoError) -> Error {
        if cause.nowhere {
            self.0.kind = ErrorKind::Unmatched;
        }
        self.0.cause = cause;
        self
    }

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The bytes at fault. For a failed read, the empty range where reading stopped.
    pub fn span(&self) -> Range<usize> {
        self.0.start.offset..self.0.end
    }

    /// The line of the span's start, from 1.
    pub fn line(&self) -> usize {
        self.0.start.line
    }

    /// The column of the span's start, from 1.
    pub fn column(&self) -> usize {
        self.0.start.column
    }

    /// The failure behind a [`Read`](ErrorKind::Read) or [`Write`](ErrorKind::Write) error.
    #[cfg(feature = "std")]
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.cause.error.as_deref()
    }
}

/// Errors are equal when their kinds and places are.
impl PartialEq for Error {
    fn eq(&self, other: &Error) -> bool {
        (self.0.kind, self.0.start, self.0.end) == (other.0.kind, other.0.start, other.0.end)
    }
}

impl Eq for Error {}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let cause = self.0.kind.cause();
        write!(formatter, "{}:{}: {cause}", self.line(), self.column())?;
        #[cfg(feature = "std")]
        if let Some(error) = self.io_error() {
            write!(formatter, ": {error}")?;
        }
        Ok(())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl core::error::Error for Error {}

impl From<Error> for String {
    fn from(error: Error) -> String {
        error.to_string()
    }
}

/// The cause, without the place.
impl From<Error> for &'static str {
    fn from(error: Error) -> &'static str {
        error.kind().cause()
    }
}

#[cfg(feature = "std")]
impl From<Error> for io::Error {
    fn from(error: Error) -> io::Error {
        io::Error::new(error.io_error().map_or(io::ErrorKind::InvalidData, io::Error::kind), error)
    }
}

/// The failure of a [`Sink`](crate::Sink). The default gives no reason; with `std`, one can be
/// made from an `io::Error`.
#[derive(Clone, Debug, Default)]
pub struct IoError {
    /// There is no output at all.
    pub(crate) nowhere: bool,
    #[cfg(feature = "std")]
    error: Option<Arc<io::Error>>,
}

impl IoError {
    /// Whether trying again is how the source is meant to be used.
    pub(crate) fn is_passing(&self) -> bool {
        #[cfg(feature = "std")]
        if let Some(error) = &self.error {
            return matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::TimedOut);
        }
        false
    }

    /// The same failure, as one that no caller should try again after.
    pub(crate) fn into_final(self) -> IoError {
        #[cfg(feature = "std")]
        if let Some(error) = self.error.as_ref().filter(|_| self.is_passing()) {
            return io::Error::other(error.clone()).into();
        }
        self
    }
}

#[cfg(feature = "std")]
impl From<io::Error> for IoError {
    fn from(error: io::Error) -> IoError {
        IoError { nowhere: false, error: Some(Arc::new(error)) }
    }
}
