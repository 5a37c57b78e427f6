//! Looks a word up in a perfect hash. `lex_core::plan::Keywords` describes the table.

/// The keywords of one rule, with keys of `HALVES` times eight bytes.
#[expect(missing_docs, reason = "the fields are those of the plan")]
pub struct Keywords<const HALVES: usize> {
    pub host: u32,
    pub folds: bool,
    pub ascii_only: bool,
    pub branches: bool,
    pub multipliers: [u64; HALVES],
    pub shift: u32,
    pub displacements: &'static [u16],
    pub keys: &'static [[u64; HALVES]],
    /// For each slot, and last the host.
    pub rules: &'static [u32],
}

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

/// For each length, the bytes of a key's two halves that belong to the token.
static MASKS: [[u64; 2]; 17] = {
    let (mut masks, mut length) = ([[u64::MAX; 2]; 17], 0);
    while length < 16 {
        let mask = (1u128 << (8 * length)) - 1;
        masks[length] = [mask as u64, (mask >> 64) as u64];
        length += 1;
    }
    masks
};

impl<const HALVES: usize> Keywords<HALVES> {
    /// The rule for `text[start..end]`, or 0 if only the tables know.
    #[inline(always)]
    pub fn rule(&self, text: &[u8], start: usize, end: usize) -> u32 {
        let (rest, length) = (text.get(start..).unwrap_or_default(), end - start);
        let bytes =
            rest.first_chunk().map_or_else(|| padded(rest), |&all| u128::from_le_bytes(all));
        let masks = MASKS[if HALVES == 1 {
            core::hint::select_unpredictable(length > 8, 0, length)
        } else {
            length.min(16)
        }];
        let fold = if self.folds { 0x20 * EACH_BYTE } else { 0 };
        let key: [u64; HALVES] =
            core::array::from_fn(|half| ((bytes >> (64 * half)) as u64 | fold) & masks[half]);
        if self.ascii_only && key.iter().fold(0, |all, half| all | half) & (0x80 * EACH_BYTE) != 0 {
            return 0;
        }
        let hash = (0..HALVES).fold(0u64, |sum, half| {
            sum.wrapping_add(key[half].wrapping_mul(self.multipliers[half]))
        });
        let mut slot = (hash >> self.shift) as usize;
        if !self.displacements.is_empty() {
            slot ^=
                usize::from(self.displacements[(hash >> 32) as usize % self.displacements.len()])
                    % self.keys.len();
        }
        let differs = (0..HALVES).fold(0, |all, half| all | self.keys[slot][half] ^ key[half]);
        if self.branches && differs != 0 {
            return self.host;
        }
        // Were the host a constant here, the compiler would branch to its action after all.
        self.rules[core::hint::select_unpredictable(differs == 0, slot, self.keys.len())]
    }
}

#[cold]
fn padded(rest: &[u8]) -> u128 {
    rest.iter().rfold(0, |bytes, &byte| bytes << 8 | u128::from(byte))
}
