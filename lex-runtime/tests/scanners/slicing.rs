//! The methods of a scanner that has its whole text.

use crate::support::{fault, tokens};
use lex_runtime::{Conditions, ErrorKind, lex};
use std::collections::HashSet;

lex! {
    struct Counted;
    type Token = char;
    r#"
%x  INNER
%%
^[a-zé]+    return 'L';
[a-zé]+     return 'w';
[0-9]       { self.bump(usize::from(yytext.as_bytes()[0] - b'0')); return 'n'; }
!           { self.rest_of_line(); return '!'; }
@           { self.seek(self.source().len() - 1); }
"+"         unput('x');
<*>"("      yy_push_state(INNER);
<INNER>")"  yy_pop_state();
<INNER>.    return 'i';
[ \n]       ;
%%
impl Counted<'_> {
    fn rest_of_line(&mut self) {
        self.bump(self.remainder().find('\n').map_or(0, |end| end + 1));
    }
}
"#
}

#[test]
fn the_texts_outlive_the_scanner() {
    let texts = {
        let mut scanner = Counted::new("ab cd ef");
        assert_eq!((scanner.slice(), scanner.remainder()), ("", "ab cd ef"));
        scanner.nth(1);
        (scanner.slice(), scanner.source(), scanner.remainder())
    };
    assert_eq!(texts, ("cd", "ab cd ef", " ef"));
}

#[test]
fn the_match_and_the_next_line_follow_a_bump() {
    let mut scanner = Counted::new("3a\nbc ! x\nab");
    assert_eq!(scanner.yylex(), Ok(Some('n')));
    assert_eq!((scanner.yytext(), scanner.span()), ("3a\nb", 0..4));
    assert_eq!((scanner.yylex(), scanner.line(), scanner.column()), (Ok(Some('w')), 2, 2));
    assert_eq!((scanner.yylex(), scanner.slice()), (Ok(Some('!')), "! x\n"));
    assert_eq!((scanner.yylex(), scanner.line()), (Ok(Some('L')), 3));
}

#[test]
fn an_action_sees_its_own_bump() {
    lex! {
        type Token = (String, usize, usize);
        r#"
%option nodefault
%%
a   { self.bump(yyleng + 1); return (yytext.into(), yyleng, yylineno); }
"#
    }
    assert_eq!(tokens(Scanner::new("a\nb")), [("a\nb".into(), 3, 2)]);
}

#[test]
fn seek_goes_both_ways_and_also_after_the_end() {
    let mut scanner = Counted::new("ab\néé cd\nef");
    let mut from = |offset| {
        scanner.seek(offset);
        assert_eq!(scanner.span(), offset..offset);
        (scanner.yylex().unwrap(), scanner.slice(), scanner.line(), scanner.column())
    };
    assert_eq!(from(11), (Some('L'), "ef", 3, 1));
    assert_eq!(from(13), (None, "", 3, 3));
    assert_eq!(from(7), (Some('w'), "cd", 2, 4));
    assert_eq!(from(5), (Some('w'), "é", 2, 2));
    assert_eq!(from(3), (Some('L'), "éé", 2, 1));
    assert_eq!(from(0), (Some('L'), "ab", 1, 1));
    assert_eq!(tokens(Counted::new("@ab cd")), ['w']);
}

#[test]
fn a_bad_offset_is_the_next_error_and_moves_nothing() {
    type Move = fn(&mut Counted);
    let moves: [Move; 5] = [
        |scanner| scanner.bump(2),
        |scanner| scanner.bump(5),
        |scanner| scanner.bump(usize::MAX),
        |scanner| scanner.seek(3),
        |scanner| scanner.seek(6),
    ];
    for bad_move in moves {
        let mut scanner = Counted::new("a éb");
        scanner.next();
        bad_move(&mut scanner);
        assert_eq!(scanner.slice(), "a");
        assert_eq!(fault(scanner.yylex()), (ErrorKind::BadOffset, 0..1, 1, 1));
        assert_eq!((scanner.yylex(), scanner.slice()), (Ok(Some('w')), "éb"));
    }
}

#[test]
fn offsets_count_the_source_after_an_unput() {
    let mut scanner = Counted::new("a\n+b 1cd");
    scanner.nth(1);
    assert_eq!((scanner.yytext(), scanner.slice(), scanner.remainder()), ("xb", "b", " 1cd"));
    assert_eq!((scanner.yylex(), scanner.yytext()), (Ok(Some('n')), "1c"));
    scanner.seek(0);
    assert_eq!((scanner.yylex(), scanner.line()), (Ok(Some('L')), 1));
}

