//! What the escapes `\x80` to `\xff` mean in a scanner of characters.
//!
//! Alone, each is a Latin-1 character. Specs that were written for bytes use them in two more ways:
//! `[\x80-\xff]` is all beyond ASCII, and `\xc3\xa9` is UTF-8. The first keeps its meaning, and the
//! second is refused.

use crate::ByteSet;
use crate::source::Span;
use crate::syntax::ClassItem;

/// The bytes above ASCII that a class, written with such escapes, would take in a scanner of bytes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HighBytes {
    pub bytes: ByteSet,
    /// Where the class is written.
    pub span: Span,
}

impl HighBytes {
    /// Those of a bracket's members, before any `^`. `None` if it has no such escape.
    pub(super) fn of_members(items: &[ClassItem], span: Span) -> Option<HighBytes> {
        let ranges = items.iter().filter_map(|item| match *item {
            ClassItem::Range { low, high, is_of_bytes: true, .. } => Some(low.max(0x80)..=high),
            _ => None,
        });
        let bytes: ByteSet = ranges.flatten().filter_map(|byte| u8::try_from(byte).ok()).collect();
        (!bytes.is_empty()).then_some(HighBytes { bytes, span })
    }

    /// Whether they are all the high bytes, or just all those that occur in UTF-8.
    pub(super) fn are_all(self) -> bool {
        self.bytes == ByteSet::HIGH || self.bytes == (0x80..=0xBF).chain(0xC2..=0xF4).collect()
    }
}
