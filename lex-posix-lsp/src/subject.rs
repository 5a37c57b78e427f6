//! The document that a request is about.

use crate::places::Places;
use gen_lsp_types::Position;
use lex_analysis::{Document, Place, Unit};
use std::path::PathBuf;
use std::sync::Arc;

/// A position, as an offset in a unit's text.
pub struct Cursor {
    pub unit: Arc<Unit>,
    pub offset: usize,
}

/// It is a snapshot, so another thread can answer from it.
pub struct Subject {
    pub path: PathBuf,
    pub places: Places,
    /// The units that it has a part in.
    pub units: Vec<Arc<Unit>>,
    pub document: Option<Arc<Document>>,
}

impl Subject {
    pub fn offset(&self, position: Position) -> usize {
        self.document
            .as_ref()
            .map_or(0, |document| self.places.encoding.offset(&document.text, position))
    }

    /// There can be several, since two calls can include one file.
    pub fn cursors(&self, position: Position) -> Vec<Cursor> {
        let offset = self.offset(position);
        self.units
            .iter()
            .filter_map(|unit| {
                Some(Cursor { offset: unit.offset(&self.path, offset)?, unit: Arc::clone(unit) })
            })
            .collect()
    }

    pub fn has(&self, place: &Place) -> bool {
        place.document.path == self.path
    }
}
