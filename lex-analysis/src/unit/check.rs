//! Compiles a unit, for the messages of the macro or of `--check`, and for its automaton.

use super::macro_call::{Editor, Spans, fits_the_stack};
use super::{Finding, Holder, SecondPlace, Spelling, Unit, unreadable};
use crate::text::Text;
use lex_codegen::standalone::{self, Headerless};
use lex_codegen::{Mistake, Reading};
use lex_core::code::Host;
use lex_core::diagnostic::{Fix, Message};
use lex_core::rules::Spec;
use lex_core::source::{Edit, Span};
use lex_core::{Compilation, Draft};
use std::sync::Arc;

pub struct Checked {
    pub findings: Vec<Finding>,
    pub machine: Option<Machine>,
}

/// The rules that could be read, and their automaton.
pub struct Machine {
    pub spec: Spec,
    pub draft: Draft,
    /// For each rule, its number in the unit's index. The default rule has none.
    pub written: Vec<Option<usize>>,
}

pub fn check(unit: &Unit) -> Checked {
    let _spans = Spans;
    match &unit.holder {
        Some(holder) => {
            let mut checked = as_macro(unit, holder);
            if unit.spelling == Spelling::Bare && fits_the_stack(unit.source()) {
                checked.findings.extend(unreadable::findings(unit, holder, &checked.findings));
            }
            checked
        }
        None if unit.host() == Host::Rust && fits_the_stack(unit.source()) => {
            let source = Text::joined(unit.text.documents()).source;
            let reading = standalone::read(source, unit.options.clone(), Headerless::Included);
            gather(unit, reading.messages(), reading.compilation, |span| span)
        }
        None => without_rust(unit),
    }
}

/// With no look at the actions.
fn without_rust(unit: &Unit) -> Checked {
    let compilation = lex_core::compile(unit.source(), unit.options.clone());
    let messages = compilation.diagnostics.iter().map(Message::from).collect();
    gather(unit, messages, compilation, |span| span)
}

fn as_macro(unit: &Unit, Holder { document, site }: &Holder) -> Checked {
    let own = unit.documents().map(|document| (document.path.clone(), Arc::clone(document)));
    let editor = Editor::new(document, own.collect(), unit.options.clone());
    let call = fits_the_stack(unit.source()).then(|| editor.call(site)).flatten();
    let Some(mut call) = call else { return without_rust(unit) };
    let in_call = |Mistake { place, explanation }: Mistake| Finding {
        place: editor.place(site, place.first, place.last),
        is_error: true,
        lint: None,
        explanation,
        second: None,
        fixes: Vec::new(),
    };
    let mut findings = Vec::from_iter(call.mistakes.drain(..).map(in_call));
    let Some(reading) = call.compile() else { return Checked { findings, ..without_rust(unit) } };
    let messages = reading.messages();
    let Reading { text, compilation, .. } = reading;
    // The macro's bare text has other offsets than the unit's.
    let offset = |at: usize| match text.line_column(at.min(text.source.text().len())) {
        Some(place) => unit.offset(&document.path, editor.offset(place)).unwrap_or(0),
        None => at.min(unit.source().text().len()),
    };
    let checked =
        gather(unit, messages, compilation, |span| Span::new(offset(span.start), offset(span.end)));
    findings.extend(checked.findings);
    Checked { findings, ..checked }
}

/// `own` gives the span in the unit's text for one in the compiled text.
fn gather(
    unit: &Unit,
    messages: Vec<Message>,
    compilation: Compilation,
    own: impl Fn(Span) -> Span,
) -> Checked {
    let place = |span| unit.text.place(own(span));
    let fix = |fix| match fix {
        Fix::Replace(Edit { span, text }) => Fix::Replace(Edit { span: own(span), text }),
        Fix::MoveAbove(winner) => Fix::MoveAbove(own(winner)),
    };
    let finding = |Message { span, is_error, lint, explanation, related, fixes }| Finding {
        place: place(span),
        is_error,
        lint,
        explanation,
        second: related
            .map(|related| SecondPlace { place: place(related.span), label: related.label }),
        fixes: fixes.into_iter().map(fix).collect(),
    };
    let Compilation { spec, draft, .. } = compilation;
    let written = Vec::from_iter(
        spec.rules
            .iter()
            .map(|rule| rule.action.and_then(|_| unit.index.rule_before(own(rule.span).start))),
    );
    let machine = draft.map(|draft| Machine { spec, draft, written });
    Checked { findings: messages.into_iter().map(finding).collect(), machine }
}
