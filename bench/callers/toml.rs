//! A caller that branches on each token of a lossless TOML scanner, as a formatter does.

use std::ops::Range;

use harness::Tally;

use crate::rules::Token;

#[derive(Default)]
pub struct Outline {
    tokens: u64,
    depth: u64,
    line_start: usize,
    trivia: usize,
    digest: u64,
}

impl Outline {
    #[inline(always)]
    pub fn take(&mut self, token: Token, span: Range<usize>) {
        use Token::*;
        self.tokens += 1;
        match token {
            Blank | Comment => self.trivia += span.len(),
            Newline => self.line_start = span.end,
            Key => self.mix(span.len()),
            Equals => self.mix(span.start.wrapping_sub(self.line_start)),
            String | LongString | Literal | LongLiteral => self.digest ^= span.len() as u64,
            OpenBracket | OpenBrace => self.depth += 1,
            CloseBracket | CloseBrace => self.depth = self.depth.saturating_sub(1),
            Comma | Dot => self.digest = self.digest.wrapping_add(self.depth),
            Integer | Float | Boolean | Date | Stray => self.mix(token as usize + span.end),
        }
    }

    fn mix(&mut self, value: usize) {
        self.digest = self.digest.wrapping_mul(33).wrapping_add(value as u64);
    }

    pub fn tally(&self) -> Tally {
        Tally::new(self.tokens, [self.digest, self.trivia as u64])
    }
}
