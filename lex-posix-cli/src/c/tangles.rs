//! gcc 12 follows a variable round every cycle that leaves it alone. Where many cycles cross, as for
//! `[a-z]*(ten|or|so|words)`, that takes minutes. So there the mark is hidden from it.

use lex_core::plan::{Direct, StepId};
use std::collections::BTreeSet;

/// So many cycles cost the compiler nothing.
const FEW: usize = 16;

/// Steps such that each cycle has one, or none if the cycles are few.
pub fn heads(direct: &Direct) -> BTreeSet<StepId> {
    let (mut seen, mut on_path) = (BTreeSet::new(), BTreeSet::new());
    let mut heads = Vec::new();
    let successors = |id: StepId| direct.steps[id.index()].successors();
    for &entry in &direct.entries {
        let mut path = Vec::from_iter(seen.insert(entry).then(|| (entry, successors(entry))));
        while let Some((step, targets)) = path.last_mut() {
            on_path.insert(*step);
            match targets.next() {
                Some(target) if on_path.contains(&target) => heads.push(target),
                Some(target) if seen.insert(target) => path.push((target, successors(target))),
                Some(_) => {}
                None => {
                    on_path.remove(step);
                    path.pop();
                }
            }
        }
    }
    if heads.len() > FEW { heads.into_iter().collect() } else { BTreeSet::new() }
}
