//! The rules section, and the user's subroutines after it.

use super::cursor::{Cursor, is_blank, is_name_byte, is_space};
use super::mark::{MarkKind, Scope};
use super::pattern::{Parsed, PatternParser, Reported};
use super::reader::{Reader, push_code};
use super::{Action, Conditions, Name, Rule, Trigger};
use crate::code::{self, Host, Kind};
use crate::diagnostic::{Error, Habit, Opening, Warning};
use crate::limits::Limits;
use crate::options::Flag;
use crate::source::{Edit, Span};

struct OpenScope {
    /// Its index among the file's.
    index: usize,
    opening: Span,
    /// With those of the scopes around it.
    conditions: Conditions,
}

impl Reader<'_> {
    pub(super) fn rules_section(&mut self) {
        let mut scopes: Vec<OpenScope> = Vec::new();
        while !self.at_end() {
            let line = self.line();
            let text = line.trim_ascii_start();
            if text.is_empty() {
                self.next_line();
            } else if line.starts_with(b"%%") {
                self.take_sign(MarkKind::Delimiter);
                self.finish_line();
                self.file.code.subroutines = Some(self.remainder());
                break;
            } else if text.starts_with(b"%{") {
                let code = self.code_block();
                self.loose_code(code);
            } else if let Some(comment) = self.comment() {
                // What follows the comment is read as an indented line.
                self.check_comment(comment);
                self.file.code.comments.push(comment);
            } else if let Some(scope) = scopes.pop_if(|_| text.starts_with(b"}")) {
                self.skip_blanks();
                self.at += 1;
                self.file.scopes[scope.index].whole.end = self.at;
                self.finish_line();
            } else if scopes.is_empty() && line.len() > text.len() && !self.may_indent_rule() {
                self.indented_line();
            } else {
                self.skip_blanks();
                self.rule(&mut scopes);
            }
        }
        for scope in scopes {
            self.report.error(scope.opening, Error::Unclosed(Opening::Scope));
        }
    }

    /// The regex for a line comment is itself one.
    fn check_comment(&mut self, comment: Span) {
        const PATTERNS: [&str; 4] = ["//.*", r"//[^\n]*", r"//[^\r\n]*", r"//[^\n\r]*"];
        let text = self.source.string(comment);
        if let Some((pattern, _)) = text.split_once([' ', '\t'])
            && PATTERNS.iter().any(|start| pattern.starts_with(start))
        {
            let length =
                self.source.slice(comment).iter().take_while(|&&byte| !is_blank(byte)).count();
            let span = Span::new(comment.start, comment.start + length);
            let (habit, rewritten) =
                (Habit::LineComment, Edit { span, text: format!("\"//\"{}", &pattern[2..]) });
            let slashes = Span::new(comment.start, comment.start + 2);
            self.report.warn(slashes, Warning::Habit { habit, rewritten });
        }
    }

    /// After the first rule, flex reads an indented line as a rule, unless a comment starts it.
    fn may_indent_rule(&self) -> bool {
        let options = &self.file.options;
        options.has(Flag::Flex)
            && options.host == Host::C
            && !self.file.rules.is_empty()
            && self.source.text()[..self.at].ends_with(b"\n")
            && self.line().trim_ascii_start() != b"%%"
    }

    fn indented_line(&mut self) {
        let line = self.line_span();
        let text = self.line().trim_ascii_start();
        let span = Span::new(line.end - text.len(), line.end);
        let code = self.indented_code();
        if text == b"%%" {
            self.report.error(span, Error::IndentedDelimiter);
            self.at = self.source.text().len();
            return;
        }
        if reads_as_a_rule(text) && !self.ends_arguments(span) {
            // As Rust it could only give a second, more puzzling message.
            if self.file.options.host == Host::Rust {
                self.report.error(span, Error::IndentedRule);
                return;
            }
            self.report.warn(span, Warning::IndentedRule);
        }
        self.loose_code(code);
    }

    /// Whether `line` starts with a string and closes a `(` from before, as the last line of a call may.
    fn ends_arguments(&self, line: Span) -> bool {
        let tokens = code::significant(self.source, line, self.file.options.host);
        let count = |mark| tokens.iter().filter(|token| token.is(mark)).count();
        tokens.first().is_some_and(|first| first.kind == Kind::String) && count(")") > count("(")
    }

    fn loose_code(&mut self, code: Span) {
        let host = self.file.options.host;
        if self.file.rules.is_empty() {
            push_code(&mut self.file.code.entry, code);
        } else if let Some(first) = code::significant(self.source, code, host).first() {
            let continues =
                self.file.code.among_rules.last().is_some_and(|last| last.end == code.start);
            if host == Host::Rust && !continues {
                self.report.error(first.span, Error::CodeAmongRules);
            }
            push_code(&mut self.file.code.among_rules, code);
        }
    }

    fn rule(&mut self, scopes: &mut Vec<OpenScope>) {
        let (first, scope) = (self.at, scopes.last().map(|scope| scope.index));
        let mut conditions =
            scopes.last().map(|scope| scope.conditions.clone()).unwrap_or_default();
        let mut cursor = Cursor::new(self.source, self.at);
        if cursor.sees("<") && !sees_end_of_file(cursor) {
            if self.condition_list(&mut cursor, &mut conditions).is_err() {
                // What was read of a broken list may be no names at all.
                return self.broken_rule(Conditions::default(), cursor.offset(), scope);
            }
            if let Some(opening) = scope_opening(cursor, self.file.options.has(Flag::Flex)) {
                if scopes.len() >= Limits::NESTING {
                    self.report.error(opening, Error::TooDeep);
                    scopes.clear();
                    self.at = self.source.text().len();
                    return;
                }
                scopes.push(OpenScope { index: self.file.scopes.len(), opening, conditions });
                let (prefix, whole) = (cursor.span_from(first), self.remainder());
                self.file.scopes.push(Scope { prefix, whole, parent: scope });
                self.at = opening.end;
                return;
            }
            // flex lets a rule inside a scope start after blanks or on the next line.
            cursor.take_while(|byte| !scopes.is_empty() && is_space(byte));
        }
        let start = cursor.offset();
        let trigger = if sees_end_of_file(cursor) {
            cursor.skip_past(">>");
            Trigger::EndOfFile
        } else {
            let mut parser =
                PatternParser::new(self.source, start, &self.file.options, self.report);
            let Ok(pattern) = parser.pattern() else {
                return self.broken_rule(conditions, start, scope);
            };
            cursor = parser.cursor;
            Trigger::Pattern(Box::new(pattern))
        };
        let span = cursor.span_from(start);
        self.at = span.end;
        let action = self.action(span);
        let whole = Span::new(first, self.at);
        self.file.rules.push(Rule { conditions, trigger, span, action, whole, scope });
    }

    /// Skips the rule's line, and the lines that look like the rest of its action.
    fn broken_rule(&mut self, conditions: Conditions, start: usize, scope: Option<usize>) {
        let line = self.line_span();
        let span = Span::new(start.min(line.end), line.end);
        self.next_line();
        let last_brace = self.source.slice(line).iter().rfind(|byte| matches!(byte, b'{' | b'}'));
        if last_brace == Some(&b'{') {
            self.skip_continuation();
        }
        let action = Action::Code(Span::new(span.end, span.end));
        let whole = Span::new(line.start, self.at);
        self.file.rules.push(Rule {
            conditions,
            trigger: Trigger::Broken,
            span,
            action,
            whole,
            scope,
        });
    }

    fn skip_continuation(&mut self) {
        while !self.at_end() && matches!(self.line(), [] | [b' ' | b'\t' | b'}', ..]) {
            self.next_line();
        }
    }

    fn condition_list(&mut self, cursor: &mut Cursor, conditions: &mut Conditions) -> Parsed<()> {
        let opening = Span::byte(cursor.offset());
        cursor.bump();
        loop {
            cursor.take_while(is_blank);
            let start = cursor.offset();
            if cursor.eat("*") {
                conditions.all = true;
            } else {
                let text = cursor.take_while(is_name_byte);
                if text.is_empty() {
                    self.report.error(opening.to(Span::byte(start)), Error::BadConditionName);
                    return Err(Reported);
                }
                self.mark(cursor.span_from(start), MarkKind::Prefix);
                conditions.names.push(Name { text, span: cursor.span_from(start) });
            }
            cursor.take_while(is_blank);
            match cursor.bump() {
                b'>' => return Ok(()),
                b',' => while cursor.eat("\\\n") || !cursor.take_while(is_space).is_empty() {},
                _ => {
                    self.report.error(opening, Error::Unclosed(Opening::ConditionList));
                    return Err(Reported);
                }
            }
        }
    }

    fn action(&mut self, pattern: Span) -> Action {
        self.skip_blanks();
        let line = self.line_span();
        match self.line() {
            [] => {
                self.next_line();
                if !self.file.options.reads_as_flex() {
                    self.report.error(pattern, Error::MissingAction);
                    // A block on the next line is the same mistake.
                    if !self.at_end() && self.line() == b"{" {
                        self.next_line();
                        self.skip_continuation();
                    }
                }
                Action::Code(line)
            }
            // flex ignores whatever follows the bar. In Rust it may start a closure.
            [b'|', rest @ ..]
                if self.file.options.host == Host::C && self.file.options.has(Flag::Flex)
                    || matches!(rest.trim_ascii_start(), [] | [b'/', b'*' | b'/', ..]) =>
            {
                self.at += 1;
                self.finish_line();
                Action::Next(Span::byte(line.start))
            }
            [b'%', b'{', ..] => Action::Code(self.code_block()),
            _ => Action::Code(self.action_code()),
        }
    }

    /// An action ends with the first line that leaves nothing open.
    fn action_code(&mut self) -> Span {
        let host = self.file.options.host;
        let mut span = Span::new(self.at, self.at);
        let mut open = Vec::new();
        for token in code::tokens(self.source, self.remainder(), host) {
            let ends_section = || self.source.text()[token.span.end..].starts_with(b"%%");
            match (token.kind, token.text, host) {
                (Kind::Newline, ..) if open.is_empty() || ends_section() => break,
                (Kind::Unclosed, ..) => open = vec![Span::byte(token.span.start)],
                (_, b"{", _) | (_, b"(" | b"[", Host::Rust) => open.push(token.span),
                (_, b"}", _) | (_, b")" | b"]", Host::Rust) if open.pop().is_none() => {
                    let closer = ["}", ")", "]"].into_iter().find(|closer| token.is(closer));
                    self.report.error(token.span, Error::Unopened(closer.unwrap_or("}")));
                }
                _ => {}
            }
            span.end = token.span.end;
        }
        if let Some(&opening) = open.first() {
            self.report.error(opening, Error::Unclosed(Opening::Action));
            self.next_line();
            self.skip_continuation();
            return Span::new(span.start, span.start);
        }
        self.check_for_swallowed_rule(span);
        self.at = span.end;
        self.next_line();
        span
    }
}

