//! Lex text as lex-core reads it, with the place of each byte in its document.

use crate::document::{Document, Place};
use lex_core::source::{Source, Span};
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

#[derive(Default)]
pub struct Text {
    pub source: Source,
    parts: Vec<Part>,
}

/// What one document gives to a text.
struct Part {
    place: Place,
    /// Where it starts in the source.
    start: usize,
    /// The offset in the document of each byte, and then of the end. They never fall.
    offsets: Vec<usize>,
}

/// Bytes taken from a document, each with its offset there.
#[derive(Default)]
pub struct Extract {
    bytes: Vec<u8>,
    offsets: Vec<usize>,
}

impl Extract {
    pub fn copy(&mut self, text: &str, range: Range<usize>) {
        self.bytes.extend(&text.as_bytes()[range.clone()]);
        self.offsets.extend(range);
    }

    /// Adds bytes that are written in another way, from `offset` on.
    pub fn put(&mut self, bytes: &[u8], offset: usize) {
        self.bytes.extend(bytes);
        self.offsets.resize(self.bytes.len(), offset);
    }
}

impl Text {
    /// The whole of each document, joined.
    pub fn joined<'a>(documents: impl IntoIterator<Item = &'a Arc<Document>>) -> Text {
        let mut text = Text::default();
        for document in documents {
            let (whole, mut extract) = (0..document.text.len(), Extract::default());
            extract.copy(&document.text, whole.clone());
            text.append(Place::new(document, whole), &extract);
        }
        text
    }

    /// `extract` was taken from `place`.
    pub fn of(place: Place, extract: &Extract) -> Text {
        let mut text = Text::default();
        text.append(place, extract);
        text
    }

    fn append(&mut self, place: Place, Extract { bytes, offsets: written }: &Extract) {
        let start = self.source.text().len();
        self.source.append(&place.document.path.to_string_lossy(), place.line(), bytes);
        // The source has dropped the byte-order mark, and the returns before each newline.
        let mut at = if bytes.starts_with("\u{feff}".as_bytes()) { 3 } else { 0 };
        let mut offsets = Vec::with_capacity(bytes.len() + 2);
        for &byte in &self.source.text()[start..] {
            offsets.push(written.get(at).copied().unwrap_or(place.range.end));
            let rest = bytes.get(at..).filter(|_| byte == b'\n').unwrap_or_default();
            let returns = rest.iter().take_while(|&&byte| byte == b'\r').count();
            at += if rest.get(returns) == Some(&b'\n') { returns + 1 } else { 1 };
        }
        offsets.push(place.range.end);
        self.parts.push(Part { place, start, offsets });
    }

    pub fn documents(&self) -> impl Iterator<Item = &Arc<Document>> {
        self.parts.iter().map(|part| &part.place.document)
    }

    pub fn whole(&self) -> Span {
        Span::new(0, self.source.text().len())
    }

    /// Where `span` is, as far as the document of its start goes.
    pub fn place(&self, span: Span) -> Place {
        let start = span.start.min(self.source.text().len() - 1);
        let part = &self.parts[self.parts.partition_point(|part| part.start <= start) - 1];
        let offset = |at: usize| part.offsets[(at - part.start).min(part.offsets.len() - 1)];
        Place::new(&part.place.document, offset(start)..offset(span.end.max(start)))
    }

    /// The offset in the source of a place in a document, if the text covers that.
    pub fn offset(&self, path: &Path, at: usize) -> Option<usize> {
        let covers = |Part { place, .. }: &&Part| {
            place.document.path == path && (place.range.start..=place.range.end).contains(&at)
        };
        let part = self.parts.iter().find(covers)?;
        let after = part.offsets.partition_point(|&offset| offset < at);
        Some(part.start + after.min(part.offsets.len() - 2))
    }
}
