//! The automaton's states by byte, before anything is decided about them.

use super::edge::{Edge, StepId, WideEdge};
use super::runs::Compound;
use crate::ByteSet;
use crate::automaton::ClassId;
use crate::rules::RuleId;
use std::collections::BTreeMap;

/// The transitions of one state, by byte. They lead to states, then to nodes, and last to steps.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Outline<To = StepId> {
    pub role: Role<To>,
    pub winner: Option<RuleId>,
    pub stays: ByteSet,
    /// In the order of their targets, which are distinct.
    pub edges: Vec<Edge<To>>,
    pub wide_edges: Vec<WideEdge<To>>,
    pub waits_for_end: bool,
}

#[derive(PartialEq, Eq, Hash)]
pub(super) enum Role<To> {
    Entry,
    /// It is this state of the tables.
    State(u32),
    /// Its winner is only that of most words. A lookup can also give one of the `onward` states.
    Word {
        table: usize,
        onward: BTreeMap<u32, To>,
    },
    /// It stands for all that has no code.
    Cold,
}

impl<To: Copy + Ord> Outline<To> {
    /// Anything may follow it, so nothing is concluded about a token that gets there.
    pub fn cold(own: To) -> Self {
        Outline {
            role: Role::Cold,
            winner: None,
            stays: ByteSet::default(),
            edges: vec![Edge { bytes: ByteSet::ALL, target: own }],
            wide_edges: Vec::new(),
            waits_for_end: false,
        }
    }

    pub fn is_cold(&self) -> bool {
        self.role == Role::Cold
    }

    pub fn is_word(&self) -> bool {
        matches!(self.role, Role::Word { .. })
    }

    pub fn continues_on(&self) -> ByteSet {
        let wide = if self.wide_edges.is_empty() { ByteSet::default() } else { ByteSet::HIGH };
        self.edges.iter().fold(self.stays.union(wide), |all, edge| all.union(edge.bytes))
    }

    /// Where its edges lead.
    pub fn targets(&self) -> impl Iterator<Item = To> {
        self.edges
            .iter()
            .map(|edge| edge.target)
            .chain(self.wide_edges.iter().map(|edge| edge.target))
    }

    /// Where a lookup can lead.
    pub fn onward(&self) -> impl Iterator<Item = (u32, To)> {
        let onward = if let Role::Word { onward, .. } = &self.role { Some(onward) } else { None };
        onward.into_iter().flatten().map(|(&state, &target)| (state, target))
    }

    /// Edges that get the same target become one.
    pub fn map<New: Copy + Ord>(self, rename: impl Fn(To) -> New) -> Outline<New> {
        let role = match self.role {
            Role::Entry => Role::Entry,
            Role::State(state) => Role::State(state),
            Role::Word { table, onward } => Role::Word {
                table,
                onward: onward.into_iter().map(|(state, to)| (state, rename(to))).collect(),
            },
            Role::Cold => Role::Cold,
        };
        Outline {
            role,
            winner: self.winner,
            stays: self.stays,
            edges: joined(self.edges.iter().map(|edge| (rename(edge.target), edge.bytes))),
            wide_edges: joined_wide(
                self.wide_edges.into_iter().map(|edge| (rename(edge.target), edge.classes)),
            ),
            waits_for_end: self.waits_for_end,
        }
    }

    pub fn map_wide(mut self, rename: impl Fn(To) -> To) -> Self {
        self.wide_edges = joined_wide(
            self.wide_edges.into_iter().map(|edge| (rename(edge.target), edge.classes)),
        );
        self
    }

    /// Takes `bytes` from their edges, and leads them to `target` if there is one.
    pub fn redirect(&mut self, bytes: ByteSet, target: Option<To>) {
        let kept = self.edges.iter().map(|edge| (edge.target, edge.bytes.minus(bytes)));
        self.edges = joined(kept.chain(target.map(|target| (target, bytes))));
    }

    /// Makes this a copy of the state `original`, which leaves the looping to that.
    pub fn unroll(&mut self, original: To) {
        let stays = std::mem::take(&mut self.stays);
        self.redirect(stays, Some(original));
    }
}

pub(super) fn joined<To: Ord>(edges: impl Iterator<Item = (To, ByteSet)>) -> Vec<Edge<To>> {
    let mut by_target: BTreeMap<To, ByteSet> = BTreeMap::new();
    for (target, bytes) in edges.filter(|(_, bytes)| !bytes.is_empty()) {
        by_target.entry(target).and_modify(|all| *all = all.union(bytes)).or_insert(bytes);
    }
    by_target.into_iter().map(|(target, bytes)| Edge { bytes, target }).collect()
}

pub(super) fn joined_wide<To: Ord>(
    edges: impl Iterator<Item = (To, Vec<ClassId>)>,
) -> Vec<WideEdge<To>> {
    let mut by_target: BTreeMap<To, Vec<ClassId>> = BTreeMap::new();
    edges.for_each(|(target, classes)| by_target.entry(target).or_default().extend(classes));
    by_target.into_iter().map(|(target, classes)| WideEdge { classes, target }).collect()
}

impl Outline {
    fn after(&self, own: StepId, byte: u8) -> Option<StepId> {
        let edge = self.edges.iter().find(|edge| edge.bytes.contains(byte));
        edge.map(|edge| edge.target).or(self.stays.contains(byte).then_some(own))
    }
}

/// Inside `/* */`, the state after `*` differs from the state before it only on `/`. So the run
/// can ignore a `*` that no `/` follows.
///
/// This needs a state whose only way out is to such a twin, where both accept the same rule or none, and where the
/// bytes that they differ on, which are the result, do not themselves lead to the twin.
pub(super) fn pair_enders(id: StepId, outlines: &[Outline]) -> Option<ByteSet> {
    let outline = &outlines[id.index()];
    let [Edge { bytes, target }] = outline.edges[..] else { return None };
    let twin = &outlines[target.index()];
    let plain = |state: &Outline| {
        state.winner == outline.winner
            && state.wide_edges.is_empty()
            && !state.waits_for_end
            && matches!(state.role, Role::State(_))
    };
    let enders: ByteSet =
        (0..=u8::MAX).filter(|&byte| outline.after(id, byte) != twin.after(target, byte)).collect();
    let holds = plain(outline)
        && plain(twin)
        && bytes == outline.stays.complement()
        && enders.is_subset(outline.stays);
    (holds && !enders.is_empty()).then_some(enders)
}

/// In `a.b.c`, a separator leads to a state from which the head of the next part leads straight back.
///
/// A run that passes both makes no mark between them, so none must be needed.
pub(super) fn compound(id: StepId, outlines: &[Outline]) -> Option<Compound> {
    let outline = &outlines[id.index()];
    let is_state = |state: &Outline| matches!(state.role, Role::State(_));
    outline.edges.iter().filter(|_| is_state(outline)).find_map(|edge| {
        let between = &outlines[edge.target.index()];
        let back = between.edges.iter().find(|back| back.target == id)?;
        let heads = back.bytes.intersection(outline.stays);
        let needs_mark = between.winner.is_some() && outline.winner.is_none();
        (is_state(between) && !needs_mark && !heads.is_empty())
            .then_some(Compound { separators: edge.bytes, heads })
    })
}
