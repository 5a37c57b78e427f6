//! Runs the automaton in process, with no compiler and no actions.

use crate::Symbol;
use crate::automaton::{Automaton, SearchStates, StateId};
use crate::groups::{Groups, SearchId};
use crate::options::Flag;
use crate::rules::{ConditionId, RuleId, Spec};
use std::collections::BTreeMap;
use std::ops::Range;

/// A way to take a token at some place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Candidate {
    /// The rule.
    pub rule: RuleId,
    /// The bytes matched, with any trailing context.
    pub length: usize,
}

/// What the automaton finds at one place.
#[derive(Clone, Debug)]
pub struct Attempt {
    /// Every match, in the order that `REJECT` tries them.
    pub candidates: Vec<Candidate>,
    /// How many bytes were read before no rule could go on.
    pub read: usize,
    /// The state that they led to.
    pub last_state: StateId,
}

/// A token of a sample.
#[derive(Clone, Debug)]
pub struct Token {
    /// Its place in the sample.
    pub text: Range<usize>,
    /// The condition that it was matched in.
    pub condition: ConditionId,
    /// The rule that won.
    pub rule: RuleId,
    /// Later rules that matched as much.
    pub ties: Vec<RuleId>,
    /// How many bytes past the match were read in vain.
    pub backup: usize,
    /// The rules that those bytes were read for.
    pub abandoned: Vec<RuleId>,
    /// The index and the place in the sample of each of its action's groups that took part.
    pub groups: BTreeMap<usize, Range<usize>>,
    /// Its action may switch the condition, which the trace does not follow.
    pub may_switch: bool,
}

/// Finds the tokens of a sample, wherever its caller says that they start.
pub struct Tracer<'a> {
    automaton: &'a Automaton,
    spec: &'a Spec,
    groups: &'a Groups,
    sample: &'a [u8],
    /// The rules that can still win from each state that was backed up from.
    ahead: rustc_hash::FxHashMap<StateId, Vec<RuleId>>,
}

impl<'a> Tracer<'a> {
    /// `automaton` and `groups` are those of `spec`.
    pub fn new(
        automaton: &'a Automaton,
        spec: &'a Spec,
        groups: &'a Groups,
        sample: &'a [u8],
    ) -> Self {
        Tracer { automaton, spec, groups, sample, ahead: Default::default() }
    }

    /// The token that starts at the byte `at`. There is none only at the end.
    pub fn token(&mut self, at: usize, condition: ConditionId, line_start: bool) -> Option<Token> {
        let Tracer { automaton, spec, groups, sample, .. } = *self;
        let attempt = automaton.attempt(condition, line_start, &sample[at..]);
        let (&Candidate { rule, length }, others) = attempt.candidates.split_first()?;
        let is_long_error = rule == spec.default_rule() && spec.options.has(Flag::LongErrors);
        let length = if is_long_error { attempt.read } else { length };
        let end = at + automaton.head_length(spec, rule, &sample[at..at + length]);
        let tied = others
            .iter()
            .filter(|other| other.length == length && other.rule != spec.default_rule());
        let backup = attempt.read - length;
        let given_up = if backup > 0 { attempt.last_state } else { StateId::DEAD };
        let abandoned =
            self.ahead.entry(given_up).or_insert_with(|| automaton.rules_ahead(given_up)).clone();
        Some(Token {
            text: at..end,
            condition,
            rule,
            ties: tied.map(|other| other.rule).collect(),
            backup,
            abandoned,
            groups: (automaton.groups(groups, rule, &sample[at..end]).into_iter())
                .map(|(index, text)| (index, at + text.start..at + text.end))
                .collect(),
            may_switch: spec.action_of(rule).is_some_and(|action| action.may_switch),
        })
    }
}

impl Spec {
    /// The condition that the action of `rule` is certain to begin.
    pub fn begins(&self, rule: RuleId) -> Option<ConditionId> {
        self.action_of(rule)?.begins
    }
}

impl Automaton {
    /// The matches at the start of `input`. There are none only if it is empty.
    pub fn attempt(&self, condition: ConditionId, line_start: bool, input: &[u8]) -> Attempt {
        let mut last_state = self.dfa.start(condition, line_start);
        let (mut candidates, mut read) = (Vec::new(), 0);
        while let Some((symbol, width)) = self.alphabet.decode(&input[read..]) {
            let state = self.dfa.step(last_state, self.alphabet.class_of(symbol));
            if state == StateId::DEAD {
                break;
            }
            (last_state, read) = (state, read + width);
            let holds = |rule: &&RuleId| {
                let next = || {
                    self.alphabet
                        .decode(&input[read..])
                        .map(|(next, _)| self.alphabet.class_of(next))
                };
                !self.looks_ahead(**rule) || next().is_none_or(|next| self.allows(**rule, next))
            };
            let rules = self.dfa.matches(state).iter().rev().filter(holds);
            candidates.extend(rules.map(|&rule| Candidate { rule, length: read }));
        }
        candidates.reverse();
        Attempt { candidates, read, last_state }
    }

