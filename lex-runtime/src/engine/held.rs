//! A `yytext` that is not one stretch of the buffer, since `input` or `unput` came in between.

use crate::position::Position;
use crate::text::Buffer;
use alloc::vec::Vec;
use core::ops::Range;

#[derive(Clone)]
pub(super) struct Held<'input> {
    pub text: Buffer<'input>,
    pub start: Position,
    /// The offset in the input where it ends.
    pub end: usize,
    /// Where the text stops following the input byte for byte.
    seams: Vec<Seam>,
}

#[derive(Clone, Copy)]
struct Seam {
    /// The length of the text before it.
    length: usize,
    /// The offsets in the input on its two sides.
    end: usize,
    resumes: usize,
}

impl<'input> Held<'input> {
    pub fn new(text: Buffer<'input>, start: Position, end: usize) -> Self {
        Held { text, start, end, seams: Vec::new() }
    }

    /// Adds `text`, which ends with the bytes of `span`. Any before those came from `unput`.
    pub fn append(&mut self, text: &[u8], span: Range<usize>) {
        if text.is_empty() {
            return;
        }
        if span != (self.end..self.end + text.len()) {
            self.seams.push(Seam {
                length: self.text.bytes().len(),
                end: self.end,
                resumes: span.start,
            });
        }
        self.text.append(text);
        self.end = span.end;
    }

    pub fn truncate(&mut self, keep: usize) {
        let mut length = self.text.bytes().len();
        while let Some(seam) = self.seams.pop_if(|seam| seam.length >= keep) {
            (length, self.end) = (seam.length, seam.end);
        }
        let floor = self.seams.last().map_or(self.start.offset, |seam| seam.resumes);
        self.end = self.end.saturating_sub(length - keep).max(floor);
        self.text.truncate(keep);
    }
}
