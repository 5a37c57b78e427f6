//! The automaton's states by byte, before anything is decided about them.

use super::edge::{Edge, StepId, WideEdge};
use crate::ByteSet;
use crate::automaton::{Alphabet, ClassId, Dfa, StateId};
use crate::charset::MALFORMED;
use crate::rules::RuleId;
use std::collections::BTreeMap;

/// The transitions of one state, by byte.
pub(super) struct Outline {
    pub winner: Option<RuleId>,
    pub stays: ByteSet,
    pub edges: Vec<Edge>,
    pub wide_edges: Vec<WideEdge>,
    pub waits_for_end: bool,
    /// It stands for all the states that have no code.
    pub is_cold: bool,
}

impl Outline {
    /// Anything may follow it, so nothing is concluded about a token that gets there.
    pub fn cold(own: StepId) -> Outline {
        Outline {
            winner: None,
            stays: ByteSet::default(),
            edges: vec![Edge { bytes: ByteSet::ALL, target: own }],
            wide_edges: Vec::new(),
            waits_for_end: false,
            is_cold: true,
        }
    }

    pub fn continues_on(&self) -> ByteSet {
        let wide = if self.wide_edges.is_empty() { ByteSet::default() } else { ByteSet::HIGH };
        self.edges.iter().fold(self.stays.union(wide), |all, edge| all.union(edge.bytes))
    }

    pub fn targets(&self) -> impl Iterator<Item = StepId> {
        self.edges
            .iter()
            .map(|edge| edge.target)
            .chain(self.wide_edges.iter().map(|edge| edge.target))
    }

    fn after(&self, own: StepId, byte: u8) -> Option<StepId> {
        let edge = self.edges.iter().find(|edge| edge.bytes.contains(byte));
        edge.map(|edge| edge.target).or(self.stays.contains(byte).then_some(own))
    }
}

/// Inside `/* */`, the state after `*` differs from the state before it only on `/`. So the run
/// can ignore a `*` that no `/` follows.
///
/// This needs a state whose only way out is to such a twin, where neither accepts, and where the
/// bytes that they differ on, which are the result, do not themselves lead to the twin.
pub(super) fn pair_enders(id: StepId, outlines: &[Outline]) -> Option<ByteSet> {
    let outline = &outlines[id.index()];
    let [Edge { bytes, target }] = outline.edges[..] else { return None };
    let twin = &outlines[target.index()];
    let plain = |state: &Outline| {
        state.winner.is_none()
            && state.wide_edges.is_empty()
            && !state.waits_for_end
            && !state.is_cold
    };
    let enders: ByteSet =
        (0..=u8::MAX).filter(|&byte| outline.after(id, byte) != twin.after(target, byte)).collect();
    let holds = plain(outline)
        && plain(twin)
        && bytes == outline.stays.complement()
        && enders.is_subset(outline.stays);
    (holds && !enders.is_empty()).then_some(enders)
}

/// The alphabet as the direct engine reads it.
pub(super) struct Symbols {
    /// The bytes of each class that are symbols by themselves.
    bytes: Vec<ByteSet>,
    wide_classes: Vec<ClassId>,
    end: Option<ClassId>,
    input_is_utf8: bool,
}

impl Symbols {
    pub fn new(alphabet: &Alphabet, input_is_utf8: bool) -> Symbols {
        let mut bytes = vec![ByteSet::default(); alphabet.classes().len()];
        for byte in (0..=u8::MAX).filter(|byte| byte.is_ascii() || !alphabet.is_unicode()) {
            bytes[alphabet.class_of(byte.into()).index()].insert(byte);
        }
        // A malformed byte can confirm a lookahead. An edge for it makes the step decode, and give up.
        let malformed = (alphabet.is_unicode() && alphabet.end().is_some() && !input_is_utf8)
            .then(|| alphabet.class_of(MALFORMED));
        let is_wide = |class: &ClassId| {
            let ranges = alphabet.members(*class).ranges();
            Some(*class) == malformed
                || alphabet.is_unicode()
                    && ranges.iter().any(|range| {
                        *range.end() >= 0x80 && char::from_u32(*range.start()).is_some()
                    })
        };
        Symbols {
            bytes,
            wide_classes: alphabet.classes().filter(is_wide).collect(),
            end: alphabet.end(),
            input_is_utf8,
        }
    }

    /// Edges to states that have the same step become one.
    pub fn outline(
        &self,
        dfa: &Dfa,
        state: StateId,
        step_of: impl Fn(StateId) -> StepId,
    ) -> Outline {
        let mut by_target: BTreeMap<StateId, ByteSet> = BTreeMap::new();
        for (&target, &bytes) in dfa.row(state).iter().zip(&self.bytes) {
            if target != StateId::DEAD && !bytes.is_empty() {
                by_target.entry(target).and_modify(|all| *all = all.union(bytes)).or_insert(bytes);
            }
        }
        let mut wide: BTreeMap<StateId, Vec<ClassId>> = BTreeMap::new();
        for &class in &self.wide_classes {
            wide.entry(dfa.step(state, class)).or_default().push(class);
        }
        // Well-formed input needs no decoding on its way into a loop that takes every wide character.
        let takes_all =
            |target| self.wide_classes.iter().all(|&class| dfa.step(target, class) == target);
        if let [&target] = wide.keys().collect::<Vec<_>>()[..]
            && self.input_is_utf8
            && target != StateId::DEAD
            && takes_all(target)
        {
            let bytes = by_target.entry(target).or_default();
            *bytes = bytes.union(ByteSet::HIGH);
            wide.clear();
        }
        let stays = by_target.remove(&state).unwrap_or_default();
        wide.remove(&StateId::DEAD);
        let mut edges: BTreeMap<StepId, ByteSet> = BTreeMap::new();
        for (target, bytes) in by_target {
            edges.entry(step_of(target)).and_modify(|all| *all = all.union(bytes)).or_insert(bytes);
        }
        let mut wide_edges: BTreeMap<StepId, Vec<ClassId>> = BTreeMap::new();
        for (target, classes) in wide {
            wide_edges.entry(step_of(target)).or_default().extend(classes);
        }
        Outline {
            winner: dfa.winner(state),
            waits_for_end: self.end.is_some_and(|end| dfa.step(state, end) != StateId::DEAD),
            is_cold: false,
            stays,
            edges: edges.into_iter().map(|(target, bytes)| Edge { bytes, target }).collect(),
            wide_edges: wide_edges
                .into_iter()
                .map(|(target, classes)| WideEdge { classes, target })
                .collect(),
        }
    }
}
