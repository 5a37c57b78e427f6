//! Standard output as a sink.

use super::{DefaultOutput, Sink};
use crate::IoError;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use core::fmt;
use std::io::{self, IsTerminal, Write, stdout};
use std::sync::LazyLock;

static IS_TERMINAL: LazyLock<bool> = LazyLock::new(|| stdout().is_terminal());

const MOST_HELD: usize = 32 * 1024;

std::thread_local! {
    /// Pieces that are joined, since std makes a system call for each write that has a newline. It
    /// is empty whenever a user's code runs, so a thread's scanners can share it.
    static HELD: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Adds `piece` whole, if it fits.
#[inline]
fn add(held: &mut Vec<u8>, piece: &[u8]) -> bool {
    let fits = held.len() + piece.len() <= MOST_HELD;
    if fits {
        held.extend_from_slice(piece);
    }
    fits
}

/// Writes what is held, and then `last`.
fn release(held: &mut Vec<u8>, last: &[u8]) -> io::Result<()> {
    let is_joined = !held.is_empty() && add(held, last);
    let written = write(held);
    held.clear();
    if is_joined { written } else { written.and_then(|()| write(last)) }
}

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

fn write(bytes: &[u8]) -> io::Result<()> {
    if bytes.is_empty() {
        return Ok(());
    }
    let Ok(text) = str::from_utf8(bytes) else { return stdout().write_all(bytes) };
    let printed = Printed { text, failure: Cell::new(None) };
    std::print!("{printed}");
    printed.failure.take().map_or(Ok(()), Err)
}

impl Sink for DefaultOutput {
    fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
        // A thread that is ending has no `HELD`.
        HELD.try_with(|held| release(&mut held.borrow_mut(), bytes))
            .unwrap_or_else(|_| write(bytes))?;
        if *IS_TERMINAL { self.deliver() } else { Ok(()) }
    }

    fn deliver(&mut self) -> Result<(), IoError> {
        stdout().deliver()
    }

    #[inline]
    fn __can_hold(&self) -> bool {
        !*IS_TERMINAL
    }

    #[inline]
    fn __hold(&mut self, bytes: &[u8]) -> Result<(), IoError> {
        if HELD.try_with(|held| add(&mut held.borrow_mut(), bytes)) == Ok(true) {
            Ok(())
        } else {
            self.put(bytes)
        }
    }
}
