//! Diagnostics, and which reading of a file gives them.

use crate::client::{Client, NONE, bare};
use serde_json::json;

#[test]
fn a_hidden_rule_is_greyed_and_names_its_winner() {
    let mut client = Client::on("a.l", "%x IDLE\n%%\n[a-z]+ ;\nif ;\n");
    assert_eq!(client.faults("a.l"), ["1 IDLE", "4 if"]);
    let [unused, hidden] = &client.diagnostics("a.l")[..] else { panic!() };
    assert_eq!([&unused["tags"], &hidden["tags"]], [&json!([1]); 2]);
    assert_eq!((&hidden["severity"], &hidden["code"]), (&json!(2), &json!("unreachable-rule")));
    assert!(
        hidden["message"]
            .as_str()
            .unwrap()
            .starts_with("this rule can never match: `if` is taken by `[a-z]+` on line 3\nhelp: ")
    );
    assert_eq!(
        client.quote("a.l", &hidden["relatedInformation"][0]["location"]["range"]),
        "3 [a-z]+"
    );
}

#[test]
fn they_follow_edits_and_go_with_the_document() {
    let mut client = Client::on("a.l", "D [0-9]\n%%\n{E}+ ;\n");
    assert_eq!(client.faults("a.l"), ["3 {E}"]);
    let range = json!({"start": {"line": 2, "character": 1}, "end": {"line": 2, "character": 2}});
    client.change("a.l", 1, json!({"range": range, "text": "D"}));
    assert_eq!(client.faults("a.l"), NONE);
    client.change("a.l", 2, json!({"text": "%%\n( ;\n"}));
    assert_eq!(client.diagnostics("a.l").len(), 1);
    assert_eq!(client.versions, [0, 1, 2]);
    client.notify("textDocument/didClose", json!({"textDocument": {"uri": client.uri("a.l")}}));
    assert_eq!(client.faults("a.l"), NONE);
}

#[test]
fn places_are_right_in_every_encoding_and_form() {
    let rules = "%%\n\"😀é\"{NO} ;\n";
    let files = [
        ("a.l", rules.into(), 2),
        ("a.l", "A \"😀\"{NO}\n%%\n{A} ;".into(), 1),
        ("a.rs", bare(rules), 4),
        ("a.rs", format!("/* 😀 */ lex_runtime::lex! {{ r#\"{rules}\"# }}"), 2),
        (
            "a.rs",
            format!("/* 😀 */ lex_runtime::lex! {{ \"\\\n   {}\" }}", rules.escape_default()),
            2,
        ),
    ];
    for encoding in ["utf-8", "utf-16", "utf-32"] {
        let mut client = Client::with(
            json!({"capabilities": {"general": {"positionEncodings": ["other", encoding]}}}),
        );
        assert_eq!(client.capabilities["positionEncoding"], encoding);
        for (name, text, line) in &files {
            for text in [text.clone(), format!("\u{feff}{}", text.replace('\n', "\r\n"))] {
                client.open(name, &text.replace("{NO", "{N¦O"));
                assert_eq!(client.faults(name), [format!("{line} {{NO}}")], "{encoding} {text:?}");
                let found = client.request(
                    "textDocument/references",
                    json!({"context": {"includeDeclaration": true}}),
                );
                assert_eq!(client.quote(name, &found.unwrap()[0]["range"]), format!("{line} NO"));
            }
        }
    }
}

#[test]
fn the_macros_own_messages_come_too() {
    assert_eq!(
        Client::on("a.rs", &bare("%%\na   { let mut n = 0; n++; }")).faults("a.rs"),
        ["4 ++"]
    );
    assert_eq!(
        Client::on("a.l", "%rust { struct S; }\n%%\na  yytext();\n").faults("a.l"),
        ["3 yytext"]
    );
    let header = "lex_runtime::lex! { type Text = u32; r\"%%\" }";
    assert_eq!(Client::on("a.rs", header).faults("a.rs"), ["1 u32"]);
}

#[test]
fn an_open_bracket_in_the_bare_form_costs_only_its_rule() {
    let broken = bare("D [0-9]\n%%\n[a-z ;\n{¦D} ;") + &bare("%%\n{E} ;");
    let mut client = Client::on("a.rs", &broken);
    assert_eq!(client.faults("a.rs"), ["5 [", "12 {E}"]);
    let found = client.ask("definition");
    assert_eq!(client.quote("a.rs", &found[0]["range"]), "3 D");
}

#[test]
fn joined_files_are_read_together_and_as_rust() {
    let mut client = Client::new();
    client.write("Cargo.toml", "");
    client.write(
        "src/lib.rs",
        "lex_runtime::lex! { include!(\"../lex/names.l\", \"../lex/rules.l\") }",
    );
    client.write("lex/names.l", "GREEK \\p{Greek}\n");
    client.write("lex/rules.l", "");
    client.open("lex/rules.l", "%%\n{GR¦EEK} { let _: &'static str = r#\"}\"#; }\n");
    assert_eq!(client.faults("lex/rules.l"), NONE);
    assert_eq!(client.ask("definition")[0]["uri"], client.uri("lex/names.l"));

    client.write("lex/names.l", "GREEK (\n");
    let changes = json!({"changes": [{"uri": client.uri("lex/names.l"), "type": 2}]});
    client.notify("workspace/didChangeWatchedFiles", changes);
    assert_eq!(client.faults("lex/names.l"), ["1 ("]);
    client.open("lex/names.l", "GREEK a\n");
    assert_eq!(client.faults("lex/names.l"), NONE);

    // With no call, each stands alone.
    client.open("src/lib.rs", "");
    assert_eq!(client.faults("lex/rules.l")[0], "2 {GREEK}");
}

#[test]
fn a_setting_chooses_flex() {
    let text = "%%\n<GONE>a ;\nab{2} ;\n";
    let severities = |client: &mut Client| {
        Vec::from_iter(client.diagnostics("a.l").iter().map(|it| it["severity"].clone()))
    };
    let mut client = Client::with(json!({"initializationOptions": {"flex": true}}));
    client.open("a.l", text);
    assert_eq!(severities(&mut client), [2]);
    client
        .notify("workspace/didChangeConfiguration", json!({"settings": {"lex": {"flex": false}}}));
    assert_eq!(severities(&mut client), [1, 2]);
}

#[test]
fn it_is_silent_where_it_has_no_business() {
    let texts = [
        ("a.rs", "fn ¦main() { let x = ; } // lex! {< %% ( >}"),
        ("a.rs", "macro_rules! lex { ($t:expr) => {} }\nfn f() { lex!(\"¦1 + 2\"); }"),
        ("a.rs", "macro_rules! m { ($n:ident) => { lex_runtime::lex! { struct $n; \"¦%%\" } } }"),
        ("a.rs", "fn f() { quote! { lex_runtime::lex! { #¦text } }; }"),
        ("a.rs", "lex_runtime::lex! { include!(concat!(env!(\"OUT_DIR\"), \"¦/a.l\")) }"),
        ("a.l", ";; Lisp\n(defun ¦f (x) x)\n"),
    ];
    let mut client = Client::new();
    for (name, text) in texts {
        client.open(name, text);
        assert_eq!(client.faults(name), NONE, "{text}");
        for method in [
            "hover",
            "completion",
            "definition",
            "prepareRename",
            "documentSymbol",
            "semanticTokens/full",
        ] {
            assert!(client.ask(method).is_null(), "{method} {text}");
        }
    }
}
