//! `peeking()`

use crate::support::Script;
use lex_runtime::{Peeking, lex};

lex! {
    struct Words { runs: usize }
    type Token = String;
    r#"
%%
[a-zé]+(\n[0-9])?   { self.runs += 1; return yytext.into(); }
"$"                 self.yypush("x\ny");
!                   { self.runs += 1; yyterminate(); }
.|\n                ;
"#
}

#[test]
fn it_describes_the_token_taken_and_runs_each_action_once() {
    let mut tokens: Peeking<Words> = Words::new("é a\n1 b c").peeking();
    assert_eq!((tokens.peek_span(), tokens.span(), tokens.slice()), (Some(0..2), 0..0, ""));
    assert_eq!(tokens.nth(1), Some(Ok("a\n1".into())));
    assert_eq!(tokens.peek_nth(1), Some(&Ok("c".into())));
    assert_eq!(tokens.peek_nth(usize::MAX), None);
    assert_eq!(tokens.next_if(Result::is_err), None);
    assert_eq!((tokens.slice(), tokens.span(), tokens.peek_span()), ("a\n1", 3..6, Some(7..8)));
    assert_eq!(
        [tokens.line(), tokens.column(), tokens.end_line(), tokens.end_column()],
        [1, 3, 2, 2]
    );
    assert_eq!((tokens.by_ref().count(), tokens.runs), (2, 4));
    assert_eq!((tokens.peek_span(), tokens.span(), tokens.locate(7)), (None, 10..10, Some((2, 3))));
}

#[test]
fn it_can_start_in_the_middle() {
    let mut scanner = Words::from_reader(Script::bytewise("a\n b c"));
    scanner.nth(1);
    let mut tokens = scanner.peeking();
    tokens.peek();
    assert_eq!((tokens.span(), tokens.line(), tokens.column()), (3..4, 2, 2));
}

#[test]
fn a_look_into_another_input_leaves_the_token_taken_in_its_own() {
    let mut tokens = Words::new("\n ab$ c").peeking();
    tokens.next();
    let mut places = Vec::new();
    while tokens.peek_nth(0).is_some() {
        places.push((tokens.slice(), tokens.line(), tokens.column()));
        tokens.next();
    }
    assert_eq!(places, [("ab", 2, 2), ("x", 1, 1), ("y", 2, 1)]);
}

#[test]
fn a_none_from_an_action_is_kept_until_it_is_taken() {
    let mut tokens = Words::new("!a").peeking();
    assert!(tokens.peek().is_none() && tokens.peek_nth(1).is_none());
    assert_eq!((tokens.runs, tokens.next(), tokens.next()), (1, None, Some(Ok("a".into()))));
}

#[test]
fn a_feed_that_has_run_dry_is_asked_again() {
    let mut tokens = Words::from_feed().peeking();
    tokens.feed(b"a b");
    assert_eq!(tokens.peek_nth(1), None);
    tokens.feed(b"c ");
    assert_eq!(tokens.peek_nth(1), Some(&Ok("bc".into())));
    assert_eq!((tokens.by_ref().count(), tokens.span()), (2, 2..4));
}

#[test]
fn one_token_ahead_on_a_slice_allocates_nothing() {
    lex! { type Token = &'input str; "%%\n.|\\n return yytext;" }
    let text = "a\n".repeat(2000);
    let used = allocation_counter::measure(|| {
        let mut tokens = Scanner::new(&text).peeking();
        while tokens.next_if(Result::is_ok).is_some() && tokens.peek().is_some() {}
        assert_eq!((tokens.line(), tokens.end_line()), (2000, 2001));
    });
    assert_eq!(used.count_total, 0);
}

#[test]
fn yytext_is_the_token_taken_on_a_stream_too() {
    let mut tokens = Words::from_reader(Script::bytewise("ab é cd")).peeking();
    tokens.next();
    tokens.peek_nth(1);
    assert_eq!((tokens.yytext(), tokens.span()), ("ab", 0..2));
    assert_eq!((tokens.yylex(), tokens.yytext()), (Ok(Some("é".into())), "é"));
}

#[test]
fn a_seek_from_anywhere_drops_what_was_looked_at() {
    fn restart(scanner: &mut Words) {
        scanner.seek(0);
    }
    let mut tokens = Words::new("a\nb c").peeking();
    tokens.nth(1);
    tokens.peek();
    restart(&mut tokens);
    assert_eq!((tokens.span(), tokens.line(), tokens.yytext()), (0..0, 1, ""));
    assert_eq!(tokens.next(), Some(Ok("a".into())));
}

#[test]
fn bump_and_remainder_go_by_the_token_taken() {
    let mut tokens = Words::new("a bc d").peeking();
    tokens.next();
    tokens.peek_nth(1);
    assert_eq!(tokens.remainder(), " bc d");
    tokens.bump(2);
    assert_eq!((tokens.slice(), tokens.next()), ("a b", Some(Ok("c".into()))));
}

#[test]
fn it_is_not_finished_while_a_token_waits() {
    let mut tokens = Words::from_feed().peeking();
    tokens.feed(b"a");
    tokens.finish();
    assert!(tokens.peek_nth(1).is_none() && !tokens.is_finished());
    assert!(tokens.next().is_some() && tokens.is_finished());
}
