//! `yytext` for an action that also changes the scanner.
//!
//! Each mention of `yytext` gives the text as it then is, and what it gave must stay readable until
//! the action ends. Borrowed input does so by itself. That in a buffer is copied.

use super::Core;
use crate::automaton::Rules;
use crate::seldom::Shared;
use crate::state::{Scanned, Version};
use crate::text::{Text, lent, view};
use alloc::boxed::Box;
use core::borrow::Borrow;
use core::cell::{Cell, OnceCell};

/// The texts that an action has seen.
pub struct PinnedText<T: Text + ?Sized> {
    /// The copy that the scanner kept when the action began.
    first: Option<(Shared<T::Owned>, Version)>,
    /// Each later `yytext` that was not the start of the one before.
    later: OnceCell<Box<Copies<T>>>,
    count: Cell<usize>,
}

/// A list that grows under `&self`. The bits of an item's number are its path, so it stays shallow.
struct Copies<T: Text + ?Sized> {
    text: T::Owned,
    version: Version,
    rest: [OnceCell<Box<Copies<T>>>; 2],
}

impl<T: Scanned + ?Sized> PinnedText<T> {
    /// The matched text of `core`.
    #[inline(always)]
    pub fn yytext<'a, 'input: 'a, A: Rules, R, W>(
        &'a self,
        core: &Core<'input, T, A, R, W>,
    ) -> &'a T {
        let (text, range) = core.shown();
        match lent(text) {
            Some(text) => text.cut(range),
            None => self.copy_of(view(text).cut(range), core.state.version()),
        }
    }

    #[inline]
    fn copy_of(&self, text: &T, version: Version) -> &T {
        let first = self.first.as_ref().map(|(copy, version)| (&**copy, *version));
        let last = self.slot(self.count.get()).get().map(|copies| (&copies.text, copies.version));
        let known = last.or(first).filter(|&(_, of)| of == version);
        known.and_then(|(copy, _)| copy.borrow().part(0..text.bytes().len())).unwrap_or_else(|| {
            self.count.set(self.count.get() + 1);
            let copy =
                || Box::new(Copies { text: text.to_owned(), version, rest: Default::default() });
            self.slot(self.count.get()).get_or_init(copy).text.borrow()
        })
    }

    /// Where the copy of this number goes. They count from 1.
    fn slot(&self, mut number: usize) -> &OnceCell<Box<Copies<T>>> {
        let mut slot = &self.later;
        while let Some(copies) = slot.get().filter(|_| number > 1) {
            (slot, number) = (&copies.rest[number % 2], number / 2);
        }
        slot
    }
}

impl<T: Scanned + ?Sized, A: Rules, R, W> Core<'_, T, A, R, W> {
    /// Keeps the matched text readable without a borrow of the scanner.
    #[inline(always)]
    pub fn pin_text(&mut self) -> PinnedText<T> {
        let first = if lent(self.shown().0).is_some() { None } else { Some(self.copy_text()) };
        PinnedText { first, later: OnceCell::new(), count: Cell::new(0) }
    }

    /// The last action's copy is used again, so text that `yymore` keeps is copied only once.
    fn copy_text(&mut self) -> (Shared<T::Owned>, Version) {
        let (mut shared, of) = self.state.extras().pinned.take().unwrap_or_default();
        let (text, version, copy) =
            (self.yytext(), self.state.version(), Shared::make_mut(&mut shared));
        let (length, copied) = (text.bytes().len(), (*copy).borrow().bytes().len());
        let kept = if of == version { copied.min(length) } else { 0 };
        T::EMPTY.replace_in(copy, kept..copied);
        text[kept..length].append_to(copy);
        self.state.extras().pinned.insert((shared, version)).clone()
    }
}
