//! Lines in the wrong section of the text.

use super::{Mistake, is_name};
use crate::text::{ITEM_WORDS, LexText};
use lex_core::diagnostic::{Diagnostic, Error, Problem, Warning};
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

/// Whether `diagnostic` only follows from one of `others`, or from a mistake at one of `faults`.
pub fn is_echo(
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
