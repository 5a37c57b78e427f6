//! Patterns that are valid, and were most likely meant as something else.

use crate::code::{Host, is_word_byte};
use crate::diagnostic::Warning;
use crate::report::Report;
use crate::source::{Source, Span};
use crate::syntax::{self, ClassItem, File, Node, NodeKind, Pattern, Trigger};
use rustc_hash::FxHashMap;

const NO_BREAK_SPACE: &[u8] = "\u{a0}".as_bytes();

pub(super) fn check(source: &Source, file: &File, report: &mut Report) {
    // A broken pattern may hold the only use of a name.
    let complete = !report.has_errors();
    let names = file.definitions.iter().map(|definition| definition.name.text.as_bytes());
    let uses = names.map(|name| (name, Uses::default())).collect();
    let mut checker = Checker { source, report, uses, host: file.options.host };
    for definition in &file.definitions {
        // Its mistakes are reported where it is expanded.
        let unheard = &mut Report::default();
        let parsed =
            syntax::parse_definition(source, definition.body, false, &file.options, unheard);
        parsed.iter().for_each(|pattern| checker.pattern(pattern));
    }
    for rule in &file.rules {
        if let Trigger::Pattern(pattern) = &rule.trigger {
            checker.pattern(pattern);
        }
    }
    for uses in checker.uses.into_values().filter(|uses| complete && !uses.expanded) {
        if let Some(span) = uses.bare {
            checker.report.warn(span, Warning::NameWithoutBraces { name: source.string(span) });
        }
    }
}

/// How the patterns speak of a definition.
#[derive(Default)]
struct Uses {
    expanded: bool,
    /// The first place where its name stands as plain letters.
    bare: Option<Span>,
}

struct Checker<'a> {
    source: &'a Source,
    report: &'a mut Report,
    uses: FxHashMap<&'a [u8], Uses>,
    host: Host,
}

impl Checker<'_> {
    fn pattern(&mut self, pattern: &Pattern) {
        self.whole(self.source.trim_hidden(pattern.head.span));
        super::regex::check(self.source, pattern, self.report);
        super::pasted::check_pattern(self.source, pattern, self.report);
        pattern.nodes().for_each(|node| self.node(node));
    }

    fn whole(&mut self, span: Span) {
        let text = self.source.string(span);
        let between = |open: &str, close: &str| text.strip_prefix(open)?.strip_suffix(close);
        let is_word = |text: &str| text.len() > 1 && text.bytes().all(is_word_byte);
        // `'a'`, `'.'` and `''` are patterns for a language's own literals.
        let is_token = |text: &&str| is_word(text) || text.len() == 1 && "+*-=;,<>".contains(text);
        let has_operator = |text: &&str| text.contains(['[', '|', '\\']) && !text.contains('"');
        let raw = between("r\"", "\"").filter(has_operator).or(between("r#\"", "\"#"));
        if let Some(inner) = between("'", "'").or(between("“", "”")).filter(is_token) {
            self.report.warn(span, Warning::WrongQuotes { text: inner.into() });
        } else if let Some(pattern) = raw.filter(|_| self.host == Host::Rust) {
            self.report.warn(span, Warning::RawString { pattern: pattern.into() });
        }
    }

    /// Looks at the characters of a sequence that stand outside quotes and brackets.
    fn plain_text(&mut self, nodes: &[Node]) {
        let source = self.source;
        let character = |node: &Node| match &node.kind {
            NodeKind::Repeat { node: body, .. } => body.span,
            _ => node.span,
        };
        let is_letter =
            |node: &Node| matches!(source.slice(character(node)), &[byte] if is_word_byte(byte));
        for word in nodes.chunk_by(|a, b| is_letter(a) && is_letter(b)) {
            let span = word[0].span.to(character(&word[word.len() - 1]));
            // One letter is too likely to stand for itself.
            if let Some(uses) = self.uses.get_mut(source.slice(span)).filter(|_| word.len() > 1) {
                uses.bare.get_or_insert(span);
            }
        }
        // At the start of a pattern it is more likely meant.
        for node in nodes.iter().skip(1).filter(|node| matches!(node.kind, NodeKind::Symbol(_))) {
            let start = node.span.start;
            if source.text()[start..].starts_with(NO_BREAK_SPACE) {
                let span = Span::new(start, start + NO_BREAK_SPACE.len());
                self.report.warn(span, Warning::NoBreakSpace);
                break;
            }
        }
    }

    fn node(&mut self, node: &Node) {
        let span = self.source.trim_hidden(node.span);
        self.plain_text(node.unquoted_sequence());
        match &node.kind {
            NodeKind::Symbol(_) => self.escape(span, false),
            NodeKind::Class { items, .. } => self.class(items, span),
            NodeKind::Reference { name, .. } => {
                if let Some(uses) = self.uses.get_mut(name.as_bytes()) {
                    uses.expanded = true;
                }
            }
            _ => node.children().for_each(|child| self.node(child)),
        }
    }

    fn class(&mut self, items: &[ClassItem], span: Span) {
        if let [b'[', b':', name @ .., b':', b']'] = self.source.slice(span)
            && name.len() > 3
            && name.iter().all(u8::is_ascii_lowercase)
        {
            let name = String::from_utf8_lossy(name).into_owned();
            self.report.warn(span, Warning::BareClassName { name });
        }
        let mut start = span.start;
        for piece in self.source.slice(span).split(|&byte| byte == b'{') {
            let length = piece.iter().position(|&byte| byte == b'}');
            if let Some(length) = length.filter(|&length| self.uses.contains_key(&piece[..length]))
            {
                let name = self.source.string(Span::new(start, start + length));
                let braced = Span::new(start - 1, start + length + 1);
                self.report.warn(braced, Warning::NameInBrackets { name });
            }
            start += piece.len() + 1;
        }
        for item in items {
            if let ClassItem::Range { span, .. } = item {
                self.escape(*span, true);
            }
        }
    }

    fn escape(&mut self, span: Span, in_brackets: bool) {
        let &[b'\\', letter] = self.source.slice(span) else { return };
        let (alone, as_member) = match letter {
            b'd' => ("[0-9]", "0-9"),
            b'D' => ("[^0-9]", "[:^digit:]"),
            b's' => ("[[:space:]]", "[:space:]"),
            b'S' => ("[^[:space:]]", "[:^space:]"),
            b'w' => ("[[:alnum:]_]", "[:alnum:]_"),
            b'W' => ("[^[:alnum:]_]", "[...]{+}[^[:alnum:]_]"),
            _ => return,
        };
        let class = if in_brackets { as_member } else { alone };
        self.report.warn(span, Warning::ClassEscape { letter: letter.into(), class });
    }
}
