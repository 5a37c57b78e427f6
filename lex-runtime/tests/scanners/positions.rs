//! Spans, lines and columns, after each word that moves the scanner.

use crate::support::Script;
use lex_runtime::lex;

/// Checks each token's `text span line:column`, from a slice and from a slow reader.
macro_rules! assert_places {
    ($text:expr, $expected:expr) => {
        assert_places!(@scan Scanner::new($text), $expected);
        assert_places!(@scan Scanner::from_reader(Script::bytewise($text)), $expected);
    };
    (@scan $scanner:expr, $expected:expr) => {
        let (mut scanner, mut places) = ($scanner, Vec::new());
        while scanner.yylex().unwrap().is_some() {
            let (text, span) = (scanner.yytext(), scanner.span());
            places.push(format!("{text} {span:?} {}:{}", scanner.line(), scanner.column()));
        }
        assert_eq!(places, $expected);
    };
}

#[test]
fn columns_count_characters_and_spans_count_bytes() {
    lex! { "%%\n[^ \\t\\r\\n]+ return 1;\n.|\\n ;" }
    assert_places!("né 日本\r\n\n\tx", ["né 0..3 1:1", "日本 4..10 1:4", "x 14..15 3:2"]);
}

#[test]
fn columns_count_bytes_in_a_scanner_of_bytes() {
    lex! { type Text = [u8]; "%%\nx return 1;\n.|\\n ;" }
    let mut scanner = Scanner::new("\néx");
    assert_eq!(scanner.yylex(), Ok(Some(1)));
    assert_eq!((scanner.line(), scanner.column()), (2, 3));
}

#[test]
fn trailing_context_is_no_part_of_the_token() {
    lex! { "%%\na+/\\n+b |\nb return 1;\n\\n ;" }
    assert_places!("aa\n\nb", ["aa 0..2 1:1", "b 4..5 3:1"]);
}

#[test]
fn after_yyless() {
    lex! { "%%\na\\n\\nb { assert_eq!(yylineno, 3); yyless(1); return 1; }\nb return 1;\n\\n ;" }
    assert_places!("a\n\nb", ["a 0..1 1:1", "b 3..4 3:1"]);
}

#[test]
fn after_yymore() {
    lex! { "%%\na\\n yymore();\nb return 1;\n\" \" ;" }
    assert_places!(" a\na\nb b", ["a\na\nb 1..6 1:2", "b 7..8 3:3"]);
}

#[test]
fn after_reject() {
    lex! { "%%\na\\nb { assert_eq!(yylineno, 2); REJECT; }\na|b return 1;\n\\n ;" }
    assert_places!("a\nb", ["a 0..1 1:1", "b 2..3 2:1"]);
}

#[test]
fn after_input() {
    lex! { "%%\na { input(); input(); return 1; }\nb return 1;" }
    assert_places!("a\néb", ["a 0..1 1:1", "b 4..5 2:2"]);
}

#[test]
fn after_yyless_cuts_back_over_what_input_took() {
    lex! { "%x B\n%%\na { input(); yymore(); }\nbb { yyless(1); BEGIN B; return 1; }\n<B>.+ ;" }
    assert_places!("a日bb", ["a 0..1 1:1"]);
}

#[test]
fn text_that_is_put_back_as_it_was_read_keeps_its_place() {
    lex! { "%%\na { let next = input().unwrap(); unput(next); return 1; }\nb return 1;\n\\n ;" }
    assert_places!("a\nab", ["a 0..1 1:1", "a 2..3 2:1", "b 3..4 2:2"]);
}

#[test]
fn new_text_from_unput_takes_no_room_in_the_input() {
    lex! { "%%\na { for new in \"x\\nx\".chars() { unput(new); } return 1; }\nx|b return 1;\n\\n ;" }
    assert_places!(
        "\nab\nb",
        ["a 1..2 2:1", "x 2..2 2:2", "x 2..2 2:2", "b 2..3 2:2", "b 4..5 3:1"]
    );
}

#[test]
fn a_place_is_right_though_no_earlier_one_was_asked_for() {
    lex! { "%%\n! return 1;\n.|\\n ;" }
    let text = "é a line\n".repeat(20_000) + &"é".repeat(100_000) + "!";
    let mut scanner = Scanner::from_reader(text.as_bytes());
    assert_eq!(scanner.yylex(), Ok(Some(1)));
    assert_eq!(
        (scanner.span().end, scanner.line(), scanner.column()),
        (text.len(), 20_001, 100_001)
    );
}

#[test]
fn a_line_counted_ahead_does_not_outlive_unput() {
    lex! {
        type Token = usize;
        r#"
%%
a\n     { assert_eq!(yylineno, 2); yyless(1); unput('x'); }
.|\n    return yylineno;
"#
    }
    assert_eq!(Scanner::new("a\n").collect::<Result<Vec<_>, _>>(), Ok(vec![1, 2]));
}

#[test]
fn yylineno_follows_the_newlines_that_are_taken_and_given_back() {
    lex! {
        type Token = usize;
        r#"
%%
a\n     { unput('\n'); return yylineno; }
b       { let _ = input(); return yylineno; }
c\n     { let _ = input(); unput('\n'); yyless(1); return yylineno; }
\n      ;
"#
    }
    let mut scanner = Scanner::new("a\nb\nc\n\nb");
    for line in [1, 3, 3, 5] {
        assert_eq!((scanner.next(), scanner.yylineno()), (Some(Ok(line)), line));
    }
}

