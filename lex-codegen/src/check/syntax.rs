//! Explains code that does not parse.

use super::habits::{self, Level, STATE_HELP};
use super::{Mistake, covering, extent, is_name, texts};
use crate::action::Translator;
use crate::context::Context;
use crate::text::{self, Code, Leaf, LexText, Node};
use crate::tokens::{ITEM_WORDS, is_group, is_punct, is_word};
use lex_core::source::Span as TextSpan;
use proc_macro2::{Delimiter, Span, TokenStream};
use quote::quote;
use syn::parse::Parser;

const RUST_HELP: &str = "the code in `lex!` is Rust";
const SEMICOLON_HELP: &str = "end each statement with `;`";
const BLANK_HELP: &str = "remove the blank before this, or quote it as \" \"";

pub fn broken_action(
    context: &Context,
    text: &LexText,
    code: &Code,
    error: &syn::Error,
) -> Mistake {
    let ends_pattern = "a blank ends the pattern, so this is read as the action";
    let is_statement = |word: &str| ["return", "BEGIN", "ECHO", "REJECT"].contains(&word);
    let first = |count| covering(&code.leaves[..count]);
    match texts(&code.leaves)[..] {
        ["=", ">", ..] => Mistake::new(
            first(2),
            "a rule has no `=>`",
            "write the pattern, a blank, and `return token;`",
        ),
        ["|" | "[" | "*" | "+" | "?" | "." | "/", ..] => {
            Mistake::new(first(1), ends_pattern, BLANK_HELP)
        }
        [start, next, ..]
            if start.ends_with('"') && next != "."
                || is_name(start) && start != "return" && is_statement(next) =>
        {
            Mistake::new(first(1), ends_pattern, BLANK_HELP)
        }
        ["{", name, "}", _, ..] if is_name(name) => {
            Mistake::new(first(3), ends_pattern, BLANK_HELP)
        }
        _ => broken_statements(context, text, code, error),
    }
}

pub fn broken_statements(
    context: &Context,
    text: &LexText,
    code: &Code,
    error: &syn::Error,
) -> Mistake {
    let parses = |tokens| Translator::new(context).entry(tokens).is_ok();
    let statement = narrow(&code.nodes, &parses).unwrap_or(&code.nodes);
    habits::find(leaves_of(code, statement), Level::Statements)
        .unwrap_or_else(|| plain(text, code, statement, error))
}

/// The mistakes, and what can be saved of the items.
pub fn broken_items(text: &LexText, code: &Code) -> (Vec<Mistake>, TokenStream) {
    let (mut mistakes, mut saved) = (Vec::new(), TokenStream::new());
    let mut rest = &code.nodes[..];
    while let Some(mut nodes) = text::statements(rest).next() {
        // Neither a preprocessor's line nor a line of lex ends as an item does.
        let line = |node: &Node| text.source.line_index(node.place.start);
        let item_below =
            nodes.iter().position(|node| line(node) > line(&nodes[0]) && starts_item(node));
        if !starts_item(&nodes[0]) || is_directive(nodes) {
            nodes = &nodes[..item_below.unwrap_or(nodes.len())];
        }
        rest = &rest[nodes.len()..];
        match (syn::parse2::<syn::File>(text::stream(nodes)), without_body(nodes)) {
            (Ok(_), _) => saved.extend(text::stream(nodes)),
            (Err(error), Some(shell)) if syn::parse2::<syn::File>(shell.clone()).is_ok() => {
                let parses = |tokens| syn::Block::parse_within.parse2(tokens).is_ok();
                let inner = narrow(nodes, &parses).unwrap_or(nodes);
                let habit = habits::find(leaves_of(code, inner), Level::Statements);
                mistakes.push(habit.unwrap_or_else(|| plain(text, code, inner, &error)));
                saved.extend(shell);
            }
            (Err(error), _) => mistakes.push(broken_item(text, code, nodes, &error)),
        }
    }
    // The parts can be right and the whole wrong, as with a late `#![...]`.
    if let (true, Err(error)) = (mistakes.is_empty(), syn::parse2::<syn::File>(saved.clone())) {
        return (vec![plain(text, code, &code.nodes, &error)], TokenStream::new());
    }
    (mistakes, saved)
}

