//! `lex.yy.rs`, `%rust` and `--verify`. cases.rs also runs every case as such a file.

use lex_tests::compiled::Machine;
use lex_tests::{OldestRust, Run, Scratch, workspace};
use std::fs;
use std::path::Path;

const SPEC: &str = include_str!("fixtures/calculator_in_rust.l");

const MAIN: &str = r#"//! A test.
#![deny(warnings, missing_docs, unsafe_code, unreachable_pub, unused_qualifications)]
/// The scanner.
#[path = "lex.yy.rs"]
pub mod scanner;

fn main() {
    let text = std::env::args().nth(1).unwrap();
    let mut tokens = scanner::Calc::new(&text);
    while let Some(token) = tokens.next() {
        let kind: Option<scanner::ErrorKind> = token.as_ref().err().map(scanner::Error::kind);
        print!("{:?}{kind:?}{} ", token.ok(), tokens.slice().len());
    }
}
"#;

fn tool(scratch: &Scratch, name: &str) -> Run {
    scratch.command(Path::new(env!("CARGO")).with_file_name(name))
}

fn generated() -> Scratch {
    let scratch = Scratch::new();
    assert_eq!(scratch.generate(SPEC, &[]).stderr, "");
    scratch.write("main.rs", MAIN);
    scratch
}

/// The number of the first line of lex.yy.rs that has `code`, other than in a note.
fn line_of(file: &str, code: &str) -> usize {
    file.lines().position(|line| line.contains(code) && !line.starts_with("//")).unwrap() + 1
}

#[test]
fn plain_rustc_builds_it_in_both_editions_and_a_panic_names_the_action() {
    let scratch = generated();
    for edition in ["--edition=2021", "--edition=2024"] {
        assert_eq!(tool(&scratch, "rustc").args([edition, "main.rs"]).succeeds().stderr, "");
        let main = || scratch.command(scratch.path("main"));
        let tokens = main().arg("ab + (* c *) 12 ~").succeeds().text();
        assert_eq!(
            tokens,
            "Some(Word(\"ab\"))None2 Some(Plus)None1 Some(Number(12))None2 NoneSome(Unmatched)1 "
        );
        let place = format!("lex.yy.rs:{}:", line_of(&scratch.read("lex.yy.rs"), "too long"));
        let panic = main().arg("abcdefghijk").run().stderr;
        assert!(panic.contains(&place) && panic.contains("too long: abcdefghijk"), "{panic}");
    }
}

#[test]
fn the_oldest_rust_builds_it_and_so_does_include() {
    let scratch = generated();
    scratch.write("main.rs", "#![deny(warnings)]\npub mod scanner { include!(\"lex.yy.rs\"); }");
    OldestRust::rustc()
        .args(["--edition=2021", "--crate-type=lib", "--emit=metadata", "main.rs"])
        .within(scratch.root())
        .succeeds();
}

#[test]
fn clippy_and_rustfmt_leave_it_alone() {
    let scratch = generated();
    let flags = ["--edition=2024", "--emit=metadata", "-Wclippy::all", "main.rs"];
    assert_eq!(tool(&scratch, "clippy-driver").args(flags).succeeds().stderr, "");
    tool(&scratch, "rustfmt").args(["--edition=2024", "--check", "lex.yy.rs"]).succeeds();
}

#[test]
fn the_users_code_keeps_its_comments_and_lines_under_notes() {
    let file = generated().read("lex.yy.rs");
    for piece in [
        "// scan.l:7\n/* A comment in column one. */\n// scan.l:9\n/// The tokens.\n#[derive(Debug)]\n",
        "// On each call.\n// scan.l:18\n    debug_assert_eq!(self.depth, 0);\n",
        "// scan.l:19: [0-9]+ ",
        "\n                    // Words are short.\n                    if ",
        "let two_lines = r\"a\n  b\";",
        "// scan.l:27: \"+\"             return Token::Plus; /* plus */\n",
        "Token::Plus /* plus */\n",
        "    // A helper.\n    fn enter(&mut self) { self.depth += 1; }\n",
        "// the depth of comments\n",
    ] {
        assert!(file.contains(piece), "{piece}");
    }
}

