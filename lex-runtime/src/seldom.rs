//! Keeps what few scanners need out of the way of the rest.

use alloc::boxed::Box;
use core::mem::ManuallyDrop;
use core::ops::{Deref, DerefMut};

// Without atomics there are no threads to share with.
#[cfg(not(target_has_atomic = "ptr"))]
pub(crate) use alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
pub(crate) use alloc::sync::Arc as Shared;

/// Marks its caller's branch as unlikely.
#[cold]
#[inline(always)]
pub(crate) fn rarely() {}

/// Keeps the code of a rare drop out of its caller.
#[cold]
#[inline(never)]
fn drop_apart<T>(_: T) {}

/// A box that is mostly absent. Dropping an absent one is a test in line, and not a call.
pub(crate) struct Seldom<T>(ManuallyDrop<Option<Box<T>>>);

impl<T> Seldom<T> {
    pub const NONE: Self = Seldom(ManuallyDrop::new(None));

    #[inline(always)]
    pub fn new(value: Option<Box<T>>) -> Self {
        Seldom(ManuallyDrop::new(value))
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
