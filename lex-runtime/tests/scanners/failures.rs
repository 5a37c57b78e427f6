//! Failed reads and writes, malformed input, and the user's own errors.

use crate::support::{Script, fault, tokens};
use lex_runtime::{Error, ErrorKind, lex};
use std::io::ErrorKind::{BrokenPipe, Interrupted, PermissionDenied, WouldBlock};
use std::io::{self, BufWriter, Write};
use std::num::ParseIntError;

lex! {
    struct Words;
    type Token = String;
    <
%option default
%%
r"\p{L}+"   return yytext.into();
r"[ \n]"    ;
    >
}

#[test]
fn an_interrupted_read_is_retried() {
    let reader = Script::new([Err(Interrupted), Ok("o"), Err(Interrupted), Ok("ne two")]);
    assert_eq!(tokens(Words::from_reader(reader)), ["one", "two"]);
}

#[test]
fn a_failed_read_is_reported_and_loses_nothing() {
    let reader = Script::new([Ok("one\ntw"), Err(PermissionDenied), Ok("o")]);
    let mut scanner = Words::from_reader(reader);
    assert_eq!(scanner.yylex(), Ok(Some("one".into())));
    let error = scanner.yylex().unwrap_err();
    assert_eq!(error.to_string(), "2:3: reading the input failed: permission denied");
    assert_eq!(format!("{error:?}"), error.to_string());
    assert_eq!((error.kind(), error.span()), (ErrorKind::Read, 6..6));
    assert_eq!(io::Error::from(error).kind(), PermissionDenied);
    assert_eq!((scanner.yylex(), scanner.span()), (Ok(Some("two".into())), 4..7));
}

#[test]
fn an_iterator_stops_after_a_failed_read_unless_it_would_block() {
    let outcomes = |failure| {
        let scanner = Words::from_reader(Script::new([Ok("a b"), Err(failure), Ok("c")]));
        scanner.map(Result::ok).collect::<Vec<_>>()
    };
    assert_eq!(outcomes(PermissionDenied), [Some("a".into()), None]);
    assert_eq!(outcomes(WouldBlock), [Some("a".into()), None, Some("bc".into())]);
}

#[test]
fn a_read_that_fails_in_the_users_code_ends_the_scan() {
    lex! { struct Taking; "%%\n# while input().is_some() {}\n.|\\n return 1;\n<<EOF>> return 2;" }
    lex! { struct Counting; "%%\n  let mut n = 0;\n# n += 1;\n.|\\n return n;" }
    for failure in [PermissionDenied, WouldBlock] {
        let reader = || Script::new([Ok("#"), Err(failure), Ok("a")]);
        let (mut taking, mut counting) =
            (Taking::from_reader(reader()), Counting::from_reader(reader()));
        for error in [taking.yylex().unwrap_err(), counting.yylex().unwrap_err()] {
            assert_eq!(error.kind(), ErrorKind::Read);
            assert_ne!(error.io_error().unwrap().kind(), WouldBlock, "no caller may try again");
        }
        assert_eq!([taking.yylex(), counting.yylex()], [Ok(None), Ok(None)]);
    }
}

#[test]
fn a_token_that_holds_malformed_utf8_is_one_error() {
    lex! { type Token = String; "%%\n'[^']*' ;\n\\p{L}+ return yytext.into();\n.|\\n ;" }
    let text = b"ab\n\xc3\xa9\xff'x\xe2\x82y'c \xf0";
    for reader in [Script::new([Ok(text)]), Script::bytewise(text)] {
        let mut scanner = Scanner::from_reader(reader);
        assert_eq!(tokens(scanner.by_ref().take(2)), ["ab", "é"]);
        assert_eq!(fault(scanner.yylex()), (ErrorKind::InvalidUtf8, 5..6, 2, 2));
        assert_eq!(fault(scanner.yylex()), (ErrorKind::InvalidUtf8, 6..12, 2, 3));
        assert_eq!((scanner.yytext(), scanner.span()), ("'x\u{fffd}\u{fffd}y'", 6..12));
        assert_eq!(
            (scanner.yylex(), scanner.span(), scanner.column()),
            (Ok(Some("c".into())), 12..13, 9)
        );
        assert_eq!(fault(scanner.yylex()).1, 14..15);
        assert_eq!(scanner.yylex(), Ok(None));
    }
}

#[test]
fn input_goes_on_over_a_malformed_byte_which_is_the_next_error() {
    lex! { "%%\n# while input() != Some('\\n') {}\n.|\\n return 1;" }
    let mut scanner = Scanner::from_reader(&b"#a\xe9b\nc"[..]);
    assert_eq!(fault(scanner.yylex()), (ErrorKind::InvalidUtf8, 2..3, 1, 3));
    assert_eq!(tokens(scanner.spanned()), [(5, 1, 6)]);
}

/// Fails its first writes, and then takes a byte at a time.
struct Faulty {
    failures: Vec<io::ErrorKind>,
    written: Vec<u8>,
}

impl Write for Faulty {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self.failures.pop() {
            Some(failure) => Err(failure.into()),
            None => self.written.write(&bytes[..1]),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn faulty(failure: io::ErrorKind) -> Faulty {
    Faulty { failures: vec![failure], written: Vec::new() }
}

#[test]
fn short_and_interrupted_writes_are_completed() {
    let mut scanner = Words::new("123 45").with_output(faulty(Interrupted));
    assert_eq!(scanner.yylex(), Ok(None));
    assert_eq!(scanner.into_output().written, b"12345");
}

#[test]
fn a_failed_write_is_reported() {
    let error = Words::new("\n 1").with_output(faulty(BrokenPipe)).yylex().unwrap_err();
    assert_eq!(error.to_string(), "2:2: writing the output failed: broken pipe");
    assert_eq!(error.kind(), ErrorKind::Write);
    assert_eq!(error.io_error().map(io::Error::kind), Some(BrokenPipe));
}

#[test]
fn a_write_that_fails_only_when_flushed_is_reported() {
    let mut scanner = Words::new("1").with_output(BufWriter::new(faulty(BrokenPipe)));
    assert_eq!(fault(scanner.yylex()).0, ErrorKind::Write);
}

#[test]
fn the_users_error_takes_question_marks_and_the_scanners_errors() {
    #[derive(Debug, PartialEq)]
    enum Mistake {
        Scan(ErrorKind),
        Number,
        Forbidden,
    }
    impl From<Error> for Mistake {
        fn from(error: Error) -> Mistake {
            Mistake::Scan(error.kind())
        }
    }
    impl From<ParseIntError> for Mistake {
        fn from(_: ParseIntError) -> Mistake {
            Mistake::Number
        }
    }
    lex! {
        type Token = u8;
        type Error = Mistake;
        <
    %option nodefault
    %%
    [0-9]+      return yytext.parse()?;
    "!"         return Err(Mistake::Forbidden);
        >
    }
    assert_eq!(
        Scanner::new("256!?7").collect::<Vec<_>>(),
        [
            Err(Mistake::Number),
            Err(Mistake::Forbidden),
            Err(Mistake::Scan(ErrorKind::Unmatched)),
            Ok(7)
        ]
    );
}

#[test]
fn the_error_is_a_std_error_that_crosses_threads() {
    let error = Words::from_reader(&b"\xff"[..]).yylex().unwrap_err();
    let boxed: Box<dyn std::error::Error + Send + Sync> = error.clone().into();
    assert_eq!(boxed.to_string(), "1:1: the input is not valid UTF-8");
    assert_eq!(boxed.downcast_ref(), Some(&error));
    assert_eq!(io::Error::from(error).kind(), io::ErrorKind::InvalidData);
}
