//! Parentheses, and all that can follow `(?`.

use super::cursor::is_space;
use super::pattern::{Parsed, PatternParser};
use super::{Lookahead, Name, Node, NodeKind, Role};
use crate::code::{Host, is_identifier};
use crate::diagnostic::{Error, GroupFault, LookaheadFault, Opening};
use crate::options::{Dialect, Limits};
use crate::source::Span;

/// Rust has no raw identifiers for the first five, and the rest are lex's words.
const NO_RUST_LOCALS: &[&str] = &[
    "_", "Self", "crate", "self", "super", "BEGIN", "ECHO", "INITIAL", "REJECT", "YYSTATE",
    "YY_START",
];

impl PatternParser<'_> {
    pub(super) fn group(&mut self) -> Parsed<NodeKind> {
        let opening = Span::byte(self.cursor.offset());
        let outer_spacing = self.free_spacing;
        let (mut caseless, mut dot_all, mut role) = (None, None, Role::Plain);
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
            let mut on = true;
            while !self.cursor.eat(":") {
                let flag = Span::byte(self.cursor.offset());
                match self.cursor.bump().to_ascii_lowercase() {
                    b'i' => caseless = Some(on),
                    b's' => dot_all = Some(on),
                    b'x' => self.free_spacing = on,
                    b'-' if on => on = false,
                    _ => return self.refuse_group(opening, flag),
                }
            }
        } else {
            self.cursor.bump();
        }
        let node = Box::new(self.enclosed(opening)?);
        self.free_spacing = outer_spacing;
        Ok(NodeKind::Group { caseless, dot_all, role, node })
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
