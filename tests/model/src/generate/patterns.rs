//! Random patterns over a few symbols, so that rules overlap.

use crate::spec::{Alphabet, Pattern, Symbol};
use proptest::bool::weighted;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

/// The symbols at the edges of `alphabet`, and those that Unicode would fold to ASCII.
pub fn rare_symbols(alphabet: Alphabet) -> Vec<Symbol> {
    let beyond_ascii = match alphabet {
        Alphabet::Bytes => "\u{80}\u{e9}\u{ff}",
        Alphabet::Unicode => "\u{80}éÉжЖ€\u{212A}\u{17F}\u{FFFD}𝄞\u{10FFFF}",
    };
    "\0 0AZks\x7f".chars().chain(beyond_ascii.chars()).map(Symbol::from).collect()
}

pub fn symbols(alphabet: Alphabet) -> BoxedStrategy<Symbol> {
    let common: Vec<_> = "aaabbc\n".chars().map(Symbol::from).collect();
    prop_oneof![4 => select(common), 1 => select(rare_symbols(alphabet))].boxed()
}

pub fn single_symbol(alphabet: Alphabet) -> BoxedStrategy<Pattern> {
    let symbol = symbols(alphabet);
    let range = prop_oneof![
        12 => symbol.clone().prop_map(|symbol| symbol..=symbol),
        3 => (symbol.clone(), symbol.clone()).prop_map(|(a, b)| a.min(b)..=a.max(b)),
        1 => Just(0x80..=if alphabet == Alphabet::Bytes { 0xFF } else { char::MAX.into() }),
    ];
    prop_oneof![
        4 => symbol.prop_map(|symbol| Pattern::Text(vec![symbol])),
        3 => (vec(range, 1..4), weighted(0.3)).prop_map(|(ranges, negated)| Pattern::Class { ranges, negated }),
        1 => Just(Pattern::Dot),
    ]
    .boxed()
}

pub fn fixed_length(alphabet: Alphabet) -> BoxedStrategy<Pattern> {
    vec(single_symbol(alphabet), 1..3).prop_map(Pattern::Sequence).boxed()
}

pub fn any(alphabet: Alphabet) -> BoxedStrategy<Pattern> {
    let leaf = prop_oneof![3 => single_symbol(alphabet), 1 => vec(symbols(alphabet), 2..4).prop_map(Pattern::Text)];
    let bounds = prop_oneof![
        3 => Just((0, None)),
        4 => Just((1, None)),
        2 => Just((0, Some(1))),
        2 => select(vec![(2, None), (3, None), (2, Some(2)), (0, Some(2)), (1, Some(3)), (2, Some(4))]),
    ];
    leaf.prop_recursive(3, 10, 2, move |inner| {
        prop_oneof![
            5 => vec(inner.clone(), 2..4).prop_map(Pattern::Sequence),
            2 => vec(inner.clone(), 2..4).prop_map(Pattern::Choice),
            6 => (inner.clone(), bounds.clone()).prop_map(|(body, (least, most))| repeat(body, least, most)),
            1 => inner.prop_map(|body| Pattern::Caseless(Box::new(body))),
        ]
    })
    .boxed()
}

pub fn text(text: &str) -> Pattern {
    Pattern::Text(text.chars().map(Symbol::from).collect())
}

/// A class, from its members as brackets would hold them, with no escapes.
pub fn class(members: &str) -> Pattern {
    let negated = members.starts_with('^');
    let members: Vec<_> = members.chars().skip(negated.into()).map(Symbol::from).collect();
    let (mut rest, mut ranges) = (&members[..], Vec::new());
    while let Some(&low) = rest.first() {
        let width = if rest.len() > 2 && rest[1] == Symbol::from(b'-') { 3 } else { 1 };
        ranges.push(low..=rest[width - 1]);
        rest = &rest[width..];
    }
    Pattern::Class { ranges, negated }
}

pub fn repeat(body: Pattern, least: usize, most: Option<usize>) -> Pattern {
    Pattern::Repeat { body: Box::new(body), least, most }
}

pub fn star(body: Pattern) -> Pattern {
    repeat(body, 0, None)
}

pub fn plus(body: Pattern) -> Pattern {
    repeat(body, 1, None)
}
