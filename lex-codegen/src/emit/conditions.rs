//! The start conditions as constants of the scanner.
//!
//! The scanner's own are for the default source and sink, so that `Name::CONDITION` needs no types.
//! A trait has them again for every other, which is what `Self::CONDITION` finds in a generic `impl`.

use super::{named, number, unique_module};
use crate::context::Context;
use crate::header::Header;
use crate::ports::METHODS;
use crate::program::Program;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Visibility;

pub struct Constants {
    /// For the module of the struct.
    pub beside: TokenStream,
    /// For the block of its methods.
    pub within: TokenStream,
}

pub fn constants(context: &Context, program: &Program) -> Constants {
    let (runtime, Header { name, generics, attributes, visibility, .. }) =
        (&context.runtime, &context.header);
    let (parameters, arguments, bounds) =
        (generics.for_impl(), generics.arguments(), generics.bounds());
    let initial = format_ident!("INITIAL");
    let all = [&initial].into_iter().chain(&program.conditions).zip(0u32..);
    let constant = |(name, index): (_, u32)| {
        let index = number(index);
        quote!(const #name: #runtime::Condition = #runtime::Condition::__new(#index, YY_OWNER);)
    };
    // A start condition that is named as a method can have no associated constant.
    let all = all.filter(|(name, _)| !METHODS.iter().any(|method| name == method));
    let (own, names): (Vec<_>, Vec<_>) = all.map(|it| (constant(it), it.0)).unzip();
    let identity = quote!(#name #(#names)*).to_string();
    let (module, cfg): (_, Vec<_>) =
        (unique_module("yy_conditions"), named(attributes, "cfg").collect());
    let reach = (!matches!(visibility, Visibility::Inherited)).then(|| quote!(pub(crate)));
    let head = context.impl_head(quote!(YySource, YySink), quote!(#module::Conditions for));
    let import = context.runtime_is_beside.then(|| quote!(use super::#runtime;));
    Constants {
        beside: quote! {
            #(#cfg)*
            #[allow(dead_code, non_upper_case_globals)]
            mod #module { #import pub(crate) trait Conditions { #(const #names: #runtime::Condition;)* } }
            #(#cfg)*
            #[allow(unused_imports)]
            #reach use #module::Conditions as _;
        },
        within: quote! {
            const YY_OWNER: u64 = #runtime::Condition::__owner(::core::concat!(
                ::core::module_path!(), ":", ::core::line!(), ":", ::core::column!(), ":", #identity
            ));
            #[allow(non_upper_case_globals)]
            impl<#parameters> #name<#arguments> where #bounds {
                #(
                    /// A start condition. Scanning begins in `INITIAL`.
                    pub #own
                )*
            }
            #head { #(#own)* }
        },
    }
}
