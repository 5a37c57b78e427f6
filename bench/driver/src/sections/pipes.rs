//! C where it cannot take a pipe's bytes from the buffer of glibc's `FILE`.

use anyhow::{Context, Result};

use crate::c::{Scanner, Stdin};
use crate::contender::{Delivery, Kind, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::report::{Goal, Table, Target};
use crate::workload::Workload;

const CASES: [(&str, Stdin); 2] =
    [("musl", Stdin::Musl), ("glibc, unbuffered", Stdin::UnbufferedGlibc)];

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_c {
        return super::left_out("--no-c");
    }
    println!("A whole process of c.l reads c-dense from a pipe. flex has its default flags.\n");
    let time = |&(_, stdin)| {
        let build =
            |generator| Scanner::for_workload(generator, Workload::C)?.reading(stdin).build();
        let field = [build(Generator::Ours)?, build(Generator::FlexDefault)?];
        compete(&field, &Workload::DenseC.input()?, Delivery::Pipe, options.rounds_or(5))
    };
    let results = CASES.iter().map(time).collect::<Result<Vec<_>>>()?;

    let mut table = Table::new("", CASES.map(|(name, _)| name));
    table.speeds(&results);
    let ratios = table.ratios(&results, Kind::C(Generator::Ours), Kind::C(Generator::FlexDefault));
    table.print();
    let target = |((name, _), ratio)| {
        Target::for_ratios(
            format!("C from a pipe against flex: {name}"),
            Goal::Every(1.0),
            &[ratio],
        )
    };
    Ok(CASES.into_iter().zip(ratios.context("no result")?).map(target).collect())
}
