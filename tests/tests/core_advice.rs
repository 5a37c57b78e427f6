//! The guesses at what was meant: where each speaks, and where it must keep quiet.

use lex_core::code::Host;
use lex_core::options::{Flag, Options};
use lex_core::source::Source;

fn messages(spec: &str, options: Options) -> Vec<String> {
    let compilation = lex_core::compile(&Source::new("scan.l", spec.as_bytes()), options);
    compilation.diagnostics.iter().map(|found| found.explain().message).collect()
}

#[track_caller]
fn assert_says(words: &str, specs: &[&str]) {
    for spec in specs {
        let messages = messages(spec, Options::default());
        assert!(matches!(&messages[..], [only] if only.contains(words)), "{spec}: {messages:?}");
    }
}

#[track_caller]
fn assert_quiet(specs: &[&str]) {
    for spec in specs {
        assert_eq!(messages(spec, Options::default()), [""; 0], "{spec}");
    }
}

#[test]
fn pasted_characters_are_named_wherever_they_stand_for_syntax() {
    assert_says(
        "curly quote",
        &[
            "%%\n“+=” ;\n",
            "%%\n‘(’ ;\n",
            "%%\n“else if” ;\n",
            "%%\n“//”.* ;\n",
            "D “:=”\n%%\n{D} ;\n",
            "%{\n#include “y.tab.h”\n%}\n%%\n",
            "%%\na return ‘a’;\n",
            "%option prefix=“x”\n%%\n",
        ],
    );
    assert_says(
        "no-break space",
        &[
            "D\u{a0}[0-9]\n%%\n{D} ;\n",
            "%x\u{a0}A\n%%\n",
            "%option\u{a0}main\n%%\n",
            "%%\nif\u{a0}return\u{a0}1;\n",
            "%%\n\u{a0}\na ;\n",
            "%%\na {\n\u{a0}\u{a0}return 1;\n}\n",
            "%%\na return\u{a0}1;\n",
        ],
    );
    assert_says("dash", &["%%\n[a–z]+ ;\n", "%%\na return –1;\n"]);
    assert_says("no width", &["%%\n\u{200b}if ;\n"]);
}

#[test]
fn they_may_be_matched_printed_and_spoken_of() {
    assert_quiet(&[
        "%option unicode\n%%\n“[^”]*” ;\n“|” ;\n\u{a0}+ ;\n[–—] ;\n",
        "%%\n\"“a”\" puts(\"“a”\u{a0}\"); /* it’s */\n",
    ]);
    assert_says("not defined", &["%%\n\"“\"{D} ; // it’s\n"]);
}

#[test]
fn a_yywrap_must_give_a_value() {
    let with = |function: &str| format!("%%\n%%\n{function}\n");
    for function in
        ["int yywrap() {}", "void yywrap(void) { return; }", "yywrap() { puts(\"end\"); }"]
    {
        assert_says("returns no value", &[&with(function)]);
    }
    for function in ["int yywrap() { return 1; }", "int yywrap() { exit(0); }", "int yywrap(void);"]
    {
        assert_quiet(&[&with(function)]);
    }
}

#[test]
fn yyless_0_must_change_something() {
    let endless = "%%\n^ab { printf(\"first\"); yyless(0); }\nab ;\n";
    assert_says("for ever", &[endless, "%x A\n%%\n<A>. { BEGIN(A); yyless(0); }\n"]);
    assert_quiet(&[
        "%x A\n%%\na { BEGIN A; yyless(0); }\n",
        "%%\na { yyless(0); return 1; }\n",
        "%%\na { if (first++ == 0) yyless(0); }\n",
        "%%\na { yyless(0); skip(); }\n",
        "%%\na { yyless(0); NEXT; }\n",
        "%%\n^a { yyless(0); yy_set_bol(0); }\n",
        "%%\nab yyless(1);\n",
    ]);
    assert_eq!(messages("%%\na { println!(); yyless(0); }\n", Options::new(Host::Rust)).len(), 1);
    let mut as_flex = Options::default();
    as_flex.set(Flag::ImitateFlex, true);
    assert_eq!(messages(endless, as_flex), [""; 0]);
}

#[test]
fn lex_that_only_resembles_regex_draws_nothing() {
    let patterns = [
        r#""[]""#,
        r#""[*]""#,
        r#""||""#,
        r#"".*""#,
        r#""[^"("-"|"]")"#,
        r"_\b.",
        r"[a-z]\b",
        "[][]",
        "[+--]",
        "[&|&]",
        r"[[(][a-z]*[)\]]",
        "[0-9]+?",
        "[0-9]{2}?",
        "([a-z]|$)+",
        r"\\A",
        "a/b",
        r"\1\2",
        r"\<b\>",
        r"\B",
        "//[a-z]+",
        "// .*",
    ];
    for pattern in patterns {
        assert_quiet(&[&format!("%%\n{pattern} ;\n")]);
    }
}

#[test]
fn a_positive_lookahead_is_rewritten_only_where_that_keeps_its_meaning() {
    let specs = ["a|b(?=c)", "a(?=b)c", "(a(?=b))", "(?=a)b", "a(?=b)(?=c)", "a/b(?=c)"];
    for pattern in specs {
        assert_says("only after the whole", &[&format!("%%\n{pattern} ;\n")]);
    }
    assert_says("as trailing context", &["%%\n(a|b)(?=c|d) ;\n", "%%\na(?=[^b]c) ;\n"]);
}

