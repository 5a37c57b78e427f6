//! Bracket expressions.

use super::escape::Escape;
use super::{Parsed, PatternParser};
use crate::Symbol;
use crate::diagnostic::{Error, Habit, Opening, Warning};
use crate::options::Flag;
use crate::source::Span;
use crate::syntax::{ClassItem, Name, NodeKind};

impl PatternParser<'_> {
    pub(super) fn bracket(&mut self) -> Parsed<NodeKind> {
        let opening = Span::byte(self.cursor.offset());
        self.cursor.bump();
        let negated = self.cursor.eat("^");
        let mut items = Vec::new();
        // Characters of several bytes. They deserve a warning only if the bracket closes.
        let mut split = Vec::new();
        while items.is_empty() || !self.cursor.eat("]") {
            let start = self.cursor.offset();
            let (low, mut is_of_bytes) = match self.member(opening, &mut split)? {
                Escape::Symbol(low) => (low, false),
                Escape::HighByte(low) => (low, true),
                Escape::Class(item) => {
                    items.push(item);
                    continue;
                }
            };
            let mut high = low;
            let before_dash = self.cursor;
            if !self.cursor.sees("-]") && self.cursor.eat("-") {
                match self.member(opening, &mut split)? {
                    Escape::Symbol(symbol) => {
                        (high, is_of_bytes) = (symbol, is_of_bytes && symbol < 0x80)
                    }
                    Escape::HighByte(byte) => {
                        (high, is_of_bytes) = (byte, is_of_bytes || low < 0x80)
                    }
                    Escape::Class(_) => self.cursor = before_dash,
                }
            }
            let span = self.cursor.span_from(start);
            self.check_range(low, high, span);
            let (low, high) = (low.min(high), low.max(high));
            items.push(ClassItem::Range { low, high, is_of_bytes, span });
        }
        for (span, character) in split {
            self.report.warn(span, Warning::WideCharacter { character });
        }
        Ok(NodeKind::Class { negated, items })
    }

    fn member(&mut self, opening: Span, split: &mut Vec<(Span, char)>) -> Parsed<Escape> {
        match (self.cursor.peek(), self.cursor.peek_second()) {
            (b'\n', _) => return self.fail(opening, Error::Unclosed(Opening::Bracket)),
            (b'\\', _) => return self.escape(),
            (b'[', b':') => {
                if let Some(item) = self.named_class() {
                    return Ok(Escape::Class(item));
                }
            }
            (b'[', mark @ (b'.' | b'=')) if !self.options.has(Flag::ImitateFlex) => {
                if let Some(symbol) = self.collating_element(mark)? {
                    return Ok(Escape::Symbol(symbol));
                }
            }
            _ => {}
        }
        if let Some(character) = self.cursor.wide_character().filter(|_| !self.unicode()) {
            let start = self.cursor.offset();
            let span = Span::new(start, start + character.len_utf8());
            split.push((span, character));
        }
        Ok(Escape::Symbol(self.cursor.symbol(self.unicode())))
    }

    fn named_class(&mut self) -> Option<ClassItem> {
        let (start, mut ahead) = (self.cursor.offset(), self.cursor);
        ahead.eat("[:");
        let negated = ahead.eat("^");
        let text = ahead.take_while(crate::code::is_word_byte);
        if text.is_empty() || !ahead.eat(":]") {
            return None;
        }
        self.cursor = ahead;
        let span = ahead.span_from(start);
        match (text.as_str(), negated) {
            ("word", false) => self.suspect(Habit::ClassName, span, "[:alnum:]_"),
            ("ascii", false) => self.suspect(Habit::ClassName, span, "\\000-\\177"),
            _ => {}
        }
        Some(ClassItem::Named { name: Name { text, span }, negated })
    }

    /// `[.c.]` or `[=c=]`, which in the POSIX locale are both just `c`.
    fn collating_element(&mut self, mark: u8) -> Parsed<Option<Symbol>> {
        let closer = if mark == b'.' { ".]" } else { "=]" };
        let (start, mut inside) = (self.cursor.offset(), self.cursor);
        inside.bump();
        inside.bump();
        let mut ahead = inside;
        let symbol = ahead.symbol(self.unicode());
        if symbol != Symbol::from(b'\n') && ahead.eat(closer) {
            self.cursor = ahead;
            return Ok(Some(symbol));
        }
        let name = inside.take_while(|byte| byte.is_ascii_alphanumeric() || byte >= 0x80);
        if !name.is_empty() && inside.eat(closer) {
            return self.fail(inside.span_from(start), Error::BadCollatingElement);
        }
        Ok(None)
    }

    fn check_range(&mut self, low: Symbol, high: Symbol, span: Span) {
        // Bytes of a split character have their own warning.
        if low > high && (self.unicode() || self.source.slice(span).is_ascii()) {
            self.report.warn(span, Warning::ReversedRange);
        }
        // Ends given by number, or both outside the letters and digits, are meant as they stand.
        let &[first, b'-', last] = self.source.slice(span) else { return };
        let is_other = |byte: &u8| byte.is_ascii() && !byte.is_ascii_alphanumeric();
        if (first.is_ascii_alphanumeric() || last.is_ascii_alphanumeric())
            && let Some(extra) = (first..last).skip(1).find(is_other)
        {
            self.report.warn(span, Warning::MixedRange { extra: extra.into() });
        }
    }
}
