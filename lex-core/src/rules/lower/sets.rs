//! The patterns that match one symbol: classes, their arithmetic, and choices among them.

use super::{Lowering, Mode};
use crate::diagnostic::Error;
use crate::rules::high_bytes::HighBytes;
use crate::rules::{Expr, ExprKind};
use crate::source::Span;
use crate::syntax::{ClassItem, ClassOperator, Node};
use crate::{ByteSet, CharSet};
use std::sync::Arc;

/// A class on its way to an expression.
struct Members {
    set: CharSet,
    high_bytes: Option<HighBytes>,
}

impl Members {
    /// The bytes above ASCII that it would take in a scanner of bytes, as far as that is plain.
    fn bytes(&self) -> ByteSet {
        match self.high_bytes {
            Some(high) => high.bytes,
            None if self.set.contains(char::MAX.into()) => ByteSet::HIGH,
            None => ByteSet::default(),
        }
    }
}

impl Lowering<'_> {
    pub(super) fn class(
        &mut self,
        negated: bool,
        items: &[ClassItem],
        span: Span,
        mode: Mode,
    ) -> Arc<Expr> {
        let key = (self.source.slice(span), mode.caseless);
        if let Some(known) = self.class_exprs.get(&key) {
            return Arc::clone(known);
        }
        let set = self.classes.members(items, mode.caseless, self.report);
        let mut members = self.widened(set, HighBytes::of_members(items, span));
        if negated {
            let all = Members { set: self.classes.characters(), high_bytes: None };
            members = self.combine(all, ClassOperator::Difference, members);
        }
        // One with high bytes knows its own place, and so is not shared.
        let is_shared = members.high_bytes.is_none();
        let expr = self.expr_of(members);
        self.class_exprs.extend(is_shared.then(|| (key, Arc::clone(&expr))));
        expr
    }

    pub(super) fn arithmetic(
        &mut self,
        first: &Node,
        rest: &[(ClassOperator, Node)],
        mode: Mode,
    ) -> Option<Arc<Expr>> {
        let mut members = self.operand(first, mode)?;
        for (operator, node) in rest {
            let other = self.operand(node, mode)?;
            members = self.combine(members, *operator, other);
        }
        Some(self.expr_of(members))
    }

    /// Classes of high bytes are joined, since together they may be all of those.
    pub(super) fn choice(&mut self, branches: Vec<Arc<Expr>>) -> Arc<Expr> {
        let has_high_bytes = branches.iter().any(|branch| branch.high_bytes.is_some());
        // Where there are groups, the order of the branches counts.
        if !has_high_bytes || branches.iter().any(|branch| !branch.groups.is_empty()) {
            return Expr::choice(branches);
        }
        let (mut joined, mut others) =
            (Members { set: CharSet::default(), high_bytes: None }, Vec::new());
        for branch in branches {
            match self.members_of(&branch) {
                Some(members) => joined = self.combine(joined, ClassOperator::Union, members),
                None => others.push(branch),
            }
        }
        others.push(self.expr_of(joined));
        if others.len() == 1 { others.remove(0) } else { Expr::choice(others) }
    }

    fn operand(&mut self, node: &Node, mode: Mode) -> Option<Members> {
        let expr = self.node(node, mode)?;
        self.members_of(&expr).or_else(|| self.fail(node.span, Error::BadClassOperand))
    }

    fn members_of(&self, expr: &Expr) -> Option<Members> {
        let ExprKind::Set(set) = expr.kind else { return None };
        let high_bytes = expr.high_bytes.as_deref().copied();
        Some(Members { set: self.sets[set.index()].clone(), high_bytes })
    }

    fn combine(&self, left: Members, operator: ClassOperator, right: Members) -> Members {
        let written = left.high_bytes.or(right.high_bytes);
        let with = |bytes| written.map(|high| HighBytes { bytes, ..high });
        match operator {
            ClassOperator::Difference => Members {
                set: left.set.minus(&right.set),
                high_bytes: with(left.bytes().minus(right.bytes())),
            },
            ClassOperator::Union => {
                let (set, both) = (left.set.union(&right.set), left.bytes().union(right.bytes()));
                match left.high_bytes.and(right.high_bytes) {
                    Some(_) => self.widened(set, with(both)),
                    None => Members { set, high_bytes: with(both) },
                }
            }
        }
    }

    /// All the high bytes stand for every character beyond ASCII.
    fn widened(&self, set: CharSet, high_bytes: Option<HighBytes>) -> Members {
        let is_all = high_bytes.is_some_and(HighBytes::are_all);
        let set = if is_all { set.union(&self.classes.beyond_ascii()) } else { set };
        Members { set, high_bytes }
    }

    fn expr_of(&mut self, Members { set, high_bytes }: Members) -> Arc<Expr> {
        let (id, shared) = self.intern(set);
        let Some(high_bytes) = high_bytes else { return Arc::clone(shared) };
        let expr = Expr::set(*id, shared.length, Some(high_bytes));
        self.has_high_bytes = true;
        expr
    }
}
