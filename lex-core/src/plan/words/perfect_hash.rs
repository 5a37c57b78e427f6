//! A hash table of words with no collisions, so that a lookup needs no branch.

/// Up to sixteen bytes of a word, as two little-endian numbers padded with zeros.
pub type Key = [u64; 2];

/// The table and its hash function, in wrapping arithmetic:
///
/// ```text
/// hash = key[0] * multipliers[0] + key[1] * multipliers[1]
/// index = hash >> shift
/// early = (key[0] & prefix) * multipliers[0]                      (or hash, with no prefix)
/// index ^= displacements[(early >> 32) % displacements.len()]    (if there are any)
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PerfectHash {
    /// One for each half of the key.
    pub multipliers: [u64; 2],
    /// Leaves as many bits as index the slots.
    pub shift: u32,
    /// A power of two in number, or none when few words do without.
    pub displacements: Vec<u16>,
    /// A mask of leading bytes that every word has. It needs no length, so a scanner can load the
    /// displacement while it still looks for the token's end.
    pub prefix: Option<u32>,
    /// A power of two in number. An unused one is zeros.
    pub slots: Vec<Key>,
}

impl PerfectHash {
    /// The `entries` are distinct.
    pub(super) fn new(entries: &[Key]) -> Option<PerfectHash> {
        const TRIES: usize = 400;
        /// Among this many words, 256 slots and a few hundred tries find a hash with no collision.
        const FEW: usize = 48;
        if entries.len() > usize::from(u16::MAX) / 2 {
            return None;
        }
        let tight = (entries.len() * 9 / 8).next_power_of_two().max(4);
        let plain = [tight, tight * 2, tight * 4]
            .map(|size| (size, 0, None))
            .into_iter()
            .filter(|_| entries.len() <= FEW);
        let prefix = entries.iter().map(|&entry| leading_bytes(entry)).min();
        let displaced = [
            (tight, tight, prefix),
            (tight * 2, tight, prefix),
            (tight, tight / 4, None),
            (tight, tight / 2, None),
            (tight * 2, tight, None),
        ];
        let mut random = odd_numbers();
        plain.chain(displaced).find_map(|(size, buckets, prefix)| {
            // A try costs a pass over the words, so many words get fewer.
            (0..(TRIES * FEW / entries.len().max(FEW)).max(TRIES / 20)).find_map(|_| {
                let hash = PerfectHash {
                    multipliers: [random(), random()],
                    shift: 64 - size.ilog2(),
                    displacements: vec![0; buckets],
                    prefix,
                    slots: Vec::new(),
                };
                hash.fill(entries)
            })
        })
    }

    fn hash(&self, key: Key) -> u64 {
        key[0]
            .wrapping_mul(self.multipliers[0])
            .wrapping_add(key[1].wrapping_mul(self.multipliers[1]))
    }

    /// Places the fullest buckets first, each at the first displacement where it fits.
    fn fill(mut self, entries: &[Key]) -> Option<PerfectHash> {
        let size = 1 << (64 - self.shift);
        let mut buckets = vec![Vec::new(); self.displacements.len().max(1)];
        let mut taken = vec![false; size];
        for entry in entries {
            let hash = self.hash(*entry);
            let early = self.prefix.map_or(hash, |mask| self.hash([entry[0] & u64::from(mask), 0]));
            let (bucket, index) =
                ((early >> 32) as usize % buckets.len(), (hash >> self.shift) as usize);
            if buckets[bucket].iter().any(|&(other, _)| other == index) {
                return None;
            }
            buckets[bucket].push((index, *entry));
        }
        self.slots = vec![[0, 0]; size];
        let mut order: Vec<_> = (0..buckets.len()).collect();
        order.sort_by_key(|&bucket| std::cmp::Reverse(buckets[bucket].len()));
        for bucket in order {
            let offset = (0..size.min(1 << 16))
                .find(|offset| buckets[bucket].iter().all(|(index, _)| !taken[index ^ offset]))?;
            for &(index, entry) in &buckets[bucket] {
                (taken[index ^ offset], self.slots[index ^ offset]) = (true, entry);
            }
            if let Some(displacement) = self.displacements.get_mut(bucket) {
                *displacement = offset as u16;
            }
        }
        Some(self)
    }
}

/// A mask of the word's first four bytes, or of all if it has fewer.
fn leading_bytes(key: Key) -> u32 {
    u32::MAX.checked_shr((key[0] as u32).leading_zeros() & !7).unwrap_or(0)
}

/// A fixed sequence, so that a spec always gives the same scanner.
fn odd_numbers() -> impl FnMut() -> u64 {
    let mut state = 0u64;
    move || {
        state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (state ^ state >> 31).wrapping_mul(0xD6E8_FEB8_6659_FD93);
        (mixed ^ mixed >> 32) | 1
    }
}
