//! A regex as a pattern in flex's dialect. All but letters and digits are escaped by number.

use anyhow::{Result, bail};
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

pub fn print(regex: &Hir, scans_bytes: bool) -> Result<String> {
    let print_all = |parts: &[Hir]| -> Result<Vec<_>> {
        let full = parts.iter().filter(|part| *part.kind() != HirKind::Empty);
        full.map(|part| print(part, scans_bytes)).collect()
    };
    Ok(match regex.kind() {
        HirKind::Literal(literal) if scans_bytes => literal.0.iter().copied().map(escape).collect(),
        HirKind::Literal(literal) => str::from_utf8(&literal.0)?.chars().map(escape).collect(),
        HirKind::Class(Class::Bytes(class)) => {
            brackets(class.iter().map(|range| [range.start(), range.end()]))
        }
        HirKind::Class(Class::Unicode(class)) if scans_bytes && !class.is_ascii() => encoded(class),
        HirKind::Class(Class::Unicode(class)) => {
            brackets(class.iter().map(|range| [range.start(), range.end()]))
        }
        HirKind::Repetition(repeat) if repeat.greedy => {
            let operator = match (repeat.min, repeat.max) {
                (0, Some(1)) => "?".into(),
                (0, None) => "*".into(),
                (1, None) => "+".into(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            format!("({}){operator}", print(&repeat.sub, scans_bytes)?)
        }
        HirKind::Capture(group) => print(&group.sub, scans_bytes)?,
        HirKind::Concat(parts) => print_all(parts)?.concat(),
        HirKind::Alternation(choices) => {
            let printed = print_all(choices)?;
            let optional = if printed.len() < choices.len() { "?" } else { "" };
            format!("({}){optional}", printed.join("|"))
        }
        _ => bail!("no lex pattern matches as `{regex}` does"),
    })
}

/// The UTF-8 of any member, for a scanner of bytes.
fn encoded(class: &ClassUnicode) -> String {
    let mut choices = Vec::new();
    for sequence in class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end())) {
        let bytes = sequence.into_iter().map(|range| brackets([[range.start, range.end]]));
        choices.push(bytes.collect::<String>());
    }
    format!("({})", choices.join("|"))
}

fn brackets<Unit: Into<char>>(ranges: impl IntoIterator<Item = [Unit; 2]>) -> String {
    let members = ranges.into_iter().map(|range| match range.map(escape) {
        [first, last] if first == last => first,
        ends => ends.join("-"),
    });
    format!("[{}]", members.collect::<String>())
}

fn escape(unit: impl Into<char>) -> String {
    match unit.into() {
        plain if plain.is_ascii_alphanumeric() => plain.into(),
        low @ ..='\u{ff}' => format!(r"\x{:02x}", u32::from(low)),
        high => high.escape_unicode().to_string(),
    }
}
