//! What a spec means: its rules, with every name resolved.

mod action;
mod classes;
mod conditions;
mod directives;
mod expr;
mod feed;
mod groups;
mod high_bytes;
mod list;
mod lower;
mod mixtures;
mod placement;
mod spelling;
mod survey;

pub(crate) use action::begin_targets;
pub use action::{Action, Shape};
pub use classes::class_names;
pub(crate) use classes::is_class_name;
pub(crate) use expr::{Expr, ExprKind, SetId};
pub use groups::Group;
pub use placement::Braces;

use crate::CharSet;
use crate::code::UserCode;
use crate::id::id;
use crate::options::Options;
use crate::report::Report;
use crate::source::{Source, Span};
use crate::syntax;
use std::sync::Arc;
use survey::Survey;

id! {
    /// A rule. Of two that match the same text, the lower wins.
    RuleId
}
id! {
    /// A start condition. `INITIAL` is the first.
    ConditionId
}
id! {
    /// An action, which several rules may share.
    ActionId
}

impl RuleId {
    /// What a generated scanner calls the rule. It counts from 1, so that 0 can mean none.
    pub fn number(self) -> u32 {
        self.0 + 1
    }
}

/// A start condition.
#[derive(Clone, Debug)]
pub struct Condition {
    /// Its name.
    pub name: String,
    /// Where it is declared. `INITIAL` is not.
    pub span: Option<Span>,
    /// Its `<<EOF>>` action.
    pub end_action: Option<ActionId>,
    pub(crate) exclusive: bool,
}

/// A pattern and what to do when it matches.
#[derive(Clone, Debug)]
pub struct Rule {
    /// The pattern's text. For the default rule, the first `%%`.
    pub span: Span,
    /// The action. The default rule has none.
    pub action: Option<ActionId>,
    /// The start conditions in which it is active.
    pub conditions: Vec<ConditionId>,
    pub(crate) line_start: bool,
    pub(crate) head: Arc<Expr>,
    pub(crate) tail: Option<Arc<Expr>>,
    /// The `x` of its `(?!x)`.
    pub(crate) forbidden: Option<SetId>,
}

impl Rule {
    /// Its size, as the limit `%p` counts it.
    pub(crate) fn positions(&self) -> usize {
        self.head.positions + self.tail.as_ref().map_or(0, |tail| tail.positions)
    }
}

/// A checked spec.
#[derive(Debug)]
pub struct Spec {
    /// The options, with those of the text applied.
    pub options: Options,
    /// The code outside the actions.
    pub code: UserCode,
    /// The start conditions.
    pub conditions: Vec<Condition>,
    /// The rules in order, and last the default rule.
    pub rules: Vec<Rule>,
    /// The actions in order.
    pub actions: Vec<Action>,
    /// The byte that ends a line. Only `%T` changes it.
    pub newline: u8,
    pub(crate) sets: Vec<CharSet>,
    pub(crate) survey: Survey,
}

impl Spec {
    /// The rule that takes what no other matches.
    pub fn default_rule(&self) -> RuleId {
        RuleId::new(self.rules.len() - 1)
    }

    /// Every rule with its id.
    pub fn numbered_rules(&self) -> impl Iterator<Item = (RuleId, &Rule)> {
        self.rules.iter().enumerate().map(|(index, rule)| (RuleId::new(index), rule))
    }

    /// The action of `rule`.
    pub(crate) fn action_of(&self, rule: RuleId) -> Option<&Action> {
        self.rules[rule.index()].action.map(|action| &self.actions[action.index()])
    }

    /// The size of the patterns, as the limit `%p` counts it.
    pub fn positions(&self) -> usize {
        self.rules.iter().filter(|rule| rule.action.is_some()).map(Rule::positions).sum()
    }

    /// Whether the identifier `word` occurs in any of the user's code.
    pub fn mentions(&self, word: &str) -> bool {
        self.survey.words.contains(word.as_bytes())
    }

    /// Whether the rules section includes a file, which may give any macro a new meaning.
    pub fn includes_in_rules(&self) -> bool {
        self.survey.includes_in_rules
    }

    /// The identifiers in `YY_USER_ACTION`, if the spec's own definition is sure to be the last.
    pub fn user_action_words(&self) -> Option<impl Iterator<Item = &str>> {
        self.survey.user_action_words.as_ref().map(|words| words.iter().map(String::as_str))
    }

    /// Whether any rule has a named group.
    pub fn has_groups(&self) -> bool {
        self.actions.iter().any(|action| !action.groups.is_empty())
    }

    /// A limit can stop the reading between a rule with `|` and its action.
    pub(crate) fn has_every_action(&self) -> bool {
        self.rules.iter().filter_map(|rule| rule.action).all(|id| id.index() < self.actions.len())
    }

    pub(crate) fn may_reject(&self, rule: RuleId) -> bool {
        self.action_of(rule).is_some_and(|action| action.rejects || self.survey.rejects_anywhere)
    }

    pub(crate) fn set(&self, id: SetId) -> &CharSet {
        &self.sets[id.index()]
    }
}

pub(crate) fn check(source: &Source, file: syntax::File, report: &mut Report) -> Spec {
    mixtures::check(&file, report);
    feed::check(source, &file, report);
    let mut conditions = conditions::Table::declare(&file, report);
    let list::RuleList { rules, mut actions, end_rules, sets, newline } =
        list::read(source, &file, &conditions, report);
    conditions.attach_end_rules(end_rules, &file.options, report);
    let survey = Survey::take(source, &file, &mut actions);
    let syntax::File { options, code, .. } = file;
    Spec { options, code, conditions: conditions.list, rules, actions, newline, sets, survey }
}
