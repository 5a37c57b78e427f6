//! Building the contenders that are C: ours, flex's and re2c's.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::contender::{Contender, Kind};
use crate::generator::Generator;
use crate::workload::Workload;
use crate::{command, paths, rust};

impl Generator {
    fn command(self) -> Result<Command> {
        let (program, flags) = match self {
            Self::Ours => (rust::our_generator()?, vec![]),
            Self::OurTables => (rust::our_generator()?, vec!["--engine=tables"]),
            Self::OursAsFlex => (rust::our_generator()?, vec!["--flex"]),
            Self::FlexDefault => ("flex".into(), vec![]),
            Self::Flex(tables) => ("flex".into(), vec![tables, "-8", "--never-interactive"]),
            Self::Re2c(style) => {
                (paths::download("re2c/re2c/data/bin/re2c"), vec![style, "--no-generation-date"])
            }
        };
        let mut command = Command::new(program);
        command.args(flags);
        Ok(command)
    }
}

/// The standard input that a scanner meets.
#[derive(Clone, Copy)]
pub enum Stdin {
    Glibc,
    UnbufferedGlibc,
    Musl,
}

const CLASS_CALLER: &str = "call_class.cc";
const FEED_CALLER: &str = "call_feed.c";

/// One spec under one generator.
pub struct Scanner {
    pub generator: Generator,
    spec: PathBuf,
    /// The file in c/ that calls the scanner.
    caller: &'static str,
    /// A header in c/ that the actions need.
    actions: Option<&'static str>,
    /// A macro that tells the caller how to deliver a text that is in memory.
    define: Option<String>,
    stdin: Stdin,
    executable: PathBuf,
}

impl Scanner {
    pub fn new(generator: Generator, spec: PathBuf) -> Result<Self> {
        let stem = spec.file_stem().context("a spec has a name")?.to_string_lossy();
        let variant = generator.to_string().replace([' ', ','], "_");
        let executable = paths::output(&format!("c/{stem}/{variant}"))?;
        let caller = match generator {
            Generator::Re2c(_) => "call_re2c.c",
            _ => "call_lex.c",
        };
        Ok(Self {
            generator,
            spec,
            caller,
            actions: None,
            define: None,
            stdin: Stdin::Glibc,
            executable,
        })
    }

    pub fn for_workload(generator: Generator, workload: Workload) -> Result<Self> {
        let actions = (workload == Workload::Sql).then_some("sql_actions.h");
        Self::named(generator, workload.spec_name(), actions)
    }

    /// One of the benchmark's specs, or for re2c its twin in peers/.
    pub fn named(generator: Generator, name: &str, actions: Option<&'static str>) -> Result<Self> {
        let spec = match generator {
            Generator::Re2c(_) => format!("peers/{name}.re"),
            _ => format!("{name}.l"),
        };
        Ok(Self { actions, ..Self::new(generator, paths::source(&spec))? })
    }

    /// c.l made reentrant, with yylineno and a YY_USER_ACTION.
    pub fn reentrant(generator: Generator) -> Result<Self> {
        let text = paths::read_source("variants/reentrant.l")? + &paths::read_source("c.l")?;
        let spec = paths::write("specs/reentrant.l", text)?;
        Ok(Self { caller: "call_reentrant.c", ..Self::new(generator, spec)? })
    }

    /// The same spec as a C++ class.
    pub fn into_class(self) -> Self {
        let mut executable = self.executable.into_os_string();
        executable.push("_class");
        Self { caller: CLASS_CALLER, executable: executable.into(), ..self }
    }

    /// The same spec with `%option feed`, given so many bytes at a time.
    pub fn fed(self, piece: usize) -> Self {
        Self { caller: FEED_CALLER, ..self.defining(format!("PIECE={piece}")) }
    }

    /// The spec reads and writes through c/hooks.h.
    pub fn hooked(self) -> Self {
        Self { caller: "call_hooks.c", actions: Some("hooks.h"), ..self }
    }

    /// A text that is in memory is read from its file instead.
    pub fn on_a_file(self) -> Self {
        self.defining("ON_A_FILE".into())
    }

