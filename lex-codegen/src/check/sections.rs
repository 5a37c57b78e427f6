//! Lines in the wrong section of the text.

use super::{Mistake, is_name};
use crate::text::LexText;
use crate::tokens::ITEM_WORDS;
use lex_core::rules::Spec;
use lex_core::source::Span as TextSpan;

/// For a rule whose action is wrong: what the line is, if it was never meant as a rule.
pub fn misplaced_line(text: &LexText, pattern: TextSpan, action: TextSpan) -> Option<Mistake> {
    const ABOVE: &str = "move the line above the first `%%`";
    let (word, rest) = (text.source.string(pattern), text.source.string(action));
    let is_pattern = rest.starts_with(['[', '(', '"']) || rest.starts_with("r\"");
    let (kind, help) = match word.as_str() {
        _ if rest.starts_with('{') || rest.starts_with("return") => return None,
        "%s" | "%x" | "%option" => ("a directive", ABOVE),
        // A keyword's rule has its action further off.
        _ if ITEM_WORDS.contains(&word.as_str()) && action.start == pattern.end + 1 => {
            ("Rust", "put a second `%%` between the last rule and the code")
        }
        _ if is_name(&word) && is_pattern && !rest.ends_with([';', '}']) => ("a definition", ABOVE),
        _ => return None,
    };
    Some(Mistake::new(
        pattern,
        format!("this looks like {kind}, but here it is read as a rule"),
        help,
    ))
}

/// In a class a tab and a blank differ, and the tokens alone do not say which was written.
pub fn unseen_blank(spec: &Spec, text: &LexText) -> Option<Mistake> {
    let is_in_code = |blank: &TextSpan| {
        let mut code = spec.actions.iter().map(|action| action.code).chain(spec.code.all());
        code.any(|piece| piece.range().contains(&blank.start))
    };
    let blank = text.unseen_blanks().into_iter().find(|blank| !is_in_code(blank))?;
    Some(Mistake::new(
        blank,
        "this class has a blank or a tab, and the compiler has lost the source that says which",
        "its crate was built with `--remap-path-prefix`: put the class in a raw string, as in r\"[ \\t]\"",
    ))
}
