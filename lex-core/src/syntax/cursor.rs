//! A place in a pattern, which steps over the text that the source hides.

use crate::Symbol;
use crate::source::{Source, Span};

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    source: &'a Source,
    at: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a Source, at: usize) -> Cursor<'a> {
        Cursor { source, at: source.skip_hidden(at) }
    }

    pub fn offset(self) -> usize {
        self.at
    }

    pub fn span_from(self, start: usize) -> Span {
        Span::new(start.min(self.at), self.at)
    }

    pub fn at_end(self) -> bool {
        self.at >= self.source.text().len()
    }

    /// The next byte. Past the end of the text there are only newlines.
    pub fn peek(self) -> u8 {
        self.source.text().get(self.at).copied().unwrap_or(b'\n')
    }

    pub fn peek_second(mut self) -> u8 {
        self.bump();
        self.peek()
    }

    pub fn bump(&mut self) -> u8 {
        let byte = self.peek();
        *self = Cursor::new(self.source, (self.at + 1).min(self.source.text().len()));
        byte
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let mut ahead = *self;
        let found = text.bytes().all(|byte| !ahead.at_end() && ahead.bump() == byte);
        if found {
            *self = ahead;
        }
        found
    }

    pub fn sees(mut self, text: &str) -> bool {
        self.eat(text)
    }

    /// Takes at most `most` bytes for which `wanted` holds.
    pub fn take_up_to(&mut self, most: usize, wanted: impl Fn(u8) -> bool) -> String {
        let mut taken = Vec::new();
        while taken.len() < most && !self.at_end() && wanted(self.peek()) {
            taken.push(self.bump());
        }
        crate::source::lenient_string(&taken)
    }

    pub fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> String {
        self.take_up_to(usize::MAX, wanted)
    }

    /// Moves past the next `closer`, if there is one.
    pub fn skip_past(&mut self, closer: &str) -> bool {
        while !self.at_end() && !self.sees(closer) {
            self.bump();
        }
        self.eat(closer)
    }

    /// The character of several bytes that starts here.
    pub fn wide_character(self) -> Option<char> {
        let text = self.source.text().get(self.at..)?;
        let chunk = text[..text.len().min(4)].utf8_chunks().next()?;
        chunk.valid().chars().next().filter(|character| !character.is_ascii())
    }

    /// Takes a byte, or with `unicode` a character. A stray byte is Latin-1.
    pub fn symbol(&mut self, unicode: bool) -> Symbol {
        match self.wide_character().filter(|_| unicode) {
            Some(character) => {
                *self = Cursor::new(self.source, self.at + character.len_utf8());
                character.into()
            }
            None => self.bump().into(),
        }
    }
}

pub(super) fn is_blank(byte: u8) -> bool {
    byte == b' ' || byte == b'\t'
}

pub(super) fn is_space(byte: u8) -> bool {
    is_blank(byte) || byte == b'\n'
}

pub(super) fn is_name_byte(byte: u8) -> bool {
    crate::code::is_word_byte(byte) || byte == b'-'
}
