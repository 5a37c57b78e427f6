//! Input that arrives in pieces, from a reader or a feed.

use crate::support::{Script, cuttings, tokens};
use lex_runtime::{Source, lex};
use std::io::{self, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

lex! {
    struct Mixed;
    <
%x TEXT
%%
^"#"                    return 1;
r"\p{L}+/\("            return 2;
r"\p{L}+"               return 3;
[0-9]+("."[0-9]+)?      return 4;
"<"                     { yymore(); BEGIN TEXT; }
<TEXT>[^>]*">"          { BEGIN INITIAL; return 5; }
"=="                    { yyless(1); return 6; }
"@"                     { unput('é'); return 7; }
"!"$                    return 8;
r".|\n"                 return 9;
    >
}

/// Each token that is ready, with its text and place.
fn drain(scanner: &mut Mixed<impl Source>) -> Vec<String> {
    let describe = || {
        let token = scanner.yylex().unwrap()?;
        let (line, column) = (scanner.line(), scanner.column());
        Some(format!("{token} {} {:?} {line}:{column}", scanner.yytext(), scanner.span()))
    };
    std::iter::from_fn(describe).collect()
}

#[test]
fn every_cutting_gives_the_tokens_and_places_of_a_slice() {
    for text in ["é日(😀x", "1.2.\n##!\n!", "<é\n>===a", "a@b@\n#1."] {
        let expected = drain(&mut Mixed::new(text));
        assert!(expected.len() > 3);
        for pieces in cuttings(text.as_bytes()) {
            let reader = Script::new(pieces.iter().map(Ok));
            assert_eq!(drain(&mut Mixed::from_reader(reader)), expected, "{pieces:?}");

            let (mut scanner, mut fed) = (Mixed::from_feed(), Vec::new());
            for piece in &pieces {
                scanner.feed(piece);
                fed.extend(drain(&mut scanner));
            }
            scanner.finish();
            fed.extend(drain(&mut scanner));
            assert_eq!(fed, expected, "{pieces:?}");
        }
    }
}

#[test]
fn tokens_cross_the_ends_of_a_full_buffer() {
    let text = "größe(12.5 <a\nb> == 日本@!\n#".repeat(4000);
    assert!(drain(&mut Mixed::from_reader(text.as_bytes())) == drain(&mut Mixed::new(&text)));
}

#[test]
fn a_feed_gives_only_the_tokens_that_are_complete() {
    let mut scanner = Mixed::from_feed();
    assert_eq!((scanner.yylex(), scanner.is_finished()), (Ok(None), false));
    scanner.feed(b"ab 1");
    assert_eq!(tokens(scanner.by_ref()), [3, 9]);
    scanner.feed(b"");
    scanner.feed(b"2.");
    assert_eq!((scanner.yylex(), scanner.is_finished()), (Ok(None), false));
    scanner.finish();
    assert_eq!((scanner.yylex(), scanner.yytext()), (Ok(Some(4)), "12"));
    assert!(!scanner.is_finished());
    assert_eq!(tokens(scanner.by_ref()), [9]);
    assert!(scanner.is_finished());
}

#[test]
fn a_waiting_feed_runs_no_end_rule_and_can_change_condition() {
    lex! { "%x B\n%%\nb BEGIN B;\na+ return 1;\n<B>a+ { BEGIN 0; return 2; }\n<<EOF>> return 3;" }
    let mut scanner = Scanner::from_feed();
    scanner.feed(b"aa");
    assert_eq!(scanner.yylex(), Ok(None));
    scanner.begin(Scanner::B);
    scanner.finish();
    assert_eq!(tokens(scanner), [2, 3]);
}

#[test]
#[should_panic(expected = "`feed` was called after `finish`")]
fn feeding_after_the_end_is_a_bug() {
    let mut scanner = Mixed::from_feed();
    scanner.finish();
    scanner.feed(b"a");
}

#[test]
fn a_line_from_a_pipe_is_acted_on_without_waiting() {
    let (reader, mut writer) = io::pipe().unwrap();
    let (sender, receiver) = mpsc::channel();
    let scanning = thread::spawn(move || {
        Mixed::from_reader(reader).for_each(|token| sender.send(token.unwrap()).unwrap());
    });
    // The last text has no newline, but its token cannot grow.
    for (text, expected) in [("ab 1\n", &[3, 9, 4, 9][..]), ("!\n", &[8, 9]), ("<x>", &[5])] {
        writer.write_all(text.as_bytes()).unwrap();
        for &token in expected {
            assert_eq!(receiver.recv_timeout(Duration::from_secs(120)), Ok(token));
        }
    }
    drop(writer);
    scanning.join().unwrap();
}

#[test]
fn a_reader_is_not_read_again_after_its_end() {
    let mut scanner = Mixed::from_reader(Script::new([Ok("a"), Ok(""), Ok("b")]));
    assert_eq!(tokens(scanner.by_ref()), [3]);
    assert_eq!(scanner.yylex(), Ok(None));
}

#[test]
fn code_before_the_rules_does_not_run_again_when_a_feed_has_run_dry() {
    lex! { struct Signs { signs: i32 } "%%\n  self.signs = 0;\n- self.signs += 1;\n.|\\n return self.signs;" }
    for pieces in cuttings(b"--5-5") {
        let (mut scanner, mut fed) = (Signs::from_feed(), Vec::new());
        for piece in pieces {
            scanner.feed(piece);
            fed.extend(tokens(&mut scanner));
        }
        assert_eq!(fed, [2, 1]);
    }
}

#[test]
fn reject_sees_the_whole_of_a_forbidden_character_however_it_is_cut() {
    lex! { type Text = [u8]; "%option unicode\n%%\n[a-z]+ REJECT;\n[a-z](?!λ) return 1;\n.|\\n return 2;" }
    for pieces in cuttings("; bλbμ".as_bytes()) {
        assert_eq!(
            tokens(Scanner::from_reader(Script::new(pieces.iter().map(Ok)))),
            [2, 2, 2, 2, 1, 2]
        );
    }
}

#[test]
fn a_feed_is_not_finished_while_its_end_rule_counts_down() {
    lex! { struct Open { depth: i32 } "%%\n.|\\n self.depth += 1;\n<<EOF>> if self.depth > 0 { self.depth -= 1; return 1; }" }
    let (mut scanner, mut count) = (Open::from_feed(), 0);
    scanner.feed(b"(((");
    scanner.finish();
    while !scanner.is_finished() {
        count += scanner.yylex().unwrap().unwrap_or(0);
    }
    assert_eq!(count, 3);
}
