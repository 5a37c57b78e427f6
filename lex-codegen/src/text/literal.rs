//! The string form.

use super::{Form, LexText};
use crate::origin::Origin;
use lex_core::source::Source;
use proc_macro2::Literal;
use std::rc::Rc;
use syn::Lit;

/// `None` if it is not a string.
pub fn read(origin: &Rc<dyn Origin>, literal: &Literal) -> Option<LexText> {
    // Unlike `Lit::new`, parsing does not panic at a literal that the compiler has refused.
    let contents = match syn::parse2(quote::quote!(#literal)).ok()? {
        Lit::Str(text) => text.value().into_bytes(),
        Lit::ByteStr(text) => text.value(),
        _ => return None,
    };
    let (span, written) = (literal.span(), literal.to_string());
    let is_raw = written.trim_start_matches('b').starts_with('r');
    // A backslash may end the first line, so that the text starts in column one.
    let skips_line = !is_raw && written.trim_start_matches('b').starts_with("\"\\\n");
    let newlines = |text: &[u8]| text.iter().filter(|&&byte| byte == b'\n').count();
    let has_file_lines = span.source_text().is_some_and(|source| source == written)
        && newlines(written.as_bytes()) == newlines(&contents) + usize::from(skips_line);
    let first_line =
        if has_file_lines { origin.start(span).line + usize::from(skips_line) } else { 1 };
    let mut source = Source::default();
    source.append(&origin.file(span), first_line, &contents);
    let has_escapes = !is_raw && written.matches('\\').count() > usize::from(skips_line);
    Some(LexText {
        origin: origin.clone(),
        source,
        form: Form::String { span, has_file_lines, has_escapes },
    })
}
