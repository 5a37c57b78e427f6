//! Methods of the prelude that a user's own must beat, whatever its receiver.
//!
//! Rust prefers a trait's `&self` method to the type's own `&mut self` one. So each has a trait to
//! itself, which a scanner does not [offer](Offers) if the macro has seen a method of that name.

use super::{Located, Peeking, Scans, State};
use crate::Condition;
use crate::automaton::Rules;
use crate::io::ScansASlice;
use crate::text::Text;

/// For each method, [`Offered`] or `()`.
#[expect(missing_docs, non_camel_case_types, reason = "they are the methods' names")]
pub trait Offers {
    type peeking;
    type end_line;
    type end_column;
    type locate;
    type push_condition;
    type pop_condition;
}

/// See [`Offers`].
pub struct Offered;

/// Gives a scanner `peeking()`.
pub trait IntoPeeking: Located + Iterator {
    /// An iterator that can look ahead, and still knows the place of the last token taken.
    fn peeking(self) -> Peeking<Self>;
}

impl<'input, T: Text + ?Sized, S> IntoPeeking for S
where
    S: Scans<'input, YyText = T, YyLent = &'input T> + Offers<peeking = Offered> + Iterator,
{
    #[inline(always)]
    fn peeking(self) -> Peeking<Self> {
        Peeking::new(self)
    }
}

/// Gives a scanner `end_line()`.
pub trait EndLine {
    /// The line just after the last match, from 1.
    fn end_line(&self) -> usize;
}

impl<'input, S: Scans<'input> + Offers<end_line = Offered>> EndLine for S {
    #[inline(always)]
    fn end_line(&self) -> usize {
        self.yy_state().end_line()
    }
}

/// Gives a scanner `end_column()`.
pub trait EndColumn {
    /// The column just after the last match, from 1.
    fn end_column(&self) -> usize;
}

impl<'input, S: Scans<'input> + Offers<end_column = Offered>> EndColumn for S {
    #[inline(always)]
    fn end_column(&self) -> usize {
        self.yy_state().end_column()
    }
}

/// Gives a scanner made by `new` the method `locate()`.
pub trait Locate {
    /// The line and the column of any offset. `None` past the end or inside a character.
    fn locate(&self, offset: usize) -> Option<(usize, usize)>;
}

impl<'input, S: Scans<'input> + Offers<locate = Offered> + ScansASlice> Locate for S {
    fn locate(&self, offset: usize) -> Option<(usize, usize)> {
        self.yy_state().locate(offset)
    }
}

/// Gives a scanner `push_condition()`.
pub trait PushCondition {
    /// Saves the current start condition and switches to another, as `yy_push_state` does.
    fn push_condition(&mut self, condition: Condition);
}

impl<'input, S: Scans<'input> + Offers<push_condition = Offered>> PushCondition for S {
    #[inline]
    fn push_condition(&mut self, condition: Condition) {
        self.yy_state_mut().push_condition(condition);
    }
}

/// Gives a scanner `pop_condition()`.
pub trait PopCondition {
    /// Returns to the start condition that was saved last, and gives the one that it has left. With
    /// none saved, it changes nothing.
    fn pop_condition(&mut self) -> Option<Condition>;
}

impl<'input, S: Scans<'input> + Offers<pop_condition = Offered>> PopCondition for S {
    #[inline]
    fn pop_condition(&mut self) -> Option<Condition> {
        self.yy_state_mut().pop_condition()
    }
}

/// Actions reach these through `Deref`, as they do those of `SliceScanner`.
#[expect(missing_docs, reason = "they are the methods of the traits above")]
impl<T: Text + ?Sized, A: Rules, R> State<'_, T, A, R> {
    #[inline]
    pub fn push_condition(&mut self, condition: Condition) {
        self.stack.push(core::mem::replace(&mut self.cursor.condition, condition));
    }

    #[inline]
    pub fn pop_condition(&mut self) -> Option<Condition> {
        self.stack.pop().map(|outer| core::mem::replace(&mut self.cursor.condition, outer))
    }
}
