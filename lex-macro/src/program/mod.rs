//! The user's code, translated and sorted by where it goes.

mod read;

use crate::action::{Body, Calls};
use lex_core::groups::Recipe;
use lex_core::rules::RuleId;
use proc_macro2::{Ident, TokenStream};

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
