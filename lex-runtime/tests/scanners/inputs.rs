//! Inputs after the first: `yypush` and `yywrap`.

use crate::support::{Script, fault, tokens};
use lex_runtime::{ErrorKind, Input, lex};
use std::fs::File;
use std::io::{self, Read};

lex! {
    struct Words;
    type Token = String;
    <
%%
"@one"      self.yypush("b\n@two c");
"@two"      self.yypush(String::from("  deep"));
"@slow"     self.yypush(Input::reader(Script::bytewise("é f")));
^"!"        return "start".into();
r"\p{L}+"   return yytext.into();
r".|\n"     ;
    >
}

#[test]
fn pushed_inputs_nest_and_each_counts_its_own_places() {
    let text = "a @one z";
    let expected =
        ["a 0 1:1 0..1", "b 1 1:1 0..1", "deep 2 1:3 2..6", "c 1 2:6 7..8", "z 0 1:8 7..8"];
    let mut scanner = Words::from_reader(Script::bytewise(text));
    for expected in expected {
        let word = scanner.yylex().unwrap().unwrap();
        let (depth, line, column) = (scanner.include_depth(), scanner.line(), scanner.column());
        assert_eq!(format!("{word} {depth} {line}:{column} {:?}", scanner.span()), expected);
    }
    assert_eq!(scanner.yylex(), Ok(None));
    assert_eq!(tokens(Words::new(text)), ["a", "b", "deep", "c", "z"]);
}

#[test]
fn no_token_spans_two_inputs() {
    assert_eq!(tokens(Words::new("@slowg")), ["é", "f", "g"]);
    let mut scanner = Words::new("ab");
    scanner.yywrap("cd");
    assert_eq!(tokens(scanner), ["ab", "cd"]);
}

#[test]
fn each_input_starts_a_line_and_the_outer_one_resumes_as_it_was() {
    let mut scanner = Words::new("a!");
    assert_eq!(scanner.yylex(), Ok(Some("a".into())));
    scanner.yypush("!\n");
    scanner.yywrap("!");
    assert_eq!(tokens(scanner), ["start", "start"]);
}

#[test]
fn the_last_input_pushed_is_read_first() {
    let mut scanner = Words::new("a");
    scanner.yywrap("b");
    scanner.yywrap("c");
    scanner.yypush("d");
    scanner.yypush("e");
    assert_eq!(tokens(scanner), ["e", "d", "a", "b", "c"]);
}

#[test]
fn the_caller_can_supply_more_after_the_end() {
    let mut scanner = Words::new("a");
    assert_eq!(tokens(scanner.by_ref()), ["a"]);
    assert_eq!(scanner.yylex(), Ok(None));
    scanner.yywrap("b");
    assert_eq!(tokens(scanner), ["b"]);
}

#[test]
fn an_end_rule_can_open_the_next_file() {
    lex! {
        struct Scanner { files: Vec<&'static str> }
        type Token = usize;
        type Error = io::Error;
        <
    %%
    r"(.|\n)+"  return yyleng;
    <<EOF>>     if let Some(name) = self.files.pop() { self.yywrap(File::open(name)?); }
        >
    }
    let mut scanner = Scanner::new("");
    scanner.files = vec!["tests/scanners/absent.l", "tests/scanners/numbers.l"];
    assert_eq!(scanner.yylex().unwrap(), Some(include_str!("numbers.l").len()));
    assert_eq!(scanner.yylex().unwrap_err().kind(), io::ErrorKind::NotFound);
}

#[test]
fn borrowed_tokens_come_from_borrowed_inputs() {
    lex! {
        struct Scanner { body: &'input str }
        type Token = &'input str;
        <
    %%
    "$"     self.yypush(self.body);
    [a-z]+  return yytext;
        >
    }
    let body = String::from("inner");
    let mut scanner = Scanner::new("a$b");
    scanner.body = &body;
    assert_eq!(tokens(scanner), ["a", "inner", "b"]);
}

#[test]
fn input_goes_on_into_the_outer_text() {
    lex! {
        type Token = Option<char>;
        <
    %%
    "$"     self.yypush("^");
    "^"     { let next = input(); assert_eq!(yytext, "^"); return next; }
        >
    }
    assert_eq!(tokens(Scanner::new("$x$")), [Some('x'), None]);
}

#[test]
fn a_clone_says_that_it_cannot_share_a_reader() {
    let mut scanner = Words::new("");
    scanner.yypush(Input::reader(io::repeat(b'a').take(2)));
    assert_eq!(fault(scanner.clone().yylex()).0, ErrorKind::Read);
    assert_eq!(tokens(scanner), ["aa"]);
}

#[test]
fn yymore_keeps_nothing_from_an_input_that_input_has_left() {
    lex! { type Token = String; "%%\na { input(); yymore(); }\n.|\\n return yytext.into();" }
    let mut scanner = Scanner::new("aaa");
    scanner.yywrap("-b");
    assert_eq!(tokens(scanner.spanned()), [(1, "b".into(), 2)]);
}
