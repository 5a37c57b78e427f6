//! Vectors on little-endian AArch64.
//!
//! The intrinsics are unsafe only because they need NEON, which this module's `cfg` ensures.
#![expect(unsafe_code, reason = "there is no safe way to call vector instructions")]

use core::arch::aarch64::*;

pub const IS_FAST: bool = true;

/// Sixteen bytes, or the result of a test: all ones in each lane that passes.
#[derive(Clone, Copy)]
pub struct Block(uint8x16_t);

impl Block {
    #[inline(always)]
    pub(super) fn load(bytes: &[u8; 16]) -> Block {
        // SAFETY: the reference covers the sixteen bytes, and this load needs no alignment.
        Block(unsafe { vld1q_u8(bytes.as_ptr()) })
    }

    #[inline(always)]
    pub(super) fn splat(byte: u8) -> Block {
        Block::load(&[byte; 16])
    }

    /// The lanes that hold `byte`.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe { vceqq_u8(self.0, Block::splat(byte).0) })
    }

    /// The lanes in `low..=high`.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe {
            vcleq_u8(vsubq_u8(self.0, Block::splat(low).0), Block::splat(high - low).0)
        })
    }

    /// The lanes that, with `lift` added, are above `floor` as signed bytes.
    #[inline(always)]
    pub(super) fn lifted_above(self, lift: Block, floor: Block) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe {
            vcgtq_s8(vreinterpretq_s8_u8(vaddq_u8(self.0, lift.0)), vreinterpretq_s8_u8(floor.0))
        })
    }

    /// The lanes that pass either test.
    #[inline(always)]
    pub fn or(self, other: Block) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe { vorrq_u8(self.0, other.0) })
    }

    #[inline(always)]
    pub(super) fn and(self, other: Block) -> Block {
        // SAFETY: NEON is enabled.
        Block(unsafe { vandq_u8(self.0, other.0) })
    }

    /// The top bit of each lane.
    #[inline(always)]
    pub(super) fn top_bits(self) -> u32 {
        let weights = Block::load(&[1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128]);
        // SAFETY: NEON is enabled.
        unsafe {
            let bits = vandq_u8(vcltzq_s8(vreinterpretq_s8_u8(self.0)), weights.0);
            u32::from(vaddv_u8(vget_low_u8(bits))) | u32::from(vaddv_u8(vget_high_u8(bits))) << 8
        }
    }

    #[inline(always)]
    pub(super) fn first_passing(self) -> Option<usize> {
        first_nibble(self.mask())
    }

    #[inline(always)]
    pub(super) fn first_failing(self) -> Option<usize> {
        first_nibble(!self.mask())
    }

    /// NEON has no mask of bits, but narrowing leaves four for each lane.
    #[inline(always)]
    fn mask(self) -> u64 {
        // SAFETY: NEON is enabled.
        unsafe {
            vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(self.0))))
        }
    }
}

#[inline(always)]
fn first_nibble(mask: u64) -> Option<usize> {
    (mask != 0).then(|| mask.trailing_zeros() as usize / 4)
}

#[inline]
pub fn sift(nibbles: &super::Nibbles, text: &[u8], mut at: usize) -> usize {
    while let Some(window) = text.get(at..).and_then(<[u8]>::first_chunk::<18>) {
        let mut groups = Block::splat(u8::MAX);
        for (bytes, [low, high]) in window.windows(16).filter_map(<[u8]>::first_chunk).zip(nibbles)
        {
            let bytes = Block::load(bytes);
            // SAFETY: NEON is enabled.
            groups = groups.and(Block(unsafe {
                let by_low = vqtbl1q_u8(Block::load(low).0, bytes.and(Block::splat(15)).0);
                vandq_u8(by_low, vqtbl1q_u8(Block::load(high).0, vshrq_n_u8::<4>(bytes.0)))
            }));
        }
        if let Some(lane) = groups.is(0).first_failing() {
            return at + lane;
        }
        at += 16;
    }
    at
}
