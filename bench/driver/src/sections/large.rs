//! A synthetic spec with as many states as the largest real ones.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};

use crate::c::{Scanner, states_by_flex};
use crate::command::{best_of, seconds};
use crate::contender::{Delivery, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Table, Target};

const LEAST_STATES: usize = 30_000;
const SIGILS: &str = "$@%&#!?~";
const WORDS: usize = 580;
const WORD_LENGTH: usize = 8;

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_c {
        return super::left_out("--no-c");
    }
    let mut random = fastrand::Rng::with_seed(1);
    let words: BTreeSet<String> =
        (0..WORDS).map(|_| (0..WORD_LENGTH).map(|_| random.lowercase()).collect()).collect();
    let spec = paths::write("specs/large.l", spec(&words))?;
    let states = states_by_flex(&spec)?;
    let input = paths::write("inputs/large", sample(&words, &mut random))?;
    let scanners =
        [Scanner::new(Generator::Ours, spec.clone())?, Scanner::new(Generator::FlexDefault, spec)?];
    ensure!(states >= LEAST_STATES, "the spec has only {states} states");
    println!("The spec is synthetic: flex counts {states} states.\n");

    let generating = best_of(options.rounds_or(2), &scanners, |scanner| {
        seconds(&mut scanner.generate_command()?)
    })?;
    let compiling = best_of(options.rounds_or(1), &scanners, |scanner| {
        seconds(&mut scanner.compile_command())
    })?;
    let field = [scanners[0].build()?, scanners[1].build()?];
    let result = compete(&field, &input, Delivery::Memory, options.rounds_or(5))?;

    let mut table = Table::new("", field.iter().map(|contender| contender.kind));
    table.numbers("Generating, s", 2, generating.clone());
    table.numbers("gcc -O2, s", 2, compiling.clone());
    table.row(
        "Code and data, kB",
        [scanners[0].object_size()? / 1000, scanners[1].object_size()? / 1000],
    );
    table.numbers("Scanning, MB/s", 0, field.iter().filter_map(|entry| result.speed(entry.kind)));
    table.print();
    let against_flex = generating[0] / generating[1];
    Ok(vec![
        Target::at_most("Generating 30,000 states: time against flex", 1.0, against_flex, "x"),
        Target::at_most("Generating 30,000 states", 2.0, generating[0], " s"),
        Target::at_most("Compiling 30,000 states", 30.0, compiling[0], " s"),
    ])
}

/// Real automata grow by remembering two things at once. Here it is how much of a word has been
/// read, and which sigil would close it.
fn spec(words: &BTreeSet<String>) -> String {
    let directives = words.iter().map(|word| format!("[{SIGILS}]{word}"));
    let quotations = SIGILS.chars().map(|sigil| format!("\"{sigil}\"[a-z]*\"{sigil}\""));
    let patterns = directives.chain(quotations).chain(["[a-z]+".into(), ".|\\n".into()]);
    let rules = patterns.zip(1..).map(|(pattern, kind)| format!("{pattern}\treturn {kind};\n"));
    format!("%%\n{}", rules.collect::<String>())
}

/// Whole and cut words between sigils, which reach every kind of rule.
fn sample(words: &BTreeSet<String>, random: &mut fastrand::Rng) -> Vec<u8> {
    let words: Vec<_> = words.iter().collect();
    let mut text = Vec::new();
    while text.len() < 2_000_000 {
        let word = words[random.usize(..words.len())];
        let length = if random.bool() { WORD_LENGTH } else { random.usize(..WORD_LENGTH) };
        text.push(SIGILS.as_bytes()[random.usize(..SIGILS.len())]);
        text.extend_from_slice(&word.as_bytes()[..length]);
    }
    text
}
