//! Prints translated code in the layout that it was written in, with its comments.
//!
//! A token that the translation left alone still has its place in the text, and is an *anchor*. Before
//! each come the blanks and comments that came before it there. So every line stays a line.

use crate::text::{joined, trivia_length};
use crate::tokens::marks;
use lex_core::source::{Source, Span as TextSpan};
use proc_macro2::{Spacing, Span, TokenStream, TokenTree};
use std::ops::Range;
use std::path::Path;

/// `// scan.l:12`. The folder is left out, so that it is the same from wherever the spec is named.
fn note(source: &Source, offset: usize) -> String {
    let place = source.locate(offset);
    let name = Path::new(place.file).file_name().unwrap_or_default().to_string_lossy();
    format!("// {}:{}", printable(&name), place.line)
}

/// The compiler refuses some characters even in a comment.
fn printable(text: &str) -> String {
    let is_refused = |c: char| {
        c.is_control() && c != '\t'
            || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    text.trim_end().replace(is_refused, "?")
}

/// Code that is printed in another form, such as the header.
pub fn as_comment(source: &Source, code: TextSpan) -> String {
    let text = source.string(code);
    let lines = text.trim_matches('\n').lines().map(|line| printable(&format!("// {line}")) + "\n");
    format!("{}\n{}", note(source, code.start), lines.collect::<String>())
}

/// `tokens` were made from the code at `places`. Each of those gets a note.
pub fn with_notes(source: &Source, places: &[TextSpan], tokens: TokenStream) -> String {
    print(source, places, tokens, |place| note(source, place.start))
}

/// Comments that stand between pieces of code.
pub fn comments(source: &Source, places: &[TextSpan]) -> String {
    places.iter().map(|&place| undocumented(&source.string(place)) + "\n").collect()
}

/// An action's note also has the line of its rule.
pub fn action(source: &Source, code: TextSpan, tokens: TokenStream) -> String {
    let rule = printable(&source.excerpt(TextSpan::new(code.start, code.start)).text);
    print(source, &[code], tokens, |place| format!("{}: {rule}", note(source, place.start)))
}

struct Leaf {
    text: String,
    span: Span,
    is_joint: bool,
}

fn flatten(tokens: TokenStream, leaves: &mut Vec<Leaf>) {
    for token in tokens {
        let mut add = |text: String, span, is_joint| leaves.push(Leaf { text, span, is_joint });
        match &token {
            TokenTree::Group(group) => {
                let (open, close) = marks(group.delimiter()).unwrap_or(("(", ")"));
                add(open.into(), group.span_open(), false);
                flatten(group.stream(), leaves);
                leaves.push(Leaf { text: close.into(), span: group.span_close(), is_joint: false });
            }
            TokenTree::Punct(punct) => {
                add(token.to_string(), token.span(), punct.spacing() == Spacing::Joint)
            }
            _ => add(token.to_string(), token.span(), false),
        }
    }
}

/// The tokens that stand for a doc comment have its span, or its first or last byte.
fn without_docs(tokens: TokenStream, has_docs: &mut bool) -> TokenStream {
    let is_doc = |token: &TokenTree| {
        !matches!(token, TokenTree::Ident(_) | TokenTree::Literal(_))
            && token
                .span()
                .source_text()
                .is_some_and(|it| it.starts_with("//") || it.starts_with("/*"))
    };
    let keep = |token: TokenTree| match &token {
        _ if is_doc(&token) => {
            *has_docs = true;
            None
        }
        TokenTree::Group(old) => {
            let mut group =
                proc_macro2::Group::new(old.delimiter(), without_docs(old.stream(), has_docs));
            group.set_span(old.span());
            Some(group.into())
        }
        _ => Some(token),
    };
    tokens.into_iter().filter_map(keep).collect()
}

fn print(
    source: &Source,
    places: &[TextSpan],
    tokens: TokenStream,
    note: impl Fn(TextSpan) -> String,
) -> String {
    let (text, mut has_docs, mut leaves) = (joined(source, places), false, Vec::new());
    flatten(without_docs(tokens, &mut has_docs), &mut leaves);
    let (mut notes, mut start) = (Vec::new(), 0);
    for &place in places {
        let code = source.string(place);
        if !code.trim().is_empty() || places.len() == 1 && !leaves.is_empty() {
            // The note names the first line that has something.
            let blank =
                code[..code.len() - code.trim_start().len()].rfind('\n').map_or(0, |at| at + 1);
            let first = TextSpan::new(place.start + blank, place.end);
            let indent = " ".repeat(source.locate(first.start).column - 1);
            notes.push(Note { at: start + blank, text: format!("{}\n{indent}", note(first)) });
        }
        start += code.len() + 1;
    }
    if notes.is_empty() {
        return String::new();
    }
    notes.reverse();
    let mut printer =
        Printer { text: &text, at: 0, notes, has_docs, out: String::new(), last: None };
    printer.leaves(&leaves);
    format!("{}\n", printer.out.trim())
}

struct Note {
    at: usize,
    text: String,
}

struct Printer<'a> {
    text: &'a str,
    /// All before this has been printed or replaced.
    at: usize,
    /// Those still to come, the next one last.
    notes: Vec<Note>,
    /// The translation has kept the doc comments, so they have something to stand before.
    has_docs: bool,
    out: String,
    last: Option<&'a Leaf>,
}

