//! What the 1975 lex has and POSIX dropped.

use lex_tests::{ENGINES, Scratch};

/// The text is in memory, and pushback is a stack of its own.
const PRIVATE_STREAMS: &str = r#"
static const char *unread = "abcdx abcde 12 ab\n";
static char pushed[100];
static int depth;
static int take(void) { return depth ? pushed[--depth] : *unread ? *unread++ : 0; }
"#;

const RULES: &str = r#"%%
ab  printf("<%s>", yytext);
abcde  ECHO;
[0-9]+/" "  { output('#'); output(input()); unput('z'); }
"#;

const PRIVATE_OUTPUT: &str = "<ab>c.d.x. .a.b.c.d.e. .#. .z.<ab>\n.";

#[test]
fn dash_l_lets_macros_replace_input_unput_and_output() {
    let macros = "#undef input\n#undef unput\n#undef output\n#define input() take()\n\
                  #define unput(c) (pushed[depth++] = (char) (c))\n#define output(c) printf(\"%c.\", c)\n";
    for engine in ENGINES {
        let scratch = Scratch::new();
        let program =
            scratch.scanner(format!("%{{{PRIVATE_STREAMS}{macros}%}}\n{RULES}"), &["-l", engine]);
        assert_eq!(program.output("standard input is not read"), PRIVATE_OUTPUT);
    }
}

#[test]
fn dash_l_lets_functions_replace_them() {
    let functions = "#undef input\n#undef unput\n#undef output\nint input(void) { return take(); }\n\
                     void unput(int c) { pushed[depth++] = (char) c; }\nvoid output(int c) { printf(\"%c.\", c); }\n";
    let scratch = Scratch::new();
    let program = scratch.scanner(format!("%{{{PRIVATE_STREAMS}{functions}%}}\n{RULES}"), &["-l"]);
    assert_eq!(program.output(""), PRIVATE_OUTPUT);
}

#[test]
fn dash_l_backs_up_through_an_unput_that_only_a_header_replaces() {
    let scratch = Scratch::new();
    let header = "static void put_back(int c) { printf(\"(%c)\", c); unput(c); }\n\
                  #undef unput\n#define unput(c) put_back(c)\n";
    scratch.write("own.h", header);
    let program = scratch.scanner("%{\n#include \"own.h\"\n%}\n%%\nabc  ;\n", &["-l"]);
    assert_eq!(program.output("-abd-abd-"), "-(d)(b)abd-(d)(b)abd-");
}

#[test]
fn dash_l_provides_the_three_by_default() {
    assert_eq!(
        Scratch::new().scanner(RULES, &["-l"]).output("abcdx abcde 12 ab\n"),
        "<ab>cdx abcde # z<ab>\n"
    );
}

#[test]
fn dash_l_ends_at_nul_only_if_input_is_replaced() {
    let replaced = "%{\n#undef input\n#define input() getchar()\n%}\n%%\n";
    assert_eq!(Scratch::new().scanner(replaced, &["-l"]).output("a\0b"), "a");
    assert_eq!(Scratch::new().scanner("%%\n", &["-l"]).output("a\0b"), "a\0b");
}

#[test]
fn dash_l_reads_no_further_than_it_must() {
    let spec = r#"%{
static const char *unread = "abcd";
#undef input
#undef unput
#define input() (*unread ? *unread++ : 0)
#define unput(c) (--unread)
%}
%%
ab  printf("(%s)", unread);
c+  printf("[%s]", unread);
"#;
    assert_eq!(Scratch::new().scanner(spec, &["-l"]).output(""), "(cd)[d]d");
}

#[test]
fn a_character_table_recodes_the_patterns() {
    let spec = r#"%T
 1  Aa
 2  Bb
 3  Cc
 4  \n
 5  -
%T
%%
^ab+  printf("<1:%d>", yyleng);
[B-C]$  printf("<2:%d>", yytext[0]);
.  printf("<3:%d>", yytext[0]);
\n  printf("<4>");
"#;
    for engine in ENGINES {
        let output = Scratch::new().scanner(spec, &[engine]).output([1, 2, 2, 5, 1, 3, 4, 1, 2]);
        assert_eq!(output, "<1:3><3:5><3:1><2:3><4><1:2>");
    }
}

#[test]
fn a_character_table_goes_with_a_translating_input() {
    let spec = r#"%T
 1  Nn
 2  Oo
 3  ?
%T
%{
static char pushed[100];
static int depth;
static int code(int c) { return c == EOF ? 0 : (c | 32) == 'n' ? 1 : (c | 32) == 'o' ? 2 : 3; }
#undef input
#undef unput
#undef output
#define input() (depth ? pushed[--depth] : code(getchar()))
#define unput(c) (pushed[depth++] = (char) (c))
#define output(c) putchar(" no?"[c])
%}
%%
no+  putchar('!');
"#;
    assert_eq!(Scratch::new().scanner(spec, &["-l"]).output("NoO on, nO"), "!?on??!");
}

#[test]
fn a_character_table_must_be_complete_and_in_range() {
    for spec in ["%T\n1 a\n%T\n%%\nab  ;\n", "%T\n0 a\n%T\n%%\na  ;\n", "%T\n256 a\n%T\n%%\na  ;\n"]
    {
        assert!(Scratch::new().lex(&[]).input(spec).fails().stderr.contains("error"), "{spec}");
    }
}

#[test]
fn ratfor_is_refused_by_name() {
    assert!(Scratch::new().lex(&[]).input("%R\n%%\na  ;\n").fails().stderr.contains("Ratfor"));
}

#[test]
fn mixed_and_reversed_ranges_draw_a_warning() {
    for (range, warns) in
        [("0-z", true), ("A-z", true), ("f-a", true), ("a-zA-Z0-9", false), ("\\40-\\176", false)]
    {
        let outcome = Scratch::new().generate(format!("%%\n[{range}]  ;\n"), &[]);
        assert_eq!(outcome.stderr.contains("warning"), warns, "[{range}] {outcome}");
    }
}

#[test]
fn yywrap_can_print_a_summary() {
    let spec = "\tstatic int words;\n%%\n[a-z]+  words++;\n.  ;\n%%\nint yywrap(void) { printf(\"%d\", words); return 1; }\n";
    assert_eq!(Scratch::new().scanner(spec, &[]).output("to be or not"), "4");
}

#[test]
fn an_action_can_edit_yytext_before_echoing_it() {
    for flags in [&[][..], &["-l"]] {
        let spec = "%%\n[0-9]+d[0-9]  { yytext[yyleng - 2] = 'e'; ECHO; }\n";
        assert_eq!(Scratch::new().scanner(spec, flags).output("15d3 d 2d0"), "15e3 d 2e0");
    }
}
