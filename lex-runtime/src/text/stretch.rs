//! Text in which each byte adds one column, so that a place is a subtraction.

use super::Mark;
use super::hint::Word;

/// The indices `from..to`, which lie on one line. Its column 0 would be at `origin`.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub from: usize,
    pub to: usize,
    pub line: usize,
    pub origin: usize,
}

impl Stretch {
    pub const NONE: Stretch = Stretch { from: 0, to: 0, line: 0, origin: 0 };

    /// From `mark` to the index `last`.
    #[inline(always)]
    pub fn new((mark, last): (Mark, usize)) -> Stretch {
        let origin = mark.index.wrapping_sub(mark.column);
        Stretch { from: mark.index, to: last + 1, line: mark.line, origin }
    }

    #[inline(always)]
    pub fn has(self, index: usize) -> bool {
        self.from <= index && index < self.to
    }

    #[inline(always)]
    pub fn at(self, index: usize) -> Mark {
        Mark { index, line: self.line, column: index.wrapping_sub(self.origin) }
    }

    /// Its last place. With none, that is the start of the text.
    #[inline(always)]
    pub fn last(self) -> Mark {
        self.at(self.to.saturating_sub(1))
    }
}

/// A stretch that `&self` can set, with no lock.
///
/// Threads that race must all set stretches round the same index. Those agree in `line` and
/// `origin`, and any mixture of their ends is true.
pub(super) struct StretchCell {
    pub from: Word,
    /// It is 0 while the line and the origin change, so whoever finds a new `to` has those too.
    pub to: Word,
    pub line: Word,
    pub origin: Word,
}

impl StretchCell {
    #[inline(always)]
    pub const fn new(Stretch { from, to, line, origin }: Stretch) -> StretchCell {
        let (from, to) = (Word::new(from), Word::new(to));
        StretchCell { from, to, line: Word::new(line), origin: Word::new(origin) }
    }

    /// [`Stretch::NONE`], if another thread is setting it.
    #[inline(always)]
    pub fn get(&self) -> Stretch {
        let (to, from) = (self.to.get(), self.from.get());
        let stretch = Stretch { from, to, line: self.line.get(), origin: self.origin.get() };
        if to != self.to.get() || to == 0 {
            crate::seldom::rarely();
            return Stretch::NONE;
        }
        stretch
    }

    #[inline(always)]
    pub fn set(&self, Stretch { from, to, line, origin }: Stretch) {
        self.to.set(0);
        self.from.set(from);
        self.line.set(line);
        self.origin.set(origin);
        self.to.set(to);
    }
}
