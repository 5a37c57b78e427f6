//! flex's syntax and options, where they mean something in Rust.

use crate::support::{echoed, fault, tokens};
use lex_runtime::{ErrorKind, lex};

#[test]
fn caseless_holds_unless_a_group_turns_it_off() {
    lex! {<
    %option caseless
    %%
    select      return 1;
    (?-i:X)     return 2;
    [a-z]+      return 3;
    " "         ;
    >}
    assert_eq!(tokens(Scanner::new("SeLeCt X x FROM")), [1, 2, 3, 3]);
}

#[test]
fn nodefault_makes_unmatched_text_an_error_that_can_be_passed() {
    lex! {<
    %option nodefault allow="unmatched-input"
    %%
    a       return 1;
    "\n"    ;
    >}
    let mut scanner = Scanner::new("\naéa");
    assert_eq!(scanner.yylex(), Ok(Some(1)));
    assert_eq!(fault(scanner.yylex()), (ErrorKind::Unmatched, 2..4, 2, 2));
    assert_eq!(scanner.yytext(), "é");
    assert_eq!(tokens(scanner), [1]);
}

#[test]
fn yylineno_counts_to_the_end_of_yytext() {
    lex! {
        type Token = usize;
        <
    %option yylineno
    %option allow="unmatched-input"
    %%
    r"a\n\n"    { let before = yylineno; yyless(2); return before * 10 + yylineno; }
    r"b/\n"     return yylineno;
    r"\n"       ;
        >
    }
    assert_eq!(tokens(Scanner::new("a\n\nb\n")), [32, 3]);
}

#[test]
fn the_dialect_decides_what_an_interval_repeats() {
    lex! { struct Flex; "%option flex\n%%\nab{2} output('.');" }
    lex! { struct Posix; "%option posix\n%%\nab{2} output('.');" }
    assert_eq!(echoed!(Flex::new("abb abab")), ". abab");
    assert_eq!(echoed!(Posix::new("abb abab")), "abb .");
}

#[test]
fn options_that_are_only_for_c_change_nothing() {
    lex! {<
    %option noyywrap nounput noinput 8bit never-interactive reentrant prefix="calc"
    %array
    %%
    a       return 1;
    >}
    assert_eq!(tokens(Scanner::new("aa")), [1, 1]);
}

#[test]
fn flex_syntax_works() {
    lex! {
        r#"
%top{
const VOWEL: char = 'V';
}
%option engine=tables
%x INNER
%%
    /* a comment among the rules */
"<"                     BEGIN INNER;
<INNER>{
    ">"                 BEGIN INITIAL;
    [a-z]{-}[aeiou]     %{ output('C'); %}
    [ae]{+}[iou]        output(VOWEL);
    [[:^alpha:]]
}
(?sx: \# . (?# any) )   output('#');
"#
    }
    assert_eq!(echoed!(Scanner::new("ab<ab1o>#\nz")), "abVCV#z");
}
