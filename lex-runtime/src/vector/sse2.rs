//! Vectors on x86-64.
//!
//! The intrinsics are unsafe only because they need SSE2, which this module's `cfg` ensures.
#![expect(unsafe_code, reason = "there is no safe way to call vector instructions")]

#[path = "avx2.rs"]
mod avx2;

pub use avx2::sift;
use core::arch::x86_64::*;
use core::mem::transmute;

pub const IS_FAST: bool = true;

/// Sixteen bytes, or the result of a test: all ones in each lane that passes.
#[derive(Clone, Copy)]
pub struct Block(__m128i);

impl Block {
    #[inline(always)]
    pub(super) fn load(bytes: &[u8; 16]) -> Block {
        // SAFETY: any sixteen bytes are a vector. In a debug build `_mm_loadu_si128` takes 200
        // instructions.
        Block(unsafe { transmute::<[u8; 16], __m128i>(*bytes) })
    }

    #[inline(always)]
    pub(super) fn splat(byte: u8) -> Block {
        let half = byte as u64 * 0x0101_0101_0101_0101;
        // SAFETY: as in `load`. In a debug build `[byte; 16]` is a call.
        Block(unsafe { transmute::<[u64; 2], __m128i>([half, half]) })
    }

    /// The lanes that hold `byte`.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_cmpeq_epi8(self.0, Block::splat(byte).0) })
    }

    /// The lanes in `low..=high`.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Block {
        // Moves the range to the top of the signed bytes, where one comparison finds it.
        let (lift, below) =
            (Block::splat(127u8.wrapping_sub(high)), Block::splat(126u8.wrapping_sub(high - low)));
        self.lifted_above(lift, below)
    }

    /// The lanes that, with `lift` added, are above `floor` as signed bytes.
    #[inline(always)]
    pub(super) fn lifted_above(self, lift: Block, floor: Block) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_cmpgt_epi8(_mm_add_epi8(self.0, lift.0), floor.0) })
    }

    /// The lanes that pass either test.
    #[inline(always)]
    pub fn or(self, other: Block) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_or_si128(self.0, other.0) })
    }

    #[inline(always)]
    pub(super) fn and(self, other: Block) -> Block {
        // SAFETY: SSE2 is enabled.
        Block(unsafe { _mm_and_si128(self.0, other.0) })
    }

    #[inline(always)]
    pub(super) fn first_passing(self) -> Option<usize> {
        first_bit(self.top_bits())
    }

    #[inline(always)]
    pub(super) fn first_failing(self) -> Option<usize> {
        first_bit(self.top_bits() ^ 0xFFFF)
    }

    /// The top bit of each lane.
    #[inline(always)]
    pub(super) fn top_bits(self) -> u32 {
        // SAFETY: SSE2 is enabled.
        unsafe { _mm_movemask_epi8(self.0) as u32 }
    }
}

#[inline(always)]
fn first_bit(mask: u32) -> Option<usize> {
    if mask == 0 { None } else { Some(mask.trailing_zeros() as usize) }
}
