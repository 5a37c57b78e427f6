//! The outline, folds and colours.

use crate::client::{Client, bare};
use serde_json::{Value, json};

const SPEC: &str = "%{\nint n; /* one\ntwo */\n%}\nD [0-9]\nIDLE x\n%x A\n%%\n<A>{\n  {D}+ {\n    BEGIN A;\n  }\n  ( ;\n}\n(?<g>\"q\") ECHO;\n";

fn titles(symbols: &Value) -> String {
    let title = |symbol: &Value| match titles(&symbol["children"]).as_str() {
        "" => symbol["name"].as_str().unwrap().to_owned(),
        children => format!("{} [{children}]", symbol["name"].as_str().unwrap()),
    };
    Vec::from_iter(symbols.as_array().unwrap().iter().map(title)).join(", ")
}

#[test]
fn the_outline_nests_rules_in_their_scopes() {
    for (file, text) in [("a.l", SPEC.into()), ("a.rs", bare(SPEC))] {
        assert_eq!(
            titles(&Client::on(file, &text).ask("documentSymbol")),
            "D, IDLE, A, <A> [{D}+, (], (?<g>\"q\")"
        );
    }
}

#[test]
fn what_has_several_lines_folds() {
    let folds = Client::on("a.l", SPEC).ask("foldingRange");
    let lines: Value = folds
        .as_array()
        .unwrap()
        .iter()
        .map(|it| json!([it["startLine"], it["endLine"]]))
        .collect();
    assert_eq!(lines, json!([[0, 2], [7, 14], [8, 13], [9, 11]]));
}

#[test]
fn every_piece_has_its_colour() {
    let mut client = Client::on("a.l", &SPEC.replace('\n', "\r\n"));
    let data: Vec<usize> =
        serde_json::from_value(client.ask("semanticTokens/full")["data"].take()).unwrap();
    let legend = &client.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"];
    let (mut line, mut column) = (0, 0);
    let piece = |token: &[usize]| {
        (line, column) = (line + token[0], token[1] + if token[0] == 0 { column } else { 0 });
        let text = &SPEC.lines().nth(line).unwrap()[column..column + token[2]];
        format!("{text}={}{}", legend[token[3]].as_str().unwrap(), ["", "!", "?", "!?"][token[4]])
    };
    assert_eq!(
        Vec::from_iter(data.chunks(5).map(piece)).join(" "),
        "%{=keyword int=keyword /* one=comment two */=comment %}=keyword D=variable! [0-9]=regexp IDLE=variable!? \
         x=string %x=keyword A=enumMember! %%=keyword A=enumMember {=operator D=variable }+=operator BEGIN=macro \
         A=enumMember (=operator (?<=operator g=parameter! >=operator \"q\"=string )=operator ECHO=macro"
    );
}
