//! Where tokens come from. Only the caller can say: a compiler, an editor, or the command line.

use lex_core::code::Host;
use lex_core::options::Options;
use proc_macro2::Span;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};

/// A line and a column in characters, both from 1, as the compiler counts them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[expect(missing_docs, reason = "the fields' names say it all")]
pub struct LineColumn {
    pub line: usize,
    pub column: usize,
}

/// The source of a `lex!` call, and what surrounds it.
pub trait Origin {
    /// Where a token starts.
    fn start(&self, span: Span) -> LineColumn;
    /// Just after its end.
    fn end(&self, span: Span) -> LineColumn;
    /// The name of its file, as messages give it. It is empty if that is withheld.
    fn file(&self, span: Span) -> String;
    /// Where that file is on this machine.
    fn local_file(&self, span: Span) -> Option<PathBuf>;
    /// A span from one token to another, or else any span: the caller checks its text.
    fn join(&self, first: Span, last: Span) -> Span;

    /// The contents of a file that the call includes.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        std::fs::read(path)
    }

    /// The value of `env!(name)`.
    fn variable(&self, name: &str) -> Option<OsString> {
        std::env::var_os(name)
    }

    /// The options that the text's own are applied to.
    fn options(&self) -> Options {
        Options::new(Host::Rust)
    }
}
