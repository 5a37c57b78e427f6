//! A call of `lex!`: a header, and the lex text in one of its three forms.

use crate::context::Context;
use crate::header::Header;
use crate::mistake::Mistake;
use crate::origin::Origin;
use crate::reading::Reading;
use crate::report::{self, CompileError};
use crate::text::{LexText, Unread};
use crate::{emit, outline, ports};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use std::rc::Rc;
use syn::parse::{ParseStream, Parser};

/// What a call becomes. After an error that is a stub, so that the scanner's uses add no more.
pub struct Expansion {
    /// The code.
    pub tokens: TokenStream,
    /// In the order in which to show them.
    pub errors: Vec<CompileError>,
}

/// A call whose text has been found, and is not yet compiled.
pub struct Call {
    /// Those of the header, and any that kept the text from being read.
    pub mistakes: Vec<Mistake>,
    context: Context,
    body: Vec<TokenTree>,
    text: Result<LexText, NoText>,
}

enum NoText {
    Mistaken,
    Withheld,
}

/// `input` is the path of `lex-runtime`, and then what the user wrote.
pub fn expand(origin: Rc<dyn Origin>, input: TokenStream) -> Expansion {
    let mut tokens = input.into_iter();
    let runtime = tokens.next().unwrap_or_else(unknown_runtime);
    let Call { mistakes, mut context, mut body, text } =
        Call::with_runtime(origin, runtime, tokens.collect());
    let mut errors: Vec<_> = mistakes.into_iter().map(CompileError::from).collect();
    let strays = context.header.strays.clone();
    let scanner = match text {
        Ok(text) => {
            let reading = Reading::new(context, text, None);
            let warnings = report::all(&reading, &mut errors);
            let (scanner, dependency) = (reading.scanner(), reading.text.dependency());
            quote!(#scanner #warnings #dependency)
        }
        Err(NoText::Mistaken) => {
            outline::take_header(&mut context, &mut body);
            emit::scanner(&context, &outline::declarations(&context, &body), None)
        }
        Err(NoText::Withheld) => {
            outline::take_header(&mut context, &mut body);
            context.has_fixed_ports = ports::are_fixed(&context, body.iter().cloned().collect());
            outline::scanner(&context, &body)
        }
    };
    Expansion { tokens: quote!(#strays #scanner), errors }
}

fn unknown_runtime() -> TokenTree {
    Ident::new("lex_runtime", Span::call_site()).into()
}

impl Call {
    /// `tokens` are what the user wrote between the call's brackets.
    pub fn new(origin: Rc<dyn Origin>, tokens: TokenStream) -> Call {
        Call::with_runtime(origin, unknown_runtime(), tokens)
    }

    fn with_runtime(origin: Rc<dyn Origin>, runtime: TokenTree, tokens: TokenStream) -> Call {
        let mut mistakes = Vec::new();
        let split = |input: ParseStream| {
            Ok((Header::read(input, &mut mistakes)?, input.parse::<TokenStream>()?))
        };
        let (header, body) = split.parse2(tokens.clone()).unwrap_or_else(|error| {
            let help = "the header has `struct Name;`, `type Token`, `type Text` and `type Error`";
            mistakes.push(Mistake::at(error.span(), error.to_string(), help));
            (Header { is_damaged: true, ..Header::default() }, tokens)
        });
        let context = Context::new(runtime, header, &body);
        let body = Vec::from_iter(body);
        let text = LexText::read(&origin, &body).map_err(|unread| match unread {
            Unread::Mistake(mistake) => {
                mistakes.push(mistake);
                NoText::Mistaken
            }
            Unread::NoLayout => NoText::Withheld,
        });
        Call { mistakes, context, body, text }
    }

    /// Its lex text, if that could be read.
    pub fn text(&self) -> Option<&LexText> {
        self.text.as_ref().ok()
    }

    /// Whether the header leaves `type Text` as `str`.
    pub fn text_is_str(&self) -> bool {
        self.context.header.text_is_str
    }

    /// Compiles the text, if there is one.
    pub fn compile(self) -> Option<Reading> {
        Some(Reading::new(self.context, self.text.ok()?, None))
    }
}
