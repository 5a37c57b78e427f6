//! Rules shaped like those of real languages: the shapes that the generator optimises.

use super::patterns::{class, plus, repeat, star, text};
use super::{MOST_CONDITIONS, Profile, actions, plain_rule, prefixes, tangled_rule};
use crate::spec::{Action, Alphabet, Pattern, Rule, Step};
use Pattern::{Choice, Sequence};
use proptest::bool::weighted;
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};

/// Keywords, an identifier, and some of the usual rest, with a few stray rules among them.
pub fn rules(profile: Profile, alphabet: Alphabet) -> impl Strategy<Value = Vec<Rule>> {
    let action = prop_oneof![5 => actions::simple(), 2 => actions::any(alphabet)].boxed();
    let with_action = |pattern: BoxedStrategy<Pattern>| {
        (pattern, action.clone(), prefixes(0.12), weighted(0.02)).prop_map(
            |(head, action, conditions, anchored)| Rule {
                conditions,
                anchored,
                ..plain_rule(head, action)
            },
        )
    };
    let tails = select(vec![text("("), Sequence(vec![star(text(" ")), text("(")])]);
    let keyword =
        (with_action(keyword()), option::weighted(0.04, tails)).prop_map(move |(rule, tail)| {
            // flex splits wrongly unless one side has a fixed length.
            Rule { tail: tail.filter(|_| profile != Profile::Flex), ..rule }
        });
    let keyword = keyword.boxed();
    let keywords = (prop_oneof![6 => vec(keyword.clone(), 0..6), 5 => vec(keyword, 6..24), 1 => vec(with_action(vocabulary()).boxed(), 1)], weighted(0.2))
        .prop_map(|(rules, fold)| {
            rules.into_iter().map(|rule| caseless_if(fold, rule)).collect::<Vec<_>>()
        });
    let identifier = with_action(select(identifiers(alphabet)).boxed());
    let blanks = prop_oneof![
        4 => select(blanks()).prop_map(|head| plain_rule(head, Action::Steps(Vec::new()))),
        1 => with_action(select(blanks()).boxed()),
    ];
    let others =
        vec(with_action(prop_oneof![3 => operator(), 2 => select(long_tokens())].boxed()), 0..12);
    let catch_all =
        with_action(select(vec![Pattern::Dot, Choice(vec![Pattern::Dot, text("\n")])]).boxed());
    let strays =
        prop_oneof![Just(Vec::new()), vec((any::<Index>(), tangled_rule(profile, alphabet)), 1..3)];
    // Some languages have all their words in a few conditions, or behind an anchor.
    let scope = option::weighted(0.3, (prefixes(0.8), weighted(0.3)));
    let words = (keywords, identifier, scope).prop_map(|(mut rules, identifier, scope)| {
        rules.push(identifier);
        for (rule, scope) in rules.iter_mut().zip(scope.iter().cycle()) {
            (rule.conditions, rule.anchored) = scope.clone();
        }
        rules
    });
    let switches = prop_oneof![Just(Vec::new()), Just(switches())];
    (words, option::weighted(0.8, blanks), switches, others, option::of(catch_all), strays)
        .prop_map(|(mut rules, blanks, switches, others, catch_all, strays)| {
            rules.extend(blanks.into_iter().chain(switches).chain(others).chain(catch_all));
            for (place, rule) in strays {
                rules.insert(place.index(rules.len() + 1), rule);
            }
            rules
        })
}

/// Rules that lead from each condition to each other, so that scans reach them all.
fn switches() -> Vec<Rule> {
    let switch = |(condition, sign)| Rule {
        conditions: (0..MOST_CONDITIONS).collect(),
        ..plain_rule(text(sign), Action::Steps(vec![Step::Begin(condition)]))
    };
    (0..MOST_CONDITIONS).zip(["`", "@", "{"]).map(switch).collect()
}

fn caseless_if(fold: bool, rule: Rule) -> Rule {
    if fold { Rule { head: Pattern::Caseless(Box::new(rule.head)), ..rule } } else { rule }
}

