//! Backslash escapes.

use super::{Parsed, PatternParser, Reported};
use crate::Symbol;
use crate::diagnostic::{Error, EscapeFault, Habit, Warning};
use crate::source::Span;
use crate::syntax::{ClassItem, Name, NodeKind};

pub(super) enum Escape {
    Symbol(Symbol),
    /// In a scanner of characters, `\x80` to `\xff`, or the same in octal.
    HighByte(Symbol),
    Class(ClassItem),
}

impl Escape {
    /// What it is outside brackets.
    pub fn into_node(self, span: Span) -> NodeKind {
        let item = match self {
            Escape::Symbol(symbol) => return NodeKind::Symbol(symbol),
            Escape::HighByte(low) => ClassItem::Range { low, high: low, is_of_bytes: true, span },
            Escape::Class(item) => item,
        };
        NodeKind::Class { negated: false, items: vec![item] }
    }
}

fn is_hex(byte: u8) -> bool {
    byte.is_ascii_hexdigit()
}

impl PatternParser<'_> {
    /// An escape where a property class may stand.
    pub(super) fn escape(&mut self) -> Parsed<Escape> {
        let (start, letter) = (self.cursor.offset(), self.cursor.peek_second());
        if !self.unicode() || !matches!(letter, b'p' | b'P') {
            return self.single_escape();
        }
        self.cursor.bump();
        self.cursor.bump();
        if self.cursor.peek().is_ascii_uppercase() {
            let braced = format!("\\{}{{{}}}", char::from(letter), char::from(self.cursor.bump()));
            return self.refuse(Habit::BareProperty, self.cursor.span_from(start), &braced);
        }
        let opened = self.cursor.eat("{");
        let text = self.cursor.take_while(|byte| opened && !matches!(byte, b'}' | b'\n'));
        if !self.cursor.eat("}") {
            return self.bad_escape(start, EscapeFault::Malformed);
        }
        let name = Name { text, span: self.cursor.span_from(start) };
        Ok(Escape::Class(ClassItem::Property { name, negated: letter == b'P' }))
    }

    /// An escape of one symbol.
    pub(super) fn single_escape(&mut self) -> Parsed<Escape> {
        let is_number = matches!(self.cursor.peek_second(), b'x' | b'0'..=b'7');
        Ok(match self.escaped_symbol()? {
            byte @ 0x80..=0xFF if is_number && self.unicode() => Escape::HighByte(byte),
            symbol => Escape::Symbol(symbol),
        })
    }

    pub fn escaped_symbol(&mut self) -> Parsed<Symbol> {
        let start = self.cursor.offset();
        self.check_foreign_escape();
        self.cursor.bump();
        let control = match self.cursor.peek() {
            b'\n' => return self.tolerate(start, EscapeFault::Dangling, b'\\'.into()),
            b'0'..=b'7' => {
                let digits = self.cursor.take_up_to(3, |byte| matches!(byte, b'0'..=b'7'));
                return self.numbered(start, &digits, 8);
            }
            b'x' => return self.hex(start),
            b'u' if self.unicode() => return self.code_point(start),
            b'u' | b'p' | b'P' if !self.unicode() => return self.unicode_in_byte_mode(start),
            b'a' => 0x07,
            b'b' => 0x08,
            b't' => 0x09,
            b'n' => 0x0A,
            b'v' => 0x0B,
            b'f' => 0x0C,
            b'r' => 0x0D,
            _ => return Ok(self.cursor.symbol(self.unicode())),
        };
        self.cursor.bump();
        Ok(control)
    }

    fn hex(&mut self, start: usize) -> Parsed<Symbol> {
        self.cursor.bump();
        let flex = self.options.reads_as_flex();
        let digits = self.cursor.take_up_to(if flex { 2 } else { usize::MAX }, is_hex);
        match digits.len() {
            0 if flex => return Ok(b'x'.into()),
            0 => return self.bad_escape(start, EscapeFault::NoDigits),
            _ => {}
        }
        let symbol = self.numbered(start, &digits, 16)?;
        if digits.len() > 2 && self.options.dialect().is_none() {
            self.report_long_hex(self.cursor.span_from(start), &digits, symbol);
        }
        Ok(symbol)
    }

    fn code_point(&mut self, start: usize) -> Parsed<Symbol> {
        self.cursor.bump();
        let braced = self.cursor.eat("{");
        let digits = self.cursor.take_up_to(if braced { usize::MAX } else { 4 }, is_hex);
        let complete =
            if braced { !digits.is_empty() && self.cursor.eat("}") } else { digits.len() == 4 };
        if !complete {
            return self.bad_escape(start, EscapeFault::Malformed);
        }
        self.numbered(start, &digits, 16)
    }

    /// POSIX makes this the plain letter, which is seldom what was meant.
    fn unicode_in_byte_mode(&mut self, start: usize) -> Parsed<Symbol> {
        let letter = self.cursor.bump();
        let mut ahead = self.cursor;
        let braced = ahead.eat("{");
        let digits = ahead.take_while(is_hex);
        let is_interval = digits.bytes().all(|byte| byte.is_ascii_digit());
        let is_name = !digits.starts_with(|first: char| first.is_ascii_digit());
        if letter == b'u' && braced && !is_interval && !is_name && ahead.eat("}") {
            self.cursor = ahead;
            return self.bad_escape(start, EscapeFault::NeedsUnicode);
        }
        if letter == b'u' || braced {
            let warning = Warning::UnicodeEscape { letter: letter.into() };
            self.report.warn(self.cursor.span_from(start), warning);
        }
        Ok(letter.into())
    }

    fn numbered(&mut self, start: usize, digits: &str, radix: u32) -> Parsed<Symbol> {
        let value = Symbol::from_str_radix(digits, radix).unwrap_or(Symbol::MAX);
        match self.unicode() {
            true if char::from_u32(value).is_none() => {
                self.bad_escape(start, EscapeFault::NotACharacter)
            }
            false if value > 0xFF && radix == 8 => {
                self.tolerate(start, EscapeFault::NotAByte, value & 0xFF)
            }
            false if value > 0xFF => self.bad_escape(start, EscapeFault::NotAByte),
            _ => Ok(value),
        }
    }

    /// A bad escape that flex reads as `symbol`.
    fn tolerate(&mut self, start: usize, fault: EscapeFault, symbol: Symbol) -> Parsed<Symbol> {
        let (span, error) = (self.cursor.span_from(start), Error::BadEscape(fault));
        self.report.lets_pass(self.options, span, error).then_some(symbol).ok_or(Reported)
    }

    fn bad_escape<T>(&mut self, start: usize, fault: EscapeFault) -> Parsed<T> {
        self.fail(self.cursor.span_from(start), Error::BadEscape(fault))
    }
}
