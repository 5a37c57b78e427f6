//! `lex-posix-cli`: writes a C or Rust scanner for a lex spec.

mod arguments;
mod c;
mod diagram;
mod failure;
mod messages;
mod output;
mod reports;
mod rust;
mod streams;
mod trace;

use arguments::{Arguments, Input, Task};
use failure::Failure;
use lex_codegen::standalone::{self, Headerless};
use lex_core::Scanner;
use lex_core::code::Host;
use lex_core::diagnostic::Message;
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
    let inspect = || Ok::<_, Failure>(compile(&arguments, Headerless::Included)?.0);
    match &arguments.task {
        Task::Help => print(arguments::HELP.as_bytes()),
        Task::Version => print(arguments.version().as_bytes()),
        Task::Check => inspect().map(drop),
        Task::Diagram => print(diagram::draw(&inspect()?).as_bytes()),
        Task::Trace(sample) => trace::print(&inspect()?, &read(sample)?),
        Task::Generate => {
            let (compiled, rust) = compile(&arguments, Headerless::Whole)?;
            generate(&compiled, rust, &arguments)
        }
    }
}

/// A spec with no errors, and all that was made of it.
struct Compiled {
    source: Source,
    spec: Spec,
    scanner: Scanner,
}

/// Also gives the text of `lex.yy.rs`, if the spec is a whole Rust scanner that is to be generated.
fn compile(
    arguments: &Arguments,
    headerless: Headerless,
) -> Result<(Compiled, Option<String>), Failure> {
    let (mut source, options) = (Source::default(), arguments.options.clone());
    for input in &arguments.inputs {
        source.append(&input.to_string(), 1, &read(input)?);
    }
    let (source, compilation, rust) = if options.host == Host::Rust
        || lex_core::rust_header(&source).is_some()
    {
        let mut reading = standalone::read(source, options, headerless);
        messages::show(&reading.text.source, &reading.messages())?;
        let is_wanted = headerless == Headerless::Whole && reading.compilation.scanner.is_some();
        let rust = is_wanted.then(|| rust::file(&mut reading)).transpose()?;
        (reading.text.source, reading.compilation, rust)
    } else {
        let compilation = lex_core::compile(&source, options);
        messages::show(
            &source,
            &Vec::from_iter(compilation.diagnostics.iter().map(Message::from)),
        )?;
        (source, compilation, None)
    };
    let scanner = compilation.scanner.ok_or(Failure::BadSpec)?;
    Ok((Compiled { source, spec: compilation.spec, scanner }, rust))
}

fn read(input: &Input) -> Result<Vec<u8>, Failure> {
    let mut contents = Vec::new();
    match input {
        Input::Stdin => std::io::stdin().read_to_end(&mut contents).map(|_| contents),
        Input::File(path) => std::fs::read(path),
    }
    .map_err(|cause| Failure::Read { name: input.to_string(), cause })
}

fn generate(
    compiled: &Compiled,
    rust: Option<String>,
    arguments: &Arguments,
) -> Result<(), Failure> {
    let options = &compiled.spec.options;
    let stem = format!("lex.{}", options.prefix.as_deref().unwrap_or("yy"));
    let to_stdout = options.has(Flag::Stdout);
    let named = options.outfile.as_ref().map(PathBuf::from).or(arguments.outfile.clone());
    let ending = match rust {
        Some(_) => "rs",
        None if options.has(Flag::Class) => "cc",
        None => "c",
    };
    if arguments.verifies && to_stdout {
        return Err(Failure::usage("`--verify` compares a file, and `-t` names none"));
    }
    let path = named.unwrap_or_else(|| {
        if to_stdout { "<stdout>".into() } else { format!("{stem}.{ending}").into() }
    });

    let mut outputs = Outputs::new(&arguments.inputs, arguments.verifies);
    let header = options.header_file.as_ref().map(PathBuf::from);
    let header =
        header.or_else(|| Some(arguments.header.clone()?.unwrap_or(format!("{stem}.h").into())));
    if let Some(path) = &header {
        if rust.is_some() {
            return Err(Failure::usage("a Rust scanner has no header file"));
        }
        outputs.stage(path, c::header(compiled, &arguments.defines, path))?;
    }
    if options.has(Flag::Backup) {
        let path = arguments.backup_file.as_deref().unwrap_or(Path::new("lex.backup"));
        outputs.stage(path, reports::backing_up(compiled).into_bytes())?;
    }
    let scanner = rust.map_or_else(
        || c::scanner(compiled, &arguments.defines, &path, header.is_some()),
        String::into_bytes,
    );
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
