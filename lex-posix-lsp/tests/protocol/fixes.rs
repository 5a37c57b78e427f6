//! Quick fixes. Each must leave a text with no message.

use crate::client::{Client, NONE, bare};

#[track_caller]
fn assert_mends(name: &str, before: &str, after: &[&str]) {
    let mut client = Client::on(name, before);
    let mended = Vec::from_iter(client.fixes().iter().map(|fix| client.edited(name, &fix["edit"])));
    assert_eq!(mended, after);
    for text in after {
        client.open(name, text);
        assert_eq!(client.faults(name), NONE, "{text}");
    }
}

#[test]
fn a_misspelt_name_is_corrected() {
    for (text, wrong, right) in [
        ("DIGIT [0-9]\n%%\n{@} ;\n", "DIGT", "DIGIT"),
        ("%x STRING\n%%\n<@>a BEGIN STRING;\n", "STRNG", "STRING"),
        ("%x STRING\n%%\n<STRING>a BEGIN(@);\n", "STRNG", "STRING"),
        ("%option @=\"a\"\n%%\n", "Prefx", "prefix"),
        ("%%\n[[:@:]] ;\n", "alpah", "alpha"),
        ("%%\n(?<word>a) yygroup(@);\n", "wrod", "word"),
        ("%%\n@ return 0;\n", "<EOF>", "<<EOF>>"),
        ("DIGIT [0-9]\n%%\n@+ ;\n", "DIGIT", "{DIGIT}"),
    ] {
        assert_mends("a.l", &text.replace('@', wrong), &[&text.replace('@', right)]);
    }
}

#[test]
fn a_pattern_is_rewritten() {
    for (wrong, right) in [
        (r"\d+", &["[0-9]+"][..]),
        (r"[\s,]", &["[[:space:],]"]),
        ("[:digit:]", &["[[:digit:]]"]),
        (r#""/*".*?"*/""#, &[r#""/*"(?until:"*/")"#]),
        (r"\bif\b", &["if(?![[:alnum:]_])"]),
        ("a(?=b)", &["a/b"]),
        ("(?P<n>a)", &["(?<n>a)"]),
        ("a{,3}", &["a{0,3}"]),
        ("//.*", &["\"//\".*"]),
        ("ab{2}", &["(ab){2}", "a(b{2})"]),
        ("'if'", &["\"if\""]),
        ("“a b”", &["\"a b\""]),
        ("[a–z]", &["[a-z]"]),
    ] {
        let spec = |pattern: &str| format!("%%\r\n{pattern} ;\r\n");
        let after = Vec::from_iter(right.iter().map(|pattern| spec(pattern)));
        assert_mends("a.l", &spec(wrong), &Vec::from_iter(after.iter().map(String::as_str)));
    }
}

#[test]
fn with_a_token_type_the_usual_reading_comes_first_and_unmatched_text_draws_nothing() {
    for (name, text) in [
        ("a.l", "%rust { type Token = u8; }\n%%\n@ return 1;\n"),
        ("a.rs", "lex! { type Token = u8; r\"%%\n@ return 1;\" }"),
    ] {
        let [wrong, usual, posix] = ["ab{2}", "a(b{2})", "(ab){2}"].map(|it| text.replace('@', it));
        assert_mends(name, &wrong, &[&usual, &posix]);
    }
}

#[test]
fn a_fix_is_spelt_as_its_form_needs() {
    for (wrong, right) in [
        (r#"r"\d+""#, r#"r"[0-9]+""#),
        (r#"x(r"\d")"#, r#"r"x([0-9])""#),
        (r#"r"a b""#, r#"r"a\ b""#),
        ("a(?=b)", "r\"a/b\""),
        ("(?i)if", "r\"(?i:if)\""),
        ("{DIGT}", "{DIGIT}"),
    ] {
        let call = |pattern: &str| bare(&format!("DIGIT [0-9]\n%%\n{pattern} ;"));
        assert_mends("a.rs", &call(wrong), &[&call(right)]);
    }
    assert_mends("a.rs", r#"lex! { "%%\n'if' ;" }"#, &[r#"lex! { "%%\n\"if\" ;" }"#]);
    assert_eq!(Client::on("a.rs", "lex! { r\"%%\n'if' ;\" }").fixes().len(), 0);
}

#[test]
fn a_hidden_rule_moves_up_with_its_action_and_conditions() {
    for (before, after) in [
        ("[a-z]+ ;\n0 ;\nif { // why\n  }\n", "if { // why\n  }\n[a-z]+ ;\n0 ;\n"),
        ("0 |\n[a-z]+ ;\nif |\n1 ECHO;\n", "if ECHO;\n0 |\n[a-z]+ ;\n1 ECHO;\n"),
        ("[a-z]+ ;\n1 |\nif ECHO;\n", "if ECHO;\n[a-z]+ ;\n1 ECHO;\n"),
        ("<A>{\n  [a-z]+ ;\n  if ECHO;\n}\n", "<A>{\n  if ECHO;\n  [a-z]+ ;\n}\n"),
        ("<*>[a-z]+ ;\n<A>{\n  if ECHO;\n}\n", "<A>if ECHO;\n<*>[a-z]+ ;\n<A>{\n}\n"),
        ("<*>{\n  [a-z]+ ;\n}\n<A>if ECHO;\n", "<A>if ECHO;\n<*>{\n  [a-z]+ ;\n}\n"),
    ] {
        let [before, after] = [before, after].map(|rules| format!("%x A\n%%\n= BEGIN A;\n{rules}"));
        assert_mends("a.l", &before.replace('\n', "\r\n"), &[&after.replace('\n', "\r\n")]);
        assert_mends("a.rs", &bare(&before), &[&bare(&after)]);
        assert_mends(
            "a.rs",
            &format!("lex! {{ {before:?} }}"),
            &[&format!("lex! {{ {after:?} }}")],
        );
    }
}
