//! `--check`, `--trace` and `--dot`, with C and Rust actions.

use lex_tests::{Scratch, cli, workspace};

const RUST: &str = r##"%x NOTE
%%
\p{L}+      { let word: &'input str = yytext; return Token::Word(word, r#"}"#); }
"#"         BEGIN(NOTE);
<NOTE>.     if self.done { BEGIN 0; }
"##;

fn page() -> String {
    std::fs::read_to_string(workspace().join("docs/command-line.md")).unwrap()
}

/// A folder with the spec of docs/command-line.md as scan.l.
fn with_example() -> Scratch {
    let (scratch, page) = (Scratch::new(), page());
    scratch
        .write("scan.l", page.split("```").find_map(|block| block.strip_prefix("lex\n")).unwrap());
    scratch
}

/// The lines of a trace without its comments and padding.
fn trace(spec: &str, flags: &[&str], sample: &str) -> Vec<String> {
    let scratch = Scratch::new();
    scratch.write("sample", sample);
    let text = scratch.lex(flags).args(["--trace", "sample"]).input(spec).succeeds().text();
    text.lines().skip(2).map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn none_of_them_writes_a_file_or_runs_after_an_error() {
    for task in [&["--check"][..], &["--dot"], &["--trace", "/dev/null"]] {
        let scratch = Scratch::new();
        let outcome =
            scratch.lex(task).input("%option backup header-file=\"h\"\n%%\na ;\n").succeeds();
        assert_eq!(outcome.stdout.is_empty(), task == ["--check"]);
        assert_eq!(scratch.lex(task).input("%%\n[ ;\n").fails().text(), "");
        assert_eq!(scratch.root().read_dir().unwrap().count(), 0);
    }
}

#[test]
fn check_reads_rust_actions() {
    assert_eq!(Scratch::new().lex(&["--check", "--rust"]).input(RUST).succeeds().stderr, "");
    let unclosed = Scratch::new().lex(&["--check", "--rust"]).input("%%\na f(1;\n").fails();
    assert!(unclosed.stderr.starts_with("<stdin>:2:4: error"), "{unclosed}");
}

#[test]
fn the_documented_trace_is_true() {
    let trace =
        with_example().lex(&["--trace", "-", "scan.l"]).input("if 1.x/*a*/\n").succeeds().text();
    assert!(trace.contains("No other action is run") && page().contains(&trace), "{trace}");
}

#[test]
fn trace_follows_only_a_plain_begin() {
    let expected = [
        r#"1:1 INITIAL 3 "né""#,
        r##"1:3 INITIAL 4 "#""##,
        r#"1:4 NOTE 5 "é" may switch the condition, which is not followed"#,
        r#"1:5 NOTE default "\n""#,
        r#"2:1 NOTE 5 "a" may switch the condition, which is not followed"#,
    ];
    assert_eq!(trace(RUST, &["--rust"], "né#é\na"), expected);
}

#[test]
fn trace_knows_anchors_and_trailing_context() {
    let lines = trace("%%\n^a ;\na+/a+b ;\n", &[], "aaaab");
    assert_eq!(
        lines,
        [r#"1:1 INITIAL 3 "aaa""#, r#"1:4 INITIAL default "a""#, r#"1:5 INITIAL default "b""#]
    );
    assert_eq!(trace("%%\n^a ;\n", &[], "aa\na")[3], r#"2:1 INITIAL 2 "a""#);
}

#[test]
fn trace_gives_an_unfinished_token_to_a_long_error() {
    let expected = [r#"1:1 INITIAL default "ab""#, r#"1:3 INITIAL 2 "abc""#];
    assert_eq!(trace("%%\nabc ;\n", &["--long-errors"], "ababc"), expected);
}

#[test]
fn trace_knows_groups_lookaheads_and_closers() {
    let spec = "%%\n(?<whole>[0-9]+)\\.(?![.]) |\n#(?<note>(?until:;)) ;\n";
    let expected = [
        r##"1:1 INITIAL 3 "#\n;" no whole note="\n;""##,
        r#"2:2 INITIAL default "1" backs up 1 byte read for line 2"#,
        r#"2:3 INITIAL default ".""#,
        r#"2:4 INITIAL default ".""#,
        r#"2:5 INITIAL 2 "23." whole="23" no note"#,
    ];
    assert_eq!(trace(spec, &[], "#\n;1..23."), expected);
}

#[test]
fn trace_stops_where_the_scanner_would_loop() {
    let lines = trace("%%\nm*/n ;\n", &[], "mn");
    assert_eq!(lines[..2], [r#"1:1 INITIAL 2 "m""#, r#"1:2 INITIAL 2 """#]);
    assert!(lines.len() == 3 && lines[2].contains("would loop"), "{lines:?}");
}

#[test]
fn trace_ends_quietly_when_its_reader_does() {
    let scratch = with_example();
    scratch.write("sample", "if ".repeat(50_000));
    let shell = scratch.command("sh").args(["-c", "$0 --trace sample scan.l | head -n 1"]);
    assert_eq!(shell.arg(cli()).succeeds().stderr, "");
}

/// The texts that Graphviz draws for a diagram.
fn labels(scratch: &Scratch, diagram: Vec<u8>) -> Vec<String> {
    let drawn = scratch.command("dot").arg("-Tsvg").input(diagram).succeeds();
    assert_eq!(drawn.stderr, "");
    texts(&drawn.text())
}

fn texts(svg: &str) -> Vec<String> {
    let inner = svg.lines().filter_map(|line| line.strip_suffix("</text>")?.rsplit('>').next());
    let mut texts: Vec<_> =
        inner.map(|text| text.replace("&quot;", "\"").replace("&#45;", "-")).collect();
    texts.sort();
    texts
}

#[test]
fn the_documented_diagram_is_true() {
    let scratch = with_example();
    let labels = labels(&scratch, scratch.lex(&["--dot", "scan.l"]).succeeds().stdout);
    let picture = std::fs::read_to_string(workspace().join("docs/diagram.svg")).unwrap();
    assert_eq!(labels, texts(&picture));
    for label in ["[a-hj-z]", "[^*]", "\".\"", "if", "line 6, BEGIN COMMENT"] {
        assert!(labels.iter().any(|drawn| drawn == label), "{label} is not in {labels:?}");
    }
}

#[test]
fn the_diagram_shows_a_lookahead_and_a_closer_and_no_state_for_a_group() {
    let scratch = Scratch::new();
    let draw =
        |pattern| scratch.lex(&["--dot"]).input(format!("%%\n{pattern} ;\n")).succeeds().text();
    let arrows = |pattern| -> Vec<String> {
        let is_arrow = |line: &&str| line.starts_with("  s") && line.contains("->");
        draw(pattern).lines().filter(is_arrow).map(|line| line.trim().into()).collect()
    };
    let lookahead =
        [r#"s1 -> s2 [label="a"];"#, r#"s2 -> s3 [label="[^b]\n<<EOF>>", style=dashed];"#];
    assert_eq!(arrows("a(?!b)"), lookahead);
    assert_eq!(arrows(r#""/*"(?until:"*/")"#), arrows(r#""/*"([^*]|"*"+[^*/])*"*"+"/""#));
    assert_eq!(arrows("(?<x>a*)(?<y>[ab]*c)"), arrows("a*[ab]*c"));
}

#[test]
fn graphviz_takes_any_label() {
    let awkward = "%x s1\n%%\n^\\\"\\\\ BEGIN s1;\n<s1>[\\]^\\0&]|\"\t\" ;\n";
    for (spec, flag, label) in [(RUST, "--rust", "\\p{L}+"), (awkward, "--flex", "^\\\"\\\\")] {
        let scratch = Scratch::new();
        let labels = labels(&scratch, scratch.lex(&["--dot", flag]).input(spec).succeeds().stdout);
        assert!(labels.iter().any(|drawn| drawn == label), "{label} is not in {labels:?}");
    }
}

#[test]
fn reports_name_the_rules_that_cost_time() {
    let scratch = Scratch::new();
    let outcome = scratch.generate("%%\nabc ;\nx+/y+ ;\n", &["-b", "-p"]);
    assert!(outcome.stderr.contains("line 3 reads its match again"), "{outcome}");
    assert!(scratch.read("lex.backup").contains("After `ab` nothing matches yet"));
    scratch.generate("%%\n[a-z]+ ;\n", &["-b"]);
    assert_eq!(scratch.read("lex.backup"), "No backing up.\n");
}
