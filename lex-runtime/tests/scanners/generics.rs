//! Parameters of the struct, of its constructors, and the error types of other lexers.

use crate::support::tokens;
use lex_runtime::lex;
use std::str::FromStr;

lex! {
    #[derive(Debug)]
    struct Collector<'n, T: Extend<String>> { #[param] names: &'n mut T, seen: u8 }
    type Token = u8;
    r#"
%%
[a-z]+  { self.add(yytext); return self.seen; }
.|\n    ;
%%
impl<'n, T: Extend<String>> Collector<'n, T> {
    fn add(&mut self, name: &str) {
        self.names.extend([name.into()]);
        self.seen += 1;
    }
}
"#
}

#[test]
fn each_constructor_takes_the_parameters() {
    let mut names = Vec::new();
    assert_eq!(tokens(Collector::new("a b", &mut names)), [1, 2]);
    assert_eq!(tokens(Collector::from_reader(&b"c"[..], &mut names).with_output(Vec::new())), [1]);
    let mut fed = Collector::from_feed(&mut names);
    fed.feed(b"d e");
    fed.begin(Collector::<Vec<_>>::INITIAL);
    assert_eq!(tokens(fed), [1]);
    assert_eq!(names, ["a", "b", "c", "d"]);
}

#[test]
fn parameters_come_in_order_and_first_values_can_read_them() {
    lex! {
        struct Sums<N, const STEP: usize = 2>
        where N: FromStr, N::Err: Into<Box<dyn std::error::Error>>
        {
            #[param] text: String,
            width: usize = text.len(),
            #[cfg(any())] #[param] absent: Absent,
            #[param] reader: usize,
        }
        type Token = (N, usize);
        type Error = Box<dyn std::error::Error>;
        r#"
%%
[0-9]+  return (yytext.parse().map_err(Into::into)?, self.width * STEP + self.reader);
.|\n    ;
"#
    }
    let scanner = Sums::<u8>::new("7", "abc".into(), 10);
    assert_eq!((scanner.text.as_str(), tokens(scanner.clone())), ("abc", vec![(7, 16)]));
}

#[test]
fn a_token_can_borrow_a_parameter_and_the_input() {
    lex! {
        struct Lookup<'k, 'input> { #[param] known: &'k [String] }
        type Token = Result<&'k str, &'input str>;
        r#"
%%
[a-z]   return self.known.iter().find(|word| word.starts_with(yytext)).map(String::as_str).ok_or(yytext);
.|\n    ;
"#
    }
    let known = ["apple".into()];
    assert_eq!(tokens(Lookup::new("a b", &known)), [Ok("apple"), Err("b")]);
}

#[test]
fn the_error_can_be_a_string_or_nothing() {
    lex! {
        struct Worded;
        type Error = String;
        r#"%option nodefault allow="unmatched-input"
%%
a   return Err("no a".into());"#
    }
    lex! {
        struct Silent;
        type Error = ();
        r#"%option nodefault allow="unmatched-input"
%%
a   return Err(());
b   { yyless(2); }
c   return 1;"#
    }
    let errors = ["no a", "1:2: no rule matches the input"].map(|text| Err(text.into()));
    assert_eq!(Worded::new("ab").collect::<Vec<_>>(), errors);
    assert_eq!(Silent::new("abcd").collect::<Vec<_>>(), [Err(()), Err(()), Ok(1), Err(())]);
}

#[test]
fn threads_can_share_a_scanner_and_take_it() {
    let mut names = Vec::new();
    let mut scanner = Collector::new("a\n\n b c", &mut names);
    scanner.nth(1);
    std::thread::scope(|scope| {
        let readers = [(); 4].map(|()| scope.spawn(|| (scanner.line(), scanner.column())));
        assert_eq!(readers.map(|reader| reader.join().unwrap()), [(3, 2); 4]);
    });
    assert_eq!(std::thread::scope(|scope| scope.spawn(|| tokens(scanner)).join().unwrap()), [3]);
}

#[test]
fn a_scanner_is_covariant_in_its_input() {
    lex! { r#"
%%
a   return 1;
"# }
    fn shorten<'a>(scanner: Scanner<'static>, _: &'a str) -> Scanner<'a> {
        scanner
    }
    assert_eq!(tokens(shorten(Scanner::new("a"), "")), [1]);
}

#[test]
fn a_constant_in_braces_is_not_the_body_of_the_struct() {
    lex! {
        struct Scaled<const BY: i32 = { 2 + 1 }> where i32: Copy, { last: i32 }
        "%%\na   { self.last += BY; return self.last; }"
    }
    let scanner: Scaled = Scaled::new("aa");
    assert_eq!(tokens(scanner), [3, 6]);
}

#[test]
fn a_macro_passes_the_types_on() {
    macro_rules! typed {
        ($token:ty, $error:ty, $text:literal) => {
            lex! { type Token = $token; type Error = $error; $text }
        };
    }
    typed!(
        Result<u8, char>,
        (),
        "%option nodefault allow=\"unmatched-input\"\n%%\na   return Err('a');"
    );
    assert_eq!(Scanner::new("ab").collect::<Vec<_>>(), [Ok(Err('a')), Err(())]);
}
