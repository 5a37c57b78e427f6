//! Scans a sample with no action run. It follows what is plain in the actions, and the user supplies the rest.

mod effects;

use crate::document::Place;
use crate::unit::{Machine, Outdated, Unit};
use effects::{Effect, Effects};
use lex_core::options::Flag;
use lex_core::rules::{ConditionId, Group, RuleId};
use lex_core::source::Span;
use lex_core::trace::{Token, Tracer};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// A trace has no memory of failed matches, so it can take quadratic time. It stops at either of these.
const MOST_TOKENS: usize = 50_000;
const MOST_BACKUP: usize = 20_000_000;

/// The user's choices of start conditions. One that names no condition of the spec has no effect.
#[derive(Clone, Debug, Default)]
pub struct Steering {
    /// The one to start in, if not `INITIAL`.
    pub start: Option<String>,
    /// Those to go on in.
    pub switches: Vec<Switch>,
}

/// The condition to go on in after a token, whatever its action does.
#[derive(Clone, Debug)]
pub struct Switch {
    /// The byte at which the token starts.
    pub at: usize,
    /// The condition that it was matched in. Empty tokens can share a byte.
    pub from: String,
    /// The condition of the next.
    pub to: String,
}

/// How a sample splits. A rule is known by its index in `rules`.
#[derive(Clone, Debug)]
pub struct Trial {
    /// The names of the start conditions, from `INITIAL` on.
    pub conditions: Vec<String>,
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
    /// The conditions that its action names where it may switch.
    pub targets: Vec<String>,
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
    /// Its action may give back text, take more or reject the match, which the trial does not follow.
    pub may_move: bool,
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
    /// The same, unless an action does what the trial could not follow.
    Undecided,
    /// The rest would take too long.
    Cut,
}

/// Where a trial stands between two tokens.
struct Cursor {
    at: usize,
    line_start: bool,
    condition: ConditionId,
    /// The top of the stack of conditions, as far down as it is known.
    stack: Vec<ConditionId>,
}

impl Cursor {
    /// Does what the token's action does, and notes in the token what is in doubt.
    fn follow(&mut self, effects: &Effects, token: &mut TrialToken) {
        for &effect in &effects.sequence {
            let length = token.bytes.len();
            match effect {
                Effect::Begin(condition) => (self.condition, token.may_switch) = (condition, false),
                Effect::Push(condition) => {
                    // What is saved in doubt is not known to be restored.
                    self.stack.extend((!token.may_switch).then_some(self.condition));
                    (self.condition, token.may_switch) = (condition, false);
                }
                Effect::Pop | Effect::MaySwitch => {
                    let saved = self.stack.pop().filter(|_| effect == Effect::Pop);
                    (self.condition, token.may_switch) =
                        (saved.unwrap_or(self.condition), saved.is_none());
                    if token.may_switch {
                        self.stack.clear();
                    }
                }
                Effect::Keep(count) if count <= length => token.bytes.end -= length - count,
                Effect::GiveBack(count) if count <= length => token.bytes.end -= count,
                Effect::Keep(_) | Effect::GiveBack(_) | Effect::MayMove => token.may_move = true,
            }
        }
    }
}

impl Unit {
    /// How `sample` splits. `None` if the automaton is over a limit.
    pub fn trial(&self, sample: &str, steering: &Steering) -> Result<Option<Trial>, Outdated> {
        let Some(machine) = self.machine()? else { return Ok(None) };
        let conditions = Vec::from_iter(machine.spec.conditions.iter().map(|it| it.name.clone()));
        let effects = self.effects(machine);
        let (tokens, ending) = self.scan(machine, &effects, sample.as_bytes(), steering)?;
        let rule = |(written, effects): (&Option<usize>, &Effects)| TrialRule {
            place: written.map(|number| {
                let rule = &self.index.rules[number];
                self.text.place(Span::new(rule.whole.start, rule.pattern.end))
            }),
            tokens: 0,
            targets: effects.targets.iter().map(|it| conditions[it.index()].clone()).collect(),
        };
        let mut rules = Vec::from_iter(machine.written.iter().zip(&effects).map(rule));
        tokens.iter().for_each(|token| rules[token.rule].tokens += 1);
        let has_errors = self.findings()?.iter().any(|finding| finding.is_error);
        Ok(Some(Trial { conditions, rules, tokens, ending, has_errors }))
    }

    /// Those of each rule's action.
    fn effects(&self, Machine { spec, written, .. }: &Machine) -> Vec<Effects> {
        let reader = effects::Reader::new(self, spec);
        let of_rule = |written: &Option<usize>| {
            let owner = self.index.rules[(*written)?..].iter().find(|rule| !rule.shares_action)?;
            Some(reader.effects(owner.action))
        };
        written.iter().map(|written| of_rule(written).unwrap_or_default()).collect()
    }

    fn scan(
        &self,
        machine @ Machine { spec, draft, .. }: &Machine,
        effects: &[Effects],
        sample: &[u8],
        Steering { start, switches }: &Steering,
    ) -> Result<(Vec<TrialToken>, Ending), Outdated> {
        let named = |name: &String| {
            spec.conditions.iter().position(|it| it.name == *name).map(ConditionId::new)
        };
        let switches = BTreeMap::from_iter(
            switches.iter().filter_map(|it| Some(((it.at, named(&it.from)?), named(&it.to)?))),
        );
        let condition = start.as_ref().and_then(named).unwrap_or(ConditionId::new(0));
        let mut cursor = Cursor { at: 0, line_start: true, condition, stack: Vec::new() };
        let mut tracer = Tracer::new(&draft.automaton, spec, &draft.groups, sample);
        let (mut tokens, mut backup, mut tried_here) =
            (Vec::<TrialToken>::new(), 0, BTreeSet::new());
        while let Some(found) = tracer.token(cursor.at, cursor.condition, cursor.line_start) {
            self.still_current()?;
            if !tried_here.insert((cursor.condition, cursor.stack.len())) {
                let mut round = tokens.iter().rev().take(tried_here.len());
                let is_sure = round.all(|token| !token.may_switch && !token.may_move);
                return Ok((tokens, if is_sure { Ending::Loops } else { Ending::Undecided }));
            } else if tokens.len() >= MOST_TOKENS || backup > MOST_BACKUP {
                return Ok((tokens, Ending::Cut));
            }
            let (chosen, matched_end) =
                (switches.get(&(cursor.at, cursor.condition)), found.text.end);
            let mut token = describe(machine, found);
            cursor.follow(&effects[token.rule], &mut token);
            cursor.condition = chosen.copied().unwrap_or(cursor.condition);
            backup += token.backup + matched_end - token.bytes.end;
            // In flex, `^` goes by the match before `yyless` shortened it.
            let seen =
                if spec.options.has(Flag::ImitateFlex) { matched_end } else { token.bytes.end };
            if seen > cursor.at {
                cursor.line_start = sample[seen - 1] == spec.newline;
            }
            if !token.bytes.is_empty() {
                tried_here.clear();
            }
            cursor.at = token.bytes.end;
            tokens.push(token);
        }
        Ok((tokens, Ending::Whole))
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
        may_switch: false,
        may_move: false,
    }
}
