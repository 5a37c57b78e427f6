//! JSON's tokens, for a parser.

#[rustfmt::skip]
#[derive(Clone, Copy, PartialEq)]
pub enum Token<'a> {
    OpenBrace, CloseBrace, OpenBracket, CloseBracket, Colon, Comma, True, False, Null,
    Number(&'a str), String(&'a str),
}

lex_runtime::lex! {
    pub struct Lexer;
    type Token = Token<'input>;
    r#"
%option nodefault
%%
[ \t\r\n]+      ;
"{"             return Token::OpenBrace;
"}"             return Token::CloseBrace;
"["             return Token::OpenBracket;
"]"             return Token::CloseBracket;
":"             return Token::Colon;
","             return Token::Comma;
true            return Token::True;
false           return Token::False;
null            return Token::Null;
-?(0|[1-9][0-9]*)("."[0-9]+)?([eE][+-]?[0-9]+)?     return Token::Number(yytext);
\"([^"\\\n]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\"     return Token::String(yytext);
"#
}
