//! What rustc and rust-analyzer say of a token's place.

use lex_codegen::{LineColumn, Origin};
use proc_macro::{Punct, Spacing, TokenStream, TokenTree};
use proc_macro2::Span;
use std::path::PathBuf;

pub struct Compiler;

fn line_column(span: proc_macro::Span) -> LineColumn {
    LineColumn { line: span.line(), column: span.column() }
}

impl Origin for Compiler {
    fn start(&self, span: Span) -> LineColumn {
        line_column(span.unwrap())
    }

    fn end(&self, span: Span) -> LineColumn {
        line_column(span.unwrap().end())
    }

    fn file(&self, span: Span) -> String {
        span.unwrap().file()
    }

    fn local_file(&self, span: Span) -> Option<PathBuf> {
        span.unwrap().local_file()
    }

    /// `Span::join` is unstable. But the compiler glues two joint marks into one operator, whose span
    /// covers both. It does not promise to.
    fn join(&self, first: Span, last: Span) -> Span {
        let colon = |spacing, span: Span| {
            let mut colon = Punct::new(':', spacing);
            colon.set_span(span.unwrap());
            TokenTree::from(colon)
        };
        let halves = [colon(Spacing::Joint, first), colon(Spacing::Alone, last)];
        let glued = TokenStream::from_iter(halves).into_iter().next();
        glued.map_or(first, |glued| glued.span().into())
    }
}
