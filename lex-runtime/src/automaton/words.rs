//! Looks a word up in a perfect hash. `lex_core::plan::Words` describes the table.

use crate::seldom::rarely;
use crate::vector::window;

/// The words of one lookup, with keys of `HALVES` times eight bytes.
#[expect(missing_docs, reason = "the fields are those of the plan")]
pub struct Words<const HALVES: usize> {
    pub otherwise: u32,
    pub folds: bool,
    pub multipliers: [u64; HALVES],
    pub shift: u32,
    pub displacements: &'static [u16],
    pub prefix: Option<u32>,
    pub keys: &'static [[u64; HALVES]],
    /// Column after column, and last `otherwise`.
    pub meanings: &'static [u32],
}

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

/// For each length, the bytes of a key's two halves that belong to the token.
const MASKS: &[[u64; 2]; 17] = &{
    let (mut masks, mut length) = ([[u64::MAX; 2]; 17], 0);
    while length < 16 {
        let mask = (1u128 << (8 * length)) - 1;
        masks[length] = [mask as u64, (mask >> 64) as u64];
        length += 1;
    }
    masks
};

impl<const HALVES: usize> Words<HALVES> {
    /// The meaning of `text[start..end]`, in the column that starts at the index `column`.
    #[inline(always)]
    pub fn meaning<const BRANCHES: bool>(
        &self,
        text: &[u8],
        start: usize,
        end: usize,
        column: usize,
    ) -> u32 {
        let length = end - start;
        // A debug build would make a call of each closure or iterator, so there is none.
        let bytes = match window(text, start) {
            Some(&all) => u128::from_le_bytes(all),
            None => {
                rarely();
                padded(&text[start..end])
            }
        };
        let masks = &MASKS[match HALVES {
            1 => length * (length <= 8) as usize,
            _ if length < 16 => length,
            _ => 16,
        }];
        let fold = if self.folds { 0x20 * EACH_BYTE } else { 0 };
        let low = (bytes as u64 | fold) & masks[0];
        let high = if HALVES == 1 { 0 } else { ((bytes >> 64) as u64 | fold) & masks[1] };
        let hash = low
            .wrapping_mul(self.multipliers[0])
            .wrapping_add(high.wrapping_mul(self.multipliers[HALVES - 1]));
        let mut slot = (hash >> self.shift) as usize;
        if !self.displacements.is_empty() {
            let early = match self.prefix {
                Some(mask) => {
                    ((bytes as u64 | fold) & u64::from(mask)).wrapping_mul(self.multipliers[0])
                }
                None => hash,
            };
            slot ^=
                usize::from(self.displacements[(early >> 32) as usize % self.displacements.len()])
                    % self.keys.len();
        }
        let key = &self.keys[slot];
        let differs = key[0] ^ low | if HALVES == 1 { 0 } else { key[HALVES - 1] ^ high };
        if BRANCHES {
            return if differs == 0 { self.meanings[column + slot] } else { self.otherwise };
        }
        // Were the fallback a constant here, the compiler would branch to its action after all.
        let last = self.meanings.len() - 1;
        self.meanings[core::hint::select_unpredictable(differs == 0, column + slot, last)]
    }
}

/// A word of fewer than sixteen bytes, as a little-endian number. It branches only on the length,
/// which the loop over the word has just shown to the processor.
#[inline(never)]
fn padded(word: &[u8]) -> u128 {
    let length = word.len();
    if length < 4 {
        let Some(last) = length.checked_sub(1) else { return 0 };
        let (first, middle) = (word[0] as u32, (word[length / 2] as u32) << (8 * (length / 2)));
        (first | middle | (word[last] as u32) << (8 * last)) as u128
    } else if let (Some(&first), Some(&last)) =
        (window(word, 0), window(word, length.wrapping_sub(8)))
    {
        u64::from_le_bytes(first) as u128 | (u64::from_le_bytes(last) as u128) << (8 * (length - 8))
    } else if let (Some(&first), Some(&last)) = (window(word, 0), window(word, length - 4)) {
        (u32::from_le_bytes(first) as u64 | (u32::from_le_bytes(last) as u64) << (8 * (length - 4)))
            as u128
    } else {
        0
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_short_word_is_padded_with_zeros() {
        let all: [u8; 15] = core::array::from_fn(|at| 200 + at as u8);
        for word in (0..=all.len()).map(|length| &all[..length]) {
            let mut wanted = [0; 16];
            wanted[..word.len()].copy_from_slice(word);
            assert_eq!(super::padded(word).to_le_bytes(), wanted);
        }
    }
}
