//! Start conditions.

use crate::seldom::Seldom;
use alloc::boxed::Box;
use alloc::vec::Vec;

/// A start condition. A scanner has a constant for each of its own; the default is `INITIAL`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Condition(u32);

impl Condition {
    #[doc(hidden)]
    pub const fn __new(number: u32) -> Condition {
        Condition(number)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn __number(self) -> u32 {
        self.0
    }
}

/// A start condition with the stack under it, as
/// [`conditions`](crate::prelude::SliceScanner::conditions) gives them. The default is that of a
/// new scanner. With an empty stack it allocates nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Conditions {
    current: Condition,
    saved: Box<[Condition]>,
}

impl Conditions {
    pub(crate) fn new(current: Condition, stack: &Stack) -> Conditions {
        Conditions { current, saved: stack.saved().into() }
    }

    /// Gives the current one, and puts the others on `stack` in place of its own.
    pub(crate) fn restore(&self, stack: &mut Stack) -> Condition {
        stack.0.iter_mut().for_each(|saved| saved.clear());
        self.saved.iter().for_each(|&condition| stack.push(condition));
        self.current
    }
}

/// What `yy_push_state` has saved.
#[derive(Clone)]
pub(crate) struct Stack(Seldom<Vec<Condition>>);

impl Stack {
    pub const EMPTY: Stack = Stack(Seldom::NONE);

    #[inline]
    pub fn saved(&self) -> &[Condition] {
        self.0.as_deref().map_or(&[], Vec::as_slice)
    }

    #[inline]
    pub fn push(&mut self, condition: Condition) {
        self.0.get_or_insert_default().push(condition);
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Condition> {
        self.0.as_mut()?.pop()
    }
}
