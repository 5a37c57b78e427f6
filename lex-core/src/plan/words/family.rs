//! Finds the families of words: at which entries, and after which first bytes, a lookup pays.

use super::spelling::{List, Speller};
use super::tree::{Ground, Tree};
use super::{PerfectHash, Words};
use crate::ByteSet;
use crate::automaton::StateId;
use crate::options::Flag;
use crate::plan::rule::shape;
use crate::plan::runs::intern;
use crate::plan::tokens::Tokens;
use crate::rules::{Shape, Spec};
use std::collections::{BTreeMap, BTreeSet};

/// A loop over fewer letters is more likely a number's than a name's.
const FEWEST_HOST_LETTERS: usize = 20;
/// A tree with fewer states is better as code, unless it has a keyword.
const FEWEST_STATES: usize = 8;
/// With no fallback a word can be read twice, so it takes keywords and a larger tree to pay.
const FEWEST_STATES_WITHOUT_HOST: usize = 100;
/// These bound the generator's time, in states visited, and the size of one family's tables.
const MOST_WORK: usize = 1_000_000;
const MOST_WORDS: usize = 30_000;
const MOST_MEANINGS: usize = 200_000;

/// The words that share a fallback, or that have none.
pub(in crate::plan) struct Family {
    pub ground: Ground,
    /// Before one of these bytes, the tables scan the word afresh.
    pub doubts: ByteSet,
    /// For each start state that has some, the bytes that begin the words.
    pub first_bytes: BTreeMap<StateId, ByteSet>,
    pub words: Words,
}

struct Finder<'a> {
    spec: &'a Spec,
    tokens: &'a Tokens<'a>,
    work: usize,
}

/// For each start state, some first bytes.
type Beginnings = BTreeMap<StateId, ByteSet>;

pub(in crate::plan) fn find(spec: &Spec, tokens: &Tokens) -> Vec<Family> {
    let starts: BTreeSet<_> = tokens.dfa.starts.iter().copied().collect();
    let first_bytes = tokens.symbols.narrow().minus(ByteSet::from_iter([0]));
    let (mut by_fallback, mut fallbacks) = (BTreeMap::<_, Beginnings>::new(), BTreeMap::new());
    for &start in &starts {
        for byte in first_bytes.iter() {
            let root = tokens.after(start, byte);
            if let Some(fallback) =
                *fallbacks.entry(root).or_insert_with(|| fallback_after(tokens, root))
            {
                by_fallback.entry(fallback).or_default().entry(start).or_default().insert(byte);
            }
        }
    }
    let mut finder = Finder { spec, tokens, work: 0 };
    let mut families: Vec<_> = by_fallback
        .into_iter()
        .filter_map(|(fallback, bytes)| finder.family(Some(fallback), bytes))
        .collect();
    // The class must not look further into its stream than the automaton would.
    if !spec.options.has(Flag::Class) {
        // A letter could be a token by itself, and a long word would then be run over from each.
        let sigils: ByteSet =
            (0..0x80).filter(|&byte: &u8| byte.is_ascii_punctuation() && byte != b'_').collect();
        let free = |start| {
            let taken = families.iter().filter_map(|family| family.first_bytes.get(&start));
            (start, taken.fold(sigils, |free, &taken| free.minus(taken)))
        };
        families.extend(finder.family(None, starts.into_iter().map(free).collect()));
    }
    families
}

/// The loop that most words end in, if they are tokens there.
fn fallback_after(tokens: &Tokens, root: StateId) -> Option<StateId> {
    const FURTHEST: usize = 8;
    let mut state = root;
    for _ in 0..FURTHEST {
        let letters = (b'A'..=b'Z').chain(b'a'..=b'z');
        let mut targets: Vec<_> = letters.map(|letter| tokens.after(state, letter)).collect();
        targets.retain(|&target| target != StateId::DEAD);
        if targets.iter().filter(|&&target| target == state).count() >= FEWEST_HOST_LETTERS {
            return tokens
                .dfa
                .winner(state)
                .is_some_and(|rule| tokens.is_whole(rule))
                .then_some(state);
        }
        targets.sort_unstable();
        state = targets.chunk_by(|a, b| a == b).max_by_key(|same| same.len())?[0];
    }
    None
}

