//! Every `%option` of flex 2.6.4 works, is accepted, or is refused by name.

use crate::example::Example;
use lex_tests::{Compiler, Scratch, workspace};

/// They change the scanner or the run.
const WORKING: &str = "always-interactive array backup bison-bridge bison-locations case-insensitive \
    caseless debug lex-compat main never-interactive nodefault noline nounistd nowarn noyywrap \
    perf-report posix-compat read reentrant reject stack stdinit stdout verbose yylineno";

/// Each undoes the option beside it.
const OPPOSITES: [(&str, &str); 8] = [
    ("caseless", "caseful"),
    ("caseless", "case-sensitive"),
    ("array", "pointer"),
    ("nodefault", "default"),
    ("noline", "line"),
    ("nounistd", "unistd"),
    ("nowarn", "warn"),
    ("noyywrap", "yywrap"),
];

const ACCEPTED: &str = "7bit 8bit align batch ecs fast full interactive meta-ecs yymore";

const FUNCTIONS: &str = "input unput yy_push_state yy_pop_state yy_top_state yy_scan_buffer \
    yy_scan_bytes yy_scan_string yyalloc yyrealloc yyfree yyget_debug yyset_debug yyget_extra \
    yyset_extra yyget_leng yyget_text yyget_lineno yyset_lineno yyget_in yyset_in yyget_out \
    yyset_out yyget_lval yyset_lval yyget_lloc yyset_lloc yyget_column yyset_column";

/// All that comes of a spec with these options: files and messages.
fn result(options: &str) -> String {
    let scratch = Scratch::new();
    let spec = format!("%option {options}\n%%\nab{{2}}  return 1;\na+/a+b  ;\nabb  ;\n");
    let outcome = scratch.generate(spec, &[]);
    let files = ["lex.yy.c", "lex.backup"].into_iter().filter(|name| scratch.path(name).exists());
    let files: String = files.map(|name| name.to_owned() + &scratch.read(name)).collect();
    files + &outcome.text() + &outcome.stderr
}

#[test]
fn an_option_that_works_has_an_effect_that_no_undoes() {
    let plain = result("");
    for option in WORKING.split(' ') {
        assert!(result(option) != plain, "{option} does nothing");
        assert!(result(&format!("{option} no{option}")) == plain, "no{option}");
    }
    for (option, opposite) in OPPOSITES {
        assert!(result(&format!("{option} {opposite}")) == plain, "{opposite}");
    }
}

#[test]
fn an_accepted_option_changes_nothing() {
    let plain = result("");
    for option in ACCEPTED.split(' ') {
        assert!(result(option) == plain && result(&format!("no{option}")) == plain, "{option}");
    }
}

#[test]
fn a_refused_option_is_named_with_its_feature() {
    for (option, feature) in
        [("tables-file=\"t\"", "serialised tables"), ("tables-verify", "serialised tables")]
    {
        let scratch = Scratch::new();
        let stderr = scratch.lex(&[]).input(format!("%option {option}\n%%\n")).fails().stderr;
        let (name, headline) = (option.split('=').next().unwrap(), stderr.lines().next().unwrap());
        assert!(headline.contains(name) && headline.contains(feature), "{stderr}");
        assert!(!scratch.path("lex.yy.c").exists());
    }
}

#[test]
fn each_optional_function_can_be_left_out_alone() {
    let scratch = Scratch::new();
    let defined = |option: &str| {
        let spec = format!(
            "%option reentrant bison-locations stack {option}\n typedef int YYSTYPE, YYLTYPE;\n%%\n"
        );
        scratch.generate(spec, &["--engine=tables"]);
        scratch.cc(Compiler::Tcc, &["-Werror", "-c", "lex.yy.c"]).succeeds();
        let flags = ["--defined-only", "--format=just-symbols", "lex.yy.o"];
        scratch.command("nm").args(flags).succeeds().text()
    };
    let all = defined("");
    for function in FUNCTIONS.split(' ') {
        let rest = defined(&format!("no{function}"));
        let is_gone = |name: &&str| !name.contains('.') && !rest.lines().any(|kept| kept == *name);
        let gone: Vec<_> = all.lines().filter(is_gone).collect();
        assert_eq!(gone, [if function == "unput" { "yyunput" } else { function }]);
    }
}

#[test]
fn the_manual_has_every_option() {
    let page = std::fs::read_to_string(workspace().join("docs/options.md")).unwrap();
    let words: Vec<_> = page.split(['`', '=']).collect();
    for name in lex_core::options::Options::names().filter(|name| !name.starts_with("no")) {
        let is_there = words.iter().any(|word| word.strip_prefix("no").unwrap_or(word) == name);
        assert!(is_there, "{name}");
    }
}

#[test]
fn main_scans_standard_input() {
    for kind in [&[][..], &["-R"]] {
        let scratch = Scratch::new();
        scratch.generate("%option main\n%%\na  putchar('A');\n", kind);
        assert_eq!(scratch.compile(Compiler::Tcc, &["lex.yy.c"]).output("banana"), "bAnAnA");
    }
}

#[test]
fn stdinit_sets_the_streams_before_the_first_call() {
    let scratch = Scratch::new();
    let spec = "%option stdinit\n%%\n%%\nint main(void) { return fputs(\"set\", yyout) < 0 || yyin != stdin; }\n";
    assert_eq!(scratch.scanner(spec, &[]).output(""), "set");
}

#[test]
fn read_goes_round_stdio() {
    Example::new("%option read\n%%\n")
        .input("abc")
        .run("ungetc('!', stdin); yylex(ONLY);")
        .prints("abc");
}

#[test]
fn reject_can_hide_in_a_header() {
    Example::new("%option reject\n%{\n#include \"next.h\"\n%}\n%%\nab  { putchar('2'); NEXT; }\na  putchar('1');\n")
        .file("next.h", "#define NEXT REJECT\n")
        .input("ab")
        .prints("21b");
}
