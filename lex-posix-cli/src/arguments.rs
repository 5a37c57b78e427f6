//! The command line.

use crate::failure::Failure;
use lex_core::code::Host;
use lex_core::diagnostic::{Error, nearest};
use lex_core::options::{Flag, Options};
use lexopt::{Arg, Parser, ValueExt};
use std::ffi::OsString;
use std::fmt;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};

pub const HELP: &str = include_str!("help.txt");

/// The long options that are no `%option`.
const OWN_NAMES: [&str; 10] = [
    "backup-file",
    "check",
    "dot",
    "help",
    "preproc",
    "rust",
    "trace",
    "unsafe-no-m4-sect3-escape",
    "verify",
    "version",
];

/// flex's long options. An abbreviation that picks one of these keeps its meaning, whatever
/// other names start the same way.
const FLEX_NAMES: &str = "7bit 8bit align always-interactive array backup batch bison-bridge \
    bison-locations c++ case-insensitive debug default ecs fast full header-file help hex \
    interactive lex-compat main meta-ecs never-interactive noalign nodebug nodefault noecs noline \
    nomain nometa-ecs noreentrant noreject nostdinit nounistd nounput nowarn noyylineno noyymore \
    noyywrap outfile perf-report pointer posix-compat prefix preproc read reentrant reject skel \
    stack stdinit stdout tables-file tables-verify trace unsafe-no-m4-sect3-escape verbose version \
    warn yyclass yylineno yymore yywrap";

#[derive(Default)]
pub enum Task {
    #[default]
    Generate,
    Check,
    Trace(Input),
    Diagram,
    Help,
    Version,
}

pub enum Input {
    Stdin,
    File(PathBuf),
}

/// A `-D` option.
pub struct Define {
    pub name: String,
    pub value: String,
}

#[derive(Default)]
pub struct Arguments {
    pub task: Task,
    pub inputs: Vec<Input>,
    pub options: Options,
    pub outfile: Option<PathBuf>,
    /// Whether to write a header, and its name if one was given.
    pub header: Option<Option<PathBuf>>,
    pub backup_file: Option<PathBuf>,
    pub defines: Vec<Define>,
    pub no_statistics: bool,
    /// The outputs are compared, and not written.
    pub verifies: bool,
    invoked_as_flex: bool,
}

pub fn parse() -> Result<Arguments, Failure> {
    let mut parser = Parser::from_env();
    let mut arguments = Arguments::default();
    let program = parser.bin_name().and_then(|name| Path::new(name).file_stem());
    arguments.invoked_as_flex = program.is_some_and(|name| name == "flex" || name == "flex++");
    arguments.options.set(Flag::Class, program.is_some_and(|name| name == "flex++"));
    arguments.imitate_flex(arguments.invoked_as_flex);
    arguments.options.set(Flag::Posix, std::env::var_os("POSIXLY_CORRECT").is_some());
    while let Some(argument) = parser.next()? {
        match argument {
            Arg::Value(path) => arguments.inputs.push(path.into()),
            Arg::Short(letter) => arguments.short(letter, &mut parser)?,
            Arg::Long(name) => {
                let name = complete(name)?;
                arguments.long(&name, &mut parser)?;
            }
        }
    }
    if arguments.inputs.is_empty() {
        arguments.inputs.push(Input::Stdin);
    }
    match arguments.task {
        Task::Check | Task::Diagram | Task::Trace(_) if arguments.verifies => {
            Err(Failure::usage("`--verify` goes only with writing a scanner"))
        }
        Task::Trace(Input::Stdin)
            if arguments.inputs.iter().any(|input| matches!(input, Input::Stdin)) =>
        {
            Err(Failure::usage("the spec and the sample cannot both be standard input"))
        }
        _ => Ok(arguments),
    }
}

/// The long option that `given` is, or is the start of.
fn complete(given: &str) -> Result<String, Failure> {
    let names: Vec<_> = Options::names().chain(OWN_NAMES.map(String::from)).collect();
    let mut matches: Vec<_> = names.iter().filter(|name| name.starts_with(given)).collect();
    matches.sort();
    // `--head` may mean `header` or `header-file`, which are one option.
    matches.dedup_by(|longer, shorter| {
        longer.strip_prefix(shorter.as_str()).is_some_and(|rest| rest.starts_with('-'))
    });
    let of_flex: Vec<_> = FLEX_NAMES.split(' ').filter(|name| name.starts_with(given)).collect();
    match matches[..] {
        _ if names.iter().any(|name| name == given) => Ok(given.into()),
        _ if of_flex.len() == 1 => Ok(of_flex[0].into()),
        [only] => Ok(only.clone()),
        [] => Err(Error::UnknownOption {
            name: format!("--{given}"),
            nearest: nearest(given, &names).map(|name| format!("--{name}")),
        }
        .into()),
        [first, second, ..] => {
            Err(Failure::usage(format!("`--{given}` could be `--{first}` or `--{second}`")))
        }
    }
}

