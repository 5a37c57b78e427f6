//! The Rust back end: prints a plan and the user's code as a scanner.

mod actions;
mod api;
mod conditions;
mod direct;
mod front;
mod groups;
mod helpers;
mod rules;
mod structure;
mod tables;
mod yylex;

use crate::context::Context;
use crate::program::Program;
use lex_core::plan::Plan;
use lex_core::rules::Spec;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use std::sync::atomic::{AtomicUsize, Ordering};
use syn::Attribute;

/// With no plan, the result is a stub that has the same interface and must never run.
pub fn scanner(context: &Context, program: &Program, plan: Option<(&Spec, &Plan)>) -> TokenStream {
    let (runtime, attributes) = (&context.runtime, &context.header.attributes);
    let (conditions, allowed) = (named(attributes, "cfg"), named(attributes, "allow"));
    let items = with_conditions(&program.items, attributes);
    let token = &context.header.token;
    let alias =
        context.header.generics.is_only_input().then(|| quote!(type YyToken<'input> = #token;));
    let api::Declaration { items: declaration, own_name } = api::declaration(context, program);
    let methods = api::methods(context, program);
    let conditions::Constants { beside, within } = conditions::constants(context, program);
    let yylex = yylex::function(context, program, plan);
    let automaton = rules::implementation(context, program, plan);
    quote! {
        #declaration
        #beside
        #items
        // The block keeps these names apart from those of other scanners in the module.
        #(#conditions)*
        #(#allowed)*
        #[allow(dead_code, private_bounds, unused_labels)]
        const _: () = {
            use #runtime::__private as yy_rt;
            #own_name
            #alias
            #methods
            #within
            #yylex
            #automaton
        };
    }
}

/// Places would not do as numbers: a `macro_rules!` gives the same one each time.
fn unique_module(prefix: &str) -> Ident {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    // rust-analyzer completes by comparing offsets in two expansions, so the length must not change.
    format_ident!("{prefix}_{}", format!("{:06}", COUNT.fetch_add(1, Ordering::Relaxed)))
}

fn named<'a>(attributes: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    attributes.iter().filter(move |attribute| attribute.path().is_ident(name))
}

/// The user's items exist only where the struct does.
pub fn with_conditions(items: &TokenStream, attributes: &[Attribute]) -> TokenStream {
    let conditions: TokenStream = named(attributes, "cfg").map(ToTokens::to_token_stream).collect();
    match (!conditions.is_empty()).then(|| syn::parse2::<syn::File>(items.clone())) {
        Some(Ok(file)) => file.items.iter().map(|item| quote!(#conditions #item)).collect(),
        _ => items.clone(),
    }
}

fn number(value: impl TryInto<u64>) -> Literal {
    Literal::u64_unsuffixed(value.try_into().unwrap_or(u64::MAX))
}

/// `[a, b, c]`. The compiler reads a long list as text much faster than token by token.
fn array<T: std::fmt::Display>(values: impl IntoIterator<Item = T>) -> TokenStream {
    use std::fmt::Write;
    let mut text = String::from("[");
    for value in values {
        write!(text, "{value},").expect("a string takes any text");
    }
    text.push(']');
    // proc-macro2 would read it too, before it lets the compiler.
    let tokens = match proc_macro::is_available() {
        true => text.parse::<proc_macro::TokenStream>().ok().map(TokenStream::from),
        false => text.parse().ok(),
    };
    tokens.expect("a list of numbers is Rust")
}
