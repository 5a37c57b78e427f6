//! Log parsers with named groups, against re2c's tags and the regex crate's captures.

use anyhow::Result;

use crate::c::Scanner;
use crate::contender::{Contender, Delivery, Kind, Standings, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::report::{Goal, Table, Target};
use crate::rust::{self, Library, Profile};
use crate::workload::Workload;

const SPECS: [&str; 2] = ["records", "fields"];

pub fn run(options: &Options) -> Result<Vec<Target>> {
    println!("On the log workload, records.l takes a line as a token, and fields.l a word.\n");
    let input = Workload::Log.input()?;
    let time =
        |&name| compete(&field(name, options)?, &input, Delivery::Memory, options.rounds_or(15));
    let results = SPECS.iter().map(time).collect::<Result<Vec<_>>>()?;

    let mut table = Table::new("", SPECS);
    table.speeds(&results);
    let mut targets = Vec::new();
    for ours in [Kind::Rust, Kind::C(Generator::Ours)] {
        let mut compare = |peer: &str, is_peer: fn(Kind) -> bool| {
            let ratio = |result: &Standings| Some(result.speed(ours)? / result.fastest(is_peer)?);
            if let Some(ratios) = results.iter().map(ratio).collect::<Option<Vec<_>>>() {
                let label = format!("{ours} against {peer}");
                table.numbers(&label, 2, ratios.iter().copied());
                targets.push(Target::for_ratios(
                    format!("Groups: {label}"),
                    Goal::Every(1.0),
                    &ratios,
                ));
            }
        };
        compare("re2c's fastest", |kind| matches!(kind, Kind::C(Generator::Re2c(_))));
        compare("regex", |kind| kind == Kind::Regex);
    }
    table.print();
    Ok(targets)
}

fn field(name: &str, options: &Options) -> Result<Vec<Contender>> {
    let mut field = Vec::new();
    if options.with_rust {
        let executable = rust::program(Library::Ours, Profile::Lto, name)?;
        field.push(Contender { kind: Kind::Rust, executable });
    }
    for generator in options.with_c.then_some(Generator::Ours).into_iter().chain(Generator::RE2C) {
        field.push(Scanner::named(generator, name, Some("group_actions.h"))?.build()?);
    }
    field.push(Contender { kind: Kind::Regex, executable: rust::regex_program(name)? });
    Ok(field)
}
