//! Inputs made of a spec's own tokens: whole, stretched, cut short, misspelt, and with noise.

use super::patterns::rare_symbols;
use crate::spec::{Alphabet, Pattern, Rule, Spec, Symbol};
use fastrand::Rng;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

const LONGEST_EXAMPLE: usize = 300;
const MALFORMED: [&[u8]; 7] =
    [b"\xff", b"\x80", b"\xe2\x82", b"\xf0\x9d", b"\xc0\xaf", b"\xed\xa0\x80", b"\xf4\x90\x80\x80"];

/// A piece of input, described without knowing the spec.
#[derive(Clone, Debug)]
pub enum Piece {
    /// Text that a rule matches. One of its loops runs `stretch` more times.
    Example {
        rule: Index,
        seed: u64,
        stretch: usize,
        damage: Option<Damage>,
    },
    /// Ever longer examples of a rule with a loop, so that one ends in each lane of a vector.
    Sweep {
        rule: Index,
        seed: u64,
    },
    /// Letters and blanks, most of which a filter passes.
    Prose {
        length: usize,
        seed: u64,
    },
    /// A symbol so many times.
    Run(Index, usize),
    Blank(u8),
    Malformed(&'static [u8]),
}

#[derive(Clone, Debug)]
pub enum Damage {
    DropLast,
    RepeatLast,
    Cut(Index),
    Replace(Index, Index),
    /// Flips the bit that tells ASCII's cases apart, in a symbol that need not be a letter.
    FlipCase(Index),
}

pub fn recipes() -> impl Strategy<Value = Vec<Piece>> {
    let index = any::<Index>;
    let stretch =
        || prop_oneof![24 => Just(0), 4 => 5..40usize, 1 => 60..70usize, 1 => 100..200usize];
    let damage = prop_oneof![
        Just(Damage::DropLast),
        Just(Damage::RepeatLast),
        index().prop_map(Damage::Cut),
        (index(), index()).prop_map(|(place, symbol)| Damage::Replace(place, symbol)),
        index().prop_map(Damage::FlipCase),
    ];
    let seed = || any::<u64>().no_shrink();
    let example = (index(), seed(), stretch(), proptest::option::weighted(0.35, damage))
        .prop_map(|(rule, seed, stretch, damage)| Piece::Example { rule, seed, stretch, damage });
    let piece = prop_oneof![
        12 => example,
        4 => (index(), stretch()).prop_map(|(symbol, more)| Piece::Run(symbol, 1 + more)),
        6 => select(b"  \n".to_vec()).prop_map(Piece::Blank),
        1 => select(MALFORMED.to_vec()).prop_map(Piece::Malformed),
    ];
    let sweep = (index(), seed()).prop_map(|(rule, seed)| vec![Piece::Sweep { rule, seed }]);
    let prose = (0..70usize, seed()).prop_map(|(length, seed)| Piece::Prose { length, seed });
    let piece = piece.boxed();
    prop_oneof![9 => vec(piece.clone(), 0..24), 2 => sweep, 1 => vec(prop_oneof![piece, prose], 0..12)]
}

pub fn make(spec: &Spec, recipe: &[Piece]) -> Vec<u8> {
    let mut pool: Vec<_> = "aaabbbcc\n\n =/*\"\\'_9{`@".chars().map(Symbol::from).collect();
    pool.extend(rare_symbols(spec.alphabet));
    let encode = |symbols: Vec<Symbol>| {
        symbols.into_iter().flat_map(|symbol| spec.alphabet.encode(symbol)).collect()
    };
    let example = |rule: &Rule, seed, stretch| {
        let rng = Rng::with_seed(seed);
        let mut writer =
            Writer { alphabet: spec.alphabet, pool: &pool, rng, stretch, text: Vec::new() };
        [&rule.head]
            .into_iter()
            .chain(&rule.tail)
            .for_each(|side| writer.write(side, spec.caseless));
        writer.text
    };
    let looping: Vec<_> = spec.rules.iter().filter(|rule| loops(&rule.head)).collect();
    let bytes = |piece: &Piece| -> Vec<u8> {
        match piece {
            Piece::Example { rule, seed, stretch, damage } => {
                let text = example(rule.get(&spec.rules), *seed, *stretch);
                encode(damaged(text, damage.as_ref(), &pool))
            }
            Piece::Sweep { .. } if looping.is_empty() => Vec::new(),
            Piece::Sweep { rule, seed } => {
                let line = |stretch| {
                    let text =
                        example(looping[rule.index(looping.len())], seed ^ stretch as u64, stretch);
                    [text, vec![b'\n'.into()]].concat()
                };
                encode((8..24).flat_map(line).collect())
            }
            Piece::Prose { length, seed } => {
                let mut rng = Rng::with_seed(*seed);
                (0..*length).map(|_| rng.choice(*b"abckms eeot,X\n").unwrap()).collect()
            }
            Piece::Run(symbol, count) => encode(vec![*symbol.get(&pool); *count]),
            Piece::Blank(byte) => vec![*byte],
            Piece::Malformed(bytes) => bytes.to_vec(),
        }
    };
    recipe.iter().flat_map(bytes).collect()
}

fn loops(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Text(_) | Pattern::Class { .. } | Pattern::Dot => false,
        Pattern::Sequence(parts) | Pattern::Choice(parts) => parts.iter().any(loops),
        Pattern::Repeat { body, most, .. } => most.is_none() || loops(body),
        Pattern::Caseless(body) | Pattern::Group(_, body) => loops(body),
        Pattern::Until(_) => true,
    }
}

