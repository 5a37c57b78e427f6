//! A lex text of any form, compiled, with its Rust read and checked.

use crate::context::Context;
use crate::emit;
use crate::header::Header;
use crate::mistake::Mistake;
use crate::ports;
use crate::program::Program;
use crate::text::{self, LexText};
use lex_core::Compilation;
use lex_core::code::Host;
use lex_core::diagnostic::{Diagnostic, Error, Message, Problem, Warning};
use lex_core::options::Options;
use lex_core::source::Span as TextSpan;
use proc_macro2::TokenStream;
use syn::parse::{ParseStream, Parser};

/// What came of a text with Rust actions.
pub struct Reading {
    /// The text.
    pub text: LexText,
    /// What lex-core made of it. It may have a scanner though there are `mistakes`.
    pub compilation: Compilation,
    /// What is wrong in its Rust.
    pub mistakes: Vec<Mistake<TextSpan>>,
    pub(crate) context: Context,
    pub(crate) program: Program,
}

impl Reading {
    /// The text's `%option` lines are applied to `options`, or else to those of its origin.
    pub(crate) fn new(mut context: Context, text: LexText, options: Option<Options>) -> Reading {
        let mut mistakes = Vec::new();
        if let Some(header) = own_header(&context, &text, &mut mistakes) {
            context.header = header;
        }
        let mut options = options.unwrap_or_else(|| text.origin.options());
        options.host = Host::Rust;
        options.input_is_utf8 = context.header.text_is_str;
        options.token_is_declared = context.header.names_token && !context.header.is_elsewhere;
        options.header_words = context.header.words_of_first_values();
        let compilation = lex_core::compile(&text.source, options);
        context.has_fixed_ports = ports::are_fixed_in(&context, &text, &compilation);
        let (program, in_code) = Program::read(&context, &text, &compilation);
        mistakes.extend(in_code);
        for mistake in &mut mistakes {
            if let Some(cause) = lookalike_on_line(&text, mistake.place, &compilation) {
                *mistake = Mistake { place: cause.span, explanation: cause.explain() };
            }
        }
        Reading { text, compilation, mistakes, context, program }
    }

    pub(crate) fn scanner(&self) -> TokenStream {
        let plan = self.compilation.scanner.as_ref().map(|scanner| &scanner.plan);
        emit::scanner(&self.context, &self.program, plan.map(|plan| (&self.compilation.spec, plan)))
    }

    /// Those of lex-core, less the ones that only follow from another.
    pub(crate) fn diagnostics(&self) -> impl Iterator<Item = &Diagnostic> {
        self.compilation.diagnostics.iter().filter(|found| !self.is_consequence(found))
    }

    /// All that there is to say, in the text's order.
    pub fn messages(&self) -> Vec<Message> {
        let is_certain = !self.context.header.is_elsewhere;
        let mistakes = self.mistakes.iter().map(|Mistake { place, explanation }| Message {
            is_error: is_certain,
            fixes: (self.compilation.diagnostics.iter())
                .find(|cause| cause.span == *place && cause.explain() == *explanation)
                .map_or_else(Vec::new, |cause| cause.fixes.clone()),
            ..Message::error(*place, explanation.clone())
        });
        let diagnostics = self.compilation.diagnostics.iter();
        let diagnostics = diagnostics.filter(|found| !is_certain || !self.is_consequence(found));
        let mut messages: Vec<_> = mistakes.chain(diagnostics.map(Message::from)).collect();
        messages.sort_by_key(|message| message.span.start);
        messages
    }

    fn is_consequence(&self, diagnostic: &Diagnostic) -> bool {
        let source = &self.text.source;
        let line = |span: TextSpan| source.line_index(span.start);
        let mut faults = self.mistakes.iter().map(|mistake| mistake.place);
        let mut faulty_lines = faults.clone().map(|fault| source.excerpt(fault).text);
        match &diagnostic.problem {
            // It is the cause of the fault on its line.
            Problem::Warning(Warning::SwallowedRule) => false,
            Problem::Warning(_) => {
                !diagnostic.is_error() && faults.any(|fault| line(fault) == line(diagnostic.span))
            }
            Problem::Error(Error::UndefinedName { name, .. }) => {
                faulty_lines.any(|faulty| faulty.split_whitespace().next() == Some(name))
            }
            Problem::Error(Error::UndefinedCondition { name, .. }) => faulty_lines.any(|faulty| {
                faulty.starts_with('%') && faulty.split_whitespace().any(|word| word == name)
            }),
            Problem::Error(Error::CodeAmongRules) => {
                self.compilation.diagnostics.iter().any(|other| {
                    other.problem == Problem::Error(Error::MissingAction)
                        && line(other.span) + 1 == line(diagnostic.span)
                })
            }
            Problem::Error(_) => false,
        }
    }
}

/// Such a character changes where the action starts, and so is the cause of a mistake in it.
fn lookalike_on_line<'a>(
    text: &LexText,
    fault: TextSpan,
    compilation: &'a Compilation,
) -> Option<&'a Diagnostic> {
    let line = |span: TextSpan| text.source.line_index(span.start);
    compilation.diagnostics.iter().find(|found| {
        matches!(found.problem, Problem::Warning(Warning::NoBreakSpace | Warning::Pasted(_)))
            && !found.is_error()
            && line(found.span) == line(fault)
    })
}

/// The header in the text's `%rust { ... }`, if it has one and the call has none.
fn own_header(
    context: &Context,
    text: &LexText,
    mistakes: &mut Vec<Mistake<TextSpan>>,
) -> Option<Header> {
    let found = lex_core::rust_header(&text.source)?;
    if context.header.is_written() {
        let help = "remove this one, or the struct and the types in the call of `lex!`";
        mistakes.push(Mistake::new(found.directive, "the scanner has two headers", help));
        return None;
    }
    let damaged = || Header { is_damaged: true, ..Header::default() };
    let Ok(code) = text.code(&[found.code]).map_err(|mistake| mistakes.push(mistake)) else {
        return Some(damaged());
    };
    let mut on_tokens = Vec::new();
    let read = |input: ParseStream| {
        Ok((Header::read(input, &mut on_tokens)?, input.parse::<TokenStream>()?))
    };
    let (mut header, rest) = read.parse2(text::stream(&code.nodes)).unwrap_or_else(|error| {
        (damaged(), error.into_compile_error().into_iter().take(1).collect())
    });
    if let Some(first) = rest.into_iter().next() {
        let help = "the header has `struct Name;`, `type Token`, `type Text` and `type Error`";
        on_tokens.push(Mistake::on(first, "expected a part of the header", help));
        header.is_damaged = true;
    }
    mistakes.extend(on_tokens.into_iter().map(|Mistake { place, explanation }| Mistake {
        place: text.place_in(&code, place).unwrap_or(found.directive),
        explanation,
    }));
    Some(header)
}
