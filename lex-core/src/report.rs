//! Gathering diagnostics, so that each mistake gives one message.

use crate::diagnostic::{Diagnostic, Error, EscapeFault, Problem, Warning};
use crate::options::{Flag, Options};
use crate::source::{Source, Span};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;

/// Collects the diagnostics of one compilation.
#[derive(Default)]
pub(crate) struct Report {
    found: Vec<Diagnostic>,
    errors: usize,
}

impl Report {
    pub fn error(&mut self, span: Span, error: Error) -> &mut Diagnostic {
        self.errors += 1;
        self.add(span, Problem::Error(error))
    }

    pub fn warn(&mut self, span: Span, warning: Warning) -> &mut Diagnostic {
        self.add(span, Problem::Warning(warning))
    }

    /// An error that flex lets pass, and so only a warning in its dialect.
    pub fn error_unless_flex(
        &mut self,
        options: &Options,
        span: Span,
        error: Error,
    ) -> &mut Diagnostic {
        if options.reads_as_flex() {
            self.warn(span, Warning::HarmlessMistake(error))
        } else {
            self.error(span, error)
        }
    }

    /// A worse error that flex lets pass. Only flex's name makes it a warning, and gives true.
    pub fn lets_pass(&mut self, options: &Options, span: Span, error: Error) -> bool {
        let imitates = options.has(Flag::ImitateFlex);
        if imitates {
            self.warn(span, Warning::HarmlessMistake(error));
        } else {
            self.error(span, error);
        }
        imitates
    }

    /// Takes over the errors that were found in text which flex never reads.
    pub fn absorb_errors(&mut self, options: &Options, other: Report) {
        for diagnostic in other.found {
            if let Problem::Error(error) = diagnostic.problem {
                self.error_unless_flex(options, diagnostic.span, error);
            }
        }
    }

    /// Adds the errors of `other`, and drops its warnings.
    pub fn take_errors(&mut self, other: Report) {
        for diagnostic in other.found {
            if let Problem::Error(error) = diagnostic.problem {
                self.error(diagnostic.span, error);
            }
        }
    }

    /// For text that nothing uses, where it cannot matter which reading is meant.
    pub fn drop_two_readings(&mut self) {
        self.found.retain(|found| !matches!(found.problem, Problem::Error(Error::TwoReadings(_))));
    }

    /// Where the lines are that could not be read as definitions.
    pub fn bad_definitions(&self) -> impl Iterator<Item = Span> {
        let is_bad =
            |diagnostic: &&Diagnostic| diagnostic.problem == Problem::Error(Error::BadDefinition);
        self.found.iter().filter(is_bad).map(|diagnostic| diagnostic.span)
    }

    /// Puts `error` in the place of all that was found from `span` on, where the text was misread.
    pub fn replace_rest(&mut self, span: Span, error: Error) {
        self.found.retain(|diagnostic| diagnostic.span.start < span.start);
        self.error(span, error);
    }

    /// Whether anything was found that starts in `span`, for which `wanted` holds.
    pub fn has_in(&self, span: Span, wanted: impl Fn(&Problem) -> bool) -> bool {
        let is_within = |found: &&Diagnostic| (span.start..=span.end).contains(&found.span.start);
        self.found.iter().filter(is_within).any(|found| wanted(&found.problem))
    }

    /// The lines that have errors.
    pub fn error_lines(&self, source: &Source) -> BTreeSet<Span> {
        let errors = self.found.iter().filter(|found| matches!(found.problem, Problem::Error(_)));
        errors.map(|error| source.line_at(error.span.start)).collect()
    }

    /// Drops what starts in `span`, to make way for a message that names the cause.
    pub fn retract(&mut self, span: Span) {
        self.found.retain(|found| !(span.start..=span.end).contains(&found.span.start));
    }

