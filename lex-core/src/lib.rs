//! Turns lex text into a plan for scanning.
//!
//! This crate is the shared inside of `lex-runtime`'s `lex!` and of `lex-posix-cli`. Depend on
//! one of those: the interface here follows their needs and changes without notice.
//!
//! [`compile`] is the list of stages. The crate does no I/O and prints neither C nor Rust.

pub mod automaton;
mod charset;
pub mod code;
pub mod contest;
pub mod diagnostic;
pub mod groups;
mod id;
pub mod limits;
mod lints;
pub mod options;
pub mod plan;
mod report;
pub mod rules;
pub mod source;
mod syntax;
pub mod trace;

pub use charset::{ByteSet, CharSet, Symbol, spell};
pub use rules::class_names;
pub use syntax::{index, rust_header};

use automaton::Automaton;
use diagnostic::Diagnostic;
use groups::Groups;
use options::Options;
use plan::Plan;
use report::Report;
use rules::Spec;
use source::Source;

/// What came of a lex text.
pub struct Compilation {
    /// The rules, as far as they could be read. After an error they are good for a stub only.
    pub spec: Spec,
    /// The scanner, unless there was an error.
    pub scanner: Option<Scanner>,
    /// What an editor gets in place of the scanner, after an error too.
    pub draft: Option<Draft>,
    /// The errors and warnings, in source order.
    pub diagnostics: Vec<Diagnostic>,
}

/// A correct spec's automaton, and the way to run it.
pub struct Scanner {
    /// The automaton before minimisation, which knows every rule that matches in each state.
    pub automaton: Automaton,
    /// How to find the named groups in a match.
    pub groups: Groups,
    /// What the back ends print.
    pub plan: Plan,
}

/// The automaton of those rules that could be read.
pub struct Draft {
    /// As in [`Scanner`].
    pub automaton: Automaton,
    /// As in [`Scanner`].
    pub groups: Groups,
}

/// Compiles `source`. Its `%option` lines are applied on top of `options`.
pub fn compile(source: &Source, options: Options) -> Compilation {
    let mut report = Report::default();
    let file = syntax::parse(source, options, &mut report);
    lints::check_syntax(source, &file, &mut report);
    let spec = rules::check(source, file, &mut report);
    lints::check_code(source, &spec, &mut report);
    let draft = if !report.has_errors() {
        draft(&spec, &mut report)
    } else if spec.options.editor.is_some() && spec.has_every_action() {
        draft(&spec, &mut Report::default())
    } else {
        None
    };
    if let Some(Draft { automaton, .. }) = draft.as_ref().filter(|_| !report.has_errors()) {
        lints::check_matches(source, &spec, automaton, &mut report);
    }
    let diagnostics = report.finish(source, &spec.options);
    if spec.options.editor.is_some() {
        return Compilation { spec, scanner: None, draft, diagnostics };
    }
    let scanner = draft.filter(|_| !diagnostics.iter().any(Diagnostic::is_error)).map(
        |Draft { automaton, groups }| Scanner {
            plan: plan::make(&spec, &automaton),
            automaton,
            groups,
        },
    );
    Compilation { spec, scanner, draft: None, diagnostics }
}

fn draft(spec: &Spec, report: &mut Report) -> Option<Draft> {
    let groups = groups::work_out(spec, report);
    let automaton =
        if report.has_errors() { None } else { automaton::build(spec, &groups, report) };
    Some(Draft { automaton: automaton?, groups })
}
