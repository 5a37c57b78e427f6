//! A search for the next place where something can happen, for scanners that pass over most text.
//!
//! In a filter with a rule for `color`, every `c` could start a token, so none belongs to the gap.
//! But a `c` is passed over unless `ol` follows, and that can be tested for many places at once.

use super::edge::StepId;
use super::outline::Outline;
use crate::ByteSet;

const WIDTH: usize = 3;
const GROUPS: usize = u8::BITS as usize;

/// Tests three bytes at each place. Where `groups[0][a] & groups[1][b] & groups[2][c]` is 0, the
/// byte `a` is passed over and the scanner is back at the same entry.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sieve {
    /// For each of the three places, the groups of prefixes that allow a byte there.
    pub groups: [[u8; 256]; WIDTH],
    /// The same for a byte's low and high four bits, which a vector can look up. Together they
    /// allow all that `groups` does, and a little more.
    pub nibbles: [[[u8; 16]; 2]; WIDTH],
}

/// All the strings with a byte from each set.
#[derive(Clone, Copy)]
struct Prefixes([ByteSet; WIDTH]);

impl Prefixes {
    fn union(self, other: Prefixes) -> Prefixes {
        Prefixes(std::array::from_fn(|place| self.0[place].union(other.0[place])))
    }

    /// A guess at the share of places in a text where one of them stands.
    fn frequency(self) -> f64 {
        let common = common_bytes();
        let weight = |set: ByteSet| {
            let (ascii, common) = (set.minus(ByteSet::HIGH), set.intersection(common));
            set.len() + 15 * ascii.len() + 400 * common.len()
        };
        self.0.iter().map(|&set| weight(set) as f64 / weight(ByteSet::ALL) as f64).product()
    }
}

/// The bytes that most text is mostly made of.
pub(super) fn common_bytes() -> ByteSet {
    (b'a'..=b'z').chain([b' ']).collect()
}

impl Sieve {
    /// Each of the `fleeting` bytes is, at `entry`, a token to pass over unless a longer one
    /// matches. There is no sieve if it would add little to the `gap`, or would stop too often.
    pub(super) fn new(
        outlines: &[Outline],
        entry: StepId,
        gap: ByteSet,
        fleeting: ByteSet,
    ) -> Option<Sieve> {
        const MOST_STOPS: f64 = 0.08;
        let (any, common) = (ByteSet::ALL, common_bytes());
        if common.intersection(fleeting).is_empty() {
            return None;
        }
        let mut groups = vec![Prefixes([gap.union(fleeting).complement(), any, any])];
        for edge in &outlines[entry.index()].edges {
            let first = edge.bytes.intersection(fleeting);
            if first.is_empty() {
                continue;
            }
            let outline = &outlines[edge.target.index()];
            let mut sure = outline.continues_on();
            for next in &outline.edges {
                let after = &outlines[next.target.index()];
                if after.winner.is_none() {
                    sure = sure.minus(next.bytes);
                    add(&mut groups, Prefixes([first, next.bytes, after.continues_on()]));
                }
            }
            if !sure.is_empty() {
                add(&mut groups, Prefixes([first, sure, any]));
            }
        }
        let stops: f64 = groups.iter().map(|group| group.frequency()).sum();
        (stops <= MOST_STOPS).then(|| Sieve::of(&groups))
    }

    fn of(groups: &[Prefixes]) -> Sieve {
        let mut sieve = Sieve { groups: [[0; 256]; WIDTH], nibbles: [[[0; 16]; 2]; WIDTH] };
        for (bit, group) in groups.iter().enumerate() {
            for (place, set) in group.0.iter().enumerate() {
                for byte in set.iter().map(usize::from) {
                    sieve.groups[place][byte] |= 1 << bit;
                    sieve.nibbles[place][0][byte & 15] |= 1 << bit;
                    sieve.nibbles[place][1][byte >> 4] |= 1 << bit;
                }
            }
        }
        sieve
    }
}

/// When there is no group to spare, the two whose union adds the fewest stops are merged.
fn add(groups: &mut Vec<Prefixes>, new: Prefixes) {
    groups.push(new);
    if groups.len() <= GROUPS {
        return;
    }
    let cost = |&(a, b): &(usize, usize)| {
        groups[a].union(groups[b]).frequency() - groups[a].frequency() - groups[b].frequency()
    };
    let pairs = (0..groups.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
    if let Some((kept, merged)) = pairs.min_by(|x, y| cost(x).total_cmp(&cost(y))) {
        let merged = groups.remove(merged);
        groups[kept] = groups[kept].union(merged);
    }
}
