//! Standard output as a sink.

use super::{DefaultOutput, Sink};
use crate::IoError;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use core::fmt;
use std::io::{self, IsTerminal, Write, stdout};
use std::sync::LazyLock;

static IS_TERMINAL: LazyLock<bool> = LazyLock::new(|| stdout().is_terminal());

/// Whether `print!` may be captured. std does not tell, but cargo ends the name of a program of
/// tests with a hash.
static IS_TEST: LazyLock<bool> = LazyLock::new(|| {
    let program = std::path::PathBuf::from(std::env::args_os().next().unwrap_or_default());
    let hash = program.file_stem().and_then(|name| name.to_str()?.rsplit_once('-'));
    hash.is_some_and(|(_, hash)| hash.len() == 16 && u64::from_str_radix(hash, 16).is_ok())
});

const MOST_HELD: usize = 32 * 1024;

std::thread_local! {
    /// Pieces that are joined, since std makes a system call for each write that has a newline. It
    /// is empty whenever a user's code runs, so a thread's scanners can share it.
    static HELD: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static UNFINISHED: Unfinished = const { Unfinished(Cell::new(Vec::new())) };
}

/// The first bytes of a character, which wait for the rest because `print!` takes only whole ones.
/// A `print!` in between would overtake them, so this is done only in tests.
struct Unfinished(Cell<Vec<u8>>);

impl Unfinished {
    #[cold]
    fn join(&self, bytes: &[u8]) -> io::Result<()> {
        let mut joined = self.0.take();
        joined.extend_from_slice(bytes);
        let mut chunks = joined.utf8_chunks().peekable();
        while let Some(chunk) = chunks.next() {
            print(chunk.valid())?;
            match str::from_utf8(chunk.invalid()) {
                Err(error) if error.error_len().is_none() && chunks.peek().is_none() => {
                    self.0.set(chunk.invalid().into());
                }
                _ => stdout().write_all(chunk.invalid())?,
            }
        }
        Ok(())
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        // The thread is ending, so there is no one to tell of a failure.
        let _ = stdout().write_all(self.0.get_mut());
    }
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
    if let Some(Ok(written)) = IS_TEST.then(|| UNFINISHED.try_with(|start| start.join(bytes))) {
        return written;
    }
    str::from_utf8(bytes).map_or_else(|_| stdout().write_all(bytes), print)
}

fn print(text: &str) -> io::Result<()> {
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
