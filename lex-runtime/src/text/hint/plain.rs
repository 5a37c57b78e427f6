//! The safe twin of atomic.rs, for a machine with no threads.

pub use alloc::rc::Rc as Shared;
use core::cell::{Cell, OnceCell};

pub struct Word(Cell<usize>);

impl Word {
    pub const fn new(number: usize) -> Word {
        Word(Cell::new(number))
    }

    pub fn get(&self) -> usize {
        self.0.get()
    }

    pub fn set(&self, number: usize) {
        self.0.set(number);
    }

    pub fn replace(&self, old: usize, new: usize) -> bool {
        (self.get() == old).then(|| self.set(new)).is_some()
    }
}

pub struct Once<T>(OnceCell<Shared<T>>);

impl<T> Once<T> {
    pub const fn empty() -> Self {
        Once(OnceCell::new())
    }

    pub fn get(&self) -> Option<&T> {
        self.0.get().map(|value| &**value)
    }

    pub fn get_or_init(&self, make: impl FnOnce() -> Shared<T>) -> &T {
        self.0.get_or_init(make)
    }
}

impl<T> Clone for Once<T> {
    fn clone(&self) -> Self {
        Once(self.0.clone())
    }
}
