//! Start conditions, their stack, and the end of the input.

use crate::support::{echoed, fault, tokens};
use lex_runtime::{ErrorKind, lex};

#[test]
fn begin_has_every_spelling() {
    lex! {<
    %s SOME
    %x only
    %%
    s           BEGIN SOME;
    o           BEGIN(only);
    <*>0        BEGIN 0;
    <*>i        BEGIN(INITIAL);
    <SOME>x     output('S');
    x           output('I');
    <only>y     output('O');
    >}
    assert_eq!(echoed!(Scanner::new("xsx0xoxysixy")), "ISIxOsIy");
}

#[test]
fn the_caller_reads_and_sets_the_condition() {
    lex! {<
    %option allow="unused-condition"
    %x UPPER
    %%
    a           return 1;
    <UPPER>a    { BEGIN INITIAL; return 2; }
    >}
    let mut scanner = Scanner::new("aaa");
    assert_eq!((scanner.yylex(), scanner.condition()), (Ok(Some(1)), Scanner::INITIAL));
    scanner.begin(Scanner::UPPER);
    assert_eq!(scanner.condition(), Scanner::UPPER);
    assert_eq!(tokens(scanner), [2, 1]);
}

#[test]
fn yy_start_can_be_kept_and_returned_to() {
    lex! {
        struct Scanner { caller: lex_runtime::Condition }
        <
    %s LOUD
    %x NOTE
    %%
    "!"         BEGIN LOUD;
    "("         { self.caller = YY_START; BEGIN NOTE; }
    <NOTE>")"   BEGIN(self.caller);
    <NOTE>.     ;
    a           output(if YYSTATE == LOUD { 'A' } else { 'a' });
        >
    }
    assert_eq!(echoed!(Scanner::new("(x)a!(y)a")), "aA");
}

#[test]
fn the_stack_nests_and_an_empty_one_is_an_error() {
    lex! {<
    %option stack
    %x ROUND SQUARE
    %%
    <*>"("      yy_push_state(ROUND);
    <*>"["      yy_push_state(SQUARE);
    <*>")"|"]"  yy_pop_state();
    <ROUND>x    return i32::from(yy_top_state() == SQUARE);
    <SQUARE>x   return 2;
    >}
    let mut scanner = Scanner::new("(x[x(x)x]x))");
    assert_eq!(tokens(scanner.by_ref().take(5)), [0, 2, 1, 2, 0]);
    assert_eq!(fault(scanner.yylex()), (ErrorKind::EmptyStack, 11..12, 1, 12));
}

#[test]
fn another_scanners_condition_is_an_error_however_it_comes() {
    mod twin {
        lex_runtime::lex! { pub struct Plain; "%x A\n%%\nb BEGIN A;\na return 1;" }
    }
    lex! { struct Plain; "%x A\n%%\nb BEGIN A;\na return 1;" }
    let mut other = twin::Plain::new("");
    other.push_condition(twin::Plain::A);
    other.push_condition(twin::Plain::INITIAL);
    let ways: [&dyn Fn(&mut Plain); 3] = [
        &|scanner| scanner.begin(twin::Plain::A),
        &|scanner| scanner.push_condition(twin::Plain::A),
        &|scanner| scanner.set_conditions(&other.conditions()),
    ];
    for way in ways {
        let mut scanner = Plain::new("aa");
        way(&mut scanner);
        assert_eq!(fault(scanner.yylex()).0, ErrorKind::ForeignCondition);
        assert_eq!(scanner.conditions(), lex_runtime::Conditions::default());
        assert_eq!(tokens(scanner), [1, 1]);
    }
}

#[test]
fn each_condition_has_its_end_rule() {
    lex! {
        type Token = &'static str;
        <
    %x TEXT
    %%
    "'"             BEGIN TEXT;
    <TEXT>"'"       BEGIN INITIAL;
    <TEXT><<EOF>>   { BEGIN INITIAL; return "unclosed"; }
    <<EOF>>         return "end";
        >
    }
    assert_eq!(tokens(Scanner::new("")), ["end"]);
    assert_eq!(tokens(Scanner::new("''")), ["end"]);
    assert_eq!(tokens(Scanner::new("'")), ["unclosed", "end"]);
}

#[test]
fn an_end_rule_that_only_returns_runs_once_for_each_end() {
    lex! {
        type Token = usize;
        type Error = std::io::Error;
        <
    %x OPEN
    %%
    "("             BEGIN OPEN;
    <OPEN><<EOF>>   return Err(std::io::Error::other("unclosed"));
    <<EOF>>         return self.span().end;
        >
    }
    let mut scanner = Scanner::new("");
    assert_eq!(tokens(scanner.by_ref().take(9)), [0]);
    scanner.yywrap("");
    assert_eq!(tokens(scanner.by_ref().take(9)), [0]);
    scanner.yywrap("(");
    assert_eq!(scanner.take(9).map(Result::ok).collect::<Vec<_>>(), [None]);
}

#[test]
fn an_end_rule_goes_on_while_it_changes_something() {
    lex! {
        struct Scanner { rounds: u8 }
        <
    %x LAST
    %%
    <INITIAL><<EOF>>    { self.rounds += 1; if self.rounds < 3 { unput('x'); } else { BEGIN LAST; } }
    <LAST><<EOF>>       output('$');
        >
    }
    assert_eq!(echoed!(Scanner::new("a")), "axx$");
}

#[test]
fn an_end_rule_can_give_several_tokens() {
    lex! {
        struct Scanner { open: i32 }
        <
    %%
    "("         self.open += 1;
    <<EOF>>     if self.open > 0 { self.open -= 1; return self.open; }
        >
    }
    assert_eq!(tokens(Scanner::new("(((")), [2, 1, 0]);
}

mod from_methods {
    use lex_runtime::{Sink, Source, lex};

    lex! {
        pub struct Modes<T: Default> { unused: T }
        type Token = bool;
        r#"
%x TAG
%%
<*>"<"      self.open();
<*>">"      return self.pop_condition() == Some(Self::TAG);
<*>.|\n     self.push_condition(self.condition());
%%
impl<T: Default> Modes<'_, T> {
    fn open(&mut self) { self.push_condition(Self::TAG); }
}
"#
    }

    impl<T: Default, R: Source, W: Sink> Modes<'_, T, R, W> {
        fn is_in_tag(&self) -> bool {
            self.condition() == Self::TAG && Self::TAG != Self::INITIAL
        }
    }

    #[test]
    fn any_impl_and_the_caller_reach_the_stack() {
        let mut scanner = Modes::<u8, _>::from_reader(&b"<.>>>"[..]);
        assert_eq!(crate::support::tokens(&mut scanner), [true, true, false]);
        scanner.push_condition(Modes::<u8>::TAG);
        assert!(scanner.is_in_tag() && scanner.unused == 0);
        assert_eq!(
            [scanner.pop_condition(), scanner.pop_condition()],
            [Some(Modes::<u8>::TAG), None]
        );
    }
}
