//! The ways to give the lex text.

use crate::support::{echoed, tokens};
use lex_runtime::lex;

#[test]
fn scanners_share_a_file_of_definitions() {
    lex! {
        struct Relative;
        include!("digits.l", "sums.l",)
    }
    lex! {
        struct Computed;
        include!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/scanners/", "digits.l"), "sums.l")
    }
    assert_eq!(tokens(Relative::new("1+22 3")), [23, 3]);
    assert_eq!(tokens(Computed::new("1+22 3")), [23, 3]);
}

#[test]
fn a_file_can_have_the_header() {
    lex! { include!("headed.l") }
    assert_eq!(tokens(Headed::new("ab")), [1, 2]);
}

#[test]
fn a_macro_passes_paths_on() {
    macro_rules! joined {
        ($first:literal, $second:expr) => {
            lex! { include!($first, $second) }
        };
    }
    joined!("digits.l", concat!("sums", ".l"));
    assert_eq!(tokens(Scanner::new("4+5")), [9]);
}

#[test]
fn a_comment_is_the_action_of_a_pattern_with_any_ending() {
    lex! {<
    DIGIT       [0-9]       // no part of the definition
    %%                      // nor of the delimiter
    {DIGIT}     /* skip */
    [ a]{2}     // skip
    b;          /* skip */
    c%          /* skip */
    d           |           // the next action
    e           { ECHO; }   // twice
    >}
    assert_eq!(echoed!(Scanner::new("1 ab;c%def")), "def");
}

#[test]
fn a_tab_in_a_class_stays_a_tab() {
    lex! {<
    %%
    [x	]	output('T');
    >}
    assert_eq!(echoed!(Scanner::new("x \t")), "T T");
}

macro_rules! unnamed {
    ($text:literal) => {
        lex_runtime::lex! { $text }
    };
}

mod outer {
    unnamed!("%%\n.  return 1;");

    fn first() -> Option<i32> {
        Scanner::new("a").yylex().unwrap()
    }

    mod inner {
        use super::*;
        unnamed!("%%\n.  return 2;");

        #[test]
        fn an_unnamed_scanner_hides_those_of_outer_scopes() {
            let second = || Scanner::new("a").yylex().unwrap();
            let third = {
                unnamed!("%%\n.  return 3;");
                Scanner::new("a").yylex().unwrap()
            };
            assert_eq!([first(), second(), third], [Some(1), Some(2), Some(3)]);
        }
    }
}
