//! The parser of patterns. Anchors and operators are here, and each kind of atom has a file.

mod bracket;
mod escape;
mod foreign;
mod group;
mod readings;
mod splice;

pub(crate) use splice::parse_spliced;

use crate::diagnostic::{Error, Habit, IntervalFault, Opening, Warning};
use crate::limits::Limits;
use crate::options::{Flag, Options};
use crate::report::Report;
use crate::source::{Source, Span};
use crate::syntax::cursor::{Cursor, is_blank, is_name_byte, is_space};
use crate::syntax::{ClassOperator, Node, NodeKind, Pattern, Tail};
use readings::OpenInterval;
use splice::Splices;

/// The mistake is in the report.
pub(super) struct Reported;

pub(super) type Parsed<T> = Result<T, Reported>;

pub(super) struct PatternParser<'a> {
    pub cursor: Cursor<'a>,
    source: &'a Source,
    options: &'a Options,
    report: &'a mut Report,
    /// Where the pattern starts.
    start: usize,
    /// A habit from another regex language was reported.
    has_habit: bool,
    /// Inside `(?x:...)`.
    free_spacing: bool,
    open_groups: usize,
    splices: Splices<'a>,
}

/// Parses the pattern of a definition, which only a comment may follow.
pub(crate) fn parse_definition(
    source: &Source,
    body: Span,
    free_spacing: bool,
    options: &Options,
    report: &mut Report,
) -> Option<Pattern> {
    let mut parser = PatternParser::new(source, body.start, options, report);
    parser.free_spacing = free_spacing;
    let pattern = if parser.sees_bare_flags() { parser.bare_group() } else { parser.pattern() };
    let pattern = pattern.ok()?;
    let rest = Span::new(parser.cursor.offset().min(body.end), body.end);
    if let Some(token) = crate::code::significant(source, rest, options.host).first() {
        report.error(token.span.to(rest), Error::BlankInDefinition);
        return None;
    }
    Some(pattern)
}

impl<'a> PatternParser<'a> {
    pub fn new(
        source: &'a Source,
        at: usize,
        options: &'a Options,
        report: &'a mut Report,
    ) -> Self {
        let cursor = Cursor::new(source, at);
        PatternParser {
            cursor,
            source,
            options,
            report,
            start: at,
            has_habit: false,
            free_spacing: false,
            open_groups: 0,
            splices: Splices::default(),
        }
    }

    fn fail<T>(&mut self, span: Span, error: Error) -> Parsed<T> {
        self.report.error(span, error);
        Err(Reported)
    }

    pub fn unicode(&self) -> bool {
        self.options.has(Flag::Unicode)
    }

    pub fn pattern(&mut self) -> Parsed<Pattern> {
        let line_start = self.cursor.eat("^");
        let head = self.choice()?;
        let (mut tail, mut lookahead) = (None, None);
        loop {
            let operator = Span::byte(self.cursor.offset());
            match self.cursor.peek() {
                b')' => return self.fail(operator, Error::Unopened(")")),
                b'(' => lookahead = Some(self.lookahead()?),
                b'/' | b'$' if tail.is_some() => {
                    return self.fail(operator, Error::SecondTrailingContext);
                }
                b'/' => {
                    self.cursor.bump();
                    if is_space(self.cursor.peek()) {
                        return self.refuse_slash(operator);
                    }
                    tail = Some(Tail::Context { slash: operator, node: self.choice()? });
                }
                b'$' => {
                    self.cursor.bump();
                    tail = Some(Tail::LineEnd);
                }
                _ => {
                    return Ok(Pattern {
                        span: self.cursor.span_from(self.start),
                        line_start,
                        head,
                        tail,
                        lookahead,
                    });
                }
            }
        }
    }

    fn choice(&mut self) -> Parsed<Node> {
        let mut branches = vec![self.sequence()?];
        while self.cursor.eat("|") {
            branches.push(self.sequence()?);
        }
        Ok(join(branches, NodeKind::Choice))
    }

