//! Each mistake in cases/newcomer must lead straight to its fix. ui.rs checks that the .stderr
//! files are what the compiler prints.

use lex_runtime::lex;
use std::fs;

const MANUAL: &str = include_str!("../../docs/macro-errors.md");

#[test]
fn each_mistake_is_one_message_that_gives_the_fix_or_is_in_the_manual() {
    let listed: Vec<_> = MANUAL
        .split("## When rustc speaks first")
        .nth(1)
        .and_then(|rest| rest.split("\n## ").next())
        .expect("the manual's section on rustc's messages")
        .lines()
        .filter_map(|row| row.strip_prefix("| ")?.split(" | ").next())
        .collect();
    let paths = fs::read_dir("cases/newcomer").unwrap().map(|entry| entry.unwrap().path());
    let cases: Vec<_> = paths.filter(|path| path.extension() == Some("rs".as_ref())).collect();
    assert!(cases.len() >= 20);
    for case in cases {
        let output = fs::read_to_string(case.with_extension("stderr")).unwrap();
        let is_message = |line: &&str| line.starts_with("error") || line.starts_with("warning");
        assert_eq!(output.lines().filter(is_message).count(), 1, "{output}");
        // The macro's help is part of the message, and so comes before rustc's first mark.
        let mut message = output.lines().take_while(|line| line.trim() != "|");
        let gives_fix = message.any(|line| line.contains("= help: "));
        assert!(gives_fix || listed.iter().any(|words| output.contains(words)), "{output}");
    }
}

#[test]
fn the_manuals_patterns_match_what_was_meant() {
    lex! {<
        %%
        r"[ \t]+"           return 1;
        r"\."               return 2;
        r"[-+/*]"           return 3;
        r"[(]"              return 4;
        "0x"[0-9a-f]+       return 5;
        r"[0-9e]"           return 6;
        "L'"                return 7;
        "//"                return 8;
        "#"(r"[^\n]*")      return 9;
        r#"\"[^"]*\""#      return 10;
        r"'[^']*'"          return 11;
        "0b"[01]+|"0o"[0-7]+|"L#"|"`"|"€"|r"[0-9_E]"    return 12;
    >}
    let tokens: Result<Vec<_>, _> = Scanner::new(" \t.*(0xffeL'//\"a\"'b'e# c").collect();
    assert_eq!(tokens.unwrap(), [1, 2, 3, 4, 5, 7, 8, 10, 11, 6, 9]);
    assert_eq!(Vec::from_iter(Scanner::new("0b01`0o17L#€_")), vec![Ok(12); 6]);
}