#[test]
fn a_class_escape_in_brackets_is_spelled_as_a_member() {
    let source = Source::new("scan.l", b"%%\n[\\d_][\\s,]\\d ;\n");
    let found = lex_core::compile(&source, Options::default()).diagnostics;
    let helps: Vec<_> = found.iter().map(|found| found.explain().help).collect();
    let spellings: Vec<_> = helps.iter().filter_map(|help| help.split('`').nth(1)).collect();
    assert_eq!(spellings, ["0-9", "[:space:]", "[0-9]"]);
}

#[test]
fn witnesses_follow_lookaheads_closers_and_groups() {
    let with = |rules: &str| format!("%option nodefault\n%%\n{rules}\n[^a] ;\n");
    assert_says("matches `a` before `b` in", &[&with("a(?!b) ;"), &with("a(?![bc]) ;\nac ;")]);
    assert_says("matches `a` before `bc` in", &[&with("a(?!b) ;\nab(?!c) ;")]);
    assert_quiet(&[&with("a(?!b) ;\nab ;"), &with("a(?!b) ;\na(?!c) ;")]);
    assert_quiet(&["%option unicode nodefault\n%%\n.|\\n ;\n"]);
    assert_says("`a` is taken by `a` ", &["%%\na ;\na(?!b) ;\n"]);
    assert_says("`a` is taken by `a(?!b)`", &["%%\na(?!b) ;\nab ;\na ;\n"]);
    assert_says("`<->` is taken by `\"<\"(?until:>)`", &["%%\n\"<\"(?until:>) ;\n\"<->\" ;\n"]);
    assert_says("`a=0` is taken", &["%%\n[a-z=0-9]+ ;\n(?<key>[a-z]+)=(?<value>[0-9]+) ;\n"]);
    assert_quiet(&["%%\na(?!b) ;\na ;\n", "%%\n\"<\"(?until:>) ;\n\"<>>\" ;\n"]);
}

#[test]
fn only_in_rust_does_a_condition_take_a_name_from_the_groups() {
    let spec = "%x KEY\n%%\n(?<KEY>a) BEGIN KEY;\n";
    assert_eq!(messages(spec, Options::new(Host::Rust)), ["`KEY` cannot name a group"]);
    assert_quiet(&[spec]);
}

#[test]
fn a_condition_is_unused_only_where_no_other_file_can_enter_it() {
    assert_says(
        "never used",
        &["%x A\n%%\n<A>a ECHO;\n", "%x A\n%%\n<A>a return 1;\n%%\nint main() { yylex(); }\n"],
    );
    assert_quiet(&[
        "%x A\n%%\n<A>a return 1;\n",
        "%x A\n%%\n<A>a ECHO;\n%%\n#include \"driver.c\"\n",
        "%{\n#include \"modes.h\"\n%}\n%x A\n%%\nb ENTER_A;\n<A>a ECHO;\n",
    ]);
}

#[test]
fn a_mistyped_class_name_is_not_taken_for_a_nested_class() {
    for class in ["[[digit:]]", "[[:digit]]", "[[digit]]", "[[;digit;]]", "[a-f[:Digit::]_]"] {
        assert_says("one colon on each side", &[&format!("%%\n{class}+ ;\n")]);
    }
    assert_quiet(&["%%\n[[:digit:]]+ ;\n[[(]digit ;\n"]);
}

#[test]
fn a_rule_that_an_action_swallows_is_named() {
    let with = |line: &str| format!("%x A\nD [0-9]\n%%\na {{ BEGIN A;\n{line}\n}}\n");
    for line in [
        "[a-z]+ count++;",
        "{D}+\t{ return 1; }",
        "\"if\" return IF;",
        "\"+\" { plus(); }",
        "while { return WHILE; }",
        "<A,INITIAL>x |",
        "<A><<EOF>> yyterminate();",
        "<<EOF>> return 0;",
        "\\n ;",
        "^#.* ECHO;",
        ".|\\n ;",
    ] {
        assert_says("inside the action", &[&with(line)]);
    }
    for line in [
        "",
        "#if A\n#endif",
        "again: return 1;",
        "else return 1;",
        "do { ECHO; } while (0);",
        "if(x) return 1;",
        "int x = 1;",
        "\"a\" PRIu64 \"b\");",
        "<< x << y;",
        ".size = 1,",
        "{x();} y();",
        "[[fallthrough]] ;",
        "/*\n[a-z] return 1;\n*/",
        "<T>::new() as u8;",
        "\"if\" => return 1,",
        "[a] => 1,",
        "  [a-z]+ return 1;",
    ] {
        assert_quiet(&[&with(line)]);
    }
}

#[test]
fn the_last_line_of_a_call_is_no_indented_rule() {
    assert_says("indent", &["%%\n  f(1);\n  \")\" return 1;\nb ;\n"]);
    assert_quiet(&["%%\n  fail(status,\n    \"cannot read %s\" , name);\nb ;\n"]);
}
