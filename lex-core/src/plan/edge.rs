//! The ways from one step of the direct code to another.

use crate::ByteSet;
use crate::automaton::ClassId;
use crate::id::id;

id! {
    /// A [`Step`](super::Step) of the direct engine.
    StepId
}

/// A transition on a byte.
#[derive(Clone, Copy, Debug)]
pub struct Edge {
    /// The bytes.
    pub bytes: ByteSet,
    /// The next step.
    pub target: StepId,
}

/// A transition on a character of several bytes.
#[derive(Clone, Debug)]
pub struct WideEdge {
    /// The classes, as in the tables.
    pub classes: Vec<ClassId>,
    /// The next step.
    pub target: StepId,
}
