//! The names of definitions, start conditions and groups, and every place that speaks of each.

mod elsewhere;
mod in_code;
mod rename;
mod rust;

pub use in_code::Piece;
pub use rename::Refusal;

use crate::document::Place;
use crate::unit::Unit;
use lex_core::index::MarkKind;
use lex_core::source::Span;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameKind {
    Definition,
    Condition,
    Group,
}

/// One place where a name stands.
#[derive(Clone, Copy, Debug)]
pub struct Mention {
    pub span: Span,
    pub kind: NameKind,
    pub declares: bool,
    /// For a group in code, the number of its action.
    action: Option<usize>,
}

/// The code of one or more rules.
pub struct Action {
    pub code: Span,
    /// The names of the groups in its patterns, and in the definitions that those use.
    pub groups: Vec<Span>,
}

/// A definition, a start condition or a group.
#[derive(Clone, Debug)]
pub struct Name {
    /// The mention that was asked about.
    pub place: Place,
    /// Where it is declared.
    pub declarations: Vec<Place>,
    /// Where it is used.
    pub uses: Vec<Place>,
    pub(crate) kind: NameKind,
    pub(crate) text: String,
    /// For a group, the actions that can see it.
    actions: BTreeSet<usize>,
}

impl Unit {
    /// The name at the byte `at` of a document: in the text, or in the header of its call.
    pub fn name_in(&self, path: &Path, at: usize) -> Option<Name> {
        if let Some(offset) = self.offset(path, at) {
            return self.name_at(offset);
        }
        let place = self.members_in_header().into_iter().find(|place| {
            place.document.path == path && (place.range.start..=place.range.end).contains(&at)
        })?;
        let declared =
            self.index.conditions.iter().find(|it| self.string(it.name) == place.text())?;
        Some(Name { place, ..self.name_at(declared.name.start)? })
    }

    /// The name that `offset` is in, or is just after.
    pub fn name_at(&self, offset: usize) -> Option<Name> {
        let actions = self.actions();
        let mut mentions = self.mentions(&actions);
        let asked = *mentions.iter().find(|it| (it.span.start..=it.span.end).contains(&offset))?;
        let slice = |span| self.source().slice(span);
        mentions.retain(|other| other.kind == asked.kind && slice(other.span) == slice(asked.span));
        let mut sharing = BTreeSet::new();
        if asked.kind == NameKind::Group {
            let sites;
            (sharing, sites) = self.extent_of_group(asked, &actions);
            mentions.retain(|it| {
                sites.contains(&it.span) || it.action.is_some_and(|it| sharing.contains(&it))
            });
        }
        let places = |declares: bool| -> Vec<Place> {
            let wanted = mentions.iter().filter(|mention| mention.declares == declares);
            wanted.map(|mention| self.text.place(mention.span)).collect()
        };
        let (text, mut uses) = (self.string(asked.span), places(false));
        if asked.kind == NameKind::Condition {
            uses.extend(self.members_in_header().into_iter().filter(|place| place.text() == text));
        }
        Some(Name {
            place: self.text.place(asked.span),
            declarations: places(true),
            uses,
            kind: asked.kind,
            text,
            actions: sharing,
        })
    }

    /// Groups of one name are one if an action sees both. Gives those actions, and the groups.
    fn extent_of_group(
        &self,
        asked: Mention,
        actions: &[Action],
    ) -> (BTreeSet<usize>, BTreeSet<Span>) {
        let is_namesake =
            |&&site: &&Span| self.source().slice(site) == self.source().slice(asked.span);
        let (mut sharing, mut sites) = (BTreeSet::new(), BTreeSet::from([asked.span]));
        loop {
            let known = sharing.len();
            for (number, action) in actions.iter().enumerate() {
                if asked.action == Some(number) || action.groups.iter().any(|it| sites.contains(it))
                {
                    sharing.insert(number);
                    sites.extend(action.groups.iter().filter(is_namesake));
                }
            }
            if sharing.len() == known {
                return (sharing, sites);
            }
        }
    }

    /// In the text's order.
    pub(crate) fn mentions(&self, actions: &[Action]) -> Vec<Mention> {
        let marked = self.index.marks.iter().filter_map(|mark| {
            let (kind, declares) = match mark.kind {
                MarkKind::Definition => (NameKind::Definition, true),
                MarkKind::Reference => (NameKind::Definition, false),
                MarkKind::Condition => (NameKind::Condition, true),
                MarkKind::Prefix => (NameKind::Condition, false),
                MarkKind::Group => (NameKind::Group, true),
                _ => return None,
            };
            Some(Mention { span: mark.span, kind, declares, action: None })
        });
        let mut mentions = Vec::from_iter(marked.chain(self.mentions_in_code(actions)));
        mentions.sort_by_key(|mention| mention.span);
        mentions
    }

    /// The pattern of each definition, by its name.
    pub(crate) fn patterns(&self) -> BTreeMap<&[u8], Span> {
        let definitions = self.index.definitions.iter().rev();
        definitions.map(|it| (self.source().slice(it.name), it.pattern)).collect()
    }

    pub(crate) fn actions(&self) -> Vec<Action> {
        let has_groups = self.index.marks.iter().any(|mark| mark.kind == MarkKind::Group);
        let patterns = self.patterns();
        let action = |rules: &[lex_core::index::Rule]| {
            let mut pending =
                Vec::from_iter(rules.iter().filter(|_| has_groups).map(|rule| rule.pattern));
            let (mut groups, mut seen) = (Vec::new(), BTreeSet::new());
            while let Some(pattern) = pending.pop() {
                for mark in self.index.marks_in(pattern) {
                    let name = self.source().slice(mark.span);
                    match mark.kind {
                        MarkKind::Group => groups.push(mark.span),
                        MarkKind::Reference if seen.insert(name) => {
                            pending.extend(patterns.get(name))
                        }
                        _ => {}
                    }
                }
            }
            Action { code: rules[rules.len() - 1].action, groups }
        };
        self.index.rules.split_inclusive(|rule| !rule.shares_action).map(action).collect()
    }
}
