//! The patterns of a bare text that rustc cannot cut into tokens. It says so only in a build, and in its own terms.

use super::macro_call::Spans;
use super::{Finding, Holder, Unit};
use lex_core::diagnostic::{Explanation, Fix};
use lex_core::source::{Edit, Span};
use proc_macro2::{TokenStream, TokenTree};
use std::path::Path;

/// A year. Each edition has reserved more of the spellings that patterns use.
type Edition = u32;
const LATEST_EDITION: Edition = 2024;

/// Leaves out the patterns that already have one of `others` as an error.
pub fn findings(unit: &Unit, holder: &Holder, others: &[Finding]) -> Vec<Finding> {
    let call = holder.document.text[holder.site.inside.clone()].replace("\r\n", "\n");
    if is_readable(&call, LATEST_EDITION) {
        return Vec::new();
    }
    let edition = edition(&holder.document.path);
    if edition < LATEST_EDITION && is_readable(&call, edition) {
        return Vec::new();
    }
    let definitions = unit.index.definitions.iter().map(|it| it.pattern);
    let finding = |pattern: Span| {
        let place = unit.text.place(unit.source().with_hidden(pattern));
        let is_within = |other: &Finding| {
            (place.range.start..=place.range.end).contains(&other.place.range.start)
        };
        if is_readable(place.text(), edition)
            || others.iter().any(|it| it.is_error && is_within(it))
        {
            return None;
        }
        let explanation = Explanation {
            message: "Rust cannot split this pattern into tokens".into(),
            help:
                "between `<` and `>`, put it in a raw string, which stands for its own characters"
                    .into(),
        };
        let fixes =
            vec![Fix::Replace(Edit { span: pattern, text: unit.source().pattern_text(pattern) })];
        Some(Finding { place, is_error: true, lint: None, explanation, second: None, fixes })
    };
    definitions.chain(unit.index.rules.iter().map(|it| it.pattern)).filter_map(finding).collect()
}

/// That of the package, or else of its workspace.
fn edition(file: &Path) -> Edition {
    let manifests = file.ancestors().map(|folder| folder.join("Cargo.toml"));
    let declared = |manifest: String| {
        manifest.split("edition").skip(1).find_map(|rest| {
            rest.trim_start().strip_prefix('=')?.trim_start().get(1..5)?.parse().ok()
        })
    };
    let mut texts =
        manifests.filter(|it| it.is_file()).filter_map(|it| std::fs::read_to_string(it).ok());
    texts.find_map(declared).unwrap_or(LATEST_EDITION)
}

/// Whether rustc can cut `text` into tokens in every edition. No span may be in use on this thread.
pub fn is_readable_anywhere(text: &str) -> bool {
    let _spans = Spans;
    is_readable(text, LATEST_EDITION)
}

/// Whether rustc can cut `text` into tokens. proc-macro2 knows most of that, but takes some reserved forms.
fn is_readable(text: &str, edition: Edition) -> bool {
    let text = format!("{text}\n");
    let Ok(tokens) = text.parse::<TokenStream>() else { return false };
    let mut pending = Vec::from_iter(tokens);
    while let Some(token) = pending.pop() {
        let range = token.span().byte_range();
        let (written, next) = (&text[range.clone()], &text[range.end..]);
        let is_reserved = match token {
            TokenTree::Group(group) => {
                pending.extend(group.stream());
                false
            }
            // The tokens of a doc comment all have the span of the whole.
            _ if written.starts_with("//") || written.starts_with("/*") => false,
            TokenTree::Ident(_) => {
                let is_lifetime = text[..range.start].ends_with('\'') && !next.starts_with('#');
                let is_prefix = !is_lifetime && !written.starts_with("r#");
                edition >= 2021 && is_prefix && next.starts_with(['"', '\'', '#'])
            }
            TokenTree::Punct(_) => {
                edition >= 2024 && written == "#" && next.starts_with(['"', '#'])
            }
            TokenTree::Literal(_) => is_malformed(written, next),
        };
        if is_reserved {
            return false;
        }
    }
    true
}

/// `next` is the text after the literal.
fn is_malformed(literal: &str, next: &str) -> bool {
    if !literal.starts_with(|first: char| first.is_ascii_digit()) {
        return literal.strip_suffix('_').is_some_and(|rest| rest.ends_with(['"', '\'', '#']));
    }
    let radix = match literal.get(..2) {
        Some("0b") => 2,
        Some("0o") => 8,
        Some("0x") => 16,
        _ => 10,
    };
    let is_digit = |it: char| it.is_digit(radix.max(10)) || it == '_' || it == '.';
    let suffix = literal[if radix == 10 { 0 } else { 2 }..].trim_start_matches(is_digit);
    let exponent = suffix.strip_prefix(['e', 'E']);
    if radix == 10 {
        let digits = exponent.map(|it| it.trim_start_matches(['+', '-']).trim_start_matches('_'));
        return digits.is_some_and(|digits| !digits.starts_with(|it: char| it.is_ascii_digit()));
    }
    // Only a decimal number can be a float.
    let is_name_start = |it: char| it.is_alphabetic() || it == '_';
    let has_point = next
        .strip_prefix('.')
        .is_some_and(|it| !it.starts_with('.') && !it.starts_with(is_name_start));
    exponent.is_some() || suffix.is_empty() && has_point
}
