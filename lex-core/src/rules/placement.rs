//! What C code gives a meaning to the place of an action among the others.

use crate::code::{self, Host, Kind, Token};
use crate::source::{Source, Span};

/// The preprocessor carries something from `tokens` into the code that follows them.
pub(super) fn reaches_further(tokens: &[Token]) -> bool {
    let count = |names: &[&str]| {
        let is_one = |pair: &&[Token]| pair[0].is("#") && names.iter().any(|name| pair[1].is(name));
        tokens.windows(2).filter(is_one).count()
    };
    count(&["define", "undef", "include"]) > 0
        || count(&["if", "ifdef", "ifndef"]) != count(&["endif"])
}

/// `code` defines a hook that differs from one expansion to the next.
pub(super) fn defines_hook_per_rule(source: &Source, code: Span) -> bool {
    const HOOKS: [&str; 3] = ["YY_USER_ACTION", "YY_RULE_SETUP", "YY_BREAK"];
    const LOCAL: [&str; 3] = ["static", "__LINE__", "__COUNTER__"];
    let tokens: Vec<_> = code::tokens(source, code, Host::C).collect();
    let is_among = |token: &Token, words: [&str; 3]| words.iter().any(|word| token.is(word));
    tokens.split(|token| token.kind == Kind::Newline).any(|line| {
        matches!(line, [_, define, name, body @ ..]
            if define.is("define") && is_among(name, HOOKS)
                && body.iter().any(|token| is_among(token, LOCAL)))
    })
}

/// How an action's C code is enclosed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Braces {
    /// In a block of its own, between the hooks.
    Own,
    /// In one block with its hooks, so that a hook's `if` guards only its first statement.
    WithHooks,
    /// In no block: later actions use what it declares.
    Absent,
}

/// flex puts no braces around an action. Leaves out those of ours that would make a difference.
pub(super) fn as_in_flex(source: &Source, actions: impl Iterator<Item = Span>) -> Vec<Braces> {
    let tokens: Vec<_> = actions.map(|code| code::significant(source, code, Host::C)).collect();
    let declared: Vec<_> = tokens.iter().map(|tokens| declared_names(tokens)).collect();
    let braces = |index: usize| {
        let is_used_later = |name: &&[u8]| {
            let mut later = tokens.iter().zip(&declared).skip(index + 1);
            declared.iter().filter(|names| names.contains(name)).count() == 1
                && later.any(|(tokens, _)| tokens.iter().any(|token| token.text == *name))
        };
        match &declared[index][..] {
            [] => Braces::WithHooks,
            names if names.iter().any(is_used_later) => Braces::Absent,
            _ => Braces::Own,
        }
    };
    (0..tokens.len()).map(braces).collect()
}

/// The first name of each declaration that stands outside all brackets.
fn declared_names<'a>(tokens: &[Token<'a>]) -> Vec<&'a [u8]> {
    const STATEMENTS: [&str; 9] =
        ["BEGIN", "ECHO", "REJECT", "delete", "do", "else", "goto", "return", "throw"];
    let mut depth = 0;
    let statements = tokens.split(|token| {
        depth += i32::from(token.is("{") || token.is("("));
        depth -= i32::from(token.is("}") || token.is(")"));
        depth == 0 && (token.is(";") || token.is("}"))
    });
    let name = |statement: &[Token<'a>]| {
        let in_type =
            |token: &&Token| token.kind == Kind::Word || b"*&:<>".contains(&token.text[0]);
        let head = &statement[..statement.iter().take_while(in_type).count()];
        match head {
            [first, .., last] if first.kind == Kind::Word && last.kind == Kind::Word => {
                let is_call = head[head.len() - 2].is(":");
                (!is_call && !STATEMENTS.iter().any(|word| first.is(word))).then_some(last.text)
            }
            _ => None,
        }
    };
    statements.filter_map(name).collect()
}
