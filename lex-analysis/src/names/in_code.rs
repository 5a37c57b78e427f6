//! Tells which words of the user's code are start conditions or groups.

use super::rust::{self, Role};
use super::{Action, Mention, NameKind};
use crate::document::Place;
use crate::text::{Extract, Text};
use crate::unit::Unit;
use lex_core::code::{self, Host, Kind, Token};
use lex_core::source::{Source, Span};
use std::collections::BTreeSet;

/// A piece of the user's code.
#[derive(Clone, Copy)]
pub struct Piece {
    pub span: Span,
    /// Its number, if it is an action.
    pub action: Option<usize>,
}

impl Piece {
    /// Whether the word after `before` must be a start condition.
    pub fn wants_condition(before: &[Token]) -> bool {
        match before {
            [.., word] if word.is("BEGIN") => true,
            [.., word, open] if open.is("(") && (word.is("BEGIN") || word.is("yy_push_state")) => {
                true
            }
            [.., this, dot, word, open] => {
                let takes_one = word.is("begin") || word.is("push_condition");
                this.is("self") && dot.is(".") && takes_one && open.is("(")
            }
            _ => false,
        }
    }

    /// Whether it must be a group.
    pub fn wants_group(before: &[Token]) -> bool {
        matches!(before, [.., word, open]
            if open.is("(") && ["yygroup", "yygroupleng", "yygroupspan"].iter().any(|it| word.is(it)))
    }

    /// Whether the word at `at` is a member, a field's name or part of a path.
    pub fn is_qualified(tokens: &[Token], at: usize) -> bool {
        let text = |back: usize| at.checked_sub(back).map_or(&b""[..], |at| tokens[at].text);
        let is_colon = |ahead: usize| tokens.get(at + ahead).is_some_and(|token| token.is(":"));
        match [text(2), text(1)] {
            [b".", b"."] => false,
            [_, b"."] | [b":", b":"] | [b"-", b">"] => true,
            [_, b"{" | b","] => is_colon(1),
            _ => is_colon(1) && is_colon(2),
        }
    }
}

impl Unit {
    pub(crate) fn pieces(&self, actions: &[Action]) -> Vec<Piece> {
        let outside = self.index.code.all().chain(self.index.code.header.map(|header| header.code));
        let actions = actions
            .iter()
            .enumerate()
            .map(|(number, it)| Piece { span: it.code, action: Some(number) });
        outside.map(|span| Piece { span, action: None }).chain(actions).collect()
    }

    pub(crate) fn tokens(&self, span: Span) -> Vec<Token<'_>> {
        code::significant(self.source(), span, self.host())
    }

    /// The name of a Rust scanner's struct.
    pub fn scanner_name(&self) -> String {
        let own = self.index.code.header.map(|header| self.string(header.code));
        let header = own.as_deref().or(self.holder.as_ref().map(|holder| holder.header()));
        let header = Source::new("", header.unwrap_or_default().as_bytes());
        let tokens = code::significant(&header, Span::new(0, header.text().len()), Host::Rust);
        let declared = tokens.windows(2).find(|pair| pair[0].is("struct"));
        declared.map_or("Scanner".into(), |pair| header.string(pair[1].span))
    }

    /// What each token of a piece stands for. C's macros make no such difference.
    pub(super) fn roles(&self, piece: Piece, tokens: &[Token]) -> Vec<Role> {
        let in_yylex = piece.action.is_some() || self.index.code.entry.contains(&piece.span);
        match self.host() {
            Host::Rust => rust::roles(tokens, in_yylex),
            Host::C => vec![Role::Value; tokens.len()],
        }
    }

    /// The members of the scanner that the header of its call names. They are outside the lex text.
    pub(super) fn members_in_header(&self) -> Vec<Place> {
        let Some(holder) = &self.holder else { return Vec::new() };
        let start = holder.site.inside.start;
        let (range, mut extract) = (start..start + holder.header().len(), Extract::default());
        extract.copy(&holder.document.text, range.clone());
        let header = Text::of(Place::new(&holder.document, range), &extract);
        let tokens = code::significant(&header.source, header.whole(), Host::Rust);
        let members = tokens.iter().zip(are_members(&tokens, &self.scanner_name()));
        members.filter(|(_, is_member)| *is_member).map(|(it, _)| header.place(it.span)).collect()
    }

    pub(super) fn mentions_in_code(&self, actions: &[Action]) -> Vec<Mention> {
        let slice = |span| self.source().slice(span);
        let declared = self.index.conditions.iter().map(|condition| slice(condition.name));
        let conditions: BTreeSet<_> = declared.chain([&b"INITIAL"[..]]).collect();
        let (scanner, mut mentions) = (self.scanner_name(), Vec::new());
        let rules_start = self.index.delimiters().next().map_or(usize::MAX, |first| first.start);
        for piece @ Piece { span, action } in self.pieces(actions) {
            let tokens = self.tokens(span);
            let roles = self.roles(piece, &tokens);
            let may_be_condition = match self.host() {
                Host::Rust => (are_members(&tokens, &scanner).into_iter().zip(&roles))
                    .map(|(is_member, &role)| is_member || role == Role::Value)
                    .collect(),
                // C has them as macros, which are defined after the code of the definitions section.
                Host::C if span.start > rules_start => vec![true; tokens.len()],
                Host::C => in_macros(self.source(), span),
            };
            let groups = action.map_or(&[][..], |number| &actions[number].groups);
            for (at, token) in tokens.iter().enumerate().filter(|(_, it)| it.kind == Kind::Word) {
                let is_local = || self.host() == Host::Rust && roles[at] == Role::Value;
                let is_group = groups.iter().any(|&group| slice(group) == token.text)
                    && (Piece::wants_group(&tokens[..at]) || is_local());
                let is_condition = conditions.contains(token.text)
                    && (may_be_condition[at] || Piece::wants_condition(&tokens[..at]));
                let mention =
                    |kind, action| Mention { span: token.span, kind, declares: false, action };
                if is_group {
                    mentions.push(mention(NameKind::Group, action));
                } else if is_condition {
                    mentions.push(mention(NameKind::Condition, None));
                }
            }
        }
        mentions
    }
}

/// For each significant token of some C, whether it is in a `#define`.
fn in_macros(source: &Source, span: Span) -> Vec<bool> {
    let tokens = code::tokens(source, span, Host::C).filter(|token| token.kind != Kind::Comment);
    let tokens = Vec::from_iter(tokens);
    let each = |line: &[Token]| {
        vec![matches!(line, [hash, word, ..] if hash.is("#") && word.is("define")); line.len()]
    };
    tokens.split(|token| token.kind == Kind::Newline).flat_map(each).collect()
}

/// For each token of some Rust in a spec or its header, whether it ends a path such as `Scanner::NAME`.
fn are_members(tokens: &[Token], scanner: &str) -> Vec<bool> {
    let scanner = Some(scanner.as_bytes());
    rust::owners(tokens, scanner).into_iter().map(|owner| owner == scanner).collect()
}
