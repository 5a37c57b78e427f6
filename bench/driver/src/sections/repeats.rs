//! Short specs whose repeats make automata that are hard to compile.

use anyhow::Result;

use crate::c::Scanner;
use crate::command::seconds;
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Table, Target};
use crate::rust::{Library, Profiles, ScratchCrate};

const MOST_SECONDS: f64 = 3.0;

/// Each spec's heading, and its text.
const SPECS: [(&str, &str); 3] = [
    (
        r"`\p{L}{1,300}` beside `\p{N}{1,300}`",
        "%option unicode\n%%\n\\p{L}{1,300}\treturn 1;\n\\p{N}{1,300}\treturn 2;\n",
    ),
    (
        r"`([a-f]\|[x-z]){1,256}x{1,1024}`",
        "%option flex\n%%\n([a-f]|[x-z]){1,256}x{1,1024}\treturn 1;\n",
    ),
    (
        "`[a-z]*` before any of ten words",
        "%%\n[a-z]*(aqhy|cidp|dxkx|eszy|fuxj|kaaa|lhvh|mzgd|nrud|oprh)\treturn 1;\n",
    ),
];

pub fn run(options: &Options) -> Result<Vec<Target>> {
    println!("The generator chooses the engine. Cargo's time includes the macro's.\n");
    let mut table = Table::new("Seconds", SPECS.map(|(heading, _)| heading));
    let mut longest: f64 = 0.0;
    let mut row = |label, times: Vec<f64>| {
        longest = times.iter().copied().fold(longest, f64::max);
        table.numbers(label, 2, times);
    };
    if options.with_c {
        let (mut generating, mut compiling) = (Vec::new(), Vec::new());
        for (_, spec) in SPECS {
            let scanner = Scanner::new(Generator::Ours, paths::write("specs/repeats.l", spec)?)?;
            generating.push(seconds(&mut scanner.generate_command()?)?);
            compiling.push(seconds(&mut scanner.compile_command())?);
        }
        row("Generating C", generating);
        row("gcc -O2", compiling);
    }
    if options.with_rust {
        let scratch = ScratchCrate::new("repeats", Library::Ours, Profiles::Default, "slice.rs")?;
        let time = |(_, spec): &(_, &str)| {
            scratch.time_after_change("%%\nx\treturn 1;\n", spec, &["build", "--release"])
        };
        row("`cargo build --release`", SPECS.iter().map(time).collect::<Result<_>>()?);
    }
    table.print();
    Ok(vec![Target::at_most("The longest step for a repeat", MOST_SECONDS, longest, " s")])
}
