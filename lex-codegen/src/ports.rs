//! Whether the actions are compiled for every source and sink, or for the default ones alone.
//!
//! A scanner whose tokens borrow, and that never writes, has a use for only one of each. So where its
//! code hands it on, as in `callback(self)`, that is a plain `Name<'input>`. A wrong answer here can
//! only be a compiler error.

use crate::context::Context;
use crate::text::{self, LexText};
use crate::tokens::{is_group, is_punct, is_word};
use lex_core::Compilation;
use lex_core::options::Flag;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::collections::BTreeSet;

/// Those that lex-runtime gives every scanner.
#[rustfmt::skip]
pub const METHODS: &[&str] = &[
    "begin", "bump", "column", "condition", "conditions", "continue_from", "end_column", "end_line",
    "feed", "finish", "from_feed", "from_reader", "include_depth", "into_output", "is_finished",
    "line", "locate", "new", "output_mut", "peeking", "pop_condition", "push_condition", "remainder",
    "seek", "set_conditions", "slice", "source", "span", "spanned", "with_output", "with_spans",
    "yylex", "yylineno", "yypush", "yytext", "yywrap",
];

pub fn are_fixed_in(context: &Context, text: &LexText, compilation: &Compilation) -> bool {
    let Compilation { spec, scanner, .. } = compilation;
    let reaches_default = scanner.as_ref().is_some_and(|scanner| scanner.plan.reaches_default);
    if !context.header.lends()
        || !spec.mentions("self")
        || reaches_default && !spec.options.has(Flag::NoDefault)
    {
        return false;
    }
    let code = &spec.code;
    let actions = spec.actions.iter().map(|action| std::slice::from_ref(&action.code));
    let pieces =
        actions.chain([&code.top, &code.definitions, &code.entry, code.subroutines.as_slice()]);
    let read = pieces.filter_map(|pieces| text.code(pieces).ok());
    are_fixed(context, read.map(|code| text::stream(&code.nodes)).collect())
}

/// The same, for a scanner that echoes no unmatched text.
pub fn are_fixed(context: &Context, code: TokenStream) -> bool {
    let mut uses = Uses::default();
    uses.add(code);
    let is_outside =
        |method: &String| !METHODS.contains(&method.as_str()) && !uses.defined.contains(method);
    context.header.lends()
        && !uses.writes
        && (uses.passes_self || uses.called.iter().any(is_outside))
}

#[derive(Default)]
struct Uses {
    writes: bool,
    passes_self: bool,
    /// The methods that are called on `self`.
    called: BTreeSet<String>,
    defined: BTreeSet<String>,
}

impl Uses {
    fn add(&mut self, code: TokenStream) {
        let (tokens, mut is_signature) = (Vec::from_iter(code), false);
        for at in 0..tokens.len() {
            let is_call = |token| is_group(token, Delimiter::Parenthesis);
            match &tokens[at..] {
                [keyword, TokenTree::Ident(name), ..] if is_word(keyword, &["fn"]) => {
                    is_signature = true;
                    self.defined.insert(name.to_string());
                }
                [parameters, ..] if is_signature && is_call(parameters) => is_signature = false,
                [TokenTree::Group(group), ..] => self.add(group.stream()),
                [word, ..] if is_word(word, &["ECHO", "output_mut"]) => self.writes = true,
                [word, call, ..] if is_word(word, &["output"]) && is_call(call) => {
                    self.writes = true
                }
                [this, rest @ ..] if is_word(this, &["self"]) => match rest {
                    [dot, name, call, ..]
                        if is_punct(dot, '.') && (is_call(call) || is_punct(call, ':')) =>
                    {
                        self.called.insert(name.to_string());
                    }
                    [next, ..] if is_punct(next, '.') || is_punct(next, ':') => {}
                    _ => self.passes_self = true,
                },
                _ => {}
            }
        }
    }
}
