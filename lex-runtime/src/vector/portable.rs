//! The safe twin of the vector modules, which defines what they compute.

/// A table lookup for each byte beats this, so runs do not use it.
pub const IS_FAST: bool = false;

/// Sixteen bytes, or the result of a test: all ones in each lane that passes.
#[derive(Clone, Copy)]
pub struct Block([u8; 16]);

impl Block {
    pub(super) fn load(bytes: &[u8; 16]) -> Block {
        Block(*bytes)
    }

    pub(super) fn splat(byte: u8) -> Block {
        Block([byte; 16])
    }

    /// The lanes that hold `byte`.
    pub fn is(self, byte: u8) -> Block {
        self.within(byte, byte)
    }

    /// The lanes in `low..=high`.
    pub fn within(self, low: u8, high: u8) -> Block {
        Block(self.0.map(|byte| if (low..=high).contains(&byte) { u8::MAX } else { 0 }))
    }

    /// The lanes that, with `lift` added, are above `floor` as signed bytes.
    pub(super) fn lifted_above(self, lift: Block, floor: Block) -> Block {
        let passes =
            |lane: usize| self.0[lane].wrapping_add(lift.0[lane]) as i8 > floor.0[lane] as i8;
        Block(core::array::from_fn(|lane| if passes(lane) { u8::MAX } else { 0 }))
    }

    /// The lanes that pass either test.
    pub fn or(self, other: Block) -> Block {
        Block(core::array::from_fn(|lane| self.0[lane] | other.0[lane]))
    }

    pub(super) fn and(self, other: Block) -> Block {
        Block(core::array::from_fn(|lane| self.0[lane] & other.0[lane]))
    }

    /// The top bit of each lane.
    pub(super) fn top_bits(self) -> u32 {
        self.0.iter().rfold(0, |bits, lane| bits << 1 | u32::from(lane >> 7))
    }

    pub(super) fn first_passing(self) -> Option<usize> {
        self.0.iter().position(|&lane| lane != 0)
    }

    pub(super) fn first_failing(self) -> Option<usize> {
        self.0.iter().position(|&lane| lane == 0)
    }
}

pub fn sift(_: &super::Nibbles, _: &[u8], at: usize) -> usize {
    at
}
