//! Recognises C in code that does not parse as Rust.

use super::{Mistake, covering, is_name, parenthesised, texts};
use crate::text::Leaf;

const C_TYPES: &[&str] =
    &["char", "double", "float", "int", "long", "short", "size_t", "unsigned", "void"];

/// What the code is made of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Items,
    Statements,
}

/// The first habit among `leaves`.
pub fn find(leaves: &[Leaf], level: Level) -> Option<Mistake> {
    let texts = texts(leaves);
    (0..leaves.len()).find_map(|at| {
        let touches = |at: usize| at > 0 && leaves[at - 1].place.end == leaves[at].place.start;
        let follows_name = at > 0 && is_name(texts[at - 1]) && texts[at - 1] != "return";
        let (length, message, help) = match texts[at..] {
            ["#", "include", ..] => {
                (2, "Rust has no `#include`", "remove it; `use` brings names in")
            }
            ["#", "define", ..] => {
                (2, "Rust has no `#define`", "write `const NAME: Type = value;`, or an enum")
            }
            ["#", "if" | "ifdef" | "ifndef", ..] => {
                (2, "Rust has no preprocessor", "write `#[cfg(...)]` before the code")
            }
            ["+", "+", ..] if touches(at + 1) => (2, "Rust has no `++`", "write `+= 1`"),
            ["-", "-", ";" | ")" | "}" | "]", ..] if touches(at + 1) => {
                (2, "Rust has no `--`", "write `-= 1`")
            }
            ["-", ">", ..] if follows_name && touches(at) => {
                (2, "Rust has no `->` for fields", "write `.`, also through a reference")
            }
            ["?", ..] if !touches(at) && texts[at..].contains(&":") => {
                (1, "Rust has no `? :`", "write `if condition { a } else { b }`")
            }
            ["switch", "(", ..] => (1, "Rust has no `switch`", "write `match value { ... }`"),
            ["do", "{", ..] => (1, "Rust has no `do`", "write `loop { ... }` with a `break`"),
            ["goto", _, ";", ..] => {
                (1, "Rust has no `goto`", "leave a labelled block with `break 'label`")
            }
            ["for", "(", ..] if parenthesised(&texts[at + 1..]).contains(&";") => {
                (1, "Rust's `for` runs over an iterator", "write `for i in 0..n { ... }`")
            }
            ["if" | "while", "(", ..] if lacks_braces(&texts[at + 1..]) => {
                (1, "the body needs braces in Rust", "put `{` and `}` round the statement")
            }
            ["else", next, ..] if next != "{" && next != "if" => {
                (1, "the body needs braces in Rust", "put `{` and `}` round the statement")
            }
            ["(", ty, ")", value, ..]
                if C_TYPES.contains(&ty) && !follows_name && is_name(value) =>
            {
                (3, "this is a cast in C", "write `value as i32`, with a Rust type")
            }
            ["int", "yywrap", "(", ..] => {
                (2, "this is a function in C", "remove it; a Rust scanner needs no `yywrap`")
            }
            [ty, name, "(", ..] if C_TYPES.contains(&ty) && is_name(name) => {
                (2, "this is a function in C", "write `fn name(parameter: Type) -> Type { ... }`")
            }
            [ty, next, ..] if C_TYPES.contains(&ty) && starts_declarator(next) => {
                let help = match level {
                    Level::Items => STATE_HELP,
                    Level::Statements => "write `let mut name = value;`",
                };
                (1, "this is a declaration in C", help)
            }
            _ => return None,
        };
        Some(Mistake::new(covering(&leaves[at..at + length]), message, help))
    })
}

pub const STATE_HELP: &str =
    "keep state in the header, as in `struct Scanner { count: u32 }`, and use `self.count`";

fn starts_declarator(text: &str) -> bool {
    text == "*" || is_name(text) && !["as", "in", "where"].contains(&text)
}

fn lacks_braces(condition: &[&str]) -> bool {
    let after = condition.get(parenthesised(condition).len());
    after.is_some_and(|&next| is_name(next) && next != "as")
}
