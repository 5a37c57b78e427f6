//! `lex!` in the macro of another crate, which was built with `--remap-path-prefix`.

use crate::outside::Project;
use lex_tests::Run;

/// `mapping` applies to both the library and the program that calls its `scanner!`.
fn run(name: &str, mapping: &str, library: &str, main: &str) -> Run {
    let project = Project::on_packages(name, 2024, r#"lex-posix = "0.1""#);
    project.write("src/lib.rs", library);
    project.write("src/scan.l", "%%\n.|\\n  return 1;\n");
    project.write("src/main.rs", &format!("{name}::scanner!(); fn main() {{ {main} }}"));
    // RUSTFLAGS would rebuild every dependency.
    let wrapper = project.script("remap", &format!("exec \"$@\" --remap-path-prefix {mapping}"));
    project.cargo("run").env("RUSTC_WORKSPACE_WRAPPER", wrapper)
}

fn exporting(text: &str) -> String {
    format!("#[macro_export] macro_rules! scanner {{ () => {{ lex_runtime::lex! {{ {text} }} }} }}")
}

/// The compiler can undo this mapping, and so find the source.
const MOVED: &str = "src=/elsewhere";
const LOST: &str = "src=";

#[test]
fn the_bare_form_is_read() {
    let print = r#"Scanner::new("a12bc1").for_each(|token| print!("{}{END}", token.unwrap()))"#;
    for (name, mapping) in [("moved", MOVED), ("lost", LOST)] {
        let run = run(name, mapping, include_str!("programs/exported.rs"), print);
        assert_eq!(run.succeeds().text(), "b.c.?.");
    }
}

#[test]
fn a_tab_in_a_class_is_a_tab_or_an_error() {
    let library = exporting("<\n%%\n[\t]  return [1, 2][0];\nr\".|\\n\"  return 2;\n>");
    let print = r#"Scanner::new("\t ").for_each(|token| print!("{}", token.unwrap()))"#;
    assert_eq!(run("moved_tab", MOVED, &library, print).succeeds().text(), "12");
    let lost = run("lost_tab", LOST, &library, print).run();
    assert_eq!(lost.stderr.matches("this class has a blank or a tab").count(), 1, "{lost}");
    assert!(!lost.status.success());
    let library = library.replace("[\t]", "r\"[\\t]\"");
    assert_eq!(run("raw_tab", LOST, &library, print).succeeds().text(), "12");
}

#[test]
fn a_file_is_not_sought_in_the_users_package() {
    let library = exporting(r#"include!("scan.l")"#);
    let build = run("lost_file", LOST, &library, "").run();
    let says_why = build.stderr.contains("the compiler does not know where that is");
    assert!(!build.status.success() && says_why, "{build}");
}
