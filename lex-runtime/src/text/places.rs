//! From an index in a text to a line and a column. They are counted only when asked for.
//!
//! A *stretch* is a few bytes of one line, each of which adds one column. That of the last place
//! is kept, so the next token's is mostly a comparison and a sum. A count goes on from there, and
//! the first one that would go far back makes *milestones*, which bound every later one.

use super::cells::{Once, Word};
use super::{Lines, Point};
use crate::seldom::{Shared, rarely};
use alloc::vec::Vec;

/// The bytes from one milestone to the next. Within this distance, a count needs none.
const SPACING: usize = 512;

/// A line or a column, with the stretch whose start it belongs to. All is in one word, so it is true
/// by itself, whatever other threads that share the scanner have stored.
#[derive(Clone, Copy)]
struct Stamped(u64);

impl Stamped {
    /// That leaves room for a start below 4 GB, and for a number below 16 million.
    const LENGTH_BITS: u32 = 8;
    const MOST_LENGTH: usize = 64;

    #[inline(always)]
    fn new(start: usize, length: usize, number: usize) -> Stamped {
        Stamped((start as u64) << 32 | (number as u64) << Self::LENGTH_BITS | length as u64)
    }

    #[inline(always)]
    fn start(self) -> usize {
        (self.0 >> 32) as usize
    }

    #[inline(always)]
    fn length(self) -> usize {
        self.0 as u8 as usize
    }

    #[inline(always)]
    fn number(self) -> usize {
        (self.0 as u32 >> Self::LENGTH_BITS) as usize
    }

    /// How far into the stretch `index` is.
    #[inline(always)]
    fn distance(self, index: usize) -> Option<usize> {
        let distance = index.wrapping_sub(self.start());
        if distance < self.length() { Some(distance) } else { None }
    }
}

/// What has been counted of one text.
pub(crate) struct Places {
    line: Word,
    column: Word,
    /// The places at even distances from the floor. Clones share them.
    milestones: Once<Vec<Point>>,
}

impl Places {
    #[inline(always)]
    pub const fn new() -> Places {
        Places { line: Word::new(0), column: Word::new(0), milestones: Once::empty() }
    }

    /// The line of `index`, from 1, if that takes no counting.
    #[inline(always)]
    pub fn known_line(&self, index: usize) -> Option<usize> {
        let line = Stamped(self.line.get());
        line.distance(index)?;
        Some(line.number() + 1)
    }

    /// The same for its column.
    #[inline(always)]
    pub fn known_column(&self, index: usize) -> Option<usize> {
        let column = Stamped(self.column.get());
        Some(column.distance(index)? + column.number() + 1)
    }

    /// Whether it owns anything.
    #[inline(always)]
    pub fn has_milestones(&self) -> bool {
        self.milestones.get().is_some()
    }

    /// Whether a count of `index` would start far from it.
    #[inline(always)]
    pub fn is_far_from(&self, index: usize) -> bool {
        index.wrapping_sub(Stamped(self.line.get()).start()).wrapping_add(4 * SPACING) > 8 * SPACING
    }

    /// The place of `index`.
    #[inline(never)]
    pub fn locate(&self, lines: Lines, index: usize) -> Point {
        let point = self.count(&lines, index.max(lines.floor.index));
        if !self.keep(point, lines.plain_end(point.index, Stamped::MOST_LENGTH)) {
            self.milestones(&lines);
        }
        point
    }

    /// The same, for a caller that asks about token after token. It is faster, and larger.
    #[inline(always)]
    pub fn locate_next(&self, lines: Lines, index: usize) -> Point {
        let from = self.last_known().unwrap_or(lines.floor);
        let is_near = index.wrapping_sub(from.index) <= SPACING;
        match if is_near { lines.step(from, index) } else { None } {
            Some((point, plain_end)) if self.keep(point, plain_end) => point,
            _ => {
                rarely();
                self.locate(lines, index)
            }
        }
    }

    /// Makes the stretch from `point` to `plain_end` the last one, if its numbers fit.
    #[inline(always)]
    fn keep(&self, Point { index, line, column }: Point, plain_end: usize) -> bool {
        let fits = (index as u64 | ((line | column) as u64) << Stamped::LENGTH_BITS) >> 32 == 0;
        if fits {
            let length = (plain_end - index + 1).min(Stamped::MOST_LENGTH);
            self.line.set(Stamped::new(index, length, line).0);
            self.column.set(Stamped::new(index, length, column).0);
        }
        fits
    }

    /// Takes over what `other` knows of the same text. Milestones are never made twice.
    pub fn learn_from(&mut self, mut other: Places) {
        (self.line, self.column) = (other.line, other.column);
        if let Some(milestones) = other.milestones.take() {
            self.milestones.get_or_init(|| milestones);
        }
    }

    /// Text has been added at the end.
    pub fn extend(&mut self, lines: &Lines) {
        if let Some(mut milestones) = self.milestones.take() {
            add_milestones(Shared::make_mut(&mut milestones), lines);
            self.milestones.get_or_init(|| milestones);
        }
    }

    /// The start of the last stretch, unless threads have just stored two different ones.
    #[inline(always)]
    fn last_known(&self) -> Option<Point> {
        let (line, column) = (Stamped(self.line.get()), Stamped(self.column.get()));
        let point = Point { index: line.start(), line: line.number(), column: column.number() };
        (line.length() > 0 && column.length() > 0 && line.start() == column.start())
            .then_some(point)
    }

    fn count(&self, lines: &Lines, index: usize) -> Point {
        let (from, floor) = (self.last_known().unwrap_or(lines.floor), lines.floor.index);
        let is_near = from.index.abs_diff(index) <= 8 * SPACING;
        let counted = match from.index <= index {
            true if is_near || self.milestones.get().is_none() => Some(lines.count_on(from, index)),
            false if is_near => {
                lines.count_back(from, index, floor.max(index.saturating_sub(SPACING)))
            }
            _ => None,
        };
        let from_milestone =
            || lines.count_on(self.milestones(lines)[(index - floor) / SPACING], index);
        counted.unwrap_or_else(from_milestone)
    }

    #[cold]
    fn milestones(&self, lines: &Lines) -> &[Point] {
        self.milestones.get_or_init(|| {
            let mut milestones = Vec::new();
            add_milestones(&mut milestones, lines);
            Shared::new(milestones)
        })
    }
}

fn add_milestones(milestones: &mut Vec<Point>, lines: &Lines) {
    let first = lines.floor.index + milestones.len() * SPACING;
    for index in (first..=lines.bytes.len()).step_by(SPACING) {
        milestones.push(lines.count_on(*milestones.last().unwrap_or(&lines.floor), index));
    }
}

impl Clone for Places {
    #[inline(always)]
    fn clone(&self) -> Self {
        let (line, column) = (Word::new(self.line.get()), Word::new(self.column.get()));
        Places { line, column, milestones: self.milestones.clone() }
    }
}
