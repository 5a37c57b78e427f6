//! Rules shaped like those of a filter, which acts on a few words and passes the rest.

use super::patterns::{class, plus, star, text};
use super::{actions, plain_rule, prefixes};
use crate::spec::{Action, Alphabet, Pattern, Rule, Step};
use Pattern::{Choice, Sequence};
use proptest::bool::weighted;
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::select;

pub fn rules(alphabet: Alphabet) -> impl Strategy<Value = Vec<Rule>> {
    let mark = proptest::char::range('P', 'Y').prop_map(|c| Action::Steps(vec![Step::Mark(c)]));
    let action = prop_oneof![3 => mark, 1 => actions::any(alphabet)];
    let tail = option::weighted(0.1, select(vec![text("\n"), class(" ab")]));
    let rule = (word(), tail, action, prefixes(0.1), weighted(0.04)).prop_map(
        |(head, tail, action, conditions, anchored)| Rule {
            conditions,
            anchored,
            head,
            tail,
            forbidden: None,
            action,
        },
    );
    let rest = select(vec![Choice(vec![Pattern::Dot, text("\n")]), plus(class("^a-z"))]);
    let rest = (rest, select(vec![Vec::new(), vec![Step::Echo]]))
        .prop_map(|(pattern, steps)| plain_rule(pattern, Action::Steps(steps)));
    (vec(rule, 1..5), option::of(rest))
        .prop_map(|(rules, rest)| rules.into_iter().chain(rest).collect())
}

fn word() -> impl Strategy<Value = Pattern> {
    let letters = vec(select("aabckms".chars().collect::<Vec<_>>()), 1..6)
        .prop_map(|letters| text(&String::from_iter(letters)));
    let ending = select(vec![plus(class("0-9")), star(class("a-c")), class("^a"), text("\n")]);
    prop_oneof![
        6 => letters.clone(),
        2 => (letters.clone(), ending).prop_map(|(word, ending)| Sequence(vec![word, ending])),
        1 => letters.prop_map(|word| Pattern::Caseless(Box::new(word))),
    ]
}
