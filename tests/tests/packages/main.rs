//! The crates as a user gets them: packaged or through git, and outside the checkout.

mod outside;
mod remapped;

use lex_tests::{Run, workspace};
use outside::{
    CRATES, Project, cargo, folder, local_registry, packaged, repository, when_packages_change,
};
use std::fs;
use std::sync::Mutex;

const STRICT: &str = include_str!("programs/strict.rs");

/// Two tests build a program of this name in one target folder.
static LEX_POSIX_CLI: Mutex<()> = Mutex::new(());

/// The README's first Rust sample, and what it prints.
fn readme_example() -> (String, &'static str) {
    let readme = fs::read_to_string(workspace().join("README.md")).unwrap();
    let (_, sample) = readme.split_once("```rust\n").unwrap();
    (sample.split_once("```").unwrap().0.into(), "4 tokens\n")
}

#[track_caller]
fn assert_generates_c(program: Run) {
    let scanner = program.arg("-t").input("%%\nneedle  return 1;\n").succeeds().text();
    assert!(scanner.contains("yylex") && scanner.contains("return 1;"));
}

#[test]
fn each_package_has_its_licences_and_metadata() {
    for name in CRATES {
        let read = |file| fs::read_to_string(packaged().join(name).join(file)).unwrap();
        assert!(read("LICENSE-MIT").contains("Permission is hereby granted"));
        assert!(read("LICENSE-APACHE").contains("Apache License"));
        assert!(read("README.md").contains("lex!"));
        let manifest: toml::Table = read("Cargo.toml").parse().unwrap();
        for key in ["description", "license", "rust-version", "keywords", "categories"] {
            assert!(manifest["package"].get(key).is_some(), "{name} has no {key}");
        }
    }
}

