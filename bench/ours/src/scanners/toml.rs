//! TOML without loss: blanks and comments are tokens, and every byte is in one.

#[rustfmt::skip]
#[derive(Clone, Copy)]
pub enum Token {
    Blank, Newline, Comment, Key, String, LongString, Literal, LongLiteral, Integer, Float, Boolean,
    Date, Equals, Dot, Comma, OpenBracket, CloseBracket, OpenBrace, CloseBrace, Stray,
}

lex_runtime::lex! {
    pub struct Lexer;
    type Token = Token;
    r##"
%option flex
DIGITS      [0-9][0-9_]*
DAY         [0-9]{4}-[0-9]{2}-[0-9]{2}
TIME        [0-9]{2}:[0-9]{2}:[0-9]{2}("."[0-9]+)?
%%
[ \t]+                                          return Token::Blank;
\r?\n                                           return Token::Newline;
#[^\r\n]*                                       return Token::Comment;
true|false                                      return Token::Boolean;
[-+]?{DIGITS}|0x[0-9a-fA-F_]+|0o[0-7_]+|0b[01_]+    return Token::Integer;
[-+]?({DIGITS}("."{DIGITS})?([eE][-+]?{DIGITS})?|inf|nan)   return Token::Float;
{DAY}([T ]{TIME}(Z|[-+][0-9]{2}:[0-9]{2})?)?|{TIME}     return Token::Date;
[-A-Za-z0-9_]+                                  return Token::Key;
\"([^"\\\n]|\\.)*\"                             return Token::String;
\"\"\"(\"?\"?([^"\\]|\\(.|\n)))*\"{3,5}         return Token::LongString;
'[^'\n]*'                                       return Token::Literal;
'''('?'?[^'])*'{3,5}                            return Token::LongLiteral;
"="                                             return Token::Equals;
"."                                             return Token::Dot;
","                                             return Token::Comma;
"["                                             return Token::OpenBracket;
"]"                                             return Token::CloseBracket;
"{"                                             return Token::OpenBrace;
"}"                                             return Token::CloseBrace;
.                                               return Token::Stray;
"##
}
