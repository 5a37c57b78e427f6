//! The requests about one position.

use crate::subject::{Cursor, Subject};
use crate::transport::{Answer, answer};
use gen_lsp_types::{
    CompletionItem, CompletionItemKind, Hover, MarkupContent, MarkupKind, Position,
    ReferenceParams, RenameParams, TextDocumentPositionParams, TextEdit,
};
use lex_analysis::{Completions, Name, Offer, OfferKind, Place};
use serde_json::Value;

fn names(subject: &Subject, position: Position) -> Vec<Name> {
    subject
        .cursors(position)
        .iter()
        .filter_map(|Cursor { unit, offset }| unit.name_at(*offset))
        .collect()
}

/// Two units can share a file, and so a place.
fn distinct<T>(mut items: Vec<T>, place: impl Fn(&T) -> &Place) -> Vec<T> {
    items.sort_by_key(|item| (place(item).document.path.clone(), place(item).range.start));
    items.dedup_by(|next, kept| place(next) == place(kept));
    items
}

fn locations(mut subject: Subject, places: Vec<Place>) -> Answer {
    let locations = Vec::from_iter(
        distinct(places, |place| place).iter().map(|it| subject.places.location(it)),
    );
    answer(Some(locations).filter(|locations| !locations.is_empty()))
}

pub fn definition(subject: Subject, params: TextDocumentPositionParams) -> Answer {
    let places =
        names(&subject, params.position).into_iter().flat_map(|name| name.declarations).collect();
    locations(subject, places)
}

pub fn references(subject: Subject, params: ReferenceParams) -> Answer {
    let mut places = Vec::new();
    for name in names(&subject, params.text_document_position_params.position) {
        places.extend(name.declarations.into_iter().filter(|_| params.context.include_declaration));
        places.extend(name.uses);
    }
    locations(subject, places)
}

pub fn prepare_rename(mut subject: Subject, params: TextDocumentPositionParams) -> Answer {
    let Some(name) = names(&subject, params.position).pop() else { return Ok(Value::Null) };
    name.check_renaming()?;
    answer(subject.places.range(&name.place))
}

pub fn rename(mut subject: Subject, params: RenameParams) -> Answer {
    let mut changes = Vec::new();
    for Cursor { unit, offset } in subject.cursors(params.text_document_position_params.position) {
        let Some(name) = unit.name_at(offset) else { continue };
        changes.extend(unit.rename(&name, &params.new_name)?);
        // Other calls may include a file in which it is declared, or used.
        for other in subject.neighbours.iter().filter(|other| !std::sync::Arc::ptr_eq(other, &unit))
        {
            let mut shared = name.declarations.iter().chain(&name.uses);
            let same = shared.find_map(|place| {
                other.name_at(other.offset(&place.document.path, place.range.start)?)
            });
            changes.extend(
                same.map(|same| other.rename(&same, &params.new_name))
                    .transpose()?
                    .into_iter()
                    .flatten(),
            );
        }
    }
    let changes = distinct(changes, |change| &change.place);
    answer((!changes.is_empty()).then(|| subject.places.edit(&changes)))
}

pub enum Hovering {
    Known(Answer),
    /// It waits for the automaton.
    Rule(Box<dyn FnOnce() -> Answer + Send>),
}

pub fn hover(mut subject: Subject, params: TextDocumentPositionParams) -> Hovering {
    let Some(Cursor { unit, offset }) = subject.cursors(params.position).pop() else {
        return Hovering::Known(Ok(Value::Null));
    };
    let mut show = move |lex_analysis::Hover { place, markdown }| {
        let contents = MarkupContent { kind: MarkupKind::Markdown, value: markdown }.into();
        answer(Hover { contents, range: Some(subject.places.range(&place)) })
    };
    match (unit.explain_word(offset), unit.rule_at(offset)) {
        (Some(hover), _) => Hovering::Known(show(hover)),
        (None, Some(rule)) => Hovering::Rule(Box::new(move || show(unit.explain_rule(rule)?))),
        (None, None) => Hovering::Known(Ok(Value::Null)),
    }
}

pub fn completion(mut subject: Subject, params: TextDocumentPositionParams) -> Answer {
    let Some(Cursor { unit, offset }) = subject.cursors(params.position).pop() else {
        return Ok(Value::Null);
    };
    let Completions { place, offers } = unit.completions(offset);
    let range = subject.places.range(&place);
    let item = |Offer { text, kind, detail }| CompletionItem {
        kind: Some(match kind {
            OfferKind::Definition => CompletionItemKind::Constant,
            OfferKind::Condition => CompletionItemKind::EnumMember,
            OfferKind::Group => CompletionItemKind::Variable,
            OfferKind::Option => CompletionItemKind::Property,
            OfferKind::Class => CompletionItemKind::Class,
            OfferKind::Word => CompletionItemKind::Keyword,
        }),
        detail: Some(detail),
        text_edit: Some(TextEdit { range, new_text: text.clone() }.into()),
        label: text,
        ..CompletionItem::default()
    };
    answer(Vec::from_iter(offers.into_iter().map(item)))
}
