//! Random specs, each with inputs that reach its rules.

mod actions;
mod crowded;
mod extensions;
mod filters;
mod inputs;
mod languages;
mod patterns;
mod slices;

pub use crowded::{crowded, rejecting_lookaheads};

use crate::spec::{Action, Alphabet, Condition, Host, Pattern, Rule, Spec, Step};
use crate::transcript::Transcript;
use actions::Features;
use proptest::bool::weighted;
use proptest::collection::vec;
use proptest::prelude::*;

const MOST_CONDITIONS: usize = 3;
const INPUTS_PER_SPEC: usize = 8;

/// Which specs to draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    /// All that means the same in C and in Rust.
    Common,
    /// Also `yymore` and a returned `yytext` after `unput`, which only Rust defines.
    Rust,
    /// What flex has too: no Unicode, and trailing context with one side of fixed length.
    Flex,
}

/// A spec and its inputs.
#[derive(Clone, Debug)]
pub struct Sample {
    pub spec: Spec,
    inputs: Vec<Vec<u8>>,
}

impl Sample {
    /// The same with what only a slice allows, as `seed` chooses: borrowed tokens, `bump`, `seek`.
    pub fn on_a_slice(mut self, seed: u64) -> Sample {
        slices::apply(&mut self.spec, &mut fastrand::Rng::with_seed(seed));
        self
    }

    /// Each input with its right transcript. An input is cut short until its scan ends.
    pub fn scans(&self, host: Host) -> Vec<(Vec<u8>, Transcript)> {
        let scan = |input: &Vec<u8>| {
            let mut input = input.clone();
            loop {
                if host == Host::RustStr {
                    input = input.utf8_chunks().flat_map(|chunk| chunk.valid().bytes()).collect();
                }
                match crate::scan(&self.spec, host, &input) {
                    Some(transcript) => return (input, transcript),
                    None => input.truncate(input.len() / 3),
                }
            }
        };
        self.inputs.iter().map(scan).collect()
    }
}

/// Some are tangles of short patterns. The rest look like real scanners, and so get optimised.
pub fn samples(profile: Profile) -> impl Strategy<Value = Sample> {
    let bytes = specs(profile, Alphabet::Bytes).boxed();
    let specs = match profile {
        Profile::Flex => bytes,
        _ => prop_oneof![2 => bytes, 1 => specs(profile, Alphabet::Unicode)].boxed(),
    };
    (specs, vec(inputs::recipes(), 1..=INPUTS_PER_SPEC), vec(inputs::recipes(), 0..INPUTS_PER_SPEC))
        .prop_map(|(spec, some, more)| Sample {
            inputs: some.iter().chain(&more).map(|recipe| inputs::make(&spec, recipe)).collect(),
            spec,
        })
}

fn specs(profile: Profile, alphabet: Alphabet) -> impl Strategy<Value = Spec> {
    let rules = prop_oneof![
        3 => vec(tangled_rule(profile, alphabet), 1..7),
        4 => languages::rules(profile, alphabet),
        1 => filters::rules(alphabet),
    ];
    let condition = prop_oneof![Just(Condition::Inclusive), Just(Condition::Exclusive)];
    let declared = prop_oneof![Just(Vec::new()), vec(condition, 1..MOST_CONDITIONS)];
    (
        rules,
        declared,
        actions::features(),
        weighted(0.15),
        weighted(0.3),
        extensions::changes(alphabet),
        // Among bytes these change nothing, and flex lacks them.
        [weighted(if alphabet == Alphabet::Unicode { 0.35 } else { 0.0 }); 2],
    )
        .prop_map(
            move |(
                rules,
                declared,
                features,
                caseless,
                counts_lines,
                changes,
                [ascii_case, is_strict],
            )| {
                let conditions = [vec![Condition::Inclusive], declared].concat();
                let counts_lines = counts_lines && profile != Profile::Flex;
                let mut spec = Spec {
                    alphabet,
                    caseless,
                    ascii_case,
                    lossy: alphabet == Alphabet::Unicode && !is_strict,
                    counts_lines,
                    lends: false,
                    refuses_unmatched: false,
                    conditions,
                    rules,
                };
                fit_together(&mut spec, features, profile);
                if profile != Profile::Flex {
                    extensions::apply(&mut spec, changes);
                }
                spec
            },
        )
}

fn tangled_rule(profile: Profile, alphabet: Alphabet) -> impl Strategy<Value = Rule> {
    let (any, fixed) = (patterns::any(alphabet), patterns::fixed_length(alphabet));
    let free_head = if profile == Profile::Flex { fixed.clone() } else { any.clone() };
    let sides = prop_oneof![
        10 => (any.clone(), Just(None)),
        1 => (any.clone(), Just(Some(patterns::text("\n")))),
        1 => (any.clone(), fixed.clone().prop_map(Some)),
        1 => (fixed, any.clone().prop_map(Some)),
        2 => (free_head, any.prop_map(Some)),
    ];
    (prefixes(0.35), weighted(0.12), sides, actions::any(alphabet)).prop_map(
        |(conditions, anchored, (head, tail), action)| Rule {
            conditions,
            anchored,
            head,
            tail,
            forbidden: None,
            action,
        },
    )
}

fn prefixes(chance: f64) -> impl Strategy<Value = Vec<usize>> {
    proptest::option::weighted(chance, vec(0..MOST_CONDITIONS, 1..3))
        .prop_map(Option::unwrap_or_default)
}

fn plain_rule(head: Pattern, action: Action) -> Rule {
    Rule { conditions: Vec::new(), anchored: false, head, tail: None, forbidden: None, action }
}

/// The parts of a spec are drawn apart, so that they shrink well. This makes them agree.
fn fit_together(spec: &mut Spec, features: Features, profile: Profile) {
    let (count, last) = (spec.conditions.len(), spec.rules.len() - 1);
    // flex takes trailing context after a `|` action for the kind that it splits wrongly.
    let may_share = profile != Profile::Flex || spec.rules.iter().all(|rule| rule.tail.is_none());
    for (index, rule) in spec.rules.iter_mut().enumerate() {
        rule.conditions.retain(|&condition| condition < count);
        rule.conditions.dedup();
        match &mut rule.action {
            Action::Next if index < last && may_share => {}
            Action::Next => rule.action = Action::Steps(vec![Step::Return(index + 1)]),
            Action::Steps(steps) => {
                let context =
                    actions::Context { features, profile, conditions: count, token: index + 1 };
                actions::fit(steps, context);
            }
        }
    }
}
