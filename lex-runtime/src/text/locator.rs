//! From an index in a text to a line and a column. They are counted only when asked for.
//!
//! Most tokens lie in the [stretch](Lines::step) of the one before, where a place is two
//! comparisons and a subtraction. Those are read with no lock, which is right because:
//!
//! - The stretch moves only to the *anchor*, the start of the last token. That cannot change while
//!   threads share the scanner, so the stretch moves at most once in that time.
//! - Its ends are written last. So whoever finds the anchor between them has the new line too.

use super::hint::{Hint, Once};
use super::milestones::{Milestones, SPACING};
use super::{Lines, Mark};

/// The stretch has the indices `FROM..TO`, on the line `LINE`, whose column 0 would be at `ORIGIN`.
const FROM: usize = 0;
const TO: usize = 1;
const LINE: usize = 2;
const ORIGIN: usize = 3;
/// The last place asked for past the stretch is three more numbers. After `yymore` it can be far.
const BEYOND: usize = 4;
type Numbers = [usize; BEYOND + 3];

/// Up to this distance, going from one newline to the next beats counting them.
const NEAR: usize = 128;
/// A count over this distance is worth remembering.
const FAR: usize = 2 * SPACING;

/// The places that were last asked for, from which the next are counted.
#[derive(Clone)]
pub(crate) struct Locator {
    known: Known,
    milestones: Once<Milestones>,
}

struct Known(Hint<{ BEYOND + 3 }>);

impl Clone for Known {
    #[inline(always)]
    fn clone(&self) -> Self {
        Known(Hint::new(self.0.copy::<BEYOND>()))
    }
}

impl Locator {
    #[inline(always)]
    pub const fn new() -> Locator {
        Locator { known: Known(Hint::zeros()), milestones: Once::empty() }
    }

    /// The text has moved, and this is all that is known of it.
    pub fn restart_at(&mut self, Mark { index, line, column }: Mark) {
        self.known = Known(Hint::new([0, 0, 0, 0, index, line, column]));
    }

    /// The place of the `anchor`, which is not before the floor.
    #[inline(always)]
    pub fn locate<'a>(&self, anchor: usize, lines: impl FnOnce() -> Lines<'a>) -> Mark {
        match self.in_stretch(anchor, anchor) {
            Some(mark) => mark,
            None => {
                crate::seldom::rarely();
                let (line, column) = self.move_stretch(&lines(), anchor);
                Mark { index: anchor, line, column }
            }
        }
    }

    /// The place of an `index` that is not before the `anchor`.
    #[inline(always)]
    pub fn locate_beyond<'a>(
        &self,
        anchor: usize,
        index: usize,
        lines: impl FnOnce() -> Lines<'a>,
    ) -> Mark {
        match self.in_stretch(anchor, index) {
            Some(mark) => mark,
            None => {
                crate::seldom::rarely();
                let (line, column) = self.count_beyond(&lines(), anchor, index);
                Mark { index, line, column }
            }
        }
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
    #[inline(always)]
    pub fn keep_up<'a>(&self, anchor: usize, lines: impl FnOnce() -> Lines<'a>) {
        if anchor.wrapping_sub(self.known.0.get(TO)).wrapping_add(FAR) > 2 * FAR {
            crate::seldom::rarely();
            let lines = lines();
            if !(lines.is_source && self.milestones.get().is_some()) {
                self.move_stretch(&lines, anchor);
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
    fn in_stretch(&self, anchor: usize, index: usize) -> Option<Mark> {
        let known = &self.known.0;
        if known.get(FROM) <= anchor && index < known.get(TO) {
            Some(Mark {
                index,
                line: known.get(LINE),
                column: index.wrapping_sub(known.get(ORIGIN)),
            })
        } else {
            None
        }
    }

    /// Gives a pair, which is returned in registers.
    #[inline(never)]
    fn move_stretch(&self, lines: &Lines, anchor: usize) -> (usize, usize) {
        self.known.0.with(|numbers| {
            if !(numbers[FROM]..numbers[TO]).contains(&anchor) {
                let (mark, end) = lines.step(self.approach(lines, numbers, anchor), anchor);
                (numbers[FROM], numbers[TO]) = (anchor, end + 1);
                (numbers[LINE], numbers[ORIGIN]) = (mark.line, anchor.wrapping_sub(mark.column));
            }
            (numbers[LINE], anchor.wrapping_sub(numbers[ORIGIN]))
        })
    }

    #[inline(never)]
    fn count_beyond(&self, lines: &Lines, anchor: usize, index: usize) -> (usize, usize) {
        self.locate(anchor, || *lines);
        let mark = self.in_stretch(anchor, index).unwrap_or_else(|| {
            self.known.0.with(|numbers| {
                let (mark, _) = lines.step(self.approach(lines, numbers, index), index);
                numbers[BEYOND..].copy_from_slice(&[index, mark.line, mark.column]);
                mark
            })
        });
        (mark.line, mark.column)
    }

    /// A place at `index` or a little before it.
    #[inline(always)]
    fn approach(&self, lines: &Lines, numbers: &Numbers, index: usize) -> Mark {
        let [_, to, line, origin, beyond @ ..] = *numbers;
        let above_floor =
            |mark: Mark| if mark.index > lines.floor.index { mark } else { lines.floor };
        let last = to.saturating_sub(1);
        let stretch = above_floor(Mark { index: last, line, column: last.wrapping_sub(origin) });
        let beyond = above_floor(Mark { index: beyond[0], line: beyond[1], column: beyond[2] });
        let from = core::cmp::min_by_key(stretch, beyond, |mark| mark.index.abs_diff(index));
        if index.wrapping_sub(from.index) <= NEAR { from } else { self.travel(lines, from, index) }
    }

    #[cold]
    fn travel(&self, lines: &Lines, from: Mark, index: usize) -> Mark {
        let from = match self.milestones.get() {
            Some(milestones) if lines.is_source && index.wrapping_sub(from.index) > SPACING => {
                milestones.before(lines, index)
            }
            _ if index - lines.floor.index < from.index.abs_diff(index) => lines.floor,
            _ => from,
        };
        lines.walk(from, index)
    }
}
