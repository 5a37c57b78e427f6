//! The parts of the benchmark. Each prints its tables, and gives the targets that it measured.

mod build;
mod class;
mod editor;
mod endless;
mod everyday;
mod feed;
mod file;
mod filter;
mod footprint;
mod groups;
mod hooks;
mod large;
mod linear;
mod pipes;
mod process;
mod published;
mod race;
mod rebuild;
mod reentrant;
mod repeats;
mod scripts;
mod styles;
mod unicode;
mod words;

use crate::options::Options;
use crate::report::Target;

pub struct Section {
    pub name: &'static str,
    pub title: &'static str,
    pub run: fn(&Options) -> anyhow::Result<Vec<Target>>,
}

pub const ALL: &[Section] = &[
    Section { name: "race", title: "Scanning in memory", run: race::run },
    Section { name: "everyday", title: "Everyday Rust", run: everyday::c },
    Section { name: "places", title: "A place for every token", run: everyday::places },
    Section { name: "cloning", title: "A clone to peek", run: everyday::cloning },
    Section { name: "toml", title: "A lossless TOML scanner", run: everyday::toml },
    Section { name: "parser", title: "Under a parser", run: everyday::parser },
    Section { name: "published", title: "Other people's lexers", run: published::run },
    Section { name: "debug", title: "In a debug build", run: everyday::debug },
    Section { name: "footprint", title: "What a scanner costs to have", run: footprint::run },
    Section { name: "file", title: "A scanner as one file", run: file::run },
    Section { name: "filter", title: "A filter's output", run: filter::run },
    Section { name: "reject", title: "A rule that rejects", run: styles::reject },
    Section { name: "rare", title: "Many rare rules", run: styles::rare },
    Section { name: "words", title: "Many rules that start with a word", run: words::run },
    Section { name: "yymore", title: "Comments gathered by yymore", run: styles::yymore },
    Section { name: "until", title: "Comments matched by `(?until:...)`", run: styles::until },
    Section { name: "groups", title: "Named groups", run: groups::run },
    Section { name: "process", title: "Whole processes", run: process::run },
    Section { name: "pipes", title: "C on other kinds of pipe", run: pipes::run },
    Section { name: "build", title: "Generating and compiling C", run: build::run },
    Section { name: "rebuild", title: "Rebuilding Rust after an edit", run: rebuild::run },
    Section { name: "large", title: "A scanner of 30,000 states", run: large::run },
    Section { name: "repeats", title: "Building repeats", run: repeats::run },
    Section { name: "reentrant", title: "A reentrant scanner with hooks", run: reentrant::run },
    Section { name: "hooks", title: "C with its own YY_INPUT", run: hooks::input },
    Section { name: "lex-compat", title: "C under lex-compat", run: hooks::lex_compat },
    Section { name: "class", title: "The C++ class", run: class::run },
    Section { name: "feed", title: "Pushed input in C", run: feed::run },
    Section { name: "editor", title: "The language server", run: editor::run },
    Section { name: "linear", title: "Linear time", run: linear::run },
    Section { name: "endless", title: "5 GB through a pipe", run: endless::run },
    Section { name: "unicode", title: "The cost of a Unicode rule", run: unicode::run },
    Section { name: "scripts", title: "Text beyond ASCII", run: scripts::run },
];

/// Stands in for the tables of a section whose only back end was switched off.
fn left_out(flag: &str) -> anyhow::Result<Vec<Target>> {
    println!("Left out by {flag}.\n");
    Ok(Vec::new())
}
