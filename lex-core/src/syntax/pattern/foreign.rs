//! Syntax from other regex languages that stops the parser, and the pattern rewritten without it.
//!
//! The rest of such a pattern is not parsed, so it is only skimmed here.

use super::{Parsed, PatternParser};
use crate::diagnostic::{Error, Habit, LookaheadFault, Warning};
use crate::source::{Edit, Span};
use crate::syntax::cursor::{Cursor, is_name_byte, is_space};

/// What a `"` means.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Quotes {
    Enclose,
    AreOrdinary,
}

impl Cursor<'_> {
    /// Moves past a character, an escape, a class or a quoted text, but not past the line.
    fn skim(&mut self, quotes: Quotes) {
        let closer = match self.bump() {
            b'\\' if self.peek() != b'\n' => {
                self.bump();
                return;
            }
            b'"' if quotes == Quotes::Enclose => b'"',
            b'[' => {
                self.eat("^");
                self.eat("]");
                b']'
            }
            _ => return,
        };
        while self.peek() != b'\n' {
            match self.bump() {
                b'\\' if self.peek() != b'\n' => _ = self.bump(),
                byte if byte == closer => break,
                _ => {}
            }
        }
    }

    /// Moves to the `)` of the group that it is in, or else to the end of the pattern.
    fn skim_group(&mut self) {
        let mut depth = 0_usize;
        while !is_space(self.peek()) && (self.peek(), depth) != (b')', 0) {
            depth = depth + usize::from(self.peek() == b'(') - usize::from(self.peek() == b')');
            self.skim(Quotes::Enclose);
        }
    }
}