impl Arguments {
    pub fn version(&self) -> String {
        let (name, version) = (env!("CARGO_PKG_NAME"), env!("CARGO_PKG_VERSION"));
        // Scripts take the last word, or every number, for flex's version.
        match (self.options.has(Flag::ImitateFlex), std::io::stdout().is_terminal()) {
            (true, true) => format!("flex 2.6.4 ({name} v{version})\n"),
            (true, false) => "flex 2.6.4\n".into(),
            (false, _) => format!("{name} {version}\n"),
        }
    }

    fn imitate_flex(&mut self, on: bool) {
        self.options.set(Flag::Flex, on);
        self.options.set(Flag::ImitateFlex, on);
    }

    fn short(&mut self, letter: char, parser: &mut Parser) -> Result<(), Failure> {
        let long = match letter {
            '7' | '8' | 'c' | 'T' => return Ok(()),
            'n' => {
                self.no_statistics = true;
                return Ok(());
            }
            'C' => return self.compression(parser.optional_value().unwrap_or_default()),
            'D' => {
                let text = parser.value()?.string()?;
                let (name, value) = text.split_once('=').unwrap_or((&text, "1"));
                self.defines.push(Define { name: name.into(), value: value.into() });
                return Ok(());
            }
            '+' => "c++",
            'b' => "backup",
            'B' => "batch",
            'd' => "debug",
            'f' | 'F' => "full",
            'I' => "interactive",
            'h' | '?' => "help",
            'i' => "caseless",
            'l' => "lex-compat",
            'L' => "noline",
            'o' => "outfile",
            'p' => "perf-report",
            'P' => "prefix",
            'R' => "reentrant",
            's' => "nodefault",
            'S' => "skel",
            't' => "stdout",
            'v' => "verbose",
            'V' => "version",
            'w' => "nowarn",
            'X' => "posix",
            _ => return Err(Failure::usage(format!("unknown option `-{letter}`"))),
        };
        self.long(long, parser)
    }

    fn long(&mut self, name: &str, parser: &mut Parser) -> Result<(), Failure> {
        match name {
            "help" => self.task = Task::Help,
            "version" => self.task = Task::Version,
            "flex" | "noflex" => self.imitate_flex(name == "flex"),
            "check" => self.task = Task::Check,
            "verify" => self.verifies = true,
            "dot" => self.task = Task::Diagram,
            // flex's own `--trace` takes no file: it is the long form of `-T`.
            "trace" if self.invoked_as_flex => {
                if let Some(sample) = parser.optional_value() {
                    self.task = Task::Trace(sample.into());
                }
            }
            "trace" => self.task = Task::Trace(parser.value()?.into()),
            "rust" => self.options.host = Host::Rust,
            "outfile" => self.outfile = Some(parser.value()?.into()),
            "header" | "header-file" => {
                self.header = Some(parser.optional_value().map(PathBuf::from))
            }
            "backup-file" => {
                self.backup_file = Some(parser.value()?.into());
                self.options.set(Flag::Backup, true);
            }
            "unsafe-no-m4-sect3-escape" => self.options.set(Flag::M4Names, true),
            // Unlike their `%option`s, these leave it open whether the scanner is batch.
            "always-interactive" => self.options.set(Flag::AlwaysInteractive, true),
            "never-interactive" => self.options.set(Flag::NeverInteractive, true),
            // It steers flex's m4 stage, which has no counterpart here.
            "preproc" => drop(parser.optional_value()),
            _ if Options::takes_value(name) => {
                self.options.apply(name, Some(&parser.value()?.string()?))?
            }
            _ => self.options.apply(name, None)?,
        }
        Ok(())
    }

    /// `-C` tunes flex's tables. Some letters also say how to read.
    fn compression(&mut self, letters: OsString) -> Result<(), Failure> {
        for letter in letters.string()?.chars() {
            match letter {
                'r' => self.options.set(Flag::Read, true),
                'f' | 'F' => self.options.set(Flag::Batch, true),
                'a' | 'e' | 'm' => {}
                _ => return Err(Failure::usage(format!("unknown letter `{letter}` after `-C`"))),
            }
        }
        Ok(())
    }
}

impl From<OsString> for Input {
    fn from(name: OsString) -> Input {
        if name == "-" { Input::Stdin } else { Input::File(name.into()) }
    }
}

impl fmt::Display for Input {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Input::Stdin => formatter.write_str("<stdin>"),
            Input::File(path) => path.display().fmt(formatter),
        }
    }
}
