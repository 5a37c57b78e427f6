//! The scanner's struct, and what lex-runtime needs to give it all its methods but `yylex`.

use super::{named, unique_module};
use crate::context::Context;
use crate::header::{Field, FirstValue, Header};
use crate::program::Program;
use crate::tokens::{is_punct, is_word};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Attribute, Visibility, parse_quote};

pub struct Declaration {
    pub items: TokenStream,
    /// Makes the struct's name mean this struct in a block, whatever else has that name.
    pub own_name: Option<TokenStream>,
}

/// An unnamed scanner's struct stands in a module of its own. Two in one scope then clash only in
/// their imports, which is one error, and not in each of their methods too.
/// That module cannot see `Token`, which a queue needs.
fn has_own_module(context: &Context, program: &Program) -> bool {
    !context.header.names_struct && !program.calls.queue
}

pub fn declaration(context: &Context, program: &Program) -> Declaration {
    let Header { visibility, name, .. } = &context.header;
    if !has_own_module(context, program) {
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
    let (attributes, fields) = (attributes.iter().map(without_clone), fields(context, program));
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

/// Every scanner gets `Clone`, with a bound on its source that `derive` would not give.
fn without_clone(attribute: &Attribute) -> TokenStream {
    fn filter(tokens: TokenStream, is_derive: bool) -> TokenStream {
        let tokens = Vec::from_iter(tokens);
        let items = tokens.split_inclusive(|token| is_punct(token, ','));
        let kept = items
            .filter(|item| !(is_derive && item.iter().any(|token| is_word(token, &["Clone"]))));
        let mut follows_derive = false;
        let descend = |token: &TokenTree| {
            let is_derive = std::mem::replace(&mut follows_derive, is_word(token, &["derive"]));
            let TokenTree::Group(group) = token else { return token.clone() };
            let mut filtered = Group::new(group.delimiter(), filter(group.stream(), is_derive));
            filtered.set_span(group.span());
            filtered.into()
        };
        kept.flatten().map(descend).collect()
    }
    filter(quote!(#attribute), false)
}

/// The user's, and those of the words and rules that the spec has.
fn fields(context: &Context, program: &Program) -> Vec<Field> {
    let (runtime, token, error) = (&context.runtime, &context.header.token, context.error_type());
    let field = |name, ty| Field {
        attributes: Vec::new(),
        visibility: if has_own_module(context, program) {
            parse_quote!(pub(super))
        } else {
            Visibility::Inherited
        },
        name: format_ident!("yy_{name}"),
        ty,
        first_value: FirstValue::Default,
    };
    let queue = program
        .calls
        .queue
        .then(|| field("queue", parse_quote!(#runtime::__private::Queue<#token, #error>)));
    let end_rules = program
        .has_end_rules()
        .then(|| field("end_rules", parse_quote!(#runtime::__private::EndRules)));
    context.header.fields.iter().cloned().chain(queue).chain(end_rules).collect()
}

/// The field that uses the user's parameters.
fn marker(context: &Context) -> Option<Ident> {
    (!context.header.generics.is_only_input()).then(|| format_ident!("yy_parameters"))
}

pub fn methods(context: &Context, program: &Program) -> TokenStream {
    let fields = fields(context, program);
    let (common, clone) = (common(context, program, &fields), clone(context, &fields));
    quote!(#common #clone)
}

fn common(context: &Context, program: &Program, fields: &[Field]) -> TokenStream {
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
        _ if program.calls.locals => quote!(for<'yy> #runtime::Feed: yy_rt::FeedWithoutLocals),
        _ => TokenStream::new(),
    };
    let (ports, port_arguments) = context.action_ports().unwrap_or_default();
    let runs_no_code = !program.has_end_rules() && program.entry.is_empty();
    let queue = program.calls.queue.then(|| quote!(queue = yy_queue;));
    quote! {
        yy_rt::methods! {
            impl[#parameters] #name[#arguments] where [#bounds];
            Text = #text;
            Item = ::core::result::Result<#token, #error>;
            new('input, #given_text #(, #given)*);
            fields { #(#values,)* #marker }
            #by_lending
            feeds where [#feeds];
            actions[#ports] for [#port_arguments];
            runs_no_code_at_end = #runs_no_code;
            #queue
        }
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
    let head =
        context.impl_head(quote!(YySource: yy_rt::ClonesApart, YySink: #clone), quote!(#clone for));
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
