//! Short actions that are sure to return, which stand outside the scanner's loop and are copied to each call.

use crate::support::{Script, tokens};
use lex_runtime::lex;

#[derive(Clone, Debug, PartialEq)]
enum Token {
    If,
    Comma,
    Name(usize),
    Flag(bool),
    Sign(char),
    Digit(u8),
    InMain(bool),
    Counted(u32),
}

lex! {
    #[derive(Clone)]
    struct Brief { names: Vec<String>, count: u32 }
    type Token = Token;
    type Error = String;
    <
%s OTHER
%%
" "+            ;
if              return Token::If;
yes             return Token::Flag(true);
count           { self.count += 1; return Token::Counted(self.count); }
maybe           { self.count += 1; } if self.count > 2 { self.count = 0; return Token::Comma; }
<OTHER>only     return Token::Flag(false);
[a-z]+          return Token::Name(self.intern(yytext.to_owned()));
[a-z]+"!"       BEGIN OTHER;
","             return Token::Comma;
[-+]            return Token::Sign(yytext.chars().next().unwrap());
"++"            return Token::Sign('2');
[0-9#]          return Token::Digit(yytext.parse().map_err(|_| "no digit")?);
"?"             return Token::InMain(YY_START == INITIAL);
"@"             return Err("at".into());
%%
impl Brief<'_> {
    fn intern(&mut self, name: String) -> usize {
        self.names.push(name);
        self.names.len()
    }
}
    >
}

#[test]
fn each_action_runs_once_wherever_its_token_is_found() {
    use Token::{Comma, Counted, Digit, Flag, If, InMain, Name, Sign};
    let text = "if iffy  yes,count only +++7? go! only? x,";
    let wanted = [
        [(0, If, 2), (3, Name(1), 7), (9, Flag(true), 12), (12, Comma, 13), (13, Counted(1), 18)],
        [
            (19, Name(2), 23),
            (24, Sign('2'), 26),
            (26, Sign('+'), 27),
            (27, Digit(7), 28),
            (28, InMain(true), 29),
        ],
    ];
    let in_other =
        [(34, Flag(false), 38), (38, InMain(false), 39), (40, Name(3), 41), (41, Comma, 42)];
    let wanted = [wanted.as_flattened(), &in_other].concat();
    assert_eq!(tokens(Brief::new(text).spanned()), wanted);
    assert_eq!(tokens(Brief::from_reader(Script::bytewise(text)).spanned()), wanted);
}

#[test]
fn their_errors_are_returned() {
    let results: Vec<_> = Brief::new("#@1").collect();
    assert_eq!(results, [Err("no digit".into()), Err("at".into()), Ok(Token::Digit(1))]);
}

#[test]
fn a_bad_offset_comes_before_the_next_token() {
    let mut scanner = Brief::new("if if");
    scanner.seek(9);
    assert!(scanner.yylex().unwrap_err().contains("past the end"));
    assert_eq!(scanner.yylex(), Ok(Some(Token::If)));
}

#[test]
fn an_action_that_may_not_return_lets_scanning_go_on() {
    assert_eq!(tokens(Brief::new("maybe maybe if maybe")), [Token::If, Token::Comma]);
}