impl<'a> Printer<'a> {
    fn leaves(&mut self, mut leaves: &'a [Leaf]) {
        self.pass_trivia();
        loop {
            let count = leaves.iter().take_while(|leaf| self.anchor(leaf).is_none()).count();
            let (made, anchor) = (&leaves[..count], leaves.get(count));
            let place = anchor.and_then(|leaf| self.anchor(leaf));
            let until = place.as_ref().map_or(self.text.len(), |place| place.start);
            // What was made replaces what was dropped, or opens a statement, or closes what came before.
            let is_dropped = self.at + trivia_length(&self.text.as_bytes()[self.at..]) < until;
            let opens = is_dropped || self.last.is_some_and(|last| ";{},".contains(&*last.text));
            for leaf in made {
                if opens || leaf.span.byte_range().start >= self.at.max(1) {
                    self.pass_trivia();
                }
                self.add(leaf, true);
            }
            let before = self.at;
            while self.at < until {
                self.pass_trivia();
                self.at +=
                    self.text[self.at..until.max(self.at)].chars().next().map_or(0, char::len_utf8);
            }
            let (Some(anchor), Some(place)) = (anchor, place) else { return };
            self.add_note();
            self.add(anchor, !made.is_empty() || before != until);
            (self.at, leaves) = (place.end, &leaves[count + 1..]);
        }
    }

    fn anchor(&self, leaf: &Leaf) -> Option<Range<usize>> {
        let start = leaf.span.byte_range().start;
        let place = start..start + leaf.text.len();
        let is_there = self.text.get(place.clone()) == Some(&leaf.text)
            && leaf.span.source_text().is_some_and(|it| it.starts_with(&leaf.text));
        (start >= self.at && is_there).then_some(place)
    }

    fn add_note(&mut self) {
        while let Some(note) = self.notes.pop_if(|note| note.at <= self.at) {
            self.out.truncate(self.out.trim_end().len());
            self.out += "\n";
            self.out += &note.text;
        }
    }

    /// Copies the blanks and comments that come next.
    fn pass_trivia(&mut self) {
        loop {
            self.add_note();
            let end = self.notes.last().map_or(self.text.len(), |note| note.at);
            let rest = &self.text[self.at..end];
            let length = match rest.len() - rest.trim_ascii_start().len() {
                0 => trivia_length(rest.as_bytes()),
                blanks => blanks,
            };
            if length == 0 {
                return;
            }
            // A line comment takes its newline along, since what is made may follow at once.
            let length = length + usize::from(rest.starts_with("//") && length < rest.len());
            let trivia = &rest[..length];
            match self.has_docs {
                // As after `BEGIN`, whose call has just been opened.
                _ if trivia == " "
                    && self.out.ends_with('(')
                    && !self.text[..self.at].ends_with('(') => {}
                true => self.out += trivia,
                false => self.out += &undocumented(trivia),
            }
            self.at += length;
        }
    }

    fn add(&mut self, leaf: &'a Leaf, is_new_neighbour: bool) {
        let is_apart = self.out.ends_with(char::is_whitespace);
        let is_in_path = self.out.ends_with("::");
        if is_new_neighbour
            && !is_apart
            && !is_in_path
            && self.last.is_some_and(|last| needs_blank(last, leaf))
        {
            self.out.push(' ');
        }
        self.out += &leaf.text;
        self.last = Some(leaf);
    }
}

/// A doc comment with nothing after it would be an error.
fn undocumented(trivia: &str) -> String {
    match trivia.as_bytes() {
        [b'/', b'*', b'*', b'/', ..] => trivia.into(),
        [b'/', b'/', b'/' | b'!', ..] | [b'/', b'*', b'*' | b'!', ..] => {
            format!("{} {}", &trivia[..2], &trivia[2..])
        }
        _ => trivia.into(),
    }
}

fn needs_blank(last: &Leaf, next: &Leaf) -> bool {
    let is_name = last.text.ends_with(|c: char| c.is_alphanumeric() || c == '_')
        && !["return", "in", "if", "match", "let", "as", "mut"].contains(&&*last.text);
    match (&*last.text, &*next.text) {
        _ if last.is_joint => false,
        ("(" | "[" | "." | "#" | "&", next) if next != "&" => false,
        (_, ")" | "]" | "," | ";" | "?") => false,
        ("<", next) => next.starts_with(['<', '-', '=', ':']),
        (_, ">") => !is_name,
        (")" | "?", ".") | ("!" | ")", "(") => false,
        (_, "." | "(" | "[" | ":" | "!" | "<") => !is_name,
        _ => true,
    }
}
