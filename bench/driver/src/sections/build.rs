//! The time to generate and to compile each spec's C, and the size of the object.

use anyhow::Result;

use crate::c::Scanner;
use crate::command::{best_of, seconds};
use crate::generator::Generator;
use crate::options::Options;
use crate::report::{Table, Target};
use crate::workload::Workload;

const GENERATORS: [Generator; 5] = [
    Generator::Ours,
    Generator::OurTables,
    Generator::FlexDefault,
    Generator::Flex("-Cf"),
    Generator::Re2c("-b"),
];

struct Cost {
    generator: Generator,
    generate_seconds: f64,
    compile_seconds: f64,
    kilobytes: f64,
}

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_c {
        return super::left_out("--no-c");
    }
    let mut workloads = options.workloads.clone();
    workloads.dedup_by_key(|workload| workload.spec_name());
    let specs = workloads.iter().map(|&workload| measure(options, workload));
    let specs = specs.collect::<Result<Vec<_>>>()?;

    let print = |title, decimals, figure: fn(&Cost) -> f64| {
        let mut table = Table::new(title, workloads.iter().map(|workload| workload.spec_name()));
        for (index, generator) in GENERATORS.iter().enumerate() {
            table.numbers(generator, decimals, specs.iter().map(|costs| figure(&costs[index])));
        }
        table.print();
    };
    print("Generating, ms", 1, |cost| cost.generate_seconds * 1e3);
    print("gcc -O2, s", 2, |cost| cost.compile_seconds);
    print("Code and data, kB", 1, |cost| cost.kilobytes);

    let size_ratio = |costs: &Vec<Cost>| {
        let size =
            |generator| Some(costs.iter().find(|cost| cost.generator == generator)?.kilobytes);
        Some(size(Generator::OurTables)? / size(Generator::FlexDefault)?)
    };
    let largest = specs.iter().filter_map(size_ratio).fold(0.0, f64::max);
    Ok(vec![Target::at_most("The table engine's size against flex's default", 2.0, largest, "x")])
}

fn measure(options: &Options, workload: Workload) -> Result<Vec<Cost>> {
    let scanners = GENERATORS.iter().map(|&generator| Scanner::for_workload(generator, workload));
    let scanners = scanners.collect::<Result<Vec<_>>>()?;
    let generating = best_of(options.rounds_or(5), &scanners, |scanner| {
        seconds(&mut scanner.generate_command()?)
    })?;
    let compiling = best_of(options.rounds_or(2), &scanners, |scanner| {
        seconds(&mut scanner.compile_command())
    })?;
    let cost = |(index, scanner): (usize, &Scanner)| {
        Ok(Cost {
            generator: scanner.generator,
            generate_seconds: generating[index],
            compile_seconds: compiling[index],
            kilobytes: scanner.object_size()? as f64 / 1e3,
        })
    };
    scanners.iter().enumerate().map(cost).collect()
}
