//! `ECHO` and `output`.
//!
//! Text for standard output must reach it before any code of the user's runs, to stay in order with
//! `print!`. Until then, pieces are joined.

use super::Core;
use crate::automaton::{Found, Rules, Written};
use crate::state::{Scanned, State};
use crate::text::{Character, continues_character, unfinished_length, view};
use crate::{Error, ErrorKind, IoError, Sink, Source};
use alloc::vec::Vec;
use core::mem::replace;

const MOST_JOINED: usize = 32 * 1024;

/// Adds `piece` to `joined`, and writes what no longer fits.
#[inline]
fn join(joined: &mut Vec<u8>, piece: &[u8], sink: &mut impl Sink) -> Result<(), IoError> {
    // A test's output is captured only in whole characters.
    let ends_character = || {
        piece.first().is_some_and(|&byte| continues_character(byte))
            && unfinished_length(joined) > 0
    };
    if joined.len() + piece.len() > MOST_JOINED && !ends_character() {
        write_out(joined, sink)?;
        if piece.len() > MOST_JOINED {
            return sink.put(piece);
        }
    }
    joined.extend_from_slice(piece);
    Ok(())
}

#[inline(never)]
fn write_out(joined: &mut Vec<u8>, sink: &mut impl Sink) -> Result<(), IoError> {
    let written = if joined.is_empty() { Ok(()) } else { sink.put(joined) };
    joined.clear();
    written
}

impl<T: Scanned + ?Sized, A: Rules, R: Source, W: Sink> Core<'_, T, A, R, W> {
    /// Writes `yytext` to the output.
    #[inline]
    pub fn echo(&mut self) -> Result<(), Error> {
        let written = if self.is_joining() && self.state.has_text_in_hand() {
            let State { text, cursor, extras, .. } = &mut self.state;
            let joined = &mut extras.get_or_insert_with(crate::state::Extras::new).output;
            join(joined, &view(text).bytes()[cursor.start..cursor.end], &mut self.sink)
        } else {
            self.stop_joining()?;
            self.state.cursor.written = Written::InSink;
            let (text, range) = self.state.shown(Self::MAY_HOLD);
            self.sink.put(&view(text).bytes()[range])
        };
        written.map_err(|cause| self.write_error(cause))
    }

    /// Writes a `char` or a byte to the output.
    pub fn output(&mut self, character: impl Character) -> Result<(), Error> {
        let space = &mut [0; 4];
        let written = if self.is_joining() {
            join(&mut self.state.extras().output, character.encode(space), &mut self.sink)
        } else {
            self.state.cursor.written = Written::InSink;
            self.sink.put(character.encode(space))
        };
        written.map_err(|cause| self.write_error(cause))
    }

    /// Echoes what the fast path has passed over on its way to a token.
    #[inline(always)]
    pub(super) fn echo_passed(&mut self, found: Found) -> Result<(), Error> {
        let at = self.state.cursor.at;
        if !A::ECHOES_PASSED || found.start == at {
            return Ok(());
        }
        self.join_for(found.rule);
        self.take(Found { rule: 0, start: at, end: found.start });
        self.echo()
    }

    /// Called before the action of `rule`.
    #[inline(always)]
    pub(super) fn get_ready_for(&mut self, rule: u32) -> Result<(), Error> {
        self.join_for(rule);
        if !A::WRITES || A::only_writes(rule) { Ok(()) } else { self.stop_joining() }
    }

    #[inline(always)]
    pub(super) fn join_for(&mut self, rule: u32) {
        if A::WRITES && self.sink.__wants_joining() && A::only_writes(rule) {
            self.state.cursor.written = Written::Joining;
        }
    }

    #[inline(always)]
    pub(super) fn stop_joining(&mut self) -> Result<(), Error> {
        if !self.is_joining() {
            return Ok(());
        }
        self.state.cursor.written = Written::InSink;
        let written =
            self.state.extras.as_mut().map(|extras| write_out(&mut extras.output, &mut self.sink));
        written.unwrap_or(Ok(())).map_err(|cause| self.write_error(cause))
    }

    /// Flushes the output, if it has taken anything.
    pub(super) fn deliver(&mut self) -> Result<(), Error> {
        if !A::WRITES
            || replace(&mut self.state.cursor.written, Written::Nothing) == Written::Nothing
        {
            return Ok(());
        }
        self.sink.deliver().map_err(|cause| self.error(ErrorKind::Write).because(cause))
    }

    #[inline(always)]
    fn is_joining(&self) -> bool {
        A::WRITES && self.sink.__wants_joining() && self.state.cursor.written == Written::Joining
    }

    /// The caller's code runs next.
    #[cold]
    fn write_error(&mut self, cause: IoError) -> Error {
        self.state.cursor.written = Written::InSink;
        self.error(ErrorKind::Write).because(cause)
    }
}
