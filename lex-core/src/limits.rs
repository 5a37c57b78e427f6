//! How much work a spec may take.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Lets another thread stop a compilation, whose result then means nothing. Clones are one.
#[derive(Clone, Debug, Default)]
pub struct Interrupt(Arc<AtomicBool>);

impl Interrupt {
    /// Asks the work to stop.
    pub fn raise(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether it was asked to.
    pub fn is_raised(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// Bounds on the size of the automaton. `%n` and `%p` raise them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The most states, counted before minimisation.
    pub states: usize,
    /// The most pattern positions, counted with definitions and intervals written out.
    pub positions: usize,
}

impl Limits {
    /// The deepest nesting of groups, repeats and definitions. It bounds the generator's stack.
    pub const NESTING: usize = 250;

    /// Whether a rule of this size is to blame, when the positions run out at it.
    pub(crate) fn is_large_share(self, positions: usize) -> bool {
        positions >= self.positions / 100
    }
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { states: 250_000, positions: 500_000 }
    }
}
