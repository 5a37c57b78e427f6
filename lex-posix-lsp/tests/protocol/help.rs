//! Hover, completion and trying an input.

use crate::client::{Client, bare};
use serde_json::{Value, json};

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

#[test]
fn each_place_has_its_own_completions() {
    let mut client = Client::new();
    let mut offers = |file: &str, text: &str| {
        client.open(file, text);
        Vec::from_iter(
            client
                .ask("completion")
                .as_array()
                .unwrap()
                .iter()
                .map(|it| it["label"].as_str().unwrap().to_owned()),
        )
    };
    let head = "%option unicode\nDIGIT [0-9]\n%x STR\n%%\n";
    for (rule, expected) in [
        ("a{¦", &["DIGIT"][..]),
        ("({DI¦} ;", &["DIGIT"]),
        ("<¦", &["STR", "INITIAL"]),
        ("<STR, I¦>a ;", &["STR", "INITIAL"]),
        ("a BEGIN ¦", &["STR", "INITIAL"]),
        ("a {\n  yy_push_state(S¦", &["STR", "INITIAL"]),
        ("(?<n>a) yygroupspan(¦);", &["n"]),
        ("\"{¦\" ;", &[]),
        ("[{¦] ;", &[]),
        ("a f(\"BEGIN ¦\");", &[]),
        ("a ; // BEGIN ¦", &[]),
        ("a p.¦", &[]),
    ] {
        assert_eq!(offers("a.l", &format!("{head}{rule}")), expected, "{rule}");
        assert_eq!(offers("a.rs", &bare(&format!("{head}{rule}"))), expected, "{rule}");
    }
    for (text, has, lacks) in [
        ("%option stack ¦", "noyywrap", "DIGIT"),
        ("%option allow=\"dialect,¦", "odd-range", "stack"),
        ("%¦", "option", "ECHO"),
        ("%%\n[[:¦", "alpha", "Greek"),
        ("%option unicode\n%%\n[\\p{Gr¦", "Greek", "alpha"),
        ("%%\na yy¦", "yylval", "yyqueue"),
        ("%rust {}\n%%\na yy¦", "yyqueue", "yylval"),
    ] {
        let offers = offers("a.l", text);
        assert!(
            offers.contains(&has.into()) && !offers.contains(&lacks.into()),
            "{text} {offers:?}"
        );
    }
}

fn column(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}

#[test]
fn a_sample_is_scanned_with_the_rules_that_can_be_read() {
    let text =
        "%x A\n%%\n(?<n>[0-9]+)(?<f>\\.[0-9]+)? ;\n[0-9] ;\n( ;\n= BEGIN A;\n<A>x ;\nnever ;\n";
    let mut client = Client::on("a.l", text);
    let trial = client.request("lex/tryInput", json!({"sample": "1.é=x"})).unwrap();
    let tokens = &trial["tokens"];
    assert_eq!(column(tokens, "text"), json!(["1", ".", "é", "", "=", "x"]));
    assert_eq!(column(tokens, "rule"), json!([0, 5, 5, 5, 2, 3]));
    assert_eq!(tokens[5]["condition"], "A");
    let groups = json!([{"name": "n", "text": "1"}, {"name": "f", "text": null}]);
    assert_eq!(
        ["groups", "ties", "backup", "abandoned"].map(|it| &tokens[0][it]),
        [&groups, &json!([1]), &json!(1), &json!([0])]
    );
    assert_eq!(
        ["unusedRules", "ending", "hasErrors"].map(|it| &trial[it]),
        [&json!([1, 4]), &json!("whole"), &json!(true)]
    );
    assert_eq!(client.quote("a.l", &trial["rules"][3]["location"]["range"]), "7 <A>x");
}

#[test]
fn a_trial_takes_the_call_at_the_cursor_and_always_ends() {
    let mut client = Client::on("a.rs", &(bare("%%\nx ;") + &bare("%%\n¦b*/c ;\na ;\na+z ;")));
    assert_eq!(client.request("lex/tryInput", json!({"sample": "cc"})).unwrap()["ending"], "loops");
    assert_eq!(
        client.request("lex/tryInput", json!({"sample": "d".repeat(60_000)})).unwrap()["ending"],
        "cut"
    );
}
