//! The named groups of a pattern, and how those of its parts combine.

use crate::source::Span;
use std::collections::BTreeMap;

/// A `(?<name>r)`, or several of one name that exclude each other.
#[derive(Clone, Debug)]
pub struct Group {
    /// Its name, which is an identifier.
    pub name: String,
    /// Where the name is first written.
    pub span: Span,
    /// There can be a match without it.
    pub optional: bool,
}

/// The groups of parts that match one after another.
pub(super) fn of_all<'a>(parts: impl Iterator<Item = &'a [Group]>) -> Vec<Group> {
    parts.flatten().cloned().collect()
}

/// The groups of parts of which one matches.
pub(super) fn of_one<'a>(parts: impl ExactSizeIterator<Item = &'a [Group]>) -> Vec<Group> {
    let (count, mut groups, mut by_name) = (parts.len(), Vec::new(), BTreeMap::new());
    for group in parts.flatten() {
        let certain_in = by_name.entry(&group.name).or_insert_with(|| {
            groups.push(group.clone());
            0
        });
        *certain_in += usize::from(!group.optional);
    }
    groups.iter_mut().for_each(|group| group.optional = by_name[&group.name] < count);
    groups
}

/// The first two groups of one name.
pub(super) fn repeated_name<'a>(
    parts: impl Iterator<Item = &'a [Group]>,
) -> Option<(&'a Group, &'a Group)> {
    let mut seen = BTreeMap::new();
    parts.flatten().find_map(|group| Some((seen.insert(&group.name, group)?, group)))
}
