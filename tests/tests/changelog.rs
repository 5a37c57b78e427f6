//! Each upgrade step of CHANGELOG.md, applied to an old program in tests/upgrades.toml.

use lex_tests::check_all;
use lex_tests::compiled::RustBuild;
use lex_tests::projects::Project;
use serde::Deserialize;
use std::collections::BTreeSet;
use toml::{Table, Value};

#[derive(Deserialize)]
struct File {
    step: Vec<Step>,
}

#[derive(Deserialize)]
struct Step {
    /// That of its section in the changelog.
    heading: String,
    /// Each is a text of the old program, and what the step puts in its place.
    edits: Vec<[String; 2]>,
    /// The fields of a [`Project`].
    #[serde(flatten)]
    old: Table,
}

impl Step {
    /// All, or only those whose headings hold the text in `LEX_CASE`.
    fn wanted() -> Vec<Step> {
        let wanted = std::env::var("LEX_CASE").unwrap_or_default();
        Step::all().into_iter().filter(|step| step.heading.contains(&wanted)).collect()
    }

    fn all() -> Vec<Step> {
        toml::from_str::<File>(include_str!("../upgrades.toml")).unwrap().step
    }

    fn upgraded(&self) -> Table {
        let mut program = self.old.clone();
        for [old, new] in &self.edits {
            let texts = program.iter_mut().filter(|(key, _)| *key != "output");
            let count: usize = texts.map(|(_, value)| replace(value, old, new)).sum();
            assert!(count > 0, "{}: there is no `{old}` to replace", self.heading);
        }
        program
    }
}

/// Gives the number of places.
fn replace(value: &mut Value, old: &str, new: &str) -> usize {
    match value {
        Value::String(text) => std::mem::replace(text, text.replace(old, new)).matches(old).count(),
        Value::Table(files) => files.iter_mut().map(|(_, text)| replace(text, old, new)).sum(),
        _ => 0,
    }
}

fn gives_its_output(mut program: Table) -> Result<(), String> {
    program.insert("name".into(), "program".into());
    program.insert("differs_from_flex".into(), true.into());
    program.try_into::<Project>().unwrap().verify(&[RustBuild::Debug])
}

#[test]
fn every_section_with_a_step_is_tested() {
    let sections = include_str!("../../CHANGELOG.md").split("\n### ").skip(1);
    let with_steps = sections.filter(|section| section.contains("**Step:**"));
    let headings = with_steps.filter_map(|section| section.lines().next().map(String::from));
    let tested = Step::all().into_iter().map(|step| step.heading);
    assert_eq!(BTreeSet::from_iter(headings), BTreeSet::from_iter(tested));
}

#[test]
fn each_step_is_needed_and_gives_the_old_result() {
    check_all(Step::wanted(), |step| {
        let verdict = match gives_its_output(step.old.clone()) {
            Ok(()) => Err("the old program needs no step".into()),
            Err(_) => gives_its_output(step.upgraded()),
        };
        verdict.map_err(|why| format!("{}: {why}", step.heading))
    });
}
