//! How often an `<<EOF>>` rule gives a token or an error.

use lex_runtime::lex;

/// What a scanner with this action gives, after three conditions have been pushed.
macro_rules! given {
    ($action:literal) => {{
        lex! { #[allow(clippy::pedantic)] struct Scanner { open: u8 = 2 } type Token = u8; type Error = String; $action }
        let mut scanner = Scanner::new("");
        (0..3).for_each(|_| scanner.push_condition(Scanner::INITIAL));
        scanner.open += 1;
        Vec::from_iter(scanner.take(6).map(Result::ok))
    }};
}

#[test]
fn an_error_is_given_once() {
    assert_eq!(
        given!("%%\n<<EOF>> { let at = self.span().start; return Err(at.to_string()); }"),
        [None]
    );
    assert_eq!(given!("%%\n<<EOF>> if self.open > 0 { return Err(String::new()); }"), [None]);
    assert_eq!(
        given!("%%\n<<EOF>> if self.open > 0 { return yytext.parse().map_err(|_| \"\")?; }"),
        [None]
    );
}

#[test]
fn so_is_the_token_of_an_action_that_can_end_in_no_other_way() {
    assert_eq!(given!("%%\n<<EOF>> { self.open += 1; return self.open; }"), [Some(4)]);
    assert_eq!(
        given!("%%\n<<EOF>> { if self.open == 9 { return Err(String::new()); } return 1; }"),
        [Some(1)]
    );
    assert_eq!(given!("%%\n<<EOF>> { loop { if self.open > 0 { break; } } return 1; }"), [Some(1)]);
    assert_eq!(given!("%%\n<<EOF>> return if self.open > 0 { 1 } else { 2 };"), [Some(1)]);
}

#[test]
fn a_rule_that_counts_down_runs_again() {
    let all = [Some(2), Some(1), Some(0)];
    assert_eq!(given!("%%\n<<EOF>> if self.open > 0 { self.open -= 1; return self.open; }"), all);
    assert_eq!(
        given!(
            "%%\n<<EOF>> { if self.open == 0 { yyterminate(); } self.open -= 1; return self.open; }"
        ),
        all
    );
    assert_eq!(
        given!(
            "%%\n<<EOF>> { let Some(n) = self.open.checked_sub(1) else { break }; self.open = n; return n; }"
        ),
        all
    );
    assert_eq!(
        given!(
            "%%\n<<EOF>> { let n = if self.open > 0 { self.open -= 1; self.open } else { 9 }; return n; }"
        )[..3],
        all
    );
}

#[test]
fn popping_the_same_condition_is_a_change() {
    assert_eq!(
        given!("%%\n<<EOF>> { yy_pop_state(); return 1; }"),
        [Some(1), Some(1), Some(1), None]
    );
}
