//! What can be told about an action from its tokens.

use super::placement::Braces;
use super::{ActionId, ConditionId, Group, Rule, conditions, directives, groups};
use crate::code::{self, Host, Kind, Token};
use crate::source::{Source, Span};
use std::collections::BTreeSet;

/// The words that can end a loop of empty matches.
pub(super) const MOVES: &[&str] = &[
    "BEGIN",
    "REJECT",
    "exit",
    "input",
    "unput",
    "yy_pop_state",
    "yy_push_state",
    "yyinput",
    "yyterminate",
];

/// The actions that are simple enough for the plan to treat specially.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// It does nothing.
    Empty,
    /// It is only `ECHO;`.
    Echo,
    /// It only returns a literal or a name.
    ReturnsConstant,
    /// Anything else.
    Other,
}

/// The code of one or more rules.
#[derive(Clone, Debug)]
pub struct Action {
    /// Its text.
    pub code: Span,
    /// What it amounts to.
    pub shape: Shape,
    /// It has nothing but `ECHO`, `output` of a literal, and `BEGIN`.
    pub(crate) only_writes: bool,
    /// The groups of its rules, in the order written.
    pub groups: Vec<Group>,
    /// It has `REJECT; else`, which POSIX allows and flex does not.
    pub rejects_before_else: bool,
    /// The braces that it needs in C.
    pub braces: Braces,
    /// The condition that it is certain to begin.
    pub(crate) begins: Option<ConditionId>,
    /// It may switch the condition, in a way that only running it would show.
    pub(crate) may_switch: bool,
    pub(crate) rejects: bool,
    /// It does something that can end a loop of empty matches.
    pub(crate) moves_on: bool,
    /// It calls a function or a macro.
    pub(super) calls: bool,
    /// It has a `#define` or the like, which reaches the actions after it.
    pub(super) reaches_further: bool,
}

impl Action {
    pub(super) fn read(
        source: &Source,
        code: Span,
        host: Host,
        conditions: &conditions::Table,
    ) -> Action {
        const BRANCHES: &[&str] =
            &["if", "else", "for", "while", "loop", "match", "switch", "goto", "#"];
        let tokens = code::significant(source, code, host);
        let has =
            |words: &[&str]| tokens.iter().any(|token| words.iter().any(|word| token.is(word)));
        let target = begin_targets(&tokens).last().filter(|_| !has(BRANCHES));
        let begins = target.and_then(|target| conditions.find(&source.string(target.span)));
        Action {
            code,
            shape: shape(&tokens),
            only_writes: only_writes(&tokens),
            groups: Vec::new(),
            rejects_before_else: tokens
                .windows(3)
                .any(|three| three[0].is("REJECT") && three[1].is(";") && three[2].is("else")),
            begins,
            may_switch: begins.is_none() && has(&["BEGIN", "yy_push_state", "yy_pop_state"]),
            rejects: has(&["REJECT"]),
            moves_on: has(MOVES),
            braces: Braces::Own,
            reaches_further: host == Host::C && directives::reach_further(source, code),
            calls: tokens.windows(2).any(|pair| pair[0].kind == Kind::Word && pair[1].is("(")),
        }
    }
}

/// Gives each action the groups of its rules. `at_end` are those that an `<<EOF>>` rule has too.
pub(super) fn share_groups(actions: &mut [Action], rules: &[Rule], at_end: &BTreeSet<ActionId>) {
    for sharing in rules.chunk_by(|a, b| a.action == b.action) {
        let Some(id) = sharing[0].action else { continue };
        let mut parts: Vec<_> = sharing.iter().map(|rule| &rule.head.groups[..]).collect();
        parts.extend(at_end.contains(&id).then_some(&[][..]));
        // After an error, the action may not have been read.
        let Some(action) = actions.get_mut(id.index()) else { continue };
        action.groups = groups::of_one(parts.into_iter());
        // The name that it returns may be a group's.
        if action.shape == Shape::ReturnsConstant && !action.groups.is_empty() {
            action.shape = Shape::Other;
        }
    }
}

/// The `X` of each `BEGIN X` and `BEGIN(X)`, where it is a single token.
pub(crate) fn begin_targets<'a>(tokens: &[Token<'a>]) -> impl Iterator<Item = Token<'a>> {
    (0..tokens.len()).filter(|&at| tokens[at].is("BEGIN")).filter_map(|at| {
        match &tokens[at + 1..] {
            [open, target, close, ..] if open.is("(") && close.is(")") => Some(*target),
            [target, end, ..] if end.is(";") || end.is("}") => Some(*target),
            [target] => Some(*target),
            _ => None,
        }
    })
}

/// Takes off the braces round an action and the semicolons after it.
fn bare<'a, 't>(mut tokens: &'a [Token<'t>]) -> &'a [Token<'t>] {
    loop {
        tokens = match tokens {
            [rest @ .., last] if last.is(";") => rest,
            [first, rest @ .., last] if first.is("{") && last.is("}") => rest,
            _ => return tokens,
        };
    }
}

fn shape(tokens: &[Token]) -> Shape {
    match bare(tokens) {
        [] => Shape::Empty,
        [word] if word.is("ECHO") && tokens.iter().any(|token| token.is(";")) => Shape::Echo,
        [word, value @ ..] if word.is("return") && is_constant(value) => Shape::ReturnsConstant,
        _ => Shape::Other,
    }
}

fn only_writes(mut tokens: &[Token]) -> bool {
    let takes = |call: &Token, argument: &Token| match argument.kind {
        Kind::Constant => call.is("output"),
        kind => kind == Kind::Word && call.is("BEGIN"),
    };
    loop {
        tokens = match tokens {
            [] => return true,
            [first, rest @ ..] if ["{", "}", ";", "ECHO"].iter().any(|word| first.is(word)) => rest,
            [call, open, argument, close, rest @ ..]
                if open.is("(") && takes(call, argument) && close.is(")") =>
            {
                rest
            }
            [call, argument, rest @ ..] if takes(call, argument) => rest,
            _ => return false,
        };
    }
}

fn is_constant(mut tokens: &[Token]) -> bool {
    let is_name = |token: &Token| {
        let is_lexs = token.text.starts_with(b"yy") || token.is("ECHO") || token.is("REJECT");
        token.kind == Kind::Word && !is_lexs && !token.is("self")
    };
    loop {
        tokens = match tokens {
            [only] => return only.kind == Kind::Constant || is_name(only),
            [open, rest @ .., close] if open.is("(") && close.is(")") => rest,
            [minus, rest @ ..] if minus.is("-") => rest,
            [path, colon, second, rest @ ..]
                if is_name(path) && colon.is(":") && second.is(":") =>
            {
                rest
            }
            _ => return false,
        };
    }
}
