//! What can be typed at a place.

use crate::document::Place;
use crate::names::Piece;
use crate::unit::Unit;
use crate::vocabulary::{self, Word};
use lex_core::code::{self, Host, Kind};
use lex_core::diagnostic::Lint;
use lex_core::index::MarkKind;
use lex_core::options::{Flag, Options};
use lex_core::source::Span;

/// Why an editor asks for offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prompt {
    /// The user has asked, or has begun a word.
    User,
    /// The user has typed a sign such as `{`. The next Enter would take an offer, so there are none unless one of
    /// them must come next.
    Sign,
}

/// A word to type.
#[derive(Clone, Debug)]
pub struct Offer {
    /// The word.
    pub text: String,
    /// What it replaces.
    pub place: Place,
    /// What it is.
    pub kind: OfferKind,
    /// What it stands for, in plain text.
    pub detail: String,
}

/// What an [`Offer`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the variants' names say it all")]
pub enum OfferKind {
    Definition,
    Condition,
    Group,
    Option,
    Class,
    Word,
}

/// An offer that has no place yet.
struct Choice {
    text: String,
    kind: OfferKind,
    detail: String,
}

fn offer(kind: OfferKind, text: impl Into<String>, detail: impl Into<String>) -> Choice {
    Choice { text: text.into(), kind, detail: detail.into() }
}

fn word_offer(word: &Word) -> Choice {
    offer(OfferKind::Word, word.name(), word.meaning.replace('`', ""))
}

impl Unit {
    /// All that fits at `offset`, whatever part of a word is typed there.
    pub fn completions(&self, offset: usize, prompt: Prompt) -> Vec<Offer> {
        let (line, piece) = (self.source().line_at(offset), self.code_at(offset));
        let (before, after) = self.source().slice(line).split_at(offset - line.start);
        // A name of lex text may have hyphens.
        let is_part = |byte: &&u8| {
            byte.is_ascii_alphanumeric() || **byte == b'_' || piece.is_none() && **byte == b'-'
        };
        let start = offset - before.iter().rev().take_while(is_part).count();
        let choices = match piece {
            Some(piece) => self.in_code(piece, start, prompt),
            None => self.in_lex_text(Span::new(line.start, start), prompt),
        };
        // The rest of the word goes too, unless it may be something that the user is typing in front of.
        let rest = after.iter().take_while(is_part).count();
        let word = self.source().slice(Span::new(start, offset + rest));
        let is_closed = after.get(rest).is_some_and(|next| b"}>,:".contains(next));
        let is_one_word = choices.iter().any(|choice| choice.text.as_bytes() == word)
            || piece.is_none() && is_closed
            || piece.is_some() && choices.iter().all(|choice| choice.kind == OfferKind::Condition);
        let placed = |Choice { text, kind, detail }| {
            let is_its_end = |&length: &usize| text.as_bytes().ends_with(&after[..length]);
            let lengths = rest..=after.len().min(text.len());
            let typed_end = lengths.rev().find(is_its_end).filter(|_| start < offset || rest == 0);
            let end = offset + typed_end.unwrap_or(if is_one_word { rest } else { 0 });
            Offer { place: self.text.place(Span::new(start, end)), text, kind, detail }
        };
        choices.into_iter().map(placed).collect()
    }

    fn code_at(&self, offset: usize) -> Option<Piece> {
        let in_action = |&rule: &usize| {
            let rule = &self.index.rules[rule];
            offset > rule.pattern.end && offset <= self.source().line_at(rule.whole.end).end
        };
        if let Some(rule) = self.index.rule_before(offset).filter(in_action) {
            let number = self.index.rules[..rule].iter().filter(|rule| !rule.shares_action).count();
            return Some(Piece {
                span: Span::new(self.index.rules[rule].pattern.end, offset),
                action: Some(number),
            });
        }
        self.pieces(&[]).into_iter().find(|piece| piece.span.range().contains(&offset))
    }

    fn in_code(&self, piece: Piece, start: usize, prompt: Prompt) -> Vec<Choice> {
        let so_far = Span::new(piece.span.start, start.max(piece.span.start));
        // With one more byte, a comment or string that is open at `start` runs past it.
        let with_next =
            code::tokens(self.source(), Span::new(so_far.start, so_far.end + 1), self.host());
        let is_prose = |kind| matches!(kind, Kind::Comment | Kind::String | Kind::Unclosed);
        let in_line_comment =
            |token: &code::Token| token.text.starts_with(b"//") && token.span.end == start;
        if with_next.into_iter().any(|it| {
            is_prose(it.kind)
                && it.span.start < start
                && (it.span.end > start || in_line_comment(&it))
        }) {
            return Vec::new();
        }
        let before = self.tokens(so_far);
        let actions = self.actions();
        let groups = piece.action.into_iter().flat_map(|number| &actions[number].groups);
        let mut names = Vec::from_iter(groups.map(|&name| self.string(name)));
        names.sort();
        names.dedup();
        let groups = names.into_iter().map(|name| offer(OfferKind::Group, name, "a named group"));
        let words = vocabulary::words(self.host()).map(word_offer);
        match self.host() {
            _ if Piece::wants_condition(&before) => self.condition_offers(),
            _ if Piece::wants_group(&before) => groups.collect(),
            _ if prompt == Prompt::Sign => Vec::new(),
            _ if before.last().is_some_and(|last| last.is(".") || last.is(":") || last.is(">")) => {
                Vec::new()
            }
            Host::Rust if piece.action.is_none() => Vec::new(),
            Host::Rust => words.chain(groups).collect(),
            Host::C => words.collect(),
        }
    }

