//! The ways from one step of the direct code to another.

use crate::ByteSet;
use crate::automaton::ClassId;
use crate::id::id;

id! {
    /// A [`Step`](super::Step) of the direct engine.
    StepId
}

/// A transition on a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Edge<To = StepId> {
    /// The bytes.
    pub bytes: ByteSet,
    /// The next step.
    pub target: To,
}

/// A transition on a character of several bytes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct WideEdge<To = StepId> {
    /// The classes, as in the tables.
    pub classes: Vec<ClassId>,
    /// The next step.
    pub target: To,
}
