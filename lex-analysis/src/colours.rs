//! What each piece of a text is, for an editor that has no grammar of lex.

use crate::document::Place;
use crate::names::{NameKind, Piece};
use crate::unit::Unit;
use crate::vocabulary;
use lex_core::code::{self, Kind};
use lex_core::index::MarkKind;
use lex_core::source::Span;
use std::collections::{BTreeMap, BTreeSet};

/// A kind of piece.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the variants' names say it all")]
pub enum Colour {
    Keyword,
    Comment,
    String,
    Number,
    Pattern,
    Operator,
    Option,
    Class,
    Definition,
    Condition,
    Group,
    /// One of lex's words in an action.
    Word,
}

/// A piece of a text. It may have several lines.
#[derive(Clone, Debug)]
pub struct Coloured {
    /// Where it is.
    pub place: Place,
    /// What it is.
    pub colour: Colour,
    /// It declares a name.
    pub declares: bool,
    /// It names a definition that no pattern uses.
    pub is_unused: bool,
}

impl Unit {
    /// The pieces in order. None overlap.
    pub fn colours(&self) -> Vec<Coloured> {
        let (source, actions) = (self.source(), self.actions());
        let mentions = self.mentions(&actions);
        let mut pieces = BTreeMap::new();
        for Piece { span, .. } in self.pieces(&actions) {
            pieces.extend(self.colour_code(span));
        }
        pieces.extend(self.index.marks.iter().map(|mark| (mark.span, colour_of(mark.kind))));
        pieces.extend(mentions.iter().map(|mention| match mention.kind {
            NameKind::Definition => (mention.span, Colour::Definition),
            NameKind::Condition => (mention.span, Colour::Condition),
            NameKind::Group => (mention.span, Colour::Group),
        }));
        let declarations =
            BTreeSet::from_iter(mentions.iter().filter(|it| it.declares).map(|it| it.span));
        let references = self.index.marks.iter().filter(|mark| mark.kind == MarkKind::Reference);
        let used = BTreeSet::from_iter(references.map(|mark| source.slice(mark.span)));
        let mut pieces = Vec::from_iter(pieces);
        pieces.dedup_by(|next, kept| next.0.start < kept.0.end);
        let coloured = |(span, colour)| {
            let declares = declarations.contains(&span);
            let is_unused = colour == Colour::Definition && !used.contains(source.slice(span));
            source.split_by_file(span).map(move |part| Coloured {
                place: self.text.place(part),
                colour,
                declares,
                is_unused,
            })
        };
        pieces.into_iter().flat_map(coloured).collect()
    }

    fn colour_code(&self, span: Span) -> Vec<(Span, Colour)> {
        let tokens = Vec::from_iter(code::tokens(self.source(), span, self.host()));
        let coloured = |at: usize| {
            let token = &tokens[at];
            let is_lex_word = || vocabulary::words(self.host()).any(|word| token.is(word.name()));
            let colour = match token.kind {
                Kind::Comment => Colour::Comment,
                Kind::String => Colour::String,
                Kind::Constant if token.text.starts_with(b"'") => Colour::String,
                Kind::Constant => Colour::Number,
                Kind::Word if vocabulary::is_keyword(self.host(), token.text) => Colour::Keyword,
                Kind::Word if is_lex_word() && !Piece::is_qualified(&tokens, at) => Colour::Word,
                _ => return None,
            };
            Some((token.span, colour))
        };
        (0..tokens.len()).filter_map(coloured).collect()
    }
}

fn colour_of(kind: MarkKind) -> Colour {
    match kind {
        MarkKind::Delimiter | MarkKind::Directive | MarkKind::EndOfFile => Colour::Keyword,
        MarkKind::Option => Colour::Option,
        MarkKind::OptionValue | MarkKind::Quoted | MarkKind::Literal => Colour::String,
        MarkKind::Comment => Colour::Comment,
        MarkKind::Definition | MarkKind::Reference => Colour::Definition,
        MarkKind::Condition | MarkKind::Prefix => Colour::Condition,
        MarkKind::Group => Colour::Group,
        MarkKind::Class | MarkKind::Escape => Colour::Pattern,
        MarkKind::ClassName | MarkKind::Property => Colour::Class,
        MarkKind::Interval => Colour::Number,
        MarkKind::Operator => Colour::Operator,
    }
}
