//! Where text comes from, and where echoes go.

mod sink;
mod source;
#[cfg(feature = "std")]
mod stdout;

pub use sink::{DefaultOutput, Sink};
pub(crate) use source::Supply;
pub use source::{
    ClonesApart, Feed, FeedWithoutInput, FeedWithoutLocals, ReaderWithOwnedTokens, Slice, Source,
};

use crate::IoError;

/// A scanner's source and sink, of any types, for the general matcher.
pub struct Ports<'a> {
    pub(crate) read: &'a mut dyn FnMut(&mut [u8]) -> Result<Supply, IoError>,
    /// A scanner that never writes has none, and so does not link its sink.
    pub(crate) sink: Option<&'a mut dyn Sink>,
}
