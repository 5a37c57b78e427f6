//! Gives a spec what only a Rust scanner has, most of it only on a slice.

use super::actions::unputs;
use crate::spec::{Action, Spec, Step};
use fastrand::Rng;

pub fn apply(spec: &mut Spec, rng: &mut Rng) {
    spec.lends = rng.bool();
    let (bumps, seeks) = (rng.u8(..3) > 0, rng.u8(..3) > 0);
    // `bump` goes on from the end of the span, which is left open once the text is in pieces.
    let cuts_text = !spec.lends && spec.uses(|step| matches!(step, Step::More | Step::Less { .. }));
    let (may_unput, may_input) = (!spec.lends && !bumps, !(bumps && cuts_text));
    let (queues, stacks, conditions) = (rng.bool(), rng.bool(), spec.conditions.len());
    for rule in &mut spec.rules {
        let Action::Steps(steps) = &mut rule.action else { continue };
        steps.retain(|step| {
            (may_unput || !unputs(step)) && (may_input || *step.bare() != Step::Input)
        });
        if bumps && rng.u8(..3) == 0 {
            let length = if rng.u8(..4) == 0 { rng.usize(..40) } else { rng.usize(..4) };
            insert(steps, Step::Bump(length), |step| *step == Step::ShowGroups, rng);
        }
        // This one ends inside what `input` has taken.
        if bumps && let Some(at) = steps.iter().rposition(|step| *step == Step::Input) {
            steps.splice(at + 1..at + 1, [Step::Input, Step::Bump(1)]);
        }
        let mut extras = Vec::new();
        if queues {
            extras.extend([Step::Queue(500), Step::Sometimes(Box::new(Step::Queue(501)))]);
        }
        if stacks {
            extras.extend([Step::PushCondition(rng.usize(..conditions)), Step::PopCondition]);
        }
        for step in extras {
            if rng.u8(..4) == 0 {
                insert(steps, step, |step| *step == Step::ShowGroups, rng);
            }
        }
        if seeks && rng.u8(..3) == 0 {
            let seek = Step::Sometimes(Box::new(Step::Seek { eighths: rng.usize(..=8) }));
            insert(steps, seek, |step| matches!(step, Step::ShowGroups | Step::Reject), rng);
        }
    }
    spec.refuses_unmatched = rng.bool();
}

/// Puts `new` somewhere before the `return`, and after each step that `must_precede` it.
fn insert(steps: &mut Vec<Step>, new: Step, must_precede: fn(&Step) -> bool, rng: &mut Rng) {
    let first = steps.iter().rposition(|step| must_precede(step.bare())).map_or(0, |at| at + 1);
    let returns = steps.iter().position(|step| matches!(step.bare(), Step::Return(_)));
    steps.insert(rng.usize(first..=returns.unwrap_or(steps.len())), new);
}
