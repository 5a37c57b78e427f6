//! Prints each setting of an INI file as `section.key=value`.
//!
//! scanner.rs is made from scanner.l, and checked in:
//!
//! ```sh
//! lex-posix-cli -o src/scanner.rs src/scanner.l
//! ```

mod scanner;

use scanner::{Ini, Part};
use std::error::Error;
use std::io;
use std::process::ExitCode;

fn flatten() -> Result<(), Box<dyn Error>> {
    let (text, mut prefix) = (io::read_to_string(io::stdin())?, String::new());
    for part in Ini::new(&text) {
        match part? {
            Part::Section(name) => prefix = format!("{name}."),
            Part::Setting { key, value } => println!("{prefix}{key}={value}"),
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    flatten()
        .map_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
