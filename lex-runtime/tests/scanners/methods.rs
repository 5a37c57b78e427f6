//! What the caller does with a scanner.

use crate::support::{Script, tokens};
use lex_runtime::{Sink, Source, lex};
use std::thread;

lex! {
    struct Numbers { count: usize }
    <
%x HEX
%%
[0-9]+              { self.count += 1; return yytext.parse().unwrap(); }
"$"                 BEGIN HEX;
<HEX>[0-9a-f]+      { self.count += 1; return i32::from_str_radix(yytext, 16).unwrap(); }
<*>" "              ;
    >
}

#[test]
fn yylex_gives_tokens_and_then_none_for_ever() {
    let mut scanner = Numbers::new(" 12");
    assert_eq!((scanner.yytext(), scanner.span()), ("", 0..0));
    assert_eq!(scanner.yylex(), Ok(Some(12)));
    assert_eq!((scanner.yytext(), scanner.span()), ("12", 1..3));
    for _ in 0..300 {
        assert_eq!(scanner.yylex(), Ok(None));
        assert_eq!((scanner.yytext(), scanner.span()), ("", 3..3));
    }
    assert_eq!(Numbers::new("").next(), None);
}

#[test]
fn spanned_gives_triples_and_its_scanner() {
    let mut triples = Numbers::new("1  23").spanned();
    assert_eq!(tokens(triples.by_ref()), [(0, 1, 1), (3, 23, 5)]);
    assert_eq!(triples.scanner().count, 2);
}

#[test]
fn a_clone_goes_on_alone_from_the_same_state() {
    let mut scanner = Numbers::new("1 $10 11");
    assert_eq!(tokens(scanner.by_ref().take(2)), [1, 16]);
    let saved = scanner.clone();
    assert_eq!(tokens(scanner.by_ref()), [17]);
    assert_eq!((saved.count, saved.yytext(), scanner.count), (2, "10", 3));
    assert_eq!(tokens(saved), [17]);
}

#[test]
fn a_clone_has_its_own_pushback() {
    lex! {
        struct Scanner { letter: char }
        type Token = String;
        <
    %%
    "?"         unput(self.letter);
    [a-z]+      return yytext.into();
        >
    }
    let mut scanner = Scanner::new("?x?y");
    scanner.letter = 'a';
    assert_eq!(scanner.yylex(), Ok(Some("ax".into())));
    let mut other = scanner.clone();
    other.letter = 'b';
    assert_eq!((tokens(other), tokens(scanner)), (vec!["by".into()], vec!["ay".into()]));
}

#[test]
fn a_field_that_cannot_be_cloned_is_allowed() {
    lex! {
        struct Scanner { total: std::sync::Mutex<i32> }
        "%%\n. *self.total.lock().unwrap() += 1;"
    }
    let mut scanner = Scanner::new("abc");
    assert_eq!((scanner.yylex(), scanner.total.into_inner().unwrap()), (Ok(None), 3));
}

#[test]
fn the_output_can_be_lent_drained_and_changed() {
    let mut first = Vec::new();
    let mut scanner = Numbers::new("a1b2c3").with_output(&mut first);
    assert_eq!(scanner.yylex(), Ok(Some(1)));
    let mut scanner = scanner.with_output(Vec::new());
    assert_eq!(scanner.yylex(), Ok(Some(2)));
    assert_eq!(std::mem::take(scanner.output_mut()), b"b");
    assert_eq!((scanner.yylex(), scanner.count), (Ok(Some(3)), 3));
    assert_eq!((first, scanner.into_output()), (b"a".to_vec(), b"c".to_vec()));
}

#[test]
fn one_function_takes_every_kind_of_scanner() {
    fn sum(scanner: Numbers<impl Source, impl Sink>) -> i32 {
        tokens(scanner).iter().sum()
    }
    let mut fed = Numbers::from_feed();
    fed.feed(b"5 6");
    fed.finish();
    let read = Numbers::from_reader(Script::bytewise("3 4")).with_output(Vec::new());
    assert_eq!([sum(Numbers::new("1 2")), sum(read), sum(fed)], [3, 7, 11]);
}

#[test]
fn a_scanner_moves_between_threads() {
    let mut scanner = Numbers::from_reader(Script::bytewise("1 2"));
    assert_eq!(scanner.yylex(), Ok(Some(1)));
    assert_eq!(thread::spawn(|| tokens(scanner)).join().unwrap(), [2]);
}
