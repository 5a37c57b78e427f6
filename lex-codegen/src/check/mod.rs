//! Mistakes in the user's Rust that the compiler would explain badly, or not at all.

mod habits;
mod returns;
mod sections;
mod syntax;
mod words;

pub use returns::{returns_its_token, undeclared_type};
pub use sections::{misplaced_line, unseen_blank};
pub use syntax::{broken_action, broken_items, broken_statements};
pub use words::{own_yyqueue, words};

use crate::text::{Leaf, Node};
use crate::tokens::is_group;
use lex_core::source::Span as TextSpan;
use proc_macro2::Delimiter;

type Mistake = crate::mistake::Mistake<TextSpan>;

fn texts(leaves: &[Leaf]) -> Vec<&str> {
    leaves.iter().map(|leaf| leaf.text.as_str()).collect()
}

fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && !text.contains(['"', '\''])
}

/// From the first of some leaves to the last.
fn covering(leaves: &[Leaf]) -> TextSpan {
    TextSpan::new(leaves[0].place.start, leaves[leaves.len() - 1].place.end)
}

fn extent(nodes: &[Node]) -> TextSpan {
    TextSpan::new(nodes[0].place.start, nodes[nodes.len() - 1].place.end)
}

fn without_braces(mut nodes: &[Node]) -> &[Node] {
    while let [only] = nodes
        && is_group(&only.token, Delimiter::Brace)
    {
        nodes = &only.children;
    }
    nodes
}

/// From the `(` that starts `texts` to its `)`.
fn parenthesised<'a>(texts: &'a [&'a str]) -> &'a [&'a str] {
    let mut depth = 0;
    let close = texts.iter().position(|&text| {
        depth += i32::from(text == "(") - i32::from(text == ")");
        depth == 0
    });
    &texts[..close.map_or(texts.len(), |close| close + 1)]
}
