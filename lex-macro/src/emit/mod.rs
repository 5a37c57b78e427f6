//! The Rust back end: prints a plan and the user's code as a scanner.

mod api;
mod direct;
mod groups;
mod helpers;
mod rules;
mod slicing;
mod structure;
mod tables;
mod yylex;

use crate::header::Header;
use crate::program::Program;
use lex_core::plan::Plan;
use lex_core::rules::Spec;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, Lifetime};

/// What every part of the expansion needs.
pub struct Context {
    /// The path of `lex-runtime`.
    pub runtime: TokenTree,
    pub header: Header,
    /// Names with this span are visible to the user's code.
    visible: Span,
}

impl Context {
    pub fn new(runtime: TokenTree, header: Header, body: &TokenStream) -> Context {
        let mut first = body.clone().into_iter().next();
        // The hygiene that counts is the text's own, which `include!` and `macro_rules!` wrap.
        let last_group = body
            .clone()
            .into_iter()
            .filter_map(
                |token| if let TokenTree::Group(group) = token { Some(group) } else { None },
            )
            .last();
        if let Some(group) = last_group.filter(|_| !matches!(first, Some(TokenTree::Punct(_)))) {
            first = group.stream().into_iter().next();
        }
        let visible =
            first.map_or_else(Span::call_site, |token| Span::call_site().resolved_at(token.span()));
        Context { runtime, header, visible }
    }

    /// A variable that both the generated code and the actions can name.
    pub fn local(&self, name: &str) -> Ident {
        Ident::new(name, self.visible)
    }

    /// The same, reported at `place`.
    pub fn local_at(&self, name: &str, place: Span) -> Ident {
        Ident::new(name, self.visible.located_at(place))
    }

    pub fn label(&self, name: &str) -> Lifetime {
        Lifetime::new(name, Span::call_site())
    }

    /// The `let` makes a wrong type a plain error at the value.
    pub fn return_token(&self, value: impl ToTokens) -> TokenStream {
        // Through the alias, a misspelt type is one error and not one for each action.
        let token = match self.header.generics.is_only_input() {
            true => quote_spanned!(self.header.token.span()=> YyToken<'input>),
            false => self.header.token.to_token_stream(),
        };
        quote!({
            let yy_token: #token = #value;
            return ::core::result::Result::Ok(::core::option::Option::Some(yy_token));
        })
    }

    /// `impl` for any scanner whose source and sink are `ports`, up to the end of its bounds.
    fn impl_head(&self, ports: TokenStream, trait_for: TokenStream) -> TokenStream {
        let Header { name, generics, .. } = &self.header;
        let (parameters, arguments, bounds) =
            (generics.for_impl(), generics.arguments(), generics.bounds());
        quote!(impl<#parameters #ports> #trait_for #name<#arguments YySource, YySink> where #bounds)
    }

    fn text_type(&self) -> TokenStream {
        if self.header.text_is_str { quote!(str) } else { quote!([u8]) }
    }

    fn error_type(&self) -> TokenStream {
        let runtime = &self.runtime;
        self.header.error.as_ref().map_or(quote!(#runtime::Error), ToTokens::to_token_stream)
    }
}

/// With no plan, the result is a stub that has the same interface and must never run.
pub fn scanner(context: &Context, program: &Program, plan: Option<(&Spec, &Plan)>) -> TokenStream {
    let (runtime, attributes) = (&context.runtime, &context.header.attributes);
    let (conditions, allowed) = (named(attributes, "cfg"), named(attributes, "allow"));
    let items = with_conditions(&program.items, attributes);
    let token = &context.header.token;
    let alias =
        context.header.generics.is_only_input().then(|| quote!(type YyToken<'input> = #token;));
    let api::Declaration { items: declaration, own_name } = api::declaration(context);
    let methods = api::methods(context, program);
    let yylex = yylex::function(context, program, plan);
    let slicing = slicing::fallback(context, program);
    let automaton = rules::implementation(context, program, plan);
    quote! {
        #declaration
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
            #slicing
            #yylex
            #automaton
        };
    }
}

fn named<'a>(attributes: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
    attributes.iter().filter(move |attribute| attribute.path().is_ident(name))
}

/// The user's items exist only where the struct does.
fn with_conditions(items: &TokenStream, attributes: &[Attribute]) -> TokenStream {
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
    (text + "]").parse::<proc_macro::TokenStream>().expect("a list of numbers is Rust").into()
}
