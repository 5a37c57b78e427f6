//! What the scanner knows about each rule.

use crate::automaton::{Dfa, SearchStates};
use crate::options::Flag;
use crate::rules::{RuleId, Shape, Spec};

/// What the scanner does when a rule has matched.
#[derive(Clone, Copy, Debug)]
pub struct RulePlan {
    /// It ends in `(?!x)`. The automaton matches it one symbol late, unless the input ends there,
    /// and that symbol is given back first.
    pub looks_ahead: bool,
    /// Where its trailing context starts.
    pub split: Split,
    /// Its text can contain a newline.
    pub spans_lines: bool,
    /// Its action only returns a constant. Such actions are printed in a switch of their own,
    /// which compilers turn into a table of values with no jump.
    pub constant: bool,
    /// Its action cannot print or return, so echoed text need not be written before it runs.
    pub only_writes: bool,
    /// Its action may end in `REJECT`. A C action can change the text first, so the match is saved.
    pub may_reject: bool,
}

impl RulePlan {
    /// Whether `yytext` is all that the automaton read.
    pub fn is_whole(&self) -> bool {
        self.split == Split::Whole && !self.looks_ahead
    }
}

/// How to find the end of `yytext` in a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Split {
    /// There is no trailing context.
    Whole,
    /// Keep this many bytes.
    Head(usize),
    /// Give back this many bytes.
    Tail(usize),
    /// Keep the longest head whose rest is a tail, by these states of the tables.
    Search(SearchStates),
}

pub(super) fn plan_rules(spec: &Spec, minimal: &Dfa) -> Vec<RulePlan> {
    spec.numbered_rules().map(|(id, _)| plan_rule(spec, minimal, id)).collect()
}

fn plan_rule(spec: &Spec, minimal: &Dfa, id: RuleId) -> RulePlan {
    let rule = &spec.rules[id.index()];
    let split = match (&rule.tail, rule.head.length) {
        (None, _) => Split::Whole,
        (Some(tail), head) => match (tail.length, head) {
            (Some(tail), _) => Split::Tail(tail),
            (None, Some(head)) => Split::Head(head),
            (None, None) => Split::Search(minimal.contexts[&id]),
        },
    };
    let mut sets = Vec::new();
    rule.head.collect_sets(&mut sets);
    RulePlan {
        // Only the preprocessor knows what a macro or a jump in any other action leads to.
        may_reject: spec.may_reject(id) || shape(spec, id) == Shape::Other,
        looks_ahead: rule.forbidden.is_some(),
        split,
        spans_lines: sets.into_iter().any(|set| spec.set(set).contains(spec.newline.into())),
        constant: shape(spec, id) == Shape::ReturnsConstant,
        only_writes: match spec.action_of(id) {
            Some(action) => action.only_writes && !spec.survey.actions_stay_in_place,
            None => shape(spec, id) == Shape::Echo,
        },
    }
}

/// What `rule` does, as far as the plan may rely on it.
pub(super) fn shape(spec: &Spec, rule: RuleId) -> Shape {
    match spec.action_of(rule) {
        _ if spec.survey.actions_stay_in_place => Shape::Other,
        Some(action) => action.shape,
        None if spec.options.has(Flag::NoDefault) => Shape::Other,
        None => Shape::Echo,
    }
}
