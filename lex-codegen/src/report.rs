//! Diagnostics, as the compiler shows them.

use crate::mistake::{Mistake, TokenRange};
use crate::reading::Reading;
use crate::text::LexText;
use lex_core::diagnostic::{Diagnostic, Explanation, Lint};
use lex_core::source::Span as TextSpan;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// An error for the compiler to show.
#[derive(Clone, Debug)]
pub struct CompileError {
    /// What it marks.
    pub place: TokenRange,
    /// The message, with its notes and help on further lines.
    pub words: String,
}

impl From<Mistake> for CompileError {
    fn from(Mistake { place, explanation: Explanation { message, help } }: Mistake) -> Self {
        CompileError { place, words: format!("{message}\n= help: {help}") }
    }
}

/// Adds the errors in the text's order, and gives code that makes the compiler show the warnings.
pub fn all(reading: &Reading, errors: &mut Vec<CompileError>) -> TokenStream {
    let text = &reading.text;
    let (mut placed, mut warnings) = (Vec::new(), TokenStream::new());
    for Mistake { place, explanation: Explanation { message, help } } in &reading.mistakes {
        placed.push((*place, format!("{message}{}\n= help: {help}", quoted(text, *place))));
    }
    for diagnostic in reading.diagnostics() {
        let words = words(text, diagnostic);
        match diagnostic.lint().filter(|_| !diagnostic.is_error()) {
            None => placed.push((diagnostic.span, words)),
            Some(lint) => warnings.extend(warning(text.span_range(diagnostic.span), lint, &words)),
        }
    }
    placed.sort_by_key(|&(place, _)| place);
    let error = |(place, words)| CompileError { place: text.span_range(place), words };
    errors.extend(placed.into_iter().map(error));
    warnings
}

fn words(text: &LexText, diagnostic: &Diagnostic) -> String {
    let explanation = diagnostic.explain();
    let mut words = explanation.message.clone() + &quoted(text, diagnostic.span);
    if let Some(related) = &diagnostic.related {
        words += &format!("\n= note: {}{}", related.label, excerpt(text, related.span));
    }
    words += &format!("\n= help: {}", explanation.help);
    let switch = diagnostic.lint().map(|lint| match diagnostic.is_error() {
        true => format!("`deny-warnings` makes the warning `{}` an error", lint.name()),
        false => format!("`%option allow=\"{}\"` switches this off", lint.name()),
    });
    for note in text.note_on(diagnostic).map(String::from).into_iter().chain(switch) {
        words += &format!("\n= note: {note}");
    }
    words
}

/// On stable Rust a macro can warn only by using something deprecated. A field's value is the one
/// such use whose mark runs from one token to another.
fn warning(range: TokenRange, lint: Lint, words: &str) -> TokenStream {
    let name = lint.name().replace('-', "_");
    let (declared, used) = (Ident::new(&name, Span::call_site()), Ident::new(&name, range.first));
    let value = quote_spanned!(range.last=> ());
    quote! {
        #[allow(dead_code, non_camel_case_types)]
        const _: () = {
            struct lex { #[deprecated(note = #words)] #declared: () }
            let _ = lex { #used: #value };
        };
    }
}

/// The line with a caret, where the compiler's own marks would not show the place.
fn quoted(text: &LexText, span: TextSpan) -> String {
    if text.can_mark(span) { String::new() } else { excerpt(text, span) }
}

fn excerpt(text: &LexText, span: TextSpan) -> String {
    let (line, excerpt) = (text.source.locate(span.start).line, text.source.excerpt(span));
    let expanded = |part: &str| part.replace('\t', "    ");
    let width = |part: &str| expanded(part).chars().count();
    let gutter = " ".repeat(line.to_string().len());
    let heading = text.name_line(span).map(|place| format!("\n{gutter}--> {place}"));
    format!(
        "{}\n{line} | {}\n{gutter} | {}{}",
        heading.unwrap_or_default(),
        expanded(&excerpt.text),
        " ".repeat(width(&excerpt.text[..excerpt.marked.start])),
        "^".repeat(width(&excerpt.text[excerpt.marked]).max(1)),
    )
}
