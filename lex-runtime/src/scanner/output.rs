//! `ECHO` and `output`.

use super::Core;
use crate::automaton::Rules;
use crate::io::AnyPorts;
use crate::text::{Character, Text};
use crate::{Error, ErrorKind, IoError, Sink, Source};

impl<T: Text + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    /// Writes `yytext` to the output.
    #[inline]
    pub fn echo(&mut self) -> Result<(), Error> {
        let text = &self.state.bytes()[self.state.range()];
        self.ports.put(text, A::HOLDS).map_err(|cause| self.write_error(cause))
    }

    /// Writes a `char` or a byte to the output.
    pub fn output(&mut self, character: impl Character) -> Result<(), Error> {
        self.ports
            .put(character.encode(&mut [0; 4]), A::HOLDS)
            .map_err(|cause| self.write_error(cause))
    }

    /// Writes the text that has waited.
    pub(super) fn release(&mut self) -> Result<(), Error> {
        self.ports.sink.put(&[]).map_err(|cause| self.write_error(cause))
    }

    pub(super) fn deliver(&mut self) -> Result<(), Error> {
        if !A::WRITES {
            return Ok(());
        }
        self.ports.deliver().map_err(|cause| self.write_error(cause))
    }

    #[cold]
    fn write_error(&self, cause: IoError) -> Error {
        self.state.error(ErrorKind::Write).because(cause)
    }
}
