//! The lines of the definitions section that start with `%`.

use super::cursor::{Cursor, is_blank, is_space};
use super::mark::MarkKind;
use super::pattern::PatternParser;
use super::reader::Reader;
use super::{ConditionDeclaration, Name, TableEntry};
use crate::code::{self, Host, RustHeader, is_identifier};
use crate::diagnostic::{Error, Opening, Warning};
use crate::options::Flag;
use crate::source::Span;

/// Keeps the numbers of states and positions within 32 bits.
const HIGHEST_LIMIT: usize = 1 << 28;

impl Reader<'_> {
    pub(super) fn directive(&mut self) {
        let start = self.at;
        let mut cursor = Cursor::new(self.source, start + 1);
        let word = cursor.take_while(|byte| byte.is_ascii_alphabetic());
        if word.starts_with(['s', 'S', 'x', 'X']) {
            cursor.take_while(|byte| byte.is_ascii_alphanumeric());
        }
        let span = cursor.span_from(start);
        self.at = span.end;
        self.mark(span, MarkKind::Directive);
        match word.to_ascii_lowercase().as_str() {
            "option" => self.option_line(),
            "array" => self.text_type(span, true),
            "pointer" => self.text_type(span, false),
            "top" => return self.top_block(span),
            "rust" => return self.rust_header(span),
            "t" => return self.character_table(span),
            "c" => {}
            "r" => {
                let name = self.source.string(span);
                self.report.error(span, Error::Unsupported { name, feature: "Ratfor" });
            }
            letter @ ("p" | "n" | "a" | "e" | "k" | "o") => self.table_size(span, letter),
            word if word.starts_with(['s', 'x']) => self.conditions(span, word.starts_with('x')),
            _ => {
                let error = match cursor.peek() {
                    b'}' => Error::Unopened("%}"),
                    _ => Error::UnknownDirective { name: word },
                };
                self.report.error(span, error);
                return self.next_line();
            }
        }
        self.finish_line();
    }

    /// Takes the next run of characters that `ends` does not stop, unless only a comment is left.
    fn field(&mut self, ends: impl Fn(u8) -> bool) -> Option<Name> {
        self.skip_blanks();
        let mut cursor = Cursor::new(self.source, self.at);
        if cursor.peek() == b'\n' || cursor.sees("/*") || cursor.sees("//") {
            return None;
        }
        cursor.bump();
        cursor.take_while(|byte| !is_space(byte) && !ends(byte));
        let span = cursor.span_from(self.at);
        self.at = span.end;
        Some(Name { text: self.source.string(span), span })
    }

    fn conditions(&mut self, directive: Span, exclusive: bool) {
        let mut any = false;
        while let Some(name) = self.field(|_| false) {
            any = true;
            if is_identifier(name.text.as_bytes()) {
                self.file.conditions.push(ConditionDeclaration { name, exclusive });
            } else {
                self.bad_directive(name.span, "identifiers with blanks between them");
                // Declaring what `A, B` means spares a second error at each use.
                for text in name.text.split(',').filter(|text| is_identifier(text.as_bytes())) {
                    let name = Name { text: text.into(), span: name.span };
                    self.file.conditions.push(ConditionDeclaration { name, exclusive });
                }
            }
        }
        if !any {
            self.bad_directive(directive, "the names of start conditions");
        }
    }

    fn option_line(&mut self) {
        self.file.options.set(Flag::Flex, true);
        while let Some(name) = self.field(|byte| byte == b'=') {
            self.mark(name.span, MarkKind::Option);
            self.skip_blanks();
            let mut cursor = Cursor::new(self.source, self.at);
            let (mut value, mut span) = (None, name.span);
            if cursor.eat("=") {
                cursor.take_while(is_blank);
                let opening = Span::byte(cursor.offset());
                let quoted = cursor.eat("\"");
                let within =
                    |byte| if quoted { !matches!(byte, b'"' | b'\n') } else { !is_space(byte) };
                value = Some(cursor.take_while(within));
                if quoted && !cursor.eat("\"") {
                    self.report.error(opening, Error::Unclosed(Opening::Quote));
                }
                span.end = cursor.offset();
                self.mark(cursor.span_from(opening.start), MarkKind::OptionValue);
            }
            self.at = cursor.offset();
            match self.file.options.apply(&name.text, value.as_deref()) {
                Ok(()) => {}
                // A name that no warning has changes nothing in the scanner.
                Err(error) if name.text.eq_ignore_ascii_case("allow") => {
                    self.report.warn(span, Warning::HarmlessMistake(error));
                }
                Err(error) => {
                    self.report.error(span, error);
                }
            }
        }
    }

    fn text_type(&mut self, span: Span, array: bool) {
        let first = *self.text_type.get_or_insert(span);
        if !self.source.slice(first).eq_ignore_ascii_case(self.source.slice(span)) {
            self.report
                .error_unless_flex(&self.file.options, span, Error::ArrayAndPointer)
                .see(first, "the other is here");
        }
        self.file.options.set(Flag::Array, array);
    }

    fn table_size(&mut self, directive: Span, letter: &str) {
        let is_number = |field: &Name| field.text.bytes().all(|byte| byte.is_ascii_digit());
        let Some(number) = self.field(|_| false).filter(is_number) else {
            let error = Error::BadDirective { expected: "a table size: a decimal number" };
            self.report.lets_pass(&self.file.options, directive, error);
            return;
        };
        let size = number.text.parse().unwrap_or(HIGHEST_LIMIT).min(HIGHEST_LIMIT);
        let limits = &mut self.file.options.limits;
        match letter {
            "n" => limits.states = limits.states.max(size),
            "p" => limits.positions = limits.positions.max(size),
            _ => {}
        }
    }

    fn top_block(&mut self, directive: Span) {
        let code = self.braced_code(directive, Opening::TopBlock);
        self.file.code.top.extend(code);
    }

    fn rust_header(&mut self, directive: Span) {
        self.file.options.host = Host::Rust;
        // Even a broken one says that the actions are Rust.
        let code = self.braced_code(directive, Opening::RustHeader).unwrap_or_default();
        match self.file.code.header {
            Some(first) => self
                .report
                .error(directive, Error::SecondHeader)
                .see(first.directive, "the first is here"),
            None => self.file.code.header = Some(RustHeader { directive, code }),
        }
    }

    fn braced_code(&mut self, directive: Span, opening: Opening) -> Option<Span> {
        self.skip_blanks();
        if !self.line().starts_with(b"{") {
            self.bad_directive(directive, "`{` on the same line");
            self.next_line();
            return None;
        }
        let mut depth = 0;
        for token in code::tokens(self.source, self.remainder(), self.file.options.host) {
            depth += i64::from(token.is("{")) - i64::from(token.is("}"));
            if depth == 0 {
                let code = Span::new(self.at + 1, token.span.start);
                self.at = token.span.end;
                self.finish_line();
                return Some(code);
            }
        }
        self.report.error(directive.to(Span::byte(self.at)), Error::Unclosed(opening));
        while !self.at_end() && !self.line().starts_with(b"%%") {
            self.next_line();
        }
        None
    }

    fn character_table(&mut self, directive: Span) {
        self.finish_line();
        let mut entries = self.file.character_table.take().unwrap_or_default();
        while !self.line_is("%T") && !self.line_is("%%") && !self.at_end() {
            self.table_line(&mut entries);
            self.next_line();
        }
        self.file.character_table = Some(entries);
        if self.line_is("%T") {
            self.next_line();
        } else {
            self.report.error(directive, Error::Unclosed(Opening::CharacterTable));
        }
    }

    fn table_line(&mut self, entries: &mut Vec<TableEntry>) {
        let line = self.line_span();
        let Some(number) = self.field(|_| false) else { return };
        self.skip_blanks();
        let Some(code) = number.text.parse().ok().filter(|&code| code != 0 && self.at < line.end)
        else {
            return self
                .bad_directive(line, "a number from 1 to 255, and the characters that it codes");
        };
        let mut parser = PatternParser::new(self.source, self.at, &self.file.options, self.report);
        while parser.cursor.offset() < line.end {
            let character = match parser.cursor.peek() {
                b'\\' => parser.escaped_symbol(),
                _ => Ok(parser.cursor.symbol(parser.unicode())),
            };
            let Ok(character) = character else { return };
            entries.push(TableEntry { character, code });
        }
    }

    fn line_is(&self, text: &str) -> bool {
        self.line().eq_ignore_ascii_case(text.as_bytes())
    }

    fn bad_directive(&mut self, span: Span, expected: &'static str) {
        self.report.error(span, Error::BadDirective { expected });
    }
}