fn starts_item(node: &Node) -> bool {
    is_punct(&node.token, '#') || is_word(&node.token, ITEM_WORDS)
}

fn is_directive(nodes: &[Node]) -> bool {
    matches!(nodes, [hash, next, ..] if is_punct(&hash.token, '#') && !is_group(&next.token, Delimiter::Bracket))
}

fn broken_item(text: &LexText, code: &Code, nodes: &[Node], error: &syn::Error) -> Mistake {
    let leaves = leaves_of(code, nodes);
    if is_word(&nodes[0].token, &["let"]) {
        return Mistake::new(nodes[0].place, "`let` cannot stand outside a function", STATE_HELP);
    }
    habits::find(leaves, Level::Items).unwrap_or_else(|| match starts_item(&nodes[0]) {
        true => plain(text, code, nodes, error),
        false => Mistake::new(
            nodes[0].place,
            "expected a Rust item, such as `fn` or `use`",
            "this is read as code; a definition starts in the column of `%%`, and rules go between the first `%%` and the second",
        ),
    })
}

/// The same with a body that parses.
fn without_body(nodes: &[Node]) -> Option<TokenStream> {
    let (body, head) = nodes.split_last()?;
    let is_function = head.iter().any(|node| is_word(&node.token, &["fn"]));
    let (head, filling) = (text::stream(head), is_function.then(|| quote!(::core::unreachable!())));
    is_group(&body.token, Delimiter::Brace).then(|| quote!(#head { #filling }))
}

/// The innermost statement that does not parse.
fn narrow<'a>(nodes: &'a [Node], parses: &dyn Fn(TokenStream) -> bool) -> Option<&'a [Node]> {
    const NOT_BLOCKS: &[&str] = &["enum", "let", "match", "return", "struct"];
    let statement = text::statements(nodes).find(|nodes| !parses(text::stream(nodes)))?;
    let is_in_block = without_body(statement).is_some_and(parses)
        && !statement.iter().any(|node| is_word(&node.token, NOT_BLOCKS));
    let inner = is_in_block.then(|| narrow(&statement[statement.len() - 1].children, parses));
    Some(inner.flatten().unwrap_or(statement))
}

fn leaves_of<'a>(code: &'a Code, nodes: &[Node]) -> &'a [Leaf] {
    let TextSpan { start, end } = extent(nodes);
    let first = code.leaves.partition_point(|leaf| leaf.place.start < start);
    let count = code.leaves[first..].partition_point(|leaf| leaf.place.end <= end);
    &code.leaves[first..first + count]
}

/// The parser's own words: at its token if tokens have places, or else at the `statement`.
fn plain(text: &LexText, code: &Code, statement: &[Node], error: &syn::Error) -> Mistake {
    let end = |span: Span| text.origin.end(span);
    let leaves = leaves_of(code, statement);
    let found =
        leaves.iter().position(|leaf| text.has_spans() && end(leaf.span) == end(error.span()));
    let line = |leaf: &Leaf| text.source.line_index(leaf.place.start);
    let message = error.to_string();
    match (&leaves[..found.map_or(0, |at| at + 1)], message.ends_with("expected `;`")) {
        ([.., last, next], true) if line(last) < line(next) => {
            Mistake::new(last.place, "expected `;` after this", SEMICOLON_HELP)
        }
        (read, lacks_semicolon) => Mistake::new(
            read.last().map_or(extent(statement), |leaf| leaf.place),
            message,
            if lacks_semicolon { SEMICOLON_HELP } else { RUST_HELP },
        ),
    }
}
