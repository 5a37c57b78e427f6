//! Lets a plain `impl Name<'_> { ... }` among the user's subroutines serve every kind of scanner.

use crate::context::Context;
use crate::header::Generics;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{GenericArgument, Item, PathArguments, Type, parse_quote};

/// Adds the source and the sink as parameters. Code that does not parse is left for rustc to
/// explain.
pub fn open_impls(context: &Context, items: TokenStream) -> TokenStream {
    let file = syn::parse2::<syn::File>(items.clone());
    let (Ok(mut file), false) = (file, context.has_fixed_ports) else { return items };
    let runtime = &context.runtime;
    for item in &mut file.items {
        let Item::Impl(block) = item else { continue };
        let Type::Path(ty) = &mut *block.self_ty else { continue };
        let is_local = ty.path.segments.len() == 1 && block.trait_.is_none();
        let Some(name) = ty
            .path
            .segments
            .last_mut()
            .filter(|name| is_local && name.ident == context.header.name)
        else {
            continue;
        };
        let Some(arguments) = own_arguments(&context.header.generics, &name.arguments) else {
            continue;
        };
        name.arguments = PathArguments::AngleBracketed(parse_quote!(<#arguments YySource, YySink>));
        if context.runtime_is_beside {
            block.attrs.push(parse_quote!(#[allow(unused_qualifications)]));
        }
        block.generics.params.push(parse_quote!(YySource: #runtime::Source));
        block.generics.params.push(parse_quote!(YySink: #runtime::Sink));
    }
    file.into_token_stream()
}

/// `None` if the `impl` has named a source. Lifetimes that it leaves out are the first ones.
fn own_arguments(generics: &Generics, given: &PathArguments) -> Option<TokenStream> {
    let given: Vec<_> = match given {
        PathArguments::None => Vec::new(),
        PathArguments::AngleBracketed(given) => given.args.iter().collect(),
        PathArguments::Parenthesized(_) => return None,
    };
    let lifetimes = given.iter().filter(|given| matches!(given, GenericArgument::Lifetime(_)));
    let left_out = generics.lifetimes().count().checked_sub(lifetimes.count())?;
    let elided = std::iter::repeat_n(quote!('_), left_out);
    (left_out + given.len() == generics.parameters.len()).then(|| quote!(#(#elided,)* #(#given,)*))
}
