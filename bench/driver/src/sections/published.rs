//! Lexers that we did not choose the rules of, against logos.

use std::process::Command;

use anyhow::{Result, bail};

use crate::command;
use crate::options::Options;
use crate::published::Lexer;
use crate::published::program::{self, Program};
use crate::report::{Goal, Table, Target};

struct Outcome {
    rules: usize,
    bytes: f64,
    tokens: f64,
    errors: f64,
    branching: Nanoseconds,
    collecting: Nanoseconds,
}

#[derive(Clone, Copy)]
struct Nanoseconds {
    ours: f64,
    logos: f64,
}

pub fn run(options: &Options) -> Result<Vec<Target>> {
    if !options.with_rust {
        return super::left_out("--no-rust");
    }
    println!(
        "The rules of published crates' logos lexers, on real files, each with a new scanner, in\n\
         cargo's default release profile. Both sides lose the callbacks: a token that had a value\n\
         borrows its text, and a regex takes a string or a comment that a callback finished. One\n\
         caller branches on each token and has four copies. The other collects tokens and spans.\n"
    );
    eprintln!("Building what has changed. The first time, logos takes minutes.");
    let mut outcomes = Vec::new();
    for (lexer, program) in options.lexers.iter().zip(program::build(&options.lexers)?) {
        println!("- {}: {}", lexer.name, lexer.package);
        outcomes.push(race(lexer, &program)?);
    }
    println!();

    let mut table = Table::new("", options.lexers.iter().map(|lexer| lexer.name));
    table.row("Rules", outcomes.iter().map(|it| it.rules));
    table.numbers("Text, kB", 0, outcomes.iter().map(|it| it.bytes / 1e3));
    table.numbers("Tokens", 0, outcomes.iter().map(|it| it.tokens));
    table.numbers("Of those, errors, %", 1, outcomes.iter().map(|it| it.errors / it.tokens * 1e2));
    let mut ratios = add_caller(&mut table, "Branching", &outcomes, |it| it.branching);
    ratios.extend(add_caller(&mut table, "Collecting", &outcomes, |it| it.collecting));
    table.print();

    ratios.sort_by(f64::total_cmp);
    let median = ratios[(ratios.len() - 1) / 2].midpoint(ratios[ratios.len() / 2]);
    Ok(vec![
        Target::for_ratios(
            "Published lexers against logos: the worst",
            Goal::Every(1.3),
            &ratios[..1],
        ),
        Target::for_ratios("The same, the median", Goal::Every(1.6), &[median]),
    ])
}

fn race(lexer: &Lexer, program: &Program) -> Result<Outcome> {
    let input = lexer.input()?;
    let output = command::run(Command::new(&program.executable).arg("memory").arg(&input))?;
    let line = String::from_utf8(output.stdout)?;
    let numbers: Result<Vec<f64>, _> = line.split_whitespace().map(str::parse).collect();
    let Ok(&[tokens, errors, ours, logos, ours_collecting, logos_collecting]) = numbers.as_deref()
    else {
        bail!("the race of {} reported: {line}", lexer.name);
    };
    Ok(Outcome {
        rules: program.rules,
        bytes: input.metadata()?.len() as f64,
        tokens,
        errors,
        branching: Nanoseconds { ours, logos },
        collecting: Nanoseconds { ours: ours_collecting, logos: logos_collecting },
    })
}

/// Adds a caller's rows, and gives our ratio on each lexer.
fn add_caller(
    table: &mut Table,
    caller: &str,
    outcomes: &[Outcome],
    times: fn(&Outcome) -> Nanoseconds,
) -> Vec<f64> {
    let ours = outcomes.iter().map(|it| it.bytes / times(it).ours * 1e3);
    let logos = outcomes.iter().map(|it| it.bytes / times(it).logos * 1e3);
    let ratios: Vec<_> = outcomes.iter().map(times).map(|time| time.logos / time.ours).collect();
    table.numbers(format!("{caller}: our Rust, MB/s"), 0, ours);
    table.numbers(format!("{caller}: logos, MB/s"), 0, logos);
    table.numbers(format!("{caller}: our Rust against logos"), 2, ratios.iter().copied());
    ratios
}
