//! A C scanner never waits needlessly, loses no input, and reports every failure.

use lex_tests::{Compiler, ENGINES, Outcome, Program, SANITIZERS, Scratch};

const WORDS: &str = "%%\n[a-z]+ printf(\"<%s>\", yytext);\n";

/// `%option main` spares these tests libl.
fn for_each_scanner(spec: &str, modes: &[&str], check: impl Fn(&Scratch, Program, &str)) {
    for (engine, mode) in
        ENGINES.iter().flat_map(|engine| modes.iter().map(move |mode| (engine, mode)))
    {
        let scratch = Scratch::new();
        scratch.generate(spec, &[engine, mode]);
        check(&scratch, scratch.compile(Compiler::Gcc, &["lex.yy.c"]), &format!("{engine} {mode}"));
    }
}

fn in_shell(scratch: &Scratch, program: &Program, script: &str) -> Outcome {
    scratch.command("sh").args(["-c", script]).arg(program.path()).run()
}

#[track_caller]
fn assert_fatal(outcome: Outcome, message: &str) {
    assert!(outcome.status.code() == Some(2) && outcome.stderr.contains(message), "{outcome}");
}

#[test]
fn nothing_waits_for_input_that_it_does_not_need() {
    let modes = ["--flex", "--unicode", "--reject", "--read", "--lex-compat"];
    for_each_scanner(include_str!("fixtures/conversation.l"), &modes, |_, program, mode| {
        let talk = |words: &[&str]| program.command().args(words).succeeds().text();
        for channel in ["pipe", "terminal"] {
            let said = talk(&[channel, "if x\n", "\n", "# note\n", "whiles \n"]);
            assert_eq!(said, "keyword x newline newline comment whiles newline ", "{mode}");
        }
        let said = talk(&["pipe", "else.", "a ->", "→", "\"two\nlines\""]);
        assert_eq!(said, "keyword stop a stop stop string ", "{mode}");
    });
}

#[test]
fn stdio_calls_before_scanning_lose_nothing() {
    let main = r#"%%
int yywrap(void) { return 1; }
int main(void) {
    char header[20];
    if (!fgets(header, sizeof header, stdin)) return 3;
    ungetc(getchar() + 1, stdin);
    return yylex();
}"#;
    let modes = ["--flex", "--never-interactive", "--always-interactive", "--lex-compat"];
    for_each_scanner(&format!("{WORDS}{main}"), &modes, |scratch, program, mode| {
        scratch.write("input", format!("header\n{}", "ab\n".repeat(50_000)));
        for script in ["$0 < input", "cat input | $0"] {
            let output = in_shell(scratch, &program, script).text();
            assert!(output == format!("<bb>\n{}", "<ab>\n".repeat(49_999)), "{mode}: {script}");
        }
    });
}

#[test]
fn what_is_put_back_after_the_end_stays_on_its_line() {
    let spec = "%%\na|\\n { input(); unput('c'); }\n^c printf(\"first\");\nc printf(\"later\");\n";
    for_each_scanner(spec, &["--main"], |_, program, configuration| {
        assert_eq!(
            [program.output("a"), program.output("\n")],
            ["later", "first"],
            "{configuration}"
        );
    });
}

#[test]
fn an_interrupted_read_is_tried_again() {
    let modes = ["--flex", "--never-interactive", "--always-interactive", "--read", "--lex-compat"];
    for_each_scanner(include_str!("fixtures/interrupted.l"), &modes, |_, program, mode| {
        assert_eq!(program.output(""), "<one> <two>\n<three>", "{mode}");
    });
}

#[test]
fn a_failed_read_or_write_is_fatal() {
    let modes = ["--noflex", "--never-interactive", "--read", "--lex-compat", "--reentrant"];
    for_each_scanner("%option main\n%%\n[a-z]+ ECHO;\n", &modes, |scratch, program, _| {
        let run = |script| in_shell(scratch, &program, script);
        assert_fatal(run("$0 < ."), "reading the input failed");
        assert_fatal(run("$0 <&-"), "reading the input failed");
        assert_fatal(run("echo word | $0 > /dev/full"), "writing the output failed");
        assert_fatal(run("yes | $0 > /dev/full"), "writing the output failed");
    });
}

#[test]
fn a_failed_write_to_another_stream_is_fatal() {
    let spec = "%option noyywrap\n%%\n%%\n\
                int main(void) { yyout = fopen(\"/dev/full\", \"w\"); return yylex(); }";
    for_each_scanner(spec, &["--flex"], |_, program, _| {
        assert_fatal(program.command().input("x".repeat(100_000)).run(), "writing the output");
    });
}

#[test]
fn every_failed_allocation_is_fatal() {
    let spec = include_str!("fixtures/failing_allocation.l");
    let input = format!("(@#{}{}", "w".repeat(500), "a".repeat(300_000));
    for (spec, engine) in [(spec, ENGINES[1]), (&spec.replace("REJECT", ""), ENGINES[0])] {
        let scratch = Scratch::new();
        scratch.generate(spec, &[engine]);
        let program = scratch.compile(Compiler::Gcc, &[SANITIZERS[0], SANITIZERS[1], "lex.yy.c"]);
        let run = || program.command().env("ASAN_OPTIONS", "detect_leaks=0").input(&input);
        let allocations: usize = run().succeeds().text().parse().unwrap();
        assert!(allocations >= 8, "only {allocations} allocations");
        for failing in 0..allocations {
            assert_fatal(run().arg(failing.to_string()).run(), "out of memory");
        }
    }
}
