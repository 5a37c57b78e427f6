//! The oldest Rust that is promised, and a machine that has no `std`. random_rust.rs has NEON.

use lex_tests::compiled::Machine;
use lex_tests::{OldestRust, workspace};
use std::fs;
use std::path::Path;

#[test]
#[ignore = "long run: it builds the crates once more"]
fn the_oldest_rust_passes_the_tests_of_the_macros_scanners() {
    let tests = OldestRust::cargo("test").args(["--locked", "-plex-runtime", "--test=scanners"]);
    let report = tests.within(workspace()).succeeds().text();
    assert!(report.contains("test result: ok") && !report.contains(" 0 passed"), "{report}");
}

#[test]
fn the_oldest_rust_builds_the_command_line() {
    let lex = OldestRust::cargo("run").args(["--locked", "-plex-posix-cli", "--", "-t"]);
    let scanner = lex.within(workspace()).input("%%\nneedle  return 1;\n").succeeds().text();
    assert!(scanner.contains("yylex") && scanner.contains("return 1;"));
}

#[test]
#[ignore = "long run: it needs the tools for another machine"]
fn a_scanner_runs_on_a_microcontroller() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("microcontroller");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("main.rs"), include_str!("fixtures/microcontroller.rs")).unwrap();
    fs::write(folder.join("without_std.rs"), include_str!("fixtures/without_std.rs")).unwrap();
    Machine::CortexM0.run(&Machine::CortexM0.build(&folder)).succeeds();
}
