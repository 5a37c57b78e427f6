//! What was written, with its place. The meaning comes later, in [`crate::rules`].

mod cursor;
mod definitions;
mod directives;
pub mod index;
mod mark;
mod pattern;
mod reader;
mod rules;
mod skim;
mod swallowed;

pub(crate) use pattern::{parse_definition, parse_spliced};

use crate::Symbol;
use crate::code::{Host, RustHeader, UserCode};
use crate::diagnostic::Error;
use crate::options::Options;
use crate::report::Report;
use crate::source::{Source, Span};
use mark::{Mark, Scope};
use reader::Reader;
use std::slice;

#[derive(Default)]
pub(crate) struct File {
    pub options: Options,
    pub code: UserCode,
    pub definitions: Vec<Definition>,
    pub conditions: Vec<ConditionDeclaration>,
    pub character_table: Option<Vec<TableEntry>>,
    pub rules: Vec<Rule>,
    /// The first `%%`.
    pub delimiter: Span,
    /// The pieces that have no place in the fields above.
    pub marks: Vec<Mark>,
    pub scopes: Vec<Scope>,
}

#[derive(Clone, Debug)]
pub(crate) struct Name {
    pub text: String,
    pub span: Span,
}

/// Its pattern is parsed where it is used, because `(?x:...)` there changes how it reads.
pub(crate) struct Definition {
    pub name: Name,
    pub body: Span,
}

pub(crate) struct ConditionDeclaration {
    pub name: Name,
    pub exclusive: bool,
}

pub(crate) struct TableEntry {
    pub character: Symbol,
    pub code: u8,
}

/// The start conditions that a rule names, with those of the scopes around it.
#[derive(Clone, Default)]
pub(crate) struct Conditions {
    pub all: bool,
    pub names: Vec<Name>,
}

pub(crate) struct Rule {
    pub conditions: Conditions,
    pub trigger: Trigger,
    /// The pattern, without its start conditions.
    pub span: Span,
    pub action: Action,
    /// From its own start conditions to the line after its action.
    pub whole: Span,
    /// The innermost, as an index into the file's.
    pub scope: Option<usize>,
}

pub(crate) enum Trigger {
    Pattern(Box<Pattern>),
    EndOfFile,
    /// The pattern had an error, which is reported.
    Broken,
}

pub(crate) enum Action {
    /// `|`
    Next(Span),
    Code(Span),
}

#[derive(Debug)]
pub(crate) struct Pattern {
    pub span: Span,
    pub line_start: bool,
    pub head: Node,
    pub tail: Option<Tail>,
    pub lookahead: Option<Lookahead>,
}

impl Pattern {
    /// Its head, and what must follow that.
    pub fn nodes(&self) -> impl Iterator<Item = &Node> {
        let tail = match &self.tail {
            Some(Tail::Context { node, .. }) => Some(node),
            _ => None,
        };
        std::iter::once(&self.head)
            .chain(tail)
            .chain(self.lookahead.iter().map(|ahead| &ahead.node))
    }
}

/// `(?!x)`
#[derive(Debug)]
pub(crate) struct Lookahead {
    pub span: Span,
    pub node: Node,
}

#[derive(Debug)]
pub(crate) enum Tail {
    /// `$`
    LineEnd,
    /// `/x`
    Context { slash: Span, node: Node },
}

#[derive(Debug)]
pub(crate) struct Node {
    pub kind: NodeKind,
    pub span: Span,
    /// The levels of groups and repeats in it.
    pub height: usize,
}

impl Node {
    fn new(kind: NodeKind, span: Span) -> Node {
        let mut node = Node { kind, span, height: 0 };
        let is_level = matches!(node.kind, NodeKind::Repeat { .. } | NodeKind::Group { .. });
        node.height =
            node.children().map(|child| child.height).max().unwrap_or(0) + usize::from(is_level);
        node
    }

    pub fn children(&self) -> impl Iterator<Item = &Node> {
        let (nodes, operands): (&[Node], &[_]) = match &self.kind {
            NodeKind::Repeat { node, .. } | NodeKind::Group { node, .. } => {
                (slice::from_ref(node), &[])
            }
            NodeKind::Sequence(nodes) | NodeKind::Choice(nodes) => (nodes, &[]),
            NodeKind::ClassArithmetic(first, rest) => (slice::from_ref(first), rest),
            _ => (&[], &[]),
        };
        nodes.iter().chain(operands.iter().map(|(_, node)| node))
    }

    pub fn is_quoted(&self) -> bool {
        matches!(&self.kind, NodeKind::Sequence(nodes)
            if nodes.first().is_none_or(|first| first.span.start > self.span.start))
    }

    /// Its items, if it is a sequence outside quotes.
    pub fn unquoted_sequence(&self) -> &[Node] {
        match &self.kind {
            NodeKind::Sequence(nodes) if !self.is_quoted() => nodes,
            _ => &[],
        }
    }
}

#[derive(Debug)]
pub(crate) enum NodeKind {
    Symbol(Symbol),
    Dot,
    Class {
        negated: bool,
        items: Vec<ClassItem>,
    },
    /// A class, then `{-}` or `{+}` and further classes.
    ClassArithmetic(Box<Node>, Vec<(ClassOperator, Node)>),
    Reference {
        name: String,
        free_spacing: bool,
    },
    Sequence(Vec<Node>),
    Choice(Vec<Node>),
    Repeat {
        node: Box<Node>,
        min: u32,
        max: Option<u32>,
    },
    Group {
        caseless: Option<bool>,
        dot_all: Option<bool>,
        role: Role,
        node: Box<Node>,
    },
}

/// What a pair of parentheses does with the pattern in it.
#[derive(Debug)]
pub(crate) enum Role {
    Plain,
    /// `(?<name>r)`
    Named(Name),
    /// `(?until:x)`
    Until,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum ClassOperator {
    Difference,
    Union,
}

#[derive(Debug)]
pub(crate) enum ClassItem {
    Range {
        low: Symbol,
        high: Symbol,
        /// The scanner is of characters, and each end above ASCII is written as a byte, as `\xff` is.
        is_of_bytes: bool,
        span: Span,
    },
    /// `[:alpha:]`
    Named { name: Name, negated: bool },
    /// `\p{Greek}`
    Property { name: Name, negated: bool },
}

/// The `%rust { ... }` among the definitions. What is in it decides the options to compile with.
pub fn rust_header(source: &Source) -> Option<RustHeader> {
    let mut lines = source.text().split(|&byte| byte == b'\n');
    if !lines.any(|line| line.get(..5).is_some_and(|start| start.eq_ignore_ascii_case(b"%rust"))) {
        return None;
    }
    let (file, mut report) =
        (File { options: Options::new(Host::Rust), ..File::default() }, Report::default());
    let mut reader = Reader::new(source, file, &mut report);
    reader.definitions_section();
    reader.file.code.header
}

/// Parses as much of `source` as can be understood, and reports the rest.
pub(crate) fn parse(source: &Source, options: Options, report: &mut Report) -> File {
    let file = File { options, ..File::default() };
    if !source.undecodable().is_empty() {
        for &span in source.undecodable() {
            report.error(span, Error::Undecodable);
        }
        return file;
    }
    let mut reader = Reader::new(source, file, report);
    if reader.definitions_section() {
        reader.rules_section();
    }
    reader.file
}
