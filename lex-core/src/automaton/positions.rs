//! The positions of all patterns, and what can follow each.
//!
//! `followpos` is kept as a graph, with forks between the positions, and read off by a walk. As
//! sets it would be quadratic in size for a pattern like `(a?){1000}`.

use super::copies::Copies;
use crate::id::id;
use crate::rules::{Expr, ExprKind, RuleId, SetId};

id! {
    /// A node of [`Positions`].
    NodeId
}

pub(super) enum Node {
    Read { set: SetId, next: NodeId },
    Fork(Vec<NodeId>),
    Accept(RuleId),
}

#[derive(Clone, Copy)]
pub(super) enum Direction {
    Forward,
    Backward,
}

#[derive(Default)]
pub(super) struct Positions {
    pub nodes: Vec<Node>,
    /// The rule that each node comes from.
    pub owners: Vec<RuleId>,
    pub copies: Copies,
}

impl Positions {
    /// Adds `parts` in sequence, ending in a match of `rule`, and gives their entry.
    pub fn add(&mut self, rule: RuleId, parts: &[&Expr], direction: Direction) -> NodeId {
        let accept = self.push(Node::Accept(rule));
        let entry = parts.iter().rfold(accept, |next, part| self.expr(part, next, direction));
        self.owners.resize(self.nodes.len(), rule);
        entry
    }

    /// The distinct sets that are read.
    pub fn sets(&self) -> Vec<SetId> {
        let read = |node: &Node| if let Node::Read { set, .. } = node { Some(*set) } else { None };
        let mut sets: Vec<_> = self.nodes.iter().filter_map(read).collect();
        sets.sort_unstable();
        sets.dedup();
        sets
    }

    /// The first rule that reads `wanted`.
    pub fn reader_of(&self, wanted: SetId) -> RuleId {
        let reads = |node: &Node| matches!(node, Node::Read { set, .. } if *set == wanted);
        self.owners[self.nodes.iter().position(reads).unwrap_or(0)]
    }

    fn push(&mut self, node: Node) -> NodeId {
        self.nodes.push(node);
        self.copies.add_node();
        NodeId::new(self.nodes.len() - 1)
    }

    fn expr(&mut self, expr: &Expr, next: NodeId, direction: Direction) -> NodeId {
        match &expr.kind {
            ExprKind::Set(set) => self.push(Node::Read { set: *set, next }),
            ExprKind::Sequence(items) => {
                let before = |next, item: &std::sync::Arc<Expr>| self.expr(item, next, direction);
                match direction {
                    Direction::Forward => items.iter().rfold(next, before),
                    Direction::Backward => items.iter().fold(next, before),
                }
            }
            ExprKind::Choice(items) => {
                let branches = items.iter().map(|item| self.expr(item, next, direction)).collect();
                self.push(Node::Fork(branches))
            }
            ExprKind::Repeat { body, min, max } => {
                // Copies that can be empty are as good as optional.
                let min = if body.nullable { 0 } else { *min };
                match *max {
                    None => self.at_least(min, body, next, direction),
                    Some(max) => self.between(min, max, body, next, direction),
                }
            }
        }
    }

    /// Here a later copy covers an earlier one: it needs less, and allows as much.
    fn at_least(&mut self, min: usize, body: &Expr, next: NodeId, direction: Direction) -> NodeId {
        let again = self.push(Node::Fork(Vec::new()));
        let mut entry = again;
        let model = self.nodes.len();
        for rank in 0..min.max(1) {
            entry = match min {
                0 | 1 => self.expr(body, entry, direction),
                _ => self.copy(rank, model, |this| this.expr(body, entry, direction)),
            };
            if rank == 0 {
                self.nodes[again.index()] = Node::Fork(vec![entry, next]);
            }
        }
        if min == 0 { again } else { entry }
    }

    /// From the last copy that is needed on, an earlier one covers a later: it allows more.
    fn between(
        &mut self,
        min: usize,
        max: usize,
        body: &Expr,
        next: NodeId,
        direction: Direction,
    ) -> NodeId {
        let model = self.nodes.len();
        (1..=max).rfold(next, |more, count| {
            let write = |this: &mut Self| {
                let entry = this.expr(body, more, direction);
                if count > min { this.push(Node::Fork(vec![entry, next])) } else { entry }
            };
            if count >= min && max > min.max(1) {
                self.copy(count, model, write)
            } else {
                write(self)
            }
        })
    }

    fn copy(
        &mut self,
        rank: usize,
        model: usize,
        write: impl FnOnce(&mut Self) -> NodeId,
    ) -> NodeId {
        let first = self.nodes.len();
        self.copies.open(rank);
        let entry = write(self);
        self.copies.close(first..self.nodes.len(), model);
        entry
    }
}
