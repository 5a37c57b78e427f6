//! The cuts that find named groups. `lex_core::groups` describes them.

use super::{Tables, Walk};
use crate::text::Text;
use crate::vector;
use core::ops::Range;

/// A match in which to find groups. All offsets count from the start of `yytext`.
pub struct Cutter<'a> {
    /// It goes on past the match where it can, so that a vector fits.
    pub(crate) text: &'a [u8],
    pub(crate) tables: &'static Tables,
    /// Where the match starts, after what `yymore` kept.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
}

impl Cutter<'_> {
    /// The first of `stops` in `within`, or else its end.
    #[inline(always)]
    pub fn at_few<const COUNT: usize>(&self, within: Range<usize>, stops: [u8; COUNT]) -> usize {
        vector::find(self.text, within, stops)
    }

    /// The same, for the bytes that pass `stops`.
    #[inline(always)]
    pub fn at_any(&self, within: Range<usize>, stops: impl Fn(u8) -> bool) -> usize {
        within.start + self.text[within].iter().take_while(|&&byte| !stops(byte)).count()
    }

    /// The end of the longest head of `within` whose rest is a tail. There is one.
    #[inline]
    pub fn search(
        &self,
        within: Range<usize>,
        [head, tail]: [u32; 2],
        starts_tail: impl Fn(u8) -> bool,
    ) -> usize {
        let (start, text, tables) = (within.start, &self.text[within], self.tables);
        let (mut ends, mut last) = (0, 0);
        let mut visit = |state, at| {
            if tables.rule(state) != 0 && text.get(at).is_none_or(|&next| starts_tail(next)) {
                (ends, last) = (ends + 1, at);
            }
            ends < 2
        };
        visit(head, 0);
        tables.walk(&mut Walk::new(head), text, true, |walk, _| visit(walk.state, walk.read));
        start + if ends == 1 { last } else { tables.search_split(text, head, tail) }
    }

    /// Whether a search gives all of `within` to the head.
    #[inline]
    pub fn fills(&self, within: Range<usize>, head: u32) -> bool {
        let (text, mut walk) = (&self.text[within], Walk::new(head));
        self.tables.walk(&mut walk, text, true, |_, _| true);
        walk.length == text.len()
    }

    /// The byte at `at`.
    #[inline(always)]
    pub fn byte(&self, at: usize) -> u8 {
        self.text[at]
    }
}

/// The text of a group, if it has a `place` in `yytext`.
#[inline(always)]
pub fn group<'a, T: Text + ?Sized>(yytext: &'a T, place: &Option<Range<usize>>) -> Option<&'a T> {
    place.clone().map(|place| &yytext[place])
}
