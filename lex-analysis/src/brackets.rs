//! Brackets among the tokens of code, which need not be balanced while it is typed.

use lex_core::code::Token;

pub fn is_opener(token: &Token) -> bool {
    matches!(token.text, b"(" | b"[" | b"{")
}

pub fn is_closer(token: &Token) -> bool {
    matches!(token.text, b")" | b"]" | b"}")
}

/// Just after the bracket that closes the one at `open`, or else the end.
pub fn group_end(tokens: &[Token], open: usize) -> usize {
    let mut depth = 0;
    let length = tokens[open..].iter().position(|token| {
        depth += i32::from(is_opener(token)) - i32::from(is_closer(token));
        depth <= 0
    });
    length.map_or(tokens.len(), |length| open + length + 1)
}
