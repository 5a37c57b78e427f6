//! c.l as a parser's scanner is often set up: reentrant, with yylineno and YY_USER_ACTION.

use anyhow::{Context, Result};

use crate::c::Scanner;
use crate::contender::{Delivery, Kind, Standings, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::report::{Goal, Table, Target};
use crate::workload::Workload;

const WORKLOADS: [Workload; 2] = [Workload::C, Workload::DenseC];
const OURS: Kind = Kind::C(Generator::Ours);

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_c {
        return super::left_out("--no-c");
    }
    println!("c.l with `%option reentrant yylineno`, and a YY_USER_ACTION that keeps locations.\n");
    let generators =
        [Generator::Ours, Generator::FlexDefault].into_iter().chain(Generator::FAST_FLEX);
    let field = generators.map(|generator| Scanner::reentrant(generator)?.build());
    let field = field.collect::<Result<Vec<_>>>()?;
    let time =
        |load: &Workload| compete(&field, &load.input()?, Delivery::Memory, options.rounds_or(7));
    let results = WORKLOADS.iter().map(time).collect::<Result<Vec<_>>>()?;

    let mut table = Table::new("MB/s", WORKLOADS.map(Workload::name));
    for contender in &field {
        table.numbers(
            contender.kind,
            0,
            results.iter().filter_map(|each| each.speed(contender.kind)),
        );
    }
    table.print();
    let ratio =
        |result: &Standings| Some(result.speed(OURS)? / result.fastest(|kind| kind != OURS)?);
    let ratios: Vec<_> = results.iter().map(ratio).collect::<Option<_>>().context("no result")?;
    let measure = "Reentrant C with hooks against flex's fastest tables";
    Ok(vec![Target::for_ratios(measure, Goal::Every(1.5), &ratios)])
}
