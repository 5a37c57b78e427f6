//! The counterpart of ours/src/scanners/toml.rs.
#[derive(logos::Logos, Clone, Copy)]
#[logos(subpattern digits = "[0-9][0-9_]*")]
#[logos(subpattern day = "[0-9]{4}-[0-9]{2}-[0-9]{2}")]
#[logos(subpattern time = r"[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?")]
pub enum Token {
    #[regex(r"[ \t]+")] Blank,
    #[regex(r"\r?\n")] Newline,
    #[regex(r"#[^\r\n]*", allow_greedy = true)] Comment,
    #[regex(r"[-A-Za-z0-9_]+", priority = 1)] Key,
    #[regex(r#""([^"\\\n]|\\.)*""#)] String,
    #[regex(r#""""("?"?([^"\\]|\\(.|\n)))*"{3,5}"#)] LongString,
    #[regex(r"'[^'\n]*'")] Literal,
    #[regex(r"'''('?'?[^'])*'{3,5}")] LongLiteral,
    #[regex(r"[-+]?(?&digits)|0x[0-9a-fA-F_]+|0o[0-7_]+|0b[01_]+", priority = 3)] Integer,
    #[regex(r"[-+]?((?&digits)(\.(?&digits))?([eE][-+]?(?&digits))?|inf|nan)", priority = 2)] Float,
    #[token("true")] #[token("false")] Boolean,
    #[regex(r"(?&day)([T ](?&time)(Z|[-+][0-9]{2}:[0-9]{2})?)?|(?&time)")] Date,
    #[token("=")] Equals,
    #[token(".")] Dot,
    #[token(",")] Comma,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[regex(".", priority = 0)] Stray,
}

pub type Lexer<'a> = logos::Lexer<'a, Token>;
