//! What the editor says of itself, of its documents and of its requests is heeded.

use crate::client::{Client, NONE, bare, column};
use serde_json::json;

#[test]
fn the_language_is_the_editors_word() {
    let (rust, rust_actions) = ("fn main() {}\n", "%%\n\\p{Greek} { let _ = r#\"\"}\"#; }\n");
    let mut client = Client::new();
    for (language, name, text) in [
        (
            "rust",
            "git:/p/src/main.rs?%7B%22path%22:%22/p/src/main.rs%22,%22ref%22:%22~%22%7D",
            rust,
        ),
        ("rust", "git:/p/a.rs?%7B%7D", "lex_runtime::lex! { include!(\"scan.l\") }"),
        ("rust", "untitled:Untitled-1", rust),
        ("rust", "template.rs.in", rust),
        ("rustic", "review:/p/b.rs?version=1.2", rust),
        ("lex-rust", "alone.l", rust_actions),
        ("lex-rust", "git:/p/alone.l?%7B%7D", rust_actions),
    ] {
        client.open_as(language, name, text);
        assert_eq!(client.faults(name), NONE, "{name}");
    }
    for (language, name, text, fault) in [
        ("rust", "git:/p/c.rs?%7B%7D", bare("%%\n{D} ;"), "4 {D}"),
        ("lex", "git:/p/c.l?%7B%7D", "%%\n{D} ;".into(), "2 {D}"),
        ("lex", "odd.rs", "%%\n{D} ;".into(), "2 {D}"),
        ("lex-rust", "b.l", "%%\na yytext();".into(), "2 yytext"),
    ] {
        client.open_as(language, name, &text);
        assert_eq!(client.faults(name), [fault], "{name}");
    }
}

#[test]
fn an_editor_gets_no_markdown_or_nesting_unless_it_asks() {
    let prefers_plain =
        json!({"textDocument": {"hover": {"contentFormat": ["plaintext", "markdown"]}}});
    for capabilities in [json!({}), prefers_plain] {
        let mut client = Client::with(json!({"capabilities": capabilities}));
        client.open("a.l", "¦D [0-9]\n%x A\n%%\n<A>{\n  a ;\n}\n");
        assert_eq!(
            client.ask("hover")["contents"],
            json!({"kind": "plaintext", "value": "D  [0-9]"})
        );
        let symbols = client.ask("documentSymbol");
        assert_eq!(column(&symbols, "name"), json!(["D", "A", "<A>", "a"]));
        assert_eq!(column(&symbols, "containerName"), json!([null, null, null, "<A>"]));
        assert_eq!(symbols[3]["location"]["uri"], client.uri("a.l"));
        assert_eq!(client.quote("a.l", &symbols[3]["location"]["range"]), "5 a ;");
    }
}

#[test]
fn only_the_kinds_of_action_that_were_asked_for_come() {
    let mut client = Client::on("a.l", "DIGIT [0-9]\n%%\n{DIGT} ;\n");
    let place = json!({"line": 2, "character": 1});
    for (only, count) in [
        (json!(["source.organizeImports"]), 0),
        (json!(["refactor", "quickfix"]), 1),
        (json!([""]), 1),
    ] {
        let params = json!({"range": {"start": place, "end": place}, "context": {"diagnostics": [], "only": only}});
        let actions = client.request("textDocument/codeAction", params).unwrap();
        assert_eq!(actions.as_array().unwrap().len(), count, "{only}");
    }
}

/// The automaton has 2^27 states, so the request is still waiting.
#[test]
fn a_cancelled_request_is_answered_at_once_and_only_once() {
    let mut client = Client::on("a.l", "%n 200000000\n%%\n[ab]*a([ab]{26}) ;\n");
    let trial = client.start("lex/tryInput", json!({"sample": "a"}));
    for id in [trial, trial, 999] {
        client.notify("$/cancelRequest", json!({"id": id}));
    }
    let answer = client.response();
    assert_eq!((&answer["id"], &answer["error"]["code"]), (&json!(trial), &json!(-32800)));
    client.change("a.l", 1, json!({"text": "%%\na ;\n"}));
    assert_eq!(client.faults("a.l"), NONE);
}

#[test]
fn a_lone_return_ends_a_line_and_columns_count_as_agreed() {
    for (encoding, column) in [("utf-8", 8), ("utf-16", 5), ("utf-32", 4)] {
        let mut client =
            Client::with(json!({"capabilities": {"general": {"positionEncodings": [encoding]}}}));
        client.open("a.l", "/* one\rtwo */\r\n%%\n\"😀é\"{E} ;\r\n");
        let at = |character: u32| json!({"line": 3, "character": character});
        assert_eq!(client.diagnostics("a.l")[0]["range"]["start"], at(column), "{encoding}");
        // The range ends past its line, and so before the return.
        client.change(
            "a.l",
            1,
            json!({"range": {"start": at(column), "end": at(99)}, "text": "x{F} ;"}),
        );
        let range = client.diagnostics("a.l")[0]["range"].clone();
        assert_eq!(range, json!({"start": at(column + 1), "end": at(column + 4)}), "{encoding}");
    }
}
