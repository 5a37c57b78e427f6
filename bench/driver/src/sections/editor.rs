//! The language server: from an edit to its messages.

use std::io::BufReader;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, bail, ensure};
use lsp_server::{Message, Notification, Request};
use serde_json::json;

use crate::options::Options;
use crate::report::{Table, Target};
use crate::{command, paths, rust};

const RULES: usize = 500;
const EDITS: usize = 40;

pub fn run(options: &Options) -> Result<Vec<Target>> {
    println!(
        "A spec of {RULES} rules in four conditions. Each edit adds or removes a hidden rule.\n"
    );
    let text = spec();
    let path = paths::write("editor.l", &text)?;
    let flex = command::best_of(options.rounds_or(7), &[()], |()| {
        command::seconds(Command::new("flex").arg("-t").arg(&path))
    })?;
    let forms = [
        ("a .l file", "lex", text.clone()),
        ("lex!, bare", "rust", format!("lex_runtime::lex! {{<\n{text}>}}")),
    ];
    let (mut table, mut slowest) =
        (Table::new("Milliseconds", ["median", "worst", "median against a run of flex"]), 0.0);
    for (label, language, text) in forms {
        let times = edit_times(language, &text)?;
        let (median, worst) = (times[EDITS / 2], times[EDITS - 1]);
        table.numbers(label, 2, [median * 1e3, worst * 1e3, median / flex[0]]);
        slowest = (median * 1e3).max(slowest);
    }
    table.print();
    Ok(vec![Target::at_most("An edit's messages, on 500 rules", 50.0, slowest, " ms")])
}

/// Its actions are both C and Rust.
fn spec() -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let mut text = String::from("%option caseless\n%s A B C\nD [0-9]\n%%\n");
    for number in 4..RULES {
        let word: String = (0..random.usize(4..12)).map(|_| random.lowercase()).collect();
        let condition = ["A", "B", "C", "INITIAL"][number % 4];
        let tail = ["", "", "{D}+", "\" \"+\"(\""][random.usize(..4)];
        text += &format!(
            "<{condition}>\"{word}\"{tail} {{ BEGIN {condition}; if (yyleng > 9) {{ return {number}; }} }}\n"
        );
    }
    text + "[a-z_][a-z_0-9]* return 1;\n{D}+(\".\"{D}+)? return 2;\n\"//\".* ;\n. return 3;\n"
}

/// In seconds, the least first.
fn edit_times(language: &str, text: &str) -> Result<Vec<f64>> {
    let mut server =
        Command::new(rust::our_server()?).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let mut input = server.stdin.take().context("no pipe")?;
    let mut output = BufReader::new(server.stdout.take().context("no pipe")?);
    let mut exchange = |message: Message| {
        message.write(&mut input)?;
        Message::read(&mut output)?.context("the server has ended")
    };
    let notice =
        |method: &str, params| Notification::new(format!("textDocument/{method}"), params).into();
    let uri = "untitled:spec";
    exchange(Request::new(1.into(), "initialize".into(), json!({})).into())?;
    exchange(notice(
        "didOpen",
        json!({"textDocument": {"uri": uri, "languageId": language, "version": 0, "text": text}}),
    ))?;
    let mut times = Vec::new();
    for version in 1..=EDITS {
        let text = text.replace(". return", [". return", "x ;\n. return"][version % 2]);
        let change = json!({"textDocument": {"uri": uri, "version": version}, "contentChanges": [{"text": text}]});
        let start = Instant::now();
        let Message::Notification(published) = exchange(notice("didChange", change))? else {
            bail!("no messages came")
        };
        times.push(start.elapsed().as_secs_f64());
        let found = &published.params["diagnostics"];
        ensure!(found.as_array().map(Vec::len) == Some(version % 2), "wrong messages: {found}");
    }
    server.kill()?;
    server.wait()?;
    times.sort_by(f64::total_cmp);
    Ok(times)
}
