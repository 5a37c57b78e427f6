//! Where `ECHO`, `output` and the default rule write.

use crate::IoError;

/// A scanner's output. With `std`, every `io::Write` is one; without, `Vec<u8>` and `&mut Vec<u8>`
/// are.
pub trait Sink {
    /// Takes all of `bytes`.
    fn put(&mut self, bytes: &[u8]) -> Result<(), IoError>;

    /// Sends on what it has held back. The scanner calls this before it reads, and at the end of its
    /// input.
    fn deliver(&mut self) -> Result<(), IoError> {
        Ok(())
    }
}

/// Standard output, in order with `print!`. Without `std` there is none, and text that would go
/// there is an [`Unmatched`](crate::ErrorKind::Unmatched) error.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct DefaultOutput;

#[cfg(feature = "std")]
mod with_std {
    use super::{DefaultOutput, IoError, Sink};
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
            match str::from_utf8(bytes) {
                Ok(text) => print(text)?,
                Err(_) => stdout().write_all(bytes)?,
            }
            if *IS_TERMINAL { self.deliver() } else { Ok(()) }
        }

        fn deliver(&mut self) -> Result<(), IoError> {
            stdout().deliver()
        }
    }

    impl<W: Write> Sink for W {
        #[inline]
        fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
            Ok(self.write_all(bytes)?)
        }

        fn deliver(&mut self) -> Result<(), IoError> {
            Ok(self.flush()?)
        }
    }
}

#[cfg(not(feature = "std"))]
mod without_std {
    use super::{DefaultOutput, IoError, Sink};
    use alloc::vec::Vec;

    impl Sink for DefaultOutput {
        fn put(&mut self, _: &[u8]) -> Result<(), IoError> {
            Err(IoError { nowhere: true })
        }
    }

    impl Sink for Vec<u8> {
        fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
            self.extend_from_slice(bytes);
            Ok(())
        }
    }

    impl Sink for &mut Vec<u8> {
        fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
            (**self).put(bytes)
        }
    }
}
