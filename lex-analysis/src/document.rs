//! Files as the editor has them, and places in those.

use lex_core::source::{Source, Span};
use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What a document holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// Lex text.
    Lex,
    /// Lex text whose actions are Rust, whether or not a call includes it.
    LexWithRust,
    /// Rust, which may call `lex!`.
    Rust,
}

/// One version of a file.
#[derive(Debug)]
pub struct Document {
    /// Its [`canonical`] path, or any other name if it is no file.
    pub path: PathBuf,
    /// What it holds.
    pub language: Language,
    /// Its text, with line ends and any byte-order mark as they are.
    pub text: String,
}

/// A range of bytes in a document. It splits no character.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields' names say it all")]
pub struct Place {
    pub document: Arc<Document>,
    pub range: Range<usize>,
}

/// A text to write at a place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields' names say it all")]
pub struct Change {
    pub place: Place,
    pub text: String,
}

impl Document {
    /// A file that is not open. Lex reads more encodings than UTF-8.
    pub(crate) fn load(path: PathBuf, language: Language) -> io::Result<Document> {
        // Reading a FIFO or a device may never end.
        if !std::fs::metadata(&path)?.is_file() {
            return Err(io::Error::other("it is not a regular file"));
        }
        let text = String::from_utf8(std::fs::read(&path)?).unwrap_or_else(|error| {
            let source = Source::new("", error.as_bytes());
            source.string(Span::new(0, source.text().len()))
        });
        // An editor that opens the file will not count the mark.
        let text = text.strip_prefix('\u{feff}').map(String::from).unwrap_or(text);
        Ok(Document { path, language, text })
    }
}

impl Place {
    /// `range`, widened to whole characters.
    pub(crate) fn new(document: &Arc<Document>, range: Range<usize>) -> Place {
        let text = &document.text;
        let is_edge = |&at: &usize| text.is_char_boundary(at);
        let start = (0..=range.start.min(text.len())).rev().find(is_edge).unwrap_or(0);
        let end = (range.end.max(start)..text.len()).find(is_edge).unwrap_or(text.len());
        Place { document: Arc::clone(document), range: start..end }
    }

    /// The text there.
    pub fn text(&self) -> &str {
        &self.document.text[self.range.clone()]
    }

    /// The line of its start, from 1.
    pub fn line(&self) -> usize {
        self.document.text[..self.range.start].matches('\n').count() + 1
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Place) -> bool {
        self.range == other.range && self.document.path == other.document.path
    }
}

impl Eq for Place {}

/// The one name of a file that can be reached by several. The file need not exist.
pub fn canonical(path: &Path) -> PathBuf {
    let in_folder = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(in_folder).unwrap_or_else(|| path.into())
}
