//! The pieces of a text that an editor colours and folds.

use crate::source::Span;

/// A piece of the text outside the user's code.
#[derive(Clone, Copy, Debug)]
#[expect(missing_docs, reason = "the fields' names say it all")]
pub struct Mark {
    pub span: Span,
    pub kind: MarkKind,
}

/// What a [`Mark`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MarkKind {
    /// `%%`
    Delimiter,
    /// `%option`, `%{` or the like.
    Directive,
    /// The name of an option.
    Option,
    /// Its value, with any quotes.
    OptionValue,
    /// A comment.
    Comment,
    /// The name of a definition, where that is made.
    Definition,
    /// The name in `{name}`.
    Reference,
    /// The name of a start condition, where that is declared.
    Condition,
    /// The same, before a rule.
    Prefix,
    /// The name in `(?<name>`.
    Group,
    /// `<<EOF>>`
    EndOfFile,
    /// Characters that match themselves.
    Literal,
    /// A text in quotes.
    Quoted,
    /// A class in brackets, or a part of one.
    Class,
    /// The name in `[:name:]`.
    ClassName,
    /// `\p{name}`
    Property,
    /// Any other escape.
    Escape,
    /// `{m,n}`
    Interval,
    /// An operator of a pattern.
    Operator,
}

/// `<conditions>{ rules }`
#[derive(Clone, Copy, Debug)]
pub struct Scope {
    /// Its list of conditions.
    pub prefix: Span,
    /// From that to its `}`.
    pub whole: Span,
    /// The index of the scope round it.
    pub parent: Option<usize>,
}
