//! From an index in a text to a line and a column. They are counted only when asked for.
//!
//! The *anchor* is the start of the last token. It mostly lies in the [`Stretch`] of the one before,
//! which is kept. The anchor cannot move while threads share a scanner, so that needs no lock.

use super::hint::{Hint, Once};
use super::milestones::{Milestones, SPACING};
use super::stretch::{Stretch, StretchCell};
use super::{Lines, Mark};

/// Up to this distance, steps beat a count.
const NEAR: usize = 512;
/// A count over this distance is worth remembering.
const FAR: usize = 2 * SPACING;

/// The places that were last asked for, from which the next are counted.
pub(crate) struct Locator {
    anchored: StretchCell,
    /// That of the last place asked for past the anchor's. After `yymore`, it can be far ahead.
    beyond: Hint<StretchCell>,
    milestones: Once<Milestones>,
}

impl Clone for Locator {
    #[inline(always)]
    fn clone(&self) -> Self {
        let milestones = self.milestones.clone();
        let beyond = Hint::new(StretchCell::new(Stretch::NONE));
        Locator { anchored: StretchCell::new(self.anchored.get()), beyond, milestones }
    }
}

impl Locator {
    #[inline(always)]
    pub const fn new() -> Locator {
        let beyond = Hint::new(StretchCell::new(Stretch::NONE));
        Locator { anchored: StretchCell::new(Stretch::NONE), beyond, milestones: Once::empty() }
    }

    /// The text has moved, and this is all that is known of it.
    pub fn restart_at(&mut self, mark: Mark) {
        self.anchored.set(Stretch::new((mark, mark.index)));
        self.beyond = Hint::new(StretchCell::new(Stretch::NONE));
    }

    /// The place of the `anchor`, which is not before the floor.
    #[inline(always)]
    pub fn locate<'a>(&self, anchor: usize, lines: impl FnOnce() -> Lines<'a>) -> Mark {
        let known = self.anchored.get();
        if known.has(anchor) { known.at(anchor) } else { self.move_anchor(&lines(), anchor) }
    }

    /// The same for an error. It finds no stretch, so a program that asks for no other place links less.
    pub fn locate_once(&self, anchor: usize, lines: &Lines) -> Mark {
        let known = self.anchored.get();
        if known.has(anchor) {
            return known.at(anchor);
        }
        let mark = lines.walk(self.near(lines, anchor), anchor);
        self.anchored.set(Stretch::new((mark, anchor)));
        mark
    }

    /// The place of an `index` that is not before the anchor.
    #[inline(always)]
    pub fn locate_beyond<'a>(&self, index: usize, lines: impl FnOnce() -> Lines<'a>) -> Mark {
        let known = self.anchored.get();
        if known.has(index) { known.at(index) } else { self.move_beyond(&lines(), index) }
    }

    /// The place of any `offset` in the input as it was given.
    pub fn look_up(&self, source: &Lines, offset: usize) -> Mark {
        let from = match offset > FAR {
            true => self.share(source).before(source, offset),
            false => Mark::default(),
        };
        source.walk(from, offset)
    }

    /// Called before a scanner is cloned. What the clone counts is lost with it, so the next clone
    /// must not have far to count.
    #[inline]
    pub fn keep_up<'a>(&self, anchor: usize, lines: impl FnOnce() -> Lines<'a>) {
        if anchor.abs_diff(self.anchored.to.get()) > FAR {
            let lines = lines();
            if !(lines.is_source && self.milestones.get().is_some()) {
                self.move_anchor(&lines, anchor);
            }
        }
    }

    /// Called when a scanner seeks. It may be one of many that take turns with this source, each of
    /// which would count from the start.
    #[inline]
    pub fn expect_jump(&self, source: &Lines, offset: usize) {
        if offset > FAR {
            self.share(source);
        }
    }

    #[inline]
    fn share(&self, source: &Lines) -> &Milestones {
        self.milestones.get_or_init(|| Milestones::shared(source))
    }

    #[inline(always)]
    fn beyond(&self) -> Stretch {
        self.beyond.read(StretchCell::get).unwrap_or(Stretch::NONE)
    }

    #[inline(never)]
    fn move_anchor(&self, lines: &Lines, anchor: usize) -> Mark {
        let stretch = self.stretch_of(lines, anchor);
        self.anchored.set(stretch);
        stretch.at(anchor)
    }

    #[inline(never)]
    fn move_beyond(&self, lines: &Lines, index: usize) -> Mark {
        let mut stretch = self.beyond();
        if !stretch.has(index) {
            stretch = self.stretch_of(lines, index);
            self.beyond.change(|cell| cell.set(stretch));
        }
        stretch.at(index)
    }

    #[inline(never)]
    fn stretch_of(&self, lines: &Lines, index: usize) -> Stretch {
        let beyond = self.beyond();
        if beyond.has(index) {
            return beyond;
        }
        let from = self.near(lines, index);
        Stretch::new(lines.step(from, index).unwrap_or_else(|| lines.step_slowly(from, index)))
    }

    /// A place at most [`NEAR`] before `index`.
    #[inline(never)]
    fn near(&self, lines: &Lines, index: usize) -> Mark {
        let distance = |mark: &Mark| mark.index.abs_diff(index);
        let from =
            core::cmp::min_by_key(self.anchored.get().last(), self.beyond().last(), distance);
        let from = if from.index > lines.floor.index { from } else { lines.floor };
        let from = match self.milestones.get() {
            _ if index.wrapping_sub(from.index) <= NEAR => return from,
            Some(milestones) if lines.is_source && distance(&from) > SPACING => {
                milestones.before(lines, index)
            }
            _ => core::cmp::min_by_key(from, lines.floor, distance),
        };
        lines.walk(from, index)
    }
}

