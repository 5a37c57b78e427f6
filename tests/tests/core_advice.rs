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
    ];
    for pattern in patterns {
        assert_quiet(&[&format!("%%\n{pattern} ;\n")]);
    }
}
