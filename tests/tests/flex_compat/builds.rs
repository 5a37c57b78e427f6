//! Whole builds, against what `make install` installs.

use lex_tests::{Run, Scratch, cli, workspace};
use std::fs;

/// A folder with the product installed under `usr`, where compilers and tools look first.
struct Installed(Scratch);

impl Installed {
    /// The tests' own build stands in for the release build, which would take a minute.
    fn new(variables: &[&str]) -> Installed {
        let scratch = Scratch::new();
        fs::create_dir_all(scratch.path("target/release")).unwrap();
        // The server is only copied here, so any program will do for it.
        for name in ["lex-posix-cli", "lex-posix-lsp"] {
            std::os::unix::fs::symlink(cli(), scratch.path("target/release").join(name)).unwrap();
        }
        Run::new("make")
            .within(workspace())
            .env("CARGO_TARGET_DIR", scratch.path("target"))
            .args(["install", "CARGO=true"])
            .arg(format!("PREFIX={}", scratch.path("usr").display()))
            .args(variables)
            .succeeds();
        Installed(scratch)
    }

    fn shell(&self, script: &str) -> Run {
        let path =
            format!("{}:{}", self.0.path("usr/bin").display(), std::env::var("PATH").unwrap());
        let shell = self.0.command("sh").args(["-ec", script]).env("PATH", path);
        shell.env("LIBRARY_PATH", self.0.path("usr/lib")).env("MAKEFLAGS", "")
    }

    #[track_caller]
    fn assert_is_ours(&self, scanner: &str) {
        assert!(self.0.read(scanner).contains("made by lex-posix-cli"), "{scanner}");
    }

    fn files(&self) -> String {
        self.shell("cd usr; echo bin/* lib/* share/man/man1/* $(find . -name '*.h')")
            .succeeds()
            .text()
    }
}

const NUMBERS: &str = "%%\n[0-9]+  printf(\"[%s]\", yytext);\n";

#[test]
fn lex_and_libl_serve_cc_and_make() {
    let installed = Installed::new(&[]);
    assert_eq!(
        installed.files(),
        "bin/lex bin/lex-posix-cli bin/lex-posix-lsp lib/libl.a share/man/man1/lex-posix-cli.1 share/man/man1/lex.1\n"
    );
    installed.0.write("x.l", NUMBERS);
    installed.0.write("main.c", "int yylex(void);\nint main(void) { return yylex() + 3; }\n");
    installed
        .0
        .write("wrap.c", "#include <stdio.h>\nint yywrap(void) { return puts(\"end\") >= 0; }\n");
    let script = "lex x.l && cc -c lex.yy.c
        cc lex.yy.o -ll && echo a1 | ./a.out
        cc lex.yy.o main.c -ll && echo b2 | ./a.out || echo $?
        cc lex.yy.o wrap.c -ll && echo c3 | ./a.out
        make -s x.c x LDLIBS=-ll && echo d4 | ./x";
    assert_eq!(installed.shell(script).succeeds().text(), "a[1]\nb[2]\n3\nc[3]\nend\nd[4]\n");
    installed.assert_is_ours("lex.yy.c");
    installed.assert_is_ours("x.c");
}

#[test]
fn autoconf_and_automake_find_flex_and_libfl() {
    let installed = Installed::new(&["FLEX=1"]);
    let (files, first) = (
        installed.files(),
        "bin/flex bin/flex++ bin/lex bin/lex-posix-cli bin/lex-posix-lsp lib/libfl.a",
    );
    assert!(files.starts_with(first) && files.ends_with("./include/FlexLexer.h\n"), "{files}");
    installed.0.write(
        "project/configure.ac",
        "AC_INIT([numbers], [1])\nAM_INIT_AUTOMAKE([foreign no-dependencies])\nAC_PROG_CC\n\
         AC_PROG_LEX([yywrap])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n",
    );
    installed.0.write(
        "project/Makefile.am",
        "bin_PROGRAMS = numbers\nnumbers_SOURCES = scan.l\nnumbers_LDADD = $(LEXLIB)\n",
    );
    installed.0.write("project/scan.l", NUMBERS);
    let script = "cd project; aclocal; automake -a; autoconf; mkdir build; cd build; ../configure CFLAGS=; make";
    let log = installed.shell(script).succeeds().text();
    for finding in ["for flex... flex", "root... lex.yy", "-lfl", "yytext is a pointer... yes"] {
        assert!(log.contains(finding), "{finding}: {log}");
    }
    installed.assert_is_ours("project/build/scan.c");
    assert!(!installed.0.read("project/build/scan.c").contains("\"lex.yy.c\""));
    assert_eq!(installed.shell("project/build/numbers").input("a1").succeeds().text(), "a[1]");
}

const PURE_PARSER: &str = r#"%define api.pure full
%locations
%param { void *scanner }
%define api.value.type { int }
%token NUMBER
%code {
#include "scan.h"
static void yyerror(YYLTYPE *place, void *scanner, const char *message) {
    printf("%d:%d: %s at %s", place->first_line, place->first_column, message, yyget_text(scanner));
}
}
%%
lines : %empty | lines sum '\n' { printf("%d\n", $2); } ;
sum : NUMBER | sum '+' NUMBER { $$ = $1 + $3; } ;
%%
int main(void) {
    yyscan_t scanner;
    yylex_init(&scanner);
    yyparse(scanner);
    return yylex_destroy(scanner);
}
"#;

const BRIDGED_SCANNER: &str = r#"%option reentrant bison-bridge bison-locations yylineno noyywrap nodefault
%{
#include "parse.h"
#define YY_USER_ACTION yylloc->first_line = yylineno; yylloc->first_column = yycolumn; yycolumn += yyleng;
%}
%%
[0-9]+  { *yylval = atoi(yytext); return NUMBER; }
" "+  ;
.|\n  return *yytext;
"#;

#[test]
fn cmake_builds_a_pure_bison_parser() {
    let installed = Installed::new(&["FLEX=1"]);
    let lists = r#"cmake_minimum_required(VERSION 3.16)
project(sum C)
find_package(FLEX 2.6.4 EXACT REQUIRED)
find_package(BISON REQUIRED)
bison_target(Parser parse.y ${CMAKE_BINARY_DIR}/parse.c)
flex_target(Scanner scan.l ${CMAKE_BINARY_DIR}/scan.c DEFINES_FILE ${CMAKE_BINARY_DIR}/scan.h)
add_flex_bison_dependency(Scanner Parser)
add_executable(sum ${BISON_Parser_OUTPUTS} ${FLEX_Scanner_OUTPUTS})
target_compile_options(sum PRIVATE -Wall -Werror)
"#;
    installed.0.write("project/CMakeLists.txt", lists);
    installed.0.write("project/parse.y", PURE_PARSER);
    installed.0.write("project/scan.l", BRIDGED_SCANNER);
    installed.shell("cmake -S project -B build && cmake --build build").succeeds();
    installed.assert_is_ours("build/scan.c");
    let output = installed.shell("build/sum").input("1 + 20\n3  ?").succeeds().text();
    assert_eq!(output, "21\n2:4: syntax error at ?");
}
