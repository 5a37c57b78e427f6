//! Runs each example as its user would.

use lex_tests::{Run, Scratch, cli, workspace};
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::sync::mpsc;
use std::time::Duration;
use std::{fs, thread};

#[test]
fn tokens_lists_a_file_of_this_project() {
    let tokens = Run::new(env!("CARGO_BIN_EXE_tokens")).within(workspace());
    let listing = tokens.arg("examples/src/bin/tokens.rs").succeeds().text();
    let kinds: Vec<_> = listing.lines().filter_map(|line| line.split_whitespace().nth(1)).collect();
    assert!(kinds.len() > 500 && kinds.contains(&"String"), "{listing}");
    assert!(!kinds.contains(&"Unknown") && !kinds.contains(&"Unclosed"), "{listing}");
}

#[test]
fn tokens_knows_the_hard_parts_of_rust() {
    let scratch = Scratch::new();
    scratch.write(
        "hard.rs",
        "fn größe<'a> /* a /* b */\n*/ r#\"\"x\"# '\\'' 1.5e-3f32 0..=9 1.max(2.) /*",
    );
    let listing = scratch.command(env!("CARGO_BIN_EXE_tokens")).arg("hard.rs").succeeds().text();
    let expected = r##"1:1      Keyword      fn
1:4      Name         größe
1:9      Punctuation  <
1:10     Lifetime     'a
1:12     Punctuation  >
1:14     Comment      /* a /* b */\n*/
2:4      String       r#""x"#
2:12     Character    '\''
2:17     Number       1.5e-3f32
2:27     Number       0
2:28     Punctuation  ..=
2:31     Number       9
2:33     Number       1
2:34     Punctuation  .
2:35     Name         max
2:38     Punctuation  (
2:39     Number       2.
2:41     Punctuation  )
2:43     Unclosed     /*"##;
    assert_eq!(listing.trim_end(), expected);
}

fn editor(text: &str) -> Run {
    Run::new(env!("CARGO_BIN_EXE_editor")).input(text)
}

#[test]
fn editor_prints_the_tree_of_the_edited_text() {
    let listing = editor("let a=7*\"${b}\"\n/**/").args(["7", "(1+2)"]).succeeds().text();
    let (report, tree) = listing.split_once('\n').unwrap();
    assert_eq!(report, r#""7" to "(1+2)": scanned 1 of 2 lines"#);
    let nodes: Vec<_> = tree.lines().filter(|line| !line.ends_with('"')).collect();
    let expected = "\
File@0..23
  Binding@0..23
    Product@6..23
      Group@6..11
        Sum@7..10
      String@12..18
        Hole@13..17
    Error@23..23";
    assert_eq!(nodes.join("\n"), expected);
}

#[test]
fn editor_takes_deep_nesting_and_refuses_a_wrong_edit() {
    let tree = editor(&format!("let a = {}", "(\"${".repeat(5000))).succeeds().text();
    assert!(tree.starts_with("File@0..20008\n"));
    assert_eq!(editor("a").args(["b", "c"]).fails().stderr, "the text has no \"b\"\n");
    assert!(editor("a").arg("a").fails().stderr.starts_with("usage:"));
}

fn json(text: &str) -> Run {
    Run::new(env!("CARGO_BIN_EXE_json")).input(text)
}

#[test]
fn json_prints_each_leaf_with_its_path() {
    let listing = json(r#"{"a": [1, -2.5e+3, {"é\n": null}], "b": "x\"y", "c": {}}"#).succeeds();
    let expected = r#"$["a"][0] = 1
$["a"][1] = -2.5e+3
$["a"][2]["é\n"] = null
$["b"] = "x\"y"
$["c"] = {}
"#;
    assert_eq!(listing.text(), expected);
}

#[test]
fn json_shows_where_and_what_the_mistake_is() {
    let shown = json("{\n  \"é\": 'x'\n}").fails().stderr;
    assert_eq!(shown, "2:8: a string needs double quotes\n    \"é\": 'x'\n         ^^^\n");
    for (text, message) in [
        ("", "1:1: expected a value"),
        ("[1,]", "1:4: expected a value"),
        ("[1 2]", "1:4: expected `,` or `]`"),
        ("{\"a\" 1}", "1:6: expected `:`"),
        ("{1: 2}", "1:2: expected a name"),
        ("1\n2", "2:1: expected the end of the text"),
        ("[012]", "1:2: JSON does not write a number this way"),
        ("[\"ab\n\"]", "1:2: this string is not closed on its line"),
        ("\"a\\qb\"", "1:3: JSON has no such escape"),
        ("\"a\tb\"", "1:3: a control character needs an escape"),
        ("// no", "1:1: JSON has no comments"),
        ("[§]", "1:2: this character starts no JSON value"),
        (&"[".repeat(100_000), "1:201: values nest over 200 deep"),
    ] {
        assert_eq!(json(text).fails().stderr.lines().next(), Some(message));
    }
}

fn script(text: &str) -> Run {
    Run::new(env!("CARGO_BIN_EXE_script")).input(text)
}

#[test]
fn script_runs_its_sample() {
    let expected = "2 is prime\n3 is prime\n4 is 2 × 2\n5 is prime\n6 is 2 × 3\n7 is prime\n\
                    8 is 2 × 4\n9 is 3 × 3\n";
    assert_eq!(script(include_str!("../src/bin/script/primes.txt")).succeeds().text(), expected);
}

#[test]
fn script_closes_several_blocks_at_once() {
    let text = "if 0:\n  if 1:\n    print 1\n (* odd *)\nif 1:\n if 1:\n  print \"\\{\\\"{2}\"";
    assert_eq!(script(text).succeeds().text(), "{\"2\n");
}

#[test]
fn script_reports_mistakes() {
    for (text, message) in [
        ("if 1:\n    x = 1\n  x = 2\n", "3:3: this line lines up with no block\n"),
        ("if 1:\nx = 1\n", "2:1: expected an indented block\n"),
        ("print \"a{1\n", "1:11: this string is not closed\n"),
        ("(* (* *)", "1:9: a comment is not closed\n"),
        ("x = 1 ? 2", "1:7: no rule matches the input\n"),
        ("print 1 / 0", "1 / 0 has no result\n"),
    ] {
        assert_eq!(script(text).fails().stderr, message);
    }
}

#[test]
fn redact_masks_addresses_and_secrets_and_copies_the_rest() {
    let log = b"A@example.org from 192.0.2.7 \xff v1.2.3.4 1.2.3.456\n\
                db_password=\"a b\" token=\nBearer x.y a@example.org";
    let expected = b"<mail 1> from <host 2> \xff v1.2.3.4 1.2.3.456\n\
                     db_password=*** token=\nBearer *** <mail 1>";
    assert_eq!(Run::new(env!("CARGO_BIN_EXE_redact")).input(log).succeeds().stdout, expected);
}

#[test]
fn redact_writes_a_line_before_it_reads_the_next() {
    let mut command = Run::new(env!("CARGO_BIN_EXE_redact")).into_command();
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, lines) = mpsc::channel();
    thread::spawn(move || BufReader::new(output).lines().try_for_each(|line| sender.send(line)));
    for (line, expected) in [("to 192.0.2.1", "to <host 1>"), ("done.", "done.")] {
        writeln!(input, "{line}").unwrap();
        assert_eq!(lines.recv_timeout(Duration::from_secs(120)).unwrap().unwrap(), expected);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_c_calculator_builds_with_make_and_either_yacc() {
    for yacc in ["YACC=bison -y", "YACC=byacc"] {
        let scratch = Scratch::new();
        for name in ["Makefile", "grammar.y", "scanner.l"] {
            fs::copy(workspace().join("examples/yacc").join(name), scratch.path(name)).unwrap();
        }
        scratch.command("make").arg(yacc).arg(format!("LEX={}", cli().display())).succeeds();
        let input = "1 + 2 * 3\nr = 1.5 # half\n2 +\n-2^2 + r\n4 ? 4\n";
        let outcome = scratch.command(scratch.path("calc")).input(input).fails();
        assert_eq!(outcome.text(), "7\n-2.5\n");
        assert_eq!(outcome.stderr, "line 3: syntax error\nline 5: syntax error\n");
    }
}
