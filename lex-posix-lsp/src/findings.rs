//! Diagnostics and quick fixes.

use crate::places::Places;
use crate::subject::Subject;
use crate::transport::{self, Answer, answer};
use gen_lsp_types::{
    Code, CodeAction, CodeActionKind, CodeActionParams, Diagnostic, DiagnosticRelatedInformation,
    DiagnosticSeverity, DiagnosticTag, PublishDiagnosticsParams,
};
use lex_analysis::{Finding, Outdated, QuickFix, SecondPlace, Unit};
use serde_json::Value;
use std::sync::Arc;

/// The findings in the subject's file. Where two units agree, one speaks.
fn findings<'a>(
    units: &'a [Arc<Unit>],
    subject: &Subject,
) -> Result<Vec<(&'a Unit, &'a Finding)>, Outdated> {
    let mut all: Vec<(&Unit, &Finding)> = Vec::new();
    for unit in units {
        let earlier = all.len();
        for finding in unit.findings()?.iter().filter(|finding| subject.has(&finding.place)) {
            let repeats = |&(_, other): &(_, &Finding)| {
                other.place == finding.place && other.explanation == finding.explanation
            };
            if !all[..earlier].iter().any(repeats) {
                all.push((unit, finding));
            }
        }
    }
    Ok(all)
}

/// Says nothing of an outdated unit, whose successor will speak.
pub fn publish(mut subject: Subject, version: Option<i32>) {
    let units = std::mem::take(&mut subject.units);
    let Ok(findings) = findings(&units, &subject) else { return };
    let diagnostics =
        findings.iter().map(|(_, finding)| diagnostic(finding, &mut subject.places)).collect();
    let uri = subject.places.uri(&subject.path);
    transport::notify(
        "textDocument/publishDiagnostics",
        PublishDiagnosticsParams { uri, version, diagnostics },
    );
}

fn diagnostic(finding: &Finding, places: &mut Places) -> Diagnostic {
    let range = places.range(&finding.place);
    let second = |SecondPlace { place, label }: &SecondPlace| {
        vec![DiagnosticRelatedInformation {
            location: places.location(place),
            message: label.to_string(),
        }]
    };
    Diagnostic {
        range,
        severity: Some(if finding.is_error {
            DiagnosticSeverity::Error
        } else {
            DiagnosticSeverity::Warning
        }),
        code: finding.lint.map(|lint| Code::String(lint.name().into())),
        source: Some("lex".into()),
        message: format!("{}\nhelp: {}", finding.explanation.message, finding.explanation.help)
            .into(),
        tags: finding.is_idle().then(|| vec![DiagnosticTag::Unnecessary]),
        related_information: finding.second.as_ref().map(second),
        ..Diagnostic::default()
    }
}

/// Whether a request for code actions takes quick fixes. The empty kind stands for all.
pub fn wants_fixes(params: &Value) -> bool {
    let only = params["context"]["only"].as_array();
    only.is_none_or(|kinds| kinds.iter().any(|kind| kind == "quickfix" || kind == ""))
}

pub fn code_actions(mut subject: Subject, params: CodeActionParams) -> Answer {
    let (start, end) = (subject.offset(params.range.start), subject.offset(params.range.end));
    let (units, mut actions) = (std::mem::take(&mut subject.units), Vec::new());
    for (unit, finding) in findings(&units, &subject)? {
        if finding.place.range.start > end || finding.place.range.end < start {
            continue;
        }
        let fixes = unit.quick_fixes(finding);
        for QuickFix { title, changes } in &fixes {
            actions.push(CodeAction {
                title: title.clone(),
                kind: Some(CodeActionKind::QuickFix),
                diagnostics: Some(vec![diagnostic(finding, &mut subject.places)]),
                is_preferred: Some(fixes.len() == 1),
                edit: Some(subject.places.edit(changes)),
                ..CodeAction::default()
            });
        }
    }
    answer(actions)
}
