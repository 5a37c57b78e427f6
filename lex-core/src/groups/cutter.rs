//! Chooses the cheapest way to make each cut.

use super::bytes::Bytes;
use super::{Branch, Cut, Instruction, NotchId, Point, Recipe, Search, SearchId, Stretch, Test};
use crate::ByteSet;
use crate::rules::{ActionId, Expr, ExprKind, RuleId, Spec};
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
    action: Option<ActionId>,
    /// Where each group stands among those of that action.
    indices: FxHashMap<&'a str, usize>,
    notches: usize,
}

impl Point {
    fn at(notch: NotchId) -> Point {
        Point { notch, offset: 0 }
    }

    fn plus(self, length: usize) -> Point {
        Point { offset: self.offset + length as isize, ..self }
    }

    fn minus(self, length: usize) -> Point {
        Point { offset: self.offset - length as isize, ..self }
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
            action: None,
            indices: FxHashMap::default(),
            notches: 0,
        }
    }

    pub fn recipe(&mut self, rule: RuleId) -> Option<Recipe> {
        let action = self.spec.rules[rule.index()].action;
        if std::mem::replace(&mut self.action, action) != action {
            let groups = self.spec.action_of(rule).into_iter().flat_map(|action| &action.groups);
            self.indices = groups.map(|group| group.name.as_str()).zip(0..).collect();
        }
        (self.rule, self.notches) = (rule, NotchId::END.index() + 1);
        let (whole, mut instructions) =
            (Stretch { from: Point::at(NotchId::START), to: Point::at(NotchId::END) }, Vec::new());
        self.cut(&self.spec.rules[rule.index()].head, whole, &mut instructions)?;
        Some(Recipe { notches: self.notches, instructions })
    }

    /// Adds the instructions that find the groups of `expr`, which matches `text`.
    fn cut(
        &mut self,
        expr: &Arc<Expr>,
        text: Stretch,
        instructions: &mut Vec<Instruction>,
    ) -> Option<()> {
        match &expr.kind {
            ExprKind::Named(body) => {
                instructions
                    .push(Instruction::Capture(self.indices[expr.groups[0].name.as_str()], text));
                self.cut(body, text, instructions)
            }
            _ if !has_groups(expr) => Some(()),
            ExprKind::Sequence(items) => self.sequence(items, text, instructions),
            ExprKind::Repeat { body, min: 1, .. } => self.cut(body, text, instructions),
            ExprKind::Repeat { max: Some(0), .. } => Some(()),
            // An optional part is a choice with one branch, which an empty text need not fit.
            _ => self.choice(expr.parts(), text, instructions),
        }
    }

    fn sequence(
        &mut self,
        items: &[Arc<Expr>],
        text: Stretch,
        instructions: &mut Vec<Instruction>,
    ) -> Option<()> {
        // Items of a fixed length at the end are measured from there.
        let (mut items, mut to) = (items, text.to);
        while let [before @ .., last] = items
            && let Some(length) = last.length
        {
            self.cut(last, Stretch { from: to.minus(length), to }, instructions)?;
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
                advances.into_iter().fold(from, |from, advance| {
                    self.advance(advance, Stretch { from, to }, instructions)
                })
            } else {
                let search = self.search(item, Expr::sequence(rest.to_vec()))?;
                self.notch(
                    Stretch { from, to },
                    Cut::Search(search, following[index]),
                    instructions,
                )
            };
            self.cut(item, Stretch { from, to: end }, instructions)?;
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

    fn advance(
        &mut self,
        advance: Advance,
        text: Stretch,
        instructions: &mut Vec<Instruction>,
    ) -> Point {
        match advance {
            Advance::By(length) => text.from.plus(length),
            Advance::To(stops) => match stops.len() {
                0 => text.to,
                1..=MOST_VECTOR_STOPS => {
                    self.notch(text, Cut::AtFew(stops.iter().collect()), instructions)
                }
                _ => self.notch(text, Cut::AtAny(stops), instructions),
            },
        }
    }

    fn choice(
        &mut self,
        branches: &[Arc<Expr>],
        text: Stretch,
        instructions: &mut Vec<Instruction>,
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
                let mut instructions = Vec::new();
                self.cut(branch, text, &mut instructions)?;
                chosen.push(Branch { fits_empty: branch.nullable, fits, instructions });
            }
            later = later.union(first);
        }
        chosen.reverse();
        instructions.push(Instruction::Choose(text, chosen));
        Some(())
    }

    fn notch(&mut self, text: Stretch, cut: Cut, instructions: &mut Vec<Instruction>) -> Point {
        let notch = NotchId::new(self.notches);
        self.notches += 1;
        instructions.push(Instruction::Notch(notch, text, cut));
        Point::at(notch)
    }

    fn search(&mut self, head: &Arc<Expr>, tail: Arc<Expr>) -> Option<SearchId> {
        self.positions_left = self.positions_left.checked_sub(head.positions + tail.positions)?;
        self.searches.push(Search { rule: self.rule, head: Arc::clone(head), tail });
        Some(SearchId::new(self.searches.len() - 1))
    }
}
