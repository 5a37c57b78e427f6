//! The files of `cases/`: small projects, each built and run by a few lines of shell.

use crate::example::link_names;
use lex_tests::{ENGINES, Scratch, check_all, workspace};
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize)]
struct File {
    case: Vec<toml::Table>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    name: String,
    seen_in: Option<String>,
    #[serde(default)]
    differs_from_flex: bool,
    #[serde(default)]
    files: BTreeMap<String, String>,
    run: String,
    output: String,
}

impl Case {
    /// `prepare` is shell text that puts a generator in reach.
    fn verify(&self, scratch: &Scratch, prepare: &str) -> Result<(), String> {
        self.files.iter().for_each(|(name, text)| scratch.write(name, text));
        let script = [include_str!("cases/prelude.sh"), prepare, &self.run].join("\n");
        let outcome = scratch.command("bash").arg("-c").arg(script).run();
        let origin = self.seen_in.as_ref().map(|place| format!(", as in {place}"));
        (outcome.text() == self.output)
            .then_some(())
            .ok_or_else(|| format!("{}{}: {outcome}", self.name, origin.unwrap_or_default()))
    }
}

/// flex gives a second opinion on the cases themselves.
fn check(file: &str) {
    let (headers, engines) = (workspace().join("lex-posix-cli/include"), ENGINES.join(" "));
    let ours =
        format!("export PATH=$PWD/bin:$PATH CPATH='{}' ENGINES='{engines}'", headers.display());
    // The tests of the packages run those that are Rust.
    let cases = toml::from_str::<File>(file).unwrap().case.into_iter();
    check_all(cases.filter(|case| !case.contains_key("rust")), |case| {
        let case: Case = case.try_into().unwrap();
        if !case.differs_from_flex {
            case.verify(&Scratch::new(), "ENGINES=-8; lex() { flex \"$@\"; }")?;
        }
        let scratch = Scratch::new();
        link_names(&scratch);
        case.verify(&scratch, &ours)
    });
}

#[test]
fn real_projects_need_no_edit() {
    check(include_str!("cases/edges.toml"));
}

#[test]
fn flexs_variables_are_the_scanners_state() {
    check(include_str!("cases/variables.toml"));
}

#[test]
fn the_name_flex_brings_its_ways() {
    check(include_str!("cases/imitation.toml"));
}

#[test]
fn input_survives_failures() {
    check(include_str!("cases/input.toml"));
}

#[test]
fn the_output_file_is_written_safely() {
    check(include_str!("cases/output.toml"));
}

#[test]
fn nothing_is_lost_where_two_features_meet() {
    check(include_str!("cases/mixtures.toml"));
}

#[test]
fn input_can_be_pushed() {
    check(include_str!("cases/feed.toml"));
}

#[test]
fn the_class_works() {
    check(include_str!("cases/class.toml"));
}
