//! The named groups of a pattern, and of the rules that share an action.

use super::{Action, ActionId, Rule, Shape};
use crate::source::Span;
use std::collections::{BTreeMap, BTreeSet};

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

/// Gives each action the groups of its rules. `at_end` are those that an `<<EOF>>` rule has too.
pub(super) fn share(actions: &mut [Action], rules: &[Rule], at_end: &BTreeSet<ActionId>) {
    for sharing in rules.chunk_by(|a, b| a.action == b.action) {
        let Some(id) = sharing[0].action else { continue };
        let mut parts: Vec<_> = sharing.iter().map(|rule| &rule.head.groups[..]).collect();
        parts.extend(at_end.contains(&id).then_some(&[][..]));
        // After an error, the action may not have been read.
        let Some(action) = actions.get_mut(id.index()) else { continue };
        action.groups = of_one(parts.into_iter());
        // The name that it returns may be a group's.
        if action.shape == Shape::ReturnsConstant && !action.groups.is_empty() {
            action.shape = Shape::Other;
        }
    }
}
