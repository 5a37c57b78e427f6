//! Actions that can return, which stand outside the scanner's loop so that the front can run them.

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
    struct Mixed { names: Vec<String>, count: u32 }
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
impl Mixed<'_> {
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
    assert_eq!(tokens(Mixed::new(text).spanned()), wanted);
    assert_eq!(tokens(Mixed::from_reader(Script::bytewise(text)).spanned()), wanted);
}

#[test]
fn their_errors_are_returned() {
    let results: Vec<_> = Mixed::new("#@1").collect();
    assert_eq!(results, [Err("no digit".into()), Err("at".into()), Ok(Token::Digit(1))]);
}

#[test]
fn a_bad_offset_comes_before_the_next_token() {
    let mut scanner = Mixed::new("if if");
    scanner.seek(9);
    assert!(scanner.yylex().unwrap_err().contains("past the end"));
    assert_eq!(scanner.yylex(), Ok(Some(Token::If)));
}

#[test]
fn an_action_that_may_not_return_lets_scanning_go_on() {
    assert_eq!(tokens(Mixed::new("maybe maybe if maybe")), [Token::If, Token::Comma]);
}

macro_rules! skip_if {
    ($test:expr) => {
        if $test {
            continue;
        }
    };
}

lex! {
    struct Lossless { depth: usize }
    type Token = (char, &'input str);
    r#"
%x TEXT
%%
[ \t\u{a0}]+            return ('_', yytext);
<*>\n                   return ('n', yytext);
\p{L}+                  { skip_if!(yytext == "um"); if yytext == "twice" { yyqueue(('q', "")); } return ('w', yytext); }
[0-9]+(\.[0-9]+)?       return ('0', yytext);
"//".*                  return ('c', yytext);
'[^'\n]*'               return ('s', yytext);
[-+/.]|"->"|"++"       return ('m', yytext);
\"                      { yy_push_state(TEXT); return ('<', yytext); }
<TEXT>[^"{\n]+          return ('t', yytext);
<TEXT>\{                { self.depth += 1; yy_push_state(INITIAL); }
\}                      { self.depth -= 1; yy_pop_state(); }
<TEXT>\"                { yy_pop_state(); return ('>', yytext); }
"#
}

#[test]
fn tokens_of_each_shape_are_taken_in_any_condition_and_with_any_action() {
    let text = "um twice \u{a0} 12.5 3.x->+++ // é\n'a b'\"to {жук+1} b\n\" 77";
    let wanted = "_ |q|wtwice|_ \u{a0} |012.5|_ |03|m.|wx|m->|m++|m+|_ |c// é|n\n|s'a b'|<\"|tto |wжук|m+|01|t b|n\n|>\"|_ |077";
    let found: Vec<_> =
        tokens(Lossless::new(text)).iter().map(|(kind, text)| format!("{kind}{text}")).collect();
    assert_eq!(found.join("|"), wanted);
}

#[test]
fn actions_that_could_return_and_do_not_need_no_stack() {
    lex! {
        struct Scanner { seen: usize }
        type Token = usize;
        r#"
%%
[a-z]+  { self.seen += 1; if yytext == "end" { return self.seen; } }
"+"     { self.seen += 1; if self.seen == 0 { return 0; } }
"-"     self.seen += 1;
"#
    }
    let text = "-".to_owned() + &"+a-+".repeat(250_000) + "end";
    assert_eq!(Scanner::new(&text).next(), Some(Ok(1_000_002)));
}
