//! Tokens with their places, as parser generators take them.

use core::ops::Range;

/// A scanner, for [`Spanned`].
pub trait Located: Sized {
    /// A reference to its kind of text that lives as long as the input.
    type YyLent;

    /// The span of the last token.
    fn last_span(&self) -> Range<usize>;

    /// Wraps the scanner.
    fn with_spans(self) -> Spanned<Self> {
        Spanned(self)
    }
}

/// What a scanner's `spanned()` gives: an iterator of `Result<(start, token, end), Error>`, which
/// is what LALRPOP reads. The scanner's methods and fields can be used on it.
#[derive(Clone, Debug)]
pub struct Spanned<S>(S);

impl<S> Spanned<S> {
    /// The scanner inside.
    pub fn scanner(&mut self) -> &mut S {
        &mut self.0
    }
}

impl<T, E, S: Located + Iterator<Item = Result<T, E>>> Iterator for Spanned<S> {
    type Item = Result<(usize, T, usize), E>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let token = self.0.next()?;
        let span = self.0.last_span();
        Some(token.map(|token| (span.start, token, span.end)))
    }
}

impl<S> core::ops::Deref for Spanned<S> {
    type Target = S;

    fn deref(&self) -> &S {
        &self.0
    }
}

impl<S> core::ops::DerefMut for Spanned<S> {
    fn deref_mut(&mut self) -> &mut S {
        &mut self.0
    }
}
