//! A caller that branches on each C token and asks for tokens in several places, as a parser does.
//! The compiler then leaves the scanner a function of its own.

use std::ops::Range;

use harness::Tally;

use crate::rules::{Lexer, Token};

/// Outlines the text of each lexer. `observe` sees each token too, and gives a number to add up.
#[inline(always)]
pub fn outline<'a>(
    lexers: impl Iterator<Item = Lexer<'a>>,
    observe: impl Fn(Token, &mut Lexer<'a>) -> usize,
) -> Tally {
    let mut outline = Outline::default();
    for mut lexer in lexers {
        macro_rules! next {
            () => {{
                let Some(token) = lexer.next() else { break };
                let token = token.expect("all text has a rule");
                outline.digest ^= observe(token, &mut lexer) as u64;
                token
            }};
        }
        loop {
            // Each arm names its token, so that `take` need not branch on it again.
            match next!() {
                Token::Hash => {
                    outline.take(Token::Hash, lexer.span());
                    let name = next!();
                    outline.take(name, lexer.span());
                }
                Token::Arrow => {
                    outline.take(Token::Arrow, lexer.span());
                    let name = next!();
                    outline.take(name, lexer.span());
                }
                Token::Struct => {
                    outline.take(Token::Struct, lexer.span());
                    let name = next!();
                    outline.take(name, lexer.span());
                }
                token => outline.take(token, lexer.span()),
            }
        }
    }
    outline.tally()
}

#[derive(Default)]
struct Outline {
    tokens: u64,
    depth: u64,
    statement_start: usize,
    digest: u64,
    /// Names, literals, types, jumps and operators.
    counts: [u64; 5],
}

impl Outline {
    /// The arms do unlike work, so that the compiler cannot turn the match into a table.
    #[inline(always)]
    fn take(&mut self, token: Token, span: Range<usize>) {
        use Token::*;
        self.tokens += 1;
        match token {
            Name(text) => {
                self.counts[0] += 1;
                self.mix(text.len() + usize::from(text.as_bytes()[0]));
            }
            Integer(text) | Real(text) => self.counts[1] += text.len() as u64,
            String(text) | Character(text) => self.mix(text.len() ^ span.start),
            Char | Double | Float | Int | Long | Short | Signed | Unsigned | Void => {
                self.counts[2] += self.depth;
            }
            If | Else | For | While | Do | Switch | Return | Goto => self.counts[3] += 1,
            OpenBrace | OpenParen | OpenBracket => self.depth += 1,
            CloseBrace | CloseParen | CloseBracket => self.depth = self.depth.saturating_sub(1),
            Semicolon => {
                self.mix(span.end.wrapping_sub(self.statement_start));
                self.statement_start = span.end;
            }
            Comma => self.digest ^= self.depth,
            _ => self.counts[4] += span.len() as u64,
        }
    }

    fn mix(&mut self, value: usize) {
        self.digest = self.digest.wrapping_mul(33).wrapping_add(value as u64);
    }

    fn tally(&self) -> Tally {
        let counts = self.counts.iter().fold(0_u64, |sum, &count| sum.rotate_left(11) ^ count);
        Tally::new(self.tokens, [self.digest, counts])
    }
}