impl Finder<'_> {
    fn family(&mut self, fallback: Option<StateId>, mut beginnings: Beginnings) -> Option<Family> {
        let (tokens, ground) = (self.tokens, Ground::new(self.tokens, fallback));
        let mut trees = self.trees(&ground, &beginnings);
        let doubts = settle_doubts(tokens, &ground, &mut trees);
        let mut speller = Speller::new(tokens, &ground, doubts, trees.values());
        for (&start, bytes) in &mut beginnings {
            *bytes = bytes
                .iter()
                .filter(|&byte| trees.contains_key(&tokens.after(start, byte)))
                .collect();
        }
        let roots = |start, bytes: ByteSet| bytes.iter().map(move |byte| tokens.after(start, byte));
        let all_roots = beginnings.iter().flat_map(|(&start, &bytes)| roots(start, bytes));
        let unfolded = all_roots.fold(0usize, |sum, root| sum.saturating_add(speller.count(root)));
        let mut lists = |folds| -> BTreeMap<_, _> {
            beginnings
                .iter()
                .map(|(&start, &bytes)| (start, speller.list(start, bytes, folds)))
                .collect()
        };
        let folded = lists(true);
        let cost = |list: &List| list.bundles.values().map(|bundle| bundle.cost).sum::<usize>();
        let folds = folded.values().map(cost).sum::<usize>() < unfolded;
        let mut lists = if folds { folded } else { lists(false) };
        lists.retain(|&start, list| {
            let roots: BTreeSet<_> = roots(start, list.first_bytes).collect();
            let states: usize = roots.iter().map(|root| trees[root].finite.len()).sum();
            let has_keyword = list.bundles.values().any(|bundle| bundle.has_keyword);
            has_keyword || fallback.is_some() && states >= FEWEST_STATES
        });
        let words = self.words(fallback, folds, &lists)?;
        let first_bytes = lists.iter().map(|(&start, list)| (start, list.first_bytes)).collect();
        Some(Family { ground, doubts, first_bytes, words })
    }

    /// The tree of each root, as far as the work allows.
    fn trees(&mut self, ground: &Ground, beginnings: &Beginnings) -> BTreeMap<StateId, Tree> {
        let tokens = self.tokens;
        let roots: BTreeSet<_> = beginnings
            .iter()
            .flat_map(|(&start, bytes)| bytes.iter().map(move |byte| tokens.after(start, byte)))
            .collect();
        let fewest = if ground.fallback.is_some() { 0 } else { FEWEST_STATES_WITHOUT_HOST };
        let trees = roots.into_iter().map_while(|root| {
            let tree = (self.work < MOST_WORK).then(|| Tree::new(tokens, ground, root))?;
            // Each start state may need its own column of the tree's words.
            self.work += (tree.finite.len() + tree.endless.len()) * (1 + beginnings.len() / 16);
            Some((root, tree))
        });
        trees.filter(|(_, tree)| tree.finite.len() >= fewest).collect()
    }

    fn words(
        &self,
        fallback: Option<StateId>,
        folds: bool,
        lists: &BTreeMap<StateId, List>,
    ) -> Option<Words> {
        let bundles = lists.values().flat_map(|list| list.bundles.values());
        let bundles: BTreeMap<_, _> = bundles.map(|bundle| (bundle.number, bundle)).collect();
        let keys: BTreeSet<_> =
            bundles.values().flat_map(|bundle| bundle.words.keys().copied()).collect();
        if lists.is_empty() || keys.len() > MOST_WORDS {
            return None;
        }
        let fallback = fallback.and_then(|fallback| self.tokens.dfa.winner(fallback));
        let mut words = Words {
            fallback,
            folds,
            long_keys: keys.iter().any(|key| key[1] != 0),
            branches: fallback
                .is_none_or(|fallback| shape(self.spec, fallback) != Shape::ReturnsConstant),
            hash: PerfectHash::new(&Vec::from_iter(keys))?,
            columns: Vec::new(),
            column_of: Vec::new(),
        };
        let (otherwise, mut column_of) = (words.otherwise(), BTreeMap::new());
        let mut by_bundles = BTreeMap::new();
        for (start, list) in lists {
            let meaning = |key| list.meaning(key).unwrap_or(otherwise);
            let numbers = Vec::from_iter(list.bundles.values().map(|bundle| bundle.number));
            let column = by_bundles.entry(numbers).or_insert_with(|| {
                intern(&mut words.columns, words.hash.slots.iter().map(meaning).collect())
            });
            column_of.insert(start, *column);
            if words.columns.len() * words.hash.slots.len() > MOST_MEANINGS {
                return None;
            }
        }
        let starts = self.tokens.dfa.starts.iter();
        words.column_of = starts.map(|start| column_of.get(start).copied().unwrap_or(0)).collect();
        Some(words)
    }
}

/// Drops the trees that the lookup cannot serve, and gives the doubts of the rest. A doubt costs
/// every word of the family, so one on a byte that often follows a word must serve many trees.
fn settle_doubts(tokens: &Tokens, ground: &Ground, trees: &mut BTreeMap<StateId, Tree>) -> ByteSet {
    const MANY: usize = 8;
    let common: ByteSet = b" \n(),.:;".iter().copied().collect();
    let doubts: BTreeMap<_, _> = trees
        .iter()
        .filter_map(|(&root, tree)| Some((root, tree.doubts(tokens, ground)?)))
        .collect();
    let is_rare = |byte: &u8| doubts.values().filter(|bytes| bytes.contains(*byte)).count() < MANY;
    let refused: ByteSet = common.iter().filter(is_rare).collect();
    trees.retain(|root, _| {
        doubts.get(root).is_some_and(|bytes| bytes.intersection(refused).is_empty())
    });
    trees.keys().fold(ByteSet::default(), |all, root| all.union(doubts[root]))
}