impl PatternParser<'_> {
    /// The spans of the whole pattern's pieces.
    fn pieces(&self, quotes: Quotes) -> impl Iterator<Item = Span> {
        let mut cursor = Cursor::new(self.source, self.start);
        std::iter::from_fn(move || {
            let start = cursor.offset();
            let goes_on = !is_space(cursor.peek())
                || start < self.cursor.offset()
                || cursor.peek() == b' ' && self.source.is_in_raw_string(start);
            (goes_on && !cursor.at_end()).then(|| {
                cursor.skim(quotes);
                cursor.span_from(start)
            })
        })
    }

    fn extent(&self, quotes: Quotes) -> Span {
        Span::new(self.start, self.pieces(quotes).last().map_or(self.start, |last| last.end))
    }

    fn rewrite(&self, part: Span, replacement: &str) -> Edit {
        self.source.rewrite(self.extent(Quotes::Enclose), part, replacement)
    }

    /// The pattern with a backslash before each bare `operator`.
    fn escaping(&self, operator: &str, quotes: Quotes) -> Edit {
        let texts = self.pieces(quotes).map(|piece| (piece, self.source.pattern_text(piece)));
        let (mut rewritten, mut copied) = (String::new(), self.start);
        for (piece, _) in texts.filter(|(_, text)| text == operator) {
            rewritten += &(self.source.pattern_text(Span::new(copied, piece.start)) + "\\");
            copied = piece.start;
        }
        let span = self.extent(quotes);
        Edit { span, text: rewritten + &self.source.pattern_text(Span::new(copied, span.end)) }
    }

    pub(super) fn refuse<T>(&mut self, habit: Habit, part: Span, replacement: &str) -> Parsed<T> {
        let rewritten = self.rewrite(part, replacement);
        self.fail(part, Error::Habit { habit, rewritten })
    }

    /// If an error follows within `part`, the report makes this that error.
    pub(super) fn suspect(&mut self, habit: Habit, part: Span, replacement: &str) {
        self.advise(habit, part, |this| this.rewrite(part, replacement));
    }

    /// Rewriting takes a pass over the pattern, so only its first habit is named.
    fn advise(&mut self, habit: Habit, part: Span, rewrite: impl FnOnce(&Self) -> Edit) {
        if !std::mem::replace(&mut self.has_habit, true) {
            let rewritten = rewrite(self);
            self.report.warn(part, Warning::Habit { habit, rewritten });
        }
    }

    pub(super) fn refuse_slash<T>(&mut self, slash: Span) -> Parsed<T> {
        let rewritten = self.escaping("/", Quotes::Enclose);
        self.fail(slash, Error::Habit { habit: Habit::Slash, rewritten })
    }

    pub(super) fn refuse_blank<T>(&mut self, blank: Span) -> Parsed<T> {
        let rewritten = self.escaping(" ", Quotes::Enclose);
        self.fail(blank, Error::Habit { habit: Habit::Blank, rewritten })
    }

    /// After the quoted text `text`: in `"[^"]*"`, the second quote was not meant to close it.
    pub(super) fn check_bare_quote(&mut self, text: Span) {
        let mut after = self.cursor;
        while after.peek() == b'\\' {
            after.skim(Quotes::AreOrdinary);
        }
        let text = self.source.pattern_text(text);
        if after.peek() == b']'
            && (text.ends_with("[^\"") || text.ends_with("[^\\\\\""))
            && !self.has_habit
        {
            let whole = self.extent(Quotes::AreOrdinary);
            self.advise(Habit::BareQuote, whole, |this| this.escaping("\"", Quotes::AreOrdinary));
        }
    }

    /// At the backslash of `\x{41}` or `\U0001F600`.
    pub(super) fn check_foreign_escape(&mut self) {
        let mut ahead = self.cursor;
        let habit = match () {
            () if ahead.eat("\\x") => Habit::BracedHex,
            () if ahead.eat("\\U") => Habit::LongCodePoint,
            () => return,
        };
        let braced = ahead.eat("{");
        let digits = ahead.take_up_to(8, |byte| byte.is_ascii_hexdigit());
        let is_whole = if braced {
            ahead.eat("}")
        } else {
            habit == Habit::LongCodePoint && digits.len() == 8
        };
        if is_whole && let Ok(value) = u32::from_str_radix(&digits, 16) {
            // In POSIX's dialect, a hex digit after `\x41` would be a part of it.
            let spelling = match u8::try_from(value) {
                Ok(byte) if !self.unicode() && ahead.peek().is_ascii_hexdigit() => {
                    format!("\\{byte:03o}")
                }
                Ok(byte) if !self.unicode() => format!("\\x{byte:02x}"),
                _ => format!("\\u{{{value:x}}}"),
            };
            self.suspect(habit, ahead.span_from(self.cursor.offset()), &spelling);
        }
    }

    /// After `(?`, where no flags and colon follow. `unknown` is the first byte that is no flag.
    pub(super) fn refuse_group<T>(&mut self, opening: Span, unknown: Span) -> Parsed<T> {
        let mut ahead = Cursor::new(self.source, opening.start);
        ahead.eat("(?");
        if ahead.eat("&") {
            let name = ahead.take_while(is_name_byte);
            ahead.eat(")");
            return self.refuse(
                Habit::Subpattern,
                ahead.span_from(opening.start),
                &format!("{{{name}}}"),
            );
        } else if ahead.eat("P<") {
            let mut rewritten = String::new();
            for piece in self.pieces(Quotes::Enclose) {
                let text = self.source.pattern_text(piece);
                if text != "P"
                    || !rewritten.ends_with("(?")
                    || !Cursor::new(self.source, piece.end).sees("<")
                {
                    rewritten += &text;
                }
            }
            let habit = Habit::GroupName;
            let rewritten = Edit { span: self.extent(Quotes::Enclose), text: rewritten };
            return self.fail(ahead.span_from(opening.start), Error::Habit { habit, rewritten });
        } else if ahead.eat("'") {
            let name = ahead.take_while(is_name_byte);
            ahead.eat("'");
            return self.refuse(
                Habit::GroupName,
                ahead.span_from(opening.start),
                &format!("(?<{name}>"),
            );
        } else if ahead.eat(">") {
            return self.refuse(Habit::AtomicGroup, ahead.span_from(opening.start), "(");
        } else if ahead.eat("=") {
            return self.refuse_lookahead(opening, ahead);
        } else if ahead.eat("<=") || ahead.eat("<!") {
            return self.refuse(Habit::Lookbehind, self.rest_of_group(opening, ahead).1, "");
        }
        let flags = ahead.take_while(|byte| b"isxmuUR-".contains(&byte));
        let ours = flags.replace(['m', 'u', 'U', 'R'], "");
        let ours = ours.trim_end_matches('-');
        let habit = if ours == flags { Habit::InlineFlags } else { Habit::ForeignFlag };
        let group = if ours.is_empty() { "(".into() } else { format!("(?{ours}:") };
        if ahead.eat(":") && ours != flags {
            self.refuse(habit, ahead.span_from(opening.start), &group)
        } else if flags.is_empty() || !ahead.eat(")") {
            self.fail(unknown, Error::BadGroupFlag)
        } else if ours.is_empty() {
            self.refuse(habit, ahead.span_from(opening.start), "")
        } else {
            let start = ahead.offset();
            ahead.skim_group();
            let scope = self.source.pattern_text(ahead.span_from(start));
            let scope = if scope.is_empty() { "..." } else { &scope };
            self.refuse(habit, ahead.span_from(opening.start), &format!("{group}{scope})"))
        }
    }

    /// `inside` is just after a `(?=`. Only one that ends the whole pattern has a spelling in lex.
    fn refuse_lookahead<T>(&mut self, opening: Span, inside: Cursor) -> Parsed<T> {
        let (text, whole) = self.rest_of_group(opening, inside);
        let (mut depth, mut is_divided) = (0_isize, false);
        for piece in self.pieces(Quotes::Enclose).take_while(|piece| piece.start < opening.start) {
            match self.source.text()[piece.start] {
                b'(' => depth += 1,
                b')' => depth -= 1,
                b'|' | b'/' => is_divided |= depth == 0,
                _ => {}
            }
        }
        let is_last = is_space(Cursor::new(self.source, whole.end).peek());
        if !is_last || is_divided || opening.start == self.start || text.is_empty() {
            return self.fail(whole, Error::BadLookahead(LookaheadFault::InnerPositive));
        }
        let mut after_one = inside;
        after_one.skim(Quotes::Enclose);
        match text.strip_prefix("[^").filter(|rest| after_one.sees(")") && !rest.starts_with('^')) {
            Some(members) => {
                self.refuse(Habit::NegatedLookahead, whole, &format!("(?![{members})"))
            }
            None => self.refuse(Habit::Lookahead, whole, &format!("/{text}")),
        }
    }

    /// The text from `inside` to the group's `)`, and the span of the whole group.
    fn rest_of_group(&self, opening: Span, mut inside: Cursor) -> (String, Span) {
        let start = inside.offset();
        inside.skim_group();
        let text = self.source.pattern_text(inside.span_from(start));
        inside.eat(")");
        (text, inside.span_from(opening.start))
    }
}
