//! Tells why an automaton outgrew its limit, from the newest of its states.

use super::node::NodeId;
use super::positions::Positions;
use crate::rules::RuleId;
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;
use std::rc::Rc;

const SAMPLE: usize = 200;

/// What made an automaton too large.
pub(super) enum Blame {
    /// This rule would be too much alone.
    Rule(RuleId),
    /// These rules are under way together, so their states multiply.
    Overlap { first: RuleId, count: usize },
    /// Each rule adds a few states, and there are many.
    Number,
}

/// How a rule stands in the sample.
#[derive(Default)]
struct Part<'a> {
    combinations: FxHashSet<&'a [NodeId]>,
    states: usize,
}

pub(super) fn find(positions: &Positions, states: &[Rc<[NodeId]>]) -> Blame {
    let owner = |node: &NodeId| positions.owners[node.index()];
    let mut parts: BTreeMap<RuleId, Part> = BTreeMap::new();
    for state in states.iter().rev().take(SAMPLE) {
        for nodes in state.chunk_by(|a, b| owner(a) == owner(b)) {
            let part = parts.entry(owner(&nodes[0])).or_default();
            part.combinations.insert(nodes);
            part.states += 1;
        }
    }
    let most = parts.iter().rev().max_by_key(|(_, part)| part.combinations.len());
    let (rule, variety) =
        most.map_or((RuleId::new(0), 0), |(rule, part)| (*rule, part.combinations.len()));
    if variety * 4 >= states.len().min(SAMPLE) {
        return Blame::Rule(rule);
    }
    // Rules that only add up have no more states than positions.
    if states.len() <= positions.nodes.len() {
        return Blame::Number;
    }
    // A rule that is the same in every state, as a name's is among keywords, multiplies nothing.
    let multiplies = |part: &Part| {
        part.states * 10 >= SAMPLE && (part.states < SAMPLE || part.combinations.len() > 1)
    };
    match parts.iter().filter(|(_, part)| multiplies(part)).collect::<Vec<_>>()[..] {
        [] => Blame::Number,
        [(&only, _)] => Blame::Rule(only),
        ref all => Blame::Overlap { first: *all[0].0, count: all.len() },
    }
}
