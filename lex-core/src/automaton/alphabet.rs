//! Classes of symbols that no pattern tells apart.

use crate::charset::MALFORMED;
use crate::id::id;
use crate::options::Flag;
use crate::rules::{SetId, Spec};
use crate::{CharSet, Symbol};
use rustc_hash::FxHashMap;
use std::ops::Range;

id! {
    /// A class of an [`Alphabet`].
    ClassId
}

/// A partition of the symbols into classes, numbered by their lowest members.
pub struct Alphabet {
    unicode: bool,
    /// The first symbol of each stretch of one class, and last one past the highest symbol.
    bounds: Vec<Symbol>,
    stretch_classes: Vec<ClassId>,
    members: Vec<CharSet>,
    end: Option<ClassId>,
}

impl Alphabet {
    /// Fails at the set with which the sets have covered more than `budget` stretches in all.
    pub(super) fn new(spec: &Spec, used: &[SetId], mut budget: usize) -> Result<Alphabet, SetId> {
        let unicode = spec.options.has(Flag::Unicode);
        let sets = || used.iter().map(|&id| spec.set(id));
        let ends =
            sets().flat_map(CharSet::ranges).flat_map(|range| [*range.start(), range.end() + 1]);
        let mut bounds: Vec<_> = ends.collect();
        bounds.sort_unstable();
        bounds.dedup();
        let mut alphabet = Alphabet {
            unicode,
            bounds,
            stretch_classes: Vec::new(),
            members: Vec::new(),
            end: None,
        };

        let mut groups = vec![0; alphabet.bounds.len() - 1];
        let mut group_count = 1;
        for &id in used {
            let covered = alphabet.stretches(spec.set(id)).map(|stretches| stretches.len()).sum();
            budget = budget.checked_sub(covered).ok_or(id)?;
        }
        for set in sets() {
            let mut inside = FxHashMap::default();
            for stretch in alphabet.stretches(set).flatten() {
                let fresh = group_count + inside.len();
                groups[stretch] = *inside.entry(groups[stretch]).or_insert(fresh);
            }
            group_count += inside.len();
        }

        let mut numbers = FxHashMap::default();
        let mut members = Vec::new();
        for (stretch, group) in groups.into_iter().enumerate() {
            let class = *numbers.entry(group).or_insert_with(|| {
                members.push(Vec::new());
                ClassId::new(members.len() - 1)
            });
            members[class.index()]
                .push(alphabet.bounds[stretch]..=alphabet.bounds[stretch + 1] - 1);
            alphabet.stretch_classes.push(class);
        }
        alphabet.members = members.into_iter().map(CharSet::from_iter).collect();
        if spec.rules.iter().any(|rule| rule.forbidden.is_some()) {
            alphabet.end = Some(ClassId::new(alphabet.members.len()));
            alphabet.members.push(CharSet::default());
        }
        Ok(alphabet)
    }

    /// Where a rule has a lookahead, the class that stands for the end of the input. It has no members.
    pub fn end(&self) -> Option<ClassId> {
        self.end
    }

    /// Whether symbols are characters, not bytes.
    pub fn is_unicode(&self) -> bool {
        self.unicode
    }

    /// Every class.
    pub fn classes(&self) -> impl ExactSizeIterator<Item = ClassId> + use<> {
        (0..self.members.len()).map(ClassId::new)
    }

    /// The symbols of `class`. In Unicode mode, 0x110000 stands for any malformed byte.
    pub fn members(&self, class: ClassId) -> &CharSet {
        &self.members[class.index()]
    }

    /// The class of `symbol`.
    pub(crate) fn class_of(&self, symbol: Symbol) -> ClassId {
        self.stretch_classes[self.bounds.partition_point(|&bound| bound <= symbol) - 1]
    }

    /// The first symbol of `input`, and its length in bytes.
    pub fn decode(&self, input: &[u8]) -> Option<(Symbol, usize)> {
        let &first = input.first()?;
        if !self.unicode {
            return Some((first.into(), 1));
        }
        let character = input[..input.len().min(4)].utf8_chunks().next()?.valid().chars().next();
        Some(character.map_or((MALFORMED, 1), |character| (character.into(), character.len_utf8())))
    }

    /// Each stretch of one class: its first symbol, and the class.
    pub(crate) fn stretch_starts(&self) -> impl Iterator<Item = (Symbol, ClassId)> {
        self.bounds.iter().copied().zip(self.stretch_classes.iter().copied())
    }

    /// The classes that make up one of the spec's sets.
    pub(crate) fn classes_in(&self, set: &CharSet) -> Vec<ClassId> {
        let mut classes: Vec<_> =
            self.stretches(set).flatten().map(|at| self.stretch_classes[at]).collect();
        classes.sort_unstable();
        classes.dedup();
        classes
    }

    fn stretches(&self, set: &CharSet) -> impl Iterator<Item = Range<usize>> {
        let place = |symbol: Symbol| self.bounds.partition_point(|&bound| bound < symbol);
        set.ranges().iter().map(move |range| place(*range.start())..place(range.end() + 1))
    }
}
