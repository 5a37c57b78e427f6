//! Random actions whose effect is defined.

use super::{MOST_CONDITIONS, Profile, patterns};
use crate::spec::{Action, Alphabet, Step, Symbol};
use proptest::bool::weighted;
use proptest::option;
use proptest::prelude::*;

/// What a spec's actions may use. One use anywhere can change how the whole spec is scanned, so
/// each is left out of most specs.
#[derive(Clone, Copy, Debug)]
pub struct Features {
    reject: bool,
    more: bool,
    less: bool,
    input: bool,
    unput: bool,
}

pub fn features() -> impl Strategy<Value = Features> {
    (weighted(0.2), weighted(0.35), weighted(0.45), weighted(0.3), weighted(0.35)).prop_map(
        |(reject, more, less, input, unput)| Features { reject, more, less, input, unput },
    )
}

/// `return N;`, where [`fit`] chooses N.
pub fn token() -> Action {
    Action::Steps(vec![Step::Return(0)])
}

/// The actions that a generator may see through.
pub fn simple() -> impl Strategy<Value = Action> {
    prop_oneof![
        6 => Just(token()),
        2 => Just(Action::Steps(Vec::new())),
        2 => Just(Action::Steps(vec![Step::Echo])),
        1 => Just(Action::Next),
    ]
}

pub fn any(alphabet: Alphabet) -> BoxedStrategy<Action> {
    prop_oneof![2 => simple(), 3 => busy(alphabet)].boxed()
}

/// Steps in an order that has a meaning: no `REJECT` once `input` or `unput` has changed the
/// input, and nothing but `return` after `unput`.
fn busy(alphabet: Alphabet) -> impl Strategy<Value = Action> {
    let sometimes = |step| Step::Sometimes(Box::new(step));
    let often = move |step: Step| prop_oneof![Just(step.clone()), Just(sometimes(step))];
    let less = move || (0..=4usize).prop_map(move |quarters| sometimes(Step::Less { quarters }));
    // A made-up newline has no line of the source to count for.
    let unput = patterns::symbols(alphabet).prop_map(|symbol| {
        if symbol == Symbol::from(b'\n') { Step::UnputLast } else { Step::Unput(symbol) }
    });
    let pushed = prop_oneof![3 => unput.clone(), 1 => Just(Step::Peek)];
    let slot = |chance, step: BoxedStrategy<Step>| option::weighted(chance, step);
    let slots = vec![
        slot(0.7, proptest::char::range('P', 'Y').prop_map(Step::Mark).boxed()),
        slot(0.4, Just(Step::Echo).boxed()),
        slot(0.5, (0..MOST_CONDITIONS).prop_map(Step::Begin).boxed()),
        slot(0.45, often(Step::More).boxed()),
        slot(0.35, less().boxed()),
        slot(0.6, often(Step::Reject).boxed()),
        slot(0.4, often(Step::Input).boxed()),
        slot(0.1, Just(Step::Input).boxed()),
        slot(0.15, less().boxed()),
        slot(0.1, Just(Step::More).boxed()),
        slot(0.2, Just(Step::Echo).boxed()),
        slot(0.4, pushed.prop_map(sometimes).boxed()),
        slot(0.15, unput.prop_map(sometimes).boxed()),
        slot(0.6, often(Step::Return(0)).boxed()),
    ];
    slots.prop_map(|steps| Action::Steps(steps.into_iter().flatten().collect()))
}

/// What an action must agree with.
#[derive(Clone, Copy)]
pub struct Context {
    pub features: Features,
    pub profile: Profile,
    pub conditions: usize,
    pub token: usize,
}

/// Drops the steps that the spec may not have, and numbers the token.
pub fn fit(steps: &mut Vec<Step>, Context { features, profile, conditions, token }: Context) {
    let mut disturbed = false;
    steps.retain(|step| {
        let allowed = match *step.bare() {
            Step::Begin(condition) => conditions > 1 && condition < conditions,
            Step::More => features.more,
            Step::Less { .. } => features.less,
            Step::Reject => features.reject,
            Step::Input => features.input,
            Step::Peek => features.input && features.unput,
            Step::Unput(_) => features.unput,
            Step::UnputLast => features.unput && !disturbed,
            _ => true,
        };
        disturbed |= allowed && (unputs(step) || *step.bare() == Step::Input);
        allowed
    });
    let blind = profile != Profile::Rust && steps.iter().any(unputs);
    steps.retain(|step| !(blind && *step.bare() == Step::More));
    for step in steps {
        let step = if let Step::Sometimes(step) = step { step } else { step };
        if let Step::Return(number) = step {
            *number = if blind { Step::BLIND_TOKEN } else { token };
        }
    }
}

pub fn unputs(step: &Step) -> bool {
    matches!(step.bare(), Step::Peek | Step::Unput(_) | Step::UnputLast)
}
