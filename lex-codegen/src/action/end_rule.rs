//! Whether an `<<EOF>>` action can have more than one token to give.

use super::Translator;
use crate::ports::METHODS;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Expr, Stmt};

/// What a translated action has where it returns a token or leaves.
const EXITS: &[&str] = &["yy_token", "yy_lex"];
const BRANCHES: &[&str] = &["if", "match"];

impl Translator<'_> {
    /// An action that can end only in its one `return` would never stop by itself, so its token is
    /// given once. But a branch may choose that token, and the last choice tell the parser to stop.
    pub(super) fn may_count_down(&self, statements: &[Stmt]) -> bool {
        let returned = |(at, statement): (usize, &Stmt)| match statement {
            Stmt::Expr(Expr::Return(it), _) => Some((at, it.expr.clone())),
            _ => None,
        };
        let Some((at, value)) = statements.iter().enumerate().find_map(returned) else {
            return true;
        };
        let before = words(&self.redirect(statements[..at].to_vec(), true));
        let value =
            words(&self.redirect(Vec::from_iter(value.map(|it| Stmt::Expr(*it, None))), true));
        let has =
            |words: &[String], wanted: &[&str]| words.iter().any(|word| wanted.contains(&&**word));
        let patterns = statements[..at].iter().filter_map(|statement| match statement {
            Stmt::Local(local) => Some(&local.pat),
            _ => None,
        });
        let reads_field = value
            .windows(2)
            .any(|pair| pair[0] == "self" && pair[1] != "yy" && !METHODS.contains(&&*pair[1]));
        let can_vary = reads_field || patterns.flat_map(words).any(|word| value.contains(&word));
        let is_chosen = at > 0 && has(&value, BRANCHES) || has(&before, BRANCHES) && can_vary;
        has(&before, EXITS) || has(&value, EXITS) || is_chosen
    }
}

fn words(code: &impl ToTokens) -> Vec<String> {
    fn add(tokens: TokenStream, all: &mut Vec<String>) {
        for token in tokens {
            match token {
                TokenTree::Group(group) => add(group.stream(), all),
                TokenTree::Ident(word) => all.push(word.to_string()),
                _ => {}
            }
        }
    }
    let mut all = Vec::new();
    add(code.to_token_stream(), &mut all);
    all
}
