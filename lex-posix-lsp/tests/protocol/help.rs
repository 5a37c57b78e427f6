//! Hover.

use crate::client::{Client, bare};

fn hover(file: &str, text: &str) -> String {
    Client::on(file, text).ask("hover")["contents"]["value"].as_str().unwrap_or_default().into()
}

#[test]
fn a_definition_is_written_out() {
    let text = "D [0-9]\nS \"+\"|-\nN {S}?{D}+{N}\n%%\n{¦N} ;\n";
    assert_eq!(
        hover("a.l", text),
        "```text\nN  {S}?{D}+{N}\n```\n\nWritten out:\n\n```text\n(\"+\"|-)?[0-9]+{N}\n```"
    );
    let doubling: String = (1..200).map(|n| format!("D{n} {{D{0}}}{{D{0}}}\n", n - 1)).collect();
    assert!(hover("a.l", &format!("D0 a\n{doubling}¦E {{D199}}\n")).ends_with("...\n```"));
}

#[test]
fn a_rule_says_what_it_wins_and_loses_beside_a_broken_one() {
    let text = "%s A\n%x B\n%%\nif ;\n(oops ;\n¦[a-z]+ ;";
    let expected = |line| {
        format!(
            "Active in `INITIAL`, `A`.\n\nWins `a`, `i`, `aa`, `ia`.\n\n- Loses `if` to `if` on line {line}."
        )
    };
    assert_eq!(hover("a.l", text), expected(4));
    assert_eq!(hover("a.rs", &bare(text)), expected(6));
    assert!(hover("a.l", "%%\n¦(oops ;\n").contains("has a mistake"));
    assert!(hover("a.l", "%%\n¦<<EOF>> ;\n").contains("last input"));
    assert_eq!(hover("a.l", "%%\n¦<*><<EOF>> ;\n"), "");
}

#[test]
fn options_and_words_are_explained() {
    for (text, part) in [
        ("%option no¦yywrap\n%%\n", "`yywrap` is not called"),
        ("%option ¦yywrap\n%%\n", "Undoes `noyywrap`"),
        ("¦%x A\n%%\n", "exclusive"),
        ("%s A\n%%\na BEGIN ¦A;\n", "inclusive"),
        ("%%\n[[:¦xdigit:]] ;\n", "`[0-9A-Fa-f]`"),
        ("%%\na ¦yyless(1);\n", "scans the rest again"),
        ("%%\na puts(¦yytext);\n", "NUL"),
        ("%rust {}\n%%\na f(¦yytext);\n", "`&str`"),
    ] {
        assert!(hover("a.l", text).contains(part), "{text}");
    }
    assert_eq!(hover("a.l", "%%\na puts(\"¦yytext\");\n"), "");
}
