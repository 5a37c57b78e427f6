//! `lex/tryInput`, whose form docs/editors.md gives.

use crate::subject::Subject;
use crate::transport::{Answer, Failure, answer};
use gen_lsp_types::{Location, Position};
use lex_analysis::{Ending, TrialGroup, TrialToken};
use lsp_server::ErrorCode;
use serde::{Deserialize, Serialize};
use std::ops::Range;

#[derive(Deserialize)]
pub struct Params {
    /// It chooses among several calls in one file.
    position: Option<Position>,
    sample: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Trial {
    rules: Vec<Rule>,
    tokens: Vec<Token>,
    unused_rules: Vec<usize>,
    ending: &'static str,
    has_errors: bool,
}

#[derive(Serialize)]
struct Rule {
    pattern: Option<String>,
    location: Option<Location>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Token {
    text: String,
    bytes: Range<usize>,
    rule: usize,
    condition: String,
    groups: Vec<Group>,
    ties: Vec<usize>,
    backup: usize,
    abandoned: Vec<usize>,
    may_switch: bool,
}

#[derive(Serialize)]
struct Group {
    name: String,
    text: Option<String>,
}

pub fn run(mut subject: Subject, Params { position, sample }: Params) -> Answer {
    let refuse = |why: &str| Failure::new(ErrorCode::RequestFailed, why);
    let chosen =
        position.and_then(|position| subject.cursors(position).pop()).map(|cursor| cursor.unit);
    let unit = chosen
        .or(subject.units.first().cloned())
        .ok_or_else(|| refuse("this document has no lex text"))?;
    let trial = unit
        .trial(&sample)?
        .ok_or_else(|| refuse("the automaton is over a limit: see the errors"))?;
    let unused =
        trial.rules.iter().enumerate().filter(|(_, rule)| rule.tokens == 0 && rule.place.is_some());
    let rules = trial.rules.iter().map(|rule| Rule {
        pattern: rule.place.as_ref().map(|place| place.text().into()),
        location: rule.place.as_ref().map(|place| subject.places.location(place)),
    });
    answer(Trial {
        rules: rules.collect(),
        unused_rules: unused.map(|(index, _)| index).collect(),
        tokens: trial.tokens.into_iter().map(|it| token(&sample, it)).collect(),
        ending: match trial.ending {
            Ending::Whole => "whole",
            Ending::Loops => "loops",
            Ending::Cut => "cut",
        },
        has_errors: trial.has_errors,
    })
}

fn token(sample: &str, token: TrialToken) -> Token {
    let TrialToken { bytes, rule, condition, groups, ties, backup, abandoned, may_switch } = token;
    let group = |TrialGroup { name, bytes }| Group {
        name,
        text: bytes.map(|bytes| characters(sample, bytes)),
    };
    let (text, groups) =
        (characters(sample, bytes.clone()), groups.into_iter().map(group).collect());
    Token { text, bytes, rule, condition, groups, ties, backup, abandoned, may_switch }
}

/// Those that start in `bytes`.
fn characters(sample: &str, bytes: Range<usize>) -> String {
    let edge =
        |from| (from..sample.len()).find(|&at| sample.is_char_boundary(at)).unwrap_or(sample.len());
    sample[edge(bytes.start)..edge(bytes.end)].into()
}
