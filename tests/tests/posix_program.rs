//! The generated C as POSIX has it: its variables, functions and names, and the lex library.

use lex_tests::{Compiler, ENGINES, Scratch};

/// Uses every facility, so that all the support code is there.
const BUSY_SPEC: &str = r#"%s OTHER
%%
if|else  return 1;
[a-z]+  { yymore(); BEGIN OTHER; }
^[0-9]+/[0-9]+x  { yyless(1); ECHO; }
"/*"[^*]*"*/"  unput(input());
[ \n]+  ;
"#;

/// [`BUSY_SPEC`] on each engine, and with `REJECT`.
fn busy_scanners() -> [Scratch; 3] {
    let rejecting = format!("{BUSY_SPEC}<OTHER>!  REJECT;\n");
    [(BUSY_SPEC, ENGINES[0]), (BUSY_SPEC, ENGINES[1]), (&rejecting, ENGINES[1])].map(
        |(spec, engine)| {
            let scratch = Scratch::new();
            scratch.generate(spec, &[engine, "-L"]);
            scratch
        },
    )
}

#[track_caller]
fn assert_prints(spec: &str, input: impl AsRef<[u8]>, output: &str) {
    for engine in ENGINES {
        assert_eq!(Scratch::new().scanner(spec, &[engine]).output(&input), output, "{engine}");
    }
}

#[test]
fn builds_with_c99_and_the_lex_library() {
    let scratch = Scratch::new();
    scratch.generate("%%\n[0-9]+  printf(\"<%s>\", yytext);\n", &[]);
    scratch.build_libl();
    assert_eq!(scratch.compile(Compiler::C99, &["lex.yy.c", "-l", "l"]).output("a12b"), "a<12>b");
}

#[test]
fn the_program_is_iso_c() {
    for scratch in busy_scanners() {
        for standard in ["-std=c89", "-std=c99"] {
            let flags = [standard, "-pedantic-errors", "-Wall", "-fsyntax-only", "lex.yy.c"];
            assert_eq!(scratch.cc(Compiler::Gcc, &flags).succeeds().stderr, "");
        }
    }
}

#[test]
fn yytext_and_yyleng_are_external_and_of_the_declared_type() {
    for (declaration, yytext) in [("", "*yytext"), ("%pointer", "*yytext"), ("%array", "yytext[]")]
    {
        let scratch = Scratch::new();
        // Declaring them in the scanner too lets the compiler check the types.
        let externs =
            format!("extern char {yytext}; extern int yyleng; extern FILE *yyin; int yylex(void);");
        scratch.generate(format!("{declaration}\n%%\n[a-z]+  return 1;\n%%\n{externs}\n"), &[]);
        let main =
            r#"int main(void) { while (yylex()) printf("%s=%d", yytext, yyleng); return 0; }"#;
        scratch.write("main.c", format!("#include <stdio.h>\n{externs}\n{main}\n"));
        let program = scratch.compile(Compiler::Gcc, &["lex.yy.c", "main.c", "-ll"]);
        assert_eq!(program.output("abc de"), "abc=3 de=2", "{declaration}");
    }
}

#[test]
fn yylex_returns_tokens_and_then_zero() {
    let spec = r#"%%
a  return 300;
b  return -1;
%%
int main(void) { int n; for (n = 0; n < 4; n++) printf("%d ", yylex()); return 0; }
"#;
    assert_prints(spec, "ab", "300 -1 0 0 ");
}

#[test]
fn user_code_is_copied_unchanged_and_in_order() {
    let pieces = [
        "\tstatic int one;  /* \\ \"%s\" [[ $1 */",
        "#define  TWO \\\n\t2",
        "  int three = one;",
        "/* four */ %% {x}",
    ];
    let [indented, block, entry, subroutines] = pieces;
    let scratch = Scratch::new();
    scratch.generate(
        format!(
            "{indented}\n%{{\n{block}\n%}}\n%%\n{entry}\na  return three;\n%%\n{subroutines}\n"
        ),
        &[],
    );
    let c = scratch.read("lex.yy.c");
    let offsets = [indented, block, entry, "return three;", subroutines]
        .map(|piece| c.find(piece).expect(piece));
    assert!(offsets.is_sorted(), "{offsets:?}");
}

#[test]
fn subroutines_can_call_the_scanner_functions() {
    let spec = r#" static void peek(void), shorten(void), extend(void);
%%
a  peek();
bbb  shorten();
c  extend();
d  printf("(%s)", yytext);
%%
static void peek(void) { int c = input(); printf("<%c>", c); unput(c); }
static void shorten(void) { yyless(2); printf("[%s]", yytext); }
static void extend(void) { yymore(); }
"#;
    assert_prints(spec, "axbbbcd", "<x>x[bb]b(cd)");
}

#[test]
fn the_scanner_functions_are_int_expressions() {
    let spec = "%%\n int result;\nab  { result = yyless(1); result = yymore(); }\nb  { ECHO; result = unput('c'); }\n";
    assert_prints(spec, "ab", "abc");
}

#[test]
fn input_gives_high_bytes_as_positive_numbers() {
    assert_prints("%%\n#  printf(\"%d \", input());\n", b"#\xff#\x80#", "255 128 0 ");
}

#[test]
fn yyin_and_yyout_can_be_set_before_scanning() {
    let spec = r#"%%
a  ECHO;
b  ;
%%
int main(void) { yyin = fopen("in", "r"); yyout = fopen("out", "w"); return yylex(); }
"#;
    let scratch = Scratch::new();
    scratch.write("in", "abc");
    assert_eq!(scratch.scanner(spec, &[]).output("unread"), "");
    assert_eq!(scratch.read("out"), "ac");
}