    /// Whether to stop reading. Recovery can cost a pass over the text for each error.
    pub fn is_full(&self) -> bool {
        const MOST_ERRORS: usize = 300;
        self.errors >= MOST_ERRORS
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    pub fn finish(mut self, source: &Source, options: &Options) -> Vec<Diagnostic> {
        // A cause comes before the messages that follow from it.
        let is_cause = |found: &Diagnostic| {
            matches!(found.problem, Problem::Warning(Warning::Habit { .. } | Warning::Pasted(_)))
        };
        self.found.sort_by_key(|found| (found.span.start, !is_cause(found), found.span.end));
        // A definition is read once for each way it is used, and a cycle from each way in.
        self.found.dedup_by(|next, kept| next.span == kept.span && next.lint() == kept.lint());
        self.found.dedup_by(absorb);
        let silenced = |lint| options.has(Flag::NoWarn) || options.allowed.contains(&lint);
        self.found.retain(|diagnostic| !diagnostic.lint().is_some_and(silenced));
        let mut missing = FxHashSet::default();
        self.found
            .retain(|diagnostic| missing_name(diagnostic).is_none_or(|name| missing.insert(name)));
        for diagnostic in &mut self.found {
            diagnostic.denied = options.has(Flag::DenyWarnings);
            diagnostic.fixes = diagnostic.find_fixes(source);
        }
        self.found
    }

    fn add(&mut self, span: Span, problem: Problem) -> &mut Diagnostic {
        let index = self.found.len();
        self.found.push(Diagnostic {
            problem,
            span,
            related: None,
            fixes: Vec::new(),
            denied: false,
        });
        &mut self.found[index]
    }
}

/// Folds `next` into `kept`, if both come from one mistake.
fn absorb(next: &mut Diagnostic, kept: &mut Diagnostic) -> bool {
    let gap = next.span.start.saturating_sub(kept.span.end);
    let overlaps = next.span.start < kept.span.end;
    match (&kept.problem, &next.problem) {
        // Among bytes, `\p{L}` reads as a `p` and a definition's name.
        (
            Problem::Warning(Warning::UnicodeEscape { .. }),
            Problem::Error(Error::UndefinedName { .. } | Error::BadInterval(_)),
        ) if gap == 0 => kept.problem = Problem::Error(Error::BadEscape(EscapeFault::NeedsUnicode)),
        (
            Problem::Warning(Warning::WideCharacter { .. }),
            Problem::Warning(Warning::WideCharacter { .. }),
        ) if gap <= 1 => {}
        (Problem::Warning(Warning::Habit { habit, rewritten }), Problem::Error(_)) if overlaps => {
            kept.problem =
                Problem::Error(Error::Habit { habit: *habit, rewritten: rewritten.clone() });
        }
        (
            Problem::Warning(Warning::Habit { .. }) | Problem::Error(Error::Habit { .. }),
            Problem::Warning(
                Warning::Habit { .. } | Warning::MixedRange { .. } | Warning::ReversedRange,
            ),
        ) if overlaps => {}
        (Problem::Error(Error::Habit { .. }), Problem::Error(Error::UndefinedName { .. }))
            if overlaps => {}
        (
            Problem::Warning(Warning::Pasted(_)),
            Problem::Warning(Warning::WideCharacter { .. } | Warning::NoBreakSpace),
        ) if gap == 0 => {}
        // `<EOF>` reads as a start condition with no pattern.
        (
            Problem::Error(Error::UndefinedCondition { name, .. }),
            Problem::Error(Error::EmptyPattern),
        ) if gap == 1 && name == "EOF" => return true,
        (
            Problem::Warning(Warning::DirectiveAmongRules | Warning::FunctionAmongRules),
            Problem::Warning(Warning::HiddenRule { .. }),
        ) if next.span == kept.span => {}
        _ => return false,
    }
    kept.span.end = kept.span.end.max(next.span.end);
    true
}

#[derive(PartialEq, Eq, Hash)]
enum Missing {
    Definition(String),
    Condition(String),
}

/// What the spec lacks, if that is the mistake. One line mends every use of it.
fn missing_name(diagnostic: &Diagnostic) -> Option<Missing> {
    match &diagnostic.problem {
        Problem::Error(
            Error::UndefinedName { name, nearest: None } | Error::EmptyDefinition { name },
        ) => Some(Missing::Definition(name.clone())),
        Problem::Error(Error::UndefinedCondition { name, nearest: None }) => {
            Some(Missing::Condition(name.clone()))
        }
        _ => None,
    }
}
