//! Tokens with their places, as parser generators take them.

use super::slicing::{Place, Placed};
use crate::text::Text;
use core::ops::{Deref, DerefMut, Range};

/// A scanner, for the iterators over one.
pub trait Located: Sized {
    /// What a [`Peeking`](super::Peeking) keeps of its last token.
    type YyTaken;

    /// The span of the last token.
    fn yy_span(&self) -> Range<usize>;

    /// Wraps the scanner.
    fn yy_spanned(self) -> Spanned<Self> {
        Spanned(self)
    }

    /// Wraps the scanner.
    fn yy_with_spans(self) -> WithSpans<Self> {
        WithSpans(self)
    }
}

/// What a scanner's `spanned()` gives: an iterator of `Result<(start, token, end), Error>`, which
/// is what LALRPOP reads. The scanner's methods and fields can be used on it.
#[derive(Clone, Debug)]
pub struct Spanned<S>(S);

impl<T, E, S: Located + Iterator<Item = Result<T, E>>> Iterator for Spanned<S> {
    type Item = Result<(usize, T, usize), E>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        match self.0.next() {
            Some(Ok(token)) => {
                let span = self.0.yy_span();
                Some(Ok((span.start, token, span.end)))
            }
            Some(Err(error)) => Some(Err(error)),
            None => None,
        }
    }
}

/// What a scanner's `with_spans()` gives: an iterator of `(Result<Token, Error>, Range<usize>)`, in
/// which an error has its span too. The scanner's methods and fields can be used on it.
#[derive(Clone, Debug)]
pub struct WithSpans<S>(S);

impl<S: Located + Iterator> Iterator for WithSpans<S> {
    type Item = (S::Item, Range<usize>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.0.yy_span()))
    }
}

macro_rules! stands_for_its_scanner {
    ($($Wrapper:ident)*) => {$(
        impl<S> $Wrapper<S> {
            /// The scanner inside.
            pub fn scanner(&mut self) -> &mut S {
                &mut self.0
            }
        }

        impl<S> Deref for $Wrapper<S> {
            type Target = S;

            fn deref(&self) -> &S {
                &self.0
            }
        }

        impl<S> DerefMut for $Wrapper<S> {
            fn deref_mut(&mut self) -> &mut S {
                &mut self.0
            }
        }

        impl<'input, T: Text + ?Sized, S: Placed<'input, T>> Placed<'input, T> for $Wrapper<S> {
            fn yy_place(&self) -> Option<Place<'input, T>> {
                self.0.yy_place()
            }
        }
    )*};
}

stands_for_its_scanner!(Spanned WithSpans);
