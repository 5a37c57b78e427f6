//! Regular expressions over sets of symbols. A definition's is shared among its uses.

use super::groups::{self, Group};
use super::high_bytes::HighBytes;
use crate::id::id;
use std::sync::Arc;

id! {
    /// One of a spec's distinct sets of symbols.
    SetId
}

/// Sizes stop growing here, far above any limit, so that sums of them cannot overflow.
const HUGE: usize = 1 << 29;

#[derive(Debug)]
pub(crate) enum ExprKind {
    Set(SetId),
    Sequence(Vec<Arc<Expr>>),
    Choice(Vec<Arc<Expr>>),
    Repeat {
        body: Arc<Expr>,
        min: usize,
        max: Option<usize>,
    },
    /// Symbols of `any`, through the first place where a match of `closer` ends.
    Until {
        closer: Arc<Expr>,
        any: SetId,
    },
    /// Its name is that of the first of the expression's groups.
    Named(Arc<Expr>),
}

#[derive(Debug)]
pub(crate) struct Expr {
    pub kind: ExprKind,
    /// Its size with every interval written out.
    pub positions: usize,
    /// The length in bytes, if all its matches have the same.
    pub length: Option<usize>,
    pub nullable: bool,
    pub unbounded: bool,
    pub groups: Vec<Group>,
    /// Only a set has them.
    pub high_bytes: Option<Box<HighBytes>>,
}

impl Expr {
    pub fn set(set: SetId, length: Option<usize>, high_bytes: Option<HighBytes>) -> Arc<Expr> {
        Arc::new(Expr {
            kind: ExprKind::Set(set),
            high_bytes: high_bytes.map(Box::new),
            positions: 1,
            length,
            nullable: false,
            unbounded: false,
            groups: Vec::new(),
        })
    }

    pub fn sequence(items: Vec<Arc<Expr>>) -> Arc<Expr> {
        Arc::new(Expr {
            positions: total(&items),
            length: items.iter().try_fold(0, |sum, item| Some(HUGE.min(sum + item.length?))),
            nullable: items.iter().all(|item| item.nullable),
            unbounded: items.iter().any(|item| item.unbounded),
            groups: groups::of_all(items.iter().map(|item| &item.groups[..])),
            high_bytes: None,
            kind: ExprKind::Sequence(items),
        })
    }

    pub fn choice(items: Vec<Arc<Expr>>) -> Arc<Expr> {
        Arc::new(Expr {
            positions: total(&items),
            length: items[0]
                .length
                .filter(|&first| items.iter().all(|item| item.length == Some(first))),
            nullable: items.iter().any(|item| item.nullable),
            unbounded: items.iter().any(|item| item.unbounded),
            groups: groups::of_one(items.iter().map(|item| &item.groups[..])),
            high_bytes: None,
            kind: ExprKind::Choice(items),
        })
    }

    pub fn repeat(body: Arc<Expr>, min: usize, max: Option<usize>) -> Arc<Expr> {
        let times = |size: usize, count: usize| size.saturating_mul(count).min(HUGE);
        Arc::new(Expr {
            positions: times(body.positions, max.unwrap_or(min).max(1)) + 1,
            length: body.length.filter(|_| max == Some(min)).map(|length| times(length, min)),
            nullable: min == 0 || body.nullable,
            unbounded: max.is_none() || body.unbounded,
            groups: (body.groups.iter())
                .map(|group| Group { optional: group.optional || min == 0, ..group.clone() })
                .collect(),
            high_bytes: None,
            kind: ExprKind::Repeat { body, min, max },
        })
    }

    pub fn until(closer: Arc<Expr>, any: SetId) -> Arc<Expr> {
        Arc::new(Expr {
            positions: HUGE.min(closer.positions + 1),
            length: None,
            nullable: false,
            unbounded: true,
            groups: Vec::new(),
            high_bytes: None,
            kind: ExprKind::Until { closer, any },
        })
    }

    pub fn named(group: Group, body: Arc<Expr>) -> Arc<Expr> {
        Arc::new(Expr {
            groups: [&[group], &body.groups[..]].concat(),
            high_bytes: None,
            kind: ExprKind::Named(Arc::clone(&body)),
            ..*body
        })
    }

    /// The expressions directly inside it.
    pub fn parts(&self) -> &[Arc<Expr>] {
        match &self.kind {
            ExprKind::Set(_) => &[],
            ExprKind::Sequence(items) | ExprKind::Choice(items) => items,
            ExprKind::Repeat { body, .. }
            | ExprKind::Named(body)
            | ExprKind::Until { closer: body, .. } => std::slice::from_ref(body),
        }
    }

    /// Every set that occurs in it, with repeats.
    pub fn collect_sets(&self, sets: &mut Vec<SetId>) {
        if let ExprKind::Set(set) | ExprKind::Until { any: set, .. } = self.kind {
            sets.push(set);
        }
        self.parts().iter().for_each(|part| part.collect_sets(sets));
    }
}

fn total(items: &[Arc<Expr>]) -> usize {
    items.iter().fold(0, |sum, item| HUGE.min(sum + item.positions)).max(1)
}
