//! Whether an action in C is a scope of its own.

use crate::code::{self, Host, Kind, Token};
use crate::source::{Source, Span};
use rustc_hash::FxHashMap;

/// How an action's C code is enclosed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Braces {
    /// In a block of its own, between the hooks.
    Own,
    /// In no block, so that later actions see what it declares, and a hook's `if` guards only its
    /// first statement.
    Absent,
}

/// flex puts no braces around an action. They stay only where two actions declare the same name,
/// which flex's scanner would not compile with.
pub(super) fn as_in_flex(source: &Source, actions: impl Iterator<Item = Span>) -> Vec<Braces> {
    let declared = Vec::from_iter(
        actions.map(|code| declared_names(&code::significant(source, code, Host::C))),
    );
    let mut counts: FxHashMap<&[u8], usize> = FxHashMap::default();
    declared.iter().flatten().for_each(|name| *counts.entry(name).or_default() += 1);
    let clashes = |names: &[&[u8]]| !names.is_empty() && names.iter().all(|name| counts[name] > 1);
    declared.iter().map(|names| if clashes(names) { Braces::Own } else { Braces::Absent }).collect()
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
