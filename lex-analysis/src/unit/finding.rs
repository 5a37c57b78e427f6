//! A message about a unit.

use crate::document::Place;
use lex_core::diagnostic::{Explanation, Fix, Lint};

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    /// The text at fault.
    pub place: Place,
    /// It stops the scanner from being made.
    pub is_error: bool,
    /// The name that switches it off.
    pub lint: Option<Lint>,
    /// The words.
    pub explanation: Explanation,
    /// Another place to look at.
    pub second: Option<SecondPlace>,
    /// Their spans are in the unit's text.
    pub(crate) fixes: Vec<Fix>,
}

/// A place that explains a finding.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the fields' names say it all")]
pub struct SecondPlace {
    pub place: Place,
    pub label: &'static str,
}

impl Finding {
    /// Whether the text at fault has no effect.
    pub fn is_idle(&self) -> bool {
        matches!(self.lint, Some(Lint::UnreachableRule | Lint::UnusedCondition | Lint::IgnoredText))
    }
}
