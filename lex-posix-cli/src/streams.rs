//! Standard output and standard error.

use crate::failure::Failure;
use std::io::{self, Write};

pub fn print(text: &[u8]) -> Result<(), Failure> {
    let mut stdout = stdout()?;
    stdout.write_all(text).and_then(|()| stdout.flush()).map_err(stdout_failure)
}

/// `io::stdout` would hide that the descriptor is not open for writing.
#[cfg(unix)]
pub fn stdout() -> Result<impl Write, Failure> {
    use std::os::fd::AsFd;
    io::stdout().as_fd().try_clone_to_owned().map(std::fs::File::from).map_err(stdout_failure)
}

#[cfg(not(unix))]
pub fn stdout() -> Result<impl Write, Failure> {
    Ok(io::stdout())
}

pub fn stdout_failure(cause: io::Error) -> Failure {
    Failure::Write { path: "standard output".into(), cause }
}

pub fn print_error(text: &str) {
    // There is nowhere left to report that this failed.
    let _ = io::stderr().write_all(text.as_bytes());
}
