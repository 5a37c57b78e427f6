//! Holds each stage of lex-core against one attempt of the reference scanner.

use crate::plans::direct::Interpreter;
use crate::plans::front;
use crate::plans::{Trail, tables};
use lex_core::Scanner;
use lex_core::groups::SearchId;
use lex_core::plan::{Direct, Passing};
use lex_core::rules::{ConditionId, RuleId};
use lex_model::{Attempt, Candidate, Spec, Start, Step};
use std::fmt::Debug;

/// Finding a head takes a pass over the match, so only the best few candidates get one.
const HEADS: usize = 6;

/// A spec as the model has it, and as lex-core compiled it.
pub struct Pair<'a> {
    pub model: &'a Spec,
    pub spec: &'a lex_core::rules::Spec,
    pub scanner: &'a Scanner,
}

fn same<T: PartialEq + Debug>(what: &str, wanted: T, got: T) -> Result<(), String> {
    if wanted == got { Ok(()) } else { Err(format!("{what}\nwanted: {wanted:?}\ngot:    {got:?}")) }
}

impl Pair<'_> {
    /// The rule's index, where the default rule is the last, and the length.
    fn numbered(&self, candidate: &Candidate) -> (usize, usize) {
        (candidate.rule.unwrap_or(self.model.rules.len()), candidate.length)
    }

    fn all_numbered(&self, attempt: &Attempt) -> Vec<(usize, usize)> {
        attempt.candidates.iter().map(|candidate| self.numbered(candidate)).collect()
    }

    fn steps(&self, candidate: &Candidate) -> &[Step] {
        candidate.rule.map_or(&[Step::Echo], |rule| self.model.steps(rule))
    }

    pub fn automaton(&self, attempt: &Attempt) -> Result<(), String> {
        let (automaton, start) = (&self.scanner.automaton, attempt.start);
        let found = automaton
            .attempt(ConditionId::new(start.condition), start.line_start, &attempt.input)
            .candidates;
        let numbered = found.iter().map(|found| (found.rule.index(), found.length)).collect();
        same("the automaton's (rule, length)s", self.all_numbered(attempt), numbered)?;
        attempt.candidates.iter().zip(found).take(HEADS).try_for_each(|(wanted, found)| {
            let head = automaton.head_length(self.spec, found.rule, &attempt.input[..found.length]);
            same("the automaton's head", wanted.head, head)?;
            self.groups(found.rule, &attempt.input[..head])
        })
    }

    /// Holds the recipe against the model, with the automaton's searches and with those of the tables.
    fn groups(&self, rule: RuleId, head: &[u8]) -> Result<(), String> {
        let Scanner { automaton, groups, plan } = self.scanner;
        let Some(recipe) = groups.recipes.get(&rule) else { return Ok(()) };
        let found = automaton.groups(groups, rule, head);
        let search = |id: SearchId, text: &[u8]| {
            tables::search(&plan.tables, plan.searches[id.index()], text).unwrap_or(0)
        };
        same("the groups by the tables", &found, &recipe.run(head, search))?;
        let names =
            &self.spec.actions[self.spec.rules[rule.index()].action.unwrap().index()].groups;
        let numbered =
            found.into_iter().map(|(index, text)| (names[index].name[1..].parse().unwrap(), text));
        same("the groups", self.model.captures(rule.index(), head), numbered.collect())
    }

    pub fn tables(&self, attempt: &Attempt) -> Result<(), String> {
        let plan = &self.scanner.plan;
        let mut wanted = self.all_numbered(attempt);
        if !self.model.uses(|step| *step == Step::Reject) {
            wanted.dedup_by_key(|(_, length)| *length);
        }
        let mut found = tables::matches(plan, attempt.start, &attempt.input);
        // A lookahead is not noted where a longer match is certain.
        if plan.tables.lookahead.is_some() && plan.tables.choices.is_none() {
            wanted.truncate(1);
            found.truncate(1);
        }
        same("the tables' (rule, length)s", wanted, found)?;
        let reachable = if plan.tables.choices.is_some() { HEADS } else { 1 };
        attempt.candidates.iter().take(reachable).try_for_each(|candidate| {
            let (rule, length) = self.numbered(candidate);
            same(
                "the plan's head",
                Some(candidate.head),
                tables::head(plan, rule, &attempt.input[..length]),
            )?;
            if !plan.rules[rule].spans_lines {
                same(
                    "a newline in yytext",
                    false,
                    attempt.input[..candidate.head].contains(&b'\n'),
                )?;
            }
            let is_constant = matches!(self.steps(candidate), [Step::Return(_)]);
            same("a constant action", true, is_constant || !plan.rules[rule].constant)
        })
    }

    /// Says whether the direct code took the token itself.
    pub fn direct(
        &self,
        direct: &Direct,
        lanes: Option<usize>,
        attempt: &Attempt,
    ) -> Result<bool, String> {
        let trail = &Trail::default();
        let code = Interpreter { plan: &self.scanner.plan, direct, lanes, trail };
        self.gap(code, attempt)?;
        let best = &attempt.candidates[0];
        if let Some((rule, length)) = front::token(&code, attempt.start, &attempt.input) {
            same("the front's (rule, length)", self.numbered(best), (rule.index(), length))?;
        }
        let Some(token) = code.token(attempt.start, &attempt.input) else { return Ok(false) };
        let length =
            tables::without_lookahead(code.plan, token.rule, &attempt.input[..token.length]);
        same("the direct code's (rule, length)", self.numbered(best), (token.rule, length))?;
        if token.passed {
            self.may_be_passed(direct.passing, best)?;
        }
        Ok(!token.left_the_code)
    }

    fn may_be_passed(&self, passing: Passing, candidate: &Candidate) -> Result<(), String> {
        let effect: &[Step] = if passing == Passing::Echoed { &[Step::Echo] } else { &[] };
        same("a passed token", (self.steps(candidate), candidate.head), (effect, candidate.length))
    }

    /// A gap must be whole tokens that may be passed, and must end at the entry where it began.
    fn gap(&self, code: Interpreter, attempt: &Attempt) -> Result<(), String> {
        let length = code.gap(attempt.start, &attempt.input);
        if length == 0 {
            return Ok(());
        }
        if self.spec.options.input_is_utf8 && str::from_utf8(&attempt.input[..length]).is_err() {
            return Err("the gap ends inside a character".into());
        }
        // Longer gaps are met again, a token shorter, in the next attempt.
        let first = &attempt.candidates[0];
        self.may_be_passed(code.direct.passing, first)?;
        if let Some(rule) = code.entry(attempt.start).gap_rule {
            same("the gap as a token", self.numbered(first), (rule.index(), length))?;
        }
        let next = Start { line_start: attempt.input[first.length - 1] == b'\n', ..attempt.start };
        let entry = |start| code.direct.entries[tables::start_index(start)];
        same("the entry within a gap", entry(next), entry(attempt.start))?;
        // A sieve may stop inside a passed token, whose rest is then passed too.
        let rest = code.gap(next, &attempt.input[first.length.min(length)..]);
        same("the gap", first.length.min(length) + rest, length)
    }
}
