//! `lex.yy.rs`: the macro's expansion laid out as a module, with the user's code as it was written.

use super::runtime::{self, RuntimeSource};
use super::{needs, written};
use crate::action::Body;
use crate::emit;
use crate::reading::Reading;
use crate::text::LexText;
use lex_core::options::Flag;
use lex_core::source::Span as TextSpan;
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::{Item, Visibility, parse_quote};

/// The lints that generated code may draw. A macro's expansion is spared them by the compiler.
const ALLOW: &str = "#[allow(
    warnings, unused, nonstandard_style, rust_2018_idioms, rust_2021_compatibility, rust_2024_compatibility,
    missing_copy_implementations, missing_debug_implementations, missing_docs, single_use_lifetimes,
    trivial_casts, trivial_numeric_casts, unexpected_cfgs, unnameable_types, unreachable_pub, unsafe_code,
    unused_lifetimes, unused_qualifications, unused_results, rustdoc::all,
    clippy::all, clippy::nursery, clippy::pedantic, clippy::restriction
)]";
const SKIP: &str = "#[rustfmt::skip]";
/// The compiler takes an item under [`SKIP`] for a macro's, whose name may not hide a crate's.
const SKIP_PLAINLY: &str = "#[cfg_attr(rustfmt, rustfmt::skip)]";
/// It stands in for a piece of the user's code while the rest is laid out.
const PLACEHOLDER: &str = "yy_piece_";

/// The text of `lex.yy.rs`. `reading` must have no errors, and is left fit only for its compilation.
pub fn file(reading: &mut Reading, runtime: &[RuntimeSource]) -> syn::Result<String> {
    name_struct(reading);
    let (items, pieces) = mark_user_code(reading);
    let everything = reading.scanner();
    let mut generated: syn::File = syn::parse2(without_marked(everything.clone()))?;
    generated.items.retain(|item| !matches!(item, Item::Macro(call) if call.mac.tokens.is_empty()));

    let source = &reading.text.source;
    let mut text = String::from(
        "// @generated\n// A scanner made by lex-posix-cli. Edit its lex source, not this file.\n\n",
    );
    text += &format!("{SKIP}\n{ALLOW}\npub use self::{}::*;\n\n", runtime::NAME);
    text += &items;
    if let Some(header) = lex_core::rust_header(source) {
        text += &written::as_comment(source, header.code);
    }
    for item in generated.items {
        let one = syn::File { items: vec![item], ..parse_quote!() };
        text += &format!("{SKIP}\n{ALLOW}\n{}\n", fill_in(&prettyplease::unparse(&one), &pieces));
    }
    let has_std = !reading.compilation.spec.options.has(Flag::Freestanding);
    let module = runtime::module(runtime, has_std, everything)?;
    Ok(format!(
        "{text}/// What the scanner needs of lex-runtime.\n{ALLOW}\n{SKIP_PLAINLY}\n{module}"
    ))
}

/// An unnamed struct is as visible as its types let it be, or nothing outside the module could use it.
fn name_struct(reading: &mut Reading) {
    let header = &mut reading.context.header;
    if std::mem::replace(&mut header.names_struct, true) {
        return;
    }
    let (token, error) = (&header.token, &header.error);
    let used = needs::words(quote!(#token #error));
    let items = syn::parse2::<syn::File>(reading.program.items.clone()).map(|file| file.items);
    let is_hidden = |item: &Item| {
        needs::declaration(item).is_some_and(|(visibility, name)| {
            matches!(visibility, Visibility::Inherited) && used.contains(&name.to_string())
        })
    };
    header.visibility = match () {
        _ if !header.names_token && header.error.is_none() => parse_quote!(pub),
        _ if items.unwrap_or_default().iter().any(is_hidden) => Visibility::Inherited,
        _ => parse_quote!(pub(crate)),
    };
}

/// Gives the user's items as text, and the other pieces by number. Each stays in the program, which the printer
/// still reads, inside a placeholder.
fn mark_user_code(reading: &mut Reading) -> (String, Vec<String>) {
    let Reading { text: LexText { source, .. }, compilation, context, program, .. } = reading;
    let (spec, code) = (&compilation.spec, &compilation.spec.code);
    let sections = [&code.top[..], &code.definitions, code.subroutines.as_slice()];
    let section = |(places, tokens): (&[TextSpan], &TokenStream)| {
        let tokens = emit::with_conditions(tokens, &context.header.attributes);
        written::with_notes(source, places, tokens)
    };
    let mut items: String = sections.into_iter().zip(&program.sections).map(section).collect();
    let mut comments = &code.comments[..];
    let mut comments_before = |offset: usize| {
        let count = comments.partition_point(|comment| comment.start < offset);
        written::comments(source, comments.split_off(..count).unwrap_or_default())
    };
    let entry = comments_before(code.entry.last().map_or(0, |last| last.end))
        + &written::with_notes(source, &code.entry, program.entry.clone());
    if program.entry.is_empty() {
        // It can have only comments, and a scanner with no such code is faster.
        items += &entry;
    }
    if !items.is_empty() {
        // In a macro's braces, the code and its comments are safe from rustfmt.
        items = format!(
            "{SKIP}\nmacro_rules! yy_as_written {{ ($($code:tt)*) => {{ $($code)* }} }}\n\n\
             {SKIP}\nyy_as_written! {{\n{items}}}\n\n"
        );
    }
    let (name, marked) = (format_ident!("{PLACEHOLDER}items"), &program.items);
    program.items = quote!(#name!(#marked););

    let mut pieces = Vec::new();
    let mut set_aside = |tokens: &mut TokenStream, text: String, is_value: bool| {
        let (name, end) =
            (format_ident!("{PLACEHOLDER}{}", pieces.len()), (!is_value).then(|| quote!(;)));
        *tokens = quote!(#name!(#tokens) #end);
        pieces.push(text);
    };
    if !program.entry.is_empty() {
        set_aside(&mut program.entry, entry, false);
    }
    for (arm, action) in program.arms.iter_mut().zip(&spec.actions) {
        arm.description = None;
        let is_value = !matches!(arm.body, Body::Statements(_));
        let (Body::Constant(tokens) | Body::OfText(tokens) | Body::Statements(tokens)) =
            &mut arm.body;
        let text = comments_before(action.code.start)
            + &written::action(source, action.code, tokens.clone());
        set_aside(tokens, text, is_value);
    }
    (items, pieces)
}

/// Empties each placeholder.
fn without_marked(tokens: TokenStream) -> TokenStream {
    let mut tokens = Vec::from_iter(tokens);
    for at in 0..tokens.len() {
        let is_marked = matches!(&tokens[..at], [.., TokenTree::Ident(name), _] if name.to_string().starts_with(PLACEHOLDER));
        if let TokenTree::Group(group) = &mut tokens[at] {
            let inside =
                if is_marked { TokenStream::new() } else { without_marked(group.stream()) };
            *group = Group::new(group.delimiter(), inside);
        }
    }
    tokens.into_iter().collect()
}

fn fill_in(laid_out: &str, pieces: &[String]) -> String {
    let mut text = String::new();
    for line in laid_out.lines() {
        let found = line.split_once(PLACEHOLDER).and_then(|(before, rest)| {
            let (number, after) = rest.split_once("!()")?;
            Some((before, pieces.get(number.parse::<usize>().ok()?)?, after))
        });
        let indent = &line[..line.len() - line.trim_start().len()];
        text += &match found {
            None => format!("{line}\n"),
            Some((before, code, ";")) if before == indent => code.clone(),
            Some((before, code, after)) => format!("{before}{{\n{code}{indent}}}{after}\n"),
        };
    }
    text
}
