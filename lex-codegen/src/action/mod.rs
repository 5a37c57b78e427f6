//! From an action, with lex's words in it, to plain Rust.

mod control;
mod data;
mod end_rule;
mod groups;
mod impls;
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
    pub unput: bool,
    /// The code at the head of the rules declares something for the actions.
    pub locals: bool,
}

/// What runs an action.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Token,
    /// The plan says that it only returns a constant.
    Constant,
    /// It is an `<<EOF>>` rule's.
    End,
    /// Nothing: it is there for the compiler or the IDE to check.
    Checked,
}

/// An action as Rust.
pub enum Body {
    /// The token that it returns, and no more.
    Constant(TokenStream),
    /// The same for a token that is made of constants and the local `yy_text`.
    OfText(TokenStream),
    Statements(TokenStream),
}

pub struct Translator<'a> {
    context: &'a Context,
    /// The action at hand reads `yytext` from a pinned copy of the buffer.
    pinned: bool,
    groups: Vec<GroupLocal>,
    /// The action at hand is an `<<EOF>>` rule's that may have more than one token to give.
    runs_again: bool,
    pub calls: Calls,
    /// The last action names one of its groups.
    pub uses_groups: bool,
}

impl<'a> Translator<'a> {
    pub fn new(context: &'a Context) -> Translator<'a> {
        Translator {
            context,
            pinned: false,
            groups: Vec::new(),
            runs_again: false,
            calls: Calls::default(),
            uses_groups: false,
        }
    }

    /// The code at the head of the rules.
    pub fn entry(&mut self, tokens: TokenStream) -> syn::Result<TokenStream> {
        (self.pinned, self.runs_again, self.groups) = (false, false, Vec::new());
        let statements = self.parse(tokens)?;
        // A macro can declare something too.
        self.calls.locals |=
            statements.iter().any(|statement| !matches!(statement, Stmt::Expr(..)));
        Ok(self.redirect(statements, false))
    }

    pub fn action(
        &mut self,
        tokens: TokenStream,
        role: Role,
        groups: Vec<GroupLocal>,
    ) -> syn::Result<Body> {
        // Reading `yytext` borrows the scanner, which must not keep the action from changing it.
        let uses = words::Uses::of(&tokens);
        self.uses_groups = groups.iter().any(|group| group.is_named_in(&tokens));
        self.groups = groups;
        self.pinned =
            (uses.text || self.uses_groups) && uses.changes_scanner && !self.context.header.lends();
        let locals = self.group_locals(&tokens);
        let statements = self.parse(tokens)?;
        self.runs_again = role == Role::End && self.may_count_down(&statements);
        if let Some(value) = returned_value(&statements).filter(|_| role == Role::Constant) {
            return Ok(Body::Constant(control::without_parentheses(value).to_token_stream()));
        }
        if let ([_], Role::Token) = (&statements[..], role)
            && let Some(body) = returned_value(&statements).and_then(|value| self.data(value))
        {
            return Ok(body);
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
