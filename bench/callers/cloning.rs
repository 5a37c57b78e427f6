//! The caller of c.rs, which looks at the token after each name through a clone of the lexer.

use harness::Tally;

use crate::rules::{Lexer, Token};

pub fn outline(pieces: &[&str]) -> Tally {
    crate::caller::outline(pieces.iter().map(|&piece| Lexer::new(piece)), |token, lexer| {
        usize::from(matches!(token, Token::Name(_)) && is_called(lexer))
    })
}

fn is_called(lexer: &Lexer) -> bool {
    matches!(lexer.clone().next(), Some(Ok(Token::OpenParen)))
}
