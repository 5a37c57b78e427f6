//! The checks that need the whole spec, or its automaton.

mod conditions;
mod endless;
mod groups;
mod habits;
mod layout;
mod matches;
mod nested_class;
mod pasted;
mod regex;
mod word_edges;

pub(crate) use matches::check as check_matches;

use crate::report::Report;
use crate::rules::Spec;
use crate::source::Source;
use crate::syntax::File;

pub(crate) fn check_syntax(source: &Source, file: &File, report: &mut Report) {
    habits::check(source, file, report);
    layout::check(source, file, report);
}

pub(crate) fn check_code(source: &Source, spec: &Spec, report: &mut Report) {
    conditions::check(source, spec, report);
    groups::check(source, spec, report);
    layout::check_delimiter(source, spec, report);
    endless::check_wrap(source, spec, report);
    endless::check_less(source, spec, report);
    pasted::check_code(source, spec, report);
    pasted::explain_errors(source, report);
}
