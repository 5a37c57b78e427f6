//! Takes the lex text out of a call, from its characters.
//!
//! The macro rebuilds that text from tokens, and so has no comments, nor any text at all while a
//! bracket is open. Its reading gives the messages, and this one the places.

use crate::document::{Document, Place};
use crate::text::{Extract, Text};
use lex_core::code::{self, Host, Kind};
use lex_core::source::Span;
use rustc_literal_escaper::{EscapeError, unescape_byte_str, unescape_str};
use std::ops::Range;
use std::sync::Arc;

/// How text must be written to stand in a unit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Plain,
    /// As Rust's tokens.
    Bare,
    /// In a string with escapes.
    Escaped,
    /// In a raw string that has this many `#`.
    Raw(usize),
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
}

/// The text between `<` and `>`. Column one is that of the first `%%`, or else the leftmost.
pub fn bare(document: &Arc<Document>, range: Range<usize>) -> Text {
    let written = &document.text[range.clone()];
    let later_lines = || written.lines().skip(1).filter(|line| !line.trim().is_empty());
    let delimiter = later_lines().find(|line| line.trim_start().starts_with("%%"));
    let margin = delimiter.map(indent).or_else(|| later_lines().map(indent).min()).unwrap_or(0);
    let (mut extract, mut at) = (Extract::default(), range.start);
    for line in written.split_inclusive('\n') {
        let dropped = if at == range.start { indent(line) } else { indent(line).min(margin) };
        extract.copy(&document.text, at + dropped..at + line.len());
        at += line.len();
    }
    let mut text = Text::of(Place::new(document, range), &extract);
    hide_raw_quotes(&mut text);
    text
}

/// Goes a line at a time, so that an open quote costs only its own.
fn hide_raw_quotes(text: &mut Text) {
    let mut at = 0;
    while at < text.source.text().len() {
        let line = text.source.line_at(at);
        let strings = code::tokens(&text.source, line, Host::Rust)
            .filter(|token| token.kind == Kind::String && token.text.starts_with(b"r"))
            .map(|token| {
                (token.span, token.text[1..].iter().take_while(|&&byte| byte == b'#').count())
            });
        for (Span { start, end }, hashes) in Vec::from_iter(strings) {
            text.source.hide(Span::new(start, start + hashes + 2));
            text.source.hide(Span::new(end - hashes - 1, end));
        }
        at = line.end + 1;
    }
}

/// The text of the string literal at `range`.
pub fn string(document: &Arc<Document>, range: Range<usize>) -> (Text, Spelling) {
    let (text, written) = (&document.text, &document.text[range.clone()]);
    let prefix = written.split('"').next().unwrap_or_default();
    let hashes = prefix.matches('#').count();
    let start = range.start + prefix.len() + 1;
    let contents = start..(range.end - hashes - 1).max(start);
    let (mut extract, is_raw) = (Extract::default(), prefix.contains('r'));
    match is_raw {
        true => extract.copy(text, contents.clone()),
        false => unescape(text, contents.clone(), prefix == "b", &mut extract),
    }
    let spelling = if is_raw { Spelling::Raw(hashes) } else { Spelling::Escaped };
    (Text::of(Place::new(document, contents), &extract), spelling)
}

/// An escape that Rust would refuse is left for lex to read.
fn unescape(text: &str, contents: Range<usize>, is_of_bytes: bool, extract: &mut Extract) {
    let mut add = |piece: Range<usize>, value: Result<Vec<u8>, EscapeError>| {
        let piece = contents.start + piece.start..contents.start + piece.end;
        match value {
            Ok(value) if text[piece.clone()].starts_with('\\') => extract.put(&value, piece.start),
            Err(remark) if !remark.is_fatal() => {}
            _ => extract.copy(text, piece),
        }
    };
    // The library knows only LF after a backslash. This keeps the offsets.
    let written = text[contents.clone()].replace('\r', "\n");
    if is_of_bytes {
        unescape_byte_str(&written, |piece, byte| add(piece, byte.map(|byte| vec![byte])));
    } else {
        unescape_str(&written, |piece, one| add(piece, one.map(|one| one.to_string().into())));
    }
}
