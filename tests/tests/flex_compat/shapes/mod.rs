//! Each name of flex's interface, used in each way that C allows. What works with flex must print the
//! same with us.

mod name;
mod spec;

use crate::example::as_flex;
use lex_tests::{Compiler, Run, Scratch, check_all, sample, workspace};
use regex_lite::Regex;
use spec::{FORMS, Form, Parts};
use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};

const INPUT: &str = "a <\nxbc?\nd <\nx e?";

/// The macros of flex's that only guard a part of its output, and the functions that walk its tables.
const NO_INTERFACE: &str = "^(FLEXINT_H|FLEX_BETA|FLEX_SCANNER|YY_(TYPEDEF|STRUCT)_.*|.*_ALREADY_DEFINED\
    |U?INT.*_M(AX|IN)|SIZE_MAX|__STDC_LIMIT_MACROS|S|yyFlexLexer|yyl(val|loc)|mywrap\
    |yy_(get_next_buffer|get_previous_state|try_NUL_trans|flex_strncpy|flex_strlen))$";

/// Compiles what every class includes once, since that is most of the compiler's work.
struct Builder(Scratch);

impl Builder {
    fn new() -> Builder {
        let scratch = Scratch::new();
        scratch.write("streams.h", "#include <fstream>\n#include <iostream>\n");
        scratch.command("g++").args(["-xc++-header", "streams.h"]).succeeds();
        Builder(scratch)
    }

    /// What the scanner prints, and its status. A warning fails C, as its next standard may.
    fn outcome(&self, scratch: &Scratch, generator: Run, form: Form) -> Result<String, String> {
        let compile = match form {
            Form::Class => (scratch.cc(Compiler::GccAsCpp, &["-w", "-include"]))
                .arg(self.0.path("streams.h"))
                .env("CPATH", workspace().join("lex-posix-cli/include")),
            _ => scratch.cc(Compiler::Tcc, &["-Werror"]),
        };
        for step in [generator.args(["-oscan.c", "scan.l"]), compile.args(["scan.c", "-o", "scan"])]
        {
            let outcome = step.run();
            outcome.status.success().then_some(()).ok_or(outcome.stderr)?;
        }
        let outcome = scratch.command("timeout").args(["20", "./scan"]).run();
        match outcome.status.code() {
            Some(status @ (0 | 2)) => Ok(format!("{}\nstatus {status}", outcome.text())),
            _ => Err(outcome.to_string()),
        }
    }

    /// Says whether flex takes the spec.
    fn compare(&self, parts: &Parts, form: Form) -> Result<bool, String> {
        let scratch = Scratch::new();
        scratch.write("scan.l", parts.text(form));
        scratch.write("in", INPUT);
        let Ok(wanted) = self.outcome(&scratch, scratch.command("flex"), form) else {
            return Ok(false);
        };
        let failure = |why: String| format!("{form:?}, {}\n{why:.1500}", parts.label);
        let got = self.outcome(&scratch, as_flex(&scratch), form).map_err(failure)?;
        let only_in = |one: &str, other: &str| {
            Vec::from_iter(one.lines().filter(|line| !other.lines().any(|it| it == *line)))
                .join("\n")
        };
        match got == wanted {
            true => Ok(true),
            false => Err(failure(format!(
                "flex: {}\nours: {}",
                only_in(&wanted, &got),
                only_in(&got, &wanted)
            ))),
        }
    }
}

fn check(count: usize, forms: &[Form]) {
    let (builder, names) = (Builder::new(), name::all());
    let wanted = std::env::var("LEX_CASE").unwrap_or_default();
    let mut trials = Vec::new();
    for &form in forms {
        let of_name = |name| [spec::uses(name), spec::replacements(name, form)].concat();
        trials.extend(names.iter().flat_map(of_name).map(|parts| (parts, form)));
    }
    trials.retain(|(parts, _)| parts.label.contains(&wanted));
    let (trials, compared) = (sample(count, trials), AtomicUsize::new(0));
    check_all(&trials, |(parts, form)| {
        compared.fetch_add(builder.compare(parts, *form)?.into(), Ordering::Relaxed);
        Ok(())
    });
    let compared = compared.into_inner();
    println!("{} specs, of which flex takes {compared}", trials.len());
    assert!(compared * 8 > trials.len(), "flex takes too few of the specs");
}

#[test]
fn each_use_of_a_name_in_c_is_as_with_flex() {
    check(150, &FORMS[..3]);
}

#[test]
fn each_use_of_a_name_in_the_class_is_as_with_flex() {
    check(11, &[Form::Class]);
}

#[test]
fn the_same_names_are_macros() {
    let (builder, names) = (Builder::new(), name::all());
    check_all(FORMS, |form| match builder.compare(&spec::questions(&names, form), form)? {
        true => Ok(()),
        false => Err(format!("flex refuses the spec as {form:?}")),
    });
}

#[test]
fn the_list_has_every_name_of_flexs() {
    let scratch = Scratch::new();
    let defined = Regex::new(r"(?m)^\s*#\s*define\s+(\w+)|^\w[\w *]*\b(yy\w+|input)\s+\(").unwrap();
    let (known, exempt) = (name::all(), Regex::new(NO_INTERFACE).unwrap());
    let mut names = BTreeSet::new();
    for form in FORMS {
        scratch.write("scan.l", Parts::default().text(form));
        let text = scratch.command("flex").args(["-t", "scan.l"]).succeeds().text();
        let found = defined.captures_iter(&text).filter_map(|found| found.get(1).or(found.get(2)));
        names.extend(found.map(|name| name.as_str().to_owned()));
    }
    assert!(names.contains("yyless") && names.contains("yyset_lval"));
    names.retain(|name| !exempt.is_match(name) && !known.iter().any(|known| known.name == *name));
    assert_eq!(names, BTreeSet::new());
}
