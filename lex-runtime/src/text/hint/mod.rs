//! What `&self` can update, in types that are still `Sync`. No thread ever waits for another.

// Without atomics there are no threads to share with.
#[cfg(target_has_atomic = "ptr")]
#[path = "atomic.rs"]
mod cells;
#[cfg(not(target_has_atomic = "ptr"))]
#[path = "plain.rs"]
mod cells;

pub(crate) use cells::{Once, Shared, Word};

/// Cells that can be worked out again. A thread that finds them in use does without.
pub(crate) struct Hint<T> {
    /// Odd while they are being changed, and different after each change.
    version: Word,
    cells: T,
}

impl<T> Hint<T> {
    #[inline(always)]
    pub const fn new(cells: T) -> Self {
        Hint { version: Word::new(0), cells }
    }

    /// What `read` finds, unless they were changed meanwhile.
    #[inline(always)]
    pub fn read<R>(&self, read: impl FnOnce(&T) -> R) -> Option<R> {
        let version = self.version.get() & !1;
        let result = read(&self.cells);
        if self.version.get() == version { Some(result) } else { None }
    }

    /// Lets `write` change them, unless another thread is doing so.
    #[inline(always)]
    pub fn change(&self, write: impl FnOnce(&T)) {
        let version = self.version.get() & !1;
        if self.version.replace(version, version + 1) {
            write(&self.cells);
            self.version.set(version.wrapping_add(2));
        }
    }
}
