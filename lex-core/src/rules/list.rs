//! Reads the written rules into a list of rules and a list of actions, within the limits.

use super::action::{self, Action};
use super::conditions::{EndRule, Table};
use super::lower::{Lowered, Lowering};
use super::{ActionId, Rule};
use crate::CharSet;
use crate::diagnostic::Error;
use crate::report::Report;
use crate::source::{Source, Span};
use crate::syntax::{self, File, Trigger};

/// Each rule is listed in each of its conditions, so the limit on states bounds those lists too.
const ACTIVATIONS_PER_STATE: usize = 40;

pub(super) struct RuleList<'a> {
    /// The default rule is last.
    pub rules: Vec<Rule>,
    pub actions: Vec<Action>,
    pub end_rules: Vec<EndRule<'a>>,
    pub sets: Vec<CharSet>,
    pub newline: u8,
}

pub(super) fn read<'a>(
    source: &Source,
    file: &'a File,
    conditions: &Table,
    report: &mut Report,
) -> RuleList<'a> {
    let limits = file.options.limits;
    let read_action = |code| Action::read(source, code, file.options.host, conditions);
    let mut lowering = Lowering::new(source, file, report);
    let (mut rules, mut actions, mut end_rules) = (Vec::new(), Vec::new(), Vec::new());
    let (mut positions, mut activations) = (0, 0);
    for written in &file.rules {
        // Rules with `|` wait for the action that comes next.
        let (span, action) = (written.span, ActionId::new(actions.len()));
        if let syntax::Action::Code(code) = written.action {
            actions.push(read_action(code));
        }
        let active = conditions.resolve(&written.conditions, &file.options, lowering.report);
        activations += active.len();
        if activations / ACTIVATIONS_PER_STATE > limits.states {
            lowering.report.error(span, Error::TooMuchWork { limit: limits.states });
            break;
        }
        match &written.trigger {
            Trigger::Broken => {}
            Trigger::EndOfFile => end_rules.push(EndRule { written, active, action }),
            Trigger::Pattern(pattern) => {
                let Some(Lowered { line_start, head, tail, forbidden }) = lowering.rule(pattern)
                else {
                    continue;
                };
                let (action, conditions) = (Some(action), active);
                let rule = Rule { span, action, conditions, line_start, head, tail, forbidden };
                positions += rule.positions();
                if positions <= limits.positions {
                    lowering.refuse_spelled_utf8(&rule);
                    rules.push(rule);
                    continue;
                }
                positions = 0;
                let (span, error) = match limits.is_large_share(rule.positions()) {
                    true => (span, Error::TooManyPositions { limit: limits.positions }),
                    false => {
                        (file.delimiter, Error::TooManyRules { rules: file.rules.len(), limits })
                    }
                };
                lowering.report.error(span, error);
            }
        }
    }
    if let Some(syntax::Rule { action: syntax::Action::Next(bar), .. }) = file.rules.last() {
        lowering.report.error(*bar, Error::BarOnLastRule);
        actions.push(read_action(Span::new(bar.end, bar.end)));
    }
    rules.push(Rule {
        span: file.delimiter,
        action: None,
        conditions: conditions.all(),
        line_start: false,
        head: lowering.any_symbol(),
        tail: None,
        forbidden: None,
    });
    action::share_groups(&mut actions, &rules, &end_rules.iter().map(|rule| rule.action).collect());
    let newline = lowering.classes.newline();
    RuleList { rules, actions, end_rules, sets: lowering.finish(), newline }
}
