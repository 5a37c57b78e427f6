//! Looks a word up in a perfect hash. `lex_core::plan::Words` describes the table.

use crate::seldom::rarely;

/// The words of one lookup, with keys of `HALVES` times eight bytes.
#[expect(missing_docs, reason = "the fields are those of the plan")]
pub struct Words<const HALVES: usize> {
    pub otherwise: u32,
    pub folds: bool,
    pub branches: bool,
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
    pub fn meaning(&self, text: &[u8], start: usize, end: usize, column: usize) -> u32 {
        let length = end - start;
        let bytes = match text.get(start..start.wrapping_add(16)).and_then(<[u8]>::first_chunk) {
            Some(&all) => u128::from_le_bytes(all),
            None => {
                rarely();
                last_bytes(text, start)
            }
        };
        let masks = MASKS[if HALVES == 1 {
            core::hint::select_unpredictable(length > 8, 0, length)
        } else {
            length.min(16)
        }];
        let fold = if self.folds { 0x20 * EACH_BYTE } else { 0 };
        let key: [u64; HALVES] =
            core::array::from_fn(|half| ((bytes >> (64 * half)) as u64 | fold) & masks[half]);
        let hash = (0..HALVES).fold(0u64, |sum, half| {
            sum.wrapping_add(key[half].wrapping_mul(self.multipliers[half]))
        });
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
        let differs = (0..HALVES).fold(0, |all, half| all | self.keys[slot][half] ^ key[half]);
        if self.branches && differs != 0 {
            return self.otherwise;
        }
        // Were the host a constant here, the compiler would branch to its action after all.
        let last = self.meanings.len() - 1;
        self.meanings[core::hint::select_unpredictable(differs == 0, column + slot, last)]
    }
}

/// The bytes from `at` on, which are fewer than sixteen, as a little-endian number. Loads overlap,
/// since a loop over the bytes would end in a misprediction.
#[inline(always)]
fn last_bytes(text: &[u8], at: usize) -> u128 {
    let length = text.len();
    if let Some(&last) = text.last_chunk() {
        return u128::from_le_bytes(last) >> (8 * (at + 16 - length) % 128);
    }
    let all = if let (Some(&first), Some(&last)) = (text.first_chunk(), text.last_chunk()) {
        let [first, last] = [first, last].map(u64::from_le_bytes).map(u128::from);
        first | last << (8 * (length - 8))
    } else if let (Some(&first), Some(&last)) = (text.first_chunk(), text.last_chunk()) {
        let [first, last] = [first, last].map(u32::from_le_bytes).map(u64::from);
        (first | last << (8 * (length - 4))).into()
    } else {
        let placed = |at: usize| text.get(at).map_or(0, |&byte| u32::from(byte) << (8 * at));
        (placed(0) | placed(length / 2) | placed(length.saturating_sub(1))).into()
    };
    all >> (8 * at % 128)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_last_bytes_are_padded_with_zeros() {
        let all: [u8; 40] = core::array::from_fn(|at| 200 + at as u8);
        for text in (1..all.len()).map(|length| &all[..length]) {
            for at in text.len().saturating_sub(15)..text.len() {
                let mut padded = [0; 16];
                padded[..text.len() - at].copy_from_slice(&text[at..]);
                assert_eq!(super::last_bytes(text, at).to_le_bytes(), padded);
            }
        }
    }
}
