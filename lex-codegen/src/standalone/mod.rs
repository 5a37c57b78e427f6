//! A spec outside any macro: its messages, and `lex.yy.rs`.

mod file;
mod needs;
mod runtime;
mod written;

pub use file::file;
pub use runtime::RuntimeSource;

use crate::context::Context;
use crate::header::Header;
use crate::origin::{LineColumn, Origin};
use crate::reading::Reading;
use crate::text::LexText;
use lex_core::options::Options;
use lex_core::source::Source;
use proc_macro2::{Ident, Span, TokenStream};
use std::path::PathBuf;
use std::rc::Rc;

/// What a spec with no `%rust` is taken for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Headerless {
    /// A whole scanner, with the default types.
    Whole,
    /// The text of some `lex!` call, whose header is not known. What might be wrong is then a warning.
    Included,
}

/// Tokens that were parsed from a string in this process, and stand for those of `path`.
pub struct Parsed {
    /// The file, if there is one.
    pub path: Option<PathBuf>,
}

fn line_column(place: proc_macro2::LineColumn) -> LineColumn {
    LineColumn { line: place.line, column: place.column + 1 }
}

impl Origin for Parsed {
    fn start(&self, span: Span) -> LineColumn {
        line_column(span.start())
    }

    fn end(&self, span: Span) -> LineColumn {
        line_column(span.end())
    }

    fn file(&self, _: Span) -> String {
        self.path.as_ref().map(|path| path.display().to_string()).unwrap_or_default()
    }

    fn local_file(&self, _: Span) -> Option<PathBuf> {
        self.path.clone()
    }

    fn join(&self, first: Span, last: Span) -> Span {
        first.join(last).unwrap_or(first)
    }
}

/// Compiles a spec whose actions are Rust.
pub fn read(source: Source, options: Options, headerless: Headerless) -> Reading {
    let is_elsewhere = headerless == Headerless::Included;
    let header = Header { is_elsewhere, names_token: is_elsewhere, ..Header::default() };
    let runtime = Ident::new(runtime::NAME, Span::call_site()).into();
    let origin = Rc::new(Parsed { path: None });
    let mut context = Context::new(runtime, header, &TokenStream::new());
    context.runtime_is_beside = true;
    Reading::new(context, LexText::plain(origin, source), Some(options))
}
