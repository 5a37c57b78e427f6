//! The procedural macro behind `lex_runtime::lex!`. Depend on `lex-runtime`, not on this crate.

mod action;
mod check;
mod context;
mod emit;
mod header;
mod mistake;
mod outline;
mod program;
mod report;
mod surroundings;
mod text;
mod tokens;

use context::Context;
use header::Header;
use lex_core::code::Host;
use lex_core::options::Options;
use proc_macro_error3::{proc_macro_error, set_dummy};
use proc_macro2::{TokenStream, TokenTree};
use program::Program;
use quote::quote;
use syn::parse::{Parse, ParseStream};
use text::{LexText, Unread};

/// Takes the path of `lex-runtime`, and then what the user wrote.
#[doc(hidden)]
#[proc_macro_error]
#[proc_macro]
pub fn lex(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let expansion = syn::parse(input).map_or_else(syn::Error::into_compile_error, expand);
    // Errors come with the scanner, so that its uses add no more.
    set_dummy(expansion.clone());
    expansion.into()
}

struct Invocation {
    runtime: TokenTree,
    header: Header,
    body: TokenStream,
}

impl Parse for Invocation {
    fn parse(input: ParseStream) -> syn::Result<Invocation> {
        Ok(Invocation { runtime: input.parse()?, header: input.parse()?, body: input.parse()? })
    }
}

fn expand(Invocation { runtime, header, body }: Invocation) -> TokenStream {
    let context = Context::new(runtime, header, &body);
    let (body, strays) = (Vec::from_iter(body), &context.header.strays);
    let scanner = match LexText::read(&body) {
        Ok(text) => compile(&context, &text),
        Err(Unread::Mistake(mistake)) => {
            mistake.emit();
            emit::scanner(&context, &outline::declarations(&context, &body), None)
        }
        Err(Unread::NoLayout) => outline::scanner(&context, &body),
    };
    quote!(#strays #scanner)
}

fn compile(context: &Context, text: &LexText) -> TokenStream {
    let mut options = Options::new(Host::Rust);
    options.input_is_utf8 = context.header.text_is_str;
    options.token_is_declared = context.header.names_token;
    let compilation = lex_core::compile(&text.source, options);
    let (program, mistakes) = Program::read(context, text, &compilation);
    let warnings = report::all(text, &compilation.diagnostics, mistakes);
    let plan = compilation.scanner.as_ref().map(|scanner| &scanner.plan);
    let scanner = emit::scanner(context, &program, plan.map(|plan| (&compilation.spec, plan)));
    let dependency = text.dependency();
    quote!(#scanner #warnings #dependency)
}
