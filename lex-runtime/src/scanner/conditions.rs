//! The start condition and its stack.

use super::Core;
use crate::automaton::Rules;
use crate::state::Scanned;
use crate::{Condition, Conditions, Error, ErrorKind};
use alloc::borrow::ToOwned;

#[expect(missing_docs, reason = "methods.rs and the manual describe them")]
impl<T: Scanned + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    #[inline(always)]
    pub fn condition(&self) -> Condition {
        Condition::__new(self.state.cursor.condition, A::OWNER)
    }

    /// The one way to change it, so the cursor never has a number that the tables lack.
    #[inline(always)]
    pub fn begin(&mut self, condition: Condition) {
        match condition.number_in(A::OWNER) {
            Some(number) => self.state.cursor.condition = number,
            None => self.fail_next(ErrorKind::ForeignCondition),
        }
    }

    #[inline]
    pub fn push_condition(&mut self, condition: Condition) {
        if condition.number_in(A::OWNER).is_some() {
            let outer = self.condition();
            self.state.extras().stack.push(outer);
        }
        self.begin(condition);
    }

    #[inline]
    pub fn pop_condition(&mut self) -> Option<Condition> {
        let (left, outer) = (self.condition(), self.state.extras.as_mut()?.stack.pop()?);
        self.begin(outer);
        Some(left)
    }

    #[inline]
    pub fn yy_pop_state(&mut self) -> Result<(), Error> {
        self.pop_condition().map(drop).ok_or_else(|| self.error(ErrorKind::EmptyStack))
    }

    #[inline]
    pub fn yy_top_state(&self) -> Condition {
        self.stack().last().copied().unwrap_or(self.condition())
    }

    pub fn conditions(&self) -> Conditions {
        Conditions { current: self.condition(), saved: self.stack().into() }
    }

    pub fn set_conditions(&mut self, Conditions { current, saved }: &Conditions) {
        if saved.iter().chain([current]).any(|condition| condition.number_in(A::OWNER).is_none()) {
            return self.fail_next(ErrorKind::ForeignCondition);
        }
        if **saved != *self.stack() {
            saved[..].clone_into(&mut self.state.extras().stack);
        }
        self.begin(*current);
    }

    #[inline]
    pub(super) fn stack(&self) -> &[Condition] {
        self.state.extras.get().map_or(&[], |extras| &extras.stack)
    }
}