    fn defining(self, define: String) -> Self {
        let mut executable = self.executable.into_os_string();
        executable.push(format!("_{define}"));
        Self { define: Some(define), executable: executable.into(), ..self }
    }

    fn is_class(&self) -> bool {
        self.caller == CLASS_CALLER
    }

    pub fn reading(self, stdin: Stdin) -> Self {
        let mut executable = self.executable.into_os_string();
        executable.push(match stdin {
            Stdin::Glibc => "",
            Stdin::UnbufferedGlibc => "_unbuffered",
            Stdin::Musl => "_musl",
        });
        Self { stdin, executable: executable.into(), ..self }
    }

    pub fn generate_command(&self) -> Result<Command> {
        let mut command = self.generator.command()?;
        command.args(self.is_class().then_some("-+"));
        command.args((self.caller == FEED_CALLER).then_some("--feed"));
        command.arg("-o").arg(self.executable.with_extension("c")).arg(&self.spec);
        Ok(command)
    }

    pub fn compile_command(&self) -> Command {
        let mut command = self.gcc();
        command.args(self.actions.iter().flat_map(|header| ["-include", header]));
        command.args(self.is_class().then_some("-xc++"));
        command.arg("-c").arg(self.executable.with_extension("c")).arg("-o").arg(self.object());
        command
    }

    fn link_command(&self) -> Command {
        let mut command = self.gcc();
        command.args(self.define.iter().flat_map(|define| ["-D", define]));
        command.args(["main.c", self.caller].map(|file| paths::source("c").join(file)));
        command.arg(self.object()).arg("-o").arg(&self.executable);
        command.args(self.is_class().then_some("-lstdc++"));
        command
    }

    fn object(&self) -> PathBuf {
        self.executable.with_extension("o")
    }

    /// Bytes of code and initialised data in the compiled scanner.
    pub fn object_size(&self) -> Result<u64> {
        let table =
            String::from_utf8(command::run(Command::new("size").arg(self.object()))?.stdout)?;
        let row = table.lines().nth(1).context("`size` printed no row")?;
        row.split_whitespace().take(2).map(|field| Ok(field.parse::<u64>()?)).sum()
    }

    /// Always generates, but compiles only when the C has changed.
    pub fn build(&self) -> Result<Contender> {
        command::run(&mut self.generate_command()?)?;
        let stamp_file = self.executable.with_extension("stamp");
        let stamp = self.stamp()?;
        if !fs::read_to_string(&stamp_file).is_ok_and(|old| old == stamp) {
            command::run(&mut self.compile_command())?;
            command::run(&mut self.link_command())?;
            fs::write(stamp_file, stamp)?;
        }
        Ok(Contender { kind: Kind::C(self.generator), executable: self.executable.clone() })
    }

    fn stamp(&self) -> Result<String> {
        let mut hasher = DefaultHasher::new();
        format!("{:?} {:?}", self.compile_command(), self.link_command()).hash(&mut hasher);
        paths::read(&self.executable.with_extension("c"))?.hash(&mut hasher);
        for file in paths::list(&paths::source("c"))? {
            paths::read(&file)?.hash(&mut hasher);
        }
        Ok(hasher.finish().to_string())
    }

    fn gcc(&self) -> Command {
        let (program, flag) = match self.stdin {
            Stdin::Glibc => ("gcc", None),
            Stdin::UnbufferedGlibc => ("gcc", Some("-DUNBUFFERED")),
            Stdin::Musl => ("musl-gcc", None),
        };
        let mut command = Command::new(program);
        command.args(flag).arg("-O2").arg("-I").arg(paths::source("c"));
        command
    }
}

/// The size of a spec's automaton, by a count that does not depend on ours.
pub fn states_by_flex(spec: &Path) -> Result<usize> {
    let statistics =
        String::from_utf8(command::run(Command::new("flex").args(["-v", "-t"]).arg(spec))?.stderr)?;
    let line = statistics.lines().find(|line| line.contains("DFA states"));
    let (used, _) =
        line.and_then(|line| line.split_once('/')).context("flex -v gave no state count")?;
    Ok(used.trim().parse()?)
}
