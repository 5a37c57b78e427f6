//! Turns a random spec into one whose actions take their calls from a harness.

use lex_model::{Action, Host, Pattern, Sample, Spec, Step};

/// It is printed as a statement that no other action has.
const HARNESS: Step = Step::Mark('#');

pub struct Scripted {
    pub spec: Spec,
    pub inputs: Vec<Vec<u8>>,
}

impl Scripted {
    /// Some actions stay as plain as they were, so that the optimisations for those still apply.
    pub fn new(sample: &Sample, rng: &mut fastrand::Rng) -> Scripted {
        let inputs = sample.scans(Host::C).into_iter().map(|(input, _)| input).collect();
        let mut spec = sample.spec.clone();
        for rule in &mut spec.rules {
            // Such a rule could match nothing for ever.
            if rule.tail.is_some() && can_be_empty(&rule.head) {
                rule.tail = None;
            }
            let Action::Steps(steps) = &mut rule.action else { continue };
            if !matches!(steps[..], [] | [Step::Echo | Step::Return(_)]) || rng.u8(..3) == 0 {
                *steps = vec![Step::ShowGroups, HARNESS];
            }
        }
        Scripted { spec, inputs }
    }

    pub fn calls_harness(&self, rule: usize) -> bool {
        self.spec.steps(rule).contains(&HARNESS)
    }

    /// Its actions say `CALLS;`, which a header must define. That may reject if `rejects`: the
    /// word itself then stands in one action only.
    pub fn text(&self, host: Host, rejects: bool) -> String {
        let last_rule = if rejects { "\"never in the input\"  REJECT;\n" } else { "" };
        self.spec.text(host).replace("putchar('#');", "CALLS;") + last_rule
    }
}

fn can_be_empty(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Text(text) => text.is_empty(),
        Pattern::Class { .. } | Pattern::Dot => false,
        Pattern::Repeat { least: 0, .. } => true,
        Pattern::Choice(parts) => parts.iter().any(can_be_empty),
        _ => pattern.parts().iter().all(can_be_empty),
    }
}