#[test]
fn an_empty_match_after_input_does_not_stretch_the_span() {
    lex! {r#"
%%
a       { yymore(); let _ = input(); }
b?/c    { let _ = input(); return 1; }
"#}
    let mut scanner = Scanner::new("a-c");
    assert_eq!(scanner.yylex(), Ok(Some(1)));
    assert_eq!((scanner.yytext(), scanner.span()), ("a", 0..1));
}

mod of_long_texts {
    use lex_runtime::lex;

    lex! { "%%\n[a-zé]+|.|\\n return 1;" }

    fn text() -> String {
        (0..400).map(|line| "aé b ".repeat(line * line % 23) + "\n").collect::<String>()
            + &"é ".repeat(900)
    }

    fn counted(text: &str, offset: usize) -> (usize, usize) {
        let lines = text[..offset].rsplit('\n');
        (lines.clone().count(), lines.clone().next().unwrap().chars().count() + 1)
    }

    #[track_caller]
    fn assert_placed(scanner: &Scanner) {
        let wanted = counted(scanner.source(), scanner.span().start);
        assert_eq!((scanner.line(), scanner.column()), wanted);
        let wanted = counted(scanner.source(), scanner.span().end);
        assert_eq!((scanner.end_line(), scanner.end_column()), wanted);
    }

    #[test]
    fn any_offset_is_located_in_any_order() {
        let (text, mut rng) = (text(), fastrand::Rng::with_seed(2));
        let scanner = Scanner::new(&text);
        let ends = [0, text.len(), text.len() + 1, usize::MAX];
        for offset in (0..300).map(|_| rng.usize(..text.len())).chain(ends) {
            let wanted = text.is_char_boundary(offset).then(|| counted(&text, offset));
            assert_eq!(scanner.locate(offset), wanted);
        }
    }

    #[test]
    fn a_clone_knows_its_place_though_its_original_was_never_asked() {
        let text = text();
        let mut scanner = Scanner::new(&text);
        while scanner.nth(90).is_some() {
            let mut ahead = scanner.clone();
            ahead.next();
            assert_placed(&ahead);
        }
    }

    #[test]
    fn scanners_that_take_turns_seek_in_any_order() {
        let (text, mut rng) = (text(), fastrand::Rng::with_seed(1));
        let mut scanner = Scanner::new(&text);
        for _ in 0..300 {
            if rng.bool() {
                let mut other = Scanner::new(scanner.source());
                other.seek(scanner.span().end);
                scanner = other;
            }
            let offset = (0..=rng.usize(..=text.len())).rfind(|&at| text.is_char_boundary(at));
            scanner.seek(offset.unwrap());
            scanner.nth(rng.usize(..4));
            assert_placed(&scanner);
        }
    }

    #[test]
    fn lines_are_not_taken_from_an_earlier_text_at_the_same_address() {
        let mut text = String::with_capacity(5000);
        for (piece, line, leaks) in [("a", 1, false), ("\n", 4001, true), ("b", 1, false)] {
            text.clear();
            text += &piece.repeat(5000);
            let mut scanner = Scanner::new(&text);
            scanner.seek(4000);
            assert_eq!(scanner.line(), line);
            if leaks {
                std::mem::forget(scanner);
            }
        }
    }

    #[test]
    fn threads_that_share_a_scanner_agree() {
        let text = text();
        let mut scanner = Scanner::new(&text);
        while scanner.nth(200).is_some() {
            std::thread::scope(|scope| {
                scope.spawn(|| assert_placed(&scanner.clone()));
                scope.spawn(|| assert_placed(&scanner));
                assert_placed(&scanner);
            });
        }
    }
}

#[test]
fn every_token_of_a_long_text_is_placed_at_both_ends() {
    lex! { "%%\n[a-zé]+|\"<\"[^>]*\">\" return 1;\n.|\\n ;" }
    let mut rng = fastrand::Rng::with_seed(3);
    for wide in ["é", "e"] {
        let pieces = ["ab ", "abcdefghijklmnopqrstuvwxyz ", "\n", "\n    ", "<", ">", wide];
        let text: String = (0..3000).map(|_| rng.choice(pieces).unwrap()).collect();
        let mut scanner = Scanner::new(&text);
        while scanner.next().is_some() {
            let span = scanner.span();
            // What has been asked for decides where the next count starts.
            if rng.u8(..8) > 0 {
                assert_eq!(Some((scanner.line(), scanner.column())), scanner.locate(span.start));
            }
            if rng.bool() {
                assert_eq!(
                    Some((scanner.end_line(), scanner.end_column())),
                    scanner.locate(span.end)
                );
            }
        }
    }
}

#[test]
fn each_malformed_byte_is_a_column() {
    lex! { type Text = [u8]; "%option unicode lossy\n%%\nx return 1;\n.|\\n ;" }
    let text = [&b"\xa9\xe2\x82\xc3\xa9\xed\xa0\x80".repeat(1000)[..], b"x"].concat();
    let (mut whole, mut read) = (Scanner::new(&text), Scanner::from_reader(&text[..]));
    assert!(whole.next().is_some() && read.next().is_some());
    assert_eq!([whole.column(), read.column()], [7001; 2]);
    assert_eq!((whole.locate(8), whole.locate(4)), (Some((1, 8)), None));
}