/// Words that share prefixes and suffixes, with lengths around those of one and two machine words.
fn keyword() -> BoxedStrategy<Pattern> {
    const STEM: &str = "abskabcabcskabcabcab";
    let length = prop_oneof![3 => 1..7usize, 2 => select(vec![7, 8, 9, 15, 16, 17, 20])];
    let letter = select("aabbccksszA_0".chars().collect::<Vec<_>>());
    let word = (length, vec((any::<Index>(), letter), 0..4)).prop_map(|(length, changes)| {
        let mut word: Vec<_> = STEM.chars().take(length).collect();
        for (place, letter) in changes {
            word[place.index(length)] = letter;
        }
        text(&word.into_iter().collect::<String>())
    });
    prop_oneof![
        30 => word.clone(),
        3 => vec(word.clone(), 2..4).prop_map(Choice),
        1 => word.clone().prop_map(|word| Pattern::Caseless(Box::new(word))),
        1 => word.clone().prop_map(|word| Sequence(vec![word, repeat(text("s"), 0, Some(1))])),
        1 => word.clone().prop_map(|word| Sequence(vec![word, plus(class(" \t")), text("ab")])),
        1 => word.clone().prop_map(|word| Sequence(vec![word, star(class("0-9")), text("@")])),
        1 => (word.clone(), select(vec![" ", "-", "("]), word)
            .prop_map(|(first, glue, second)| Sequence(vec![first, text(glue), second])),
    ]
    .boxed()
}

/// One rule for more words than a simple hash can keep apart. Behind a sigil they have no fallback.
fn vocabulary() -> BoxedStrategy<Pattern> {
    let word =
        vec(proptest::char::range('l', 'r'), 2..11).prop_map(|word| text(&String::from_iter(word)));
    let behind = |(sigil, words)| match sigil {
        Some(sigil) => Sequence(vec![text(sigil), Choice(words)]),
        None => Choice(words),
    };
    (option::of(select(vec!["#", "$"])), vec(word, 50..70)).prop_map(behind).boxed()
}

fn identifiers(alphabet: Alphabet) -> Vec<Pattern> {
    let high = if alphabet == Alphabet::Bytes { "\u{80}-\u{ff}" } else { "é-€" };
    let word = |first: &str, rest: &str| Sequence(vec![class(first), star(class(rest))]);
    let usual = word("a-zA-Z_", "a-zA-Z0-9_");
    vec![
        usual.clone(),
        usual.clone(),
        usual.clone(),
        plus(class("a-z")),
        plus(class("^ \n")),
        word("a-zA-Z", "a-zA-Z0-9_\0-"),
        word(&format!("a-zA-Z_{high}"), &format!("a-zA-Z0-9_{high}")),
        Sequence(vec![usual.clone(), repeat(class("!("), 0, Some(1))]),
        Sequence(vec![usual.clone(), star(Sequence(vec![text("."), usual]))]),
    ]
}

fn blanks() -> Vec<Pattern> {
    vec![
        plus(class(" \t\n")),
        plus(class(" \t")),
        class(" \t\n"),
        text(" "),
        star(class(" \n")),
        text("\n"),
    ]
}

fn operator() -> BoxedStrategy<Pattern> {
    let signs: Vec<_> = "+*/<>=!;(.-".chars().collect();
    let spelled = |length| {
        vec(select(signs.clone()), length).prop_map(|signs| text(&String::from_iter(signs)))
    };
    prop_oneof![
        4 => spelled(1),
        3 => spelled(2),
        1 => spelled(3),
        1 => subsequence(signs, 2..8).prop_map(|signs| class(&String::from_iter(signs))),
    ]
    .boxed()
}

/// Numbers, comments and strings, and pairs such as `w+!` and `w` that back up far.
fn long_tokens() -> Vec<Pattern> {
    let digits = || plus(class("0-9"));
    let optional = |parts| repeat(Sequence(parts), 0, Some(1));
    let escape = Sequence(vec![text("\\"), Pattern::Dot]);
    let stars = || plus(text("*"));
    let comment_body = Choice(vec![class("^*"), Sequence(vec![stars(), class("^*/")])]);
    vec![
        digits(),
        Sequence(vec![
            digits(),
            optional(vec![text("."), digits()]),
            optional(vec![text("e"), repeat(class("+-"), 0, Some(1)), digits()]),
        ]),
        Sequence(vec![text("/*"), star(comment_body), stars(), text("/")]),
        Sequence(vec![text("//"), star(Pattern::Dot)]),
        Sequence(vec![text("#"), star(class("^\n")), text("\n")]),
        Sequence(vec![text("\""), star(Choice(vec![class("^\"\\\n"), escape])), text("\"")]),
        Sequence(vec![text("\""), star(class("^\"\\\0-\x1f")), text("\"")]),
        Sequence(vec![text("'"), star(class("^'")), text("'")]),
        Sequence(vec![text("<"), plus(class("^>\0")), text(">")]),
        repeat(class("0-9="), 1, Some(36)),
        Sequence(vec![text("%"), repeat(class("^%\n"), 0, Some(40)), text("%")]),
        Sequence(vec![plus(text("=")), text("!")]),
        Sequence(vec![plus(text("+-")), text(";")]),
        Sequence(vec![plus(class("0-9 ")), text("%")]),
        Sequence(vec![text("a"), text("'"), star(class("a-z")), text("'")]),
    ]
}