/// Shorter ways, for a whole source whose anchor goes back only after [`turn_back`](Self::turn_back).
impl Locator {
    /// Empties the anchor's stretch.
    #[inline]
    pub fn turn_back(&mut self) {
        let anchored = self.anchored.get();
        if anchored.to > 0 {
            self.beyond = Hint::new(StretchCell::new(anchored));
            self.anchored.set(Stretch::NONE);
        }
    }

    /// Whether the anchor's stretch has `index`, which is not before the anchor.
    #[inline(always)]
    pub fn reaches(&self, index: usize) -> bool {
        index < self.anchored.to.get()
    }

    /// The line of that stretch, from 1.
    #[inline(always)]
    pub fn line(&self) -> usize {
        self.anchored.line.get() + 1
    }

    /// The column of an `index` in it, from 1.
    #[inline(always)]
    pub fn column(&self, index: usize) -> usize {
        index.wrapping_sub(self.anchored.origin.get()).wrapping_add(1)
    }

    /// Whether [`keep_up`](Self::keep_up) has anything to do.
    #[inline(always)]
    pub fn lags(&self, anchor: usize) -> bool {
        anchor > self.anchored.to.get().wrapping_add(FAR)
    }

    /// The place of the `anchor`, if it is a little way on, as the first token of a line is.
    #[inline(always)]
    pub fn step_to(&self, source: &Lines, anchor: usize) -> Option<Mark> {
        let mut known = self.anchored.get();
        if self.beyond.read(|cell| cell.to.get())? > known.to {
            known = self.beyond();
        }
        let stretch = Self::step(source, known, anchor)?;
        self.anchored.set(stretch);
        Some(stretch.at(anchor))
    }

    /// The same for an `index` that is not before the anchor.
    #[inline(always)]
    pub fn step_beyond(&self, source: &Lines, index: usize) -> Option<Mark> {
        let (anchored, beyond) = (self.anchored.get(), self.beyond());
        if beyond.has(index) {
            return Some(beyond.at(index));
        }
        let stretch =
            Self::step(source, if beyond.to > anchored.to { beyond } else { anchored }, index)?;
        self.beyond.change(|cell| cell.set(stretch));
        Some(stretch.at(index))
    }

    #[inline(always)]
    fn step(source: &Lines, known: Stretch, index: usize) -> Option<Stretch> {
        match index.wrapping_sub(known.to) <= NEAR {
            true => Some(Stretch::new(source.step(known.last(), index)?)),
            false => known.has(index).then_some(known),
        }
    }
}
