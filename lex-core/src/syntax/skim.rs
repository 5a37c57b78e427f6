//! Marks the pieces of a pattern. Unlike the parser it stops at no mistake, since an editor must find
//! the names in a pattern that is half typed.

use super::cursor::{Cursor, is_blank, is_name_byte, is_space};
use super::mark::{Mark, MarkKind};
use crate::code::is_word_byte;
use crate::source::Source;

pub(super) struct Skimmer<'a> {
    source: &'a Source,
    cursor: Cursor<'a>,
    /// Where the next mark starts.
    marked: usize,
    marks: &'a mut Vec<Mark>,
}

impl<'a> Skimmer<'a> {
    pub fn new(source: &'a Source, at: usize, marks: &'a mut Vec<Mark>) -> Skimmer<'a> {
        let cursor = Cursor::new(source, at);
        Skimmer { source, cursor, marked: cursor.offset(), marks }
    }

    /// Goes on to the first bare blank from `least_end` on, or a comment, and gives that place.
    pub fn pattern(mut self, least_end: usize) -> usize {
        let mut end = self.marked;
        while !self.cursor.at_end() && (self.marked < least_end || !is_space(self.cursor.peek())) {
            if is_space(self.cursor.peek()) {
                self.gap();
            } else {
                self.piece();
                end = self.marked;
            }
        }
        end
    }

    fn mark(&mut self, kind: MarkKind) {
        let span = self.source.trim_hidden(self.cursor.span_from(self.marked));
        match self.marks.last_mut() {
            Some(last) if last.kind == kind && last.span.end == span.start => {
                last.span.end = span.end
            }
            _ if span.start < span.end => self.marks.push(Mark { span, kind }),
            _ => {}
        }
        self.marked = self.cursor.offset();
    }

    fn skip_in_line_past(&mut self, closer: &str) {
        while self.cursor.peek() != b'\n' && !self.cursor.eat(closer) {
            self.cursor.bump();
        }
    }

    fn gap(&mut self) {
        self.cursor.bump();
        self.cursor.take_while(is_blank);
        self.marked = self.cursor.offset();
        if self.cursor.eat("/*") {
            self.skip_in_line_past("*/");
        } else if self.cursor.eat("//") {
            self.cursor.take_while(|byte| byte != b'\n');
        }
        self.mark(MarkKind::Comment);
    }

    fn piece(&mut self) {
        let kind = match self.cursor.peek() {
            b'"' => self.quoted(),
            b'[' => self.class(),
            b'\\' => self.escape(),
            b'{' => self.braces(),
            b'(' => self.opening(),
            byte => {
                self.cursor.symbol(true);
                if b")|*+?./^$}".contains(&byte) { MarkKind::Operator } else { MarkKind::Literal }
            }
        };
        self.mark(kind);
    }

    fn quoted(&mut self) -> MarkKind {
        self.cursor.bump();
        while self.cursor.peek() != b'\n' && !self.cursor.eat("\"") {
            _ = self.cursor.eat("\\\\") || self.cursor.eat("\\\"") || self.cursor.bump() > 0;
        }
        MarkKind::Quoted
    }

    fn class(&mut self) -> MarkKind {
        self.cursor.bump();
        self.cursor.eat("^");
        self.cursor.eat("]");
        while self.cursor.peek() != b'\n' && !self.cursor.eat("]") {
            if self.cursor.peek() == b'\\' {
                self.mark(MarkKind::Class);
                let kind = self.escape();
                self.mark(kind);
            } else if !self.class_name() {
                self.cursor.bump();
            }
        }
        MarkKind::Class
    }

    fn class_name(&mut self) -> bool {
        let mut start = self.cursor;
        if !start.eat("[:^") && !start.eat("[:") {
            return false;
        }
        let mut end = start;
        if end.take_while(is_word_byte).is_empty() || !end.sees(":]") {
            return false;
        }
        self.cursor = start;
        self.mark(MarkKind::Class);
        self.cursor = end;
        self.mark(MarkKind::ClassName);
        self.cursor.eat(":]")
    }

    fn escape(&mut self) -> MarkKind {
        let is_property = self.cursor.eat("\\p{") || self.cursor.eat("\\P{");
        if is_property || self.cursor.eat("\\u{") || self.cursor.eat("\\x{") {
            self.cursor.take_while(|byte| is_name_byte(byte) || b"=:!".contains(&byte));
            self.cursor.eat("}");
        } else if self.cursor.eat("\\x") {
            self.cursor.take_up_to(2, |byte| byte.is_ascii_hexdigit());
        } else {
            self.cursor.bump();
            let digits = self.cursor.take_up_to(3, |byte| matches!(byte, b'0'..=b'7'));
            if digits.is_empty() && self.cursor.peek() != b'\n' {
                self.cursor.symbol(true);
            }
        }
        if is_property { MarkKind::Property } else { MarkKind::Escape }
    }

    fn braces(&mut self) -> MarkKind {
        if self.cursor.eat("{-}") || self.cursor.eat("{+}") {
            return MarkKind::Operator;
        }
        self.cursor.bump();
        if !self.cursor.take_while(|byte| byte.is_ascii_digit() || byte == b',').is_empty() {
            self.cursor.eat("}");
            return MarkKind::Interval;
        }
        self.mark(MarkKind::Operator);
        self.cursor.take_while(is_name_byte);
        MarkKind::Reference
    }

    fn opening(&mut self) -> MarkKind {
        if self.cursor.eat("(?#") {
            self.skip_in_line_past(")");
            return MarkKind::Comment;
        }
        if self.cursor.eat("(?<") {
            self.mark(MarkKind::Operator);
            self.cursor.take_while(is_word_byte);
            self.mark(MarkKind::Group);
            self.cursor.eat(">");
        } else if self.cursor.eat("(?") {
            self.cursor.take_while(is_name_byte);
            _ = self.cursor.eat(":") || self.cursor.eat("!");
        } else {
            self.cursor.bump();
        }
        MarkKind::Operator
    }
}
