//! Nothing ends the server, holds it up or makes it grow.

use crate::client::{Client, NONE, bare};
use serde_json::{Value, json};

#[test]
fn a_malformed_message_gets_an_answer() {
    let mut client = Client::on("a.l", "¦D a\n%%\n");
    let bodies: [(&[u8], _); 6] = [
        (b"{", -32700),
        (b"\xff\xfe", -32700),
        (b"[]", -32600),
        (br#"{"id": {}, "method": "shutdown"}"#, -32600),
        (br#"{"id": 1, "method": "none"}"#, -32601),
        (br#"{"id": 1, "method": "textDocument/hover", "params": 3}"#, -32602),
    ];
    for (body, code) in bodies {
        client.send_bytes(
            &[format!("noise\r\n\r\ncontent-length: {}\r\n\r\n", body.len()).as_bytes(), body]
                .concat(),
        );
        assert_eq!(client.response()["error"]["code"], code);
    }
    client.notify("textDocument/didChange", json!(7));
    client.change("unknown.l", 1, json!({"text": ""}));
    let backwards =
        json!({"start": {"line": 99, "character": 9}, "end": {"line": 1, "character": 99}});
    client.change("a.l", 1, json!({"range": backwards, "text": "\n{D} ;"}));
    assert_eq!(
        client
            .request("textDocument/references", json!({"context": {"includeDeclaration": false}}))
            .unwrap()[0]["range"]["start"]["line"],
        2
    );
    client.request("shutdown", json!({})).unwrap();
    client.notify("exit", Value::Null);
    assert!(client.server.wait().unwrap().success());
}

#[test]
fn a_spec_at_a_limit_gets_an_answer() {
    let deep = |levels: usize| format!("{}1{}", "(".repeat(levels), ")".repeat(levels));
    let mut client = Client::on("a.l", &format!("%%\n{} ;\n", deep(100_000)));
    assert_eq!(client.faults("a.l"), ["2 ("]);
    client.open("a.l", "%%\n¦a{1000}{1000} ;\n");
    assert_eq!(client.diagnostics("a.l").len(), 1);
    assert!(client.ask("hover").is_object());
    for levels in [1900, 100_000] {
        client.open("a.rs", &bare(&format!("%%\na return {};", deep(levels))));
        assert_eq!(client.faults("a.rs"), NONE);
    }
}

/// Its automaton has 2^27 states, and its limit lets it try.
#[test]
fn navigation_does_not_wait_and_an_edit_stops_older_work() {
    let mut client = Client::on("a.l", "%n 200000000\nD [ab]\n%%\n{¦D}*a({D}{26}) ;\n");
    let trial = client.start("lex/tryInput", json!({"sample": "a"}));
    assert_eq!(client.ask("definition")[0]["range"]["start"]["line"], 1);
    client.change("a.l", 1, json!({"text": "%%\na ;\n"}));
    let overtaken = client.response();
    assert_eq!((&overtaken["id"], &overtaken["error"]["code"]), (&json!(trial), &json!(-32801)));
    assert_eq!(client.faults("a.l"), NONE);
    assert_eq!(client.versions, [1]);
}

#[test]
#[cfg(target_os = "linux")]
fn memory_stays_level_over_ten_thousand_edits() {
    let text = |number: usize| bare(&format!("%%\na f(\"{}\", {number});", "x".repeat(500)));
    let mut client = Client::on("a.rs", &text(0));
    let mut kilobytes_after = |edits: std::ops::Range<usize>| {
        for number in edits {
            client.change("a.rs", number, json!({"text": text(number)}));
            assert_eq!(client.faults("a.rs"), NONE);
        }
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", client.server.id())).unwrap();
        let line = status.lines().find(|line| line.starts_with("RssAnon:")).unwrap();
        line.split_whitespace().nth(1).unwrap().parse::<usize>().unwrap()
    };
    // Keeping each text once would add 5 MB.
    let (early, late) = (kilobytes_after(1..500), kilobytes_after(500..10_001));
    assert!(late < early + 1500, "{early} kB, then {late} kB");
}

#[test]
#[cfg(unix)]
fn a_fifo_is_not_read_and_the_server_ends_with_its_input() {
    let mut client = Client::new();
    for name in ["pipe.l", "pipe.rs", "Cargo.toml"] {
        assert!(
            std::process::Command::new("mkfifo").arg(client.path(name)).status().unwrap().success()
        );
    }
    client.open("a.rs", "lex_runtime::lex! { include!(\"pipe.l\") }");
    let message = client.diagnostics("a.rs")[0]["message"].to_string();
    assert!(message.contains("pipe.l`: it is not a regular file"), "{message}");
    client.open("b.rs", &bare("%x ¦A\n%%\n\\t BEGIN A;"));
    assert_eq!(client.faults("b.rs"), ["5 \\t"]);
    assert!(client.request("textDocument/rename", json!({"newName": "B"})).unwrap().is_object());
    drop(client.server.stdin.take());
    assert_eq!(client.server.wait().unwrap().code(), Some(1));
}
