//! How diagnostics reach the user: how many, in what form, and in what colour.

use lex_tests::{Scratch, cli};

/// The place and level of each message.
fn heads(spec: &str) -> Vec<String> {
    let outcome = Scratch::new().lex(&["--check"]).input(spec).run();
    let firsts = outcome.stderr.lines().filter_map(|line| line.strip_prefix("<stdin>:"));
    firsts.map(|line| line.splitn(3, ": ").take(2).collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn independent_mistakes_come_in_one_run() {
    let spec =
        "%token X\nD [0-9\n%%\n{E} ;\n<S>a ;\nb{3,1} ;\n\"é\"(c ;\nd { {\ne BEGIN T;\n[z-a] |\n";
    let places = ["1:1", "2:3", "4:1", "5:2", "6:2", "7:4", "8:3", "9:9"];
    let mut expected = places.map(|place| format!("{place} error")).to_vec();
    expected.extend(["10:2 warning".into(), "10:7 error".into()]);
    assert_eq!(heads(spec), expected);
}

#[test]
fn one_mistake_is_one_message() {
    for (spec, head) in [
        ("%%\n<C>a ;\n<C>b ;\nc BEGIN C;\n", "2:2 error"),
        ("%%\n{D} ;\n{D}x ;\n", "2:1 error"),
        ("D [0-9\n%%\n{D} ;\n{D}x ;\n(?i:{D}) ;\n", "1:3 error"),
        ("D [0-9]\n{D}+ return 1;\n\"x\" return 2;\n%%\nint main() {}\n", "2:1 error"),
        ("if  return 1;\n[a-z] ;\n%%\nint main() {\n}\n", "1:1 error"),
        ("%%\n\\p{L}+ ;\n", "2:1 error"),
        ("%%\n\\u{e9} ;\n", "2:1 error"),
        ("%%\n[α-ωé] ;\n", "2:2 warning"),
        ("%%\n<EOF> return 0;\n", "2:2 error"),
        ("%%\n[a-z]+ ;\nint main() { return yylex(); }\n", "3:1 warning"),
        ("%%\n“if” ;\n", "2:1 warning"),
        ("%%\n[a-z] + ;\n", "2:7 warning"),
        ("id [a-z]+\n%%\nid ;\nid\"(\" ;\n", "3:1 warning"),
        ("%x A, B\n%%\n<A,B>. ;\n", "1:4 error"),
        ("%%\n< return 1;\n", "2:1 error"),
        ("%%\n[a-z]+\n{\n  return 1;\n}\n", "2:1 error"),
        ("%%\n[é ;\n", "2:1 error"),
        ("%%\n[a {\n  return 1;\n}\nb ;\n", "2:1 error"),
        ("%%\na ;\nint main() {\n  return yylex();\n}\n", "3:1 warning"),
    ] {
        assert_eq!(heads(spec), [head], "{spec}");
    }
}

#[test]
fn correct_specs_draw_no_message() {
    for spec in [
        "%%\n[a-z]+ REJECT;\nwhile ;\n",
        "%s A\n%%\n<A>[a-z]+ ;\nwhile BEGIN A;\n",
        "%%\n^[a-z]+ ;\nwhile ;\n",
        "%x A\n%%\na*/b BEGIN A;\n<A>b BEGIN 0;\n",
        "%%\n(ab){2} ;\n[0-9]{3} ;\n\"é\"+ ;\n",
        "%%\n\\\\d ;\n\"*?\" ;\n[*?:]x ;\n[[:digit:]] ;\n\\*? ;\n",
        "%%\nint return token(INT);\nvoid yyerror(\"no\");\n%s ECHO;\n",
        "%%\n'a' ;\n'.' ;\n'' ;\n\"'if'\" ;\n_\\b. ;\n\\b\\b ;\nx ++count;\n",
        "%%\n\u{a0} ;\n\"a\u{a0}\" ;\n",
        "id [a-z]+\nX x\nno n\n%%\nid|X|\"no\"|note ;\n{id}[{}X] ;\n",
        "%x A\n%%\nx*/y leave();\n<A>. ;\n%%\nvoid leave(void) { BEGIN A; }\n",
        "%%\n  int saved = YY_START;\na BEGIN saved;\n",
    ] {
        assert_eq!(heads(spec), [""; 0], "{spec}");
    }
}

#[test]
fn a_spec_can_allow_and_deny_warnings() {
    let rules = "%%\n[z-a] ;\nb ;\n";
    assert_eq!(heads(&format!("%option warn\n{rules}")), ["3:2 warning", "4:1 warning"]);
    assert_eq!(
        heads(&format!("%option allow=\"odd-range\" deny-warnings\n{rules}")),
        ["4:1 error"]
    );
    assert_eq!(heads(&format!("%option allow=\"odd-range, unreachable-rule\"\n{rules}")), [""; 0]);
    assert_eq!(heads(&format!("%option nowarn\n{rules}")), [""; 0]);
}

#[test]
fn a_second_place_is_quoted_from_its_own_file() {
    let scratch = Scratch::new();
    scratch.write("one.l", "%%\n[a-z]+ ;\n");
    scratch.write("two.l", "if ;\n");
    let messages = scratch.lex(&["--check", "one.l", "two.l"]).succeeds().stderr;
    assert!(messages.starts_with("two.l:1:1: warning: "), "{messages}");
    assert!(messages.contains("one.l:2") && messages.contains("2 | [a-z]+ ;"), "{messages}");
}

#[test]
fn lines_between_two_places_are_quoted_or_left_out() {
    for (between, shown) in [(1, "3 | 0 ;\n4 | if ;"), (2, "...\n5 | if ;"), (50, "...\n53 | if ;")]
    {
        let rules: String = (0..between).map(|number| format!("{number} ;\n")).collect();
        let spec = format!("%%\n[a-z]+ ;\n{rules}if ;\n");
        let messages = Scratch::new().lex(&["--check"]).input(spec).succeeds().stderr;
        assert!(messages.contains(shown), "{messages}");
    }
}

#[test]
fn two_places_on_one_line_share_its_quote() {
    let messages = Scratch::new().lex(&["--check"]).input("%x A A\n%%\n").fails().stderr;
    assert!(messages.contains("1 | %x A A\n  |    - ^\n"), "{messages}");
}

#[test]
fn a_flood_of_messages_is_cut_short() {
    let spec = format!("%%\n{}", "[ ;\n".repeat(250));
    let messages = Scratch::new().lex(&["--check"]).input(spec).fails().stderr;
    assert!(messages.ends_with("... and 150 more\n"), "{messages}");
}

#[test]
fn colour_needs_a_terminal_and_obeys_no_color() {
    let scratch = Scratch::new();
    scratch.write("scan.l", "%%\n[ ;\n");
    let on_terminal = |setting: &str, redirection: &str| {
        let line =
            format!("unset CI CLICOLOR CLICOLOR_FORCE; {setting} \"$LEX\" scan.l {redirection}");
        let script = scratch.command("script").env("LEX", cli()).env("SHELL", "/bin/sh");
        let text = script
            .env("TERM", "xterm")
            .env("NO_COLOR", "")
            .args(["-qc", &line, "typescript"])
            .run()
            .text();
        assert!(text.contains("scan.l:2:1: "), "{text}");
        text.contains('\x1b')
    };
    assert!(on_terminal("", ""));
    assert!(!on_terminal("NO_COLOR=1", ""));
    assert!(!on_terminal("TERM=dumb", ""));
    assert!(!on_terminal("", "2>&1 | cat"));
    assert!(on_terminal("CLICOLOR_FORCE=1", "2>&1 | cat"));
}

#[test]
fn a_wrong_command_line_says_what_is_right() {
    for (arguments, advice) in [
        (&["--reentrent"][..], "did you mean `--reentrant`?"),
        (&["--engine=fast"], "`direct`, `mixed` or `tables`"),
        (&["--allow=all"], "unreachable-rule"),
        (&["--check", "--verify"], "goes only with writing"),
        (&["--trace", "-"], "cannot both be standard input"),
        (&["missing.l"], "cannot read missing.l"),
    ] {
        let outcome = Scratch::new().lex(arguments).fails();
        assert!(outcome.stderr.starts_with("lex-posix-cli: error: "), "{outcome}");
        assert!(outcome.stderr.contains(advice), "{outcome}");
    }
}
