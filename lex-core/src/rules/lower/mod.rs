//! From a pattern's syntax to its expression: definitions, flags and classes.

mod extensions;
mod sets;

use super::classes::Classes;
use super::spelling::{Spelling, find_spelling};
use super::{Expr, Rule, SetId};
use crate::diagnostic::{Error, GroupFault, LookaheadFault, nearest};
use crate::limits::Limits;
use crate::options::Flag;
use crate::report::Report;
use crate::source::{Source, Span};
use crate::syntax::{self, Node, NodeKind, Pattern, Role, Tail};
use crate::{CharSet, Symbol};
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Clone)]
pub(super) struct Lowered {
    pub line_start: bool,
    pub head: Arc<Expr>,
    pub tail: Option<Arc<Expr>>,
    pub forbidden: Option<SetId>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Mode {
    caseless: bool,
    dot_all: bool,
}

/// Which ends of the rule a piece of pattern touches. Only there are a definition's `^`, `$`,
/// `/` and `(?!` operators.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Ends {
    first: bool,
    last: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Usage {
    definition: usize,
    mode: Mode,
    ends: Ends,
    free_spacing: bool,
}

#[derive(Clone)]
struct Expansion {
    /// `None` after an error.
    lowered: Option<Lowered>,
    levels: usize,
}

pub(super) struct Lowering<'a> {
    pub report: &'a mut Report,
    pub classes: Classes<'a>,
    source: &'a Source,
    file: &'a syntax::File,
    by_name: FxHashMap<&'a str, usize>,
    expansions: FxHashMap<Usage, Expansion>,
    used: Vec<bool>,
    /// The definitions being expanded, outermost first.
    open: Vec<usize>,
    depth: usize,
    deepest: usize,
    sets: Vec<CharSet>,
    set_exprs: FxHashMap<CharSet, (SetId, Arc<Expr>)>,
    /// By text and caselessness. Folding a Unicode property takes a millisecond.
    class_exprs: FxHashMap<(&'a [u8], bool), Arc<Expr>>,
    has_high_bytes: bool,
}

impl<'a> Lowering<'a> {
    pub fn new(source: &'a Source, file: &'a syntax::File, report: &'a mut Report) -> Lowering<'a> {
        let mut by_name = FxHashMap::default();
        for (index, definition) in file.definitions.iter().enumerate() {
            let first = *by_name.entry(definition.name.text.as_str()).or_insert(index);
            if first != index {
                let error = Error::DuplicateDefinition { name: definition.name.text.clone() };
                report
                    .error(definition.name.span, error)
                    .see(file.definitions[first].name.span, "first defined here");
            }
        }
        Lowering {
            report,
            classes: Classes::new(file),
            source,
            file,
            by_name,
            expansions: FxHashMap::default(),
            used: vec![false; file.definitions.len()],
            open: Vec::new(),
            depth: 0,
            deepest: 0,
            sets: Vec::new(),
            set_exprs: FxHashMap::default(),
            class_exprs: FxHashMap::default(),
            has_high_bytes: false,
        }
    }

    pub fn rule(&mut self, pattern: &Pattern) -> Option<Lowered> {
        let (file, ends) = (self.file, Ends { first: true, last: true });
        if !file.options.has(Flag::LexCompat) || !file.options.has(Flag::ImitateFlex) {
            return self.pattern(pattern, self.mode(), ends);
        }
        // A definition need not be a pattern on its own here, so none is checked as one.
        self.used.fill(true);
        let bodies = |name: &str| Some(file.definitions[*self.by_name.get(name)?].body);
        let spliced = syntax::parse_spliced(self.source, file, pattern.span, &bodies, self.report)?;
        self.pattern(&spliced, self.mode(), ends)
    }

    /// Takes time in proportion to the rule's positions, so those must be within their limit.
    pub fn refuse_spelled_utf8(&mut self, rule: &Rule) {
        let parts = std::iter::once(&*rule.head).chain(rule.tail.as_deref());
        if self.has_high_bytes
            && let Some(Spelling { span, bytes }) = find_spelling(parts, &self.sets)
        {
            let example = str::from_utf8(&bytes).ok().and_then(|text| text.chars().next());
            self.report.error(span, Error::SpelledUtf8 { example, host: self.file.options.host });
        }
    }

    pub fn any_symbol(&mut self) -> Arc<Expr> {
        self.set(self.classes.symbols())
    }

    /// Checks the definitions that no rule uses, and gives the sets.
    pub fn finish(mut self) -> Vec<CharSet> {
        let before = std::mem::take(self.report);
        for (definition, written) in self.file.definitions.iter().enumerate() {
            if !self.used[definition] {
                let ends = Ends { first: true, last: true };
                self.expand(
                    Usage { definition, mode: self.mode(), ends, free_spacing: false },
                    written.name.span,
                );
            }
        }
        let mut unused = std::mem::replace(self.report, before);
        unused.drop_two_readings();
        self.report.absorb_errors(&self.file.options, unused);
        self.sets
    }

    fn mode(&self) -> Mode {
        Mode { caseless: self.file.options.has(Flag::Caseless), dot_all: false }
    }

    fn pattern(&mut self, pattern: &Pattern, mode: Mode, ends: Ends) -> Option<Lowered> {
        let nodes = match &pattern.head.kind {
            NodeKind::Sequence(nodes) => nodes.as_slice(),
            _ => std::slice::from_ref(&pattern.head),
        };
        let (mut line_start, mut tail, mut forbidden, mut items) =
            (pattern.line_start && ends.first, None, None, Vec::new());
        let is_open = pattern.tail.is_none() && pattern.lookahead.is_none();
        for (index, node) in nodes.iter().enumerate() {
            let first = ends.first && index == 0 && !pattern.line_start;
            let last = ends.last && index == nodes.len() - 1 && is_open;
            items.push(self.node_at(node, mode, Ends { first, last }).map(|lowered| {
                line_start |= lowered.line_start;
                (tail, forbidden) = (lowered.tail, lowered.forbidden);
                lowered.head
            }));
        }
        if pattern.line_start && !ends.first {
            items.insert(0, Some(self.set(CharSet::single(b'^'.into()))));
        }
        match &pattern.tail {
            None => {}
            Some(Tail::LineEnd) if ends.last => {
                tail = Some(self.set(CharSet::single(self.classes.newline().into())))
            }
            Some(Tail::LineEnd) => items.push(Some(self.set(CharSet::single(b'$'.into())))),
            Some(Tail::Context { node, .. }) if ends.last => {
                tail = Some(self.unnamed(node, mode, GroupFault::OutsideText)?);
            }
            Some(Tail::Context { slash, .. }) => {
                return self.fail(*slash, Error::NestedTrailingContext);
            }
        }
        match &pattern.lookahead {
            None => {}
            Some(lookahead) if ends.last => {
                forbidden = Some(self.forbidden(&lookahead.node, mode)?)
            }
            Some(lookahead) => {
                return self.fail(lookahead.span, Error::BadLookahead(LookaheadFault::NotLast));
            }
        }
        let mut items: Vec<_> = items.into_iter().collect::<Option<_>>()?;
        let head = if items.len() == 1 {
            items.remove(0)
        } else {
            self.sequence(items, pattern.head.span)?
        };
        Some(Lowered { line_start, head, tail, forbidden })
    }

    fn node_at(&mut self, node: &Node, mode: Mode, ends: Ends) -> Option<Lowered> {
        match &node.kind {
            NodeKind::Reference { name, free_spacing } => {
                self.reference(name, node.span, mode, ends, *free_spacing)
            }
            _ => Some(Lowered {
                line_start: false,
                head: self.node(node, mode)?,
                tail: None,
                forbidden: None,
            }),
        }
    }

    fn node(&mut self, node: &Node, mode: Mode) -> Option<Arc<Expr>> {
        let set = match &node.kind {
            NodeKind::Symbol(symbol) => {
                self.classes.range(*symbol, *symbol, node.span, mode.caseless, self.report)
            }
            NodeKind::Class { negated, items } => {
                return Some(self.class(*negated, items, node.span, mode));
            }
            NodeKind::Dot if mode.dot_all => self.classes.characters(),
            NodeKind::Dot => self
                .classes
                .characters()
                .minus(&CharSet::single(Symbol::from(self.classes.newline()))),
            NodeKind::ClassArithmetic(first, rest) => return self.arithmetic(first, rest, mode),
            NodeKind::Reference { .. } => {
                return Some(self.node_at(node, mode, Ends::default())?.head);
            }
            NodeKind::Sequence(nodes) => {
                let items = self.nodes(nodes, mode)?;
                return self.sequence(items, node.span);
            }
            NodeKind::Choice(nodes) => return self.nodes(nodes, mode).map(|all| self.choice(all)),
            NodeKind::Repeat { node: body, min, max } => {
                let body = self.nested(node.span, |this| this.node(body, mode))?;
                if max.is_none_or(|max| max > 1) {
                    self.refuse_groups(&body, node.span, GroupFault::Repeated)?;
                }
                return Some(Expr::repeat(body, *min as usize, max.map(|max| max as usize)));
            }
            NodeKind::Group { caseless, dot_all, role, node: body } => {
                let mode = Mode {
                    caseless: caseless.unwrap_or(mode.caseless),
                    dot_all: dot_all.unwrap_or(mode.dot_all),
                };
                return self.nested(node.span, |this| match role {
                    Role::Plain => this.node(body, mode),
                    Role::Named(name) => this.named(name, body, mode),
                    Role::Until => this.until(body, mode),
                });
            }
        };
        Some(self.set(set))
    }

    /// Goes on after an error, so that all are reported.
    fn nodes(&mut self, nodes: &[Node], mode: Mode) -> Option<Vec<Arc<Expr>>> {
        let lowered: Vec<_> = nodes.iter().map(|node| self.node(node, mode)).collect();
        lowered.into_iter().collect()
    }

    fn reference(
        &mut self,
        name: &str,
        span: Span,
        mode: Mode,
        ends: Ends,
        free_spacing: bool,
    ) -> Option<Lowered> {
        let names = self.file.definitions.iter().map(|definition| &definition.name.text);
        let Some(&definition) = self.by_name.get(name) else {
            if self.report.is_full() {
                return None;
            }
            let nearest = nearest(name, names);
            return self.fail(span, Error::UndefinedName { name: name.into(), nearest });
        };
        if let Some(start) = self.open.iter().position(|&open| open == definition) {
            let cycle = self.open[start..].iter().chain([&definition]);
            let names =
                cycle.map(|&index| self.file.definitions[index].name.text.clone()).collect();
            return self.fail(span, Error::DefinitionCycle { names });
        }
        self.expand(Usage { definition, mode, ends, free_spacing }, span)
    }

    fn expand(&mut self, usage: Usage, span: Span) -> Option<Lowered> {
        self.used[usage.definition] = true;
        if !self.expansions.contains_key(&usage) {
            let outer_deepest = std::mem::replace(&mut self.deepest, self.depth);
            self.open.push(usage.definition);
            let body = self.file.definitions[usage.definition].body;
            let lowered = self.nested(span, |this| {
                let parsed = syntax::parse_definition(
                    this.source,
                    body,
                    usage.free_spacing,
                    &this.file.options,
                    this.report,
                );
                this.pattern(&parsed?, usage.mode, usage.ends)
            });
            self.open.pop();
            let levels = std::mem::replace(&mut self.deepest, outer_deepest) - self.depth;
            self.expansions.insert(usage, Expansion { lowered, levels });
        }
        let Expansion { lowered, levels } = self.expansions[&usage].clone();
        let lowered = lowered?;
        self.reach(self.depth + levels, span).map(|()| lowered)
    }

    fn nested<T>(&mut self, span: Span, lower: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.reach(self.depth + 1, span)?;
        self.depth += 1;
        let lowered = lower(self);
        self.depth -= 1;
        lowered
    }

    fn reach(&mut self, depth: usize, span: Span) -> Option<()> {
        self.deepest = self.deepest.max(depth);
        if depth > Limits::NESTING { self.fail(span, Error::TooDeep) } else { Some(()) }
    }

    fn set(&mut self, set: CharSet) -> Arc<Expr> {
        Arc::clone(&self.intern(set).1)
    }

    fn intern(&mut self, set: CharSet) -> &(SetId, Arc<Expr>) {
        self.set_exprs.entry(self.classes.with_malformed(set)).or_insert_with_key(|set| {
            let id = SetId::new(self.sets.len());
            self.sets.push(set.clone());
            (id, Expr::set(id, self.classes.length(set), None))
        })
    }

    fn fail<T>(&mut self, span: Span, error: Error) -> Option<T> {
        self.report.error(span, error);
        None
    }
}
