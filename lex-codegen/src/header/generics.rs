//! The parameters of the scanner's struct, before its source and its sink.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{GenericParam, Lifetime, WherePredicate, parse_quote};

/// Each list that it prints has a final comma, so that more can follow.
pub struct Generics {
    /// `'input` is among them.
    pub parameters: Vec<GenericParam>,
    pub bounds: Vec<WherePredicate>,
}

impl Generics {
    /// `'input` comes first, unless the user has placed it.
    pub fn new(written: syn::Generics) -> Generics {
        let has_input = written.lifetimes().any(|given| given.lifetime.ident == "input");
        let input = (!has_input).then(|| parse_quote!('input));
        let bounds = written.where_clause.into_iter().flat_map(|clause| clause.predicates);
        let parameters = input.into_iter().chain(written.params).collect();
        Generics { parameters, bounds: bounds.collect() }
    }

    pub fn is_only_input(&self) -> bool {
        self.parameters.len() == 1
    }

    pub fn lifetimes(&self) -> impl Iterator<Item = &Lifetime> {
        self.parameters.iter().filter_map(|parameter| match parameter {
            GenericParam::Lifetime(parameter) => Some(&parameter.lifetime),
            _ => None,
        })
    }

    /// As they follow `impl`: with bounds, and without defaults.
    pub fn for_impl(&self) -> TokenStream {
        let mut parameters = self.parameters.clone();
        for parameter in &mut parameters {
            match parameter {
                GenericParam::Type(parameter) => parameter.default = None,
                GenericParam::Const(parameter) => parameter.default = None,
                GenericParam::Lifetime(_) => {}
            }
        }
        quote!(#(#parameters,)*)
    }

    /// As they follow the struct's name.
    pub fn arguments(&self) -> TokenStream {
        let names = self.parameters.iter().map(|parameter| match parameter {
            GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
            GenericParam::Type(parameter) => parameter.ident.to_token_stream(),
            GenericParam::Const(parameter) => parameter.ident.to_token_stream(),
        });
        quote!(#(#names,)*)
    }

    /// As they follow `where`.
    pub fn bounds(&self) -> TokenStream {
        let bounds = &self.bounds;
        quote!(#(#bounds,)*)
    }

    /// A type that uses each parameter and owns nothing, so that one may serve `Token` alone.
    pub fn marker(&self) -> TokenStream {
        let uses = self.parameters.iter().filter_map(|parameter| match parameter {
            GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => {
                Some(quote!(&#lifetime ()))
            }
            GenericParam::Type(syn::TypeParam { ident, .. }) => Some(quote!(*const #ident)),
            GenericParam::Const(_) => None,
        });
        quote!(::core::marker::PhantomData<fn() -> (#(#uses,)*)>)
    }
}