    fn condition_offers(&self) -> Vec<Choice> {
        let declared = self.index.conditions.iter().map(|condition| {
            let kind = if condition.exclusive { "exclusive" } else { "inclusive" };
            offer(
                OfferKind::Condition,
                self.string(condition.name),
                format!("an {kind} start condition"),
            )
        });
        declared.chain([offer(OfferKind::Condition, "INITIAL", "where scanning begins")]).collect()
    }

    /// Whether the last `%{` before `offset` is yet to be closed.
    fn is_in_open_block(&self, offset: usize) -> bool {
        let marks = self.index.marks_in(Span::new(0, offset)).iter().rev();
        let mut signs = marks.map(|mark| self.source().slice(mark.span));
        signs.find(|sign| matches!(*sign, b"%{" | b"%}")) == Some(b"%{")
    }

    /// `before` is the line up to the word.
    fn in_lex_text(&self, before: Span, prompt: Prompt) -> Vec<Choice> {
        let text = self.source().pattern_text(before);
        let last =
            before.end.checked_sub(1).and_then(|at| self.index.mark_at(at)).map(|mark| mark.kind);
        let in_rules = self.index.delimiters().next().is_some_and(|first| first.end < before.end);
        let is_list = |rest: &str| {
            rest.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-, \t".contains(&byte))
        };
        match last {
            Some(MarkKind::Comment | MarkKind::Quoted) => Vec::new(),
            _ if !in_rules && text == "%" && !self.is_in_open_block(before.start) => {
                vocabulary::DIRECTIVES.iter().map(word_offer).collect()
            }
            _ if !in_rules && text.to_ascii_lowercase().starts_with("%option") => {
                option_offers(&text)
            }
            _ if in_rules && text.trim_start() == "<<" => {
                vec![offer(OfferKind::Word, "EOF>>", "the end of the input")]
            }
            _ if in_rules && text.trim_start().strip_prefix('<').is_some_and(is_list) => {
                self.condition_offers()
            }
            Some(MarkKind::Property)
                if self.index.options.has(Flag::Unicode) && text.ends_with('{') =>
            {
                vocabulary::properties()
                    .map(|(name, kind)| offer(OfferKind::Class, name, kind))
                    .collect()
            }
            Some(MarkKind::Class) if text.ends_with("[:") || text.ends_with("[:^") => {
                lex_core::class_names()
                    .map(|(name, members)| offer(OfferKind::Class, name, members))
                    .collect()
            }
            _ if prompt == Prompt::Sign && in_rules && is_scope_opening(&text) => Vec::new(),
            Some(MarkKind::Operator) if text.ends_with('{') => {
                let others =
                    self.index.definitions.iter().filter(|it| it.name.start != before.start);
                let each = |it: &lex_core::index::Definition| {
                    offer(
                        OfferKind::Definition,
                        self.string(it.name),
                        self.source().pattern_text(it.pattern),
                    )
                };
                others.map(each).collect()
            }
            _ => Vec::new(),
        }
    }
}

/// Whether `line` is only a list of start conditions, and then `{`.
fn is_scope_opening(line: &str) -> bool {
    let list = line.trim_start().strip_prefix('<').and_then(|list| list.split_once('>'));
    list.is_some_and(|(_, rest)| rest.trim() == "{")
}

/// `before` is the `%option` line up to the word.
fn option_offers(before: &str) -> Vec<Choice> {
    let field = before.rsplit([' ', '\t']).next().unwrap_or_default();
    let value = |name: &str| offer(OfferKind::Option, name, "");
    match field.split_once('=') {
        Some(("engine", _)) => ["direct", "mixed", "tables"].map(value).into(),
        Some(("allow", _)) => Lint::ALL.iter().map(|lint| value(lint.name())).collect(),
        _ if !field.is_empty() || before.matches('"').count() % 2 == 1 => Vec::new(),
        _ => Options::names()
            .filter_map(|name| {
                Some(offer(OfferKind::Option, &name, vocabulary::option(&name)?.replace('`', "")))
            })
            .collect(),
    }
}
