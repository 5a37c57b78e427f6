//! The command line.

use std::num::NonZeroUsize;

use anyhow::{Result, bail};
use lexopt::prelude::*;

use crate::sections::{self, Section};
use crate::workload::Workload;

pub struct Options {
    pub sections: Vec<&'static Section>,
    pub workloads: Vec<Workload>,
    pub with_c: bool,
    pub with_rust: bool,
    rounds: Option<NonZeroUsize>,
}

impl Options {
    /// `None` asks for the usage text.
    pub fn from_arguments() -> Result<Option<Self>> {
        let mut options = Self {
            sections: vec![],
            workloads: vec![],
            with_c: true,
            with_rust: true,
            rounds: None,
        };
        let mut parser = lexopt::Parser::from_env();
        while let Some(argument) = parser.next()? {
            match argument {
                Short('h') | Long("help") => return Ok(None),
                Long("rounds") => options.rounds = Some(parser.value()?.parse()?),
                Long("no-c") => options.with_c = false,
                Long("no-rust") => options.with_rust = false,
                Value(name) => options.select(&name.string()?)?,
                _ => return Err(argument.unexpected().into()),
            }
        }
        if options.sections.is_empty() {
            options.sections.extend(sections::ALL);
        }
        if options.workloads.is_empty() {
            options.workloads.extend(Workload::ALL);
        }
        Ok(Some(options))
    }

    fn select(&mut self, name: &str) -> Result<()> {
        if let Some(section) = sections::ALL.iter().find(|section| section.name == name) {
            self.sections.push(section);
        } else if let Some(workload) = Workload::ALL.iter().find(|load| load.name() == name) {
            self.workloads.push(*workload);
        } else {
            bail!("`{name}` is neither a section nor a workload\n\n{}", usage());
        }
        Ok(())
    }

    pub fn rounds_or(&self, default: usize) -> usize {
        self.rounds.map_or(default, NonZeroUsize::get)
    }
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
