//! Sets of input symbols.

use std::ops::RangeInclusive;

/// What one step of the automaton reads: a byte, or in Unicode mode a code point.
pub type Symbol = u32;

/// In Unicode mode, the symbol of a byte that is not part of a character.
pub(crate) const MALFORMED: Symbol = 0x11_0000;

/// `symbols` as readable text, with lex's escapes.
pub fn spell(symbols: &[Symbol], unicode: bool) -> String {
    let spell_one = |&symbol: &Symbol| match char::from_u32(symbol) {
        Some(special @ ('\n' | '\t' | '\r' | '\\')) => special.escape_default().to_string(),
        Some(plain @ ' '..='~') => plain.to_string(),
        _ if symbol == MALFORMED => "\\xff".to_owned(),
        _ if symbol < 0x80 || !unicode => format!("\\x{symbol:02x}"),
        Some(wide) if wide.escape_debug().len() == 1 => wide.to_string(),
        _ => format!("\\u{{{symbol:x}}}"),
    };
    symbols.iter().map(spell_one).collect()
}

/// A set of symbols, kept as sorted ranges that do not touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct CharSet(Vec<RangeInclusive<Symbol>>);

impl CharSet {
    pub(crate) fn range(range: RangeInclusive<Symbol>) -> CharSet {
        CharSet(vec![range])
    }

    pub(crate) fn single(symbol: Symbol) -> CharSet {
        CharSet::range(symbol..=symbol)
    }

    /// The set's ranges, in order.
    pub fn ranges(&self) -> &[RangeInclusive<Symbol>] {
        &self.0
    }

    /// Whether `symbol` is a member.
    pub fn contains(&self, symbol: Symbol) -> bool {
        let at = self.0.partition_point(|range| *range.end() < symbol);
        self.0.get(at).is_some_and(|range| range.contains(&symbol))
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.0.iter().cloned().flatten()
    }

    pub(crate) fn union(&self, other: &CharSet) -> CharSet {
        self.0.iter().chain(&other.0).cloned().collect()
    }

    /// The members that are not in `other`.
    pub fn minus(&self, other: &CharSet) -> CharSet {
        let mut kept = Vec::new();
        for range in &self.0 {
            let mut from = *range.start();
            let first = other.0.partition_point(|hole| *hole.end() < from);
            for hole in other.0[first..].iter().take_while(|hole| hole.start() <= range.end()) {
                if from < *hole.start() {
                    kept.push(from..=hole.start() - 1);
                }
                from = hole.end() + 1;
            }
            if from <= *range.end() {
                kept.push(from..=*range.end());
            }
        }
        CharSet(kept)
    }
}

impl FromIterator<RangeInclusive<Symbol>> for CharSet {
    fn from_iter<I: IntoIterator<Item = RangeInclusive<Symbol>>>(ranges: I) -> CharSet {
        let mut ranges: Vec<_> = ranges.into_iter().collect();
        ranges.sort_unstable_by_key(|range| *range.start());
        ranges.dedup_by(|next, kept| {
            let touches = *next.start() <= kept.end() + 1;
            if touches {
                *kept = *kept.start()..=*kept.end().max(next.end());
            }
            touches
        });
        CharSet(ranges)
    }
}

/// A set of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ByteSet([u128; 2]);

impl ByteSet {
    /// The bytes that are not ASCII.
    pub const HIGH: ByteSet = ByteSet([0, u128::MAX]);
    pub(crate) const ALL: ByteSet = ByteSet([u128::MAX; 2]);

    pub(crate) fn intersection(self, other: ByteSet) -> ByteSet {
        self.minus(other.complement())
    }

    /// Whether `byte` is a member.
    pub fn contains(self, byte: u8) -> bool {
        self.0[usize::from(byte >> 7)] >> (byte & 127) & 1 == 1
    }

    /// The number of members.
    pub fn len(self) -> usize {
        (self.0[0].count_ones() + self.0[1].count_ones()) as usize
    }

    /// Whether there are no members.
    pub fn is_empty(self) -> bool {
        self.0 == [0, 0]
    }

    /// The members, in order.
    pub fn iter(self) -> impl Iterator<Item = u8> {
        (0..=u8::MAX).filter(move |&byte| self.contains(byte))
    }

    /// The members as ranges, in order.
    pub fn ranges(self) -> Vec<RangeInclusive<u8>> {
        let mut ranges: Vec<RangeInclusive<u8>> = Vec::new();
        for byte in self.iter() {
            match ranges.last_mut() {
                Some(last) if last.end() + 1 == byte => *last = *last.start()..=byte,
                _ => ranges.push(byte..=byte),
            }
        }
        ranges
    }

    /// The members of either set.
    pub fn union(self, other: ByteSet) -> ByteSet {
        ByteSet([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }

    /// The members that are not in `other`.
    pub fn minus(self, other: ByteSet) -> ByteSet {
        ByteSet([self.0[0] & !other.0[0], self.0[1] & !other.0[1]])
    }

    /// All other bytes.
    pub(crate) fn complement(self) -> ByteSet {
        ByteSet([!self.0[0], !self.0[1]])
    }

    pub(crate) fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte >> 7)] |= 1 << (byte & 127);
    }

    pub(crate) fn is_subset(self, other: ByteSet) -> bool {
        self.minus(other).is_empty()
    }
}

impl FromIterator<u8> for ByteSet {
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> ByteSet {
        let mut set = ByteSet::default();
        bytes.into_iter().for_each(|byte| set.insert(byte));
        set
    }
}
