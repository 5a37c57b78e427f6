//! `(?<name>r)`, `(?until:x)` and `(?!x)`, and the places where they cannot stand.

use super::{Lowering, Mode};
use crate::CharSet;
use crate::code::Host;
use crate::diagnostic::{Error, GroupFault, LookaheadFault};
use crate::rules::{Expr, ExprKind, Group, SetId, groups};
use crate::source::Span;
use crate::syntax::{Name, Node};
use std::sync::Arc;

impl Lowering<'_> {
    pub(super) fn named(&mut self, name: &Name, body: &Node, mode: Mode) -> Option<Arc<Expr>> {
        // In a Rust action, the condition is a constant.
        let is_condition = self.file.conditions.iter().any(|other| other.name.text == name.text);
        if is_condition && self.file.options.host == Host::Rust {
            let error = Error::BadGroup { name: name.text.clone(), fault: GroupFault::Reserved };
            return self.fail(name.span, error);
        }
        let group = Group { name: name.text.clone(), span: name.span, optional: false };
        let lowered = self.node(body, mode)?;
        self.refuse_repeated_name(
            [std::slice::from_ref(&group), &lowered.groups].into_iter(),
            body.span,
        )?;
        Some(Expr::named(group, lowered))
    }

    /// `items`, which are written at `span`, one after another.
    pub(super) fn sequence(&mut self, items: Vec<Arc<Expr>>, span: Span) -> Option<Arc<Expr>> {
        self.refuse_repeated_name(items.iter().map(|item| &item.groups[..]), span)?;
        Some(Expr::sequence(items))
    }

    pub(super) fn until(&mut self, closer: &Node, mode: Mode) -> Option<Arc<Expr>> {
        let lowered = self.unnamed(closer, mode, GroupFault::InUntil)?;
        if lowered.nullable {
            return self.fail(closer.span, Error::EmptyUntil);
        }
        Some(Expr::until(lowered, self.intern(self.classes.characters()).0))
    }

    /// The characters of the `x` in `(?!x)`.
    pub(super) fn forbidden(&mut self, node: &Node, mode: Mode) -> Option<SetId> {
        let lowered = self.unnamed(node, mode, GroupFault::OutsideText)?;
        // Definitions can make a small text stand for a huge expression.
        let limit = self.file.options.limits.positions;
        if lowered.positions > limit {
            return self.fail(node.span, Error::TooManyPositions { limit });
        }
        match self.one_character(&lowered) {
            Some(set) => Some(self.intern(set).0),
            None => self.fail(node.span, Error::BadLookahead(LookaheadFault::NotOneCharacter)),
        }
    }

    fn one_character(&self, expr: &Expr) -> Option<CharSet> {
        match (&expr.kind, expr.parts()) {
            (ExprKind::Set(set), _) => Some(self.sets[set.index()].clone()),
            (ExprKind::Sequence(_) | ExprKind::Repeat { min: 1, max: Some(1), .. }, [only]) => {
                self.one_character(only)
            }
            (ExprKind::Choice(_), branches) => {
                branches.iter().try_fold(CharSet::default(), |all, branch| {
                    Some(all.union(&self.one_character(branch)?))
                })
            }
            _ => None,
        }
    }

    /// Lowers a node in which a group would be a `fault`.
    pub(super) fn unnamed(
        &mut self,
        node: &Node,
        mode: Mode,
        fault: GroupFault,
    ) -> Option<Arc<Expr>> {
        let lowered = self.node(node, mode)?;
        self.refuse_groups(&lowered, node.span, fault).map(|()| lowered)
    }

    pub(super) fn refuse_groups(
        &mut self,
        expr: &Expr,
        span: Span,
        fault: GroupFault,
    ) -> Option<()> {
        let Some(group) = expr.groups.first() else { return Some(()) };
        let error = self.report.error(span, Error::BadGroup { name: group.name.clone(), fault });
        if !span.range().contains(&group.span.start) {
            error.see(group.span, "the group is here");
        }
        None
    }

    fn refuse_repeated_name<'g>(
        &mut self,
        parts: impl Iterator<Item = &'g [Group]>,
        span: Span,
    ) -> Option<()> {
        let Some((first, second)) = groups::repeated_name(parts) else { return Some(()) };
        // A group in a definition is not at fault, but the pattern that uses it.
        let place = if span.range().contains(&second.span.start) { second.span } else { span };
        let error = Error::BadGroup { name: second.name.clone(), fault: GroupFault::Twice };
        self.report.error(place, error).see(first.span, "the first is here");
        None
    }
}