#[test]
fn a_new_yyin_is_read_after_what_is_buffered() {
    let scratch = Scratch::new();
    scratch.write("other", "xyz");
    let program = scratch.scanner("%%\n@  yyin = fopen(\"other\", \"r\");\n", &[]);
    assert_eq!(program.output("a@b"), "abxyz");
}

#[test]
fn a_pattern_makes_no_trigraph() {
    let scratch = Scratch::new();
    scratch.generate("%%\n\"??/\"  putchar('1');\n\"??(\"  putchar('2');\n", &[]);
    let flags = ["-std=c99", "-Werror=trigraphs", "lex.yy.c", "-ll"];
    assert_eq!(scratch.compile(Compiler::Gcc, &flags).output("??(??/"), "21");
}

#[test]
fn yywrap_alone_can_be_replaced_and_can_supply_more_input() {
    let spec = r#"%%
^[a-z]+  printf("<%s>", yytext);
%%
int yywrap(void)
{
    static const char *const names[] = { "empty", "second" };
    static int next;
    if (next == 2)
        return 1;
    yyin = fopen(names[next++], "r");
    return 0;
}
"#;
    for engine in ENGINES {
        let scratch = Scratch::new();
        scratch.write("empty", "");
        scratch.write("second", "two 2");
        assert_eq!(scratch.scanner(spec, &[engine]).output("one"), "<one><two> 2");
    }
}

#[test]
fn main_alone_can_be_replaced() {
    let spec = "%%\na  ;\n%%\nint main(int argc, char *argv[]) { printf(\"%s:\", argv[argc - 1]); return yylex(); }\n";
    let scratch = Scratch::new();
    assert_eq!(
        scratch.scanner(spec, &[]).command().arg("mine").input("abc").succeeds().text(),
        "mine:bc"
    );
}

#[test]
fn main_and_yywrap_are_only_in_the_library() {
    let scratch = Scratch::new();
    scratch.generate("%%\n", &[]);
    scratch.cc(Compiler::Gcc, &["-c", "lex.yy.c"]).succeeds();
    let defined = symbols(&scratch, "lex.yy.o");
    assert!(defined.iter().any(|name| name == "yylex"), "{defined:?}");
    assert!(!defined.iter().any(|name| name == "main" || name == "yywrap"), "{defined:?}");
    scratch.write(
        "ask.c",
        "int yywrap(void);\nint main(void) { return yywrap() + yywrap() == 2 ? 0 : 1; }\n",
    );
    scratch.compile(Compiler::Gcc, &["ask.c", "-ll"]).command().succeeds();
}

#[test]
fn the_library_main_scans_to_the_end() {
    assert_prints("%%\na  return 1;\n", "xayaz", "xyz");
}

/// The names that an object file defines, static ones too.
fn symbols(scratch: &Scratch, object: &str) -> Vec<String> {
    let listing =
        scratch.command("nm").args(["--defined-only", "--format=posix", object]).succeeds().text();
    // The compiler puts a dot in the name of a variable that is local to a function.
    listing
        .lines()
        .filter_map(|line| line.split(' ').next())
        .filter(|name| !name.contains('.'))
        .map(String::from)
        .collect()
}

#[test]
fn generated_names_start_with_yy() {
    let allowed = [
        "input",
        "unput",
        "ECHO",
        "REJECT",
        "BEGIN",
        "INITIAL",
        "OTHER",
        "FLEX_SCANNER",
        "FLEX_BETA",
    ];
    for scratch in busy_scanners() {
        scratch.cc(Compiler::Gcc, &["-c", "-fkeep-static-functions", "lex.yy.c"]).succeeds();
        let c = scratch.read("lex.yy.c");
        let definitions = c.lines().filter_map(|line| {
            line.trim_start().strip_prefix('#')?.trim_start().strip_prefix("define ")
        });
        let macros = definitions.filter_map(|rest| rest.split([' ', '(']).next()).map(String::from);
        let mut names: Vec<_> = symbols(&scratch, "lex.yy.o").into_iter().chain(macros).collect();
        assert!(names.len() > allowed.len());
        // Names that start with an underscore belong to the C implementation.
        names.retain(|name| {
            !["yy", "YY", "_"].iter().any(|prefix| name.starts_with(prefix))
                && !allowed.contains(&&**name)
        });
        assert_eq!(names, [""; 0]);
    }
}

#[test]
fn ordinary_names_are_the_users() {
    let names = [
        "output", "state", "start", "length", "buffer", "text", "rule", "token", "next", "c", "i",
        "n", "p",
    ];
    let variables: String = names.iter().map(|name| format!(" static int {name} = 1;\n")).collect();
    let sum = names.join(" + ");
    assert_prints(
        &format!("{variables}%%\na  printf(\"%d\", {sum});\n"),
        "a",
        &names.len().to_string(),
    );
}

#[test]
fn serves_a_yacc_parser() {
    let grammar = r#"%{
#include <stdio.h>
int yylex(void);
static void yyerror(const char *message) { puts(message); }
%}
%token NUMBER
%%
line : sum { printf("%d", $1); } ;
sum : NUMBER | sum '+' NUMBER { $$ = $1 + $3; } ;
%%
#include "lex.yy.c"
int main(void) { return yyparse(); }
"#;
    let scratch = Scratch::new();
    scratch.write("sum.y", grammar);
    scratch.command("bison").args(["-y", "sum.y"]).succeeds();
    scratch.generate("%{\n#include <stdlib.h>\n%}\n%%\n[0-9]+  { yylval = atoi(yytext); return NUMBER; }\n\" \"  ;\n.  return *yytext;\n", &[]);
    assert_eq!(scratch.compile(Compiler::Gcc, &["y.tab.c", "-ll"]).output("1 + 20 + 300"), "321");
}
