//! The preprocessor's lines in C code.

use crate::code::{self, Host, Kind, Token};
use crate::source::{Source, Span};
use std::collections::BTreeSet;

/// What a line means to the code after it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Effect {
    /// It is C, and no directive.
    Code,
    Opens,
    Closes,
    Includes,
    ChangesMacro,
    None,
}

struct Line<'a> {
    effect: Effect,
    tokens: Vec<Token<'a>>,
}

fn lines(source: &Source, piece: Span) -> Vec<Line<'_>> {
    let tokens = code::tokens(source, piece, Host::C).filter(|token| token.kind != Kind::Comment);
    let tokens = Vec::from_iter(tokens);
    let lines = tokens.split(|token| token.kind == Kind::Newline);
    lines.map(|line| Line { effect: effect(line), tokens: line.to_vec() }).collect()
}

fn effect(line: &[Token]) -> Effect {
    match line {
        [hash, name, rest @ ..] if hash.is("#") => match name.text {
            b"if" | b"ifdef" | b"ifndef" => Effect::Opens,
            b"endif" => Effect::Closes,
            b"include" | b"include_next" | b"import" => Effect::Includes,
            b"define" | b"undef" => Effect::ChangesMacro,
            b"pragma" if rest.iter().any(|token| token.is("pop_macro")) => Effect::ChangesMacro,
            _ => Effect::None,
        },
        _ => Effect::Code,
    }
}

pub(super) fn includes(source: &Source, piece: Span) -> bool {
    lines(source, piece).iter().any(|line| line.effect == Effect::Includes)
}

/// `piece` gives the macro `name` a new meaning, or none.
pub(super) fn change(source: &Source, piece: Span, name: &str) -> bool {
    let names_it = |line: &Line| line.tokens.get(2).is_some_and(|changed| changed.is(name));
    lines(source, piece).iter().any(|line| line.effect == Effect::ChangesMacro && names_it(line))
}

/// The preprocessor carries something from `piece` into the code that follows it.
pub(super) fn reach_further(source: &Source, piece: Span) -> bool {
    let lines = lines(source, piece);
    let count = |effect| lines.iter().filter(|line| line.effect == effect).count();
    count(Effect::Includes) + count(Effect::ChangesMacro) > 0
        || count(Effect::Opens) != count(Effect::Closes)
}

/// The tokens of `piece` that are C. An `#include` stands for whatever it brings.
pub(super) fn without_directives(source: &Source, piece: Span) -> Vec<Token<'_>> {
    let is_code = |line: &Line| matches!(line.effect, Effect::Code | Effect::Includes);
    lines(source, piece).into_iter().filter(is_code).flat_map(|line| line.tokens).collect()
}

/// The identifiers in the macro `name`, if `pieces` define it under no `#if` and before no `#include`.
pub(super) fn words_of_macro<'a>(
    source: &Source,
    pieces: impl Iterator<Item = &'a Span>,
    name: &str,
) -> Option<BTreeSet<String>> {
    let (mut depth, mut words) = (0, None);
    for Line { effect, tokens } in pieces.flat_map(|&piece| lines(source, piece)) {
        match (effect, &tokens[..]) {
            (Effect::Opens, _) => depth += 1,
            (Effect::Closes, _) => depth -= 1,
            (Effect::Includes, _) => words = None,
            (Effect::ChangesMacro, [_, directive, changed, body @ ..]) if changed.is(name) => {
                let body = body.iter().filter(|token| token.kind == Kind::Word);
                words = (depth == 0 && directive.is("define"))
                    .then(|| body.map(|word| source.string(word.span)).collect());
            }
            _ => {}
        }
    }
    words
}
