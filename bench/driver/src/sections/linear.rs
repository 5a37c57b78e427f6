//! Inputs on which a plain longest-match scanner takes quadratic time.

use anyhow::{Result, ensure};

use crate::c::Scanner;
use crate::contender::{Contender, Delivery, Kind, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Table, Target};
use crate::rust::{self, Library, Profile, ScratchCrate};

const SIZES: [usize; 2] = [2_000_000, 20_000_000];

/// Quadratic time would give 100. The room above 10 is for the caches, which hold only the smaller input.
const GREATEST_GROWTH: f64 = 20.0;

pub(super) struct Case {
    name: &'static str,
    repeated: &'static str,
    ending: &'static str,
    is_one_token: bool,
}

pub(super) const CASES: [Case; 4] = [
    Case { name: "one huge token", repeated: "x", ending: "", is_one_token: true },
    Case { name: "endless yymore", repeated: "m", ending: "M", is_one_token: true },
    Case { name: "`w+!` and `w`", repeated: "w", ending: "", is_one_token: false },
    Case { name: "unclosed comments", repeated: "/* ", ending: "", is_one_token: false },
];

/// Ways to call a Rust scanner, each with its program in ours/.
const IDIOMS: [(&str, Case); 3] = [
    (
        "linear_clone",
        Case { name: "`line()` on a clone", repeated: "a\n", ending: "", is_one_token: false },
    ),
    (
        "linear_morph",
        Case {
            name: "`continue_from` and an error",
            repeated: "a\n",
            ending: "",
            is_one_token: false,
        },
    ),
    (
        "linear_seek",
        Case { name: "`w+!` and `w`, with `seek`", repeated: "w", ending: "", is_one_token: false },
    ),
];

pub fn run(options: &Options) -> Result<Vec<Target>> {
    println!("Milliseconds for 2 MB and for 20 MB, and the growth between them.\n");
    let field = build_field(options)?;
    let mut greatest: f64 = 0.0;
    for (delivery, title) in [(Delivery::Memory, "In memory"), (Delivery::Pipe, "From a pipe")] {
        let mut table = Table::new(title, field.iter().map(|contender| contender.kind));
        for case in &CASES {
            let growth = case.add_row(&mut table, &field, SIZES, delivery, options)?;
            greatest = greatest.max(growth);
        }
        table.print();
    }
    if options.with_rust {
        let mut table = Table::new("Idioms, on a tenth as much", [Kind::Rust]);
        for (program, case) in &IDIOMS {
            let executable = rust::program(Library::Ours, Profile::Everyday, program)?;
            let (field, sizes) =
                ([Contender { kind: Kind::Rust, executable }], SIZES.map(|size| size / 10));
            let growth = case.add_row(&mut table, &field, sizes, Delivery::Memory, options)?;
            greatest = greatest.max(growth);
        }
        table.print();
    }
    let measure = "Time for ten times the input, in the worst case";
    Ok(vec![Target::at_most(measure, GREATEST_GROWTH, greatest, "x")])
}

impl Case {
    /// Gives the greatest growth in the row.
    pub fn add_row(
        &self,
        table: &mut Table,
        field: &[Contender],
        sizes: [usize; 2],
        delivery: Delivery,
        options: &Options,
    ) -> Result<f64> {
        let [small, large] = sizes.map(|size| self.times(field, size, delivery, options));
        let times: Vec<_> = small?.into_iter().zip(large?).collect();
        let cell = |&(small, large): &(f64, f64)| {
            format!("{:.2}, {:.1} ({:.1}x)", small * 1e3, large * 1e3, large / small)
        };
        table.row(self.name, times.iter().map(cell));
        Ok(times.iter().map(|(small, large)| large / small).fold(0.0, f64::max))
    }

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
