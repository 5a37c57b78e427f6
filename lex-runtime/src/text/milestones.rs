//! Places at even distances in a borrowed input, for counts that come in no order.

use super::hint::{Once, Shared, Word};
use super::{Lines, Mark};
use alloc::boxed::Box;

/// The bytes from one milestone to the next.
pub(super) const SPACING: usize = 512;

/// They are counted as far as they are needed. Threads that race write the same numbers.
pub(super) struct Milestones {
    /// How many are known, after the one at the start.
    known: Word,
    /// The line and the column of each.
    places: Once<Box<[[Word; 2]]>>,
    /// Only a program that makes milestones links this.
    count: fn(&Milestones, &Lines, usize) -> Mark,
}

impl Milestones {
    pub fn new() -> Shared<Milestones> {
        Shared::new(Milestones {
            known: Word::new(0),
            places: Once::empty(),
            count: Milestones::count,
        })
    }

    /// The last one that is not after `index`.
    #[inline]
    pub fn before(&self, lines: &Lines, index: usize) -> Mark {
        (self.count)(self, lines, index)
    }

    fn count(&self, lines: &Lines, index: usize) -> Mark {
        let places = self.places.get_or_init(|| {
            let unknown = |_| [Word::new(0), Word::new(0)];
            Shared::new((0..=lines.bytes.len() / SPACING).map(unknown).collect())
        });
        let (wanted, known) = (index / SPACING, self.known.get());
        let [line, column] = places[wanted.min(known)].each_ref().map(Word::get);
        let mut mark = Mark { index: wanted.min(known) * SPACING, line, column };
        for number in known + 1..=wanted {
            mark = lines.walk(mark, number * SPACING);
            let [line, column] = &places[number];
            line.set(mark.line);
            column.set(mark.column);
            self.known.set(number);
        }
        mark
    }

    /// Those that another scanner of this text still has, or else new ones.
    #[cfg(feature = "std")]
    pub fn shared(lines: &Lines) -> Shared<Milestones> {
        use alloc::{collections::VecDeque, sync::Weak};
        use core::cell::RefCell;

        const MOST_TEXTS: usize = 8;
        std::thread_local! {
            static RECENT: RefCell<VecDeque<(Identity, Weak<Milestones>)>> =
                const { RefCell::new(VecDeque::new()) };
        }
        let identity = Identity::of(lines);
        let shared = RECENT.try_with(|recent| {
            let recent = &mut *recent.borrow_mut();
            let place = recent.iter().position(|(text, _)| *text == identity);
            let found = place.and_then(|place| recent.remove(place)?.1.upgrade());
            let milestones = found.unwrap_or_else(Milestones::new);
            recent.retain(|(_, milestones)| milestones.strong_count() > 0);
            recent.truncate(MOST_TEXTS - 1);
            recent.push_front((identity, Shared::downgrade(&milestones)));
            milestones
        });
        shared.unwrap_or_else(|_| Milestones::new())
    }

    #[cfg(not(feature = "std"))]
    pub fn shared(_: &Lines) -> Shared<Milestones> {
        Milestones::new()
    }
}

/// Which text is meant. A scanner that has milestones borrows its text, so while they last, the
/// same address and length are the same bytes.
#[cfg(feature = "std")]
#[derive(PartialEq)]
struct Identity {
    address: usize,
    length: usize,
    newline: u8,
    counts_characters: bool,
    /// A scanner that is leaked ends its borrow and keeps its milestones. Only reading the whole
    /// text would tell for sure that it has changed since.
    sample: [u8; 64],
}

#[cfg(feature = "std")]
impl Identity {
    fn of(&Lines { bytes, newline, counts_characters, .. }: &Lines) -> Identity {
        let sample =
            core::array::from_fn(|at| bytes.get(bytes.len() / 64 * at).copied().unwrap_or(0));
        let (address, length) = (bytes.as_ptr().addr(), bytes.len());
        Identity { address, length, newline, counts_characters, sample }
    }
}
