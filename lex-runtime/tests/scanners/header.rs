//! The header, and the three forms of the lex text.

use crate::support::{Script, tokens};
use lex_runtime::lex;

lex! {<
%%
[0-9]+      return yytext.parse().unwrap();
[^0-9]      ;
>}

lex! {
    struct Quoted;
    r"
%%
[0-9]+      return yytext.parse().unwrap();
[^0-9]      ;
"
}

lex! {
    struct Included;
    include!("numbers.l")
}

#[test]
fn the_three_forms_share_a_module_and_agree() {
    let text = "1, 22 and 333";
    assert_eq!(tokens(Scanner::new(text)), [1, 22, 333]);
    assert_eq!(tokens(Quoted::new(text)), [1, 22, 333]);
    assert_eq!(tokens(Included::new(text)), [1, 22, 333]);
}

#[test]
fn scanners_can_share_the_names_of_conditions() {
    lex! { struct First; "%x A B\n%%\na BEGIN A;\n<A>a BEGIN B;\n<B>a return 1;" }
    lex! { struct Second; "%x B\n%%\na BEGIN B;\n<B>a return 2;" }
    assert_eq!(tokens(First::new("aaa")), [1]);
    assert_eq!(tokens(Second::new("aaa")), [2, 2]);
}

#[test]
fn fields_start_as_their_defaults_or_as_given() {
    lex! {
        struct Scanner { sum: i32, step: i32 = 5 }
        "%%\n. { self.sum += self.step; return self.sum; }"
    }
    let mut scanner = Scanner::new("abc");
    assert_eq!(scanner.yylex(), Ok(Some(5)));
    scanner.step = 1;
    assert_eq!(tokens(scanner), [6, 7]);
}

#[test]
fn tokens_and_fields_can_borrow_the_input() {
    lex! {
        struct Scanner { skipped: Vec<&'input str> }
        type Token = &'input str;
        <
    %%
    [a-z]+      return yytext;
    [^a-z]+     self.skipped.push(yytext);
        >
    }
    let text = String::from("one, two");
    let mut scanner = Scanner::new(&text);
    let words = tokens(scanner.by_ref());
    assert_eq!(scanner.skipped, [", "]);
    drop(scanner);
    assert_eq!(words, ["one", "two"]);
    assert_eq!(words[1].as_ptr(), text[5..].as_ptr());
}

#[test]
fn a_scanner_of_bytes_takes_any_bytes() {
    lex! {
        type Token = Vec<u8>;
        type Text = [u8];
        "%%\n.. return yytext.to_vec();\n.|\\n ECHO;"
    }
    assert_eq!(tokens(Scanner::new(b"\0\xffab")), [b"\0\xff", b"ab"]);
    assert_eq!(tokens(Scanner::new("é")), [b"\xc3\xa9"]);
    assert_eq!(tokens(Scanner::from_reader(Script::bytewise([0xfe, 0]))), [b"\xfe\0"]);
}

/// It builds only if the doc comments are kept.
#[deny(missing_docs)]
pub mod documented {
    lex_runtime::lex! {
        /// Counts its tokens.
        #[derive(Clone, Debug)]
        pub struct Counter {
            /// The tokens so far.
            pub count: i32,
            #[cfg(any())]
            absent: NoSuchType,
        }
        "%%\n. { self.count += 1; return self.count; }"
    }
}

#[test]
fn attributes_are_kept() {
    let mut scanner = documented::Counter::new("ab");
    assert_eq!(scanner.yylex(), Ok(Some(1)));
    assert!(format!("{:?}", scanner.clone()).starts_with("Counter { count: 1"));
}

#[test]
fn cfg_removes_a_field_or_a_whole_scanner() {
    lex! {
        struct Scanner { #[cfg(any())] absent: NoSuchType, #[cfg(test)] present: i32 = 7 }
        "%%\n. return self.present;"
    }
    lex! {
        #[cfg(any())]
        struct Absent;
        "%%\n. return no_such_function();\n%%\nimpl Absent<'_> {}"
    }
    assert_eq!(tokens(Scanner::new("a").clone()), [7]);
}

#[test]
fn the_expansion_ignores_the_users_names() {
    #[expect(dead_code)]
    mod hostile {
        struct Option;
        struct Result;
        struct Some;
        struct None;
        struct Ok;
        struct Err;
        struct Error;
        trait Iterator {}
        trait Clone {}
        mod core {}
        mod std {}
        lex_runtime::lex! {
            pub struct Scanner { core: i32 = core() }
            "%x A\n%%\n^if BEGIN A;\n<A>[a-z]+ return self.core;\n<A><<EOF>> return 2;"
        }
        fn core() -> i32 {
            1
        }
    }
    assert_eq!(tokens(hostile::Scanner::new("ifx")), [1, 2]);
}

#[test]
fn another_macro_can_make_a_scanner() {
    macro_rules! scanner {
        ($name:ident, $token:ty, $text:literal) => {
            lex! { struct $name { count: $token } type Token = $token; $text }
        };
    }
    scanner!(Lengths, usize, "%%\na+ { self.count += yyleng; return self.count; }\n.|\\n ;");
    assert_eq!(tokens(Lengths::new("aaba")), [2, 3]);
}

#[test]
#[deny(unused_variables)]
fn allow_on_the_struct_covers_the_actions() {
    lex! {
        #[allow(unused_variables)]
        struct Scanner;
        <
    %%
    a       { let unused = yyleng; return 1; }
        >
    }
    assert_eq!(tokens(Scanner::new("a")), [1]);
}
