//! What `&self` can set, in types that are still `Sync`. No thread ever waits for another.
#![expect(unsafe_code, reason = "`core` has no cell that is set once and is `Sync`")]

use crate::seldom::Shared;
use core::marker::PhantomData;
use core::ptr::null_mut;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed};
use core::sync::atomic::{AtomicPtr, AtomicU64};

/// A number that says nothing about any other, so the order of stores does not matter.
pub struct Word(AtomicU64);

impl Word {
    #[inline(always)]
    pub const fn new(number: u64) -> Word {
        Word(AtomicU64::new(number))
    }

    #[inline(always)]
    pub fn get(&self) -> u64 {
        self.0.load(Relaxed)
    }

    #[inline(always)]
    pub fn set(&self, number: u64) {
        self.0.store(number, Relaxed);
    }
}

/// A shared value that is mostly absent, and is set at most once.
pub struct Once<T> {
    /// Null, or from `Shared::into_raw`, with one count that is given up only by `take`.
    pointer: AtomicPtr<T>,
    owns: PhantomData<Shared<T>>,
}

impl<T> Once<T> {
    #[inline(always)]
    pub const fn empty() -> Self {
        Once { pointer: AtomicPtr::new(null_mut()), owns: PhantomData }
    }

    #[cold]
    #[inline(never)]
    fn clear(&mut self) {
        self.take();
    }

    pub fn take(&mut self) -> Option<Shared<T>> {
        let pointer = core::mem::replace(self.pointer.get_mut(), null_mut());
        // SAFETY: see `pointer`.
        (!pointer.is_null()).then(|| unsafe { Shared::from_raw(pointer) })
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
        if !self.pointer.get_mut().is_null() {
            self.clear();
        }
    }
}
