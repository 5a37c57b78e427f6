//! The counterpart of ours/src/scanners/json.rs.
#[derive(logos::Logos, Clone, Copy, PartialEq)]
#[logos(skip r"[ \t\r\n]+")]
pub enum Token<'a> {
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token(":")] Colon,
    #[token(",")] Comma,
    #[token("true")] True,
    #[token("false")] False,
    #[token("null")] Null,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number(&'a str),
    #[regex(r#""([^"\\\n]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)] String(&'a str),
}

pub type Lexer<'a> = logos::Lexer<'a, Token<'a>>;
