//! Between offsets and the protocol's lines and characters.

use crate::uri;
use gen_lsp_types::{Location, Position, Range, TextEdit, Uri, WorkspaceEdit};
use lex_analysis::{Change, Place};
use line_index::{LineCol, LineIndex, TextSize, WideEncoding, WideLineCol};
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// What the protocol counts in a line.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Encoding {
    fn wide(self) -> Option<WideEncoding> {
        match self {
            Encoding::Utf8 => None,
            Encoding::Utf16 => Some(WideEncoding::Utf16),
            Encoding::Utf32 => Some(WideEncoding::Utf32),
        }
    }

    pub fn length(self, text: &str) -> u32 {
        self.wide().map_or(text.len(), |wide| wide.measure(text)) as u32
    }

    /// A position past the end of its line means that end. One inside a character means an edge of it.
    pub fn offset(self, text: &str, Position { line, character: col }: Position) -> usize {
        let index = line_index(text);
        let Some(whole) = index.line(line) else { return text.len() };
        let bytes = match self.wide() {
            Some(wide) => index.to_utf8(wide, WideLineCol { line, col }).map(|place| place.col),
            None => Some(col),
        };
        let content = text[whole].trim_end_matches(['\r', '\n']);
        let edge = (bytes.unwrap_or(u32::MAX) as usize..content.len())
            .find(|&at| content.is_char_boundary(at));
        usize::from(whole.start()) + edge.unwrap_or(content.len())
    }

    fn position(self, index: &LineIndex, offset: usize) -> Position {
        let place @ LineCol { line, col } = index.line_col(TextSize::new(offset as u32));
        let wide = self.wide().and_then(|wide| index.to_wide(wide, place));
        Position { line, character: wide.map_or(col, |wide| wide.col) }
    }
}

/// To the protocol a lone return ends a line too. The index knows only newlines, which are as long.
fn line_index(text: &str) -> LineIndex {
    LineIndex::new(&text.replace("\r\n", " \n").replace('\r', "\n"))
}

/// Speaks of places as the editor does, within one answer.
pub struct Places {
    pub encoding: Encoding,
    /// The editor's own names for the open documents.
    uris: HashMap<PathBuf, Uri>,
    lines: HashMap<PathBuf, LineIndex>,
}

impl Places {
    pub fn new(encoding: Encoding, uris: HashMap<PathBuf, Uri>) -> Places {
        Places { encoding, uris, lines: HashMap::new() }
    }

    pub fn uri(&self, path: &Path) -> Uri {
        self.uris.get(path).cloned().unwrap_or_else(|| uri::of_file(path))
    }

    pub fn range(&mut self, Place { document, range }: &Place) -> Range {
        let index = self.lines.entry(document.path.clone());
        let index = index.or_insert_with(|| line_index(&document.text));
        let position = |offset| self.encoding.position(index, offset);
        Range { start: position(range.start), end: position(range.end) }
    }

    pub fn location(&mut self, place: &Place) -> Location {
        Location { uri: self.uri(&place.document.path), range: self.range(place) }
    }

    pub fn edit(&mut self, changes: &[Change]) -> WorkspaceEdit {
        let mut edits = HashMap::<_, Vec<_>>::new();
        for Change { place, text } in changes {
            let Location { uri, range } = self.location(place);
            edits.entry(uri).or_default().push(TextEdit { range, new_text: text.clone() });
        }
        WorkspaceEdit { changes: Some(edits), ..WorkspaceEdit::default() }
    }
}
