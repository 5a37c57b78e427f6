//! The methods of the prelude.

use crate::support::{fault, tokens};
use lex_runtime::prelude::*;
use lex_runtime::{Conditions, ErrorKind, lex};
use std::collections::HashSet;

lex! {
    struct Counted;
    type Token = char;
    r#"
%option allow="unmatched-input"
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
%option nodefault allow="unmatched-input"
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

mod without_the_prelude {
    use lex_runtime::{Sink, Source, lex};

    lex! {
        struct Own { bumps: i32 }
        r#"
%%
a   { self.bump(); return self.slice(); }
b   return self.seek(self.bumps) + self.source();
"#
    }

    impl<R: Source, W: Sink> Own<'_, R, W> {
        fn bump(&mut self) {
            self.bumps += 1;
        }

        fn seek(&self, by: i32) -> i32 {
            self.bumps + by
        }

        fn slice(&mut self) -> i32 {
            self.bumps += 10;
            self.bumps
        }
    }

    trait Origin {
        fn source(&self) -> i32 {
            100
        }
    }

    impl<R, W> Origin for Own<'_, R, W> {}

    #[test]
    fn the_users_methods_win_whatever_the_source() {
        assert_eq!(crate::support::tokens(Own::from_reader(&b"ab"[..])), [11, 122]);
    }

    #[test]
    fn they_win_over_the_prelude_too() {
        use lex_runtime::prelude::*;
        let mut scanner = Own::new("ab");
        scanner.bump();
        assert_eq!((scanner.seek(2), scanner.remainder()), (3, "ab"));
    }
}