#[test]
#[ignore = "long run: it builds the crates once more"]
fn the_packages_install_from_a_registry_and_run_the_readmes_example() {
    let _turn = LEX_POSIX_CLI.lock();
    let ((source, expected), registry) = (readme_example(), local_registry());
    let project = Project::new("readme", 2024, r#"lex-posix = "0.1""#);
    project.write("src/main.rs", &source);
    // A registry's crates never change, so cargo would keep its build of ours.
    let ours = CRATES[..4].iter().map(|name| format!("--package={name}"));
    when_packages_change(|| _ = project.cargo("clean").args(&registry).args(ours).succeeds());
    assert_eq!(project.cargo("run").args(&registry).succeeds().text(), expected);

    let root = folder("from-registry");
    let install = cargo("install").args(&registry).args(["--debug", "lex-posix-cli", "--root"]);
    install.arg(&root).within(&root).succeeds();
    let program = || Run::new(root.join("bin/lex-posix-cli"));
    assert_generates_c(program());
    assert!(program().args(["-t", "--rust"]).input("%%").succeeds().text().contains("mod engine"));
}

#[test]
#[ignore = "long run: it builds the crates once more"]
fn a_git_dependency_runs_the_readmes_example() {
    let (source, expected) = readme_example();
    let dependency = format!("lex-runtime = {{ git = {:?} }}", repository());
    let project = Project::new("from-git", 2024, &dependency);
    project.write("src/main.rs", &source);
    assert_eq!(project.cargo("run").succeeds().text(), expected);
}

#[test]
#[ignore = "long run: it builds the crates once more"]
fn cargo_installs_the_command_line_from_git() {
    let _turn = LEX_POSIX_CLI.lock();
    let root = folder("installed");
    let install = cargo("install").args(["--debug", "--locked", "--git", repository()]);
    install.args(["lex-posix-cli", "--root"]).arg(&root).within(&root).succeeds();
    assert_generates_c(Run::new(root.join("bin/lex-posix-cli")));
}

#[test]
fn each_form_runs_and_an_edit_to_the_file_rebuilds() {
    let project = Project::on_packages("forms", 2024, r#"lex-posix = "0.1""#);
    project.write("src/main.rs", include_str!("programs/forms.rs"));
    for word in ["old", "new"] {
        project.write("src/specs/scan.l", &format!("%%\n[0-9]+  print!(\"{word}\");\n"));
        let expected = format!("a<1>b<22>c\na[1]b[22]c\na{word}b{word}c\n");
        assert_eq!(project.cargo("run").succeeds().text(), expected);
    }
}

#[test]
fn the_expansion_passes_every_lint_in_both_editions_under_another_name() {
    for edition in [2021, 2024] {
        let dependency = r#"scanning = { package = "lex-posix", version = "0.1" }"#;
        let project = Project::on_packages(&format!("strict-{edition}"), edition, dependency);
        project.write("src/main.rs", STRICT);
        let clippy = project.cargo("clippy").succeeds();
        assert_eq!(clippy.stderr, "");
        assert_eq!(project.cargo("run").succeeds().text(), "6 7\n");
    }
}

#[test]
fn a_file_that_the_build_script_wrote_joins_one_from_the_source() {
    let project = Project::on_packages("generated", 2024, r#"lex-posix = "0.1""#);
    project.write("src/rules.l", "%%\n{WORD}  print!(\"<{yytext}>\");\n");
    let main = r#"
        lex_runtime::lex! { include!(concat!(env!("OUT_DIR"), "/words.l"), "rules.l") }
        fn main() { Scanner::new("old new").yylex().unwrap(); }"#;
    project.write("src/main.rs", main);
    for (word, expected) in [("old", "<old> new"), ("new", "old <new>")] {
        let path = r#"std::env::var("OUT_DIR").unwrap() + "/words.l""#;
        let script = format!(r#"fn main() {{ std::fs::write({path}, "WORD {word}").unwrap(); }}"#);
        project.write("build.rs", &script);
        assert_eq!(project.cargo("run").succeeds().text(), expected);
    }
}

/// In edition 2021 a doctest has the name of its file, but lines of its own.
#[test]
fn the_bare_form_sees_its_comments_in_a_doctest() {
    let project = Project::on_packages("doctests", 2021, r#"lex-posix = "0.1""#);
    project.write("src/lib.rs", include_str!("programs/exported.rs"));
    assert!(project.cargo("test").arg("--doc").succeeds().text().contains("2 passed"));
}

#[test]
fn cargo_test_captures_echoed_text_in_order_with_print() {
    let project = Project::on_packages("captured", 2024, r#"lex-posix = "0.1""#);
    let tests = r#"
        lex_runtime::lex! { "%%\n[0-9]  print!(\"<{yytext}>\");\nx  ECHO;\ny  output('!');" }
        lex_runtime::lex! { struct Bytes; type Text = [u8]; "%%\n.|\\n  { BEGIN INITIAL; ECHO; }" }
        #[test] fn bytes_pass() { assert_eq!(Bytes::new("日").count(), 0); }
        #[test] fn bytes_fail() { assert_eq!(Bytes::from_reader("é本\n".as_bytes()).count(), 1); }
        #[test] fn passes() { assert_eq!(Scanner::new("hidden1x").count(), 0); }
        #[test] fn fails() { assert_eq!(Scanner::new("shöwn2xy\n").count(), 1); }"#;
    project.write("src/lib.rs", tests);
    let report = project.cargo("test").arg("--lib").run().text();
    assert!(report.contains("---- fails stdout ----\nshöwn<2>x!\n"), "{report}");
    assert!(report.contains("---- bytes_fail stdout ----\né本\n"), "{report}");
    assert!(
        report.contains("2 passed") && !report.contains("hidden") && !report.contains('日'),
        "{report}"
    );
}

#[test]
fn text_that_a_filter_holds_back_stays_in_order_with_print() {
    let project = Project::on_packages("filter", 2024, r#"lex-posix = "0.1""#);
    project.write("src/main.rs", include_str!("programs/filter.rs"));
    let long = "é\n".repeat(20_000);
    let quiet =
        [("--", ""), ("__", " "), ("=", "=="), ("(pr)", ""), ("a\n", "a\n"), (&long, &long)];
    let loud = [("p", "P"), ("r", "R"), ("j", "J!")];
    let pairs = quiet.iter().flat_map(|first| loud.iter().flat_map(move |next| [*first, *next]));
    let all_quiet = quiet[..5].iter().copied().cycle().take(50_002);
    for pieces in [vec![quiet[0]], pairs.collect(), all_quiet.chain([quiet[5], quiet[1]]).collect()]
    {
        let (input, output): (String, String) = pieces.into_iter().unzip();
        let printed = project.cargo("run").input(input).succeeds().text();
        assert!(printed == format!("{output}<>{output}<>a b<>"), "{printed:.200}");
    }
    let script = project.script("full", "exec \"$@\" > /dev/full");
    let runner = format!("target.'cfg(all())'.runner={script:?}");
    let full = project.cargo("run").args(["--config", &runner]).input("a_\n".repeat(20_000)).run();
    assert!(!full.status.success() && full.stderr.contains("No space left"), "{full}");
}

/// An action is compiled for every source, so only a build can tell, and `cargo check` cannot.
#[test]
fn a_reader_is_refused_if_an_action_needs_the_whole_text() {
    let project = Project::on_packages("bumped", 2024, r#"lex-posix = "0.1""#);
    let main = r#"
        lex_runtime::lex! {<
        %%
        a  self.bump(1);
        >}
        fn main() { Scanner::from_reader(std::io::stdin()).count(); }"#;
    project.write("src/main.rs", main);
    let build = project.cargo("build").run();
    let says_why = build.stderr.contains("this method needs the whole text")
        && build.stderr.contains("src/main.rs:4:");
    assert!(!build.status.success() && says_why, "{build}");
}
