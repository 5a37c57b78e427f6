//! The patterns that POSIX and flex read differently, where nothing has chosen a dialect.

use super::PatternParser;
use crate::Symbol;
use crate::diagnostic::{Error, Readings, Warning};
use crate::source::Span;

/// An interval that does not follow the first item of its sequence.
pub(super) struct OpenInterval {
    /// Where the item starts that flex repeats. POSIX repeats all from the start of the sequence.
    pub operand: usize,
    /// Its braces.
    pub span: Span,
}

impl PatternParser<'_> {
    /// Gives one message for all the `intervals` of the sequence at `start`.
    pub(super) fn report_intervals(&mut self, start: usize, intervals: &[OpenInterval]) {
        let Some(last) = intervals.last() else { return };
        let span = Span::new(start, last.span.end);
        let by_posix = intervals.iter().map(|it| Span::new(start, it.span.start));
        let by_flex = intervals.iter().map(|it| Span::new(it.operand, it.span.end));
        let (posix, flex) = (self.parenthesised(span, by_posix), self.parenthesised(span, by_flex));
        self.report_readings(span, Readings { posix, flex });
    }

    /// `\x` with more than two `digits`, whose whole `value` is POSIX's reading. Both spellings
    /// offered are good in quotes and in brackets too.
    pub(super) fn report_long_hex(&mut self, span: Span, digits: &str, value: Symbol) {
        let (pair, rest) = digits.split_at(2);
        let short = Symbol::from_str_radix(pair, 16).unwrap_or_default();
        let (posix, flex) = match self.unicode() {
            true if short < 0x80 => {
                (format!("\\u{{{value:x}}}"), format!("\\u{{{short:x}}}{rest}"))
            }
            true => (format!("\\u{{{value:x}}}"), format!("\\{short:03o}{rest}")),
            false => (format!("\\x{value:02x}"), format!("\\{short:03o}{rest}")),
        };
        self.report_readings(span, Readings { posix, flex });
    }

    /// Whoever names a type of token is writing a new scanner, and is not bringing one from POSIX.
    fn report_readings(&mut self, span: Span, readings: Readings) {
        if self.options.token_is_declared {
            self.report.error(span, Error::TwoReadings(readings));
        } else {
            self.report.warn(span, Warning::TwoReadings(readings));
        }
    }

    /// The text of `whole`, with parentheses round each of its `parts`.
    fn parenthesised(&self, whole: Span, parts: impl Iterator<Item = Span>) -> String {
        let mut marks = Vec::from_iter(parts.flat_map(|part| [(part.start, '('), (part.end, ')')]));
        marks.sort_by_key(|&(at, mark)| (at, mark == '('));
        let (mut text, mut copied) = (String::new(), whole.start);
        for (at, mark) in marks {
            text += &self.source.pattern_text(Span::new(copied, at));
            text.push(mark);
            copied = at;
        }
        text + &self.source.pattern_text(Span::new(copied, whole.end))
    }
}
