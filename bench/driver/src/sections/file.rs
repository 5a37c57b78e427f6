//! `lex.yy.rs` against the macro.

use std::process::Command;

use anyhow::{Context, Result};

use crate::contender::{Contender, Delivery, Kind, Standings, compete};
use crate::options::Options;
use crate::report::{Goal, Table, Target};
use crate::rust::{self, Library, ScratchCrate};
use crate::workload::Workload;
use crate::{command, paths};

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_rust {
        return super::left_out("--no-rust");
    }
    println!(
        "Each spec as a checked-in module, and through `lex!`. sql.l needs a header of its own.\n"
    );
    let workloads: Vec<_> =
        options.workloads.iter().copied().filter(|&workload| workload != Workload::Sql).collect();
    let time = |(workload, executable): (&Workload, _)| {
        let name = workload.spec_name();
        let rules = paths::read_source(&format!("{name}.l"))?;
        let file = ScratchCrate::with_file(&format!("file_{name}"), &rules)?;
        let field = [file, Contender { kind: Kind::Rust, executable }];
        compete(&field, &workload.input()?, Delivery::Memory, options.rounds_or(7))
    };
    let by_macro = rust::build(Library::Ours, &workloads)?;
    let results = workloads.iter().zip(by_macro).map(time).collect::<Result<Vec<_>>>()?;
    let ratio =
        |result: &Standings| Some(result.speed(Kind::RustFile)? / result.speed(Kind::Rust)?);
    let ratios: Vec<_> = results.iter().map(ratio).collect::<Option<_>>().context("no result")?;
    let mut table = Table::new("", workloads.iter().map(|workload| workload.name()));
    table.speeds(&results);
    table.numbers("the file against the macro", 2, ratios.iter().copied());
    table.print();
    Ok(vec![
        Target::for_ratios("lex.yy.rs against the macro", Goal::Every(0.95), &ratios),
        Target::at_most("A cold build of examples/standalone, CPU time", 3.0, cold_build()?, " s"),
    ])
}

fn cold_build() -> Result<f64> {
    let folder = paths::output("cold-build")?;
    if folder.exists() {
        std::fs::remove_dir_all(&folder)?;
    }
    let mut build = Command::new("/usr/bin/time");
    build.args(["-f", "%U %S", "cargo", "build", "--quiet", "-plex-standalone", "--target-dir"]);
    let report = command::run(build.arg(folder).current_dir(paths::root()))?.stderr;
    String::from_utf8(report)?.split_whitespace().map(|seconds| Ok(seconds.parse::<f64>()?)).sum()
}
