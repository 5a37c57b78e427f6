//! A step's edges as a `switch` on the byte.

use super::direct::Direct;
use super::edge::StepId;
use super::step::Step;
use crate::ByteSet;

/// The largest set of bytes is the default, which keeps the list of cases short.
#[derive(Clone, Debug)]
pub struct Dispatch {
    /// The other sets. None is empty.
    pub cases: Vec<Case>,
    /// Where every other byte leads. `None` is the step's stop.
    pub otherwise: Option<StepId>,
}

/// Some bytes, and where they lead.
#[derive(Clone, Copy, Debug)]
pub struct Case {
    /// The bytes.
    pub bytes: ByteSet,
    /// `None` is the step's stop.
    pub target: Option<StepId>,
}

impl Direct {
    /// For the bytes that are left after the step's run and its first edge, less those that the
    /// back end has `handled`.
    pub fn dispatch(&self, step: &Step, handled: ByteSet) -> Dispatch {
        let stays = step.run.map(|run| self.runs[run.index()].set).unwrap_or_default();
        let stops = step.edges.iter().fold(stays.complement(), |rest, edge| rest.minus(edge.bytes));
        let edges = step
            .edges
            .iter()
            .filter(|edge| step.first.is_none_or(|(_, first)| first != edge.target));
        let mut cases: Vec<_> = edges
            .map(|edge| (edge.bytes, Some(edge.target)))
            .chain([(stops, None)])
            .map(|(bytes, target)| Case { bytes: bytes.minus(handled), target })
            .filter(|case| !case.bytes.is_empty())
            .collect();
        cases.sort_by_key(|case| case.bytes.len());
        let otherwise = cases.pop().and_then(|case| case.target);
        Dispatch { cases, otherwise }
    }
}
