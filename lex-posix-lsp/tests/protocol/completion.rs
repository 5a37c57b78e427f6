//! What is offered, when, and what it replaces.

use crate::client::{Client, bare, column};
use serde_json::{Value, json};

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

const HEAD: &str = "DIGIT [0-9]\n%x STR\n%%\n";

/// What an editor gets when the character before the cursor makes it ask, whether or not it says so.
fn after_sign(client: &mut Client, file: &str, text: &str) -> Value {
    client.open(file, text);
    let sign = text.split('¦').next().unwrap().chars().last().unwrap().to_string();
    let signs = client.capabilities["completionProvider"]["triggerCharacters"].as_array().unwrap();
    assert!(signs.contains(&json!(sign)), "{text}");
    let context = json!({"context": {"triggerKind": 2, "triggerCharacter": sign}});
    let offers = client.request("textDocument/completion", context).unwrap();
    assert_eq!(offers, client.ask("completion"), "{text}");
    column(&offers, "label")
}

#[test]
fn a_sign_brings_only_what_must_come_next() {
    let mut client = Client::new();
    let (none, conditions) = (json!([]), json!(["STR", "INITIAL"]));
    for (rule, expected) in [
        ("a {¦", &none),
        ("a {¦}", &none),
        ("a {¦\nb ;", &none),
        ("a {\n  if (x) {¦\n}", &none),
        ("a {\n  if (x) {¦}\n}", &none),
        ("a n =¦", &none),
        ("a f(1,¦", &none),
        ("a f(¦", &none),
        ("a if (a <¦", &none),
        ("a n %¦", &none),
        ("a { again:¦", &none),
        ("a list.begin(¦", &none),
        ("a %{¦", &none),
        ("%{¦", &none),
        ("%{\nint f() {¦\n%}", &none),
        ("a ;\n%¦", &none),
        ("a ;\n%%¦", &none),
        ("a ;\n%%\nint f() {¦", &none),
        ("<STR>{¦", &none),
        ("<STR>{¦}", &none),
        ("<STR> {¦", &none),
        ("<*>{\n  <STR>{¦\n}", &none),
        ("<STR>{\n  a {¦\n}", &none),
        ("<STR>a {¦", &none),
        ("<<EOF>> {¦", &none),
        ("a BEGIN(¦", &conditions),
        ("a { yy_push_state(¦) }", &conditions),
        ("<¦", &conditions),
        ("<STR,¦", &conditions),
        ("(?<n>a) yygroupspan(¦", &json!(["n"])),
        ("<STR>a{¦", &json!(["DIGIT"])),
        ("{¦", &json!(["DIGIT"])),
    ] {
        let text = format!("{HEAD}{rule}");
        assert_eq!(&after_sign(&mut client, "a.l", &text), expected, "{rule}");
        assert_eq!(&after_sign(&mut client, "a.rs", &bare(&text)), expected, "{rule}");
    }
    for head in ["%{¦", "%top{¦", "%top {¦", "%rust {¦", "%{\nint n =¦", "%{\n%¦", "%%¦", "%x A,¦"]
    {
        assert_eq!(
            after_sign(&mut client, "a.l", &format!("DIGIT [0-9]\n{head}\n")),
            none,
            "{head}"
        );
    }
}

#[test]
fn the_user_can_still_ask_after_a_sign() {
    let mut client = Client::new();
    for (rule, wanted) in [("a {¦}", "BEGIN"), ("<STR>{¦}", "DIGIT")] {
        client.open("a.l", &format!("{HEAD}{rule}"));
        let offers =
            client.request("textDocument/completion", json!({"context": {"triggerKind": 1}}));
        assert!(column(&offers.unwrap(), "label").as_array().unwrap().contains(&json!(wanted)));
    }
}

#[test]
fn an_offer_replaces_the_whole_word_and_no_other() {
    let mut client = Client::new();
    for (before, chosen, after) in [
        ("{DI¦GIT}+ ;", "DIGIT", "{DIGIT}+ ;"),
        ("{DI¦GT}+ ;", "DIGIT", "{DIGIT}+ ;"),
        ("{¦DIGIT}+ ;", "DIGIT", "{DIGIT}+ ;"),
        ("{DI¦abc ;", "DIGIT", "{DIGITabc ;"),
        ("<INI¦TIAL>a ;", "STR", "<STR>a ;"),
        ("<S¦while ;", "STR", "<STRwhile ;"),
        ("<<E¦OF>> ;", "EOF>>", "<<EOF>> ;"),
        ("<<¦>> ;", "EOF>>", "<<EOF>> ;"),
        ("[[:al¦num:]] ;", "alpha", "[[:alpha:]] ;"),
        ("a BEGIN(S¦TRNG);", "STR", "a BEGIN(STR);"),
        ("a f(yy¦leng);", "yytext", "a f(yytext);"),
        ("a f(yy¦xt);", "yytext", "a f(yytext);"),
        ("a EC¦count += 1;", "ECHO", "a ECHOcount += 1;"),
    ] {
        for (file, form) in [("a.l", str::to_owned as fn(&str) -> String), ("a.rs", bare)] {
            client.open(file, &form(&format!("{HEAD}{before}")));
            let offers = client
                .request("textDocument/completion", json!({"context": {"triggerKind": 1}}))
                .unwrap();
            let offer = offers.as_array().unwrap().iter().find(|offer| offer["label"] == chosen);
            let edit = json!({"changes": {client.uri(file): [offer.expect(before)["textEdit"]]}});
            assert_eq!(client.edited(file, &edit), form(&format!("{HEAD}{after}")));
        }
    }
}
