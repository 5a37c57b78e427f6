//! The errors that only the macro can find.

use lex_core::diagnostic::Explanation;
use proc_macro_error3::{SpanRange, emit_error};
use proc_macro2::Span;
use quote::ToTokens;

/// An error of the macro's own, at a range of tokens or of the lex text.
pub struct Mistake<Range = SpanRange> {
    pub place: Range,
    pub explanation: Explanation,
}

impl<Range> Mistake<Range> {
    pub fn new(place: Range, message: impl Into<String>, help: impl Into<String>) -> Self {
        Mistake { place, explanation: Explanation { message: message.into(), help: help.into() } }
    }
}

impl Mistake {
    pub fn on(tokens: impl ToTokens, message: impl Into<String>, help: impl Into<String>) -> Self {
        Mistake::new(SpanRange::from_tokens(&tokens), message, help)
    }

    pub fn at(span: Span, message: impl Into<String>, help: impl Into<String>) -> Self {
        Mistake::new(SpanRange::single_span(span), message, help)
    }

    pub fn emit(self) {
        let Explanation { message, help } = self.explanation;
        emit_error!(self.place, "{}\n= help: {}", message, help);
    }
}
