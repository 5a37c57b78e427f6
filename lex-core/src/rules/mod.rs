//! What a spec means: its rules, with every name resolved.

mod action;
mod classes;
mod conditions;
mod expr;
mod groups;
mod lower;
mod scope;

pub(crate) use action::begin_targets;
pub use action::{Action, Shape};
pub(crate) use expr::{Expr, ExprKind, SetId, Word};
pub use groups::Group;
pub use scope::Scope;

use crate::CharSet;
use crate::code::{self, Kind, UserCode};
use crate::diagnostic::Error;
use crate::id::id;
use crate::options::{Flag, Options};
use crate::report::Report;
use crate::source::{Source, Span};
use crate::syntax::{self, Trigger};
use lower::Lowering;
use std::collections::BTreeSet;
use std::sync::Arc;

/// Each rule is listed in each of its conditions, so the limit on states bounds those lists too.
const ACTIVATIONS_PER_STATE: usize = 40;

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
    pub(crate) conditions: Vec<ConditionId>,
    pub(crate) line_start: bool,
    pub(crate) head: Arc<Expr>,
    pub(crate) tail: Option<Arc<Expr>>,
    /// The `x` of its `(?!x)`.
    pub(crate) forbidden: Option<SetId>,
}

impl Rule {
    /// Whether it has trailing context or a lookahead.
    pub(crate) fn looks_further(&self) -> bool {
        self.tail.is_some() || self.forbidden.is_some()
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
    /// The preprocessor gives each action's place a meaning, so none may be moved or left out.
    pub(crate) actions_stay_in_place: bool,
    /// `ECHO` may have a new meaning, where the C back end cannot test for it.
    pub(crate) redefines_echo: bool,
    words: BTreeSet<Vec<u8>>,
    /// `REJECT` may hide in a macro, and so be in any action.
    rejects_anywhere: bool,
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
        let written = self.rules.iter().filter(|rule| rule.action.is_some());
        written
            .flat_map(|rule| rule.tail.iter().chain([&rule.head]))
            .map(|part| part.positions)
            .sum()
    }

    /// Whether the identifier `word` occurs in any of the user's code.
    pub fn mentions(&self, word: &str) -> bool {
        self.words.contains(word.as_bytes())
    }

    /// Whether any rule has a named group.
    pub fn has_groups(&self) -> bool {
        self.actions.iter().any(|action| !action.groups.is_empty())
    }

    pub(crate) fn may_reject(&self, rule: RuleId) -> bool {
        self.action_of(rule).is_some_and(|action| action.rejects || self.rejects_anywhere)
    }

    pub(crate) fn set(&self, id: SetId) -> &CharSet {
        &self.sets[id.index()]
    }
}

pub(crate) fn check(source: &Source, file: syntax::File, report: &mut Report) -> Spec {
    if file.options.has(Flag::LexCompat)
        && file.options.has(Flag::Unicode)
        && file.options.host == code::Host::C
    {
        let feature = "Unicode through the byte macros of `lex-compat`";
        report.error(file.delimiter, Error::Unsupported { name: "unicode".into(), feature });
    }
    if file.options.has(Flag::Class) {
        for (flag, name, feature) in [
            (Flag::Reentrant, "reentrant", "a `yyscan_t` beside the C++ class"),
            (Flag::BisonBridge, "bison-bridge", "the C parser's arguments in the C++ class"),
            (Flag::LexCompat, "lex-compat", "the macros of 1975 in the C++ class"),
        ] {
            if file.options.has(flag) {
                report.error(file.delimiter, Error::Unsupported { name: name.into(), feature });
            }
        }
    }
    let mut conditions = conditions::Table::declare(&file, report);
    let mut lowering = Lowering::new(source, &file, report);
    let (mut rules, mut actions, mut end_rules) = (Vec::new(), Vec::new(), Vec::new());
    let (mut positions, mut activations) = (0, 0);
    for written in &file.rules {
        // Rules with `|` wait for the action that comes next.
        let action = ActionId::new(actions.len());
        if let syntax::Action::Code(code) = written.action {
            actions.push(Action::read(source, code, file.options.host, &conditions));
        }
        let active = conditions.resolve(&written.conditions, &file.options, lowering.report);
        activations += active.len();
        let limit = file.options.limits.states;
        if activations / ACTIVATIONS_PER_STATE > limit {
            lowering.report.error(written.span, Error::TooMuchWork { limit });
            break;
        }
        match &written.trigger {
            Trigger::Broken => {}
            Trigger::EndOfFile => end_rules.push((written, active, action)),
            Trigger::Pattern(pattern) => {
                let Some(lowered) = lowering.rule(pattern) else { continue };
                let size =
                    lowered.head.positions + lowered.tail.as_ref().map_or(0, |tail| tail.positions);
                let limit = file.options.limits.positions;
                if positions + size > limit {
                    lowering.report.error(written.span, Error::TooManyPositions { limit });
                    positions = 0;
                    continue;
                }
                positions += size;
                let lower::Lowered { line_start, head, tail, forbidden } = lowered;
                let (span, action) = (written.span, Some(action));
                rules.push(Rule {
                    span,
                    action,
                    conditions: active,
                    line_start,
                    head,
                    tail,
                    forbidden,
                });
            }
        }
    }
    if let Some(syntax::Rule { action: syntax::Action::Next(bar), .. }) = file.rules.last() {
        lowering.report.error(*bar, Error::BarOnLastRule);
        actions.push(Action::read(
            source,
            Span::new(bar.end, bar.end),
            file.options.host,
            &conditions,
        ));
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
    let newline = lowering.classes.newline();
    let sets = lowering.finish();
    action::share_groups(
        &mut actions,
        &rules,
        &end_rules.iter().map(|&(.., action)| action).collect(),
    );
    conditions.attach_end_rules(end_rules, &file.options, report);

    let host = file.options.host;
    let outside = words_of(source, file.code.all(), host);
    let rejects_anywhere = file.options.has(Flag::Reject) || outside.contains(b"REJECT".as_slice());
    if action::MOVES.iter().any(|word| outside.contains(word.as_bytes())) {
        actions.iter_mut().for_each(|action| action.moves_on |= action.calls);
    }
    let mut words = words_of(source, actions.iter().map(|action| action.code), host);
    words.extend(outside);
    if file.options.has(Flag::ImitateFlex) && host == code::Host::C {
        let scopes = scope::as_in_flex(source, actions.iter().map(|action| action.code));
        actions.iter_mut().zip(scopes).for_each(|(action, scope)| action.scope = scope);
    }
    let actions_stay_in_place = !file.code.among_rules.is_empty()
        || actions.iter().any(|action| action.reaches_further)
        || host == code::Host::C
            && file.code.all().any(|code| scope::defines_hook_per_rule(source, code));
    // A subclass may have its own `LexerOutput`.
    let redefines_echo = file.options.has(Flag::Class) && file.options.subclass.is_some()
        || words_of(source, file.code.entry.iter().copied(), host).contains(b"ECHO".as_slice());
    let syntax::File { options, code, .. } = file;
    Spec {
        options,
        code,
        conditions: conditions.list,
        rules,
        actions,
        newline,
        sets,
        actions_stay_in_place,
        redefines_echo,
        words,
        rejects_anywhere,
    }
}

fn words_of(
    source: &Source,
    pieces: impl Iterator<Item = Span>,
    host: code::Host,
) -> BTreeSet<Vec<u8>> {
    let tokens = pieces.flat_map(|span| code::tokens(source, span, host));
    tokens.filter(|token| token.kind == Kind::Word).map(|token| token.text.to_vec()).collect()
}
