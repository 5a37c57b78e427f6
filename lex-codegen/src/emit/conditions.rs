//! The start conditions as constants of the scanner.
//!
//! The scanner's own are for the default source and sink, so that `Name::CONDITION` needs no types.
//! A trait has them again for every other, which is what `Self::CONDITION` finds in a generic `impl`.

use super::prelude::Names;
use super::{named, number, unique_module};
use crate::context::Context;
use crate::header::Header;
use crate::program::Program;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Visibility;

/// A start condition with one of these names can have no associated constant.
const METHODS: &[&str] = &[
    "begin",
    "column",
    "condition",
    "feed",
    "finish",
    "from_feed",
    "from_reader",
    "include_depth",
    "into_output",
    "is_finished",
    "line",
    "new",
    "output_mut",
    "span",
    "spanned",
    "with_output",
    "yylex",
    "yypush",
    "yytext",
    "yywrap",
];

pub struct Constants {
    /// For the module of the struct.
    pub beside: TokenStream,
    /// For the block of its methods.
    pub within: TokenStream,
}

pub fn constants(context: &Context, program: &Program, names: &Names) -> Constants {
    let (runtime, Header { name, generics, attributes, visibility, .. }) =
        (&context.runtime, &context.header);
    let (parameters, arguments, bounds) =
        (generics.for_impl(), generics.arguments(), generics.bounds());
    let initial = format_ident!("INITIAL");
    let all = [&initial].into_iter().chain(&program.conditions).zip(0u32..);
    let constant = |(name, index): (_, u32)| {
        let index = number(index);
        quote!(const #name: #runtime::Condition = #runtime::Condition::__new(#index);)
    };
    let all = all.filter(|(name, _)| !METHODS.iter().any(|method| name == method));
    let own = all.clone().map(constant);
    let shared = all.filter(|(name, _)| !names.is_the_users(&name.to_string())).map(constant);
    let (module, cfg): (_, Vec<_>) =
        (unique_module("yy_conditions"), named(attributes, "cfg").collect());
    let reach = (!matches!(visibility, Visibility::Inherited)).then(|| quote!(pub(crate)));
    let head = context.impl_head(quote!(YySource, YySink), quote!(#module::Conditions for));
    let import = context.runtime_is_beside.then(|| quote!(use super::#runtime;));
    Constants {
        beside: quote! {
            #(#cfg)*
            #[allow(dead_code, non_upper_case_globals)]
            mod #module { #import pub(crate) trait Conditions { #(#shared)* } }
            #(#cfg)*
            #[allow(unused_imports)]
            #reach use #module::Conditions as _;
        },
        within: quote! {
            #[allow(non_upper_case_globals)]
            impl<#parameters> #name<#arguments> where #bounds {
                #(
                    /// A start condition. Scanning begins in `INITIAL`.
                    pub #own
                )*
            }
            #head {}
        },
    }
}