#[test]
fn it_has_only_the_modules_that_it_needs_and_no_tests() {
    let scratch = generated();
    let plain = scratch.read("lex.yy.rs");
    scratch.generate("%%\n(?<a>x*)(?<b>x+)y  print!(\"{a}{b}\");\n", &["--rust"]);
    assert!(scratch.read("lex.yy.rs").contains("mod groups {") && !plain.contains("mod groups"));
    assert!(!plain.contains("#[test]") && !plain.contains("```"));
    assert!(scratch.read("lex.yy.rs").contains("pub struct Scanner<"));
}

#[test]
fn the_bytes_do_not_depend_on_the_folder_or_the_line_ends() {
    let scratch = generated();
    scratch.write("elsewhere/scan.l", SPEC.replace('\n', "\r\n"));
    let other = scratch.lex(&["-t"]).arg(scratch.path("elsewhere/scan.l")).succeeds().text();
    assert!(other == scratch.read("lex.yy.rs"));
}

const DIGITS: &str = "%rust { pub struct Digits; type Token = u8; }\n%option nodefault nowarn\n%%\n[0-9]+  return 1;";

#[test]
fn it_needs_no_std() {
    let scratch = Scratch::new();
    // On a machine that has std, only the option keeps it out, and lets this crate handle panics.
    scratch.generate(DIGITS, &["--freestanding"]);
    let library = "#![no_std]\n#![deny(warnings)]\n#[path = \"lex.yy.rs\"] pub mod scanner;
        #[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }";
    scratch.write("main.rs", library);
    let flags = ["--edition=2021", "--crate-type=lib", "--emit=metadata", "main.rs"];
    tool(&scratch, "rustc").args(flags).succeeds();
}

