//! Scans a sample as `--trace` does.

use crate::document::Place;
use crate::unit::{Machine, Outdated, Unit};
use lex_core::rules::{Group, RuleId};
use lex_core::trace::Token;
use std::ops::Range;

/// A trace has no memory of failed matches, so it can take quadratic time. It stops at either of these.
const MOST_TOKENS: usize = 50_000;
const MOST_BACKUP: usize = 20_000_000;

/// How a sample splits. A rule is known by its index in `rules`.
#[derive(Clone, Debug)]
pub struct Trial {
    /// The rules that could be read, and last the default rule.
    pub rules: Vec<TrialRule>,
    /// The tokens in order.
    pub tokens: Vec<TrialToken>,
    /// Why there are no more.
    pub ending: Ending,
    /// The text has errors, so some rules may be missing.
    pub has_errors: bool,
}

/// A rule, and how it fared.
#[derive(Clone, Debug)]
pub struct TrialRule {
    /// Its conditions and pattern. The default rule has none.
    pub place: Option<Place>,
    /// How many tokens it won.
    pub tokens: usize,
}

/// A token of the sample.
#[derive(Clone, Debug)]
pub struct TrialToken {
    /// Its bytes. A scanner of bytes can split a character.
    pub bytes: Range<usize>,
    /// The rule that won.
    pub rule: usize,
    /// The condition that it was matched in.
    pub condition: String,
    /// The groups of its action.
    pub groups: Vec<TrialGroup>,
    /// Later rules that matched as much.
    pub ties: Vec<usize>,
    /// How many bytes past the match were read in vain.
    pub backup: usize,
    /// The rules that those bytes were read for.
    pub abandoned: Vec<usize>,
    /// Its action may switch the condition, which the trial does not follow.
    pub may_switch: bool,
}

/// A named group in a token.
#[derive(Clone, Debug)]
pub struct TrialGroup {
    /// Its name.
    pub name: String,
    /// Its bytes in the sample, if it took part.
    pub bytes: Option<Range<usize>>,
}

/// Why a trial has no more tokens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The sample has ended.
    Whole,
    /// The last token is empty and changes nothing, so the scanner would loop.
    Loops,
    /// The rest would take too long.
    Cut,
}

impl Unit {
    /// How `sample` splits. `None` if the automaton is over a limit.
    pub fn trial(&self, sample: &str) -> Result<Option<Trial>, Outdated> {
        let Some(machine @ Machine { spec, draft, written }) = self.machine()? else {
            return Ok(None);
        };
        let head = |number: usize| {
            let rule = &self.index.rules[number];
            self.text.place(lex_core::source::Span::new(rule.whole.start, rule.pattern.end))
        };
        let mut rules =
            Vec::from_iter(written.iter().map(|it| TrialRule { place: it.map(head), tokens: 0 }));
        let (mut tokens, mut backup, mut is_cut) = (Vec::<TrialToken>::new(), 0, false);
        for token in draft.automaton.trace(spec, &draft.groups, sample.as_bytes()) {
            self.still_current()?;
            is_cut = tokens.len() >= MOST_TOKENS || backup > MOST_BACKUP;
            if is_cut {
                break;
            }
            backup += token.backup;
            rules[token.rule.index()].tokens += 1;
            tokens.push(describe(machine, token));
        }
        let ending = match tokens.last().map_or(0, |last| last.bytes.end) < sample.len() {
            true if is_cut => Ending::Cut,
            true => Ending::Loops,
            false => Ending::Whole,
        };
        let has_errors = self.findings()?.iter().any(|finding| finding.is_error);
        Ok(Some(Trial { rules, tokens, ending, has_errors }))
    }
}

fn describe(Machine { spec, .. }: &Machine, token: Token) -> TrialToken {
    let action = spec.rules[token.rule.index()].action.map(|action| &spec.actions[action.index()]);
    let group = |(index, group): (usize, &Group)| TrialGroup {
        name: group.name.clone(),
        bytes: token.groups.get(&index).cloned(),
    };
    let indices = |rules: &[RuleId]| rules.iter().map(|rule| rule.index()).collect();
    TrialToken {
        bytes: token.text.clone(),
        rule: token.rule.index(),
        condition: spec.conditions[token.condition.index()].name.clone(),
        groups: action
            .into_iter()
            .flat_map(|action| &action.groups)
            .enumerate()
            .map(group)
            .collect(),
        ties: indices(&token.ties),
        backup: token.backup,
        abandoned: indices(&token.abandoned),
        may_switch: token.may_switch,
    }
}
