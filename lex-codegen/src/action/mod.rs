//! From an action, with lex's words in it, to plain Rust.

mod control;
mod groups;
mod impls;
mod moves;
mod words;

pub use groups::{GroupKind, GroupLocal};
pub use impls::open_impls;

use crate::context::Context;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::Parser;
use syn::{Block, Expr, Stmt};

/// The words that the actions use, of those that cost a scanner something.
#[derive(Clone, Copy, Default)]
pub struct Calls {
    pub input: bool,
    pub more: bool,
    /// `ECHO` or `output`.
    pub output: bool,
    pub queue: bool,
    pub reject: bool,
}

/// An action as Rust.
pub enum Body {
    /// The token that it returns, and no more.
    Constant(TokenStream),
    Statements(TokenStream),
}

pub struct Translator<'a> {
    context: &'a Context,
    /// The action at hand reads `yytext` from a pinned copy of the buffer.
    pinned: bool,
    groups: Vec<GroupLocal>,
    /// The user has something of this name, so it is not lex's word.
    has_own_yyqueue: bool,
    pub calls: Calls,
    /// The last action names one of its groups.
    pub uses_groups: bool,
    /// The last action is a `return` and no more.
    pub only_returns: bool,
}

impl<'a> Translator<'a> {
    pub fn new(context: &'a Context) -> Translator<'a> {
        Translator {
            context,
            pinned: false,
            groups: Vec::new(),
            has_own_yyqueue: context.surroundings.has_yyqueue,
            calls: Calls::default(),
            uses_groups: false,
            only_returns: false,
        }
    }

    /// Takes note of the user's items, which come before any action.
    pub fn see_items(&mut self, items: &TokenStream) {
        self.has_own_yyqueue |= words::declares(items, "yyqueue");
    }

    /// The code at the head of the rules.
    pub fn entry(&mut self, tokens: TokenStream) -> syn::Result<TokenStream> {
        (self.pinned, self.groups) = (false, Vec::new());
        self.has_own_yyqueue |= words::declares(&tokens, "yyqueue");
        let statements = self.parse(tokens)?;
        Ok(self.redirect(statements, false))
    }

    /// If the plan says that it returns a `constant`, the result is just that value.
    pub fn action(
        &mut self,
        tokens: TokenStream,
        constant: bool,
        groups: Vec<GroupLocal>,
    ) -> syn::Result<Body> {
        // Reading `yytext` borrows the scanner, which must not keep the action from changing it.
        let uses = words::Uses::of(&tokens);
        self.uses_groups = groups.iter().any(|group| group.is_named_in(&tokens));
        self.groups = groups;
        self.pinned =
            (uses.text || self.uses_groups) && uses.changes_scanner && !self.context.header.lends();
        let locals = self.group_locals(&tokens);
        let everywhere = self.has_own_yyqueue;
        self.has_own_yyqueue |= words::declares(&tokens, "yyqueue")
            || self.groups.iter().any(|group| group.name == "yyqueue");
        let statements = self.parse(tokens);
        self.has_own_yyqueue = everywhere;
        let statements = statements?;
        self.only_returns = returned_value(&statements).is_some();
        if let Some(value) = returned_value(&statements).filter(|_| constant) {
            return Ok(Body::Constant(control::without_parentheses(value).to_token_stream()));
        }
        let (this, text) = (self.context.local("self"), self.context.local("yy_text"));
        let pin = self.pinned.then(|| quote!(let #text = #this.yy.pin_text();));
        let statements = self.redirect(statements, true);
        Ok(Body::Statements(quote!(#pin #locals #statements)))
    }

    fn parse(&mut self, tokens: TokenStream) -> syn::Result<Vec<Stmt>> {
        let mut statements = Block::parse_within.parse2(self.replace_words(tokens))?;
        // The arm has braces of its own.
        while let [Stmt::Expr(Expr::Block(only), _)] = statements.as_mut_slice()
            && only.label.is_none()
            && only.attrs.is_empty()
        {
            statements = std::mem::take(&mut only.block.stmts);
        }
        Ok(statements)
    }
}

fn returned_value(statements: &[Stmt]) -> Option<&Expr> {
    match statements {
        [Stmt::Expr(Expr::Return(statement), _), ..] => statement.expr.as_deref(),
        _ => None,
    }
}
