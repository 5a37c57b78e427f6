//! The cells of a machine with threads.
#![expect(unsafe_code, reason = "`core` has no cell that is set once and is `Sync`")]

pub use alloc::sync::Arc as Shared;
use core::marker::PhantomData;
use core::ptr::null_mut;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use core::sync::atomic::{AtomicPtr, AtomicUsize};

/// A number. Whoever gets it also sees what its setter did before.
pub struct Word(AtomicUsize);

impl Word {
    #[inline(always)]
    pub const fn new(number: usize) -> Word {
        Word(AtomicUsize::new(number))
    }

    #[inline(always)]
    pub fn get(&self) -> usize {
        self.0.load(Acquire)
    }

    #[inline(always)]
    pub fn set(&self, number: usize) {
        self.0.store(number, Release);
    }

    /// Whether it was `old`, and so is now `new`.
    #[inline(always)]
    pub fn replace(&self, old: usize, new: usize) -> bool {
        self.0.compare_exchange(old, new, Acquire, Relaxed).is_ok()
    }
}

/// A shared value that is mostly absent, and is set at most once.
pub struct Once<T> {
    /// Null, or from `Shared::into_raw`, with one count that is given up only by `drop`.
    pointer: AtomicPtr<T>,
    owns: PhantomData<Shared<T>>,
}

impl<T> Once<T> {
    #[inline(always)]
    pub const fn empty() -> Self {
        Once { pointer: AtomicPtr::new(null_mut()), owns: PhantomData }
    }

    #[inline(always)]
    pub fn get(&self) -> Option<&T> {
        // SAFETY: see `pointer`.
        unsafe { self.pointer.load(Acquire).as_ref() }
    }

    pub fn get_or_init(&self, make: impl FnOnce() -> Shared<T>) -> &T {
        if let Some(value) = self.get() {
            return value;
        }
        let new = Shared::into_raw(make()).cast_mut();
        if self.pointer.compare_exchange(null_mut(), new, AcqRel, Acquire).is_err() {
            // SAFETY: another thread came first, so `new` has gone nowhere.
            drop(unsafe { Shared::from_raw(new) });
        }
        self.get().expect("it has been set")
    }
}

impl<T> Clone for Once<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        let pointer = self.pointer.load(Acquire);
        if !pointer.is_null() {
            crate::seldom::rarely();
            // SAFETY: see `pointer`.
            unsafe { Shared::increment_strong_count(pointer) };
        }
        Once { pointer: AtomicPtr::new(pointer), owns: PhantomData }
    }
}

impl<T> Drop for Once<T> {
    #[inline(always)]
    fn drop(&mut self) {
        let pointer = *self.pointer.get_mut();
        if !pointer.is_null() {
            // SAFETY: see `pointer`.
            crate::seldom::drop_apart(unsafe { Shared::from_raw(pointer) });
        }
    }
}
