//! Lines in the wrong section of the text.

use super::{Mistake, is_name};
use crate::text::LexText;
use crate::tokens::ITEM_WORDS;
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
