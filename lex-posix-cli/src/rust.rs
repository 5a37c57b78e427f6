//! The Rust back end, which is lex-codegen with lex-runtime's sources.

use crate::failure::Failure;
use lex_codegen::Reading;
use lex_codegen::standalone::{self, RuntimeSource};

const RUNTIME: &[RuntimeSource] = include!(concat!(env!("OUT_DIR"), "/runtime.rs"));

/// The text of `lex.yy.rs`.
pub fn file(reading: &mut Reading) -> Result<String, Failure> {
    standalone::file(reading, RUNTIME).map_err(|error| Failure::BadRust(error.to_string()))
}
