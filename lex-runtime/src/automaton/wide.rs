//! The classes of characters that take several bytes.

use crate::text::{Decoded, continues_character, decode};

/// A byte, or in Unicode mode a character.
#[derive(Clone, Copy)]
pub struct Symbol {
    /// Its class.
    pub class: u32,
    /// Its length in bytes.
    pub width: usize,
}

/// The classes of code points.
#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct WideClasses {
    pub starts: &'static [u32],
    pub classes: &'static [u32],
    pub blocks: &'static [u16],
    pub leaves: &'static [u8],
}

impl WideClasses {
    /// Where a run of such characters ends, whose classes pass `stays`. It may stop early.
    #[inline(always)]
    pub fn run(&self, text: &[u8], mut at: usize, stays: impl Fn(u32) -> bool) -> usize {
        while let Some(Symbol { class, width }) = self.listed(text, at) {
            if !stays(class) {
                break;
            }
            at += width;
        }
        at
    }

    /// For direct code: the well-formed character at `at`, which is not ASCII.
    #[inline]
    pub fn character(&self, text: &[u8], at: usize) -> Option<Symbol> {
        let malformed = Symbol { class: 0, width: 1 };
        self.symbol(text, at, malformed, false).filter(|symbol| symbol.width > 1)
    }

    /// The character of two or three bytes at `at`, if it is well formed and a leaf has its class.
    #[inline(always)]
    pub(super) fn listed(&self, text: &[u8], at: usize) -> Option<Symbol> {
        let &[first, second] = text.get(at..)?.first_chunk()?;
        let (block, last, width) = match first {
            0xC2..0xE0 => (usize::from(first & 0x1F), second, 2),
            0xE0..0xF0 if continues_character(second) => {
                let block = usize::from(first & 0xF) << 6 | usize::from(second & 0x3F);
                // Neither an overlong form nor a surrogate.
                (
                    Some(block).filter(|block| !matches!(block >> 5, 0 | 0x1B))?,
                    *text.get(at + 2)?,
                    3,
                )
            }
            _ => return None,
        };
        let leaf = usize::from(self.blocks[block.min(self.blocks.len() - 1)]);
        let class = *self.leaves.get(leaf << 6 | usize::from(last & 0x3F))?;
        (continues_character(last) && class != u8::MAX)
            .then_some(Symbol { class: class.into(), width })
    }

    /// The character at `at`, or `narrow` if that is malformed.
    #[inline(never)]
    pub(super) fn symbol(
        &self,
        text: &[u8],
        at: usize,
        narrow: Symbol,
        whole: bool,
    ) -> Option<Symbol> {
        if let Some(symbol) = self.listed(text, at) {
            return Some(symbol);
        }
        match decode(&text[at..]) {
            Decoded::Character(character) => {
                Some(Symbol { class: self.class(character), width: character.len_utf8() })
            }
            Decoded::Malformed => Some(narrow),
            Decoded::Incomplete => whole.then_some(narrow),
        }
    }

    /// That of a character which no leaf has.
    fn class(&self, character: char) -> u32 {
        self.classes[self.starts[1..].partition_point(|&start| start <= character.into())]
    }
}

/// The length of the character or the malformed byte that ends `text`.
pub fn last_width(text: &[u8]) -> usize {
    let is_character = |&width: &usize| matches!(decode(&text[text.len() - width..]), Decoded::Character(last) if last.len_utf8() == width);
    (2..=text.len().min(4)).find(is_character).unwrap_or(1)
}
