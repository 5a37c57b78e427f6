//! Parentheses, and all that can follow `(?`.

use super::{Parsed, PatternParser};
use crate::code::{Host, is_identifier};
use crate::diagnostic::{Error, GroupFault, LookaheadFault, Opening};
use crate::limits::Limits;
use crate::options::Dialect;
use crate::source::Span;
use crate::syntax::cursor::is_space;
use crate::syntax::{Lookahead, Name, Node, NodeKind, Pattern, Role};

/// Rust has no raw identifiers for the first five, and the rest are lex's words.
const NO_RUST_LOCALS: &[&str] = &[
    "_", "Self", "crate", "self", "super", "BEGIN", "ECHO", "INITIAL", "REJECT", "YYSTATE",
    "YY_START",
];

#[derive(Default)]
struct Flags {
    caseless: Option<bool>,
    dot_all: Option<bool>,
}

impl Flags {
    fn around(self, node: Node, role: Role) -> NodeKind {
        let Flags { caseless, dot_all } = self;
        NodeKind::Group { caseless, dot_all, role, node: Box::new(node) }
    }
}

impl PatternParser<'_> {
    pub(super) fn group(&mut self) -> Parsed<NodeKind> {
        let opening = Span::byte(self.cursor.offset());
        let outer_spacing = self.free_spacing;
        let (mut flags, mut role) = (Flags::default(), Role::Plain);
        if self.cursor.eat("(?!") {
            let span = self.cursor.span_from(opening.start);
            return self.fail(span, Error::BadLookahead(LookaheadFault::NotLast));
        } else if self.cursor.eat("(?until:") {
            self.refuse_in_posix(opening, "(?until:...)")?;
            role = Role::Until;
        } else if !self.cursor.sees("(?<=") && !self.cursor.sees("(?<!") && self.cursor.eat("(?<") {
            role = Role::Named(self.group_name(opening)?);
            self.refuse_in_posix(opening, "(?<name>...)")?;
        } else if self.cursor.eat("(?") {
            flags = self.flags(opening)?;
        } else {
            self.cursor.bump();
        }
        let node = self.enclosed(opening)?;
        self.free_spacing = outer_spacing;
        Ok(flags.around(node, role))
    }

    /// flex puts parentheses round a definition's text, so one that opens with `?i:` is a group.
    pub(super) fn sees_bare_flags(&self) -> bool {
        let mut ahead = self.cursor;
        ahead.eat("?") && {
            ahead.take_while(|byte| b"isx-".contains(&byte.to_ascii_lowercase()));
            ahead.sees(":")
        }
    }

    pub(super) fn bare_group(&mut self) -> Parsed<Pattern> {
        let opening = Span::byte(self.cursor.offset());
        self.cursor.bump();
        let flags = self.flags(opening)?;
        let node = self.choice()?;
        let (span, next) = (self.cursor.span_from(opening.start), Span::byte(self.cursor.offset()));
        match self.cursor.peek() {
            b')' => self.fail(next, Error::Unopened(")")),
            b'(' => self.fail(next, Error::BadLookahead(LookaheadFault::NotLast)),
            b'/' | b'$' => self.fail(next, Error::NestedTrailingContext),
            _ => {
                let head = Node::new(flags.around(node, Role::Plain), span);
                Ok(Pattern { span, line_start: false, head, tail: None, lookahead: None })
            }
        }
    }

    /// Takes the letters after a `?`, and their `:`.
    fn flags(&mut self, opening: Span) -> Parsed<Flags> {
        let (mut flags, mut on) = (Flags::default(), true);
        while !self.cursor.eat(":") {
            let flag = Span::byte(self.cursor.offset());
            match self.cursor.bump().to_ascii_lowercase() {
                b'i' => flags.caseless = Some(on),
                b's' => flags.dot_all = Some(on),
                b'x' => self.free_spacing = on,
                b'-' if on => on = false,
                _ => return self.refuse_group(opening, flag),
            }
        }
        Ok(flags)
    }

    /// At a `(?!` outside all groups.
    pub(super) fn lookahead(&mut self) -> Parsed<Lookahead> {
        let opening = Span::byte(self.cursor.offset());
        self.cursor.eat("(?!");
        self.refuse_in_posix(opening, "(?!...)")?;
        let node = self.enclosed(opening)?;
        let span = self.cursor.span_from(opening.start);
        self.skip_ignored()?;
        if !is_space(self.cursor.peek()) {
            return self.fail(span, Error::BadLookahead(LookaheadFault::NotLast));
        }
        Ok(Lookahead { span, node })
    }

    /// Takes the pattern in a group, and the `)`.
    fn enclosed(&mut self, opening: Span) -> Parsed<Node> {
        if self.open_groups >= Limits::NESTING {
            return self.fail(opening, Error::TooDeep);
        }
        self.open_groups += 1;
        let node = self.choice()?;
        self.open_groups -= 1;
        let here = Span::byte(self.cursor.offset());
        match self.cursor.bump() {
            b')' => Ok(node),
            b'/' => self.fail(here, Error::NestedTrailingContext),
            _ => self.fail(opening, Error::Unclosed(Opening::Parenthesis)),
        }
    }

    fn group_name(&mut self, opening: Span) -> Parsed<Name> {
        let start = self.cursor.offset();
        let text = self.cursor.take_while(|byte| !is_space(byte) && !b">()[".contains(&byte));
        let span = self.cursor.span_from(start);
        if !self.cursor.eat(">") || !is_identifier(text.as_bytes()) {
            let span = self.cursor.span_from(opening.start);
            return self.fail(span, Error::BadGroup { name: text, fault: GroupFault::Malformed });
        }
        if text.starts_with("yy")
            || self.options.host == Host::Rust && NO_RUST_LOCALS.contains(&&*text)
        {
            return self.fail(span, Error::BadGroup { name: text, fault: GroupFault::Reserved });
        }
        Ok(Name { text, span })
    }

    fn refuse_in_posix(&mut self, opening: Span, form: &'static str) -> Parsed<()> {
        match self.options.dialect() {
            Some(Dialect::Posix) => {
                self.fail(self.cursor.span_from(opening.start), Error::NotPosix { form })
            }
            _ => Ok(()),
        }
    }
}
