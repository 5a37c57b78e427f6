//! Puts `(?until:x)`, `(?!x)` and named groups into some of the specs.

use super::patterns::{self, class, text};
use crate::spec::{Action, Alphabet, Pattern, Rule, Spec, Step};
use fastrand::Rng;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// What happens to one rule.
#[derive(Clone, Debug)]
pub enum Change {
    /// Some part of it is followed by `(?until:...)` with this closer.
    Until(Pattern, u64),
    Forbid(Pattern),
    /// A copy of it that forbids this goes before it, so that both match the same texts.
    ForbidInACopy(Pattern),
    Name(u64),
    /// A copy of it that matches these fields, with names on some, goes before it.
    Record(Vec<Pattern>, u64),
}

pub fn changes(alphabet: Alphabet) -> impl Strategy<Value = Vec<(Index, Change)>> {
    let seed = || any::<u64>().no_shrink();
    let closer =
        prop_oneof![patterns::any(alphabet), select(["*/", "-->", "aab", "\n"].map(text).to_vec())];
    let anything = Pattern::Choice(vec![Pattern::Dot, text("\n")]);
    let next = prop_oneof![
        2 => patterns::single_symbol(alphabet),
        1 => select(vec![class("a-z"), class(" \n"), class("^ "), class(".0-9"), anything]),
    ]
    .boxed();
    let run = (select(["0-9", "a-z", "A-Z", "^ ", "^,=", "ab"].map(class).to_vec()), 0..2usize);
    let field = prop_oneof![
        3 => run.prop_map(|(set, least)| Pattern::Repeat { body: Box::new(set), least, most: None }),
        1 => select(["=", " ", ", "].map(text).to_vec()),
        1 => patterns::any(alphabet),
    ];
    let change = prop_oneof![
        1 => (vec(field, 2..6), seed()).prop_map(|(fields, seed)| Change::Record(fields, seed)),
        2 => (closer, seed()).prop_map(|(closer, seed)| Change::Until(closer, seed)),
        2 => next.clone().prop_map(Change::Forbid),
        1 => next.prop_map(Change::ForbidInACopy),
        4 => seed().prop_map(Change::Name),
    ];
    prop_oneof![3 => Just(Vec::new()), 2 => vec((any::<Index>(), change), 1..9)]
}

pub fn apply(spec: &mut Spec, changes: Vec<(Index, Change)>) {
    for (index, change) in changes {
        let index = index.index(spec.rules.len());
        let rule = &mut spec.rules[index];
        match change {
            Change::Until(closer, _) if can_be_empty(&closer) => {}
            Change::Until(closer, seed) => {
                let rng = &mut Rng::with_seed(seed);
                let side = rule.tail.as_mut().filter(|_| rng.bool()).unwrap_or(&mut rule.head);
                let part = some_part(side, rng);
                *part = Pattern::Sequence(vec![part.clone(), Pattern::Until(Box::new(closer))]);
            }
            Change::Forbid(next) => rule.forbidden = Some(next),
            Change::ForbidInACopy(next) => {
                let action = Action::Steps(vec![Step::Mark('Z')]);
                let action = if index % 2 == 0 { action } else { rule.action.clone() };
                let copy = Rule { forbidden: Some(next), action, ..rule.clone() };
                spec.rules.insert(index, copy);
            }
            Change::Record(fields, seed) => {
                let mut head = Pattern::Sequence([vec![text("#")], fields].concat());
                name_parts(&mut head, &mut 0, &mut Rng::with_seed(seed));
                let record = Rule { head, ..rule.clone() };
                spec.rules.insert(index, record);
            }
            Change::Name(_) if rule.head.has(&|part| matches!(part, Pattern::Group(..))) => {}
            Change::Name(seed) => name_parts(&mut rule.head, &mut 0, &mut Rng::with_seed(seed)),
        }
    }
    for index in 0..spec.rules.len() {
        // An empty action stays so, to show that its tokens can still be passed over.
        if !spec.locals(index).is_empty()
            && let Action::Steps(steps) = &mut spec.rules[index].action
            && !steps.is_empty()
        {
            steps.insert(0, Step::ShowGroups);
        }
    }
}

fn can_be_empty(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Text(_) | Pattern::Class { .. } | Pattern::Dot | Pattern::Until(_) => false,
        Pattern::Repeat { least: 0, .. } => true,
        Pattern::Choice(parts) => parts.iter().any(can_be_empty),
        _ => pattern.parts().iter().all(can_be_empty),
    }
}

fn parts_mut(pattern: &mut Pattern) -> &mut [Pattern] {
    match pattern {
        Pattern::Text(_) | Pattern::Class { .. } | Pattern::Dot => &mut [],
        Pattern::Sequence(parts) | Pattern::Choice(parts) => parts,
        Pattern::Repeat { body, .. }
        | Pattern::Caseless(body)
        | Pattern::Until(body)
        | Pattern::Group(_, body) => std::slice::from_mut(body),
    }
}

fn some_part<'a>(pattern: &'a mut Pattern, rng: &mut Rng) -> &'a mut Pattern {
    match pattern.parts().len() {
        count @ 1.. if rng.bool() => some_part(&mut parts_mut(pattern)[rng.usize(..count)], rng),
        _ => pattern,
    }
}

/// Names some of the parts that match at most once. `count` names are taken.
fn name_parts(pattern: &mut Pattern, count: &mut usize, rng: &mut Rng) {
    match pattern {
        Pattern::Until(_) | Pattern::Repeat { most: None | Some(2..), .. } => {}
        Pattern::Choice(branches) if rng.bool() => {
            let first = *count;
            for branch in branches {
                let mut own = first;
                name_parts(branch, &mut own, rng);
                *count = own.max(*count);
            }
        }
        _ => parts_mut(pattern).iter_mut().for_each(|part| name_parts(part, count, rng)),
    }
    if rng.bool() {
        *pattern = Pattern::Group(*count, Box::new(pattern.clone()));
        *count += 1;
    }
}
