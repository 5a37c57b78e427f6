//! The Rust before the lex text: the struct and its three types.

mod generics;
mod parse;
mod types;

pub use generics::Generics;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::BTreeSet;
use syn::{Attribute, Expr, Ident, Type, Visibility, parse_quote};

pub struct Header {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    /// If not, the struct is a private `Scanner` with no fields.
    pub names_struct: bool,
    pub generics: Generics,
    pub fields: Vec<Field>,
    pub token: Type,
    /// If not, `token` is `i32`.
    pub names_token: bool,
    pub text_is_str: bool,
    pub names_text: bool,
    pub error: Option<Type>,
    /// Items that should not be here. They are kept, so that their uses add no errors.
    pub strays: TokenStream,
    /// A mistake may have cost something that the actions use.
    pub is_damaged: bool,
    /// It stands for the header of a call that is not at hand, which may name any types.
    pub is_elsewhere: bool,
}

impl Default for Header {
    fn default() -> Header {
        Header {
            attributes: Vec::new(),
            visibility: Visibility::Inherited,
            name: Ident::new("Scanner", Span::call_site()),
            names_struct: false,
            generics: Generics::new(syn::Generics::default()),
            fields: Vec::new(),
            token: parse_quote!(i32),
            names_token: false,
            text_is_str: true,
            names_text: false,
            error: None,
            strays: TokenStream::new(),
            is_damaged: false,
            is_elsewhere: false,
        }
    }
}

#[derive(Clone)]
pub struct Field {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub ty: Type,
    pub first_value: FirstValue,
}

#[derive(Clone)]
pub enum FirstValue {
    Default,
    Given(Box<Expr>),
    /// `#[param]`: an argument of each constructor.
    Parameter,
}

impl Header {
    pub fn is_written(&self) -> bool {
        let names_type = self.names_token || self.names_text || self.error.is_some();
        !self.is_elsewhere && (self.names_struct || names_type)
    }

    pub fn words_of_first_values(&self) -> BTreeSet<String> {
        let values = self.fields.iter().filter_map(|field| match &field.first_value {
            FirstValue::Given(value) => Some(value.to_token_stream().to_string()),
            FirstValue::Default | FirstValue::Parameter => None,
        });
        let text = Vec::from_iter(values).join(" ");
        text.split(|it: char| !it.is_alphanumeric() && it != '_').map(String::from).collect()
    }

    /// Whether what `yylex` returns can point into the input.
    pub fn lends(&self) -> bool {
        mentions_input(self.token.to_token_stream()) || mentions_input(self.error.to_token_stream())
    }

    pub fn error_is_unit(&self) -> bool {
        matches!(self.error.as_ref().map(ungrouped), Some(Type::Tuple(tuple)) if tuple.elems.is_empty())
    }
}

/// `macro_rules!` passes a type on in a group that cannot be seen.
fn ungrouped(ty: &Type) -> &Type {
    if let Type::Group(group) = ty { ungrouped(&group.elem) } else { ty }
}

fn mentions_input(tokens: TokenStream) -> bool {
    let mut after_tick = false;
    tokens.into_iter().any(|token| {
        let is_tick = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        let is_lifetime = std::mem::replace(&mut after_tick, is_tick);
        match token {
            TokenTree::Ident(ident) => ident == "input" && is_lifetime,
            TokenTree::Group(group) => mentions_input(group.stream()),
            _ => false,
        }
    })
}
