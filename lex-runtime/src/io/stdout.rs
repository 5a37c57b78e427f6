//! Standard output as a sink.

use super::{DefaultOutput, Sink};
use crate::IoError;
use core::cell::Cell;
use core::fmt;
use std::io::{self, IsTerminal, Write, stdout};
use std::sync::LazyLock;

static IS_TERMINAL: LazyLock<bool> = LazyLock::new(|| stdout().is_terminal());

/// Only `print!` reaches the output that `cargo test` captures. It panics at a failure that it
/// sees, so this keeps the failure from it.
struct Printed<'a> {
    text: &'a str,
    failure: Cell<Option<io::Error>>,
}

impl fmt::Display for Printed<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if formatter.write_str(self.text).is_err() {
            self.failure.set(Some(io::Error::last_os_error()));
        }
        Ok(())
    }
}

fn print(text: &str) -> io::Result<()> {
    let printed = Printed { text, failure: Cell::new(None) };
    std::print!("{printed}");
    printed.failure.take().map_or(Ok(()), Err)
}

impl Sink for DefaultOutput {
    fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
        str::from_utf8(bytes).map_or_else(|_| stdout().write_all(bytes), print)?;
        if *IS_TERMINAL { self.deliver() } else { Ok(()) }
    }

    fn deliver(&mut self) -> Result<(), IoError> {
        stdout().deliver()
    }

    /// std makes a system call for each piece that has a newline.
    #[inline(always)]
    fn __wants_joining(&self) -> bool {
        true
    }
}
