//! Spells out the words of a family that its fallback does not account for.

use super::tree::{Ground, Tree};
use super::{Key, Meaning};
use crate::ByteSet;
use crate::automaton::StateId;
use crate::plan::tokens::Tokens;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::rc::Rc;

const KEY_BYTES: usize = 16;
const CASE_BIT: u8 = 0x20;
/// A short pattern can have very many words. With more than this, a first byte stays in the automaton.
const MOST_WORDS_OF_A_BYTE: usize = 4096;

/// The words that start with some bytes.
pub(super) struct List {
    pub first_bytes: ByteSet,
    /// By the first byte of their keys.
    pub bundles: BTreeMap<u8, Rc<Bundle>>,
}

impl List {
    pub fn meaning(&self, key: &Key) -> Option<Meaning> {
        self.bundles.get(&key[0].to_le_bytes()[0])?.words.get(key).copied()
    }
}

/// The words whose keys have one first byte. All start states that lead to the same roots share it.
pub(super) struct Bundle {
    /// It differs from that of the speller's other bundles.
    pub number: usize,
    pub words: BTreeMap<Key, Meaning>,
    /// A word that is left to the tables costs as much as several more keys.
    pub cost: usize,
    pub has_keyword: bool,
}

impl Bundle {
    fn new(number: usize, words: BTreeMap<Key, Meaning>) -> Bundle {
        let cost = |&meaning: &Meaning| if meaning == Meaning::Unknown { 8 } else { 1 };
        Bundle {
            number,
            cost: words.values().map(cost).sum(),
            has_keyword: words.values().any(|meaning| matches!(meaning, Meaning::Rule(_))),
            words,
        }
    }
}

/// All that a bundle depends on.
#[derive(PartialEq, Eq, Hash)]
struct Stem {
    first: u8,
    roots: Vec<StateId>,
    folds: bool,
}

/// A state in which, or after which, a listed word ends.
struct Listed {
    meaning: Option<Meaning>,
    /// How many words go through it, with each case counted.
    words: usize,
}

pub(super) struct Speller<'a> {
    tokens: &'a Tokens<'a>,
    ground: &'a Ground,
    listed: FxHashMap<StateId, Listed>,
    /// `None` where there are too many words.
    bundles: FxHashMap<Stem, Option<Rc<Bundle>>>,
}

