//! flex's command line.

use crate::example::as_flex;
use lex_tests::{Compiler, Scratch};

const SPEC: &str = "%%\nab{2}  return 1;\n";

fn with_spec(spec: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("scan.l", spec);
    scratch
}

/// The scanner and the messages that come of `flags`, given as a shell would split them.
fn result(scratch: &Scratch, flags: &str) -> String {
    let outcome =
        as_flex(scratch).args(flags.split_whitespace()).args(["-tL", "scan.l"]).succeeds();
    outcome.text() + &outcome.stderr
}

#[test]
fn a_flag_means_what_its_option_means() {
    let scratch = with_spec(SPEC);
    let plain = result(&scratch, "");
    for (spellings, option) in [
        ("-i --case-insensitive --case", "caseless"),
        ("-d --debug --deb", "debug"),
        ("-s --nodefault", "nodefault"),
        ("-l --lex-compat --lex", "lex-compat"),
        ("-X --posix-compat --posix", "posix"),
        ("-R --reentrant --ree", "reentrant"),
        ("-Pzz --prefix=zz --pref=zz", "prefix=\"zz\""),
        ("-Cr --read", "read"),
        ("-Cfr -f -F --full --fast", "read batch"),
        ("-B --batch -Cf -CF -Cfe -CaeF -IB", "batch"),
        ("-+ --c++", "c++"),
        ("-v --verbose", "verbose"),
        ("-Rdi", "reentrant debug caseless"),
        ("--always-interactive --alw", "always-interactive"),
        ("--never-interactive", "never-interactive interactive"),
        ("--array", "array"),
        ("--bison-bridge --bison-b", "bison-bridge"),
        ("--bison-locations", "bison-locations"),
        ("--main", "main"),
        ("--reject", "reject"),
        ("--stack", "stack"),
        ("--stdinit", "stdinit"),
        ("--yylineno --yyl", "yylineno"),
        ("--noyywrap", "noyywrap"),
        ("--nounistd", "nounistd"),
        ("--nounput", "nounput"),
        ("--noyy_scan_string", "noyy_scan_string"),
    ] {
        let expected = result(&with_spec(&format!("%option {option}\n{SPEC}")), "");
        assert!(expected != plain, "{option}");
        for flag in spellings.split(' ') {
            // Debugging scanners know their line numbers.
            assert!(result(&with_spec(&format!("\n{SPEC}")), flag) == expected, "{flag}");
        }
    }
    assert!(result(&scratch, "-P zz") == result(&scratch, "--prefix zz"));
}

#[test]
fn flags_that_tune_flexs_tables_are_accepted() {
    let scratch = with_spec(SPEC);
    let plain = result(&scratch, "");
    let flags = "-7 -8 -BI -I -I8 -cn -T -C -Ca -Ce -Cm -Cem --7bit --8bit --align \
        --noalign --interactive --ecs --noecs --meta-ecs --nometa-ecs --hex --trace \
        --yymore --noyymore --preproc=1 --default --nodebug --nomain --noreentrant --noreject --nostdinit \
        --noyylineno --pointer --warn --yywrap --in --e --nol";
    for flag in flags.split(' ') {
        assert!(result(&scratch, flag) == plain, "{flag}");
    }
}

#[test]
fn flags_for_what_is_missing_are_refused_by_name() {
    let scratch = with_spec(SPEC);
    for (flag, words) in [
        ("--tables-file", "serialised tables"),
        ("--tables-file=t", "serialised tables"),
        ("--tables-verify", "serialised tables"),
        ("-Smine.skl", "skeleton"),
        ("--skel=mine.skl", "skeleton"),
        ("-Cx", "`x` after `-C`"),
        ("--bison", "could be"),
    ] {
        let stderr = as_flex(&scratch).args([flag, "scan.l"]).fails().stderr;
        assert!(stderr.contains(words), "{flag}: {stderr}");
    }
    assert!(!scratch.path("lex.yy.c").exists());
}

