//! Turns indentation into tokens, skips nested comments, and opens strings up at each `{`.

use crate::Failure;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(i64),
    Name(String),
    /// A stretch of a string, between its quotes and braces.
    Text(String),
    Mark(char),
    If,
    Else,
    While,
    Print,
    Newline,
    Indent,
    Dedent,
}

lex_runtime::lex! {
    pub struct Scanner {
        /// The indentation of this line.
        indent: usize,
        /// That of each open block.
        blocks: Vec<usize>,
    }
    type Token = Token;
    type Error = Failure;
    <
%option stack nodefault
%x CODE STRING HOLE COMMENT
%%
    // INITIAL is the start of a line, before its first token.
r"\r?\n"                self.indent = 0;
^" "+                   self.indent = yyleng;
[^ ]                    {
                            yyless(0);
                            BEGIN CODE;
                            if self.indent > self.margin() {
                                self.blocks.push(self.indent);
                                return Token::Indent;
                            }
                            while self.blocks.pop_if(|block| *block > self.indent).is_some() { yyqueue(Token::Dedent); }
                            if self.indent > self.margin() {
                                return Err(self.failure("this line lines up with no block"));
                            }
                        }
<INITIAL><<EOF>>        while self.blocks.pop().is_some() { yyqueue(Token::Dedent); }

<CODE>r"\r?\n"          |
<CODE><<EOF>>           { self.indent = 0; BEGIN INITIAL; return Token::Newline; }
<CODE>if                return Token::If;
<CODE>else              return Token::Else;
<CODE>while             return Token::While;
<CODE>print             return Token::Print;
<CODE,HOLE>{
    [0-9]+              return Token::Number(yytext.parse().map_err(|_| self.failure("this number is too large"))?);
    r"\p{XID_Start}\p{XID_Continue}*"   return Token::Name(yytext.into());
    r"[-+*/%<>=():]"    return Token::Mark(yytext.chars().next().unwrap());
    "\""                { yy_push_state(STRING); return Token::Mark('"'); }
}
<INITIAL,CODE,HOLE>" "+ ;

<STRING>{
    r#"[^"{\\\n]+"#     return Token::Text(yytext.into());
    r"\\n"              return Token::Text("\n".into());
    r#"\\(?<mark>["{\\])"#  return Token::Text(mark.into());
    "{"                 { yy_push_state(HOLE); return Token::Mark('{'); }
    "\""                { yy_pop_state(); return Token::Mark('"'); }
}
<HOLE>"}"               { yy_pop_state(); return Token::Mark('}'); }
<STRING,HOLE>"\n"       |
<STRING,HOLE><<EOF>>    return Err(self.failure("this string is not closed"));

<INITIAL,CODE,HOLE,COMMENT>"(*"     yy_push_state(COMMENT);
<COMMENT>"*)"           yy_pop_state();
<COMMENT>r".|\n"        ;
<COMMENT><<EOF>>        return Err(self.failure("a comment is not closed"));
%%
impl Scanner<'_> {
    fn margin(&self) -> usize {
        self.blocks.last().copied().unwrap_or(0)
    }

    pub fn failure(&self, message: &str) -> Failure {
        format!("{}:{}: {message}", self.line(), self.column()).into()
    }
}
    >
}
