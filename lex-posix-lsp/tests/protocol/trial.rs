//! Trying an input.

use crate::client::{Client, bare, column};
use serde_json::{Value, json};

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

fn try_input(client: &mut Client, params: Value) -> Value {
    client.request("lex/tryInput", params).unwrap()
}

/// Each token as `CONDITION:text`, with `?` if it may switch and `~` if it may move.
fn steps(trial: &Value) -> String {
    let step = |token: &Value| {
        let sign = |field: &str, sign| if token[field] == true { sign } else { "" };
        let [condition, text] = ["condition", "text"].map(|field| token[field].as_str().unwrap());
        format!("{condition}:{text}{}{}", sign("maySwitch", "?"), sign("mayMove", "~"))
    };
    Vec::from_iter(trial["tokens"].as_array().unwrap().iter().map(step))
        .join(" ")
        .replace("INITIAL", "")
}

#[test]
fn the_user_chooses_where_to_start_and_to_go_on() {
    let text =
        "%x A B\n%%\n' if (wide) BEGIN(A); else BEGIN(B);\n<A,B>' BEGIN(saved);\n<*>[a-z]+ ;\n";
    let mut client = Client::on("a.l", text);
    let trial = try_input(&mut client, json!({"sample": "'a'b"}));
    assert_eq!(steps(&trial), ":'? :a :'? :b");
    assert_eq!(trial["conditions"], json!(["INITIAL", "A", "B"]));
    assert_eq!(column(&trial["rules"], "targets"), json!([["A", "B"], [], [], []]));

    let switch = |at: usize, from: &str, to: &str| json!({"at": at, "from": from, "to": to});
    for (condition, switches, expected) in [
        ("B", json!([]), "B:'? B:a B:'? B:b"),
        (
            "INITIAL",
            json!([switch(0, "INITIAL", "B"), switch(2, "B", "INITIAL")]),
            ":'? B:a B:'? :b",
        ),
        ("INITIAL", json!([switch(1, "INITIAL", "A")]), ":'? :a A:'? A:b"),
        // An edit has left these behind.
        (
            "GONE",
            json!([switch(0, "A", "B"), switch(2, "INITIAL", "GONE"), switch(9, "A", "B")]),
            ":'? :a :'? :b",
        ),
    ] {
        let params = json!({"sample": "'a'b", "condition": condition, "switches": switches});
        assert_eq!(steps(&try_input(&mut client, params)), expected);
    }
}

#[test]
fn what_is_plain_in_an_action_is_followed_and_the_rest_is_admitted() {
    let head = "%option stack\n%{\n#define GO() BEGIN(A)\n#define QUIT if (bad) return 0\nstatic void enter(void);\n%}\n%x A\n%%\n";
    let tail = "\n<A>\")\" yy_pop_state();\n<*>. ;\n%%\nstatic void outer(void) { enter(); }\n\
        static void enter(void) { BEGIN A; }\nint count(void) { return 1; }\n";
    let mut client = Client::new();
    for (action, expected) in [
        ("{ count(); BEGIN(A); if (bad) fail(); return 1; }", ":ab A:)? A:c"),
        ("{ if (x) BEGIN(0); while (y) { f(); } BEGIN A; }", ":ab A:)? A:c"),
        ("%{\n  BEGIN A;\n%}", ":ab A:)? A:c"),
        ("|\nz yy_push_state(A);", ":ab A:) :c"),
        ("{ BEGIN(A); yyless(1); }", ":a A:b A:)? A:c"),
        ("{ yyless(yyleng - 2); yy_push_state(A); }", ": A:a A:b A:) :c"),
        ("{ BEGIN(A); if (x) BEGIN(INITIAL); }", ":ab? A:)? A:c"),
        ("{ if (x) return 1; BEGIN(A); }", ":ab? :) :c"),
        ("{ QUIT; BEGIN(A); }", ":ab? :) :c"),
        ("{ if (x) f(); else BEGIN(A); }", ":ab? :) :c"),
        ("{\n#if X\n  f(); BEGIN(A);\n#endif\n}", ":ab? :) :c"),
        ("GO();", ":ab? :) :c"),
        ("outer();", ":ab? :) :c"),
        ("{ if (x) REJECT; BEGIN(A); }", ":ab?~ :) :c"),
        ("unput(*yytext);", ":ab~ :) :c"),
        ("yyless(n);", ":ab~ :) :c"),
        ("yyless(3);", ":ab~ :) :c"),
        ("{ list.begin(); s->input(); puts(\"BEGIN A;\"); }", ":ab :) :c"),
    ] {
        client.open("a.l", &format!("{head}ab {action}{tail}"));
        assert_eq!(steps(&try_input(&mut client, json!({"sample": "ab)c"}))), expected, "{action}");
    }
    let tail = "\n<A>\")\" self.pop_condition();\n<*>. ;\n%%\n\
        impl Scanner<'_> { fn enter(&mut self) { self.begin(Self::A) } }";
    for (action, expected) in [
        ("{ self.push_condition(Self::A); }", ":ab A:) :c"),
        ("{ BEGIN A }", ":ab A:)? A:c"),
        ("{ match n { 1 => BEGIN(A), _ => {} } }", ":ab? :) :c"),
        ("self.enter();", ":ab? :) :c"),
    ] {
        client.open("a.rs", &bare(&format!("%x A\n%%\nab {action}{tail}")));
        let trial = try_input(&mut client, json!({"sample": "ab)c"}));
        assert_eq!(steps(&trial), expected, "{action}");
        assert_eq!(trial["rules"][0]["targets"] == json!(["A"]), expected.contains(":ab?"));
    }
}

#[test]
fn a_scan_that_cannot_go_on_without_a_choice_is_no_loop() {
    let mut client = Client::on(
        "a.l",
        "%x A\n%%\na { yyless(0); BEGIN(saved); }\nb yyless(0);\n<A>. BEGIN A;\n",
    );
    assert_eq!(try_input(&mut client, json!({"sample": "a"}))["ending"], "undecided");
    assert_eq!(try_input(&mut client, json!({"sample": "b"}))["ending"], "loops");
    let switches = json!([{"at": 0, "from": "INITIAL", "to": "A"}]);
    let trial = try_input(&mut client, json!({"sample": "a", "switches": switches}));
    assert_eq!((steps(&trial).as_str(), &trial["ending"]), (":? A:a", &json!("whole")));
}

#[test]
fn each_spec_has_a_name_that_edits_leave_alone() {
    let mut client = Client::new();
    let mut name = |file: &str, text: String| {
        client.open(file, &text);
        try_input(&mut client, json!({"sample": ""}))["spec"].as_str().unwrap().to_owned()
    };
    let second = name("a.rs", bare("%%\nx ;") + &bare("%%\n¦y ;"));
    assert_eq!(second, name("a.rs", format!("\n\n{}{}", bare("%%"), bare("D d\n%%\n¦z ;"))));
    assert_ne!(second, name("a.rs", bare("%%\n¦x ;") + &bare("%%\ny ;")));
    assert_ne!(name("a.l", "%%".into()), name("b.l", "%%".into()));
}
