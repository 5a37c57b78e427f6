//! The errors that lex-core cannot find, since they are in Rust.

use lex_core::diagnostic::Explanation;
use proc_macro2::Span;
use quote::ToTokens;

/// From one token to another.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "the fields' names say it all")]
pub struct TokenRange {
    pub first: Span,
    pub last: Span,
}

impl TokenRange {
    pub(crate) fn single(span: Span) -> TokenRange {
        TokenRange { first: span, last: span }
    }
}

/// An error at a range of tokens or of the lex text.
#[derive(Clone, Debug)]
pub struct Mistake<Place = TokenRange> {
    /// What is at fault.
    pub place: Place,
    /// The words for it.
    pub explanation: Explanation,
}

impl<Place> Mistake<Place> {
    pub(crate) fn new(place: Place, message: impl Into<String>, help: impl Into<String>) -> Self {
        Mistake { place, explanation: Explanation { message: message.into(), help: help.into() } }
    }
}

impl Mistake {
    pub(crate) fn on(
        tokens: impl ToTokens,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Self {
        let mut spans = tokens.into_token_stream().into_iter().map(|token| token.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        Mistake::new(TokenRange { first, last: spans.last().unwrap_or(first) }, message, help)
    }

    pub(crate) fn at(span: Span, message: impl Into<String>, help: impl Into<String>) -> Self {
        Mistake::new(TokenRange::single(span), message, help)
    }
}
