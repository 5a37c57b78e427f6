//! The definitions section.

use super::cursor::{is_blank, is_name_byte};
use super::mark::MarkKind;
use super::reader::{Reader, push_code};
use super::{Definition, Name};
use crate::diagnostic::Error;
use crate::options::Flag;
use crate::source::Span;

impl Reader<'_> {
    /// Reads up to the first `%%`. False if there is none.
    pub(super) fn definitions_section(&mut self) -> bool {
        self.find_delimiter() && self.definitions()
    }

    /// The same, but takes a text with no `%%` for definitions.
    pub(super) fn definitions(&mut self) -> bool {
        while !self.at_end() {
            match self.line() {
                [] => self.next_line(),
                [b'%', b'%', ..] => {
                    self.file.delimiter = self.take_sign(MarkKind::Delimiter);
                    self.finish_line();
                    return true;
                }
                line if line.trim_ascii_start().starts_with(b"%{") => {
                    let imitates = self.file.options.has(Flag::ImitateFlex);
                    let code = self.titled_block(|rest| imitates && is_prose(rest));
                    push_code(&mut self.file.code.definitions, code);
                }
                [b'%', ..] => self.directive(),
                [b' ' | b'\t' | 0x0C, ..] => {
                    let code = self.indented_code();
                    push_code(&mut self.file.code.definitions, code);
                }
                _ => match self.comment() {
                    Some(comment) => self.file.code.definitions.push(comment),
                    None => self.definition(),
                },
            }
        }
        if !self.report.has_errors() {
            self.report.error(Span::new(self.at, self.at), Error::MissingDelimiter);
        }
        false
    }

    /// Without `%%` every rule would be a bad definition, so this is checked first.
    fn find_delimiter(&mut self) -> bool {
        let (mut indented, mut first_rule, mut in_code) = (None, None, false);
        while !self.at_end() {
            let (line, span) = (self.line(), self.line_span());
            if line.starts_with(b"%%") {
                self.at = 0;
                return true;
            }
            in_code = line.starts_with(b"%{") || in_code && !line.starts_with(b"%}");
            if line.trim_ascii_start() == b"%%" {
                indented.get_or_insert(Span::new(span.end - 2, span.end));
            } else if !in_code && looks_like_a_rule(line) {
                first_rule.get_or_insert(span);
            }
            self.next_line();
        }
        match indented {
            Some(span) => self.report.error(span, Error::IndentedDelimiter),
            None => {
                let span = first_rule.unwrap_or(Span::new(self.at, self.at));
                self.report.error(span, Error::MissingDelimiter)
            }
        };
        false
    }

    fn definition(&mut self) {
        let (line, whole) = (self.line(), self.line_span());
        let length = line.iter().take_while(|&&byte| is_name_byte(byte)).count();
        let span = Span::new(self.at, self.at + length);
        let name = Name { text: self.source.string(span), span };
        self.at = span.end;
        self.skip_blanks();
        let body = self.line_span();
        let starts_well = line[0].is_ascii_alphabetic() || line[0] == b'_';
        let is_code =
            line.ends_with(b";") && self.source.slice(body).iter().any(|&byte| is_blank(byte));
        if line.starts_with(b"#line ") {
            // Left by a preprocessor of lex text, and of no use here.
        } else if !starts_well || is_code && !line.contains(&b'"') && !line.contains(&b'[') {
            self.report.error(whole, Error::BadDefinition);
        } else if body.start == body.end {
            self.report.error(span, Error::EmptyDefinition { name: name.text });
        } else {
            self.file.definitions.push(Definition { name, body });
        }
        self.next_line();
    }
}

/// flex drops whatever follows `%{` on its line. Code there was meant, and is kept.
fn is_prose(text: &[u8]) -> bool {
    !text.iter().any(|byte| b"#/;{}(".contains(byte))
}

fn looks_like_a_rule(line: &[u8]) -> bool {
    match line {
        [] | [b' ' | b'\t' | b'%' | b'/', ..] => false,
        [.., b';' | b'{'] | [.., b' ', b'}' | b'|'] => true,
        [first, ..] => !is_name_byte(*first),
    }
}
