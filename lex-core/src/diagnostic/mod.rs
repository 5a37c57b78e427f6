//! Mistakes in a spec, as data. The macro and the command line render them.

mod error;
mod feed;
mod fix;
mod group;
mod habit;
mod pasted;
mod readings;
mod warning;

pub use error::{Error, EscapeFault, IntervalFault, Opening};
pub use feed::FeedFault;
pub use fix::Fix;
pub use group::{GroupFault, LookaheadFault};
pub use habit::Habit;
pub use pasted::Lookalike;
pub use readings::Readings;
pub use warning::{Eager, Gap, Lint, Warning};

use crate::source::Span;

/// What is wrong, and how to mend it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    /// One line on the cause.
    pub message: String,
    /// One line on the remedy.
    pub help: String,
}

/// The kind of a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// No scanner can be made.
    Error(Error),
    /// The scanner probably does not do what was meant.
    Warning(Warning),
}

/// A second place that explains the first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Related {
    /// The place.
    pub span: Span,
    /// What stands there.
    pub label: &'static str,
}

/// A problem and its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    /// What is wrong.
    pub problem: Problem,
    /// The text at fault.
    pub span: Span,
    /// Another place to look at.
    pub related: Option<Related>,
    /// Each of these would mend it.
    pub fixes: Vec<Fix>,
    pub(crate) denied: bool,
}

/// A diagnostic in words, whether lex-core or a back end has found it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// The text at fault.
    pub span: Span,
    /// It stops the scanner from being made.
    pub is_error: bool,
    /// The name that switches it off.
    pub lint: Option<Lint>,
    /// The words.
    pub explanation: Explanation,
    /// Another place to look at.
    pub related: Option<Related>,
    /// Each of these would mend it.
    pub fixes: Vec<Fix>,
}

impl Message {
    /// An error with nothing but its words.
    pub fn error(span: Span, explanation: Explanation) -> Message {
        Message { span, is_error: true, lint: None, explanation, related: None, fixes: Vec::new() }
    }
}

impl From<&Diagnostic> for Message {
    fn from(diagnostic: &Diagnostic) -> Message {
        Message {
            span: diagnostic.span,
            is_error: diagnostic.is_error(),
            lint: diagnostic.lint(),
            explanation: diagnostic.explain(),
            related: diagnostic.related.clone(),
            fixes: diagnostic.fixes.clone(),
        }
    }
}

impl Diagnostic {
    /// Whether this stops the scanner from being made.
    pub fn is_error(&self) -> bool {
        self.denied || self.lint().is_none()
    }

    /// The name that switches this off, if it is a warning.
    pub fn lint(&self) -> Option<Lint> {
        match &self.problem {
            Problem::Error(_) => None,
            Problem::Warning(warning) => Some(warning.lint()),
        }
    }

    /// The words for it.
    pub fn explain(&self) -> Explanation {
        match &self.problem {
            Problem::Error(error) => error.explain(),
            Problem::Warning(warning) => warning.explain(),
        }
    }

    pub(crate) fn see(&mut self, span: Span, label: &'static str) {
        self.related = Some(Related { span, label });
    }
}

/// The candidate that `name` is most likely a misspelling of.
pub fn nearest<S: AsRef<str>>(
    name: &str,
    candidates: impl IntoIterator<Item = S>,
) -> Option<String> {
    const LONGEST_NAME: usize = 64;
    if name.len() > LONGEST_NAME {
        return None;
    }
    let wanted = name.to_lowercase();
    let distance =
        |candidate: &S| strsim::osa_distance(&wanted, &candidate.as_ref().to_lowercase());
    let plausible = |candidate: &S| candidate.as_ref().len().abs_diff(name.len()) <= name.len() / 2;
    let best = candidates.into_iter().filter(plausible).min_by_key(distance)?;
    (distance(&best) <= (name.len() + 1) / 3).then(|| best.as_ref().to_owned())
}

fn explanation(message: impl Into<String>, help: impl Into<String>) -> Explanation {
    Explanation { message: message.into(), help: help.into() }
}
