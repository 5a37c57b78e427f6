//! Rust as most users write and build it, against logos: over `str`, through the iterator, and
//! under one of the callers in callers/, which both sides share.

use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::contender::{Contender, Delivery, Kind, compete};
use crate::options::Options;
use crate::report::{Goal, Table, Target};
use crate::rust::{self, Library, Profile};
use crate::workload::Workload;
use crate::{paths, pieces};

/// A column's heading, and its text.
type Input = (&'static str, PathBuf);

/// What each text's twin starts with. In c-dense, the comment runs to the end.
const MISTAKES: &str = "\"A string that is left open, and goes on for longer than any short backup would go\n\
                        /* and a comment that is left open too\n";

/// Ours against logos on each input, and ours on each twin against the clean text.
struct Ratios {
    to_logos: Vec<f64>,
    of_twins: Vec<f64>,
}

impl Ratios {
    fn twins(&self) -> Target {
        Target::for_ratios(
            "The same after two mistakes, against clean text",
            Goal::Every(0.95),
            &self.of_twins,
        )
    }
}

pub fn c(options: &Options) -> Result<Vec<Target>> {
    if !options.with_rust {
        return super::left_out("--no-rust");
    }
    println!(
        "c.l's rules over `str`, with an enum that borrows its text, the iterator, `span()`, a\n\
         caller that branches on the kind and calls `next` in four places, and cargo's default\n\
         release profile. Lines and words are c-dense's, and each gets a new scanner. The limit is\n\
         that caller on recorded tokens.\n"
    );
    let mut field = pair(Profile::Everyday, "everyday")?;
    let executable = rust::program(Library::Ours, Profile::Everyday, "limit")?;
    field.push(Contender { kind: Kind::Limit, executable });
    let ratios = against_logos(&field, &c_inputs()?, options.rounds_or(9))?;
    Ok(vec![
        Target::for_ratios(
            "Everyday Rust against logos: a file",
            Goal::Every(1.6),
            &ratios.to_logos[..2],
        ),
        Target::for_ratios(
            "The same, a scanner for each line",
            Goal::Every(1.3),
            &ratios.to_logos[2..3],
        ),
        Target::for_ratios(
            "The same, a scanner for each word",
            Goal::Every(1.1),
            &ratios.to_logos[3..],
        ),
        ratios.twins(),
    ])
}

pub fn places(options: &Options) -> Result<Vec<Target>> {
    let about = "Everyday Rust with `line()` and `column()` for every token. logos counts lines in callbacks.";
    on_c_files(options, "places", about, "A place for every token, against logos")
}

pub fn cloning(options: &Options) -> Result<Vec<Target>> {
    let about = "Everyday Rust, where a clone of the scanner looks at the token after each name.";
    on_c_files(options, "cloning", about, "A clone to peek, against logos")
}

fn on_c_files(options: &Options, program: &str, about: &str, measure: &str) -> Result<Vec<Target>> {
    if !options.with_rust {
        return super::left_out("--no-rust");
    }
    println!("{about}\n");
    let field = pair(Profile::Everyday, program)?;
    let ratios = against_logos(&field, &c_inputs()?[..2], options.rounds_or(9))?;
    Ok(vec![Target::for_ratios(measure, Goal::Every(1.2), &ratios.to_logos), ratios.twins()])
}

pub fn toml(options: &Options) -> Result<Vec<Target>> {
    if !options.with_rust {
        return super::left_out("--no-rust");
    }
    println!(
        "Blanks and comments are tokens. The files are those of this project's dependencies, and\n\
         each gets a new scanner. The caller branches, and the profile is cargo's default.\n"
    );
    let inputs = [("manifests", pieces::manifests()?), ("lock files", pieces::lock_files()?)];
    let ratios = against_logos(&pair(Profile::Everyday, "toml")?, &inputs, options.rounds_or(15))?;
    Ok(vec![
        Target::for_ratios("Lossless TOML against logos", Goal::Every(1.25), &ratios.to_logos),
        ratios.twins(),
    ])
}

pub fn parser(options: &Options) -> Result<Vec<Target>> {
    if !options.with_rust {
        return super::left_out("--no-rust");
    }
    println!(
        "One recursive-descent parser builds, walks and drops JSON's trees over each scanner, in\n\
         cargo's default release profile.\n"
    );
    let inputs = [("json", Workload::Json.input()?)];
    against_logos(&pair(Profile::Everyday, "parser")?, &inputs, options.rounds_or(15))?;
    println!("The same over `peeking()`, and over logos's `spanned().peekable()`.\n");
    let ratios =
        against_logos(&pair(Profile::Everyday, "peeking")?, &inputs, options.rounds_or(15))?;
    Ok(vec![
        Target::for_ratios("A peeking parser against logos", Goal::Every(1.0), &ratios.to_logos),
        ratios.twins(),
    ])
}

pub fn debug(options: &Options) -> Result<Vec<Target>> {
    if !options.with_rust {
        return super::left_out("--no-rust");
    }
    println!("Everyday Rust in cargo's default dev profile.\n");
    let field = pair(Profile::Debug, "everyday")?;
    let ratios = against_logos(&field, &c_inputs()?, options.rounds_or(5))?;
    Ok(vec![
        Target::for_ratios("A debug build against logos", Goal::Every(1.0), &ratios.to_logos),
        ratios.twins(),
    ])
}

fn c_inputs() -> Result<[Input; 4]> {
    Ok([
        ("c", Workload::C.input()?),
        ("c-dense", Workload::DenseC.input()?),
        ("lines", pieces::lines()?),
        ("words", pieces::words()?),
    ])
}

fn pair(profile: Profile, name: &str) -> Result<Vec<Contender>> {
    Ok(vec![
        Contender { kind: Kind::Rust, executable: rust::program(Library::Ours, profile, name)? },
        Contender { kind: Kind::Logos, executable: rust::program(Library::Logos, profile, name)? },
    ])
}

/// Prints the speeds. Ours is the first of the `field`.
fn against_logos(field: &[Contender], inputs: &[Input], rounds: usize) -> Result<Ratios> {
    let results = inputs.iter().map(|(_, input)| compete(field, input, Delivery::Memory, rounds));
    let results = results.collect::<Result<Vec<_>>>()?;
    let mut table = Table::new("", inputs.iter().map(|(name, _)| name));
    table.speeds(&results);
    let to_logos = table.ratios(&results, Kind::Rust, Kind::Logos).context("no result")?;
    table.ratios(&results, Kind::Rust, Kind::Limit);
    let of_twin = |(_, clean): &Input| {
        let twin =
            paths::write("inputs/twin", [MISTAKES.as_bytes(), &paths::read(clean)?].concat())?;
        compete(field, &twin, Delivery::Memory, 1)?;
        let times = field[0].alternate(&[clean, &twin], rounds)?;
        Ok(times[0] / times[1])
    };
    let of_twins = inputs.iter().map(of_twin).collect::<Result<Vec<_>>>()?;
    table.numbers("ours after two mistakes, against clean text", 2, of_twins.iter().copied());
    table.print();
    Ok(Ratios { to_logos, of_twins })
}
