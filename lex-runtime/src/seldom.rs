//! Keeps what few scanners need out of the way of the rest.

use alloc::boxed::Box;
use core::mem::ManuallyDrop;
use core::ops::{Deref, DerefMut};

/// Marks its caller's branch as unlikely.
#[cold]
#[inline(always)]
pub(crate) fn rarely() {}

/// Reads a value here and by itself. The compiler would read ahead, or join it to its neighbours.
#[inline(always)]
#[expect(unsafe_code, reason = "there is no safe volatile read")]
pub fn read_late<T: Copy>(value: &T) -> T {
    // SAFETY: a reference can be read, and `T` can be copied.
    unsafe { core::ptr::read_volatile(value) }
}

/// Keeps the code of a rare drop out of its caller.
#[cold]
#[inline(never)]
pub(crate) fn drop_apart<T>(_: T) {}

/// The same for a clone.
#[cold]
#[inline(never)]
pub(crate) fn clone_apart<T: Clone>(value: &T) -> Box<T> {
    Box::new(value.clone())
}

/// A box that is mostly absent. Dropping or cloning an absent one is a test in line, and not a call.
pub(crate) struct Seldom<T>(ManuallyDrop<Option<Box<T>>>);

impl<T> Seldom<T> {
    pub const NONE: Self = Seldom(ManuallyDrop::new(None));

    pub fn of(value: Box<T>) -> Self {
        Seldom(ManuallyDrop::new(Some(value)))
    }

    #[inline(always)]
    #[expect(clippy::redundant_pattern_matching, reason = "in a debug build `is_some` is a call")]
    pub fn is_present(&self) -> bool {
        matches!(*self.0, Some(_))
    }

    #[inline(always)]
    pub fn get(&self) -> Option<&T> {
        match &*self.0 {
            Some(value) => Some(value),
            None => None,
        }
    }
}

impl<T: Clone> Clone for Seldom<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        match self.get() {
            Some(value) => Seldom::of(clone_apart(value)),
            None => Seldom::NONE,
        }
    }
}

impl<T> Default for Seldom<T> {
    #[inline(always)]
    fn default() -> Self {
        Seldom::NONE
    }
}

impl<T> Deref for Seldom<T> {
    type Target = Option<Box<T>>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T> DerefMut for Seldom<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<T> Drop for Seldom<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if self.is_present() {
            drop_apart(self.0.take());
        }
    }
}
