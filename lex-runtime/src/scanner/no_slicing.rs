//! The compiler's answer to a method of `SliceScanner` on a scanner of a stream.
//!
//! For a missing method it would show only an unmet bound. So such a scanner has methods of the
//! same names, which no call can satisfy.

use super::{Offered, Offers};
use crate::Conditions;
use crate::io::ScansASlice;

/// A scanner made by `from_reader` or `from_feed`.
#[expect(missing_docs, reason = "none can be called")]
pub trait StreamScanner<'input> {
    type Text: ?Sized;

    fn slice(&self) -> &'input Self::Text
    where
        Self: ScansASlice,
    {
        unreachable!()
    }

    fn source(&self) -> &'input Self::Text
    where
        Self: ScansASlice,
    {
        unreachable!()
    }

    fn remainder(&self) -> &'input Self::Text
    where
        Self: ScansASlice,
    {
        unreachable!()
    }

    fn bump(&mut self, _: usize)
    where
        Self: ScansASlice,
    {
    }

    fn seek(&mut self, _: usize)
    where
        Self: ScansASlice,
    {
    }

    fn conditions(&self) -> Conditions
    where
        Self: ScansASlice,
    {
        unreachable!()
    }

    fn set_conditions(&mut self, _: &Conditions)
    where
        Self: ScansASlice,
    {
    }
}

/// The same for `locate`, which a scanner can be without.
#[expect(missing_docs, reason = "it cannot be called")]
pub trait StreamLocate {
    fn locate(&self, _: usize) -> Option<(usize, usize)>
    where
        Self: ScansASlice,
    {
        None
    }
}

impl<'input, S: StreamScanner<'input> + Offers<locate = Offered>> StreamLocate for S {}
