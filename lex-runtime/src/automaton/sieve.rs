//! Finds the next place where a token can start. `lex_core::plan::Sieve` describes the tables.

use crate::vector;

/// The prefixes of three bytes at which the scanner must stop.
#[expect(missing_docs, reason = "the fields are those of the plan")]
pub struct Sieve {
    pub groups: [[u8; 256]; 3],
    pub nibbles: vector::Nibbles,
}

impl Sieve {
    /// The first place from `at` on that has such a prefix, or fewer than three bytes.
    pub fn skip(&self, text: &[u8], mut at: usize) -> usize {
        loop {
            at = vector::sift(&self.nibbles, text, at);
            let Some(bytes) = text.get(at..).and_then(<[u8]>::first_chunk::<3>) else { return at };
            let allowing = |place: usize| self.groups[place][usize::from(bytes[place])];
            if allowing(0) & allowing(1) & allowing(2) != 0 {
                return at;
            }
            at += 1;
        }
    }
}
