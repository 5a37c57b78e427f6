//! The states that the words with one first byte go through.

use crate::ByteSet;
use crate::automaton::{ClassId, StateId};
use crate::plan::tokens::Tokens;
use rustc_hash::FxHashMap;

/// What a word is made of, after its first byte, and where most words lead.
#[derive(Clone)]
pub(in crate::plan) struct Ground {
    pub fallback: Option<StateId>,
    /// The fallback stays on each. NUL is not among them, since it pads the keys.
    pub bytes: ByteSet,
    /// The classes of those bytes, each with how many it has.
    pub(super) inner: Vec<(ClassId, usize)>,
    /// The classes that can follow a word, each with the bytes that it can start with there.
    pub(super) outer: Vec<(ClassId, ByteSet)>,
}

impl Ground {
    pub(super) fn new(tokens: &Tokens, fallback: Option<StateId>) -> Ground {
        let symbols = &tokens.symbols;
        let bytes = match fallback {
            Some(fallback) => {
                tokens.bytes_between(fallback, fallback).minus(ByteSet::from_iter([0]))
            }
            None => (0..0x80).filter(|&byte| crate::code::is_word_byte(byte)).collect(),
        };
        let inner =
            symbols.classes().map(|class| (class, symbols.bytes(class).intersection(bytes).len()));
        let outer = symbols.classes().map(|class| (class, symbols.first_bytes(class).minus(bytes)));
        Ground {
            fallback,
            bytes,
            inner: inner.filter(|&(_, count)| count > 0).collect(),
            outer: outer
                .filter(|&(class, bytes)| !bytes.is_empty() || symbols.is_end(class))
                .collect(),
        }
    }

    /// The bytes after a word on which `state` differs from the fallback, and whether it does so at
    /// the end of the input.
    pub(super) fn differences(&self, tokens: &Tokens, state: StateId) -> (ByteSet, bool) {
        let (row, usual) =
            (tokens.dfa.row(state), tokens.dfa.row(self.fallback.unwrap_or(StateId::DEAD)));
        let differing =
            self.outer.iter().filter(|(class, _)| row[class.index()] != usual[class.index()]);
        differing.fold(Default::default(), |(all, at_end), &(class, bytes)| {
            (all.union(bytes), at_end || tokens.symbols.is_end(class))
        })
    }
}

/// All that word bytes lead to from a root, less the fallback.
pub(super) struct Tree {
    /// The states that only finitely many words reach, each before those that it leads to.
    pub finite: Vec<StateId>,
    /// Those in a loop, or after one. No list can hold their words.
    pub endless: Vec<StateId>,
}

impl Tree {
    pub fn new(tokens: &Tokens, ground: &Ground, root: StateId) -> Tree {
        let successors = |state| {
            let targets = ground.inner.iter().map(move |&(class, _)| tokens.dfa.step(state, class));
            targets.filter(|&target| Some(target) != ground.fallback)
        };
        let mut states = Vec::from_iter((Some(root) != ground.fallback).then_some(root));
        let mut arrivals: FxHashMap<_, _> = states.iter().map(|&root| (root, 0)).collect();
        let mut done = 0;
        while let Some(&state) = states.get(done) {
            for target in successors(state) {
                *arrivals.entry(target).or_insert_with(|| {
                    states.push(target);
                    0
                }) += 1;
            }
            done += 1;
        }
        let mut finite = Vec::from_iter((arrivals.get(&root) == Some(&0)).then_some(root));
        let mut done = 0;
        while let Some(&state) = finite.get(done) {
            for target in successors(state) {
                let left = arrivals.entry(target).or_default();
                *left -= 1;
                finite.extend((*left == 0).then_some(target));
            }
            done += 1;
        }
        states.retain(|state| arrivals[state] > 0);
        Tree { finite, endless: states }
    }

    /// The bytes after a word before which the lookup cannot answer for this tree. `None` if it
    /// cannot whatever follows, as when `L[0-9]+` is a rule of its own among the names.
    pub fn doubts(&self, tokens: &Tokens, ground: &Ground) -> Option<ByteSet> {
        let Some(fallback) = ground.fallback else { return Some(ByteSet::default()) };
        // A wide character within a word would put every prefix before it on the list.
        let has_wide = tokens.symbols.is_unicode()
            && self.finite.iter().any(|&state| ground.differences(tokens, state).0.contains(0x80));
        let wide = if has_wide { ByteSet::HIGH } else { ByteSet::default() };
        self.endless.iter().try_fold(wide, |all, &state| {
            let (bytes, at_end) = ground.differences(tokens, state);
            (tokens.dfa.winner(state) == tokens.dfa.winner(fallback) && !at_end)
                .then(|| all.union(bytes))
        })
    }
}
