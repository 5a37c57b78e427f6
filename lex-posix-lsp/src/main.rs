//! `lex-posix-lsp`: a language server on standard input and output. All that it knows of lex is in lex-analysis.

mod capabilities;
mod findings;
mod navigation;
mod overview;
mod places;
mod server;
mod subject;
mod transport;
mod try_input;
mod uri;
mod worker;

use std::io::{self, Write};
use std::process::ExitCode;

const HELP: &str = "\
usage: lex-posix-lsp [--stdio]

A language server for .l files, and for lex! in Rust files. An editor starts it, and talks to it
on standard input and output. docs/editors.md has the set-up.

  --help     print this
  --version  print the version
";

fn main() -> ExitCode {
    let arguments =
        Vec::from_iter(std::env::args_os().skip(1).filter(|argument| argument != "--stdio"));
    let outcome = match arguments.first().map(|first| first.to_string_lossy()).as_deref() {
        None => serve(),
        Some("--help" | "-h") => print(HELP),
        Some("--version" | "-V") => {
            print(concat!("lex-posix-lsp ", env!("CARGO_PKG_VERSION"), "\n"))
        }
        Some(other) => Err(io::Error::other(format!("unknown argument `{other}`; try --help"))),
    };
    outcome.unwrap_or_else(|error| {
        _ = writeln!(io::stderr(), "lex-posix-lsp: {error}");
        ExitCode::FAILURE
    })
}

fn print(text: &str) -> io::Result<ExitCode> {
    io::stdout().write_all(text.as_bytes()).map(|()| ExitCode::SUCCESS)
}

fn serve() -> io::Result<ExitCode> {
    let server = server::Server::new(worker::Worker::start()?);
    Ok(worker::deep_thread(|| server.run())?.join().unwrap_or(ExitCode::FAILURE))
}
