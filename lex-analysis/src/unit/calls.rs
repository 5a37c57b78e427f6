//! Finds the calls of `lex!` in a Rust file. It must manage where the compiler could not, since a half-typed
//! pattern leaves brackets and quotes open.

use crate::brackets::{is_closer, is_opener};
use crate::document::Document;
use crate::text::Text;
use lex_core::code::{self, Host, Kind, Token};
use lex_core::source::{Source, Span};
use std::ops::Range;
use std::sync::Arc;

/// A call. Its ranges are in the document.
#[derive(Clone)]
pub struct CallSite {
    /// What is between its brackets.
    pub inside: Range<usize>,
    pub form: Form,
}

#[derive(Clone)]
pub enum Form {
    /// What is between `<` and `>`.
    Bare(Range<usize>),
    /// The literal.
    String(Range<usize>),
    /// `include!`, or a mistake.
    Other,
}

/// What a pair of brackets does with the code in it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Bracket {
    Plain,
    /// Fills in each `$name`.
    MacroRules,
    /// Makes data of it.
    Quote,
}

pub fn find(document: &Arc<Document>) -> Vec<CallSite> {
    if !document.text.contains("lex") {
        return Vec::new();
    }
    let file = Text::joined([document]);
    let (mut sites, mut before, mut open) = (Vec::new(), Vec::<&[u8]>::new(), Vec::new());
    let mut tokens = significant(&file.source, 0);
    while let Some(token) = tokens.next() {
        if is_closer(&token) {
            open.pop();
        } else if is_opener(&token) && before.ends_with(&[b"lex", b"!"]) {
            let (site, end) = read(&file, token.span.end);
            let text = &document.text[site.inside.clone()];
            let is_filled_in = open.contains(&Bracket::MacroRules) && has_variable(text);
            let is_qualified = before.ends_with(&[b"lex_runtime", b":", b":", b"lex", b"!"]);
            let is_ours = is_qualified || is_likely_ours(&document.text, text);
            if is_ours && !is_filled_in && !open.contains(&Bracket::Quote) {
                sites.push(site);
            }
            open.push(Bracket::Plain);
            tokens = significant(&file.source, end);
        } else if is_opener(&token) {
            open.push(match before[..] {
                [.., b"macro_rules", b"!", _] => Bracket::MacroRules,
                [.., name, b"!"] if name == b"stringify" || is_quoting(name) => Bracket::Quote,
                _ => Bracket::Plain,
            });
        }
        before.push(token.text);
    }
    sites
}

/// Other crates have macros of this name too.
fn is_likely_ours(file: &str, call: &str) -> bool {
    !file.contains("macro_rules! lex ")
        && (file.contains("lex_runtime") || call.contains("%%") || call.contains("include!"))
}

fn is_quoting(name: &[u8]) -> bool {
    name.split(|&byte| byte == b'_').any(|word| word == b"quote")
}

fn has_variable(text: &str) -> bool {
    text.split('$')
        .skip(1)
        .any(|rest| rest.starts_with(|next: char| next.is_alphabetic() || next == '('))
}

fn significant(source: &Source, from: usize) -> impl Iterator<Item = Token<'_>> {
    let tokens = code::tokens(source, Span::new(from, source.text().len()), Host::Rust);
    tokens.filter(|token| !matches!(token.kind, Kind::Comment | Kind::Newline))
}

/// The call whose opening bracket ends at `start`, and where its closing one is.
fn read(file: &Text, start: usize) -> (CallSite, usize) {
    let source = &file.source;
    let (mut depth, mut outer, mut end) = (0, Vec::<Token>::new(), source.text().len());
    for token in significant(source, start) {
        if is_closer(&token) && depth == 0 {
            end = token.span.start;
            break;
        }
        depth = depth + usize::from(is_opener(&token)) - usize::from(is_closer(&token));
        outer.extend((depth == 0).then_some(token));
    }
    let range = |span| file.place(span).range;
    let starts_item = |at: usize| at == 0 || outer[at - 1].is(";") || outer[at - 1].is("}");
    let angle = (0..outer.len()).find(|&at| outer[at].is("<") && starts_item(at));
    let last = outer.iter().rfind(|token| !token.is(";"));
    let form = match (angle.map(|at| outer[at].span.end), last) {
        (Some(from), _) => {
            let is_closed = end < source.text().len();
            let balanced = last
                .filter(|last| is_closed && last.is(">"))
                .map(|last| Span::new(last.span.start, end));
            let closing = balanced.into_iter().chain(closing_line(source, from)).min();
            let closing = closing.unwrap_or(Span::new(end, end));
            end = closing.end;
            Form::Bare(range(Span::new(from, closing.start)))
        }
        (None, Some(last)) if last.kind == Kind::String => Form::String(range(last.span)),
        _ => Form::Other,
    };
    (CallSite { inside: range(Span::new(start, end)), form }, end)
}

/// From the first `>` that starts a line and has a closing bracket next, to that bracket.
fn closing_line(source: &Source, from: usize) -> Option<Span> {
    let text = source.text();
    let line_starts = (from..text.len()).filter(|&at| text[at] == b'\n').map(|at| at + 1);
    let closing = |line: usize| {
        let indent = text[line..].iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
        let rest = text[line + indent..].strip_prefix(b">")?.trim_ascii_start();
        let rest = rest.strip_prefix(b";").unwrap_or(rest).trim_ascii_start();
        b")]}".contains(rest.first()?).then(|| Span::new(line + indent, text.len() - rest.len()))
    };
    line_starts.into_iter().find_map(closing)
}
