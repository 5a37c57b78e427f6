//! The little that lex needs to know of C and Rust: where their tokens begin and end.

use crate::source::{Source, Span};

/// The language of a spec's actions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Host {
    /// C, or C++.
    #[default]
    C,
    /// Rust.
    Rust,
}

/// `%rust { ... }`
#[derive(Clone, Copy, Debug)]
pub struct RustHeader {
    /// The word `%rust`.
    pub directive: Span,
    /// What is between the braces.
    pub code: Span,
}

/// The user's code outside the actions.
#[derive(Clone, Debug, Default)]
pub struct UserCode {
    /// The header of a Rust scanner. It is not among [`all`](Self::all).
    pub header: Option<RustHeader>,
    /// The `%top` blocks.
    pub top: Vec<Span>,
    /// The code of the definitions section.
    pub definitions: Vec<Span>,
    /// The code before the first rule, which runs on each entry to `yylex`.
    pub entry: Vec<Span>,
    /// Code after the first rule that is no action. Only C may have it.
    pub among_rules: Vec<Span>,
    /// The comments on lines of their own in the rules section. They are not among [`all`](Self::all).
    pub comments: Vec<Span>,
    /// Everything after the second `%%`.
    pub subroutines: Option<Span>,
}

impl UserCode {
    /// The `#define` of `name` among the definitions, to the end of its line.
    pub fn definition_of(&self, source: &Source, name: &str) -> Option<Span> {
        self.definitions.iter().find_map(|&piece| {
            let tokens: Vec<_> = tokens(source, piece, Host::C).collect();
            let mut lines = tokens.split(|token| token.kind == Kind::Newline);
            lines.find_map(|line| match line {
                [hash, define, found, .., last]
                    if hash.is("#") && define.is("define") && found.is(name) =>
                {
                    Some(Span::new(hash.span.start, last.span.end))
                }
                _ => None,
            })
        })
    }

    /// Every piece outside the actions.
    pub fn all(&self) -> impl Iterator<Item = Span> {
        let sections = [&self.top, &self.definitions, &self.entry, &self.among_rules];
        sections.into_iter().flatten().chain(&self.subroutines).copied()
    }
}

/// What a token of code is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An identifier or a keyword.
    Word,
    /// A number or a character.
    Constant,
    /// A string, with its quotes.
    String,
    /// A comment, with its marks.
    Comment,
    /// A comment or string that the text ends in.
    Unclosed,
    /// The end of a line.
    Newline,
    /// Any other byte.
    Punctuation,
}

/// A token of code.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "the fields' names say it all")]
pub struct Token<'a> {
    pub kind: Kind,
    pub span: Span,
    pub text: &'a [u8],
}

impl Token<'_> {
    /// Whether it is spelt `text`.
    pub fn is(&self, text: &str) -> bool {
        self.text == text.as_bytes()
    }
}

/// The tokens of `span`, with comments and newlines.
pub fn tokens(source: &Source, span: Span, host: Host) -> impl Iterator<Item = Token<'_>> {
    let text = &source.text()[..span.end];
    let mut at = span.start;
    std::iter::from_fn(move || {
        loop {
            match text.get(at..)? {
                [] => return None,
                [b' ' | b'\t' | b'\r' | 0x0B | 0x0C, ..] => at += 1,
                [b'\\', b'\n', ..] => at += 2,
                rest => {
                    let (kind, length) = first_token(rest, host);
                    let span = Span::new(at, at + length);
                    at = span.end;
                    return Some(Token { kind, span, text: &rest[..length] });
                }
            }
        }
    })
}

/// The tokens of `span` that a compiler would see.
pub fn significant(source: &Source, span: Span, host: Host) -> Vec<Token<'_>> {
    let seen = |token: &Token| !matches!(token.kind, Kind::Comment | Kind::Newline);
    tokens(source, span, host).filter(seen).collect()
}

