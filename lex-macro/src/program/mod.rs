//! The user's code, translated and sorted by where it goes.

mod read;

use lex_core::groups::Recipe;
use lex_core::rules::RuleId;
use proc_macro2::{Ident, Span, TokenStream};

#[derive(Default)]
pub struct Program {
    /// The start conditions after `INITIAL`.
    pub conditions: Vec<Ident>,
    pub items: TokenStream,
    /// Statements for the start of `yylex`.
    pub entry: TokenStream,
    pub arms: Vec<Arm>,
    pub calls: Calls,
}

/// The words that the actions use, of those that cost a scanner something.
#[derive(Clone, Copy, Default)]
pub struct Calls {
    pub input: bool,
    pub more: bool,
    /// `ECHO` or `output`.
    pub output: bool,
    pub reject: bool,
}

/// An action, and what runs it.
pub struct Arm {
    pub rules: Vec<u32>,
    /// The conditions that it is the `<<EOF>>` action of.
    pub ends: Vec<u32>,
    pub body: Body,
    /// Its named groups, if it uses any.
    pub groups: Option<Groups>,
    pub only_returns: bool,
    /// Marks it for a reader of the expansion.
    pub description: String,
}

/// How to find the groups of an action.
pub struct Groups {
    pub count: usize,
    /// One for each of its rules that has some.
    pub recipes: Vec<(RuleId, Recipe)>,
}

pub enum Body {
    /// The token that it returns, and no more.
    Constant(TokenStream),
    Statements(TokenStream),
}

pub fn condition_name(name: &str, span: Span) -> Option<Ident> {
    match syn::parse_str::<Ident>(name) {
        Ok(_) => Some(Ident::new(name, span)),
        Err(_) => {
            syn::parse_str::<Ident>(&format!("r#{name}")).ok().map(|_| Ident::new_raw(name, span))
        }
    }
}