    fn sequence(&mut self) -> Parsed<Node> {
        let (mut items, mut intervals) = (Vec::new(), Vec::new());
        loop {
            self.skip_ignored()?;
            if self.follow_splice()? {
                continue;
            }
            let here = Span::byte(self.cursor.offset());
            match self.cursor.peek() {
                b' ' if self.source.is_in_raw_string(here.start) => {
                    return self.refuse_blank(here);
                }
                b' ' | b'\t' | b'\n' | b'|' | b')' | b'/' => break,
                b'$' if self.open_groups == 0 && is_space(self.cursor.peek_second()) => break,
                b'(' if self.open_groups == 0 && !items.is_empty() && self.cursor.sees("(?!") => {
                    break;
                }
                b'*' | b'+' | b'?' => self.repeat(&mut items)?,
                b'{' if self.cursor.peek_second().is_ascii_digit() => {
                    self.interval(&mut items, &mut intervals)?
                }
                b'{' if self.cursor.sees("{-}") || self.cursor.sees("{+}") => {
                    self.class_arithmetic(&mut items)?;
                }
                _ => {
                    self.warn_of_split_character(here);
                    items.push(self.atom()?);
                }
            }
        }
        let here = Span::byte(self.cursor.offset());
        match self.cursor.peek() {
            _ if !items.is_empty() => {
                self.report_intervals(items[0].span.start, &intervals);
                Ok(join(items, NodeKind::Sequence))
            }
            b')' if self.open_groups == 0 => self.fail(here, Error::Unopened(")")),
            b'/' => self.refuse_slash(here),
            // The group reports that it is not closed.
            byte if is_space(byte) && self.open_groups > 0 => {
                Ok(Node::new(NodeKind::Sequence(items), here))
            }
            _ => self.fail(here, Error::EmptyPattern),
        }
    }

    /// `é+` in a scanner of bytes repeats only the last byte.
    fn warn_of_split_character(&mut self, here: Span) {
        let Some(character) = self.cursor.wide_character().filter(|_| !self.unicode()) else {
            return;
        };
        let mut after = self.cursor;
        after.symbol(true);
        if matches!(after.peek(), b'*' | b'+' | b'?') {
            self.report.warn(after.span_from(here.start), Warning::WideCharacter { character });
        }
    }

    fn skip_ignored(&mut self) -> Parsed<()> {
        loop {
            let start = self.cursor.offset();
            let byte = self.cursor.peek();
            let breaks_line = byte == b'\n' && self.open_groups > 0 && !self.cursor.at_end();
            if self.cursor.eat("(?#") {
                if !self.cursor.skip_past(")") {
                    return self.fail(Span::byte(start), Error::Unclosed(Opening::Parenthesis));
                }
            } else if self.free_spacing && self.cursor.eat("/*") {
                if !self.cursor.skip_past("*/") {
                    return self
                        .fail(Span::new(start, start + 2), Error::Unclosed(Opening::Comment));
                }
            } else if self.free_spacing && (is_blank(byte) || breaks_line) {
                self.cursor.bump();
            } else {
                return Ok(());
            }
        }
    }

    fn repeat(&mut self, items: &mut Vec<Node>) -> Parsed<()> {
        let operator = Span::byte(self.cursor.offset());
        let (min, max) = match self.cursor.bump() {
            b'*' => (0, None),
            b'+' => (1, None),
            _ => (0, Some(1)),
        };
        let Some(node) = items.pop() else { return self.fail(operator, Error::NothingToRepeat) };
        items.push(self.repeated(node, min, max, operator)?);
        Ok(())
    }

    fn repeated(&mut self, node: Node, min: u32, max: Option<u32>, operator: Span) -> Parsed<Node> {
        if node.height >= Limits::NESTING {
            return self.fail(operator, Error::TooDeep);
        }
        let span = node.span.to(operator);
        Ok(Node::new(NodeKind::Repeat { node: Box::new(node), min, max }, span))
    }

