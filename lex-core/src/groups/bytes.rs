//! Which bytes the matches of an expression can have. Each answer may have too many, never too few.

use crate::ByteSet;
use crate::options::Flag;
use crate::rules::{Expr, ExprKind, SetId, Spec};
use std::cell::OnceCell;

pub(super) struct Bytes<'a> {
    spec: &'a Spec,
    by_set: Vec<OnceCell<ByteSet>>,
}

impl<'a> Bytes<'a> {
    pub fn new(spec: &'a Spec) -> Bytes<'a> {
        Bytes { spec, by_set: vec![OnceCell::new(); spec.sets.len()] }
    }

    fn of(&self, id: SetId) -> ByteSet {
        *self.by_set[id.index()].get_or_init(|| {
            let set = self.spec.set(id);
            let narrow: ByteSet =
                set.symbols().map_while(|symbol| u8::try_from(symbol).ok()).collect();
            let has_wide = self.spec.options.has(Flag::Unicode)
                && set.ranges().last().is_some_and(|last| *last.end() >= 0x80);
            if has_wide { narrow.union(ByteSet::HIGH) } else { narrow }
        })
    }

    /// Those anywhere in a match.
    pub fn within(&self, expr: &Expr) -> ByteSet {
        match expr.kind {
            ExprKind::Set(set) | ExprKind::Until { any: set, .. } => self.of(set),
            _ => expr
                .parts()
                .iter()
                .fold(ByteSet::default(), |all, part| all.union(self.within(part))),
        }
    }

    /// Those at the start of a match.
    pub fn first(&self, expr: &Expr) -> ByteSet {
        let parts = match expr.kind {
            ExprKind::Set(set) | ExprKind::Until { any: set, .. } => return self.of(set),
            ExprKind::Sequence(ref items) => {
                let needed = items.iter().position(|item| !item.nullable);
                &items[..needed.map_or(items.len(), |needed| needed + 1)]
            }
            _ => expr.parts(),
        };
        parts.iter().fold(ByteSet::default(), |all, part| all.union(self.first(part)))
    }

    /// For each of `items`, those that can come straight after it, if `last` can follow them all.
    pub fn following(&self, items: &[std::sync::Arc<Expr>], last: ByteSet) -> Vec<ByteSet> {
        let mut following = vec![last; items.len()];
        for (index, item) in items.iter().enumerate().skip(1).rev() {
            let further = if item.nullable { following[index] } else { ByteSet::default() };
            following[index - 1] = self.first(item).union(further);
        }
        following
    }
}
