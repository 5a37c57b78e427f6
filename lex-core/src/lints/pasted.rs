//! Curly quotes, no-break spaces and their kind, which come with text from slides and web pages.

use crate::code::{self, Host, Kind};
use crate::diagnostic::{Error, Lookalike, Problem, Warning};
use crate::report::Report;
use crate::rules::Spec;
use crate::source::{Source, Span};
use crate::syntax::{Node, NodeKind, Pattern};

/// Each lookalike in `span`, with its place.
fn lookalikes(source: &Source, span: Span) -> impl Iterator<Item = (Span, Lookalike)> {
    span.range().filter(|&at| source.text()[at] >= 0xC2).filter_map(move |at| {
        let chunk = source.text()[at..span.end.min(at + 4)].utf8_chunks().next()?;
        let character = chunk.valid().chars().next()?;
        Some((Span::new(at, at + character.len_utf8()), Lookalike::of(character)?))
    })
}

/// A pattern may well match such characters, so only those that stand as operators would are named.
pub(super) fn check_pattern(source: &Source, pattern: &Pattern, report: &mut Report) {
    let mut bare = Vec::new();
    pattern.nodes().for_each(|node| collect(source, node, &mut bare));
    let text_between = |from: usize, to: usize| source.pattern_text(Span::new(from, to));
    let encloses_text = |pair: &&[(Span, Lookalike)]| {
        let inside = text_between(pair[0].0.end, pair[1].0.start);
        // `“[^”]*”`, `“.*”` and `“|”` are patterns for the quotes themselves.
        let is_pattern = inside.len() > 2 && inside.contains(['[', '{', '('])
            || [".*", ".+", "|", ""].contains(&&*inside);
        pair.iter().all(|(_, found)| matches!(found.plain, "\"" | "'")) && !is_pattern
    };
    let stands_for_syntax = |&&(span, found): &&(Span, Lookalike)| match found.plain {
        " " | "" => {
            let rest = text_between(span.end, pattern.span.end);
            span.start == pattern.span.start
                && !rest.is_empty()
                && !rest.starts_with(['*', '+', '?', '|'])
        }
        "-" => {
            source.text()[span.start - 1].is_ascii_alphanumeric()
                && source.text()[span.end].is_ascii_alphanumeric()
        }
        _ => false,
    };
    let quotes = bare.windows(2).find(encloses_text).map(|pair| &pair[0]);
    if let Some(&(span, found)) = quotes.or_else(|| bare.iter().find(stands_for_syntax))
        && !report.has_in(pattern.span, names_a_lookalike)
    {
        let plain = if found.plain == "'" { "\"" } else { found.plain };
        report.warn(span, Warning::Pasted(Lookalike { plain, ..found }));
    }
}

fn names_a_lookalike(problem: &Problem) -> bool {
    matches!(problem, Problem::Warning(Warning::WrongQuotes { .. } | Warning::NoBreakSpace))
}

/// Those outside quotes and brackets, and the dashes in brackets.
fn collect(source: &Source, node: &Node, found: &mut Vec<(Span, Lookalike)>) {
    match node.kind {
        _ if node.is_quoted() => {}
        NodeKind::Class { .. } => {
            found.extend(lookalikes(source, node.span).filter(|(_, found)| found.plain == "-"));
        }
        // In a scanner of bytes, the node is only the character's first byte.
        NodeKind::Symbol(_) => {
            let ahead = Span::new(node.span.start, source.text().len().min(node.span.start + 3));
            found.extend(lookalikes(source, ahead).filter(|(span, _)| span.start == ahead.start));
        }
        _ => node.children().for_each(|child| collect(source, child, found)),
    }
}

/// Names the first in each piece of code, outside strings and comments.
pub(super) fn check_code(source: &Source, spec: &Spec, report: &mut Report) {
    let host = spec.options.host;
    for piece in spec.actions.iter().map(|action| action.code).chain(spec.code.all()) {
        let words = code::tokens(source, piece, host).filter(|token| {
            token.kind == Kind::Word || token.kind == Kind::Constant && token.text[0] != b'\''
        });
        let Some((span, found)) = words.flat_map(|word| lookalikes(source, word.span)).next()
        else {
            continue;
        };
        match host {
            // It may be prose under `#if 0`.
            Host::C => report.warn(span, Warning::Pasted(found)),
            Host::Rust => report.error(span, Error::Pasted(found)),
        };
    }
}

/// Where a line with one has an error, that is the error's cause.
pub(super) fn explain_errors(source: &Source, report: &mut Report) {
    for line in report.error_lines(source) {
        let is_syntax = |&(span, _): &(Span, Lookalike)| {
            is_bare(source.slice(Span::new(line.start, span.start)))
        };
        let matches_them = ["[^”", "[^’"].iter().any(|class| source.string(line).contains(class));
        if let Some((span, found)) =
            lookalikes(source, line).take(8).find(is_syntax).filter(|_| !matches_them)
        {
            report.retract(line);
            report.error(span, Error::Pasted(found));
        }
    }
}

/// Whether the end of `before` lies outside quotes, brackets and comments.
fn is_bare(mut before: &[u8]) -> bool {
    let mut closer = None;
    loop {
        (closer, before) = match (closer, before) {
            (_, []) => return closer.is_none(),
            (None, [b'/', b'/' | b'*', ..] | [b'\'']) | (_, [b'\\']) => return false,
            (_, [b'\\', _, rest @ ..]) => (closer, rest),
            (None, [b'"', rest @ ..]) => (Some(b'"'), rest),
            (None, [b'[', rest @ ..]) => (Some(b']'), rest),
            (_, [byte, rest @ ..]) => (closer.filter(|closer| closer != byte), rest),
        };
    }
}
