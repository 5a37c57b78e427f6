//! The generated C draws no warning from any compiler, in any standard, and works under each.

use lex_tests::{Compiler, ENGINES, Scratch, check_all, sample};

const STRICT: [&str; 5] = ["-Wall", "-Wextra", "-Wconversion", "-pedantic", "-Werror"];

const DIALECTS: [(Compiler, &str); 8] = [
    (Compiler::Gcc, "-std=c89"),
    (Compiler::Gcc, "-std=c99"),
    (Compiler::Gcc, "-std=c2x"),
    (Compiler::GccAsCpp, "-std=c++17"),
    (Compiler::Clang, "-std=c89"),
    (Compiler::Clang, "-std=c99"),
    (Compiler::Clang, "-std=c2x"),
    (Compiler::ClangAsCpp, "-std=c++17"),
];

const BARE: &str = "%%\n";
const KEYWORDS: &str = r#"%%
if|else|while|for|do|return|break|continue|switch|case|default|goto|int|char  printf("K");
[a-z_][a-z0-9_]*                printf("I");
[0-9]+("."[0-9]+)?              printf("N");
"/*"([^*]|"*"+[^*/])*"*"+"/"    ;
\"[^"\n]*\"                     ECHO;
[ \t\n]+                        ;
";"                             return 0;
"#;
const CONTEXT: &str = r#"%x NOTE
%%
^#              BEGIN NOTE;
<NOTE>.+$       { ECHO; BEGIN 0; }
a+/b+c          yymore();
b+c             { yyless(yyleng - 1); ECHO; }
c               { int next = input(); if (next > 0) unput(next); }
é               printf("e");
<<EOF>>         { printf("."); yyterminate(); }
"#;
const FILTER: &str = "%%\ncolor printf(\"colour\");\ngray printf(\"grey\");\n";
const REJECTING: &str = "%%\nshe { printf(\"S\"); REJECT; }\nh+/e+ { printf(\"H\"); REJECT; }\n";

const EXTENDED: &str = r##"%%
(?<key>[a-z]+)("="(?<value>[0-9]*))?(?!"(")   { if (yygroup(value)) printf("%c%d", *yygroup(key), yygroupleng(value)); }
"#"(?<key>[a-z]*)(?<rest>[a-z]+)(?<n>[0-9]*)(?<unit>[A-Z]*)((?<x>";;")|";"?)   { printf("%s", yygroup(rest)); REJECT; }
"/*"(?until:"*/")|"#"[^;]*";"   ;
"##;

/// A spec, an input and its output, and the options to try them with.
const SAMPLES: [(&str, &str, &str, &[&str]); 6] = [
    (BARE, "text", "text", &["", "-R -d", "-l", "--unicode", "--noinput --nounput --read"]),
    (
        KEYWORDS,
        "while x1 /* c */ 2.5 \"s\" int;",
        "KIN\"s\"K",
        &["", "-R --yylineno -Pmy", "--unicode -i --flex", "--array -d", "-l -s -w"],
    ),
    (
        CONTEXT,
        "#note\naabbcé",
        "note\naabbe.",
        &["", "-R --unicode --stack --yylineno", "--array --never-interactive", "-l -d"],
    ),
    (
        FILTER,
        "a line that is longer than two vectors, in a gray color",
        "a line that is longer than two vectors, in a grey colour",
        &["", "-R --unicode --yylineno", "--flex -f"],
    ),
    (EXTENDED, "k=12/* */#ab;", "k2b;", &["", "-R --unicode --array"]),
    (REJECTING, "she", "SsHhe", &["", "-R --unicode --array --yylineno", "-l", "--flex -B"]),
];

struct Variant {
    scratch: Scratch,
    flags: String,
    input: &'static str,
    output: &'static str,
}

fn variants() -> impl Iterator<Item = Variant> + Send {
    SAMPLES.into_iter().flat_map(|(spec, input, output, option_sets)| {
        let engines = if spec == REJECTING { &ENGINES[1..] } else { &ENGINES[..] };
        option_sets.iter().flat_map(move |options| {
            engines.iter().map(move |engine| {
                let (scratch, flags) = (Scratch::new(), format!("--main {engine} {options}"));
                // A reentrant scanner's input takes the scanner.
                let spec = if flags.contains("-R") {
                    spec.replace("input()", "input(yyscanner)")
                } else {
                    spec.into()
                };
                scratch.generate(spec, &flags.split_whitespace().collect::<Vec<_>>());
                let name = if flags.contains("-Pmy") { "lex.my.c" } else { "lex.yy.c" };
                std::fs::rename(scratch.path(name), scratch.path("scan.c")).unwrap();
                Variant { scratch, flags, input, output }
            })
        })
    })
}

impl Variant {
    fn compiles_in_silence(&self, compiler: Compiler, flags: &[&str]) -> Result<(), String> {
        let outcome = self.scratch.cc(compiler, flags).args(["scan.c", "-o", "scan"]).run();
        let silent = outcome.status.success() && outcome.stderr.is_empty();
        silent.then_some(()).ok_or_else(|| format!("{}: {outcome}", self.flags))
    }

