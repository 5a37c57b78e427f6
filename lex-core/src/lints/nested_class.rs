//! Reads a bracket expression as the regex crate does, to spell it with `{-}` and `{+}`.

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{self, Ast, ClassBracketed, ClassSet, ClassSetBinaryOpKind, ClassSetItem};

/// A class in lex's spelling.
#[derive(Clone)]
enum Class {
    Brackets { negated: bool, members: String },
    Arithmetic(String),
}

impl Class {
    fn text(&self) -> String {
        match self {
            Class::Brackets { negated: false, members } => format!("[{members}]"),
            Class::Brackets { negated: true, members } => format!("[^{members}]"),
            Class::Arithmetic(text) => text.clone(),
        }
    }

    fn with(&self, operator: char, right: &Class) -> Class {
        let (left, text) = (self.text(), right.text());
        Class::Arithmetic(match right {
            Class::Brackets { .. } => format!("{left}{{{operator}}}{text}"),
            Class::Arithmetic(_) => format!("{left}{{{operator}}}({text})"),
        })
    }

    fn negated(self) -> Class {
        match self {
            Class::Brackets { negated, members } => Class::Brackets { negated: !negated, members },
            Class::Arithmetic(_) => Class::Arithmetic("(?s:.)".into()).with('-', &self),
        }
    }
}

/// If `text` starts with a class that has another inside it: that class, and lex's spelling of it.
pub(super) fn translate(text: &str) -> Option<(&str, String)> {
    /// Each `]` takes a parse, and `~~` doubles the result.
    const MOST_BRACKETS: usize = 8;
    const LONGEST: usize = 100;
    let closers = text.match_indices(']').map(|(at, _)| at).take_while(|&at| at < LONGEST);
    let parse = |end: usize| Some((&text[..=end], Parser::new().parse(&text[..=end]).ok()?));
    let (written, parsed) = closers.take(MOST_BRACKETS).find_map(parse)?;
    let Ast::ClassBracketed(class) = &parsed else { return None };
    let has_posix_element = written[1..].contains("[.") || written[1..].contains("[=");
    (is_nested(&class.kind) && !has_posix_element && written.matches("~~").count() < 3)
        .then(|| (written, bracketed(class, written).text()))
}

/// An operator alone is too likely to be members, as in `[+--]`.
fn is_nested(set: &ClassSet) -> bool {
    let is_bracketed = |item: &ClassSetItem| matches!(item, ClassSetItem::Bracketed(_));
    match set {
        ClassSet::Item(ClassSetItem::Union(union)) => union.items.iter().any(is_bracketed),
        ClassSet::Item(item) => is_bracketed(item),
        ClassSet::BinaryOp(operation) => {
            use ClassSetItem::{Ascii, Range, Unicode};
            is_nested(&operation.lhs)
                || is_nested(&operation.rhs)
                || matches!(*operation.rhs, ClassSet::Item(Ascii(_) | Range(_) | Unicode(_)))
                    && !operation.lhs.span().is_empty()
        }
    }
}

fn bracketed(class: &ClassBracketed, text: &str) -> Class {
    let inside = set(&class.kind, text);
    if class.negated { inside.negated() } else { inside }
}

fn set(class: &ClassSet, text: &str) -> Class {
    match class {
        ClassSet::Item(ClassSetItem::Union(items)) => union(&items.items, text),
        ClassSet::Item(item) => union(std::slice::from_ref(item), text),
        ClassSet::BinaryOp(operation) => {
            let (left, right) = (set(&operation.lhs, text), set(&operation.rhs, text));
            match operation.kind {
                ClassSetBinaryOpKind::Intersection => left.with('-', &right.negated()),
                ClassSetBinaryOpKind::Difference => left.with('-', &right),
                ClassSetBinaryOpKind::SymmetricDifference => {
                    left.with('-', &right).with('+', &right.with('-', &left))
                }
            }
        }
    }
}

fn union(items: &[ClassSetItem], text: &str) -> Class {
    let (mut members, mut nested) = (String::new(), Vec::new());
    for item in items {
        let &ast::Span { start, end } = item.span();
        match item {
            ClassSetItem::Bracketed(class) => nested.push(bracketed(class, text)),
            _ => members += &text[start.offset..end.offset],
        }
    }
    let first = match members.is_empty() && !nested.is_empty() {
        true => nested.remove(0),
        false => Class::Brackets { negated: false, members },
    };
    nested.iter().fold(first, |all, class| all.with('+', class))
}
