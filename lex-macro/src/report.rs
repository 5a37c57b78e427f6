//! Diagnostics, as the compiler shows them.

use crate::mistake::Mistake;
use crate::text::LexText;
use lex_core::diagnostic::{Diagnostic, Error, Explanation, Lint, Problem, Warning};
use lex_core::source::Span as TextSpan;
use proc_macro_error3::{SpanRange, emit_error};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

/// Emits the errors in the text's order, and gives code that makes the compiler show the warnings.
pub fn all(
    text: &LexText,
    diagnostics: &[Diagnostic],
    mistakes: Vec<Mistake<TextSpan>>,
) -> TokenStream {
    let faults: Vec<_> = mistakes.iter().map(|mistake| mistake.place).collect();
    let (mut errors, mut warnings) = (Vec::new(), TokenStream::new());
    for Mistake { place, explanation } in mistakes {
        let (place, Explanation { message, help }) =
            match lookalike_on_line(text, place, diagnostics) {
                Some(cause) => (cause.span, cause.explain()),
                None => (place, explanation),
            };
        errors.push((place, format!("{message}{}\n= help: {help}", quoted(text, place))));
    }
    for diagnostic in
        diagnostics.iter().filter(|found| !is_consequence(text, found, diagnostics, &faults))
    {
        let words = words(text, diagnostic);
        match diagnostic.lint().filter(|_| !diagnostic.is_error()) {
            None => errors.push((diagnostic.span, words)),
            Some(lint) => {
                // This outranks a `#![deny(warnings)]` or `#![deny(deprecated)]` further out.
                let level = diagnostic.is_advice().then(|| quote!(#[warn(warnings, deprecated)]));
                warnings.extend(level);
                warnings.extend(warning(text.span_range(diagnostic.span), lint, &words));
            }
        }
    }
    errors.sort_by_key(|&(place, _)| place);
    for (place, words) in errors {
        emit_error!(text.span_range(place), "{}", words);
    }
    warnings
}

/// Such a character changes where the action starts, and so is the cause of a mistake in it.
fn lookalike_on_line<'a>(
    text: &LexText,
    fault: TextSpan,
    diagnostics: &'a [Diagnostic],
) -> Option<&'a Diagnostic> {
    let line = |span: TextSpan| text.source.line_index(span.start);
    diagnostics.iter().find(|found| {
        matches!(found.problem, Problem::Warning(Warning::NoBreakSpace | Warning::Pasted(_)))
            && !found.is_error()
            && line(found.span) == line(fault)
    })
}

/// Whether `diagnostic` only follows from one of `others`, or from a mistake at one of `faults`.
fn is_consequence(
    text: &LexText,
    diagnostic: &Diagnostic,
    others: &[Diagnostic],
    faults: &[TextSpan],
) -> bool {
    let line = |span: TextSpan| text.source.line_index(span.start);
    let mut faulty_lines = faults.iter().map(|&fault| text.source.excerpt(fault).text);
    match &diagnostic.problem {
        // The rules are not finished.
        Problem::Warning(Warning::EchoedInput { .. }) if !faults.is_empty() => true,
        Problem::Warning(_) => {
            !diagnostic.is_error()
                && faults.iter().any(|&fault| line(fault) == line(diagnostic.span))
        }
        Problem::Error(Error::UndefinedName { name, .. }) => {
            faulty_lines.any(|faulty| faulty.split_whitespace().next() == Some(name))
        }
        Problem::Error(Error::UndefinedCondition { name, .. }) => faulty_lines.any(|faulty| {
            faulty.starts_with('%') && faulty.split_whitespace().any(|word| word == name)
        }),
        Problem::Error(Error::CodeAmongRules) => others.iter().any(|other| {
            other.problem == Problem::Error(Error::MissingAction)
                && line(other.span) + 1 == line(diagnostic.span)
        }),
        Problem::Error(_) => false,
    }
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
fn warning(range: SpanRange, lint: Lint, words: &str) -> TokenStream {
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