    fn works(&self) -> Result<(), String> {
        let outcome = self.scratch.command(self.scratch.path("scan")).input(self.input).run();
        let right = outcome.status.success() && outcome.text() == self.output;
        right.then_some(()).ok_or_else(|| format!("{}: {outcome}", self.flags))
    }
}

/// The header is found as an installation under a prefix makes it be, and so as no system header.
#[test]
fn the_class_and_its_header_are_silent() {
    let headers = lex_tests::workspace().join("lex-posix-cli/include");
    let builds = [
        (KEYWORDS, "--yylineno", Compiler::GccAsCpp, "-std=c++17"),
        (FILTER, "--interactive", Compiler::ClangAsCpp, "-std=c++11"),
        (EXTENDED, "--batch", Compiler::ClangAsCpp, "-std=c++17"),
        (REJECTING, "--unicode", Compiler::GccAsCpp, "-std=c++11"),
    ];
    check_all(builds, |(spec, option, compiler, standard)| {
        let scratch = Scratch::new();
        scratch.generate(spec, &["-+", "--main", option]);
        let flags = [standard, "-Wsuggest-override", "-Woverloaded-virtual", "-fsyntax-only"];
        let compile = scratch.cc(compiler, &STRICT).args(flags).arg("lex.yy.cc");
        let outcome = compile.env("CPATH", &headers).run();
        outcome.status.success().then_some(()).ok_or_else(|| outcome.to_string())
    });
}

/// Each variant's sample of the dialects starts one further on.
#[test]
fn every_standard_is_silent() {
    check_all(variants().enumerate(), |(turn, variant)| {
        let dialects = DIALECTS.into_iter().cycle().skip(turn).take(DIALECTS.len());
        sample(3, dialects).into_iter().try_for_each(|(compiler, standard)| {
            let flags = [&STRICT[..], &[standard, "-fsyntax-only"]].concat();
            variant.compiles_in_silence(compiler, &flags)
        })
    });
}

/// Some warnings come only from the optimiser. Each variant takes the next compiler in turn.
#[test]
fn optimised_builds_are_silent_and_work() {
    let dialects = DIALECTS[..7].iter().cycle();
    check_all(
        sample(14, variants()).into_iter().zip(dialects),
        |(variant, &(compiler, standard))| {
            variant.compiles_in_silence(compiler, &[&STRICT[..], &[standard, "-O2"]].concat())?;
            variant.works()
        },
    );
}

#[test]
fn tcc_runs_every_scanner() {
    check_all(variants(), |variant| {
        variant.compiles_in_silence(Compiler::Tcc, &["-Wall"])?;
        variant.works()
    });
}

#[test]
fn musl_is_silent_and_works_with_libc_alone() {
    check_all(sample(14, variants()), |variant| {
        let flags = [&STRICT[..], &["-nodefaultlibs", "-Wl,--no-as-needed", "-lc"]].concat();
        variant.compiles_in_silence(Compiler::GccWithMusl, &flags)?;
        variant.works()
    });
}

#[test]
#[ignore = "long run: it needs the tools for another machine"]
fn mingw_is_silent() {
    check_all(variants(), |variant| {
        variant.compiles_in_silence(Compiler::GccForWindows, &[&STRICT[..], &["-c"]].concat())
    });
}

#[test]
fn a_compiler_without_gnu_extensions_is_silent() {
    check_all(sample(14, variants()), |variant| {
        let plain = ["-std=c99", "-fgnuc-version=0", "-Wcomma", "-fsyntax-only"];
        variant.compiles_in_silence(Compiler::Clang, &[&STRICT[..], &plain].concat())?;
        variant.compiles_in_silence(Compiler::Tcc, &["-Wall", "-Werror", "-c"])
    });
}

/// The machine has 16 kB of memory, and no `read`.
#[test]
#[ignore = "long run: it needs the tools for another machine"]
fn an_int_of_16_bits_is_enough() {
    let fits =
        |variant: &Variant| !variant.flags.contains("-read") && !variant.flags.ends_with("-f");
    check_all(variants().filter(fits), |variant| {
        let Variant { scratch, flags, input, output } = &variant;
        scratch.write("board.c", include_str!("fixtures/avr_board.c"));
        let input = format!("-DINPUT={input:?}");
        let board = ["-mmcu=atmega1284p", "-DYY_BUF_SIZE=16", "-DYYLMAX=99", &input, "board.c"];
        variant.compiles_in_silence(Compiler::GccForAvr, &[&STRICT[..3], &board].concat())?;
        let outcome = scratch.command("simavr").args(["-m", "atmega1284p", "scan"]).run();
        let hex: String = output.bytes().map(|byte| format!("{byte:02x}")).collect();
        let right = (outcome.text() + &outcome.stderr).contains(&format!("<{hex}>"));
        right.then_some(()).ok_or_else(|| format!("{flags}: {outcome}"))
    });
}
