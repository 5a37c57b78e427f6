//! Bytes that have been read, on their way into the buffer.
//!
//! Where patterns match characters, the buffer gets only whole ones. So no match depends on where a
//! read has ended.

use crate::IoError;
use crate::io::Supply;
use crate::text::{Text, unfinished_length};
use alloc::vec::Vec;
use core::ops::Range;

/// Large enough to make a read's cost small, and small enough to stay in the cache.
const MOST_READ: usize = 32 * 1024;
/// A scanner of a short input should not pay for a large buffer.
const FIRST_READ: usize = 4096;

pub(super) struct Intake {
    space: Vec<u8>,
    /// The bytes that are still to be taken.
    unread: Range<usize>,
    pub has_ended: bool,
}

/// What comes next.
pub(super) enum Piece<'a, T: ?Sized> {
    Text(&'a T),
    /// A byte that can be no part of a `str`.
    Malformed,
}

impl Intake {
    pub const EMPTY: Intake = Intake { space: Vec::new(), unread: 0..0, has_ended: false };

    pub fn is_drained(&self) -> bool {
        self.has_ended && self.unread.is_empty()
    }

    /// Takes all that it can. `None` if that needs a read.
    pub fn take<T: Text + ?Sized>(&mut self, whole_characters: bool) -> Option<Piece<'_, T>> {
        let mut ready = &self.space[self.unread.clone()];
        if whole_characters && !self.has_ended {
            ready = &ready[..ready.len() - unfinished_length(ready)];
        }
        ready.first()?;
        let text = T::valid_start(ready);
        self.unread.start += text.bytes().len().max(1);
        Some(if text.bytes().is_empty() { Piece::Malformed } else { Piece::Text(text) })
    }

    /// Adds what one call of `read` gives. If that fails or panics, nothing is lost.
    pub fn fill(
        &mut self,
        read: &mut dyn FnMut(&mut [u8]) -> Result<Supply, IoError>,
    ) -> Result<Supply, IoError> {
        self.space.copy_within(self.unread.clone(), 0);
        self.unread = 0..self.unread.len();
        self.space.resize((self.space.len() * 2).clamp(FIRST_READ, MOST_READ), 0);
        let supply = read(&mut self.space[self.unread.end..])?;
        match supply {
            Supply::Bytes(count) => self.unread.end += count,
            Supply::End => self.has_ended = true,
            Supply::Pending => {}
        }
        Ok(supply)
    }
}

impl Clone for Intake {
    fn clone(&self) -> Self {
        let space = self.space[self.unread.clone()].to_vec();
        Intake { unread: 0..space.len(), space, has_ended: self.has_ended }
    }
}