impl<'a> Speller<'a> {
    /// Before one of the `doubts` the tables scan the word afresh, so its meaning need not hold there.
    pub fn new<'t>(
        tokens: &'a Tokens,
        ground: &'a Ground,
        doubts: ByteSet,
        trees: impl Iterator<Item = &'t Tree>,
    ) -> Speller<'a> {
        let mut listed: FxHashMap<StateId, Listed> = FxHashMap::default();
        for tree in trees {
            // A rule that takes endless words takes each prefix of the others too.
            let mut usual: Vec<_> =
                tree.endless.iter().map(|&state| tokens.dfa.winner(state)).collect();
            usual.sort_unstable();
            let meaning = |state| {
                let (winner, (bytes, at_end)) =
                    (tokens.dfa.winner(state), ground.differences(tokens, state));
                let ends_as_fallback = bytes.is_subset(doubts) && !at_end;
                match (ground.fallback, winner) {
                    (Some(fallback), _)
                        if ends_as_fallback && winner == tokens.dfa.winner(fallback) =>
                    {
                        None
                    }
                    (None, _) if winner.is_none() || usual.binary_search(&winner).is_ok() => None,
                    (_, None) => Some(Meaning::Unknown),
                    (_, Some(rule)) if ends_as_fallback && tokens.is_whole(rule) => {
                        Some(Meaning::Rule(rule))
                    }
                    (_, Some(_)) => Some(Meaning::State(tokens.in_tables(state))),
                }
            };
            for &state in tree.finite.iter().rev() {
                let meaning = meaning(state);
                let words =
                    ground.inner.iter().fold(meaning.iter().len(), |sum, &(class, count)| {
                        let after = listed.get(&tokens.dfa.step(state, class));
                        sum.saturating_add(
                            after.map_or(0, |after| after.words.saturating_mul(count)),
                        )
                    });
                if words > 0 {
                    listed.insert(state, Listed { meaning, words });
                }
            }
        }
        Speller { tokens, ground, listed, bundles: FxHashMap::default() }
    }

    /// How many keys the words after `root` take, unless they are folded.
    pub fn count(&self, root: StateId) -> usize {
        self.listed.get(&root).map_or(0, |listed| listed.words)
    }

    /// The words from `start` that begin with one of `first_bytes`, less the bytes that have too many.
    pub fn list(&mut self, start: StateId, first_bytes: ByteSet, folds: bool) -> List {
        let mut list = List { first_bytes: ByteSet::default(), bundles: BTreeMap::new() };
        let rest = key_bytes(self.ground.bytes, folds);
        for (first, cases) in key_bytes(first_bytes, folds) {
            let stem = Stem { first, roots: self.after(&[start], &cases), folds };
            if let Some(bundle) = self.bundle(stem, &rest) {
                cases.iter().for_each(|&byte| list.first_bytes.insert(byte));
                list.bundles.insert(first, bundle);
            }
        }
        list
    }

    fn bundle(&mut self, stem: Stem, rest: &BTreeMap<u8, Vec<u8>>) -> Option<Rc<Bundle>> {
        if let Some(known) = self.bundles.get(&stem) {
            return known.clone();
        }
        let mut words = Vec::new();
        let is_hopeless = !stem.folds && self.count(stem.roots[0]) > MOST_WORDS_OF_A_BYTE;
        let fits = !is_hopeless && self.spell(&stem.roots, rest, &mut vec![stem.first], &mut words);
        let bundle =
            fits.then(|| Rc::new(Bundle::new(self.bundles.len(), BTreeMap::from_iter(words))));
        self.bundles.insert(stem, bundle.clone());
        bundle
    }

    fn after(&self, states: &[StateId], cases: &[u8]) -> Vec<StateId> {
        let targets = |&state| cases.iter().map(move |&byte| self.tokens.after(state, byte));
        let mut after: Vec<_> = states.iter().flat_map(targets).collect();
        after.sort_unstable();
        after.dedup();
        after
    }

    /// `states` are where the texts with the key `word` lead. False if there are too many words.
    fn spell(
        &self,
        states: &[StateId],
        rest: &BTreeMap<u8, Vec<u8>>,
        word: &mut Vec<u8>,
        words: &mut Vec<(Key, Meaning)>,
    ) -> bool {
        let meaning = |state| self.listed.get(state).and_then(|listed| listed.meaning);
        let agree = states.iter().all(|state| meaning(state) == meaning(&states[0]));
        if states.iter().all(|state| !self.listed.contains_key(state)) {
            return true;
        }
        // A full key may be only the start of the word.
        let is_full = word.len() == KEY_BYTES;
        let own = if agree && !is_full { meaning(&states[0]) } else { Some(Meaning::Unknown) };
        words.extend(own.map(|own| (key(word), own)));
        words.len() <= MOST_WORDS_OF_A_BYTE
            && (is_full
                || rest.iter().all(|(&byte, cases)| {
                    let is_listed = |&state: &StateId| {
                        cases
                            .iter()
                            .any(|&case| self.listed.contains_key(&self.tokens.after(state, case)))
                    };
                    !states.iter().any(is_listed) || {
                        word.push(byte);
                        let fits = self.spell(&self.after(states, cases), rest, word, words);
                        word.pop();
                        fits
                    }
                }))
    }
}

/// Each byte that a key can have, with those of `bytes` that it stands for.
fn key_bytes(bytes: ByteSet, folds: bool) -> BTreeMap<u8, Vec<u8>> {
    let mut all: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for byte in bytes.iter() {
        all.entry(if folds { byte | CASE_BIT } else { byte }).or_default().push(byte);
    }
    all
}

fn key(word: &[u8]) -> Key {
    let mut bytes = [0; KEY_BYTES];
    bytes[..word.len()].copy_from_slice(word);
    let key = u128::from_le_bytes(bytes);
    [key as u64, (key >> 64) as u64]
}
