//! Reads a call as the macro does, with the editor's documents in the place of the files.

use super::calls::CallSite;
use crate::brackets::{is_closer, is_opener};
use crate::document::{Document, Language, Place, canonical};
use lex_codegen::standalone::Parsed;
use lex_codegen::{Call, LineColumn, Origin};
use lex_core::code::{self, Host};
use lex_core::options::Options;
use lex_core::source::{Source, Span as TextSpan};
use line_index::{LineIndex, TextSize};
use proc_macro2::Span;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

/// A thread that makes or checks a unit needs this much stack, as Rust is parsed by recursion.
pub const STACK_SIZE: usize = 256 << 20;
const DEEPEST_RUST: usize = 2000;

pub type Documents = BTreeMap<PathBuf, Arc<Document>>;

/// Whether the Rust in `source` could be parsed within that stack.
pub fn fits_the_stack(source: &Source) -> bool {
    let mut depth = 0_usize;
    code::tokens(source, TextSpan::new(0, source.text().len()), Host::Rust).all(|token| {
        depth = (depth + usize::from(is_opener(&token))).saturating_sub(is_closer(&token).into());
        depth <= DEEPEST_RUST
    })
}

/// proc-macro2 keeps every text that a thread has parsed, for the sake of spans. Dropping this frees them.
pub struct Spans;

impl Drop for Spans {
    fn drop(&mut self) {
        proc_macro2::extra::invalidate_current_thread_spans();
    }
}

/// What a call finds round it.
pub struct Editor {
    host: Arc<Document>,
    /// As rustc counts them, which takes no lone return for an end.
    lines: LineIndex,
    parsed: Parsed,
    documents: Documents,
    options: Options,
    /// The files that `include!` asked for, and those of them that it got.
    pub wanted: RefCell<Vec<PathBuf>>,
    pub included: RefCell<Vec<Arc<Document>>>,
    /// A path has a variable that only a build knows.
    pub lacks_variable: Cell<bool>,
}

impl Editor {
    /// `documents` come before the files on disk.
    pub fn new(host: &Arc<Document>, documents: Documents, options: Options) -> Rc<Editor> {
        Rc::new(Editor {
            host: Arc::clone(host),
            lines: LineIndex::new(&host.text),
            parsed: Parsed { path: Some(host.path.clone()) },
            documents,
            options,
            wanted: RefCell::default(),
            included: RefCell::default(),
            lacks_variable: Cell::new(false),
        })
    }

    /// `None` if Rust cannot split it into tokens.
    pub fn call(self: &Rc<Self>, site: &CallSite) -> Option<Call> {
        let (text, start) = (&self.host.text, site.inside.start);
        let place = self.lines.line_col(TextSize::new(start as u32));
        let before = &text[start - place.col as usize..start];
        // Blanks give each token the line and column that it has in the file.
        let padding = "\n".repeat(place.line as usize) + &" ".repeat(before.chars().count());
        let padded = padding + &text[site.inside.clone()].replace("\r\n", "\n");
        let tokens = fits_the_stack(&Source::new("", padded.as_bytes())).then(|| padded.parse())?;
        Some(Call::new(self.clone(), tokens.ok()?))
    }

    /// The offset in the host of a line and a column.
    pub fn offset(&self, LineColumn { line, column }: LineColumn) -> usize {
        let start =
            self.lines.line(line as u32 - 1).map_or(self.host.text.len(), |it| it.start().into());
        let line = self.host.text[start..].lines().next().unwrap_or_default();
        start + line.char_indices().nth(column - 1).map_or(line.len(), |(at, _)| at)
    }

    /// From one token to another, within `site`.
    pub fn place(&self, site: &CallSite, first: Span, last: Span) -> Place {
        let within = |place| self.offset(place).clamp(site.inside.start, site.inside.end);
        Place::new(&self.host, within(self.start(first))..within(self.end(last)))
    }
}

impl Origin for Editor {
    fn start(&self, span: Span) -> LineColumn {
        self.parsed.start(span)
    }

    fn end(&self, span: Span) -> LineColumn {
        self.parsed.end(span)
    }

    fn file(&self, span: Span) -> String {
        self.parsed.file(span)
    }

    fn local_file(&self, span: Span) -> Option<PathBuf> {
        self.parsed.local_file(span)
    }

    fn join(&self, first: Span, last: Span) -> Span {
        self.parsed.join(first, last)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        if path == self.host.path {
            return Ok(self.host.text.clone().into_bytes());
        }
        let path = canonical(path);
        self.wanted.borrow_mut().push(path.clone());
        let document = match self.documents.get(&path) {
            Some(open) => Arc::clone(open),
            None => Arc::new(Document::load(path, Language::Lex)?),
        };
        self.included.borrow_mut().push(Arc::clone(&document));
        Ok(document.text.clone().into_bytes())
    }

    fn variable(&self, name: &str) -> Option<OsString> {
        let package =
            || self.host.path.ancestors().find(|folder| folder.join("Cargo.toml").is_file());
        let value = (name == "CARGO_MANIFEST_DIR").then(package).flatten();
        self.lacks_variable.set(self.lacks_variable.get() || value.is_none());
        value.map(OsString::from)
    }

    fn options(&self) -> Options {
        self.options.clone()
    }
}
