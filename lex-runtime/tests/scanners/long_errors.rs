//! `%option long-errors`.

use crate::support::{Script, cuttings};
use lex_runtime::{Error, ErrorKind, lex};
use std::ops::Range;

fn outcomes(scanner: impl Iterator<Item = Result<i32, Error>>) -> Vec<Result<i32, Range<usize>>> {
    let span = |error: Error| {
        assert_eq!(error.kind(), ErrorKind::Unmatched);
        error.span()
    };
    scanner.map(|outcome| outcome.map_err(span)).collect()
}

macro_rules! on_engine {
    ($engine:ident, $text:literal) => {
        #[test]
        fn $engine() {
            lex! { $text }
            let cases = [
                ("'é\n\\?'a", vec![Err(0..5), Err(5..6), Err(6..8)]),
                // A match of a part wins, as ever.
                ("1.'1.'1.5", vec![Ok(2), Err(1..2), Ok(1), Ok(2)]),
                (
                    "<=x<==<=",
                    vec![Err(0..2), Err(2..3), Err(3..4), Err(4..5), Err(5..6), Err(6..8)],
                ),
                ("..!..?..", vec![Err(0..2), Err(2..3), Ok(3), Err(5..6), Ok(3)]),
            ];
            for (text, expected) in cases {
                assert_eq!(outcomes(Scanner::new(text)), expected, "{text}");
                for pieces in cuttings(text.as_bytes()) {
                    let reader = Script::new(pieces.iter().map(Ok));
                    assert_eq!(outcomes(Scanner::from_reader(reader)), expected, "{pieces:?}");
                }
            }
        }
    };
}

on_engine!(
    direct,
    r#"%option long-errors engine=direct
%%
'([^'\\]|\\n)*'        return 1;
[0-9]+("."[0-9]+)?    return 2;
".."(?!!)             return 3;
"<=="                 REJECT;
"#
);

on_engine!(
    mixed,
    r#"%option long-errors engine=mixed
%%
'([^'\\]|\\n)*'        return 1;
[0-9]+("."[0-9]+)?    return 2;
".."(?!!)             return 3;
"<=="                 REJECT;
"#
);

on_engine!(
    tables,
    r#"%option long-errors engine=tables
%%
'([^'\\]|\\n)*'        return 1;
[0-9]+("."[0-9]+)?    return 2;
".."(?!!)             return 3;
"<=="                 REJECT;
"#
);
