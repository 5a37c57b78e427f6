//! The tables of the front. `lex_core::plan::Front` describes them.

use super::Cursor;
use crate::vector::{LaneRanges, run_in_ranges};

/// So many bytes of a run are tested one by one. Where those branches are predicted, the next token
/// need not wait for a vector's answer.
const SHORT_RUN: usize = 4;

/// How a token starts, by its first byte.
#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Start {
    /// 0, or one of the constants. To the last two an index is added.
    pub openings: [u8; 256],
    pub longer: [u8; 256],
    pub extends: [u8; 256],
    pub short_rules: [u32; 256],
}

#[expect(missing_docs, reason = "see `openings`")]
impl Start {
    pub const GAP: u8 = 1;
    pub const LIKELIEST: u8 = 2;
    pub const RUN_TOKEN: u8 = 3;
    pub const PAIRS: u8 = 128;
}

/// A token of one byte and a run. Its size is a power of two, since the next token waits for its address.
#[repr(align(128))]
#[expect(missing_docs, reason = "the fields are those of the plan")]
pub struct RunToken {
    pub ranges: LaneRanges,
    /// For each byte, bit 0 if it is in `second`, bit 1 if in `stays`, and bit 2 if in `enders`.
    pub roles: [u8; 256],
    pub is_closed: bool,
    pub rule: u32,
}

impl RunToken {
    /// Where the token ends whose second byte is at `at`, if it has this shape.
    #[inline(always)]
    pub fn end(&self, text: &[u8], mut at: usize, cursor: &Cursor) -> Option<usize> {
        if at >= text.len() || self.roles[text[at] as usize] & 1 == 0 {
            return None;
        }
        let long = at + SHORT_RUN;
        while at < text.len() {
            let role = self.roles[text[at] as usize];
            if role & 4 != 0 {
                // To take this from `role` would make the next token wait for two more loads.
                return Some(at + self.is_closed as usize);
            } else if role & 2 == 0 {
                return None;
            }
            at += 1;
            if at == long {
                at = run_in_ranges(text, at, &self.ranges);
            }
        }
        if cursor.is_whole && !self.is_closed { Some(at) } else { None }
    }
}
