//! The command line.

use anyhow::{Result, bail};
use lexopt::prelude::*;

use crate::options::Options;
use crate::published::LEXERS;
use crate::sections::{self, Section};
use crate::workload::Workload;

pub struct Arguments {
    pub sections: Vec<&'static Section>,
    pub options: Options,
}

/// `None` asks for the usage text.
pub fn parse() -> Result<Option<Arguments>> {
    let mut options =
        Options { workloads: vec![], lexers: vec![], with_c: true, with_rust: true, rounds: None };
    let mut sections = Vec::new();
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(None),
            Long("rounds") => options.rounds = Some(parser.value()?.parse()?),
            Long("no-c") => options.with_c = false,
            Long("no-rust") => options.with_rust = false,
            Long("lexer") => {
                let name = parser.value()?.string()?;
                match LEXERS.iter().find(|lexer| lexer.name == name) {
                    Some(lexer) => options.lexers.push(lexer),
                    None => bail!("there is no published lexer `{name}`\n\n{}", usage()),
                }
            }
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
    if options.lexers.is_empty() {
        options.lexers.extend(LEXERS);
    }
    Ok(Some(Arguments { sections, options }))
}

pub fn usage() -> String {
    let mut text = String::from(
        "usage: bench/run [SECTION...] [WORKLOAD...] [--lexer NAME]... [--rounds N] [--no-c] [--no-rust]\n\n\
         With no section, no workload or no lexer, all run. --no-c and --no-rust leave out one of\n\
         our back ends. Wrong tokens fail the run; a missed target does not.\n\nSections:\n",
    );
    for section in sections::ALL {
        text += &format!("  {:<11}{}\n", section.name, section.title);
    }
    text += "\nWorkloads, for race, process, class and build:\n";
    for workload in Workload::ALL {
        text += &format!("  {:<11}{}\n", workload.name(), workload.description());
    }
    text += "\nLexers, for published:\n";
    for lexer in LEXERS {
        text += &format!("  {:<11}{}\n", lexer.name, lexer.package);
    }
    text
}
