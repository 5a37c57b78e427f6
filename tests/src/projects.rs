//! Small projects as data: a few files, a way to build and run them, and what must come of it.

use crate::compiled::RustBuild;
use crate::{ENGINES, Outcome, Scratch, workspace};
use regex_lite::Regex;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// Shell functions that every script may call.
const PRELUDE: &str = "tests/tests/flex_compat/cases/prelude.sh";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    case: Vec<Project>,
}

/// One `[[case]]`. It has `run` or `rust`, and `output` or `refused`. With both of those, either will do.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Project {
    pub name: String,
    seen_in: Option<String>,
    /// Unless this is set, flex must pass `run` too.
    #[serde(default)]
    differs_from_flex: bool,
    #[serde(default)]
    files: BTreeMap<String, String>,
    /// Shell text, in which `lex`, `flex` and `flex++` are our program.
    pub run: Option<String>,
    /// The main.rs of a crate that depends on lex-runtime.
    pub rust: Option<String>,
    /// What must be on standard output.
    output: Option<String>,
    /// A regex for the messages with which the build must fail.
    refused: Option<String>,
}

impl Project {
    /// The projects in the text of one file.
    pub fn parse(file: &str) -> Result<Vec<Project>, String> {
        let projects = toml::from_str::<File>(file).map_err(|error| error.to_string())?.case;
        for Project { name, run, rust, output, refused, .. } in &projects {
            if run.is_some() == rust.is_some() || (output.is_none() && refused.is_none()) {
                return Err(format!("{name} needs `run` or `rust`, and `output` or `refused`"));
            }
        }
        Ok(projects)
    }

    /// Those of every TOML file in `folder`, or only those whose names hold the text in `LEX_CASE`.
    pub fn in_folder(folder: &Path) -> Vec<Project> {
        let mut paths = Vec::from_iter(folder.read_dir().unwrap().map(|file| file.unwrap().path()));
        paths.retain(|path| path.extension() == Some("toml".as_ref()));
        paths.sort();
        let projects = paths.iter().flat_map(|path| {
            let projects = Project::parse(&fs::read_to_string(path).unwrap());
            projects.unwrap_or_else(|error| panic!("{}: {error}", path.display()))
        });
        let wanted = std::env::var("LEX_CASE").unwrap_or_default();
        projects.filter(|project| project.name.contains(&wanted)).collect()
    }

    /// Checks the project. One in Rust is built in each of `builds`.
    pub fn verify(&self, builds: &[RustBuild]) -> Result<(), String> {
        let verdict = match (&self.run, &self.rust) {
            (Some(script), _) => self.verify_script(script),
            (None, Some(main)) => builds.iter().try_for_each(|&build| {
                self.verify_rust(main, build).map_err(|why| format!("{build:?} build: {why}"))
            }),
            (None, None) => unreachable!("`parse` refuses it"),
        };
        let origin = self.seen_in.as_ref().map(|place| format!(", as in {place}"));
        verdict.map_err(|why| format!("{}{}: {why}", self.name, origin.unwrap_or_default()))
    }

    fn verify_script(&self, script: &str) -> Result<(), String> {
        let run_after = |prepare: &str, scratch: Scratch| {
            let text = format!(". '{}'\n{prepare}\n{script}", workspace().join(PRELUDE).display());
            let outcome = scratch.command("bash").arg("-c").arg(text).run();
            self.judge(self.is_refusal(&outcome) || self.is_output(&outcome), &outcome)
        };
        if !self.differs_from_flex {
            run_after("ENGINES=-8; lex() { flex \"$@\"; }", self.unpack())
                .map_err(|why| format!("flex itself fails: {why}"))?;
        }
        let (headers, engines) = (workspace().join("lex-posix-cli/include"), ENGINES.join(" "));
        let ours =
            format!("export PATH=$PWD/bin:$PATH CPATH='{}' ENGINES='{engines}'", headers.display());
        let scratch = self.unpack();
        scratch.link_names();
        run_after(&ours, scratch)
    }

    fn verify_rust(&self, main: &str, build: RustBuild) -> Result<(), String> {
        let scratch = self.unpack();
        scratch.write("main.rs", main);
        let built = build.rustc().args(["main.rs", "-o", &self.name]).within(scratch.root()).run();
        if !built.status.success() {
            return self.judge(self.is_refusal(&built), &built);
        }
        let outcome = scratch.command(scratch.path(&self.name)).run();
        self.judge(outcome.status.success() && self.is_output(&outcome), &outcome)
    }

    fn unpack(&self) -> Scratch {
        let scratch = Scratch::new();
        self.files.iter().for_each(|(name, text)| scratch.write(name, text));
        scratch
    }

    fn is_output(&self, outcome: &Outcome) -> bool {
        self.output == Some(outcome.text())
    }

    fn is_refusal(&self, outcome: &Outcome) -> bool {
        let is_said = |pattern: &String| Regex::new(pattern).unwrap().is_match(&outcome.stderr);
        !outcome.status.success() && self.refused.as_ref().is_some_and(is_said)
    }

    fn judge(&self, holds: bool, outcome: &Outcome) -> Result<(), String> {
        let output = self.output.iter().map(|text| format!("the output {text:?}"));
        let refusal = self.refused.iter().map(|pattern| format!("a refusal like /{pattern}/"));
        let wanted = Vec::from_iter(output.chain(refusal)).join(" or ");
        holds.then_some(()).ok_or_else(|| format!("wanted {wanted}\n{outcome}"))
    }
}
