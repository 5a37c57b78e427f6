//! Keeps what few scanners need out of the way of the rest.

use alloc::boxed::Box;
use core::mem::ManuallyDrop;
use core::ops::{Deref, DerefMut};

/// Marks its caller's branch as unlikely.
#[cold]
#[inline(always)]
pub(crate) fn rarely() {}

/// Keeps the code of a rare drop out of its caller.
#[cold]
#[inline(never)]
pub(crate) fn drop_apart<T>(_: T) {}

/// A box that is mostly absent. Dropping an absent one is a test in line, and not a call.
#[derive(Clone)]
pub(crate) struct Seldom<T>(ManuallyDrop<Option<Box<T>>>);

impl<T> Seldom<T> {
    pub const NONE: Self = Seldom(ManuallyDrop::new(None));

    pub fn of(value: Box<T>) -> Self {
        Seldom(ManuallyDrop::new(Some(value)))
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
        if let Some(value) = self.0.take() {
            drop_apart(value);
        }
    }
}
