//! What standard output costs a Rust filter.

use anyhow::{Context, Result};

use crate::contender::{Contender, Delivery, Kind, compete};
use crate::options::Options;
use crate::report::{Goal, Table, Target};
use crate::rust::{self, Library, Profile};
use crate::workload::Workload;

const PROGRAMS: [(Kind, &str); 3] =
    [(Kind::RustStdout, "stdout"), (Kind::RustBuffered, "buffered"), (Kind::RustVec, "prose")];

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_rust {
        return super::left_out("--no-rust");
    }
    println!("prose.l scans a slice of 16 MB or more. Standard output is /dev/null.\n");
    let build = |&(kind, name)| {
        Ok(Contender { kind, executable: rust::program(Library::Ours, Profile::Lto, name)? })
    };
    let field = PROGRAMS.iter().map(build).collect::<Result<Vec<_>>>()?;
    let input = Workload::Prose.long_input()?;
    let results = [compete(&field, &input, Delivery::Memory, options.rounds_or(9))?];

    let mut table = Table::new("Writing to", ["prose"]);
    table.speeds(&results);
    let mut targets = Vec::new();
    for kind in [Kind::RustStdout, Kind::RustBuffered] {
        let ratios = table.ratios(&results, kind, Kind::RustVec).context("no result")?;
        let measure = format!("A filter to {kind} against a Vec");
        targets.push(Target::for_ratios(measure, Goal::Every(0.8), &ratios));
    }
    table.print();
    Ok(targets)
}
