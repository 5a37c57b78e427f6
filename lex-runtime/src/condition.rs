//! Start conditions.

use alloc::boxed::Box;

/// A start condition. A scanner has a constant for each of its own. The default is `INITIAL`, which
/// all scanners share.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Condition {
    number: u32,
    /// Tells the scanner from all others.
    owner: u64,
}

impl Condition {
    #[doc(hidden)]
    #[inline(always)]
    pub const fn __new(number: u32, owner: u64) -> Condition {
        Condition { number, owner: if number == 0 { 0 } else { owner } }
    }

    /// The FNV hash of a scanner's name and place.
    #[doc(hidden)]
    pub const fn __owner(scanner: &str) -> u64 {
        let (mut hash, mut rest) = (0xCBF2_9CE4_8422_2325_u64, scanner.as_bytes());
        while let [byte, later @ ..] = rest {
            (hash, rest) = ((hash ^ *byte as u64).wrapping_mul(0x100_0000_01B3), later);
        }
        hash
    }

    /// Its number, unless it is another scanner's.
    #[inline(always)]
    pub(crate) fn number_in(self, owner: u64) -> Option<u32> {
        if self.owner == owner || self.number == 0 { Some(self.number) } else { None }
    }
}

/// A start condition with the stack under it, as a scanner's `conditions()` gives them. The default
/// is that of a new scanner. With an empty stack it allocates nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Conditions {
    pub(crate) current: Condition,
    pub(crate) saved: Box<[Condition]>,
}
