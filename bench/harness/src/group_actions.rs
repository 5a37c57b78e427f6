//! What the actions of records.l and fields.l call. c/group_actions.h is this file's twin.

/// Takes in where a group starts, its length, and whether it is there at all.
#[inline(always)]
pub fn add_group<'a>(digest: u64, group: impl Into<Option<&'a [u8]>>) -> u64 {
    let value = |text: &[u8]| 1 + text.len() as u64 + u64::from(*text.first().unwrap_or(&0));
    digest.wrapping_mul(33).wrapping_add(group.into().map_or(0, value))
}
