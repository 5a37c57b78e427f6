//! The specs as C++ classes, which read a stream.

use anyhow::{Context, Result};

use crate::c::Scanner;
use crate::contender::{Delivery, Kind, Standings, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::report::{Goal, Table, Target};
use crate::workload::Workload;

const OURS: Kind = Kind::C(Generator::Ours);

/// flex refuses `-CF` for a class. With no flag its class reads a byte at a time and scans the token
/// again after each, which takes minutes on long comments.
const GENERATORS: [Generator; 3] = [Generator::Ours, Generator::Flex("-B"), Generator::Flex("-Cf")];

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_c {
        return super::left_out("--no-c");
    }
    println!("Each spec is generated with `-+`, and reads a `std::istream`.\n");
    let mut ratios = compare("In memory", |scanner| scanner, options)?;
    ratios.extend(compare("On a file", Scanner::on_a_file, options)?);
    let measure = "The C++ class against flex's fastest tables";
    Ok(vec![Target::for_ratios(measure, Goal::Every(2.0), &ratios)])
}

fn compare(title: &str, deliver: fn(Scanner) -> Scanner, options: &Options) -> Result<Vec<f64>> {
    let time = |&workload: &Workload| {
        let build =
            |generator| deliver(Scanner::for_workload(generator, workload)?.into_class()).build();
        let field = GENERATORS.into_iter().map(build).collect::<Result<Vec<_>>>()?;
        compete(&field, &workload.input()?, Delivery::Memory, options.rounds_or(7))
    };
    let results = options.workloads.iter().map(time).collect::<Result<Vec<_>>>()?;
    let ratio =
        |result: &Standings| Some(result.speed(OURS)? / result.fastest(|kind| kind != OURS)?);
    let ratios: Vec<_> = results.iter().map(ratio).collect::<Option<_>>().context("no result")?;

    let mut table = Table::new(title, options.workloads.iter().map(|workload| workload.name()));
    table.speeds(&results);
    table.numbers("ours against flex's fastest", 2, ratios.iter().copied());
    table.print();
    Ok(ratios)
}
