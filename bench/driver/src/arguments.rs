//! The command line.

use anyhow::{Result, bail};
use lexopt::prelude::*;

use crate::options::Options;
use crate::sections::{self, Section};
use crate::workload::Workload;

pub struct Arguments {
    pub sections: Vec<&'static Section>,
    pub options: Options,
}

/// `None` asks for the usage text.
pub fn parse() -> Result<Option<Arguments>> {
    let mut options = Options { workloads: vec![], with_c: true, with_rust: true, rounds: None };
    let mut sections = Vec::new();
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(None),
            Long("rounds") => options.rounds = Some(parser.value()?.parse()?),
            Long("no-c") => options.with_c = false,
            Long("no-rust") => options.with_rust = false,
            Value(name) => {
                let name = name.string()?;
                if let Some(section) = sections::ALL.iter().find(|section| section.name == name) {
                    sections.push(section);
                } else if let Some(load) = Workload::ALL.iter().find(|load| load.name() == name) {
                    options.workloads.push(*load);
                } else {
                    bail!("`{name}` is neither a section nor a workload\n\n{}", usage());
                }
            }
            _ => return Err(argument.unexpected().into()),
        }
    }
    if sections.is_empty() {
        sections.extend(sections::ALL);
    }
    if options.workloads.is_empty() {
        options.workloads.extend(Workload::ALL);
    }
    Ok(Some(Arguments { sections, options }))
}

pub fn usage() -> String {
    let mut text = String::from(
        "usage: bench/run [SECTION...] [WORKLOAD...] [--rounds N] [--no-c] [--no-rust]\n\n\
         With no section or no workload, all run. --no-c and --no-rust leave out one of our\n\
         back ends. Wrong tokens fail the run; a missed target does not.\n\nSections:\n",
    );
    for section in sections::ALL {
        text += &format!("  {:<11}{}\n", section.name, section.title);
    }
    text += "\nWorkloads, for race, process, class and build:\n";
    for workload in Workload::ALL {
        text += &format!("  {:<11}{}\n", workload.name(), workload.description());
    }
    text
}
