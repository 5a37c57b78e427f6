//! Where a scanner is. It has one cursor, which every matcher reads and none copies.

/// Long backups may read a text this many times over before any is remembered.
const FREE_PASSES: u128 = 16;
/// So many are free from the start, and the rest come with progress. A text that is all unclosed
/// comments then wastes few.
const FIRST_PASSES: u128 = 3;

/// A place in the text in hand, and the flags that every token or every end tests. The indices lie
/// apart, or a clone would load two at once, and wait for both stores.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Cursor {
    /// Where `yytext` starts.
    pub(crate) start: usize,
    /// The number of the start condition.
    pub condition: u32,
    pub(crate) ending: Ending,
    pub(crate) written: Written,
    /// How much of the free passes has been used, in 65,536ths.
    pub(crate) wasted: u16,
    /// Where `yytext` ends.
    pub(crate) end: usize,
    /// Whether a line starts at `at`.
    pub line_start: bool,
    /// The input ends with the text in hand.
    pub is_whole: bool,
    /// Whether `yytext` starts a line, which `yyless(0)` restores.
    pub(crate) began_line: bool,
    /// The next token is the general matcher's.
    pub(crate) is_detoured: bool,
    /// `yytext` is to start the next token's text.
    pub(crate) more: bool,
    /// `REJECT` can still undo the last match.
    pub(crate) can_reject: bool,
    /// `seek` has moved it, so tokens that were peeked before are void.
    pub(crate) has_jumped: bool,
    /// The next byte to scan. `input()` takes it past `end`.
    pub at: usize,
}

/// How far the scanner has come with the end of all its input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    NotMet,
    /// Its `<<EOF>>` rule may still give tokens.
    Met,
    Finished,
}

/// Where the output is that has not been flushed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Written {
    Nothing,
    InSink,
    /// No code of the user's is running, so output stays in the scanner to be joined with more.
    Joining,
}

impl Cursor {
    /// Set field by field it takes one instruction fewer, but short texts scan a fifth slower.
    pub(crate) const START: Cursor = Cursor {
        start: 0,
        end: 0,
        at: 0,
        condition: 0,
        line_start: true,
        is_whole: true,
        began_line: true,
        more: false,
        is_detoured: false,
        can_reject: false,
        has_jumped: false,
        ending: Ending::NotMet,
        written: Written::Nothing,
        wasted: 0,
    };

    /// Whether a backup of `length` bytes in `text` can go unremembered. Scanning stays linear,
    /// and yet a few unclosed strings and comments do not take the rest off the fast path.
    #[cold]
    #[inline(never)]
    pub fn affords(&mut self, length: usize, text: &[u8]) -> bool {
        let allowance = (FREE_PASSES * text.len() as u128 / 65_536).max(1) as usize;
        self.wasted = self.wasted.saturating_add(length.div_ceil(allowance).min(65_535) as u16);
        let (length, at) = (text.len() as u128, self.at as u128);
        let earned = FIRST_PASSES * length + (FREE_PASSES - FIRST_PASSES) * at;
        u128::from(self.wasted) * FREE_PASSES * length < 65_535 * earned
    }

    /// Makes `yytext` empty, at the next byte.
    #[inline(always)]
    pub(crate) fn clear_text(&mut self) {
        (self.start, self.end, self.more) = (self.at, self.at, false);
    }
}
