//! Start conditions: their declarations, and which rules they switch on.

use super::{ActionId, Condition, ConditionId};
use crate::diagnostic::{Error, nearest};
use crate::options::{Flag, Options};
use crate::report::Report;
use crate::syntax;
use rustc_hash::FxHashMap;

/// An `<<EOF>>` rule.
pub(super) struct EndRule<'a> {
    pub written: &'a syntax::Rule,
    pub active: Vec<ConditionId>,
    pub action: ActionId,
}

pub(super) struct Table {
    pub list: Vec<Condition>,
    inclusive: Vec<ConditionId>,
    by_name: FxHashMap<String, ConditionId>,
}

impl Table {
    pub fn declare(file: &syntax::File, report: &mut Report) -> Table {
        let mut table =
            Table { list: Vec::new(), inclusive: Vec::new(), by_name: FxHashMap::default() };
        table.add(Condition {
            name: "INITIAL".into(),
            span: None,
            end_action: None,
            exclusive: false,
        });
        for declared in &file.conditions {
            let (name, span) = (declared.name.text.clone(), declared.name.span);
            match table.find(&name) {
                None => {
                    let exclusive = declared.exclusive;
                    table.add(Condition { name, span: Some(span), end_action: None, exclusive });
                }
                Some(first) => {
                    let error = Error::DuplicateCondition { name };
                    let diagnostic = report.error_unless_flex(&file.options, span, error);
                    if let Some(first) = table.list[first.index()].span {
                        diagnostic.see(first, "first declared here");
                    }
                }
            }
        }
        table
    }

    fn add(&mut self, condition: Condition) {
        let id = ConditionId::new(self.list.len());
        self.by_name.insert(condition.name.clone(), id);
        self.inclusive.extend((!condition.exclusive).then_some(id));
        self.list.push(condition);
    }

    pub fn find(&self, name: &str) -> Option<ConditionId> {
        if name == "0" { Some(ConditionId::new(0)) } else { self.by_name.get(name).copied() }
    }

    pub fn all(&self) -> Vec<ConditionId> {
        (0..self.list.len()).map(ConditionId::new).collect()
    }

    /// The conditions in which a rule with this prefix is active, in order.
    pub fn resolve(
        &self,
        written: &syntax::Conditions,
        options: &Options,
        report: &mut Report,
    ) -> Vec<ConditionId> {
        let mut active = if written.all { self.all() } else { Vec::new() };
        let mut has_prefix = written.all;
        for name in &written.names {
            if let Some(id) = self.find(&name.text) {
                active.push(id);
                has_prefix = true;
            } else {
                let nearest = nearest(&name.text, self.list.iter().map(|known| &known.name));
                let error = Error::UndefinedCondition { name: name.text.clone(), nearest };
                has_prefix |= !report.lets_pass(options, name.span, error);
            }
        }
        if !has_prefix {
            active.extend(&self.inclusive);
        }
        active.sort_unstable();
        active.dedup();
        active
    }

    /// A rule that names no condition serves those that have none so far.
    pub fn attach_end_rules(
        &mut self,
        rules: Vec<EndRule>,
        options: &Options,
        report: &mut Report,
    ) {
        let mut first_rules = FxHashMap::default();
        let mut general = None;
        for EndRule { written: rule, active, action } in rules {
            let mut repeats = |condition: &str, first| {
                let error = Error::DuplicateEndRule { condition: condition.into() };
                report.error_unless_flex(options, rule.span, error).see(first, "the first is here");
            };
            let is_dropped = |name: &syntax::Name| {
                options.has(Flag::ImitateFlex) && self.find(&name.text).is_none()
            };
            let is_general = rule.conditions.all || rule.conditions.names.iter().all(is_dropped);
            match general {
                Some(first) if is_general => repeats("<*>", first),
                None if is_general => general = Some(rule.span),
                _ => {}
            }
            for id in if is_general { self.all() } else { active } {
                let condition = &mut self.list[id.index()];
                let first = *first_rules.entry(id).or_insert(rule.span);
                if first == rule.span {
                    condition.end_action = Some(action);
                } else if !is_general {
                    repeats(&condition.name, first);
                }
            }
        }
    }
}
