//! The names that the source file has round the call of `lex!`.
//!
//! A scanner gets no method or word that the user has made, but the compiler shows a macro only its
//! own tokens. So the file is read too. A name that is missed here follows Rust's own rules.

use crate::origin::Origin;
use lex_core::code::rust_tokens;
use lex_core::source::{Location, Source};
use proc_macro2::Span;
use std::collections::BTreeSet;
use std::ops::Range;

/// The methods of the prelude that a scanner can be without.
pub const OFFERED: &[&str] =
    &["peeking", "end_line", "end_column", "locate", "push_condition", "pop_condition"];

#[derive(Default)]
pub struct Surroundings {
    /// Those that an `impl` in the same block or module gives the scanner.
    pub methods: BTreeSet<String>,
    pub has_yyqueue: bool,
}

impl Surroundings {
    /// `inside` is a token of the call that is in none of its inner brackets.
    pub fn read(origin: &dyn Origin, inside: Span, scanner: &str) -> Option<Surroundings> {
        let path =
            origin.local_file(inside).filter(|path| path.extension() == Some("rs".as_ref()))?;
        let text = String::from_utf8(origin.read(&path).ok()?).ok()?;
        let inside = origin.start(inside);
        if !text.contains("yyqueue")
            && !OFFERED.iter().any(|name| text.contains(&format!("fn {name}")))
        {
            return None;
        }
        let mut source = Source::default();
        source.append("", 1, text.as_bytes());
        let spans = rust_tokens(&source);
        let tokens: Vec<_> = spans.iter().map(|&span| source.string(span)).collect();
        let tokens: Vec<_> = tokens.iter().map(String::as_str).collect();
        let is_before = |span: &lex_core::source::Span| {
            let Location { line, column, .. } = source.locate(span.start);
            (line, column) < (inside.line, inside.column)
        };
        let call = enclosing(&tokens, spans.partition_point(is_before));
        // A doctest's lines are not those of its file.
        let block = enclosing(
            &tokens,
            call.start.checked_sub(1).filter(|&at| tokens[..at].ends_with(&["!"]))?,
        );
        Some(Surroundings {
            methods: methods(&without_scanners(&tokens[block]), scanner),
            has_yyqueue: without_scanners(&tokens).contains(&"yyqueue"),
        })
    }
}

fn depth_change(token: &str) -> i32 {
    i32::from(matches!(token, "(" | "[" | "{")) - i32::from(matches!(token, ")" | "]" | "}"))
}

/// How many of `tokens` come before the bracket that leaves their level, where `inward` opens one.
fn level_length<'a>(tokens: impl Iterator<Item = &'a &'a str>, inward: i32) -> usize {
    let mut depth = 0;
    tokens
        .take_while(|token| {
            depth += depth_change(token) * inward;
            depth >= 0
        })
        .count()
}

/// What is between the nearest brackets round the start of `tokens[at]`, or else the file.
fn enclosing(tokens: &[&str], at: usize) -> Range<usize> {
    at - level_length(tokens[..at].iter().rev(), -1)..at + level_length(tokens[at..].iter(), 1)
}

/// Leaves out what is inside each `lex!`.
fn without_scanners<'a>(mut tokens: &[&'a str]) -> Vec<&'a str> {
    let mut kept = Vec::new();
    while let [first, rest @ ..] = tokens {
        let is_call = kept.ends_with(&["lex", "!"]);
        kept.push(*first);
        tokens = &rest[if is_call { level_length(rest.iter(), 1) } else { 0 }..];
    }
    kept
}

fn methods(tokens: &[&str], scanner: &str) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    // An `impl` that is no item, but a type, follows some other token.
    let starts_impl = |&at: &usize| {
        tokens[at] == "impl"
            && tokens[..at].last().is_none_or(|last| ["{", "}", ";", "]"].contains(last))
    };
    for start in (0..tokens.len()).filter(starts_impl) {
        let Some(length) = tokens[start..].iter().position(|&token| token == "{") else { continue };
        if implemented_type(&tokens[start + 1..start + length]) == Some(scanner) {
            let body = &tokens[enclosing(tokens, start + length + 1)];
            names.extend(
                body.windows(2)
                    .filter(|pair| pair[0] == "fn" && OFFERED.contains(&pair[1]))
                    .map(|pair| pair[1].into()),
            );
        }
    }
    names
}

/// The last name of an `impl`'s `head` that is in no `<...>`, before its `where`.
fn implemented_type<'a>(head: &[&'a str]) -> Option<&'a str> {
    let (mut depth, mut before, mut name) = (0, "", None);
    for &token in head.iter().take_while(|&&token| token != "where") {
        match token {
            "<" => depth += 1,
            ">" if before != "-" => depth -= 1,
            _ if depth == 0 => name = Some(token),
            _ => {}
        }
        before = token;
    }
    name
}
