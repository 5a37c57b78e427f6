//! The cases of edges.toml: small projects, each built and run by a line of shell.

use crate::example::link_names;
use lex_tests::{Scratch, check_all, workspace};
use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize)]
struct File {
    case: Vec<Case>,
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

fn cases() -> Vec<Case> {
    toml::from_str::<File>(include_str!("edges.toml")).unwrap().case
}

impl Case {
    /// `prepare` is shell text that may put other tools in reach.
    fn verify(&self, scratch: &Scratch, prepare: &str) -> Result<(), String> {
        self.files.iter().for_each(|(name, text)| scratch.write(name, text));
        let outcome =
            scratch.command("bash").arg("-c").arg(format!("{prepare}\n{}", self.run)).run();
        let origin = self.seen_in.as_ref().map(|place| format!(", as in {place}"));
        (outcome.text() == self.output)
            .then_some(())
            .ok_or_else(|| format!("{}{}: {outcome}", self.name, origin.unwrap_or_default()))
    }
}

#[test]
fn every_case_passes() {
    check_all(cases(), |case| {
        let scratch = Scratch::new();
        link_names(&scratch);
        let headers = workspace().join("lex-posix-cli/include");
        let prepare = format!("export PATH=$PWD/bin:$PATH CPATH='{}'", headers.display());
        case.verify(&scratch, &prepare)
    });
}

/// Checks the cases themselves against a second opinion.
#[test]
fn flex_agrees_unless_the_case_says_otherwise() {
    let agreed = cases().into_iter().filter(|case| !case.differs_from_flex);
    check_all(agreed, |case| case.verify(&Scratch::new(), "lex() { flex \"$@\"; }"));
}