    /// How much of `matched`, a whole match of `rule`, is `yytext`.
    pub fn head_length(&self, spec: &Spec, rule: RuleId, matched: &[u8]) -> usize {
        let written = &spec.rules[rule.index()];
        let Some(context) = self.dfa.contexts.get(&rule) else {
            let tail = written.tail.as_ref().map_or(Some(0), |tail| tail.length);
            return tail.map_or(written.head.length.unwrap_or(0), |tail| matched.len() - tail);
        };
        self.search(*context, matched)
    }

    /// Where the groups of `rule` lie in `text`, its `yytext`, by their index in its action.
    pub fn groups(
        &self,
        groups: &Groups,
        rule: RuleId,
        text: &[u8],
    ) -> BTreeMap<usize, Range<usize>> {
        let search = |id: SearchId, text: &[u8]| self.search(self.dfa.searches[id.index()], text);
        groups.recipes.get(&rule).map(|recipe| recipe.run(text, search)).unwrap_or_default()
    }

    /// The length of the longest head of `matched` whose rest is a tail.
    fn search(&self, context: SearchStates, matched: &[u8]) -> usize {
        let mut steps = Vec::new();
        let (mut head, mut at) = (context.head, 0);
        while let Some((symbol, width)) = self.alphabet.decode(&matched[at..]) {
            steps.push((at, head, self.alphabet.class_of(symbol)));
            (head, at) = (self.dfa.step(head, self.alphabet.class_of(symbol)), at + width);
        }
        let mut tail = context.tail;
        while self.dfa.winner(head).and(self.dfa.winner(tail)).is_none() {
            let Some((before, state, class)) = steps.pop() else { break };
            (at, head, tail) = (before, state, self.dfa.step(tail, class));
        }
        at
    }

    /// How `sample` splits. A plain `BEGIN` is followed, and no other action is run. An empty
    /// token that changes nothing would repeat for ever, and is the last.
    pub fn trace<'a>(
        &'a self,
        spec: &'a Spec,
        groups: &'a Groups,
        sample: &'a [u8],
    ) -> impl Iterator<Item = Token> + 'a {
        let (mut at, mut condition, mut line_start) = (0, ConditionId::new(0), true);
        let (mut tried_here, mut tracer) = (Vec::new(), Tracer::new(self, spec, groups, sample));
        std::iter::from_fn(move || {
            if tried_here.contains(&condition) {
                return None;
            }
            let token = tracer.token(at, condition, line_start)?;
            let (end, rule) = (token.text.end, token.rule);
            tried_here.push(condition);
            if end > at {
                tried_here.clear();
                (at, line_start) = (end, sample[end - 1] == spec.newline);
            }
            condition = spec.begins(rule).unwrap_or(condition);
            Some(token)
        })
    }

    /// The rules that can still win from `state`.
    pub fn rules_ahead(&self, state: StateId) -> Vec<RuleId> {
        let mut seen = vec![false; self.dfa.state_count()];
        let (mut pending, mut rules) = (vec![state], Vec::new());
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut seen[state.index()], true) {
                rules.extend(self.possible_winners(state));
                pending.extend(self.dfa.row(state));
            }
        }
        rules.sort_unstable();
        rules.dedup();
        rules
    }

    /// The first rule that matches in `state`, and the next for as long as a lookahead may forbid them.
    fn possible_winners(&self, state: StateId) -> &[RuleId] {
        let rules = self.dfa.matches(state);
        let sure = rules.iter().position(|&rule| !self.looks_ahead(rule));
        &rules[..sure.map_or(rules.len(), |sure| sure + 1)]
    }

    /// Whether a scanner in `state` is sure of no match there, and may have to go back.
    fn backs_up(&self, state: StateId) -> bool {
        self.dfa.matches(state).iter().all(|&rule| self.looks_ahead(rule))
            && !self.dfa.starts.contains(&state)
    }

    /// How many states a token can back up from, and the nearest of them, each with a shortest
    /// input that leads there.
    pub fn backing_up(&self, most_listed: usize) -> (usize, Vec<(StateId, Vec<Symbol>)>) {
        let witnesses = crate::automaton::Witnesses::new(&self.dfa, &self.alphabet);
        let states = witnesses.order.iter().filter(|&&state| self.backs_up(state));
        let listed = states.clone().take(most_listed);
        (states.count(), listed.map(|&state| (state, witnesses.input(state))).collect())
    }
}