#[test]
fn files_get_the_names_that_flex_gives_them() {
    for (option, flags, expected) in [
        ("", "-oa.c", "a.c"),
        ("", "-o a.c --header=a.h", "a.c a.h"),
        ("", "--outf=a.c --header-file", "a.c lex.yy.h"),
        ("", "-Pzz --header-file -b", "lex.backup lex.zz.c lex.zz.h"),
        ("", "-t -oa.c", ""),
        ("outfile=\"b.c\" header=\"b.h\"", "-oa.c --header-file=a.h", "b.c b.h"),
    ] {
        let scratch = with_spec(&format!("%option {option}\n{SPEC}"));
        scratch.lex(&[]).args(flags.split(' ')).arg("scan.l").succeeds();
        let listing =
            scratch.command("ls").args(["--ignore=scan.l"]).env("LC_ALL", "C").succeeds().text();
        assert_eq!(listing.lines().collect::<Vec<_>>().join(" "), expected, "{flags}");
    }
}

#[test]
fn dash_b_writes_one_line_if_nothing_backs_up() {
    let scratch = Scratch::new();
    scratch.generate("%%\nfor  ;\n[a-z]+  ;\n", &["-CF", "-b"]);
    assert_eq!(scratch.read("lex.backup"), "No backing up.\n");
    scratch.generate("%%\nx  ;\nfor  ;\n", &["--backup"]);
    let report = scratch.read("lex.backup");
    assert!(report.lines().count() > 1 && report.contains("`fo`"), "{report}");
}

#[test]
fn dash_capital_d_defines_macros() {
    let scratch = Scratch::new();
    let program =
        scratch.scanner("%%\na  printf(\"%d %s\", ONE, TWO);\n", &["-DONE", "-D", "TWO=\"a=b\""]);
    assert_eq!(program.output("a"), "1 a=b");
}

#[test]
fn the_last_section_can_use_the_m4_names_for_arguments() {
    let spec = r#"%option noyywrap
%%
%%
static void scan(const char *text M4_YY_DEF_LAST_ARG) {
    M4_YY_DECL_GUTS_VAR();
    yy_scan_string(text M4_YY_CALL_LAST_ARG);
    yylex(M4_YY_CALL_ONLY_ARG);
    putc('!', yyout);
}
int main(void) {
#ifdef YY_TYPEDEF_YY_SCANNER_T
    yyscan_t yyscanner;
    yylex_init(&yyscanner);
#endif
    scan("text" M4_YY_CALL_LAST_ARG);
    return 0;
}
"#;
    for kind in ["--noreentrant", "--reentrant"] {
        let scratch = Scratch::new();
        scratch.generate(spec, &["--unsafe-no-m4-sect3-escape", kind]);
        assert_eq!(scratch.compile(Compiler::Tcc, &["lex.yy.c"]).output(""), "text!");
    }
}

#[test]
fn the_name_flex_chooses_its_dialect_and_its_version() {
    let scratch = with_spec(SPEC);
    assert!(result(&scratch, "") == scratch.lex(&["--flex", "-tL", "scan.l"]).succeeds().text());
    let ours = scratch.lex(&["--version"]).succeeds().text();
    let number = ours.strip_prefix("lex-posix-cli ").unwrap().trim_end();
    let on_terminal = "import pty; pty.spawn(['bin/flex', '--version'])";
    let line = scratch.command("python3").args(["-c", on_terminal]).succeeds().text();
    assert_eq!(line.trim_end(), format!("flex 2.6.4 (lex-posix-cli v{number})"));
    for flag in ["-V", "--version", "--vers"] {
        assert_eq!(as_flex(&scratch).arg(flag).succeeds().text(), "flex 2.6.4\n");
    }
    for flag in ["-h", "-?", "--help"] {
        assert!(as_flex(&scratch).arg(flag).succeeds().text().starts_with("Usage: "));
    }
}

#[test]
fn the_man_page_has_every_flag_of_the_help() {
    let page = lex_tests::workspace().join("lex-posix-cli/lex-posix-cli.1");
    let page = std::fs::read_to_string(page).unwrap().replace("\\-", "-");
    let help = Scratch::new().lex(&["--help"]).succeeds().text();
    let words =
        help.split(|character: char| !character.is_ascii_alphanumeric() && character != '-');
    for flag in
        words.filter(|word| word.starts_with("--") || word.starts_with('-') && word.len() == 2)
    {
        assert!(page.contains(flag), "{flag}");
    }
}
