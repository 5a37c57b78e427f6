//! What `&self` can update, in types that are still `Sync`. No thread ever waits for another.

// Without atomics there are no threads to share with.
#[cfg(target_has_atomic = "ptr")]
#[path = "atomic.rs"]
mod cells;
#[cfg(not(target_has_atomic = "ptr"))]
#[path = "plain.rs"]
mod cells;

pub(crate) use cells::{Once, Shared, Word};

/// A few numbers that can be worked out again. A thread that finds them in use gets zeros.
pub(crate) struct Hint<const N: usize> {
    /// Odd while they are in use, and different after each use.
    version: Word,
    numbers: [Word; N],
}

impl<const N: usize> Hint<N> {
    #[inline(always)]
    pub const fn zeros() -> Self {
        Hint { version: Word::new(0), numbers: [const { Word::new(0) }; N] }
    }

    #[inline(always)]
    pub fn new(numbers: [usize; N]) -> Self {
        Hint { version: Word::new(0), numbers: numbers.map(Word::new) }
    }

    /// One number. Once it shows what a call of `with` has left, so do all that come after it.
    #[inline(always)]
    pub fn get(&self, which: usize) -> usize {
        self.numbers[which].get()
    }

    /// The first `COUNT` numbers and then zeros, with no lock.
    #[inline(always)]
    pub fn copy<const COUNT: usize>(&self) -> [usize; N] {
        let (version, mut numbers, mut which) = (self.version.get() & !1, [0; N], 0);
        while which < COUNT {
            numbers[which] = self.get(which);
            which += 1;
        }
        if self.version.get() != version {
            crate::seldom::rarely();
            return [0; N];
        }
        numbers
    }

    #[inline(always)]
    pub fn with<R>(&self, work: impl FnOnce(&mut [usize; N]) -> R) -> R {
        let version = self.version.get() & !1;
        let is_ours = self.version.replace(version, version + 1);
        let mut numbers = if is_ours { self.numbers.each_ref().map(Word::get) } else { [0; N] };
        let result = work(&mut numbers);
        if is_ours {
            (0..N).rev().for_each(|which| self.numbers[which].set(numbers[which]));
            self.version.set(version.wrapping_add(2));
        }
        result
    }
}
