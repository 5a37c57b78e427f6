//! Chooses the cheapest way to make each cut.

use super::bytes::Bytes;
use super::{Branch, Cut, MarkId, Place, Recipe, Search, SearchId, Step, Stretch, Test};
use crate::ByteSet;
use crate::rules::{Expr, ExprKind, RuleId, Spec};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Each byte to stop at costs a vector one comparison.
const MOST_VECTOR_STOPS: usize = 3;

/// A way over a part of the match that needs no automaton.
enum Advance {
    By(usize),
    To(ByteSet),
}

/// Its methods give `None` when the searches have outgrown the limit on positions.
pub(super) struct Cutter<'a> {
    pub searches: Vec<Search>,
    spec: &'a Spec,
    bytes: Bytes<'a>,
    positions_left: usize,
    rule: RuleId,
    /// Where each group stands among those of the rule's action.
    indices: FxHashMap<&'a str, usize>,
    marks: usize,
}

impl Place {
    fn at(mark: MarkId) -> Place {
        Place { mark, offset: 0 }
    }

    fn plus(self, length: usize) -> Place {
        Place { offset: self.offset + length as isize, ..self }
    }

    fn minus(self, length: usize) -> Place {
        Place { offset: self.offset - length as isize, ..self }
    }
}

fn has_groups(expr: &Arc<Expr>) -> bool {
    !expr.groups.is_empty()
}

impl<'a> Cutter<'a> {
    pub fn new(spec: &'a Spec) -> Cutter<'a> {
        Cutter {
            searches: Vec::new(),
            spec,
            bytes: Bytes::new(spec),
            positions_left: spec.options.limits.positions,
            rule: RuleId::default(),
            indices: FxHashMap::default(),
            marks: 0,
        }
    }

    pub fn recipe(&mut self, rule: RuleId) -> Option<Recipe> {
        let groups = self.spec.action_of(rule).into_iter().flat_map(|action| &action.groups);
        self.indices = groups.map(|group| group.name.as_str()).zip(0..).collect();
        (self.rule, self.marks) = (rule, MarkId::END.index() + 1);
        let (whole, mut steps) =
            (Stretch { from: Place::at(MarkId::START), to: Place::at(MarkId::END) }, Vec::new());
        self.cut(&self.spec.rules[rule.index()].head, whole, &mut steps)?;
        Some(Recipe { marks: self.marks, steps })
    }

    /// Adds the steps that find the groups of `expr`, which matches `text`.
    fn cut(&mut self, expr: &Arc<Expr>, text: Stretch, steps: &mut Vec<Step>) -> Option<()> {
        match &expr.kind {
            ExprKind::Named(body) => {
                steps.push(Step::Capture(self.indices[expr.groups[0].name.as_str()], text));
                self.cut(body, text, steps)
            }
            _ if !has_groups(expr) => Some(()),
            ExprKind::Sequence(items) => self.sequence(items, text, steps),
            ExprKind::Repeat { body, min: 1, .. } => self.cut(body, text, steps),
            ExprKind::Repeat { max: Some(0), .. } => Some(()),
            // An optional part is a choice with one branch, which an empty text need not fit.
            _ => self.choice(expr.parts(), text, steps),
        }
    }

    fn sequence(
        &mut self,
        items: &[Arc<Expr>],
        text: Stretch,
        steps: &mut Vec<Step>,
    ) -> Option<()> {
        // Items of a fixed length at the end are measured from there.
        let (mut items, mut to) = (items, text.to);
        while let [before @ .., last] = items
            && let Some(length) = last.length
        {
            self.cut(last, Stretch { from: to.minus(length), to }, steps)?;
            (items, to) = (before, to.minus(length));
        }
        let needed = items.iter().rposition(has_groups).map_or(0, |last| last + 1);
        let following = self.bytes.following(items, ByteSet::default());
        let mut from = text.from;
        for (index, item) in items[..needed].iter().enumerate() {
            let (rest, mut advances) = (&items[index + 1..], Vec::new());
            let end = if rest.is_empty() {
                to
            } else if self.pass(item, following[index], &mut advances) {
                advances
                    .into_iter()
                    .fold(from, |from, advance| self.advance(advance, Stretch { from, to }, steps))
            } else {
                let search = self.search(item, Expr::sequence(rest.to_vec()))?;
                self.mark(Stretch { from, to }, Cut::Search(search, following[index]), steps)
            };
            self.cut(item, Stretch { from, to: end }, steps)?;
            from = end;
        }
        Some(())
    }

    /// Whether `advances` can lead over `expr`, after which the stretch ends or has one of `next`.
    /// If so, there is only one place where it can end.
    fn pass(&self, expr: &Expr, next: ByteSet, advances: &mut Vec<Advance>) -> bool {
        match (expr.length, &expr.kind) {
            (Some(length), _) => advances.push(Advance::By(length)),
            _ if self.bytes.within(expr).intersection(next).is_empty() => {
                advances.push(Advance::To(next))
            }
            (_, ExprKind::Sequence(_) | ExprKind::Named(_)) => {
                let mut parts = expr.parts().iter().zip(self.bytes.following(expr.parts(), next));
                return parts.all(|(part, next)| self.pass(part, next, advances));
            }
            _ => return false,
        }
        true
    }

    fn advance(&mut self, advance: Advance, text: Stretch, steps: &mut Vec<Step>) -> Place {
        match advance {
            Advance::By(length) => text.from.plus(length),
            Advance::To(stops) => match stops.len() {
                0 => text.to,
                1..=MOST_VECTOR_STOPS => self.mark(text, Cut::AtFew(stops.iter().collect()), steps),
                _ => self.mark(text, Cut::AtAny(stops), steps),
            },
        }
    }

    fn choice(
        &mut self,
        branches: &[Arc<Expr>],
        text: Stretch,
        steps: &mut Vec<Step>,
    ) -> Option<()> {
        // Neighbours with no groups need not be told apart.
        let merged: Vec<_> =
            (branches.chunk_by(|a, b| !has_groups(a) && !has_groups(b)))
                .map(|alike| {
                    if let [only] = alike { Arc::clone(only) } else { Expr::choice(alike.to_vec()) }
                })
                .collect();
        let (mut later, mut chosen) = (ByteSet::default(), Vec::new());
        for branch in merged.iter().rev() {
            let first = self.bytes.first(branch);
            if has_groups(branch) || !chosen.is_empty() {
                let fits = if later.is_empty() {
                    Test::Always
                } else if first.intersection(later).is_empty() {
                    Test::StartsWith(first)
                } else {
                    Test::Fills(self.search(branch, Expr::sequence(Vec::new()))?)
                };
                let mut steps = Vec::new();
                self.cut(branch, text, &mut steps)?;
                chosen.push(Branch { fits_empty: branch.nullable, fits, steps });
            }
            later = later.union(first);
        }
        chosen.reverse();
        steps.push(Step::Choose(text, chosen));
        Some(())
    }

    fn mark(&mut self, text: Stretch, cut: Cut, steps: &mut Vec<Step>) -> Place {
        let mark = MarkId::new(self.marks);
        self.marks += 1;
        steps.push(Step::Mark(mark, text, cut));
        Place::at(mark)
    }

    fn search(&mut self, head: &Arc<Expr>, tail: Arc<Expr>) -> Option<SearchId> {
        self.positions_left = self.positions_left.checked_sub(head.positions + tail.positions)?;
        self.searches.push(Search { rule: self.rule, head: Arc::clone(head), tail });
        Some(SearchId::new(self.searches.len() - 1))
    }
}
