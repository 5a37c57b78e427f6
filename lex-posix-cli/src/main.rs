//! `lex-posix-cli`: writes a C scanner for a lex spec.

mod arguments;
mod c;
mod diagram;
mod failure;
mod messages;
mod output;
mod reports;
mod streams;
mod trace;

use arguments::{Arguments, Input, Task};
use failure::Failure;
use lex_core::Scanner;
use lex_core::options::Flag;
use lex_core::rules::Spec;
use lex_core::source::Source;
use output::Outputs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use streams::print;

fn main() -> ExitCode {
    match arguments::parse().and_then(run) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            streams::print_error(&failure.message().unwrap_or_default());
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: Arguments) -> Result<(), Failure> {
    match &arguments.task {
        Task::Help => print(arguments::HELP.as_bytes()),
        Task::Version => print(arguments.version().as_bytes()),
        Task::Check => compile(&arguments).map(drop),
        Task::Diagram => print(diagram::draw(&compile(&arguments)?).as_bytes()),
        Task::Trace(sample) => trace::print(&compile(&arguments)?, &read(sample)?),
        Task::Generate => generate(&compile(&arguments)?, &arguments),
    }
}

/// A spec with no errors, and all that was made of it.
struct Compiled {
    source: Source,
    spec: Spec,
    scanner: Scanner,
}

fn compile(arguments: &Arguments) -> Result<Compiled, Failure> {
    let mut source = Source::default();
    for input in &arguments.inputs {
        source.append(&input.to_string(), 1, &read(input)?);
    }
    let compilation = lex_core::compile(&source, arguments.options.clone());
    messages::show(&source, &compilation.diagnostics);
    let scanner = compilation.scanner.ok_or(Failure::BadSpec)?;
    Ok(Compiled { source, spec: compilation.spec, scanner })
}

fn read(input: &Input) -> Result<Vec<u8>, Failure> {
    let mut contents = Vec::new();
    match input {
        Input::Stdin => std::io::stdin().read_to_end(&mut contents).map(|_| contents),
        Input::File(path) => std::fs::read(path),
    }
    .map_err(|cause| Failure::Read { name: input.to_string(), cause })
}

fn generate(compiled: &Compiled, arguments: &Arguments) -> Result<(), Failure> {
    let options = &compiled.spec.options;
    let stem = format!("lex.{}", options.prefix.as_deref().unwrap_or("yy"));
    let to_stdout = options.has(Flag::Stdout);
    let named = options.outfile.as_ref().map(PathBuf::from).or(arguments.outfile.clone());
    let ending = if options.has(Flag::Class) { "cc" } else { "c" };
    let path = named.unwrap_or_else(|| {
        if to_stdout { "<stdout>".into() } else { format!("{stem}.{ending}").into() }
    });
    let scanner = c::scanner(compiled, &arguments.defines, &path);

    let mut outputs = Outputs::new(&arguments.inputs);
    let header = options.header_file.as_ref().map(PathBuf::from);
    if let Some(path) =
        header.or_else(|| Some(arguments.header.clone()?.unwrap_or(format!("{stem}.h").into())))
    {
        outputs.stage(&path, c::header(compiled, &arguments.defines, &path))?;
    }
    if options.has(Flag::Backup) {
        let path = arguments.backup_file.as_deref().unwrap_or(Path::new("lex.backup"));
        outputs.stage(path, reports::backing_up(compiled).into_bytes())?;
    }
    if to_stdout {
        outputs.print(&scanner)?;
    } else {
        outputs.stage(&path, scanner)?;
    }
    if options.has(Flag::PerfReport) {
        streams::print_error(&reports::performance(compiled));
    }
    if options.has(Flag::Verbose) && !arguments.no_statistics {
        let statistics = reports::statistics(compiled);
        if to_stdout || options.has(Flag::ImitateFlex) {
            streams::print_error(&statistics);
        } else {
            print(statistics.as_bytes())?;
        }
    }
    outputs.commit()
}
