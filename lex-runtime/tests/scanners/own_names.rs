//! A user's own method, function or constant beats one that the scanner would have had.

use crate::support::tokens;
use lex_runtime::prelude::*;
use lex_runtime::{Sink, Source, lex};

/// One scanner with the methods in its lex text, and one with them beside it.
macro_rules! assert_own_methods_win {
    ($scanner:ident) => {{
        let mut owned = $scanner::new("a");
        let wanted = ["peeking", "line", "column", "locate", "push", "pop"];
        assert_eq!(
            [
                owned.peeking(),
                owned.end_line(),
                owned.end_column(),
                owned.locate("?"),
                owned.push_condition(),
                owned.clone().pop_condition()
            ],
            wanted
        );
        let lent = &mut owned;
        assert_eq!(
            [lent.peeking(), lent.end_line(), lent.push_condition()],
            ["peeking", "line", "push"]
        );
        assert_eq!(tokens(owned), ["linepush"]);
    }};
}

lex! {
    #[allow(clippy::unused_self)]
    struct Inside;
    type Token = String;
    r#"
%%
.|\n    return [self.end_line(), self.push_condition()].concat();
%%
#[allow(clippy::unused_self)]
impl Inside<'_> {
    fn peeking(&self) -> &'static str { "peeking" }
    fn end_line(&mut self) -> &'static str { "line" }
    fn end_column(&mut self) -> &'static str { "column" }
    fn locate(&mut self, _: impl Sized) -> &'static str { "locate" }
    fn push_condition(&self) -> &'static str { "push" }
    fn pop_condition(self) -> &'static str { "pop" }
}
"#
}

lex! {
    struct Beside;
    type Token = String;
    "%%\n.|\\n return [self.end_line(), self.push_condition()].concat();"
}

#[allow(clippy::unused_self)]
impl<R: Source, W: Sink> Beside<'_, R, W> {
    fn peeking(&mut self) -> &'static str {
        "peeking"
    }
    fn end_line(&mut self) -> &'static str {
        "line"
    }
    fn locate(&mut self, _: impl Sized) -> &'static str {
        "locate"
    }
    fn push_condition(&self) -> &'static str {
        "push"
    }
    fn pop_condition(self) -> &'static str {
        "pop"
    }
}

trait Columns {
    fn end_column(&self) -> &'static str;
}

impl Columns for Beside<'_> {
    fn end_column(&self) -> &'static str {
        "column"
    }
}

#[test]
fn methods_win_whatever_their_receivers() {
    assert_own_methods_win!(Inside);
    assert_own_methods_win!(Beside);
}

#[test]
fn a_method_of_another_type_takes_nothing_away() {
    struct Parser<S>(S);
    lex! { struct Beside; "%%\n.|\\n return 1;" }
    impl Parser<Beside<'_>> {
        fn locate(&self) -> Option<(usize, usize)> {
            self.0.locate(2)
        }
    }
    assert_eq!(Parser(Beside::new("a\nb")).locate(), Some((2, 1)));
}

#[test]
fn a_constant_of_a_trait_may_have_a_conditions_name() {
    trait Limits {
        const DEEP: i32;
        fn deep(&self) -> i32;
    }
    lex! { struct Scanner; r#"
%s DEEP
%%
.|\n    { BEGIN DEEP; return self.deep(); }
%%
impl<R, W> Limits for Scanner<'_, R, W> {
    const DEEP: i32 = 7;
    fn deep(&self) -> i32 { Self::DEEP }
}
"# }
    assert_eq!(tokens(Scanner::new("a")), [7]);
}

mod a_function_named_as_the_word {
    fn yyqueue(number: i32) -> i32 {
        number + 1
    }

    lex_runtime::lex! { struct Beside; "%%\n.|\\n return yyqueue(1);" }

    #[test]
    fn is_called_in_its_place() {
        assert_eq!(super::tokens(Beside::new("a")), [2]);
    }
}
