//! Syntax from other regex languages that is valid in lex, and means something else.

use super::{nested_class, word_edges};
use crate::code::is_word_byte;
use crate::diagnostic::{Eager, Habit, Warning};
use crate::report::Report;
use crate::rules::is_class_name;
use crate::source::{Source, Span};
use crate::syntax::{ClassItem, Node, NodeKind, Pattern};

pub(super) fn check(source: &Source, pattern: &Pattern, report: &mut Report) {
    let mut checker =
        Checker { source, report, whole: pattern.span, has_habit: false, has_lazy: false };
    if pattern.lookahead.is_some() && matches!(pattern.head.kind, NodeKind::Choice(_)) {
        let head = format!("({})", checker.text(&pattern.head));
        checker.advise(Habit::LookaheadAfterChoice, pattern.head.span, &head);
    }
    if let Some((place, warning)) = word_edges::check(source, pattern) {
        checker.report.warn(place, warning);
    }
    checker.text_anchors(&pattern.head);
    pattern.nodes().for_each(|node| checker.node(node, &[]));
}

struct Checker<'a> {
    source: &'a Source,
    report: &'a mut Report,
    whole: Span,
    has_habit: bool,
    has_lazy: bool,
}

impl Checker<'_> {
    fn text(&self, node: &Node) -> String {
        self.source.pattern_text(node.span)
    }

    /// Rewriting takes a pass over the pattern, so only its first habit is named.
    fn advise(&mut self, habit: Habit, part: Span, replacement: &str) {
        if !std::mem::replace(&mut self.has_habit, true) {
            let rewritten = self.source.rewrite(self.whole, part, replacement);
            self.report.warn(self.source.trim_hidden(part), Warning::Habit { habit, rewritten });
        }
    }

    /// `after` is what follows it in its sequence.
    fn node(&mut self, node: &Node, after: &[Node]) {
        match &node.kind {
            NodeKind::Sequence(_) if node.is_quoted() => return self.quoted(node),
            NodeKind::Class { items, .. } => self.class(node.span, items),
            NodeKind::Repeat { node: body, .. } => self.repeat(node, body, after),
            NodeKind::Choice(branches) => self.inner_anchor(branches),
            _ => {}
        }
        let items = node.unquoted_sequence();
        self.backreference(items);
        for (index, child) in node.children().enumerate() {
            self.node(child, items.get(index + 1..).unwrap_or_default());
        }
    }

    fn quoted(&mut self, node: &Node) {
        let text = self.text(node);
        let inside = &text[1..text.len() - 1];
        let is_word = |text: &str| text.len() > 1 && text.bytes().all(is_word_byte);
        let has_class = inside.split('[').skip(1).any(|rest| {
            let Some((members, after)) = rest.split_once(']') else { return false };
            let is_range = |three: &[u8]| matches!(*three, [low, b'-', high] if low.is_ascii_alphanumeric() && low < high);
            members.as_bytes().windows(3).any(is_range)
                || members.len() > 1 && (members.starts_with('^') || after.starts_with(['*', '+']))
        });
        // A raw string outside `< ... >` has a warning of its own.
        let is_raw = matches!(self.source.slice(self.whole), [b'r', b'"' | b'#', ..]);
        if !is_raw && (has_class || inside.contains('|') && inside.split('|').all(is_word)) {
            let fills_pattern = node.span == self.whole;
            let bare = if fills_pattern { inside.into() } else { format!("({inside})") };
            self.advise(Habit::QuotedPattern, node.span, &bare);
        }
    }

    fn class(&mut self, span: Span, items: &[ClassItem]) {
        const FURTHEST: usize = 200;
        let is_suspect = |item: &ClassItem| match item {
            ClassItem::Range { low, high, .. } => {
                [low, high].iter().any(|&&end| b"[&-~".iter().any(|&mark| end == mark.into()))
            }
            _ => false,
        };
        if !items.iter().any(is_suspect) {
            return;
        }
        let rest = Span::new(span.start, self.whole.end.min(span.start + FURTHEST));
        if let Some((place, name)) = self.mistyped_class(span) {
            self.advise(Habit::ClassColons, place, &format!("[:{name}:]"));
        } else if let Some((written, spelling)) = nested_class::translate(&self.source.string(rest))
            && self.source.slice(rest).starts_with(written.as_bytes())
        {
            self.advise(
                Habit::NestedClass,
                Span::new(span.start, span.start + written.len()),
                &spelling,
            );
        }
    }

    /// `[[digit:]]`, `[[;digit;]]` or the like. The inner `]` has closed the class at `span`.
    fn mistyped_class(&self, span: Span) -> Option<(Span, String)> {
        let members = self.source.slice(span).strip_prefix(b"[")?.strip_suffix(b"]")?;
        let opening = members.iter().rposition(|&byte| byte == b'[')?;
        let inside = str::from_utf8(&members[opening + 1..]).ok()?;
        let name = inside.trim_matches([':', ';', ' ']).to_ascii_lowercase();
        let is_closed = self.source.slice(Span::new(span.end, self.whole.end)).contains(&b']');
        (is_closed && is_class_name(name.as_bytes()))
            .then(|| (Span::new(span.start + 1 + opening, span.end), name))
    }

    fn repeat(&mut self, node: &Node, body: &Node, after: &[Node]) {
        let NodeKind::Repeat { node: repeated, min, max } = &body.kind else { return };
        let operator = self.source.trim_hidden(Span::new(body.span.end, node.span.end));
        let is_dot = matches!(repeated.kind, NodeKind::Dot);
        match (self.source.slice(operator), *min, *max) {
            (b"?", 0, None) => self.lazy(body, operator, |this| {
                this.with_until(node, repeated, "", after)
                    .or_else(|| this.with_class(operator, repeated, after))
            }),
            (b"?", 1, None) if is_dot => {
                self.lazy(body, operator, |this| this.with_until(node, repeated, ".", after))
            }
            // `[0-9]+?` and `[0-9]{2}?` are common ways to make a repeat optional.
            (b"?", min, Some(max)) if min < max => self.advise(Habit::LazyCount, operator, ""),
            (b"+", 0 | 1, None) | (b"+", 0, Some(1)) => {
                self.advise(Habit::Possessive, operator, "")
            }
            _ => {}
        }
    }

    fn lazy(
        &mut self,
        repeat: &Node,
        operator: Span,
        rewrite: impl FnOnce(&Self) -> Option<Eager>,
    ) {
        let last = self.source.trim_hidden(repeat.span).end - 1;
        if last + 1 == operator.start && self.source.text()[last] != b'}' {
            let is_first = !std::mem::replace(&mut self.has_lazy, true);
            let eager = is_first.then(|| rewrite(self)).flatten().unwrap_or(Eager::Unknown);
            self.report.warn(Span::new(last, operator.end), Warning::LazyRepeat(eager));
        }
    }

    /// The pattern with `first` and `(?until:...)` for `lazy` and the closer after it, if what is
    /// `repeated` stands for any character.
    fn with_until(
        &self,
        lazy: &Node,
        repeated: &Node,
        first: &str,
        after: &[Node],
    ) -> Option<Eager> {
        const ANYTHING: [&str; 6] = [".", "(.|\\n)", "(\\n|.)", "(?:.|\\n)", "(?s:.)", "[\\s\\S]"];
        let is_text = |node: &&Node| node.is_quoted() || matches!(node.kind, NodeKind::Symbol(_));
        let is_closer = |node: &&Node| !matches!(node.kind, NodeKind::Repeat { .. });
        let last = after.iter().take_while(is_text).last().or(after.first().filter(is_closer))?;
        let closer = self.source.pattern_text(after[0].span.to(last.span));
        ANYTHING.contains(&&*self.text(repeated)).then(|| {
            let until = format!("{first}(?until:{closer})");
            Eager::Until(self.source.rewrite(self.whole, lazy.span.to(last.span), &until))
        })
    }

    /// The pattern without the `operator`, if what is `repeated` cannot take the next character.
    fn with_class(&self, operator: Span, repeated: &Node, after: &[Node]) -> Option<Eager> {
        let next = after.first()?;
        let next = if next.is_quoted() { next.children().next()? } else { next };
        let (NodeKind::Symbol(closer), NodeKind::Class { negated, items }) =
            (&next.kind, &repeated.kind)
        else {
            return None;
        };
        let mut is_listed = false;
        for item in items {
            let ClassItem::Range { low, high, .. } = item else { return None };
            is_listed |= (low..=high).contains(&closer);
        }
        (is_listed == *negated).then(|| Eager::Class(self.source.rewrite(self.whole, operator, "")))
    }

    /// `(a)\1`. With no group before it, the control character is more likely meant.
    fn backreference(&mut self, items: &[Node]) {
        let is_group = |item: &Node| matches!(item.kind, NodeKind::Group { .. });
        for item in items.iter().skip_while(|item| !is_group(item)) {
            if let [b'\\', digit @ b'1'..=b'3'] =
                *self.source.slice(self.source.trim_hidden(item.span))
            {
                self.advise(Habit::Backreference, item.span, &format!("\\00{}", char::from(digit)));
            }
        }
    }

    /// `(\n|$)`. In `([a-z]|$)` the dollar is more likely meant.
    fn inner_anchor(&mut self, branches: &[Node]) {
        let is_space = |node: &Node| matches!(node.kind, NodeKind::Symbol(symbol) if symbol == b'\n'.into() || symbol == b' '.into());
        if let [others @ .., before, last] = branches
            && self.source.slice(self.source.trim_hidden(last.span)) == b"$"
            && others.iter().chain([before]).any(is_space)
        {
            self.advise(Habit::InnerAnchor, Span::new(before.span.end, last.span.end), "");
        }
    }

    fn text_anchors(&mut self, head: &Node) {
        let [first, .., last] = head.unquoted_sequence() else { return };
        let between = self.source.pattern_text(Span::new(first.span.end, last.span.start));
        match (self.text(first) == "\\A", matches!(self.text(last).as_str(), "\\z" | "\\Z")) {
            (true, true) => self.advise(Habit::TextAnchor, head.span, &between),
            (true, false) => self.advise(Habit::TextAnchor, first.span, ""),
            (false, true) => self.advise(Habit::TextAnchor, last.span, ""),
            (false, false) => {}
        }
    }
}
