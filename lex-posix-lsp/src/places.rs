//! Between offsets and the protocol's lines and characters.

use crate::uri;
use gen_lsp_types::{Location, Position, Range, TextEdit, Uri, WorkspaceEdit};
use lex_analysis::{Change, Place};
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
    pub fn length(self, text: &str) -> u32 {
        let length = match self {
            Encoding::Utf8 => text.len(),
            Encoding::Utf16 => text.encode_utf16().count(),
            Encoding::Utf32 => text.chars().count(),
        };
        length as u32
    }

    /// A position past the end of its line, or inside a character, means the next edge.
    pub fn offset(self, text: &str, position: Position) -> usize {
        let Some(start) = line_starts(text).nth(position.line as usize) else { return text.len() };
        let (mut offset, mut passed) = (start, 0);
        for character in text[start..].chars().take_while(|it| !matches!(it, '\r' | '\n')) {
            if passed >= position.character {
                break;
            }
            passed += self.length(character.encode_utf8(&mut [0; 4]));
            offset += character.len_utf8();
        }
        offset
    }
}

/// To the protocol a lone return ends a line too.
fn line_starts(text: &str) -> impl Iterator<Item = usize> {
    let bytes = text.as_bytes();
    let ends_line = move |&at: &usize| {
        bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n')
    };
    [0].into_iter().chain((0..bytes.len()).filter(ends_line).map(|at| at + 1))
}

/// Speaks of places as the editor does, within one answer.
pub struct Places {
    pub encoding: Encoding,
    /// The editor's own names for the open documents.
    uris: HashMap<PathBuf, Uri>,
    lines: HashMap<PathBuf, Vec<usize>>,
}

impl Places {
    pub fn new(encoding: Encoding, uris: HashMap<PathBuf, Uri>) -> Places {
        Places { encoding, uris, lines: HashMap::new() }
    }

    pub fn uri(&self, path: &Path) -> Uri {
        self.uris.get(path).cloned().unwrap_or_else(|| uri::of_file(path))
    }

    pub fn range(&mut self, Place { document, range }: &Place) -> Range {
        if !self.lines.contains_key(&document.path) {
            self.lines.insert(document.path.clone(), line_starts(&document.text).collect());
        }
        let starts = &self.lines[&document.path];
        let position = |offset: usize| {
            let line = starts.partition_point(|&start| start <= offset) - 1;
            Position {
                line: line as u32,
                character: self.encoding.length(&document.text[starts[line]..offset]),
            }
        };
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
