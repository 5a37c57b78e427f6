//! Every contender on every workload, in memory.

use anyhow::Result;

use crate::c::Scanner;
use crate::chart::{self, Bar, Panel};
use crate::contender::{Contender, Delivery, Kind, Standings, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Goal, Table, Target, geometric_mean};
use crate::rust::{self, Library};
use crate::workload::Workload;

type Family = fn(Kind) -> bool;

const RUST: Family = |kind| kind == Kind::Rust;
const C: Family = |kind| kind == Kind::C(Generator::Ours);
const FLEX: Family = |kind| matches!(kind, Kind::C(Generator::Flex(_) | Generator::FlexDefault));
const RE2C: Family = |kind| matches!(kind, Kind::C(Generator::Re2c(_)));
const LOGOS: Family = |kind| kind == Kind::Logos;
const PEERS: Family = |kind| RE2C(kind) || LOGOS(kind);

struct Comparison {
    name: &'static str,
    ours: Family,
    theirs: Family,
    goal: Goal,
}

const COMPARISONS: [Comparison; 5] = [
    Comparison {
        name: "Rust against the fastest of logos and re2c",
        ours: RUST,
        theirs: PEERS,
        goal: Goal::MeanAndEvery(1.25, 0.95),
    },
    Comparison {
        name: "C against the fastest of logos and re2c",
        ours: C,
        theirs: PEERS,
        goal: Goal::Mean(1.0),
    },
    Comparison {
        name: "C against flex's fastest tables",
        ours: C,
        theirs: FLEX,
        goal: Goal::Every(2.0),
    },
    Comparison {
        name: "from_reader against a slice",
        ours: |kind| kind == Kind::RustReader,
        theirs: RUST,
        goal: Goal::Every(0.8),
    },
    Comparison {
        name: "The table engine against flex's default",
        ours: |kind| kind == Kind::C(Generator::OurTables),
        theirs: |kind| kind == Kind::C(Generator::FlexDefault),
        goal: Goal::Every(1.0),
    },
];

pub fn run(options: &Options) -> Result<Vec<Target>> {
    let workloads = &options.workloads;
    eprintln!("Building what has changed. The first time takes minutes, most of them for logos.");
    let mut results = Vec::new();
    for (workload, field) in workloads.iter().zip(build_fields(options)?) {
        results.push(compete(&field, &workload.input()?, Delivery::Memory, options.rounds_or(15))?);
    }
    print_speeds(workloads, &results);
    let targets = compare(workloads, &results);
    // A partial run leaves the last whole chart in place.
    if *workloads == Workload::ALL && options.with_c && options.with_rust {
        let panels: Vec<_> = workloads.iter().zip(&results).filter_map(panel).collect();
        paths::write("chart.svg", chart::render(&panels))?;
        println!("The chart is target/bench/chart.svg.\n");
    }
    Ok(targets)
}

/// The contenders of each workload.
fn build_fields(options: &Options) -> Result<Vec<Vec<Contender>>> {
    let workloads = &options.workloads;
    let mut fields: Vec<_> = workloads.iter().map(|_| Vec::new()).collect();
    let mut enter = |kind, executables: Vec<_>| {
        for (field, executable) in fields.iter_mut().zip(executables) {
            field.push(Contender { kind, executable });
        }
    };
    if options.with_rust {
        let executables = rust::build(Library::Ours, workloads)?;
        enter(Kind::Rust, executables.clone());
        enter(Kind::RustReader, executables);
    }
    let ours = [Generator::Ours, Generator::OurTables].into_iter().filter(|_| options.with_c);
    let peers =
        [Generator::FlexDefault].into_iter().chain(Generator::FAST_FLEX).chain(Generator::RE2C);
    for generator in ours.chain(peers) {
        let build = |&workload| Ok(Scanner::for_workload(generator, workload)?.build()?.executable);
        enter(Kind::C(generator), workloads.iter().map(build).collect::<Result<_>>()?);
    }
    enter(Kind::Logos, rust::build(Library::Logos, workloads)?);
    Ok(fields)
}

fn print_speeds(workloads: &[Workload], results: &[Standings]) {
    for (workload, Standings { megabytes, tally, .. }) in workloads.iter().zip(results) {
        let (name, description) = (workload.name(), workload.description());
        println!("- {name}: {description}; {megabytes:.1} MB, {} tokens", tally.tokens);
    }
    println!();
    let mut table = Table::new("MB/s", workloads.iter().map(|workload| workload.name()));
    for &(kind, _) in &results[0].times {
        table.numbers(kind, 0, results.iter().filter_map(|result| result.speed(kind)));
    }
    table.print();
}

fn compare(workloads: &[Workload], results: &[Standings]) -> Vec<Target> {
    let mut table = Table::new("Ratio", workloads.iter().map(|load| load.name()).chain(["mean"]));
    let mut targets = Vec::new();
    for Comparison { name, ours, theirs, goal } in COMPARISONS {
        let ratio = |result: &Standings| Some(result.fastest(ours)? / result.fastest(theirs)?);
        if let Some(ratios) = results.iter().map(ratio).collect::<Option<Vec<_>>>() {
            table.numbers(name, 2, ratios.iter().copied().chain([geometric_mean(&ratios)]));
            targets.push(Target::for_ratios(name, goal, &ratios));
        }
    }
    table.print();
    targets
}

fn panel((workload, result): (&Workload, &Standings)) -> Option<Panel> {
    let bar = |label, family: Family, is_ours| {
        Some(Bar { label, is_ours, megabytes_per_second: result.fastest(family)? })
    };
    let bars = vec![
        bar("our Rust", RUST, true)?,
        bar("our C", C, true)?,
        bar("re2c", RE2C, false)?,
        bar("logos", LOGOS, false)?,
        bar("flex", FLEX, false)?,
    ];
    let title = match workload {
        Workload::C => "C source",
        Workload::DenseC => "C source without comments",
        Workload::Json => "JSON",
        Workload::Sql => "SQL, with working actions",
        Workload::Prose => "Prose filter",
        Workload::Log => "Logs, with trailing context",
        Workload::Cxx => "C++ headers",
    };
    Some(Panel { title, baseline: result.fastest(PEERS)?, bars })
}
