//! Where text comes from, and where echoes go.

mod sink;
mod source;
#[cfg(feature = "std")]
mod stdout;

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
    /// No code of the user's has run since this was set, so the sink may be holding text back.
    pub holds: bool,
}

impl<R, W> Ports<R, W> {
    #[inline(always)]
    pub fn new(source: R, sink: W) -> Self {
        Ports { source, sink, wrote: false, holds: false }
    }
}

impl<R, W: Sink> Ports<R, W> {
    /// Lets the sink hold text back, or stops that. It gives `true` if a `put` is now due.
    #[inline(always)]
    pub fn hold_if(&mut self, may_hold: bool) -> bool {
        self.sink.__can_hold() && core::mem::replace(&mut self.holds, may_hold) && !may_hold
    }

    /// `ever_holds` is a constant, which keeps the code for holding out of other scanners.
    #[inline(always)]
    pub fn put(&mut self, bytes: &[u8], ever_holds: bool) -> Result<(), IoError> {
        self.wrote = true;
        if !(ever_holds && self.holds && self.sink.__can_hold()) {
            return self.sink.put(bytes);
        }
        // After a failure the caller's code runs.
        self.sink.__hold(bytes).inspect_err(|_| self.holds = false)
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
