//! The caller of ours_everyday.rs, fed with recorded tokens: the speed if scanning were free.

#[path = "../../../callers/c.rs"]
mod caller;
#[path = "../scanners/c.rs"]
mod scanner;

use std::ops::Range;

mod rules {
    pub use crate::scanner::Token;

    /// Narrow offsets keep the recording small, so that reading it costs little.
    pub type Recorded<'a> = (Token<'a>, u32, u32);

    pub struct Lexer<'a> {
        pub rest: std::slice::Iter<'a, Recorded<'a>>,
        pub span: std::ops::Range<usize>,
    }

    impl<'a> Lexer<'a> {
        pub fn next(&mut self) -> Option<Result<Token<'a>, ()>> {
            let &(token, start, end) = self.rest.next()?;
            self.span = start as usize..end as usize;
            Some(Ok(token))
        }

        pub fn span(&self) -> std::ops::Range<usize> {
            self.span.clone()
        }
    }
}

fn main() {
    let text = harness::load_text();
    let (mut recorded, mut pieces) = (Vec::new(), Vec::new());
    for piece in text.split(harness::PIECE_END) {
        let first = recorded.len();
        for token in scanner::Lexer::new(piece).spanned() {
            let (start, token, end) = token.expect("all text has a rule");
            recorded.push((token, start as u32, end as u32));
        }
        pieces.push(first..recorded.len());
    }
    harness::race(text.as_str(), |_, _| {
        let recorded = std::hint::black_box(&recorded);
        let replay = |piece: &Range<usize>| rules::Lexer {
            rest: recorded[piece.clone()].iter(),
            span: 0..0,
        };
        caller::outline(pieces.iter().map(replay), |_, _| 0)
    });
}
