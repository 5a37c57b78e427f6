//! C with `%option feed`.

use anyhow::{Context, Result};

use crate::c::Scanner;
use crate::contender::{Contender, Delivery, Kind, Standings, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Goal, Table, Target};
use crate::workload::Workload;

const FILE: Kind = Kind::C(Generator::Ours);

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_c {
        return super::left_out("--no-c");
    }
    println!("Each spec is fed 4 kB at a time, beside the same spec reading a file.\n");
    let time = |&workload: &Workload| {
        let scanner = || Scanner::for_workload(Generator::Ours, workload);
        let fed = Contender { kind: Kind::CFed, ..scanner()?.fed(4096).build()? };
        let field = [fed, scanner()?.on_a_file().build()?];
        compete(&field, &workload.input()?, Delivery::Memory, options.rounds_or(7))
    };
    let results = options.workloads.iter().map(time).collect::<Result<Vec<_>>>()?;
    let ratio = |result: &Standings| Some(result.speed(Kind::CFed)? / result.speed(FILE)?);
    let ratios: Vec<_> = results.iter().map(ratio).collect::<Option<_>>().context("no result")?;
    let mut table = Table::new("", options.workloads.iter().map(|workload| workload.name()));
    table.speeds(&results);
    table.numbers("fed against a file", 2, ratios.iter().copied());
    table.print();
    Ok(vec![
        Target::for_ratios("Pushed input against a file", Goal::Every(0.9), &ratios),
        Target::at_most("Time for ten times the input, a byte a call", 20.0, growth(options)?, "x"),
    ])
}

/// The worst growth in time, from 200 kB to 2 MB.
fn growth(options: &Options) -> Result<f64> {
    let field =
        [Scanner::new(Generator::Ours, paths::source("variants/linear.l"))?.fed(1).build()?];
    let mut table = Table::new("A byte a call", ["ms for 200 kB and for 2 MB"]);
    let (sizes, mut greatest) = ([200_000, 2_000_000], 0.0);
    for case in &super::linear::CASES {
        greatest =
            case.add_row(&mut table, &field, sizes, Delivery::Memory, options)?.max(greatest);
    }
    table.print();
    Ok(greatest)
}
