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

    /// Whether the scanner should join small pieces, as far as the user's code cannot tell.
    #[doc(hidden)]
    #[inline(always)]
    fn __wants_joining(&self) -> bool {
        false
    }
}

/// Standard output, in order with `print!`. Without `std` there is none, and text that would go
/// there is an [`Unmatched`](crate::ErrorKind::Unmatched) error.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct DefaultOutput;

#[cfg(feature = "std")]
impl<W: std::io::Write> Sink for W {
    #[inline]
    fn put(&mut self, bytes: &[u8]) -> Result<(), IoError> {
        Ok(self.write_all(bytes)?)
    }

    fn deliver(&mut self) -> Result<(), IoError> {
        Ok(self.flush()?)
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
