//! What a scanner costs before it has read a byte, against logos.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::options::Options;
use crate::report::{Table, Target};
use crate::rust::{self, Library, Profile};
use crate::{command, paths};

const SCANS: u32 = 10_000;
const MOST_BYTES: f64 = 96.0;
const MOST_KILOBYTES: f64 = 35.0;

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_rust {
        return super::left_out("--no-rust");
    }
    println!("The scanner of JSON, in cargo's default release profile. callgrind counts.\n");
    let program = |library, name| rust::program(library, Profile::Everyday, name);
    let programs = [program(Library::Ours, "footprint")?, program(Library::Logos, "footprint")?];
    let both = |measure: &dyn Fn(&Path) -> Result<f64>| -> Result<[f64; 2]> {
        Ok([measure(&programs[0])?, measure(&programs[1])?])
    };
    let without_scanner = stripped_kilobytes(&program(Library::Ours, "no_scanner")?)?;
    let growth = both(&|program| Ok(stripped_kilobytes(program)? - without_scanner))?;

    let mut table = Table::new("", ["ours", "logos"]);
    let (instructions, size) = (both(&instructions_per_scan)?, both(&struct_size)?);
    table.numbers("Instructions to make, drain and drop it on \"\"", 0, instructions);
    table.numbers("The struct, bytes", 0, size);
    table.numbers("Growth of a stripped program, kB", 1, growth);
    table.print();
    Ok(vec![
        Target::at_most(
            "Instructions for an empty text",
            instructions[1].round(),
            instructions[0].round(),
            "",
        ),
        Target::at_most("JSON's scanner", MOST_BYTES, size[0], " bytes"),
        Target::at_most("Growth of a stripped program", MOST_KILOBYTES, growth[0], " kB"),
    ])
}

fn instructions_per_scan(program: &Path) -> Result<f64> {
    Ok((instructions(program, SCANS)? - instructions(program, 0)?) / f64::from(SCANS))
}

fn instructions(program: &Path, scans: u32) -> Result<f64> {
    let profile = paths::output("callgrind.out")?;
    let mut valgrind = Command::new("valgrind");
    valgrind.arg("--tool=callgrind").arg(format!("--callgrind-out-file={}", profile.display()));
    command::run(valgrind.arg(program).arg(scans.to_string()))?;
    let profile = String::from_utf8(paths::read(&profile)?)?;
    let total = profile.lines().find_map(|line| line.strip_prefix("summary: "));
    Ok(total.context("callgrind gave no summary")?.parse()?)
}

fn struct_size(program: &Path) -> Result<f64> {
    Ok(String::from_utf8(command::run(&mut Command::new(program))?.stdout)?.trim().parse()?)
}

fn stripped_kilobytes(program: &Path) -> Result<f64> {
    let stripped = paths::output("stripped")?;
    command::run(Command::new("strip").arg("-o").arg(&stripped).arg(program))?;
    Ok(stripped.metadata()?.len() as f64 / 1e3)
}
