//! Where text comes from, and where echoes go.

mod sink;
mod source;

pub use sink::{DefaultOutput, Sink};
pub(crate) use source::{Extent, Supply, copy};
pub use source::{Feed, FeedWithoutInput, ReaderWithOwnedTokens, ScansASlice, Slice, Source};

use crate::IoError;

/// A scanner's source and sink.
#[derive(Clone)]
pub(crate) struct Ports<R, W> {
    pub source: R,
    pub sink: W,
    /// The sink has taken something since it last delivered.
    pub wrote: bool,
}

impl<R, W: Sink> Ports<R, W> {
    #[inline(always)]
    pub fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
        self.wrote = true;
        self.sink.put(bytes)
    }
}

/// [`Ports`] of any type, for the general matcher.
pub(crate) trait AnyPorts {
    fn source(&mut self) -> &mut dyn Source;
    fn deliver(&mut self) -> Result<(), IoError>;
}

/// The source of a scanner that never writes, and so need not link its sink.
pub(crate) struct OnlySource<'a, R>(pub &'a mut R);

impl<R: Source> AnyPorts for OnlySource<'_, R> {
    fn source(&mut self) -> &mut dyn Source {
        self.0
    }

    fn deliver(&mut self) -> Result<(), IoError> {
        Ok(())
    }
}

impl<R: Source, W: Sink> AnyPorts for Ports<R, W> {
    fn source(&mut self) -> &mut dyn Source {
        &mut self.source
    }

    fn deliver(&mut self) -> Result<(), IoError> {
        if core::mem::take(&mut self.wrote) { self.sink.deliver() } else { Ok(()) }
    }
}
