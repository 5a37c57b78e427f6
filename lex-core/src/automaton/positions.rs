//! The positions of all patterns, and what can follow each.
//!
//! `followpos` is kept as a graph, with forks between the positions, and read off by a walk. As
//! sets it would be quadratic in size for a pattern like `(a?){1000}`.

use super::StateId;
use super::copies::Copies;
use super::leaves::{Leaves, Until};
use super::node::{Node, NodeId};
use crate::rules::{Expr, ExprKind, RuleId};

#[derive(Clone, Copy)]
pub(super) enum Direction {
    Forward,
    Backward,
}

pub(super) struct Positions<'a> {
    pub nodes: Vec<Node>,
    /// The rule that each node comes from.
    pub owners: Vec<RuleId>,
    pub copies: Copies,
    leaves: &'a Leaves,
    /// How many more nodes `(?until:...)` may make, whose size the rules could not know.
    /// `None` once that was too few.
    room: Option<usize>,
}

impl<'a> Positions<'a> {
    pub fn new(leaves: &'a Leaves, room: usize) -> Positions<'a> {
        Positions {
            nodes: Vec::new(),
            owners: Vec::new(),
            copies: Copies::default(),
            leaves,
            room: Some(room),
        }
    }

    /// Adds `parts` of the rule `owner` in sequence, ending in a match of `accepted`. Gives their
    /// entry, if there was room.
    pub fn add(
        &mut self,
        owner: RuleId,
        parts: &[&Expr],
        direction: Direction,
        accepted: RuleId,
    ) -> Option<NodeId> {
        let accept = self.push(Node::Accept(accepted));
        let entry = parts.iter().rfold(accept, |next, part| self.expr(part, next, direction));
        self.owners.resize(self.nodes.len(), owner);
        self.room.map(|_| entry)
    }

    fn push(&mut self, node: Node) -> NodeId {
        self.nodes.push(node);
        self.copies.add_node();
        NodeId::new(self.nodes.len() - 1)
    }

    fn expr(&mut self, expr: &Expr, next: NodeId, direction: Direction) -> NodeId {
        match &expr.kind {
            ExprKind::Set(set) => self.push(Node::Read { classes: self.leaves.set(*set), next }),
            ExprKind::Named(body) => self.expr(body, next, direction),
            ExprKind::Until { .. } => self.until(self.leaves.until(expr), next, direction),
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

    /// A fork for each state, and a position for each edge.
    fn until(&mut self, until: &Until, next: NodeId, direction: Direction) -> NodeId {
        self.room = self.room.and_then(|room| room.checked_sub(until.states + until.edges.len()));
        if self.room.is_none() {
            return next;
        }
        let forks: Vec<_> = (0..until.states).map(|_| self.push(Node::Fork(Vec::new()))).collect();
        let directed = |from: StateId, to: StateId| match direction {
            Direction::Forward => (from.index(), to.index()),
            Direction::Backward => (to.index(), from.index()),
        };
        let mut branches = vec![Vec::new(); until.states];
        for edge in &until.edges {
            let (from, to) = directed(edge.from, edge.to);
            branches[from]
                .push(self.push(Node::Read { classes: edge.classes.clone(), next: forks[to] }));
        }
        let (entry, exit) = directed(until.start, until.end);
        branches[exit].push(next);
        for (fork, branches) in forks.iter().zip(branches) {
            self.nodes[fork.index()] = Node::Fork(branches);
        }
        forks[entry]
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
