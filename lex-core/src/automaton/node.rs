//! What the graph of positions is made of.

use super::ClassId;
use crate::id::id;
use crate::rules::RuleId;
use std::rc::Rc;

id! {
    /// A [`Node`] of the graph.
    NodeId
}

pub(super) type Classes = Rc<[ClassId]>;

pub(super) enum Node {
    Read { classes: Classes, next: NodeId },
    Fork(Vec<NodeId>),
    Accept(RuleId),
}
