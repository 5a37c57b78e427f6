//! Which copies of a counted repeat make others redundant.
//!
//! In `x{1,9}`, whatever can follow the fifth `x` can follow the second. So a state that holds both
//! positions needs only the second, and the states do not multiply with the ways to count. Each
//! text still leads to a state with the same matches.

use super::node::NodeId;
use crate::id::id;
use std::ops::Range;

id! {
    /// One copy of a repeat's body.
    CopyId
}

#[derive(Clone, Copy)]
struct Written {
    /// The copy that the repeat itself lies in.
    outer: Option<CopyId>,
    /// A copy covers those of its repeat with a higher rank.
    rank: usize,
}

#[derive(Clone, Copy)]
struct Origin {
    /// The same for all the copies of one position.
    original: NodeId,
    copy: CopyId,
}

/// Where the nodes lie among the copies.
#[derive(Default)]
pub(super) struct Copies {
    written: Vec<Written>,
    origins: Vec<Option<Origin>>,
    open: Option<CopyId>,
}

impl Copies {
    /// Notes the next node.
    pub fn add_node(&mut self) {
        let original = NodeId::new(self.origins.len());
        self.origins.push(self.open.map(|copy| Origin { original, copy }));
    }

    /// The nodes from here to [`close`](Self::close) are a copy.
    pub fn open(&mut self, rank: usize) {
        self.written.push(Written { outer: self.open, rank });
        self.open = Some(CopyId::new(self.written.len() - 1));
    }

    /// `nodes` repeat, one for one, those from `model` on.
    pub fn close(&mut self, nodes: Range<usize>, model: usize) {
        for (node, model) in nodes.zip(model..) {
            if let (Some(model), Some(origin)) = (self.origins[model], &mut self.origins[node]) {
                origin.original = model.original;
            }
        }
        self.open = self.open.and_then(|copy| self.written[copy.index()].outer);
    }

    /// Whether `node` covers `other`, a copy of the same position, in every repeat round them.
    fn covers(&self, node: NodeId, other: NodeId) -> bool {
        let ranks = |node: NodeId| {
            let written = |copy: CopyId| self.written[copy.index()];
            let innermost = self.origins[node.index()].map(|origin| written(origin.copy));
            std::iter::successors(innermost, move |copy| copy.outer.map(written))
        };
        ranks(node).zip(ranks(other)).all(|(own, other)| own.rank <= other.rank)
    }
}

/// Of the nodes that one walk has met, those that no other covers.
pub(super) struct Front<'a> {
    copies: &'a Copies,
    by_original: Vec<Vec<NodeId>>,
    touched: Vec<NodeId>,
}

impl<'a> Front<'a> {
    pub fn new(copies: &'a Copies) -> Front<'a> {
        Front { copies, by_original: vec![Vec::new(); copies.origins.len()], touched: Vec::new() }
    }

    /// Adds `node` unless it is covered, and counts the comparisons in `work`.
    pub fn admit(&mut self, node: NodeId, work: &mut usize) -> bool {
        let Some(origin) = self.copies.origins[node.index()] else { return true };
        let rivals = &mut self.by_original[origin.original.index()];
        *work += rivals.len();
        if rivals.iter().any(|&rival| self.copies.covers(rival, node)) {
            return false;
        }
        rivals.retain(|&rival| !self.copies.covers(node, rival));
        rivals.push(node);
        self.touched.push(origin.original);
        true
    }

    /// Drops from `admitted` the nodes that later ones covered, and starts afresh.
    pub fn finish(&mut self, admitted: &mut Vec<NodeId>) {
        admitted.retain(|node| {
            self.copies.origins[node.index()]
                .is_none_or(|origin| self.by_original[origin.original.index()].contains(node))
        });
        self.touched.drain(..).for_each(|original| self.by_original[original.index()].clear());
    }
}