    fn interval(&mut self, items: &mut Vec<Node>, open: &mut Vec<OpenInterval>) -> Parsed<()> {
        let (inside, span) = self.braced()?;
        // A count that overflows is far past the limit on positions, which reports it.
        let count = |digits: &str| {
            (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()))
                .then(|| digits.parse().unwrap_or(u32::MAX))
        };
        let bounds = match inside.split_once(',') {
            None => count(&inside).map(|exact| (exact, Some(exact))),
            Some((min, "")) => count(min).map(|min| (min, None)),
            Some((min, max)) => count(min).zip(count(max).map(Some)),
        };
        let Some((min, max)) = bounds else {
            return self.fail(span, Error::BadInterval(IntervalFault::Malformed));
        };
        if max.is_some_and(|max| max < min) {
            return self.fail(span, Error::BadInterval(IntervalFault::Reversed));
        }
        let Some(last) = items.len().checked_sub(1) else {
            return self.fail(span, Error::NothingToRepeat);
        };
        // `ab{1}` is `ab` either way, but `ab{1}+` is not.
        self.skip_ignored()?;
        let is_repeated = matches!(
            (self.cursor.peek(), self.cursor.peek_second()),
            (b'*' | b'+' | b'?', _) | (b'{', b'0'..=b'9')
        );
        if self.options.dialect().is_none() && ((min, max) != (1, Some(1)) || is_repeated) {
            // A lone item may be all that an earlier interval took.
            let own = (last > 0).then(|| items[last].span.start);
            let operand = own.or(open.last().map(|earlier| earlier.operand));
            open.extend(operand.map(|operand| OpenInterval { operand, span }));
        }
        let operand = items.split_off(if self.options.reads_as_flex() { last } else { 0 });
        items.push(self.repeated(join(operand, NodeKind::Sequence), min, max, span)?);
        Ok(())
    }

    fn class_arithmetic(&mut self, items: &mut Vec<Node>) -> Parsed<()> {
        let (inside, span) = self.braced()?;
        let operator = if inside == "-" { ClassOperator::Difference } else { ClassOperator::Union };
        self.skip_ignored()?;
        let operand_follows = matches!(self.cursor.peek(), b'[' | b'{' | b'\\' | b'(');
        let Some(left) = items.pop().filter(|_| operand_follows) else {
            return self.fail(span, Error::BadClassOperand);
        };
        let right = self.atom()?;
        let span = left.span.to(right.span);
        let (first, mut rest) = match left.kind {
            NodeKind::ClassArithmetic(first, rest) => (first, rest),
            NodeKind::Repeat { .. } => return self.fail(left.span, Error::BadClassOperand),
            _ => (Box::new(left), Vec::new()),
        };
        rest.push((operator, right));
        items.push(Node::new(NodeKind::ClassArithmetic(first, rest), span));
        Ok(())
    }

    /// Takes `{...}`, and gives what is inside it and the span of the whole.
    fn braced(&mut self) -> Parsed<(String, Span)> {
        let start = self.cursor.offset();
        self.cursor.bump();
        let inside = self.cursor.take_while(|byte| byte != b'}' && !is_space(byte));
        if !self.cursor.eat("}") {
            return self.fail(Span::byte(start), Error::Unclosed(Opening::Brace));
        }
        Ok((inside, self.cursor.span_from(start)))
    }

    fn atom(&mut self) -> Parsed<Node> {
        let start = self.cursor.offset();
        let kind = match self.cursor.peek() {
            b'(' => self.group()?,
            b'[' => self.bracket()?,
            b'"' => self.quoted()?,
            b'{' => self.reference()?,
            b'\\' => self.escape()?.into_node(self.cursor.span_from(start)),
            b'.' => {
                self.cursor.bump();
                NodeKind::Dot
            }
            _ => NodeKind::Symbol(self.cursor.symbol(self.unicode())),
        };
        Ok(Node::new(kind, self.cursor.span_from(start)))
    }

    fn reference(&mut self) -> Parsed<NodeKind> {
        let (name, span) = self.braced()?;
        if name.strip_prefix(',').is_some_and(|most| most.parse::<u32>().is_ok()) {
            return self.refuse(Habit::MissingMinimum, span, &format!("{{0{name}}}"));
        }
        let starts_well =
            name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_');
        if !starts_well || !name.bytes().all(is_name_byte) {
            return self.fail(span, Error::BadInterval(IntervalFault::Malformed));
        }
        Ok(NodeKind::Reference { name, free_spacing: self.free_spacing })
    }

    fn quoted(&mut self) -> Parsed<NodeKind> {
        let opening = Span::byte(self.cursor.offset());
        self.cursor.bump();
        let mut items = Vec::new();
        while !self.cursor.eat("\"") {
            let start = self.cursor.offset();
            let kind = match self.cursor.peek() {
                b'\n' => return self.fail(opening, Error::Unclosed(Opening::Quote)),
                b'\\' => self.single_escape()?.into_node(self.cursor.span_from(start)),
                _ => NodeKind::Symbol(self.cursor.symbol(self.unicode())),
            };
            items.push(Node::new(kind, self.cursor.span_from(start)));
        }
        self.check_bare_quote(self.cursor.span_from(opening.start));
        Ok(NodeKind::Sequence(items))
    }
}

fn join(mut nodes: Vec<Node>, kind: fn(Vec<Node>) -> NodeKind) -> Node {
    if nodes.len() == 1 {
        return nodes.remove(0);
    }
    let span = nodes[0].span.to(nodes[nodes.len() - 1].span);
    Node::new(kind(nodes), span)
}
