//! Turns lex-core's fixes into changes to a document.

use crate::document::{Change, Place};
use crate::unit::{Finding, Spelling, Unit, is_readable_anywhere};
use lex_core::code::is_identifier;
use lex_core::diagnostic::Fix;
use lex_core::index::Rule;
use lex_core::source::{Edit, Span};

/// A way to mend a finding.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct QuickFix {
    /// What it does, in a few words.
    pub title: String,
    /// They do not overlap.
    pub changes: Vec<Change>,
}

impl Unit {
    /// The ways to mend one of this unit's findings.
    pub fn quick_fixes(&self, finding: &Finding) -> Vec<QuickFix> {
        let quick = |fix: &Fix| match fix {
            Fix::Replace(edit) => self.replace(edit),
            Fix::MoveAbove(winner) => {
                let hidden =
                    self.offset(&finding.place.document.path, finding.place.range.start)?;
                self.move_above(
                    self.index.rule_before(hidden)?,
                    self.index.rule_before(winner.start)?,
                )
            }
        };
        finding.fixes.iter().filter_map(quick).collect()
    }

    fn replace(&self, edit: &Edit) -> Option<QuickFix> {
        let (span, text) = match self.spelling {
            Spelling::Plain => (edit.span, edit.text.clone()),
            Spelling::Bare => self.as_tokens(edit),
            Spelling::Escaped => (edit.span, edit.text.replace('\\', "\\\\").replace('"', "\\\"")),
            Spelling::Raw(hashes) if edit.text.contains(&closer(hashes)) => return None,
            Spelling::Raw(_) => (edit.span, edit.text.clone()),
        };
        let title = match text.as_str() {
            "" => "Delete this character".into(),
            " " => "Write a plain blank".into(),
            text => format!("Write `{text}`"),
        };
        Some(QuickFix { title, changes: vec![Change { place: self.text.place(span), text }] })
    }

    /// In the bare form a pattern may need a raw string, so the whole of it is written again.
    fn as_tokens(&self, edit: &Edit) -> (Span, String) {
        let patterns = self.index.definitions.iter().map(|it| it.pattern);
        let mut patterns = patterns.chain(self.index.rules.iter().map(|it| it.pattern));
        let around = patterns.find(|pattern| pattern.range().contains(&edit.span.start));
        let Some(pattern) = around.filter(|_| {
            !is_identifier(edit.text.as_bytes()) || !is_identifier(self.source().slice(edit.span))
        }) else {
            return (edit.span, edit.text.clone());
        };
        // A blank ends a broken pattern, though not its raw string.
        let whole = Span::new(pattern.start, pattern.end.max(edit.span.end));
        let text = self.source().rewrite(whole, edit.span, &edit.text).text;
        let span = self.source().with_hidden(whole);
        let is_safe = |character: char| {
            character.is_ascii_alphabetic() || "_|*+?.-^$(){}".contains(character)
        };
        let outside_quotes = text.split('"').step_by(2).flat_map(str::chars);
        let is_plain_word = !text.contains(['\\', '"'])
            || text.starts_with('"') && text.matches('"').count() == 2 && !text.contains('\\');
        let is_plain = is_plain_word && outside_quotes.into_iter().all(is_safe);
        if span == whole && is_plain && is_readable_anywhere(&text) {
            return (span, text);
        }
        let hashes = (0..).find(|&hashes| !text.contains(&closer(hashes))).unwrap_or(0);
        (span, format!("r{}\"{text}{}", "#".repeat(hashes), closer(hashes)))
    }

    /// The scopes round a rule, innermost first.
    fn scopes_of(&self, rule: &Rule) -> Vec<usize> {
        std::iter::successors(rule.scope, |&scope| self.index.scopes[scope].parent).collect()
    }

    /// Each rule keeps its action and its start conditions.
    fn move_above(&self, hidden: usize, winner: usize) -> Option<QuickFix> {
        let rules = &self.index.rules;
        let (rule, own_scopes) = (&rules[hidden], self.scopes_of(&rules[hidden]));
        let written = |span: Span| self.text.place(span).text().to_owned();
        let code = written(rules[hidden..].iter().find(|rule| !rule.shares_action)?.action);

        // It can stand neither among rules that share an action, nor in a scope that is not its own.
        let (mut first, mut target, mut scope) =
            (winner, rules[winner].whole.start, rules[winner].scope);
        loop {
            if let Some(foreign) = scope.filter(|scope| !own_scopes.contains(scope)) {
                let foreign = &self.index.scopes[foreign];
                (target, scope) = (foreign.whole.start, foreign.parent);
                first = rules.partition_point(|rule| rule.whole.start < target);
            } else if let Some(before) = rules[..first].last().filter(|before| before.shares_action)
            {
                (first, target, scope) = (first - 1, before.whole.start, before.scope);
            } else {
                break;
            }
        }

        let pattern = self.source().with_hidden(rule.pattern);
        let prefix = match scope == rule.scope {
            true => written(Span::new(rule.whole.start, pattern.start)),
            false if rule.conditions.iter().any(|name| name == "*") => "<*>".into(),
            false => format!("<{}>", rule.conditions.join(",")),
        };
        let moved = prefix + &written(Span::new(pattern.start, rule.action.start)) + &code;
        let mut changes = vec![self.insert_line(target, &moved), self.remove_line(rule.whole)];
        let before =
            rules[..hidden].last().filter(|before| before.shares_action && !rule.shares_action);
        changes.extend(
            before.map(|before| Change { place: self.text.place(before.action), text: code }),
        );
        let title = format!("Move this rule up, above line {}", changes[0].place.line());
        Some(QuickFix { title, changes })
    }

    /// Puts `text` at `offset`, and what was there on a new line with the same indentation.
    fn insert_line(&self, offset: usize, text: &str) -> Change {
        let place = self.text.place(Span::new(offset, offset));
        let line = self.source().line_at(offset);
        let line_end = self.text.place(Span::new(line.end, line.end + 1));
        let indent = " ".repeat(offset - line.start);
        let own_indent = self.text.place(Span::new(line.start, offset));
        let indent = if own_indent.text().trim().is_empty() { own_indent.text() } else { &indent };
        // In a string that may be an escape. In the bare form it takes in the next line's margin.
        let newline = line_end.text().trim_end_matches([' ', '\t']);
        let before = &place.document.text[..own_indent.range.start];
        let margin = &before[before.trim_end_matches([' ', '\t']).len()..];
        Change { text: format!("{text}{newline}{margin}{indent}"), place }
    }

    /// Removes `span`, with its line if it has that to itself.
    fn remove_line(&self, span: Span) -> Change {
        let start = self.source().line_at(span.start).start;
        let is_alone = self.source().slice(Span::new(start, span.start)).trim_ascii().is_empty();
        let place = self.text.place(if is_alone { Span::new(start - 1, span.end) } else { span });
        let own = self.text.place(span);
        // The line before may be in another file.
        let place: Place = if place.document.path == own.document.path { place } else { own };
        Change { place, text: String::new() }
    }
}

fn closer(hashes: usize) -> String {
    format!("\"{}", "#".repeat(hashes))
}
