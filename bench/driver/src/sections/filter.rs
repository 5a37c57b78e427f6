//! What standard output costs a Rust filter.

use anyhow::{Context, Result};

use crate::contender::{Contender, Delivery, Kind, compete};
use crate::options::Options;
use crate::report::{Goal, Table, Target};
use crate::rust::{self, Library, Profile};
use crate::workload::Workload;

const SPECS: [&str; 2] = ["prose", "tidy"];

/// Each sink, and what the names of its programs end in.
const SINKS: [(Kind, &str); 3] =
    [(Kind::RustStdout, "_stdout"), (Kind::RustBuffered, "_buffered"), (Kind::RustVec, "")];

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_rust {
        return super::left_out("--no-rust");
    }
    println!(
        "Each scans a slice of 16 MB or more. prose.l returns tokens to its caller, and tidy.l only\n\
         drops and squeezes blanks. Standard output is /dev/null.\n"
    );
    let input = Workload::Prose.long_input()?;
    let time = |spec| {
        let build = |&(kind, ending)| {
            let executable =
                rust::program(Library::Ours, Profile::Lto, &format!("{spec}{ending}"))?;
            Ok(Contender { kind, executable })
        };
        let field = SINKS.iter().map(build).collect::<Result<Vec<_>>>()?;
        compete(&field, &input, Delivery::Memory, options.rounds_or(9))
    };
    let results = SPECS.iter().map(time).collect::<Result<Vec<_>>>()?;

    let mut table = Table::new("Writing to", SPECS);
    table.speeds(&results);
    let mut targets = Vec::new();
    for kind in [Kind::RustStdout, Kind::RustBuffered] {
        let ratios = table.ratios(&results, kind, Kind::RustVec).context("no result")?;
        for (spec, ratio) in SPECS.iter().zip(ratios) {
            let measure = format!("{spec}.l to {kind} against a Vec");
            targets.push(Target::for_ratios(measure, Goal::Every(0.8), &[ratio]));
        }
    }
    table.print();
    Ok(targets)
}
