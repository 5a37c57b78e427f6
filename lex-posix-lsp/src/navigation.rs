//! The requests about one position.

use crate::capabilities::{Abilities, TRIGGERS};
use crate::subject::{Cursor, Subject};
use crate::transport::{Answer, answer};
use gen_lsp_types::{
    CompletionItem, CompletionItemKind, CompletionParams, CompletionTriggerKind, Hover,
    MarkupContent, MarkupKind, Position, ReferenceParams, RenameParams, TextDocumentPositionParams,
    TextEdit,
};
use lex_analysis::{Name, Offer, OfferKind, Place, Prompt, Workspace};
use serde_json::Value;

fn names(subject: &Subject, position: Position) -> Vec<Name> {
    let at = subject.offset(position);
    subject.units.iter().filter_map(|unit| unit.name_in(&subject.path, at)).collect()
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

pub fn rename(mut subject: Subject, params: RenameParams, workspace: &Workspace) -> Answer {
    let neighbours = workspace.neighbours(&subject.units);
    let mut changes = Vec::new();
    let at = subject.offset(params.text_document_position_params.position);
    for unit in &subject.units {
        let Some(name) = unit.name_in(&subject.path, at) else { continue };
        changes.extend(unit.rename(&name, &params.new_name, workspace)?);
        // Other calls may include a file in which it is declared, or used.
        for other in neighbours.iter().filter(|other| !std::sync::Arc::ptr_eq(other, unit)) {
            let mut shared = name.declarations.iter().chain(&name.uses);
            let same = shared.find_map(|place| {
                other.name_at(other.offset(&place.document.path, place.range.start)?)
            });
            changes.extend(
                same.map(|same| other.rename(&same, &params.new_name, workspace))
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

pub fn hover(
    mut subject: Subject,
    params: TextDocumentPositionParams,
    abilities: Abilities,
) -> Hovering {
    let Some(Cursor { unit, offset }) = subject.cursors(params.position).pop() else {
        return Hovering::Known(Ok(Value::Null));
    };
    let mut show = move |hover: lex_analysis::Hover| {
        let range = Some(subject.places.range(&hover.place));
        let contents = match abilities.shows_markdown {
            true => MarkupContent { kind: MarkupKind::Markdown, value: hover.markdown },
            false => MarkupContent { kind: MarkupKind::PlainText, value: hover.plain_text() },
        };
        answer(Hover { contents: contents.into(), range })
    };
    match (unit.explain_word(offset), unit.rule_at(offset)) {
        (Some(hover), _) => Hovering::Known(show(hover)),
        (None, Some(rule)) => Hovering::Rule(Box::new(move || show(unit.explain_rule(rule)?))),
        (None, None) => Hovering::Known(Ok(Value::Null)),
    }
}

pub fn completion(mut subject: Subject, params: CompletionParams) -> Answer {
    let position = params.text_document_position_params.position;
    let Some(Cursor { unit, offset }) = subject.cursors(position).pop() else {
        return Ok(Value::Null);
    };
    let is_triggered = match params.context {
        Some(context) => context.trigger_kind == CompletionTriggerKind::TriggerCharacter,
        // An editor that does not say why it asks still asks at these characters.
        None => (subject.document.as_ref())
            .is_some_and(|document| document.text[..subject.offset(position)].ends_with(TRIGGERS)),
    };
    let offers = unit.completions(offset, if is_triggered { Prompt::Sign } else { Prompt::User });
    let item = |Offer { text, place, kind, detail }| CompletionItem {
        kind: Some(match kind {
            OfferKind::Definition => CompletionItemKind::Constant,
            OfferKind::Condition => CompletionItemKind::EnumMember,
            OfferKind::Group => CompletionItemKind::Variable,
            OfferKind::Option => CompletionItemKind::Property,
            OfferKind::Class => CompletionItemKind::Class,
            OfferKind::Word => CompletionItemKind::Keyword,
        }),
        detail: Some(detail),
        text_edit: Some(
            TextEdit { range: subject.places.range(&place), new_text: text.clone() }.into(),
        ),
        label: text,
        ..CompletionItem::default()
    };
    answer(Vec::from_iter(offers.into_iter().map(item)))
}
