//! The safe twin of atomic_cells.rs, for a machine with no atomics of 64 bits.

use crate::seldom::Shared;
use core::cell::OnceCell;

pub type Word = core::cell::Cell<u64>;

#[derive(Clone)]
pub struct Once<T>(OnceCell<Shared<T>>);

impl<T> Once<T> {
    pub const fn empty() -> Self {
        Once(OnceCell::new())
    }

    pub fn take(&mut self) -> Option<Shared<T>> {
        self.0.take()
    }

    pub fn get(&self) -> Option<&T> {
        self.0.get().map(|value| &**value)
    }

    pub fn get_or_init(&self, make: impl FnOnce() -> Shared<T>) -> &T {
        self.0.get_or_init(make)
    }
}
