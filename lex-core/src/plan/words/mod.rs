//! Takes whole words out of the automaton.
//!
//! Keywords, and rules that only start with a word, make a tree of states with a branch to
//! mispredict at each letter. In its place, one run takes the token's first byte and all the word
//! bytes after it, and a perfect hash tells what the automaton would have made of that text.
//!
//! Most words lead to one looping state, the *fallback*, and only the others are listed. Words behind a
//! sigil, as in `#define`, may have no fallback. Those that are not listed are then left to the tables.

mod family;
mod perfect_hash;
mod spelling;
mod tree;

pub(super) use family::{Family, find};
pub use perfect_hash::{Key, PerfectHash};

use crate::rules::RuleId;

/// What the automaton makes of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Meaning {
    /// This rule matches it, with no context to take off. A longer token goes on as from the fallback.
    Rule(RuleId),
    /// It leads to this state of the tables, in which some rule matches.
    State(u32),
    /// The tables must scan it afresh.
    Unknown,
}

/// The words that one step looks up.
///
/// A word's key is its bytes, with 0x20 set in each if `folds`. If `long_keys`, the key has the
/// first sixteen bytes. If not, it has up to eight, and is zero for a longer word.
#[derive(Clone, Debug)]
pub struct Words {
    /// The rule of a word whose slot holds another key. With none, such a word is unknown.
    pub fallback: Option<RuleId>,
    /// Letters match in either case.
    pub folds: bool,
    /// Keys use both halves.
    pub long_keys: bool,
    /// The fallback's action is a branch of its own anyway, so the lookup branches too, which tells
    /// the processor sooner. Otherwise it selects, and nothing can be mispredicted.
    pub branches: bool,
    /// The keys.
    pub hash: PerfectHash,
    /// The meaning of each slot, once for each set of start conditions that agree.
    pub columns: Vec<Vec<Meaning>>,
    /// For each of [`Direct::entries`](super::Direct::entries), its column.
    pub column_of: Vec<usize>,
}

impl Words {
    /// The meaning of a word that is not listed.
    pub fn otherwise(&self) -> Meaning {
        self.fallback.map_or(Meaning::Unknown, Meaning::Rule)
    }

    /// Every meaning that a lookup can give, with repeats.
    pub fn meanings(&self) -> impl Iterator<Item = Meaning> {
        self.columns.iter().flatten().copied().chain([self.otherwise()])
    }

    /// Whether every lookup gives a rule.
    pub fn gives_only_rules(&self) -> bool {
        self.meanings().all(|meaning| matches!(meaning, Meaning::Rule(_)))
    }
}

impl Meaning {
    /// What a generated scanner calls it, among `rule_count` rules. The states follow the rules,
    /// and the dead state stands for an unknown word.
    pub fn number(self, rule_count: usize) -> u32 {
        match self {
            Meaning::Rule(rule) => rule.number(),
            Meaning::State(state) => rule_count as u32 + 1 + state,
            Meaning::Unknown => rule_count as u32 + 1,
        }
    }
}
