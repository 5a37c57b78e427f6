//! `yytext` for an action that also changes the scanner.
//!
//! Each mention of `yytext` gives the text as it then is, and what it gave must stay readable until
//! the action ends. Borrowed input does so by itself. The engine's own text is kept here.

use super::Core;
use crate::automaton::Rules;
use crate::text::{Buffer, Text};
use alloc::boxed::Box;
use core::cell::{Cell, OnceCell};
use core::ops::Range;

/// The texts that an action has seen.
pub struct PinnedText<'input> {
    /// The engine's buffer when the action began. While it is shared, the engine changes only a copy.
    first: Option<Buffer<'input>>,
    /// Each later `yytext` that was not in it.
    copies: OnceCell<Box<Copies<'input>>>,
    count: Cell<usize>,
    /// The engine's turn and the range in which `yytext` was last found equal to the last copy.
    checked: Cell<(usize, usize, usize)>,
}

/// A list that grows under `&self`. The bits of an item's number are its path, so it stays shallow.
struct Copies<'input> {
    text: Buffer<'input>,
    later: [OnceCell<Box<Copies<'input>>>; 2],
}

impl<'input> PinnedText<'input> {
    /// The matched text of `core`.
    #[inline(always)]
    pub fn yytext<'a, T: Text + ?Sized, A: Rules, R, W>(
        &'a self,
        core: &Core<'input, T, A, R, W>,
    ) -> &'a T {
        let (view, range) = (&core.state.view, core.state.range());
        match (view.lent(), view.engine(), &self.first) {
            (Some(text), ..) => text.cut(range),
            (_, Some(engine), Some(first)) if first.shares(engine.shown()) => {
                &T::view(first)[range]
            }
            (_, Some(engine), _) => {
                let length = range.len();
                &T::view(self.copy_of(engine.shown(), engine.turns, range))[0..length]
            }
            (None, None, _) => T::EMPTY,
        }
    }

    /// A buffer that starts with `shown[range]`.
    #[cold]
    fn copy_of(&self, shown: &Buffer<'input>, turn: usize, range: Range<usize>) -> &Buffer<'input> {
        let place = (turn, range.start, range.end);
        let is_checked = self.checked.replace(place) == place;
        let is_same =
            |last: &Buffer| is_checked || last.bytes().starts_with(&shown.bytes()[range.clone()]);
        if let Some(last) = self.slot(self.count.get()).get().filter(|last| is_same(&last.text)) {
            return &last.text;
        }
        self.count.set(self.count.get() + 1);
        let copy = || Box::new(Copies { text: shown.part(range), later: Default::default() });
        &self.slot(self.count.get()).get_or_init(copy).text
    }

    /// Where the copy of this number goes. They count from 1.
    fn slot(&self, mut number: usize) -> &OnceCell<Box<Copies<'input>>> {
        let mut slot = &self.copies;
        while let Some(copies) = slot.get().filter(|_| number > 1) {
            (slot, number) = (&copies.later[number % 2], number / 2);
        }
        slot
    }
}

impl<'input, T: Text + ?Sized, A: Rules, R, W> Core<'input, T, A, R, W> {
    /// Keeps the matched text readable without a borrow of the scanner.
    #[inline(always)]
    pub fn pin_text(&self) -> PinnedText<'input> {
        PinnedText {
            first: self.state.view.engine().map(|engine| engine.shown().clone()),
            copies: OnceCell::new(),
            count: Cell::new(0),
            checked: Cell::new((0, 0, 0)),
        }
    }
}
