//! The request `lex/tryInput`, which is public: it takes `textDocument: {uri}` and [`Params`], and answers with a
//! [`Trial`]. The fields are in camel case there.
//!
//! Error -32801 means that an edit overtook the request, so ask again. Error -32803 means that the document has no
//! lex text, or that its automaton is over a limit.

use crate::subject::Subject;
use crate::transport::{Answer, Failure, answer};
use gen_lsp_types::{Location, Position};
use lex_analysis::{Ending, Steering, TrialGroup, TrialToken, Unit};
use lsp_server::ErrorCode;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::sync::Arc;

/// Only the sample is needed. A condition that the spec lacks is passed over, as an edit may have removed it.
#[derive(Deserialize)]
pub struct Params {
    /// It chooses among several calls in one file.
    position: Option<Position>,
    sample: String,
    /// The start condition to begin in, if not `INITIAL`.
    condition: Option<String>,
    #[serde(default)]
    switches: Vec<Switch>,
}

/// After the token that starts at the byte `at` in the condition `from`, the scan goes on in `to`.
#[derive(Deserialize)]
struct Switch {
    at: usize,
    from: String,
    to: String,
}

/// A rule is known by its index in `rules`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Trial {
    /// A name that stays the same while the spec is edited, to keep a sample under.
    spec: String,
    conditions: Vec<String>,
    /// The last is the default rule, which has no pattern or location.
    rules: Vec<Rule>,
    tokens: Vec<Token>,
    /// The written rules that won no token.
    unused_rules: Vec<usize>,
    /// `whole`; `loops` if an empty token would repeat for ever; `undecided` if it would unless its action does
    /// what the scan could not follow; `cut` if the rest would take too long.
    ending: &'static str,
    /// The spec has errors, so some rules may be missing.
    has_errors: bool,
}

#[derive(Serialize)]
struct Rule {
    pattern: Option<String>,
    location: Option<Location>,
    /// The conditions that its action names where it may switch.
    targets: Vec<String>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Token {
    /// The characters that start in it. The texts join to make the scanned part of the sample.
    text: String,
    /// Its `start` and `end` in the sample's UTF-8.
    bytes: Range<usize>,
    rule: usize,
    condition: String,
    groups: Vec<Group>,
    /// Later rules that matched as much.
    ties: Vec<usize>,
    /// How many bytes past the match were read in vain.
    backup: usize,
    /// The rules that those were read for.
    abandoned: Vec<usize>,
    /// Its action may switch the condition, which the scan could not follow. A [`Switch`] settles that.
    may_switch: bool,
    /// Its action may give back text, take more or reject the match, which the scan could not follow.
    may_move: bool,
}

#[derive(Serialize)]
struct Group {
    name: String,
    /// `null` if it took no part.
    text: Option<String>,
}

pub fn run(mut subject: Subject, params: Params) -> Answer {
    let Params { position, sample, condition, switches } = params;
    let refuse = |why: &str| Failure::new(ErrorCode::RequestFailed, why);
    let chosen =
        position.and_then(|position| subject.cursors(position).pop()).map(|cursor| cursor.unit);
    let unit = chosen
        .or(subject.units.first().cloned())
        .ok_or_else(|| refuse("this document has no lex text"))?;
    let switch = |Switch { at, from, to }| lex_analysis::Switch { at, from, to };
    let steering =
        Steering { start: condition, switches: switches.into_iter().map(switch).collect() };
    let spec = spec_name(&subject, &unit);
    let trial = unit
        .trial(&sample, &steering)?
        .ok_or_else(|| refuse("the automaton is over a limit: see the errors"))?;
    let unused =
        trial.rules.iter().enumerate().filter(|(_, rule)| rule.tokens == 0 && rule.place.is_some());
    let rules = trial.rules.iter().map(|rule| Rule {
        pattern: rule.place.as_ref().map(|place| place.text().into()),
        location: rule.place.as_ref().map(|place| subject.places.location(place)),
        targets: rule.targets.clone(),
    });
    answer(Trial {
        spec,
        conditions: trial.conditions,
        rules: rules.collect(),
        unused_rules: unused.map(|(index, _)| index).collect(),
        tokens: trial.tokens.into_iter().map(|it| token(&sample, it)).collect(),
        ending: match trial.ending {
            Ending::Whole => "whole",
            Ending::Loops => "loops",
            Ending::Undecided => "undecided",
            Ending::Cut => "cut",
        },
        has_errors: trial.has_errors,
    })
}

fn spec_name(subject: &Subject, unit: &Arc<Unit>) -> String {
    let name = |unit: &Unit| {
        let first = unit.documents().next().map(|document| subject.places.uri(&document.path).0);
        format!("{}#{}", first.unwrap_or_default(), unit.scanner_name())
    };
    let (own, earlier) = (name(unit), subject.units.iter().take_while(|it| !Arc::ptr_eq(it, unit)));
    format!("{own}/{}", earlier.filter(|other| name(other) == own).count())
}

fn token(sample: &str, token: TrialToken) -> Token {
    let TrialToken {
        bytes,
        rule,
        condition,
        groups,
        ties,
        backup,
        abandoned,
        may_switch,
        may_move,
    } = token;
    let group = |TrialGroup { name, bytes }| Group {
        name,
        text: bytes.map(|bytes| characters(sample, bytes)),
    };
    let (text, groups) =
        (characters(sample, bytes.clone()), groups.into_iter().map(group).collect());
    Token { text, bytes, rule, condition, groups, ties, backup, abandoned, may_switch, may_move }
}

/// Those that start in `bytes`.
fn characters(sample: &str, bytes: Range<usize>) -> String {
    let edge =
        |from| (from..sample.len()).find(|&at| sample.is_char_boundary(at)).unwrap_or(sample.len());
    sample[edge(bytes.start)..edge(bytes.end)].into()
}