pub(crate) fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Whether `text` has the form of a name in C.
pub fn is_identifier(text: &[u8]) -> bool {
    text.first().is_some_and(|first| !first.is_ascii_digit())
        && text.iter().all(|&byte| is_word_byte(byte))
}

pub(crate) fn find(text: &[u8], wanted: &[u8]) -> Option<usize> {
    text.windows(wanted.len()).position(|window| window == wanted)
}

fn first_token(text: &[u8], host: Host) -> (Kind, usize) {
    let closed = |kind, length: Option<usize>| match length {
        Some(length) => (kind, length),
        None => (Kind::Unclosed, text.len()),
    };
    match text {
        [b'\n', ..] => (Kind::Newline, 1),
        [b'/', b'/', ..] => (Kind::Comment, find(text, b"\n").unwrap_or(text.len())),
        [b'/', b'*', ..] => closed(Kind::Comment, block_comment(text, host)),
        [b'"', ..] => closed(Kind::String, string(text, host)),
        [b'\'', ..] => {
            character(text, host).map_or((Kind::Punctuation, 1), |n| (Kind::Constant, n))
        }
        _ => {
            let length = text.iter().take_while(|&&b| is_word_byte(b) || b >= 0x80).count();
            if length == 0 {
                (Kind::Punctuation, 1)
            } else if let Some(closer) = raw_string_closer(&text[..length], &text[length..], host) {
                let body = length + find(&text[length..], b"\"").unwrap_or(0) + 1;
                closed(Kind::String, find(&text[body..], &closer).map(|n| body + n + closer.len()))
            } else if text[0].is_ascii_digit() {
                (Kind::Constant, length)
            } else {
                (Kind::Word, length)
            }
        }
    }
}

fn block_comment(text: &[u8], host: Host) -> Option<usize> {
    let (mut at, mut depth) = (2, 1);
    while depth > 0 {
        match text.get(at..at + 2)? {
            b"*/" => (at, depth) = (at + 2, depth - 1),
            b"/*" if host == Host::Rust => (at, depth) = (at + 2, depth + 1),
            _ => at += 1,
        }
    }
    Some(at)
}

fn string(text: &[u8], host: Host) -> Option<usize> {
    let mut at = 1;
    loop {
        match text.get(at)? {
            b'"' => return Some(at + 1),
            // The C compiler will complain, unless this is prose under `#if 0`.
            b'\n' if host == Host::C => return Some(at),
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
}

/// `None` for an apostrophe that opens no character: a lifetime, a digit separator, prose.
fn character(text: &[u8], host: Host) -> Option<usize> {
    const LONGEST_ESCAPE: usize = 12;
    let (body, more) = match *text.get(1)? {
        b'\n' | b'\'' => return None,
        b'\\' => (3, LONGEST_ESCAPE),
        0x80.. => (2, 3),
        _ => (2, if host == Host::C { 3 } else { 0 }),
    };
    let continues = |byte: &&u8| text[1] == b'\\' || is_word_byte(**byte) || **byte >= 0x80;
    let rest = text.get(body..)?.iter().take_while(|&&byte| byte != b'\'' && byte != b'\n');
    let end = body + rest.take(more).take_while(continues).count();
    (text.get(end) == Some(&b'\'')).then_some(end + 1)
}

fn raw_string_closer(prefix: &[u8], rest: &[u8], host: Host) -> Option<Vec<u8>> {
    match (host, prefix) {
        (Host::Rust, b"r" | b"br" | b"cr") => {
            let hashes = rest.iter().take_while(|&&byte| byte == b'#').count();
            (rest.get(hashes) == Some(&b'"')).then(|| [b"\"", &rest[..hashes]].concat())
        }
        (Host::C, b"R" | b"LR" | b"uR" | b"UR" | b"u8R") => {
            let inside = rest.strip_prefix(b"\"")?;
            let tag = inside.iter().take_while(|&&byte| is_word_byte(byte)).count();
            (inside.get(tag) == Some(&b'(')).then(|| [b")", &inside[..tag], b"\""].concat())
        }
        _ => None,
    }
}
