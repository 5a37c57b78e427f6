//! The regex assertions about words, which in lex are a backspace or a letter.

use crate::code::is_word_byte;
use crate::diagnostic::{Habit, Warning};
use crate::source::{Edit, Source, Span};
use crate::syntax::{Node, NodeKind, Pattern};

const END_OF_WORD: &str = "(?![[:alnum:]_])";

/// The warning about `pattern`'s assertions, and its place.
pub(super) fn check(source: &Source, pattern: &Pattern) -> Option<(Span, Warning)> {
    let branches = match &pattern.head.kind {
        NodeKind::Choice(branches) => branches.as_slice(),
        _ => std::slice::from_ref(&pattern.head),
    };
    let checker = Checker { source, pattern, branches };
    checker.named_edges().or_else(|| checker.inside_of_word()).or_else(|| checker.boundaries())
}

struct Checker<'a> {
    source: &'a Source,
    pattern: &'a Pattern,
    branches: &'a [Node],
}

impl Checker<'_> {
    fn text(&self, node: &Node) -> String {
        self.source.pattern_text(node.span)
    }

    /// `\b{start}` and `\b{end}`.
    fn named_edges(&self) -> Option<(Span, Warning)> {
        let is_edge = |pair: &&[Node]| {
            matches!(&pair[1].kind, NodeKind::Reference { name, .. }
                if matches!(name.trim_end_matches("-half"), "start" | "end"))
                && self.text(&pair[0]) == "\\b"
        };
        let pairs = self.branches.iter().flat_map(|branch| branch.unquoted_sequence().windows(2));
        let marks: Vec<_> =
            pairs.filter(is_edge).map(|pair| pair[0].span.to(pair[1].span)).collect();
        // It covers the names, so that it takes the place of the errors about them.
        let place = self.source.trim_hidden(marks.first()?.to(*marks.last()?));
        let rewritten = self.without(&marks, END_OF_WORD);
        Some((place, Warning::Habit { habit: Habit::WordEdge, rewritten }))
    }

    /// A final `\B`.
    fn inside_of_word(&self) -> Option<(Span, Warning)> {
        let [.., last] = self.branches.last()?.unquoted_sequence() else { return None };
        (self.text(last) == "\\B").then(|| {
            let rewritten = self.without(&[last.span], "/[[:alnum:]_]");
            (
                self.source.trim_hidden(last.span),
                Warning::Habit { habit: Habit::WordEdge, rewritten },
            )
        })
    }

    /// A backspace beside one character is more likely meant, as in the overstrike `_\b.`.
    fn boundaries(&self) -> Option<(Span, Warning)> {
        let is_mark = |node: &&Node| self.text(node) == "\\b";
        let is_letter = |node: &&Node| {
            matches!(node.kind, NodeKind::Symbol(symbol)
                if u8::try_from(symbol).is_ok_and(is_word_byte))
        };
        let is_long = |node: &&Node| {
            node.height > 0
                || node.children().count() > 1
                || matches!(node.kind, NodeKind::Reference { .. })
        };
        let (mut marks, mut encloses) = (Vec::new(), false);
        for branch in self.branches {
            let items @ [first, .., last] = branch.unquoted_sequence() else { continue };
            let ends: Vec<_> = [first, last].into_iter().filter(is_mark).collect();
            let word: Vec<_> = items.iter().filter(|item| !is_mark(item)).collect();
            let length: usize = word.iter().map(|node| self.text(node).len()).sum();
            let is_enclosed = ends.len() == 2 && length > 1;
            if ends.len() + word.len() == items.len()
                && (is_enclosed
                    || word.iter().any(is_long)
                    || word.len() > 1 && word.iter().all(is_letter))
            {
                encloses |= is_enclosed
                    && self.branches.len() == 1
                    && self.text(branch).matches("\\b").count() == 2;
                marks.extend(ends.iter().map(|mark| mark.span));
            }
        }
        let place = self.source.trim_hidden(*marks.first()?);
        let rewritten = self.without(&marks, END_OF_WORD);
        Some(match encloses {
            true => (place, Warning::WordBoundary { rewritten }),
            false => (place, Warning::Habit { habit: Habit::WordBoundary, rewritten }),
        })
    }

    /// The pattern without `marks`, and with `ending` if one of them ends it.
    fn without(&self, marks: &[Span], ending: &str) -> Edit {
        let whole = self.pattern.span;
        let (mut rewritten, mut copied) = (String::new(), whole.start);
        for mark in marks.iter().chain([&Span::new(whole.end, whole.end)]) {
            rewritten += &self.source.pattern_text(Span::new(copied, mark.start));
            copied = mark.end;
        }
        if marks.last().is_none_or(|last| last.end != whole.end) {
            return Edit { span: whole, text: rewritten };
        }
        let (anchor, rest) = rewritten.split_at(usize::from(self.pattern.line_start));
        let text = match self.branches {
            [_] => format!("{anchor}{rest}{ending}"),
            _ => format!("{anchor}({rest}){ending}"),
        };
        Edit { span: whole, text }
    }
}
