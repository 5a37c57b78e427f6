//! The changes that mend a mistake. They come from the same data as its help.

use super::{Diagnostic, Eager, Error, Lookalike, Problem, Readings, Warning};
use crate::source::{Edit, Source, Span};

/// A way to mend a mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fix {
    /// Write something else.
    Replace(Edit),
    /// Move the rule at fault above the one with this pattern.
    MoveAbove(Span),
}

/// A help may have this where the user must fill something in.
const PLACEHOLDERS: [&str; 2] = [":...)", "[...]{+}"];

impl Diagnostic {
    pub(crate) fn find_fixes(&self, source: &Source) -> Vec<Fix> {
        let (span, in_place) = (self.span, |text| Edit { span: self.span, text });
        let edits = match &self.problem {
            Problem::Error(Error::TwoReadings(Readings { posix, flex })) => {
                vec![in_place(flex.clone()), in_place(posix.clone())]
            }
            Problem::Error(error) | Problem::Warning(Warning::HarmlessMistake(error)) => {
                Vec::from_iter(mend(source, span, error))
            }
            Problem::Warning(Warning::HiddenRule { .. }) => {
                let winner = self.related.iter().filter(|winner| winner.span.start < span.start);
                return winner.map(|winner| Fix::MoveAbove(winner.span)).collect();
            }
            Problem::Warning(Warning::TwoReadings(Readings { posix, flex })) => {
                vec![in_place(posix.clone()), in_place(flex.clone())]
            }
            Problem::Warning(
                Warning::Habit { rewritten, .. }
                | Warning::WordBoundary { rewritten }
                | Warning::LazyRepeat(Eager::Until(rewritten) | Eager::Class(rewritten)),
            ) => vec![rewritten.clone()],
            Problem::Warning(Warning::Pasted(found)) => vec![retype(source, span, *found)],
            Problem::Warning(warning) => Vec::from_iter(warning.meant().map(in_place)),
        };
        let is_whole = |edit: &Edit| !PLACEHOLDERS.iter().any(|gap| edit.text.contains(gap));
        edits.into_iter().filter(is_whole).map(Fix::Replace).collect()
    }
}

fn mend(source: &Source, span: Span, error: &Error) -> Option<Edit> {
    match error {
        Error::Habit { rewritten, .. } => Some(rewritten.clone()).filter(|it| !it.text.is_empty()),
        Error::Pasted(found) => Some(retype(source, span, *found)),
        Error::UndefinedCondition { name, .. } if name == "EOF" => {
            let is_prefix =
                source.text().get(span.start.checked_sub(1)?..span.end + 1)? == b"<EOF>";
            is_prefix.then(|| Edit { span, text: "<EOF>".into() })
        }
        Error::UndefinedName { name, nearest }
        | Error::UndefinedCondition { name, nearest }
        | Error::UnknownOption { name, nearest }
        | Error::BadClassName { name, nearest }
        | Error::UnknownGroup { name, nearest } => {
            let text = nearest.clone()?;
            let mut places = source.slice(span).windows(name.len().max(1));
            let start =
                span.start + places.position(|at| at.eq_ignore_ascii_case(name.as_bytes()))?;
            Some(Edit { span: Span::new(start, start + name.len()), text })
        }
        _ => None,
    }
}

/// A curly quote is mended with its partner, since a plain one alone would swallow that.
fn retype(source: &Source, span: Span, found: Lookalike) -> Edit {
    let (plain, line) = (found.plain, source.line_at(span.start));
    let text = source.slice(line).utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let is_quote =
        |character| Lookalike::of(character).is_some_and(|it| matches!(it.plain, "\"" | "'"));
    let quotes = text
        .match_indices(is_quote)
        .map(|(at, quote)| Span::new(line.start + at, line.start + at + quote.len()));
    let quotes = Vec::from_iter(quotes);
    match quotes.chunks(2).find(|pair| pair.iter().any(|quote| quote.start == span.start)) {
        Some(&[opening, closing]) => {
            let between = source.pattern_text(Span::new(opening.end, closing.start));
            Edit { span: opening.to(closing), text: format!("{plain}{between}{plain}") }
        }
        _ => Edit {
            span: Span::new(span.start, span.start + found.character.len_utf8()),
            text: plain.into(),
        },
    }
}
