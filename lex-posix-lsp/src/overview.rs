//! The requests about a whole document: its outline, folds and colours.

use crate::places::Places;
use crate::subject::Subject;
use crate::transport::{Answer, answer};
use gen_lsp_types::{
    DocumentSymbol, FoldingRange, Position, SemanticToken, SemanticTokens, SemanticTokensLegend,
    SymbolKind, Uri,
};
use lex_analysis::{Colour, Entry, EntryKind, Place, Unit};
use serde_json::{Value, json};

/// The protocol's name for each colour. A token has its index here.
const TOKEN_TYPES: [(Colour, &str); 12] = [
    (Colour::Keyword, "keyword"),
    (Colour::Comment, "comment"),
    (Colour::String, "string"),
    (Colour::Number, "number"),
    (Colour::Pattern, "regexp"),
    (Colour::Operator, "operator"),
    (Colour::Option, "property"),
    (Colour::Class, "type"),
    (Colour::Definition, "variable"),
    (Colour::Condition, "enumMember"),
    (Colour::Group, "parameter"),
    (Colour::Word, "macro"),
];

pub fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: TOKEN_TYPES.iter().map(|(_, name)| name.to_string()).collect(),
        token_modifiers: vec!["declaration".into(), "unused".into()],
    }
}

/// What the units say of the subject, in order. `None` if it has none, so that another server may answer.
fn gather<T>(
    subject: &Subject,
    ask: impl Fn(&Unit) -> Vec<T>,
    place: impl Fn(&T) -> &Place,
) -> Option<Vec<T>> {
    let mut items = Vec::from_iter(
        subject.units.iter().flat_map(|unit| ask(unit)).filter(|it| subject.has(place(it))),
    );
    items.sort_by_key(|item| (place(item).range.start, place(item).range.end));
    items.dedup_by(|next, kept| place(next) == place(kept));
    Some(items).filter(|items| !items.is_empty())
}

pub fn outline(mut subject: Subject, nests_symbols: bool) -> Answer {
    let entries = gather(&subject, Unit::outline, |entry| &entry.whole);
    let nested = entries.map(|entries| symbols(entries, &mut subject.places));
    let uri = subject.places.uri(&subject.path);
    match nested {
        Some(nested) if !nests_symbols => answer(flattened(&nested, None, &uri)),
        nested => answer(nested),
    }
}

/// Each symbol, and then those in it.
fn flattened(symbols: &[DocumentSymbol], container: Option<&str>, uri: &Uri) -> Vec<Value> {
    let each = |DocumentSymbol { name, kind, range, children, .. }: &DocumentSymbol| {
        let mut own = json!({"name": name, "kind": kind, "location": {"uri": uri, "range": range}});
        if let Some(container) = container {
            own["containerName"] = container.into();
        }
        let inner = flattened(children.as_deref().unwrap_or_default(), Some(name), uri);
        [own].into_iter().chain(inner)
    };
    symbols.iter().flat_map(each).collect()
}

#[expect(deprecated, reason = "the struct has no default, so its old field must be named")]
fn symbols(entries: Vec<Entry>, places: &mut Places) -> Vec<DocumentSymbol> {
    let symbol = |Entry { kind, title, detail, head, whole, mut children }| {
        children.retain(|child| child.whole.document.path == whole.document.path);
        DocumentSymbol {
            name: title,
            detail: Some(detail),
            kind: match kind {
                EntryKind::Definition => SymbolKind::Constant,
                EntryKind::Condition => SymbolKind::EnumMember,
                EntryKind::Scope => SymbolKind::Namespace,
                EntryKind::Rule => SymbolKind::Function,
            },
            tags: None,
            deprecated: None,
            range: places.range(&whole),
            selection_range: places.range(&head),
            children: Some(symbols(children, places)),
        }
    };
    entries.into_iter().map(symbol).collect()
}

pub fn folds(mut subject: Subject) -> Answer {
    let Some(folds) = gather(&subject, Unit::folds, |place| place) else { return answer(()) };
    let ranges = folds
        .iter()
        .map(|place| subject.places.range(place))
        .filter(|it| it.start.line < it.end.line);
    let fold = |range: gen_lsp_types::Range| FoldingRange {
        start_line: range.start.line,
        end_line: range.end.line,
        ..Default::default()
    };
    answer(Vec::from_iter(ranges.map(fold)))
}

pub fn colours(mut subject: Subject) -> Answer {
    let Some(mut pieces) = gather(&subject, Unit::colours, |piece| &piece.place) else {
        return answer(());
    };
    pieces.dedup_by(|next, kept| next.place.range.start < kept.place.range.end);
    let (mut data, mut last) = (Vec::new(), Position::default());
    for piece in pieces {
        let mut start = subject.places.range(&piece.place).start;
        // A token has one line.
        for line in piece.place.text().replace("\r\n", "\n").split(['\n', '\r']) {
            if !line.is_empty() {
                data.push(SemanticToken {
                    delta_line: start.line - last.line,
                    delta_start: start.character
                        - if start.line == last.line { last.character } else { 0 },
                    length: subject.places.encoding.length(line),
                    token_type: TOKEN_TYPES
                        .iter()
                        .take_while(|(colour, _)| *colour != piece.colour)
                        .count() as u32,
                    token_modifiers_bitset: u32::from(piece.declares)
                        | u32::from(piece.is_unused) << 1,
                });
                last = start;
            }
            start = Position { line: start.line + 1, character: 0 };
        }
    }
    answer(SemanticTokens { result_id: None, data })
}
