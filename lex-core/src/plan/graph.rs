//! All that could get code: the automaton's states, with lookups in the place of its words.

use super::outline::{Outline, Role};
use super::tokens::Tokens;
use super::words::{Family, Meaning};
use crate::ByteSet;
use crate::automaton::StateId;
use std::collections::{BTreeMap, BTreeSet};

/// A candidate for a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Node {
    /// A start state, which stands for all that differ from it only in their words.
    Entry(StateId),
    /// The run over a word of the family with this index, and its lookup.
    Word(usize),
    /// A state.
    State(StateId),
    /// A state that a whole word of a family has led to, so that no word byte comes next.
    AfterWord(usize, StateId),
    /// The tables, which never get code.
    Tables,
}

pub(super) struct Graph<'a> {
    pub tokens: &'a Tokens<'a>,
    families: &'a [Family],
    /// Two for each condition.
    pub entries: Vec<Node>,
    by_table_state: BTreeMap<u32, StateId>,
}

impl<'a> Graph<'a> {
    pub fn new(tokens: &'a Tokens, families: &'a [Family]) -> Graph<'a> {
        let by_table_state =
            tokens.dfa.states().map(|state| (tokens.in_tables(state), state)).collect();
        let mut graph = Graph { tokens, families, entries: Vec::new(), by_table_state };
        let (mut by_outline, mut by_start) = (rustc_hash::FxHashMap::default(), BTreeMap::new());
        let entry = |&start| {
            *by_start.entry(start).or_insert_with(|| {
                *by_outline.entry(graph.entry(start)).or_insert(Node::Entry(start))
            })
        };
        graph.entries = tokens.dfa.starts.iter().map(entry).collect();
        graph
    }

    pub fn outline(&self, node: Node) -> Outline<Node> {
        match node {
            Node::Entry(start) => self.entry(start),
            Node::Word(family) => self.word(family),
            Node::State(state) => self.state(state),
            Node::AfterWord(family, state) => {
                let mut outline = self.state(state);
                outline.unroll(Node::State(state));
                outline.redirect(self.families[family].ground.bytes, None);
                outline
            }
            Node::Tables => Outline::cold(node),
        }
    }

    fn state(&self, state: StateId) -> Outline<Node> {
        let outline = self.tokens.symbols.outline(&self.tokens.dfa, state).map(Node::State);
        Outline { role: Role::State(self.tokens.in_tables(state)), ..outline }
    }

    fn entry(&self, start: StateId) -> Outline<Node> {
        let mut outline = Outline { role: Role::Entry, ..self.state(start) };
        for (index, family) in self.families.iter().enumerate() {
            let Some(&bytes) = family.first_bytes.get(&start) else { continue };
            // A character that shares a root with a byte, as in `[eé]`, would lead into the tree after all.
            let roots: BTreeSet<_> =
                bytes.iter().map(|byte| self.tokens.after(start, byte)).collect();
            let is_root = |state| Some(state) != family.ground.fallback && roots.contains(&state);
            outline = outline.map_wide(|target| match target {
                Node::State(state) if is_root(state) => Node::Tables,
                other => other,
            });
            outline.redirect(bytes, Some(Node::Word(index)));
        }
        outline
    }

    fn word(&self, index: usize) -> Outline<Node> {
        let Family { ground, doubts, words, .. } = &self.families[index];
        let mut outline = self.state(ground.fallback.unwrap_or(StateId::DEAD));
        if let Some(fallback) = ground.fallback {
            outline.unroll(Node::State(fallback));
        }
        outline.redirect(ground.bytes, None);
        outline.redirect(*doubts, Some(Node::Tables));
        if self.tokens.symbols.is_unicode() && ByteSet::HIGH.is_subset(*doubts) {
            outline.wide_edges.clear();
        }
        let onward = words.meanings().filter_map(|meaning| match meaning {
            Meaning::State(state) => {
                Some((state, Node::AfterWord(index, self.by_table_state[&state])))
            }
            _ => None,
        });
        Outline {
            stays: ground.bytes,
            role: Role::Word { table: index, onward: onward.collect() },
            ..outline
        }
    }
}
