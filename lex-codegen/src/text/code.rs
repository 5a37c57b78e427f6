//! The user's Rust, with each token's place in the lex text.

use super::{Form, LexText};
use crate::mistake::{Mistake, TokenRange};
use crate::tokens::{is_group, is_punct, is_word, marks};
use lex_core::source::{Source, Span as TextSpan};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

/// The same code as trees and as a flat list.
#[derive(Default)]
pub struct Code {
    pub nodes: Vec<Node>,
    pub leaves: Vec<Leaf>,
}

pub struct Node {
    pub token: TokenTree,
    pub place: TextSpan,
    pub children: Vec<Node>,
}

/// A word, a literal, one character of punctuation, or a delimiter.
pub struct Leaf {
    pub text: String,
    pub place: TextSpan,
    pub span: Span,
}

impl LexText {
    /// Some pieces of code, which together must be balanced.
    pub(crate) fn code(&self, pieces: &[TextSpan]) -> Result<Code, Mistake<TextSpan>> {
        let mut finder = Finder { source: &self.source, pieces, at: 0, leaves: Vec::new() };
        let tokens = match &self.form {
            Form::Bare(layout) => layout.code(&self.source, pieces),
            Form::String { .. } | Form::Files(_) | Form::Plain => {
                let Ok(tokens) = joined(&self.source, pieces).parse() else {
                    let rest = finder.rest().len();
                    return Err(Mistake::new(
                        TextSpan::new(finder.at, finder.at + rest),
                        "this code is not made of Rust tokens",
                        "look for an unclosed quote or bracket, or for an escape that only C has",
                    ));
                };
                let span = self.span_range(pieces.first().copied().unwrap_or_default()).first;
                if self.has_spans() { tokens } else { respan(tokens, span) }
            }
        };
        Ok(Code { nodes: finder.nodes(tokens), leaves: finder.leaves })
    }

    /// Where some tokens of `code` are, if tokens have places of their own.
    pub(crate) fn place_in(&self, code: &Code, range: TokenRange) -> Option<TextSpan> {
        let find = |is_it: &dyn Fn(Span) -> bool| code.leaves.iter().find(|leaf| is_it(leaf.span));
        let first = find(&|span| self.origin.start(span) == self.origin.start(range.first))?;
        let last = find(&|span| self.origin.end(span) == self.origin.end(range.last))?;
        self.has_spans()
            .then(|| TextSpan::new(first.place.start, last.place.end.max(first.place.end)))
    }
}

/// The text that the tokens of `pieces` are parsed from.
pub fn joined(source: &Source, pieces: &[TextSpan]) -> String {
    pieces.iter().map(|&piece| source.string(piece) + "\n").collect()
}

pub fn stream(nodes: &[Node]) -> TokenStream {
    nodes.iter().map(|node| node.token.clone()).collect()
}

/// Cuts code into statements or items without parsing it, for it may be wrong.
pub fn statements(nodes: &[Node]) -> impl DoubleEndedIterator<Item = &[Node]> {
    nodes.chunk_by(|Node { token, .. }, Node { token: next, .. }| {
        let starts_another = is_punct(next, '#')
            || matches!(next, TokenTree::Ident(_)) && !is_word(next, &["as", "else", "in"]);
        !(is_punct(token, ';') || is_group(token, Delimiter::Brace) && starts_another)
    })
}

/// Finds tokens in the text, one after another.
struct Finder<'a> {
    source: &'a Source,
    pieces: &'a [TextSpan],
    at: usize,
    leaves: Vec<Leaf>,
}

impl<'a> Finder<'a> {
    fn nodes(&mut self, tokens: TokenStream) -> Vec<Node> {
        let node = |token: TokenTree| {
            let TokenTree::Group(group) = &token else {
                let place = self.leaf(token.to_string(), token.span());
                return Node { token, place, children: Vec::new() };
            };
            let (open, close) = marks(group.delimiter()).unwrap_or(("(", ")"));
            let start = self.leaf(open.into(), group.span_open()).start;
            let children = self.nodes(group.stream());
            let end = self.leaf(close.into(), group.span_close()).end;
            Node { token, place: TextSpan::new(start, end), children }
        };
        tokens.into_iter().map(node).collect()
    }

    /// The tokens that stand for a doc comment are not in the text, and get empty places.
    fn leaf(&mut self, text: String, span: Span) -> TextSpan {
        let length = if self.rest().starts_with(text.as_bytes()) { text.len() } else { 0 };
        let place = TextSpan::new(self.at, self.at + length);
        self.at = place.end;
        self.leaves.push(Leaf { text, place, span });
        place
    }

    /// Moves past blanks and comments, and gives what is left of the piece.
    fn rest(&mut self) -> &'a [u8] {
        while let [piece, later @ ..] = self.pieces {
            self.at = self.at.clamp(piece.start, piece.end);
            let rest = self.source.slice(TextSpan::new(self.at, piece.end));
            match trivia_length(rest) {
                0 if rest.is_empty() => self.pieces = later,
                0 => return rest,
                length => self.at += length,
            }
        }
        &[]
    }
}

/// The length of a line comment, or of blanks and block comments, at the start of `text`.
pub fn trivia_length(text: &[u8]) -> usize {
    if text.starts_with(b"//") {
        return text.iter().take_while(|&&byte| byte != b'\n').count();
    }
    let (mut at, mut depth) = (0, 0);
    loop {
        (at, depth) = match (&text[at..], depth) {
            ([b'/', b'*', ..], _) => (at + 2, depth + 1),
            ([b'*', b'/', ..], 1..) => (at + 2, depth - 1),
            ([byte, ..], _) if depth > 0 || byte.is_ascii_whitespace() => (at + 1, depth),
            _ => return at,
        };
    }
}

fn respan(tokens: TokenStream, span: Span) -> TokenStream {
    let moved = |mut token: TokenTree| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), respan(group.stream(), span)).into();
        }
        token.set_span(span);
        token
    };
    tokens.into_iter().map(moved).collect()
}
