//! The user's code, translated and sorted by where it goes.

mod read;

use crate::action::{Body, Calls};
use lex_core::groups::Recipe;
use lex_core::rules::RuleId;
use proc_macro2::{Ident, Span, TokenStream};

#[derive(Default)]
pub struct Program {
    /// The start conditions after `INITIAL`.
    pub conditions: Vec<Ident>,
    pub items: TokenStream,
    /// The same items: those of `%top`, of the definitions, and of the last section.
    #[cfg_attr(not(feature = "standalone"), expect(dead_code))]
    pub sections: [TokenStream; 3],
    /// Coverage tools count only code that lies inside the span of its function's body.
    pub span: Option<Span>,
    /// Statements for the start of `yylex`.
    pub entry: TokenStream,
    pub arms: Vec<Arm>,
    pub calls: Calls,
}

impl Program {
    pub fn has_end_rules(&self) -> bool {
        self.arms.iter().any(|arm| !arm.ends.is_empty())
    }
}

/// An action, and what runs it.
pub struct Arm {
    pub rules: Vec<u32>,
    /// The conditions that it is the `<<EOF>>` action of.
    pub ends: Vec<u32>,
    pub body: Body,
    /// Its named groups, if it uses any.
    pub groups: Option<Groups>,
    /// Marks it for a reader of the expansion.
    pub description: Option<String>,
}

/// How to find the groups of an action.
pub struct Groups {
    pub count: usize,
    /// One for each of its rules that has some.
    pub recipes: Vec<(RuleId, Recipe)>,
}
