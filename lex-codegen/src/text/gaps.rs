//! What stands between the tokens of the bare form: a comment can be a rule's whole action, and a
//! tab can be in a class.

use crate::origin::{LineColumn, Origin};
use proc_macro2::Span;

/// The source around the tokens.
pub struct Gaps {
    start: LineColumn,
    lines: Vec<Vec<char>>,
}

impl Gaps {
    /// `None` if the source is not to be had, as for a macro of a crate whose paths were remapped.
    pub fn between(origin: &dyn Origin, open: Span, close: Span) -> Option<Gaps> {
        let is_whole = |text: &String| text.starts_with('<') && text.ends_with('>');
        let (start, text) = match origin.join(open, close).source_text().filter(is_whole) {
            Some(text) => (origin.start(open), text),
            // The file comes second, for a doctest's lines are not those of its file.
            None => (
                LineColumn { line: 1, column: 1 },
                std::fs::read_to_string(origin.local_file(open)?).ok()?,
            ),
        };
        Some(Gaps { start, lines: text.lines().map(|line| line.chars().collect()).collect() })
    }

    /// The line, from `place` on.
    pub fn after(&self, place: LineColumn) -> &[char] {
        let first_column = if place.line == self.start.line { self.start.column } else { 1 };
        let line = self.lines.get(place.line.wrapping_sub(self.start.line));
        line.and_then(|line| line.get(place.column.wrapping_sub(first_column)..))
            .unwrap_or_default()
    }

    /// The number of blanks from `place` to a comment on its line, if nothing else is between them.
    pub fn blanks_before_comment(&self, place: LineColumn) -> Option<usize> {
        let rest = self.after(place);
        let blanks = rest.iter().take_while(|character| character.is_whitespace()).count();
        matches!(rest[blanks..], ['/', '/' | '*', ..]).then_some(blanks)
    }
}
