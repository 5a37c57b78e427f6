//! The patterns that flex 2.6.4 reads in its own way.

use crate::spec::{Pattern, Spec, Symbol};
use std::ops::RangeInclusive;

impl Spec {
    /// flex folds the ends of a caseless range, not its members, which spoils `[a-~]`.
    pub fn folds_a_mixed_range(&self) -> bool {
        let mut patterns =
            self.rules.iter().flat_map(|rule| [&rule.head].into_iter().chain(&rule.tail));
        patterns.any(|pattern| folds_a_mixed_range(pattern, self.caseless))
    }
}

fn folds_a_mixed_range(pattern: &Pattern, caseless: bool) -> bool {
    match pattern {
        Pattern::Text(_) | Pattern::Dot => false,
        Pattern::Class { ranges, .. } => caseless && ranges.iter().any(is_mixed),
        Pattern::Sequence(parts) | Pattern::Choice(parts) => {
            parts.iter().any(|part| folds_a_mixed_range(part, caseless))
        }
        Pattern::Repeat { body, .. } | Pattern::Until(body) | Pattern::Group(_, body) => {
            folds_a_mixed_range(body, caseless)
        }
        Pattern::Caseless(body) => folds_a_mixed_range(body, true),
    }
}

fn is_mixed(range: &RangeInclusive<Symbol>) -> bool {
    let is_letter = |symbol| u8::try_from(symbol).is_ok_and(|byte| byte.is_ascii_alphabetic());
    range.clone().any(is_letter) && !range.clone().all(is_letter)
}
