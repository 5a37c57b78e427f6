//! Inputs on which a plain longest-match scanner takes quadratic time.

use anyhow::{Result, ensure};

use crate::c::Scanner;
use crate::contender::{Contender, Delivery, Kind, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Table, Target};
use crate::rust::ScratchCrate;

const SIZES: [usize; 2] = [2_000_000, 20_000_000];

/// Quadratic time would give 100. The room above 10 is for the caches, which hold only the smaller input.
const GREATEST_GROWTH: f64 = 20.0;

struct Case {
    name: &'static str,
    repeated: &'static str,
    ending: &'static str,
    is_one_token: bool,
}

const CASES: [Case; 4] = [
    Case { name: "one huge token", repeated: "x", ending: "", is_one_token: true },
    Case { name: "endless yymore", repeated: "m", ending: "M", is_one_token: true },
    Case { name: "`w+!` and `w`", repeated: "w", ending: "", is_one_token: false },
    Case { name: "unclosed comments", repeated: "/* ", ending: "", is_one_token: false },
];

pub fn run(options: &Options) -> Result<Vec<Target>> {
    println!("Milliseconds for 2 MB and for 20 MB, and the growth between them.\n");
    let field = build_field(options)?;
    let mut greatest: f64 = 0.0;
    for (delivery, title) in [(Delivery::Memory, "In memory"), (Delivery::Pipe, "From a pipe")] {
        let mut table = Table::new(title, field.iter().map(|contender| contender.kind));
        for case in &CASES {
            let [small, large] = SIZES.map(|size| case.times(&field, size, delivery, options));
            let mut cells = Vec::new();
            for (small, large) in small?.into_iter().zip(large?) {
                greatest = greatest.max(large / small);
                cells.push(format!(
                    "{:.2}, {:.1} ({:.1}x)",
                    small * 1e3,
                    large * 1e3,
                    large / small
                ));
            }
            table.row(case.name, cells);
        }
        table.print();
    }
    let measure = "Time for ten times the input, in the worst case";
    Ok(vec![Target::at_most(measure, GREATEST_GROWTH, greatest, "x")])
}

impl Case {
    fn times(
        &self,
        field: &[Contender],
        size: usize,
        delivery: Delivery,
        options: &Options,
    ) -> Result<Vec<f64>> {
        let text = self.repeated.repeat(size / self.repeated.len()) + self.ending;
        let expected = if self.is_one_token { 1 } else { text.len() as u64 };
        let result =
            compete(field, &paths::write("inputs/linear", text)?, delivery, options.rounds_or(3))?;
        let tokens = result.tally.tokens;
        ensure!(tokens == expected, "{} gave {tokens} tokens, not {expected}", self.name);
        Ok(result.times.into_iter().map(|(_, seconds)| seconds).collect())
    }
}

fn build_field(options: &Options) -> Result<Vec<Contender>> {
    let mut field = Vec::new();
    if options.with_rust {
        let rules = paths::read_source("variants/linear.l")?;
        let on_tables = format!("%option engine=\"tables\"\n{rules}");
        field.push(ScratchCrate::contender("linear_direct", Kind::Rust, "bytes.rs", &rules)?);
        field.push(ScratchCrate::contender(
            "linear_tables",
            Kind::RustTables,
            "bytes.rs",
            &on_tables,
        )?);
    }
    if options.with_c {
        for generator in [Generator::Ours, Generator::OurTables] {
            field.push(Scanner::new(generator, paths::source("variants/linear.l"))?.build()?);
        }
    }
    Ok(field)
}
