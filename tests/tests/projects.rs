//! Every project in tests/projects. `LEX_CASE=text` runs only those with that text in their names.

use lex_tests::compiled::RustBuild;
use lex_tests::projects::Project;
use lex_tests::{check_all, workspace};

const BUILDS: [RustBuild; 2] = [RustBuild::Debug, RustBuild::Release];

#[test]
fn each_project_holds() {
    let projects = Project::in_folder(&workspace().join("tests/projects"));
    check_all(projects, |project| project.verify(&BUILDS));
}

#[test]
fn a_project_that_does_not_hold_fails_under_its_name() {
    let wrong = r#"case = [
        { name = "other-output", run = "printf a", output = "b" },
        { name = "only-a-warning", run = "echo error >&2", refused = "error" },
        { name = "other-refusal", run = "echo no >&2; false", refused = "error", output = "a" },
        { name = "builds", rust = "fn main() { panic!(\"error\") }", refused = "error", output = "" },
        { name = "other-error", rust = "fn main() { x }", refused = "mismatched" },
    ]"#;
    for project in Project::parse(wrong).unwrap() {
        assert!(project.verify(&BUILDS).unwrap_err().starts_with(&project.name));
    }
    let refused = r#"case = [
        { name = "script", run = "echo error >&2; false", refused = "^error", output = "a" },
        { name = "rust", rust = "fn main() { 1 }", refused = "mismatched" },
    ]"#;
    check_all(Project::parse(refused).unwrap(), |project| project.verify(&BUILDS));
    assert!(Project::parse(r#"case = [{ name = "asks-nothing", run = "true" }]"#).is_err());
}