#[test]
#[ignore = "long run: it needs the tools for another machine"]
fn it_runs_on_a_microcontroller() {
    let scratch = Scratch::new();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("microcontroller-file");
    fs::create_dir_all(&folder).unwrap();
    scratch.generate(DIGITS, &[]);
    fs::copy(scratch.path("lex.yy.rs"), folder.join("scanner.rs")).unwrap();
    fs::write(folder.join("main.rs"), include_str!("fixtures/microcontroller.rs")).unwrap();
    let user = "#[path = \"scanner.rs\"] mod scanner;
        pub fn check() { assert_eq!(scanner::Digits::new(\"12\").count(), 1); }";
    fs::write(folder.join("without_std.rs"), user).unwrap();
    Machine::CortexM0.run(&Machine::CortexM0.build(&folder)).succeeds();
}

#[test]
fn verify_writes_nothing_and_fails_on_a_missing_or_stale_file() {
    for (spec, flags, output) in [
        (SPEC, &[][..], "lex.yy.rs"),
        ("%%\na  ;\n", &[], "lex.yy.c"),
        ("%%\na  ;\n", &["--header-file"], "lex.yy.h"),
    ] {
        let scratch = Scratch::new();
        let verify = || scratch.lex(flags).args(["--verify", "scan.l"]).run();
        scratch.write("scan.l", spec);
        let missing = verify();
        assert!(missing.stderr.contains(&format!("{output} is missing")), "{missing}");
        assert_eq!((missing.status.code(), scratch.path(output).exists()), (Some(1), false));
        scratch.generate(spec, flags);
        assert!(verify().status.success());
        scratch.write(output, "old");
        let stale = verify();
        assert!(stale.stderr.contains(&format!("{output} is out of date")), "{stale}");
        assert_eq!((stale.status.code(), &*scratch.read(output)), (Some(1), "old"));
    }
    assert!(Scratch::new().lex(&["--verify", "-t"]).input("%%").fails().stderr.contains("`-t`"));
}

#[test]
fn inspection_gives_the_macros_messages_and_keeps_the_dialect() {
    let check = |flags: &[&str], spec: &str| Scratch::new().lex(flags).input(spec).run();
    let dropped = "%%\na  1;\n";
    let with_header = check(&["--check"], &format!("%rust {{}}\n{dropped}"));
    assert!(with_header.stderr.contains(":3:4: error: this value is not returned"));
    assert_eq!(with_header.status.code(), Some(1));
    // Without a header the spec may be part of a call that we cannot see, and passed before.
    let without = check(&["--check", "--rust"], dropped);
    assert!(without.stderr.contains(":2:4: warning: this value") && without.status.success());
    assert_eq!(check(&["--check", "--rust"], "%%\na  return Token::Word;\n").stderr, "");

    for (spec, message) in [
        ("%rust { type Tokn = u8; }\n%%\n", ":1:14: error: the header has no type `Tokn`"),
        ("%rust { 12 }\n%%\n", ":1:9: error: expected a part of the header"),
        ("%rust {}\n%rust {}\n%%\n", ":2:1: error: the scanner has two headers"),
        ("%rust {\n%%\n", ":1:1: error: this `%rust {` is never closed"),
        ("%rust {}\n%%\nab{2}  ;\n", "POSIX reads this as `(ab){2}`"),
    ] {
        let outcome = check(&["--dot"], spec);
        assert!(outcome.stderr.contains(message), "{outcome}");
    }
}

#[test]
fn the_checked_in_example_is_up_to_date_and_runs() {
    let (scratch, folder) = (Scratch::new(), workspace().join("examples/standalone/src"));
    let verify = scratch.lex(&["--verify", "-o"]).arg(folder.join("scanner.rs"));
    verify.arg(folder.join("scanner.l")).succeeds();
    tool(&scratch, "rustc").arg("--edition=2021").arg(folder.join("main.rs")).succeeds();
    let main = || scratch.command(scratch.path("main"));
    assert_eq!(main().input("a = 1\n[s]\n; no\nb=x y \n").succeeds().text(), "a=1\ns.b=x y\n");
    assert!(main().input("[s]\n!").fails().stderr.contains('2'));
}

/// How often llvm-cov says that the first line of `file` with each of `actions` ran.
fn coverage(scratch: &Scratch, flags: &[String], file: &str, actions: [&str; 4]) -> [String; 4] {
    let llvm = |name| scratch.command(workspace().join("target/tools/llvm/bin").join(name));
    let rustc = tool(scratch, "rustc").args(["--edition=2024", "-Cinstrument-coverage", "main.rs"]);
    rustc.args(flags).succeeds();
    scratch.command(scratch.path("main")).arg("ab + cd").env("LLVM_PROFILE_FILE", "raw").succeeds();
    llvm("llvm-profdata").args(["merge", "raw", "-o", "counts"]).succeeds();
    let show = llvm("llvm-cov").args(["show", "main", "-instr-profile=counts"]);
    let report = show.arg(scratch.path(file)).succeeds().text();
    actions.map(|action| {
        let mut rows = report.lines().map(|row| Vec::from_iter(row.splitn(3, '|')));
        let row =
            rows.find(|row| row.len() == 3 && row[2].contains(action) && !row[2].starts_with("//"));
        row.map_or("no line".into(), |row| row[1].trim().into())
    })
}

#[test]
fn coverage_shows_the_actions_that_never_ran() {
    let actions = ["Token::Word(", "Token::Plus", "Token::Never", "Token::Number("];
    assert_eq!(coverage(&generated(), &[], "lex.yy.rs", actions), ["2", "1", "0", "0"]);

    let scratch = Scratch::new();
    let main = r#"enum Token { Word(usize), Plus, Never, Number(usize) }
lex_runtime::lex! { type Token = Token; <
%%
[a-z]+  return Token::Word(yyleng);
"+"     return Token::Plus;
"!"     return Token::Never;
[0-9]+  return Token::Number(yyleng);
.|"\n"  ;
> }
fn main() { Scanner::new("ab + cd").count(); }"#;
    scratch.write("main.rs", main);
    let flags = lex_tests::compiled::flags_for_the_macro();
    assert_eq!(coverage(&scratch, &flags, "main.rs", actions), ["2", "1", "0", "0"]);
}
