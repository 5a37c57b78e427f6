//! The alphabet as the direct engine reads it: by bytes, and by characters where it must.

use super::edge::WideEdge;
use super::outline::{Outline, Role, joined, joined_wide};
use crate::ByteSet;
use crate::automaton::{Alphabet, ClassId, Dfa, StateId};
use crate::charset::MALFORMED;

pub(super) struct Symbols {
    /// The bytes of each class that are symbols by themselves.
    bytes: Vec<ByteSet>,
    /// The class of each such byte.
    by_byte: Vec<ClassId>,
    /// The classes that have any other symbol.
    beyond_bytes: Vec<bool>,
    /// Those of them that a step must decode for.
    wide_classes: Vec<ClassId>,
    end: Option<ClassId>,
    input_is_utf8: bool,
}

impl Symbols {
    pub fn new(alphabet: &Alphabet, input_is_utf8: bool) -> Symbols {
        let mut bytes = vec![ByteSet::default(); alphabet.classes().len()];
        let last = if alphabet.is_unicode() { 0x7F } else { u8::MAX };
        let by_byte: Vec<_> = (0..=last).map(|byte| alphabet.class_of(byte.into())).collect();
        (0..=last).zip(&by_byte).for_each(|(byte, class)| bytes[class.index()].insert(byte));
        let is_beyond =
            |class| alphabet.members(class).ranges().iter().any(|range| *range.end() > last.into());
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
            by_byte,
            beyond_bytes: alphabet.classes().map(is_beyond).collect(),
            wide_classes: alphabet.classes().filter(is_wide).collect(),
            end: alphabet.end(),
            input_is_utf8,
        }
    }

    pub fn is_unicode(&self) -> bool {
        self.by_byte.len() < 256
    }

    pub fn classes(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.bytes.len()).map(ClassId::new)
    }

    /// The bytes that are symbols by themselves.
    pub fn narrow(&self) -> ByteSet {
        if self.is_unicode() { ByteSet::HIGH.complement() } else { ByteSet::ALL }
    }

    /// `byte` is one of those.
    pub fn class_of(&self, byte: u8) -> ClassId {
        self.by_byte[usize::from(byte)]
    }

    pub fn bytes(&self, class: ClassId) -> ByteSet {
        self.bytes[class.index()]
    }

    /// At least the bytes that a symbol of `class` can start with.
    pub fn first_bytes(&self, class: ClassId) -> ByteSet {
        let wide =
            if self.beyond_bytes[class.index()] { ByteSet::HIGH } else { ByteSet::default() };
        self.bytes(class).union(wide)
    }

    pub fn is_end(&self, class: ClassId) -> bool {
        self.end == Some(class)
    }

    pub fn outline(&self, dfa: &Dfa, state: StateId) -> Outline<StateId> {
        let narrow = dfa.row(state).iter().copied().zip(self.bytes.iter().copied());
        let wide = self.wide_classes.iter().map(|&class| (dfa.step(state, class), vec![class]));
        let mut outline = Outline {
            role: Role::Entry,
            winner: dfa.winner(state),
            waits_for_end: self.end.is_some_and(|end| dfa.step(state, end) != StateId::DEAD),
            stays: ByteSet::default(),
            edges: joined(narrow.filter(|&(target, _)| target != StateId::DEAD)),
            wide_edges: joined_wide(wide),
        };
        // Well-formed input needs no decoding on its way into a loop that takes every wide character.
        let takes_all =
            |target| self.wide_classes.iter().all(|&class| dfa.step(target, class) == target);
        if let [WideEdge { target, .. }] = outline.wide_edges[..]
            && self.input_is_utf8
            && target != StateId::DEAD
            && takes_all(target)
        {
            outline.redirect(ByteSet::HIGH, Some(target));
            outline.wide_edges.clear();
        }
        outline.wide_edges.retain(|edge| edge.target != StateId::DEAD);
        if let Some(own) = outline.edges.iter().position(|edge| edge.target == state) {
            outline.stays = outline.edges.remove(own).bytes;
        }
        outline
    }
}
