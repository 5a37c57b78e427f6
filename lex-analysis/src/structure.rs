//! The outline of a text, and the parts of it that can be folded away.

use crate::document::Place;
use crate::unit::Unit;
use lex_core::index::MarkKind;
use lex_core::source::Span;

/// A line of the outline.
#[derive(Clone, Debug)]
pub struct Entry {
    /// What it is.
    pub kind: EntryKind,
    /// Its title, which is never blank.
    pub title: String,
    /// A definition's pattern, or the first line of an action.
    pub detail: String,
    /// Where the title is.
    pub head: Place,
    /// All of it, with the title.
    pub whole: Place,
    /// What a scope has.
    pub children: Vec<Entry>,
}

/// What an [`Entry`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the variants' names say it all")]
pub enum EntryKind {
    Definition,
    Condition,
    Scope,
    Rule,
}

impl Unit {
    /// The definitions, conditions, scopes and rules, in each document's order.
    pub fn outline(&self) -> Vec<Entry> {
        let (index, none) = (&self.index, Span::default());
        let definitions = index.definitions.iter().map(|it| {
            self.entry(
                EntryKind::Definition,
                it.name,
                Span::new(it.name.start, it.pattern.end),
                it.pattern,
            )
        });
        let conditions = index
            .conditions
            .iter()
            .map(|it| self.entry(EntryKind::Condition, it.name, it.name, none));
        let mut top = Vec::from_iter(definitions.chain(conditions));
        let mut within = vec![Vec::new(); index.scopes.len()];
        for rule in index.rules.iter().filter(|rule| rule.whole.start < rule.pattern.end) {
            let head = Span::new(rule.whole.start, rule.pattern.end);
            let list = rule.scope.map_or(&mut top, |scope| &mut within[scope]);
            list.push(self.entry(EntryKind::Rule, head, rule.whole, rule.action));
        }
        // A scope comes after the one round it.
        for (number, scope) in index.scopes.iter().enumerate().rev() {
            let children = sorted(std::mem::take(&mut within[number]));
            let entry =
                Entry { children, ..self.entry(EntryKind::Scope, scope.prefix, scope.whole, none) };
            scope.parent.map_or(&mut top, |parent| &mut within[parent]).push(entry);
        }
        sorted(top)
    }

    fn entry(&self, kind: EntryKind, head: Span, whole: Span, detail: Span) -> Entry {
        let first_line = |text: String| {
            text.lines().next().unwrap_or_default().chars().take(80).collect::<String>()
        };
        let title = first_line(self.source().pattern_text(head));
        Entry {
            kind,
            title: if title.trim().is_empty() { format!("{title:?}") } else { title },
            detail: first_line(self.string(detail)),
            head: self.text.place(head),
            whole: self.text.place(whole),
            children: Vec::new(),
        }
    }

    /// The sections, scopes, rules, comments and pieces of code that take several lines.
    pub fn folds(&self) -> Vec<Place> {
        let (index, source) = (&self.index, self.source());
        let edges =
            Vec::from_iter(index.delimiters().map(|it| it.start).chain([source.text().len()]));
        let sections = edges.windows(2).map(|pair| Span::new(pair[0], pair[1]));
        let comments =
            index.marks.iter().filter(|mark| mark.kind == MarkKind::Comment).map(|mark| mark.span);
        // A block folds from its `%{`.
        let with_opening = |code: Span| match index.mark_at(source.line_before(code).start) {
            Some(mark) if source.slice(mark.span) == b"%{" && mark.span.end <= code.start => {
                Span::new(mark.span.start, code.end)
            }
            _ => code,
        };
        let code = index.code.all().filter(|&piece| Some(piece) != index.code.subroutines);
        let code = code.map(with_opening).chain(index.code.header.map(|header| header.code));
        let parts =
            index.scopes.iter().map(|it| it.whole).chain(index.rules.iter().map(|it| it.whole));
        let all = sections
            .chain(comments)
            .chain(code)
            .chain(parts)
            .flat_map(|span| source.split_by_file(span));
        let trimmed = all.map(|span| {
            Span::new(span.start, span.start + source.slice(span).trim_ascii_end().len())
        });
        let mut folds = Vec::from_iter(trimmed.filter(|&span| source.slice(span).contains(&b'\n')));
        folds.sort();
        folds.into_iter().map(|span| self.text.place(span)).collect()
    }
}

fn sorted(mut entries: Vec<Entry>) -> Vec<Entry> {
    entries.sort_by_key(|entry| entry.whole.range.start);
    entries
}
