//! Builds the contenders, times them, and prints Markdown. Start it with `bench/run`.

mod arguments;
mod c;
mod chart;
mod command;
mod contender;
mod generator;
mod options;
mod paths;
mod pieces;
mod published;
mod report;
mod rust;
mod sections;
mod translations;
mod workload;

use std::process::ExitCode;

use arguments::Arguments;

fn main() -> anyhow::Result<ExitCode> {
    let Some(Arguments { sections, options }) = arguments::parse()? else {
        print!("{}", arguments::usage());
        return Ok(ExitCode::SUCCESS);
    };
    let mut targets = Vec::new();
    let mut failed = Vec::new();
    for section in sections {
        println!("## {}\n", section.title);
        match (section.run)(&options) {
            Ok(measured) => targets.extend(measured),
            Err(error) => {
                println!("Failed: {error:#}\n");
                failed.push(section.name);
            }
        }
    }
    report::print_targets(&targets);
    if failed.is_empty() {
        return Ok(ExitCode::SUCCESS);
    }
    eprintln!("These sections failed: {}", failed.join(", "));
    Ok(ExitCode::FAILURE)
}
