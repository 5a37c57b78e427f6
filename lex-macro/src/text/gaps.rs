//! What stands between the tokens of the bare form: a comment can be a rule's whole action, and a
//! tab can be in a class.

use proc_macro::{Punct, Spacing, Span, TokenStream, TokenTree};

/// A line and a column in characters, as the compiler counts them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct LineColumn {
    pub line: usize,
    pub column: usize,
}

impl LineColumn {
    pub fn of(span: Span) -> LineColumn {
        LineColumn { line: span.line(), column: span.column() }
    }
}

/// The source around the tokens.
pub struct Gaps {
    start: LineColumn,
    lines: Vec<Vec<char>>,
}

impl Gaps {
    /// `None` if the source is not to be had, as for a macro of a crate whose paths were remapped.
    pub fn between(open: Span, close: Span) -> Option<Gaps> {
        let is_whole = |text: &String| text.starts_with('<') && text.ends_with('>');
        let (start, text) = match join(open, close).source_text().filter(is_whole) {
            Some(text) => (LineColumn::of(open), text),
            // The file comes second, for a doctest's lines are not those of its file.
            None => (
                LineColumn { line: 1, column: 1 },
                std::fs::read_to_string(open.local_file()?).ok()?,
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

/// `Span::join` is unstable. But the compiler glues two joint marks into one operator, whose span
/// covers both. It does not promise to, so the caller checks the result.
fn join(first: Span, last: Span) -> Span {
    let colon = |spacing, span| {
        let mut colon = Punct::new(':', spacing);
        colon.set_span(span);
        TokenTree::from(colon)
    };
    let halves = [colon(Spacing::Joint, first), colon(Spacing::Alone, last)];
    TokenStream::from_iter(halves).into_iter().next().map_or(first, |glued| glued.span())
}