fn damaged(mut text: Vec<Symbol>, damage: Option<&Damage>, pool: &[Symbol]) -> Vec<Symbol> {
    match damage.filter(|_| !text.is_empty()) {
        None => {}
        Some(Damage::DropLast) => text.truncate(text.len() - 1),
        Some(Damage::RepeatLast) => text.extend_from_within(text.len() - 1..),
        Some(Damage::Cut(place)) => text.truncate(place.index(text.len())),
        Some(Damage::Replace(place, symbol)) => *place.get_mut(&mut text) = *symbol.get(pool),
        Some(Damage::FlipCase(place)) => {
            let symbol = place.get_mut(&mut text);
            *symbol ^= if *symbol < 0x80 { 0x20 } else { 0 };
        }
    }
    text
}

struct Writer<'a> {
    alphabet: Alphabet,
    pool: &'a [Symbol],
    rng: Rng,
    stretch: usize,
    text: Vec<Symbol>,
}

impl Writer<'_> {
    fn write(&mut self, pattern: &Pattern, caseless: bool) {
        match pattern {
            _ if self.text.len() > LONGEST_EXAMPLE => {}
            Pattern::Text(symbols) => {
                symbols.iter().for_each(|&symbol| self.push(symbol, caseless))
            }
            Pattern::Class { ranges, negated } => {
                let ends = ranges.iter().flat_map(|range| [*range.start(), *range.end()]);
                let fits =
                    |symbol: &Symbol| ranges.iter().any(|range| range.contains(symbol)) != *negated;
                let members: Vec<_> = self.pool.iter().copied().chain(ends).filter(fits).collect();
                if let Some(symbol) = self.rng.choice(members) {
                    self.push(symbol, caseless);
                }
            }
            Pattern::Dot => self.write(&super::patterns::class("^\n"), caseless),
            Pattern::Sequence(parts) => parts.iter().for_each(|part| self.write(part, caseless)),
            Pattern::Choice(parts) => {
                // Inside a long loop the first branch, the plain one of a string, should dominate.
                let branch = if self.text.len() > 4 && self.rng.u8(..16) > 0 {
                    0
                } else {
                    self.rng.usize(..parts.len())
                };
                self.write(&parts[branch], caseless);
            }
            Pattern::Repeat { body, least, most } => {
                let mut count = self.rng.usize(*least..=most.unwrap_or(least + 3));
                if most.is_none() && self.rng.u8(..4) > 0 {
                    count += std::mem::take(&mut self.stretch);
                }
                (0..count).for_each(|_| self.write(body, caseless));
            }
            Pattern::Caseless(body) => self.write(body, true),
            Pattern::Group(_, body) => self.write(body, caseless),
            Pattern::Until(closer) => {
                self.write(&super::patterns::star(super::patterns::class("^b")), caseless);
                self.write(closer, caseless);
            }
        }
    }

    fn push(&mut self, symbol: Symbol, caseless: bool) {
        let other_case = if caseless && self.rng.bool() {
            self.rng.choice(self.alphabet.cases(symbol))
        } else {
            None
        };
        self.text.push(other_case.unwrap_or(symbol));
    }
}