#[test]
fn conditions_restore_the_stack() {
    let mut scanner = Counted::new("((.).)a");
    assert_eq!(scanner.conditions(), Conditions::default());
    scanner.next();
    let (deep, offset) = (scanner.conditions(), scanner.span().end);
    scanner.next();
    let shallow = scanner.conditions();
    assert_eq!(HashSet::from([deep.clone(), shallow, deep.clone()]).len(), 2);

    let mut again = Counted::new(scanner.source());
    again.set_conditions(&deep);
    again.seek(offset);
    assert_eq!(tokens(again), ['i', 'w']);
}

#[test]
fn spanned_reaches_the_scanner() {
    let mut spanned = Counted::new("a\n bc").spanned();
    assert_eq!(spanned.nth(1), Some(Ok((3, 'w', 5))));
    assert_eq!((spanned.line(), spanned.column(), spanned.slice()), (2, 2, "bc"));
    spanned.seek(0);
    assert_eq!(spanned.next(), Some(Ok((0, 'L', 1))));
}

#[test]
fn bytes_can_be_cut_anywhere() {
    lex! {
        type Text = [u8];
        r#"
%%
.|\n    { self.bump(1); return 1; }
"#
    }
    let mut scanner = Scanner::new("aé");
    assert_eq!((scanner.yylex(), scanner.slice()), (Ok(Some(1)), &b"a\xC3"[..]));
}

#[test]
#[should_panic(expected = "this input is not borrowed")]
fn the_slice_of_an_owned_input_is_not_empty_in_silence() {
    let mut scanner = Counted::new("");
    scanner.yypush(String::from("ab"));
    assert_eq!((scanner.yylex(), scanner.yytext()), (Ok(Some('L')), "ab"));
    scanner.slice();
}

#[test]
fn an_error_keeps_its_span() {
    lex! { type Token = char; type Error = (); "%option long-errors\n%%\n'[a-z]*' return 's';" }
    assert_eq!(
        Scanner::new("'a''bc").with_spans().collect::<Vec<_>>(),
        [(Ok('s'), 0..3), (Err(()), 3..6)]
    );
}

mod with_callbacks {
    lex_runtime::lex! {
        struct Lexer;
        type Token = &'input str;
        r#"
%%
[0-9]   return counted(self);
"!"     return self.outside();
"?"     return self.inside();
.|\n    ;
%%
impl<'input> Lexer<'input> {
    fn inside(&mut self) -> &'input str { self.bump(1); &counted(self)[2..] }
}
"#
    }

    fn counted<'a>(lexer: &mut Lexer<'a>) -> &'a str {
        lexer.bump(lexer.slice().trim_start_matches('?').parse().unwrap());
        lexer.slice()
    }

    impl<'a> Lexer<'a> {
        fn outside(&mut self) -> &'a str {
            self.yylex().unwrap().unwrap()
        }
    }

    #[test]
    fn they_name_no_source_and_no_sink() {
        assert_eq!(crate::support::tokens(Lexer::new("2ab !1c ?1d")), ["2ab", "1c", "d"]);
    }
}

mod of_two_types {
    use super::{Counted, ErrorKind, fault, lex};

    lex! {
        struct Digits<'s> { #[param] seen: &'s mut u32 }
        type Token = u8;
        "%option long-errors\n%%\n[0-9] { *self.seen += 1; return yytext.as_bytes()[0]; }"
    }

    #[test]
    fn a_place_goes_there_and_back() {
        let (mut outer, mut seen) = (Counted::new("\n(x7\ny"), 0);
        outer.next();
        let mut inner = Digits::new("", &mut seen);
        inner.continue_from(&outer);
        assert_eq!((inner.slice(), inner.line()), ("x", 2));
        assert_eq!((inner.yylex(), inner.column()), (Ok(Some(b'7')), 3));
        assert_eq!(fault(inner.yylex()), (ErrorKind::Unmatched, 4..5, 2, 4));
        outer.continue_from(&inner);
        assert_eq!((outer.yylex(), outer.slice(), outer.line()), (Ok(Some('i')), "y", 3));
    }

    #[test]
    fn a_peeking_hands_over_the_token_taken() {
        let (mut outer, mut seen) = (Counted::new("a1b c").peeking(), 0);
        outer.next();
        outer.peek_nth(1);
        let mut inner = Digits::new("", &mut seen);
        inner.continue_from(&outer);
        assert_eq!(inner.yylex(), Ok(Some(b'1')));
        outer.continue_from(&inner);
        assert_eq!((outer.next(), outer.slice()), (Some(Ok('w')), "b"));
    }

    #[test]
    fn an_owned_input_has_no_place_to_give() {
        let (mut outer, mut seen) = (Counted::new(""), 0);
        outer.yypush(String::from("ab"));
        outer.next();
        let mut inner = Digits::new("1", &mut seen);
        inner.continue_from(&outer);
        assert_eq!((fault(inner.yylex()).0, inner.yylex()), (ErrorKind::BadOffset, Ok(Some(b'1'))));
    }
}
