//! How to find a rule's named groups in the text that it matched.
//!
//! The matchers know nothing of groups. Just before an action that has some, a [`Recipe`] cuts the
//! match from the outside in: each part of a sequence, from left to right, takes the longest text
//! that lets the rest match, and a choice takes the first branch that fits. The text is known to
//! match, so most cuts are a fixed distance or a search for one byte.

mod bytes;
mod cutter;

use crate::ByteSet;
use crate::diagnostic::Error;
use crate::id::id;
use crate::report::Report;
use crate::rules::{Expr, RuleId, Spec};
use cutter::Cutter;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

id! {
    /// An offset in the match that a [`Recipe`] works out.
    NotchId
}
id! {
    /// A pair of automata that find the longest head of a text whose rest is a tail.
    SearchId
}

impl NotchId {
    /// The start of the match. What `yymore` kept lies before it.
    pub const START: NotchId = NotchId::new(0);
    /// The end of `yytext`.
    pub const END: NotchId = NotchId::new(1);
}

/// So many bytes after a notch, or before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    /// The notch.
    pub notch: NotchId,
    /// The distance.
    pub offset: isize,
}

/// A part of the match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stretch {
    /// Its first byte.
    pub from: Point,
    /// One past its last.
    pub to: Point,
}

/// The instructions that find one rule's groups. A group that none captures is absent.
#[derive(Clone, Debug)]
pub struct Recipe {
    /// How many notches there are, with the two that are given.
    pub notches: usize,
    /// The instructions, in order.
    pub instructions: Vec<Instruction>,
}

/// An instruction of a [`Recipe`].
#[derive(Clone, Debug)]
pub enum Instruction {
    /// Sets the notch to the place in the stretch where the cut falls.
    Notch(NotchId, Stretch, Cut),
    /// The stretch is the text of the action's group with this index.
    Capture(usize, Stretch),
    /// Goes through the first branch that the stretch fits, if there is one.
    Choose(Stretch, Vec<Branch>),
}

/// Where to cut a stretch.
#[derive(Clone, Debug)]
pub enum Cut {
    /// At the first of these bytes, or else at its end. They are few enough for a vector.
    AtFew(Vec<u8>),
    /// The same, for any number of bytes.
    AtAny(ByteSet),
    /// After the longest head whose rest is a tail. A tail that is not empty starts with one of
    /// the bytes, so if that leaves the head only one end, the tail need not be read.
    Search(SearchId, ByteSet),
}

/// One way through a choice.
#[derive(Clone, Debug)]
pub struct Branch {
    /// Whether an empty stretch fits.
    pub fits_empty: bool,
    /// Which others do.
    pub fits: Test,
    /// What follows.
    pub instructions: Vec<Instruction>,
}

/// A test of a stretch that is not empty.
#[derive(Clone, Copy, Debug)]
pub enum Test {
    /// It passes.
    Always,
    /// Its first byte is one of these.
    StartsWith(ByteSet),
    /// The search gives all of it to the head.
    Fills(SearchId),
}

/// What a search must tell apart.
pub(crate) struct Search {
    pub rule: RuleId,
    pub head: Arc<Expr>,
    pub tail: Arc<Expr>,
}

/// The recipes of a spec.
#[derive(Default)]
pub struct Groups {
    /// One for each rule that has groups.
    pub recipes: BTreeMap<RuleId, Recipe>,
    pub(crate) searches: Vec<Search>,
}

impl Groups {
    /// Whether a compiler can afford to have every cut in line.
    pub fn are_few(&self) -> bool {
        const MOST_NOTCHES: usize = 64;
        self.recipes.values().map(|recipe| recipe.notches).sum::<usize>() <= MOST_NOTCHES
    }
}

pub(crate) fn work_out(spec: &Spec, report: &mut Report) -> Groups {
    let (mut recipes, mut cutter) = (BTreeMap::new(), Cutter::new(spec));
    for (id, rule) in spec.numbered_rules().filter(|(_, rule)| !rule.head.groups.is_empty()) {
        let Some(recipe) = cutter.recipe(id) else {
            report
                .error(rule.span, Error::TooManyPositions { limit: spec.options.limits.positions });
            break;
        };
        recipes.insert(id, recipe);
    }
    Groups { recipes, searches: cutter.searches }
}

impl Recipe {
    /// The groups in `matched`, each with its index. `search` gives the length of the head.
    pub fn run(
        &self,
        matched: &[u8],
        search: impl Fn(SearchId, &[u8]) -> usize,
    ) -> BTreeMap<usize, Range<usize>> {
        let (mut notches, mut found) = (vec![0; self.notches], BTreeMap::new());
        notches[NotchId::END.index()] = matched.len();
        let mut pending: Vec<_> = self.instructions.iter().rev().collect();
        while let Some(instruction) = pending.pop() {
            let (Instruction::Notch(_, stretch, _)
            | Instruction::Capture(_, stretch)
            | Instruction::Choose(stretch, _)) = instruction;
            let at = |point: Point| notches[point.notch.index()].wrapping_add_signed(point.offset);
            let range = at(stretch.from)..at(stretch.to);
            let text = &matched[range.clone()];
            match instruction {
                Instruction::Notch(notch, _, cut) => {
                    let length = match cut {
                        Cut::AtFew(stops) => {
                            text.iter().take_while(|byte| !stops.contains(byte)).count()
                        }
                        Cut::AtAny(stops) => {
                            text.iter().take_while(|&&byte| !stops.contains(byte)).count()
                        }
                        Cut::Search(id, _) => search(*id, text),
                    };
                    notches[notch.index()] = range.start + length;
                }
                Instruction::Capture(group, _) => _ = found.insert(*group, range),
                Instruction::Choose(_, branches) => {
                    let fits = |branch: &&Branch| match (text.first(), branch.fits) {
                        (None, _) => branch.fits_empty,
                        (_, Test::Always) => true,
                        (Some(&first), Test::StartsWith(bytes)) => bytes.contains(first),
                        (_, Test::Fills(id)) => search(id, text) == text.len(),
                    };
                    pending.extend(
                        branches
                            .iter()
                            .find(fits)
                            .into_iter()
                            .flat_map(|branch| branch.instructions.iter().rev()),
                    );
                }
            }
        }
        found
    }
}
