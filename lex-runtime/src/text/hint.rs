//! A few numbers that `&self` can update, in a type that is still `Sync`.
//!
//! No thread waits for them: one that finds them in use gets zeros.

pub(crate) use cell::Hint;

#[cfg(target_has_atomic = "ptr")]
mod cell {
    use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
    use core::sync::atomic::{AtomicBool, AtomicUsize};

    pub struct Hint<const N: usize> {
        in_use: AtomicBool,
        numbers: [AtomicUsize; N],
    }

    impl<const N: usize> Hint<N> {
        #[inline(always)]
        pub fn new(numbers: [usize; N]) -> Self {
            Hint { in_use: AtomicBool::new(false), numbers: numbers.map(AtomicUsize::new) }
        }

        #[inline(always)]
        pub fn is_zero(&self) -> bool {
            self.numbers.iter().fold(0, |any, number| any | number.load(Relaxed)) == 0
        }

        pub fn with<R>(&self, work: impl FnOnce(&mut [usize; N]) -> R) -> R {
            let is_ours = !self.in_use.swap(true, Acquire);
            let mut numbers = self
                .numbers
                .each_ref()
                .map(|number| if is_ours { number.load(Relaxed) } else { 0 });
            let result = work(&mut numbers);
            if is_ours {
                self.numbers.iter().zip(numbers).for_each(|(cell, new)| cell.store(new, Relaxed));
                self.in_use.store(false, Release);
            }
            result
        }
    }
}

/// Without atomics there are no threads to share with.
#[cfg(not(target_has_atomic = "ptr"))]
mod cell {
    use core::cell::Cell;

    pub struct Hint<const N: usize>(Cell<[usize; N]>);

    impl<const N: usize> Hint<N> {
        pub fn new(numbers: [usize; N]) -> Self {
            Hint(Cell::new(numbers))
        }

        pub fn is_zero(&self) -> bool {
            self.0.get() == [0; N]
        }

        pub fn with<R>(&self, work: impl FnOnce(&mut [usize; N]) -> R) -> R {
            let mut numbers = self.0.get();
            let result = work(&mut numbers);
            self.0.set(numbers);
            result
        }
    }
}

impl<const N: usize> Default for Hint<N> {
    #[inline(always)]
    fn default() -> Self {
        Hint::new([0; N])
    }
}

impl<const N: usize> Clone for Hint<N> {
    /// A parser may clone for each look ahead, so a hint that was never set takes no lock.
    #[inline(always)]
    fn clone(&self) -> Self {
        if self.is_zero() { Hint::default() } else { self.with(|numbers| Hint::new(*numbers)) }
    }
}
