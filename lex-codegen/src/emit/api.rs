//! The scanner's struct, and what lex-runtime needs to give it all its methods but `yylex`.

use super::prelude::Names;
use super::{named, unique_module};
use crate::context::Context;
use crate::header::{Field, FirstValue, Header};
use crate::program::Program;
use crate::surroundings::OFFERED;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Visibility, parse_quote};

pub struct Declaration {
    pub items: TokenStream,
    /// Makes the struct's name mean this struct in a block, whatever else has that name.
    pub own_name: Option<TokenStream>,
}

/// An unnamed scanner's struct stands in a module of its own. Two in one scope then clash only in
/// their imports, which is one error, and not in each of their methods too.
/// That module cannot see `Token`, which a queue needs.
pub fn declaration(context: &Context, program: &Program) -> Declaration {
    let Header { visibility, name, names_struct, .. } = &context.header;
    if *names_struct || program.calls.queue {
        let items = structure(context, program, visibility, &Visibility::Inherited);
        return Declaration { items, own_name: None };
    }
    let module = unique_module("yy_scanner");
    let outside = parse_quote!(pub(super));
    let structure = structure(context, program, &outside, &outside);
    let import = quote!(#[allow(unused_imports)] use #module::#name;);
    Declaration { items: quote!(mod #module { #structure } #import), own_name: Some(import) }
}

fn structure(
    context: &Context,
    program: &Program,
    visibility: &Visibility,
    of_core: &Visibility,
) -> TokenStream {
    let Header { attributes, name, generics, .. } = &context.header;
    let fields = fields(context, program);
    let (runtime, text) = (&context.runtime, context.text_type());
    let (parameters, bounds) = (&generics.parameters, generics.bounds());
    let fields = fields.iter().map(|Field { attributes, visibility, name, ty, .. }| quote!(#(#attributes)* #visibility #name: #ty));
    let marker =
        marker(context).map(|name| (name, generics.marker())).map(|(name, ty)| quote!(#name: #ty,));
    quote! {
        #(#attributes)*
        #visibility struct #name<#(#parameters,)* YySource = #runtime::Slice, YySink = #runtime::DefaultOutput>
        where #bounds
        {
            #(#fields,)*
            #marker
            #of_core yy: #runtime::__private::Core<'input, #text, Self, YySource, YySink>,
        }
    }
}

/// The user's, and the queue if an action calls `yyqueue`.
fn fields(context: &Context, program: &Program) -> Vec<Field> {
    let (runtime, token, error) = (&context.runtime, &context.header.token, context.error_type());
    let queue = program.calls.queue.then(|| Field {
        attributes: Vec::new(),
        visibility: Visibility::Inherited,
        name: format_ident!("yy_queue"),
        ty: parse_quote!(#runtime::__private::Queue<#token, #error>),
        first_value: FirstValue::Default,
    });
    context.header.fields.iter().cloned().chain(queue).collect()
}

/// The field that uses the user's parameters.
fn marker(context: &Context) -> Option<Ident> {
    (!context.header.generics.is_only_input()).then(|| format_ident!("yy_parameters"))
}

pub fn methods(context: &Context, program: &Program, names: &Names) -> TokenStream {
    let fields = fields(context, program);
    let clone = (!context.header.derives_clone()).then(|| clone(context, &fields));
    let common = common(context, program, &fields, names);
    quote!(#common #clone)
}

fn common(context: &Context, program: &Program, fields: &[Field], names: &Names) -> TokenStream {
    let Header { name, generics, token, .. } = &context.header;
    let (runtime, text, error) = (&context.runtime, context.text_type(), context.error_type());
    let (parameters, arguments, bounds) =
        (generics.for_impl(), generics.arguments(), generics.bounds());
    let given_text = match context.header.text_is_str {
        true => quote!(str),
        false => quote!((impl ::core::convert::AsRef<[u8]> + ?::core::marker::Sized)),
    };
    // A first value may read a parameter, so those are moved last.
    let (given, others): (Vec<_>, Vec<_>) =
        fields.iter().partition(|field| matches!(field.first_value, FirstValue::Parameter));
    let values = others.iter().chain(&given).map(|field| {
        let Field { name, ty, first_value, .. } = field;
        member(
            field,
            match first_value {
                FirstValue::Default => {
                    quote_spanned!(ty.span()=> ::core::default::Default::default())
                }
                FirstValue::Given(value) => quote!(#value),
                FirstValue::Parameter => quote!(#name),
            },
        )
    });
    let marker = marker(context).map(|name| quote!(#name: ::core::marker::PhantomData,));
    let given = given.iter().map(|field @ Field { ty, .. }| member(field, quote!(#ty)));
    let by_lending = match context.header.lends() {
        true => quote! {
            lent_yytext -> &'input #text;
            inputs: &'input #text;
            streams where [for<'yy> YySource: yy_rt::ReaderWithOwnedTokens];
        },
        false => quote! {
            yytext -> &#text;
            inputs: impl ::core::convert::Into<#runtime::Input<'input, #text>>;
            streams where [];
        },
    };
    let feeds = match (context.header.lends(), program.calls.input) {
        (true, _) => quote!(for<'yy> #runtime::Feed: yy_rt::ReaderWithOwnedTokens),
        (_, true) => quote!(for<'yy> #runtime::Feed: yy_rt::FeedWithoutInput),
        _ => TokenStream::new(),
    };
    let (withheld, offered): (Vec<_>, Vec<_>) = OFFERED
        .iter()
        .map(|name| format_ident!("{name}"))
        .partition(|name| names.is_the_users(&name.to_string()));
    let is_over = is_over(program);
    quote! {
        yy_rt::methods! {
            impl[#parameters] #name[#arguments] where [#bounds];
            Text = #text;
            Item = ::core::result::Result<#token, #error>;
            new('input, #given_text #(, #given)*);
            fields { #(#values,)* #marker }
            #by_lending
            feeds where [#feeds];
            offers [#(#offered)*] but not [#(#withheld)*];
            is_over(|yy_this| #is_over);
        }
    }
}

/// Whether the iterator gives `None` with no call of `yylex`, which is much of a short input's time.
fn is_over(program: &Program) -> TokenStream {
    let has_end_rules = program.arms.iter().any(|arm| !arm.ends.is_empty());
    if program.calls.queue {
        quote!(yy_this.yy.read_failed() && yy_this.yy_queue.is_empty())
    } else if has_end_rules || !program.entry.is_empty() || program.calls.more {
        quote!(yy_this.yy.read_failed())
    } else {
        quote!(yy_this.yy.is_drained())
    }
}

/// `name: what`, where the field exists.
fn member(field: &Field, what: TokenStream) -> TokenStream {
    let (conditions, name) = (named(&field.attributes, "cfg"), &field.name);
    quote!(#(#conditions)* #name: #what)
}

fn clone(context: &Context, fields: &[Field]) -> TokenStream {
    let name = &context.header.name;
    let (aliases, types): (Vec<_>, Vec<_>) = fields.iter().enumerate().map(type_if_present).unzip();
    let copies = fields.iter().map(|field @ Field { name, .. }| {
        member(field, quote!(::core::clone::Clone::clone(&self.#name)))
    });
    let marker = marker(context).map(|name| quote!(#name: self.#name,));
    let clone = quote!(::core::clone::Clone);
    // `for<'yy>` makes a field that cannot be cloned rule out `clone`, and not the scanner.
    let head = context.impl_head(quote!(YySource: #clone, YySink: #clone), quote!(#clone for));
    quote! {
        #(#aliases)*
        #head #(for<'yy> #types: #clone,)* {
            #[inline(always)]
            fn clone(&self) -> Self { #name { #(#copies,)* #marker yy: self.yy.clone() } }
        }
    }
}

/// What a bound on the field needs, and its type. A bound cannot have `cfg` itself.
fn type_if_present((index, field): (usize, &Field)) -> (TokenStream, TokenStream) {
    let tests: Vec<_> = named(&field.attributes, "cfg")
        .filter_map(|attribute| Some(&attribute.meta.require_list().ok()?.tokens))
        .collect();
    let (ty, alias) = (&field.ty, format_ident!("yy_field_{index}"));
    if tests.is_empty() {
        return (TokenStream::new(), quote!(#ty));
    }
    let aliases = quote! {
        #[cfg(all(#(#tests),*))] macro_rules! #alias { () => { #ty } }
        #[cfg(not(all(#(#tests),*)))] macro_rules! #alias { () => { () } }
    };
    (aliases, quote!(#alias!()))
}
