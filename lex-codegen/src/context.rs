//! What every part of the expansion needs: the header, and names that the user's code can see.

use crate::header::Header;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Lifetime;
use syn::spanned::Spanned;

pub struct Context {
    /// The path of `lex-runtime`.
    pub runtime: TokenTree,
    /// It is a module beside the scanner, as in `lex.yy.rs`, and not a crate.
    pub runtime_is_beside: bool,
    pub header: Header,
    /// The actions are compiled for the default source and sink alone. `ports.rs` decides.
    pub has_fixed_ports: bool,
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
        Context { runtime, runtime_is_beside: false, header, has_fixed_ports: false, visible }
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
        let token = self.token_type();
        quote!({
            let yy_token: #token = #value;
            return ::core::result::Result::Ok(::core::option::Option::Some(yy_token));
        })
    }

    /// `return Err(error)`, which gives a token if `Token` is a `Result`.
    pub fn return_error(&self, keyword: Span, arguments: impl ToTokens) -> TokenStream {
        let (token, error) = (self.token_type(), self.error_type());
        let method = Ident::new("err", Span::call_site().located_at(keyword));
        quote!(return yy_rt::Returns::<#token, #error>::NEW.#method(#arguments))
    }

    /// Through the alias, a misspelt type is one error and not one for each action.
    pub fn token_type(&self) -> TokenStream {
        match self.header.generics.is_only_input() {
            true => quote_spanned!(self.header.token.span()=> YyToken<'input>),
            false => self.header.token.to_token_stream(),
        }
    }

    /// `impl` for any scanner whose source and sink are `ports`, up to the end of its bounds.
    pub fn impl_head(&self, ports: TokenStream, trait_for: TokenStream) -> TokenStream {
        let Header { name, generics, .. } = &self.header;
        let (parameters, arguments, bounds) =
            (generics.for_impl(), generics.arguments(), generics.bounds());
        quote!(impl<#parameters #ports> #trait_for #name<#arguments YySource, YySink> where #bounds)
    }

    /// The parameters of the `impl` that has the actions, and the scanner's arguments there.
    pub fn action_ports(&self) -> Option<(TokenStream, TokenStream)> {
        let runtime = &self.runtime;
        let parameters = quote!(YySource: #runtime::Source, YySink: #runtime::Sink);
        (!self.has_fixed_ports).then(|| (parameters, quote!(YySource, YySink)))
    }

    pub fn text_type(&self) -> TokenStream {
        if self.header.text_is_str { quote!(str) } else { quote!([u8]) }
    }

    pub fn error_type(&self) -> TokenStream {
        let runtime = &self.runtime;
        self.header.error.as_ref().map_or(quote!(#runtime::Error), ToTokens::to_token_stream)
    }
}