/// The `{` that opens a scope after a list of conditions, as against that of `{name}`.
/// flex lets the first rule follow it with no blank.
fn scope_opening(mut cursor: Cursor, as_flex: bool) -> Option<Span> {
    cursor.take_while(is_space);
    let opening = Span::byte(cursor.offset());
    if !cursor.eat("{") {
        return None;
    }
    let stands_alone = is_space(cursor.peek()) || cursor.sees("/*") || cursor.sees("//");
    let is_reference = !cursor.take_while(is_name_byte).is_empty() && cursor.sees("}");
    (stands_alone || as_flex && !is_reference).then_some(opening)
}

fn sees_end_of_file(mut cursor: Cursor) -> bool {
    const MARK: &str = "<<EOF>>";
    cursor.take_up_to(MARK.len(), |byte| byte.is_ascii_graphic()).eq_ignore_ascii_case(MARK)
}

/// Whether an indented line is more like a rule than like C or Rust.
fn reads_as_a_rule(text: &[u8]) -> bool {
    const ACTIONS: [&[u8]; 4] = [b"return ", b"ECHO", b"BEGIN", b"printf("];
    let first = text.iter().take_while(|&&byte| !is_blank(byte)).count();
    let (pattern, action) = (&text[..first], text[first..].trim_ascii_start());
    let before_statement =
        pattern == b"else" || matches!(pattern, [.., b':' | b';' | b')' | b'{' | b'}']);
    match pattern {
        [b'{', name, ..] => {
            name.is_ascii_alphabetic() && pattern.contains(&b'}') && !pattern.contains(&b';')
        }
        [b'"' | b'[' | b'\\' | b'^' | b'<', ..] | b"." | b".|\\n" => {
            matches!(text, [_, _, .., b';' | b'{' | b'}' | b'|'])
                && !action.is_empty()
                && !pattern.ends_with(b",")
        }
        _ => {
            let action = action
                .strip_prefix(b"{ ")
                .filter(|_| !matches!(pattern, b"do" | b"loop"))
                .unwrap_or(action);
            !before_statement && ACTIONS.iter().any(|start| action.starts_with(start))
        }
    }
}
