//! From start to exit, reading a file and a pipe, against flex with no flags; and peak memory.

use std::iter;
use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::c::Scanner;
use crate::contender::{Contender, Delivery, Kind, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Goal, Table, Target};
use crate::rust::{self, Library};
use crate::workload::Workload;

const FLEX: Kind = Kind::C(Generator::FlexDefault);

struct Entry {
    field: Vec<Contender>,
    input: PathBuf,
}

pub fn run(options: &Options) -> Result<Vec<Target>> {
    println!("Each input is repeated to at least 16 MB. Echoed text goes to /dev/null.\n");
    let entries = options.workloads.iter().map(|&workload| prepare(options, workload));
    let entries = entries.collect::<Result<Vec<_>>>()?;
    let names = || options.workloads.iter().map(|workload| workload.name());
    let kinds: Vec<_> = entries[0].field.iter().map(|contender| contender.kind).collect();

    let mut targets = Vec::new();
    for (delivery, source, goal) in [(Delivery::File, "file", 3.0), (Delivery::Pipe, "pipe", 2.0)] {
        let time =
            |entry: &Entry| compete(&entry.field, &entry.input, delivery, options.rounds_or(9));
        let results = entries.iter().map(time).collect::<Result<Vec<_>>>()?;
        let mut table = Table::new(&format!("From a {source}"), names());
        table.speeds(&results);
        for &kind in kinds.iter().filter(|&&kind| kind != FLEX) {
            let ratios = table.ratios(&results, kind, FLEX).context("no result")?;
            let measure = format!("A process from a {source} against flex's default: {kind}");
            targets.push(Target::for_ratios(measure, Goal::Every(goal), &ratios));
        }
        table.print();
    }

    let mut table = Table::new("Peak memory, MB", names());
    for (index, kind) in kinds.iter().enumerate() {
        let peak = |entry: &Entry| {
            let text = paths::read(&entry.input)?;
            Ok(entry.field[index].stream(iter::once(text.as_slice()))?.peak_megabytes)
        };
        table.numbers(kind, 1, entries.iter().map(peak).collect::<Result<Vec<_>>>()?);
    }
    table.print();
    Ok(targets)
}

fn prepare(options: &Options, workload: Workload) -> Result<Entry> {
    let mut field = Vec::new();
    if options.with_rust {
        let executable = rust::build(Library::Ours, &[workload])?.remove(0);
        field.push(Contender { kind: Kind::Rust, executable });
    }
    if options.with_c {
        field.push(Scanner::for_workload(Generator::Ours, workload)?.build()?);
    }
    field.push(Scanner::for_workload(Generator::FlexDefault, workload)?.build()?);
    Ok(Entry { field, input: workload.long_input()? })
}
