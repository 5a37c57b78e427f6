//! Keeps a text's tokens up to date through edits, as an editor does, and prints its syntax tree.
//! Each pair of arguments is an edit: some text, and what replaces its first occurrence.
//!
//! ```sh
//! cargo run -p lex-examples --bin editor -- 7 '(3 + 4)' < examples/src/bin/editor/week.txt
//! ```

mod document;
mod kind;
mod parser;
mod scanner;

use document::Document;
use std::io::{self, Write};
use std::process::ExitCode;

fn run(edits: &[String]) -> io::Result<()> {
    let (edits, []) = edits.as_chunks() else {
        return Err(io::Error::other("usage: editor [OLD NEW]... < TEXT"));
    };
    let mut document = Document::new(&io::read_to_string(io::stdin())?);
    let mut output = io::stdout().lock();
    for [old, new] in edits {
        let missing = || io::Error::other(format!("the text has no {old:?}"));
        let start = document.text().find(old).ok_or_else(missing)?;
        let scanned = document.edit(start..start + old.len(), new);
        writeln!(output, "{old:?} to {new:?}: scanned {scanned} of {} lines", document.lines())?;
    }
    write!(output, "{:#?}", parser::parse(document.tokens()))
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1);
    match run(&Vec::from_iter(arguments.map(|argument| argument.to_string_lossy().into()))) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
