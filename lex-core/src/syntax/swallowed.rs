//! An action that lost its `}` runs on over the next rules, until a brace in a pattern closes it.

use super::cursor::{Cursor, is_blank, is_name_byte};
use super::pattern::PatternParser;
use super::reader::Reader;
use crate::code::{self, Kind, is_word_byte};
use crate::diagnostic::Warning;
use crate::report::Report;
use crate::source::Span;

/// How actions start, and hardly anything that follows a string or a name in code.
const PLAIN_ACTIONS: [&str; 4] = ["return ", "ECHO", "BEGIN", "REJECT"];
/// The words of C and Rust that a statement or a block can follow.
const BEFORE_A_STATEMENT: [&str; 7] = ["async", "const", "do", "else", "loop", "try", "unsafe"];

impl Reader<'_> {
    /// Warns of the first line in `action` that starts in column one and reads as a rule.
    pub(super) fn check_for_swallowed_rule(&mut self, action: Span) {
        let tokens = code::tokens(self.source, action, self.file.options.host);
        let mut lines = tokens.filter(|token| token.kind == Kind::Newline);
        if let Some(pattern) = lines.find_map(|newline| self.pattern_of_rule(newline.span.end)) {
            self.report
                .warn(pattern, Warning::SwallowedRule)
                .see(Span::byte(action.start), "that action starts here");
        }
    }

    /// The conditions and the pattern at `start`, if the line is far more like a rule than like code.
    fn pattern_of_rule(&self, start: usize) -> Option<Span> {
        let mut cursor = Cursor::new(self.source, start);
        let has_prefix = cursor.sees("<<EOF>>") || eat_conditions(&mut cursor);
        let (first, unheard) = (cursor.peek(), &mut Report::default());
        let mut parser =
            PatternParser::new(self.source, cursor.offset(), &self.file.options, unheard);
        let span = Span::new(start, parser.pattern().ok()?.span.end);
        let rest = self.source.slice(Span::new(span.end, self.source.line_at(span.end).end));
        let (pattern, action) = (self.source.slice(span), rest.trim_ascii());
        let starts_plainly = |code: &[u8]| {
            PLAIN_ACTIONS.iter().any(|start| code.trim_ascii_start().starts_with(start.as_bytes()))
        };
        let is_code =
            matches!(action, [first, ..] if is_word_byte(*first) || b"{;".contains(first));
        let is_statement = pattern.starts_with(b"[[") && action == b";" || pattern.ends_with(b";}");
        let is_rule = match first {
            _ if has_prefix => is_code || action == b"|",
            b'\\' | b'^' | b'[' | b'{' if !is_statement => is_code || action == b"|",
            b'.' if !pattern.get(1).copied().is_some_and(is_word_byte) => is_code,
            b'"' => action.starts_with(b"{") || starts_plainly(action),
            _ => {
                pattern.iter().all(|&byte| is_word_byte(byte) || byte == b'|')
                    && !BEFORE_A_STATEMENT.iter().any(|word| word.as_bytes() == pattern)
                    && starts_plainly(action.strip_prefix(b"{").unwrap_or(action))
            }
        };
        is_rule.then_some(span)
    }
}

/// Takes a `<A,B>` that does not start a path of Rust.
fn eat_conditions(cursor: &mut Cursor) -> bool {
    let mut ahead = *cursor;
    let is_listed = |byte| is_name_byte(byte) || is_blank(byte) || b",*".contains(&byte);
    let is_list = ahead.eat("<")
        && !ahead.take_while(is_listed).is_empty()
        && ahead.eat(">")
        && !ahead.sees("::");
    if is_list {
        *cursor = ahead;
    }
    is_list
}
