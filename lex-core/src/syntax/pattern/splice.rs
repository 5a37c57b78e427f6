//! `flex -l` reads a definition's text in place of its name, with no parentheses round it.

use super::{Parsed, PatternParser};
use crate::diagnostic::Error;
use crate::limits::Limits;
use crate::report::Report;
use crate::source::{Source, Span};
use crate::syntax::cursor::{Cursor, is_name_byte, is_space};
use crate::syntax::{File, Pattern};

/// Definitions that each use the last twice would take for ever. Past this many splices in a
/// rule it is refused.
const MOST_SPLICES: usize = 100_000;

/// Finds the text of a definition by its name.
type Bodies<'a> = &'a dyn Fn(&str) -> Option<Span>;

#[derive(Default)]
pub(super) struct Splices<'a> {
    /// `None` where names stand for groups.
    bodies: Option<Bodies<'a>>,
    open: Vec<Splice<'a>>,
    count: usize,
}

struct Splice<'a> {
    body: Span,
    after_name: Cursor<'a>,
    outer_start: usize,
}

/// Reads a rule's pattern again, in that way.
pub(crate) fn parse_spliced(
    source: &Source,
    file: &File,
    pattern: Span,
    bodies: Bodies,
    report: &mut Report,
) -> Option<Pattern> {
    // The first reading gave the warnings.
    let mut second = Report::default();
    let mut parser = PatternParser::new(source, pattern.start, &file.options, &mut second);
    parser.splices.bodies = Some(bodies);
    let parsed = parser.pattern().ok();
    report.take_errors(second);
    parsed
}

impl PatternParser<'_> {
    /// Moves into a definition at its name, or back at its end. False if the cursor is at neither.
    pub(super) fn follow_splice(&mut self) -> Parsed<bool> {
        let Some(bodies) = self.splices.bodies else { return Ok(false) };
        if is_space(self.cursor.peek())
            && let Some(splice) = self.splices.open.pop()
        {
            (self.cursor, self.start) = (splice.after_name, splice.outer_start);
            return Ok(true);
        }
        let mut after_name = self.cursor;
        let name = after_name.eat("{").then(|| after_name.take_while(is_name_byte));
        let body = name.filter(|_| after_name.eat("}")).and_then(|name| bodies(&name));
        let Some(body) = body.filter(|&body| self.can_splice(body)) else { return Ok(false) };
        self.splices.count += 1;
        if self.splices.count > MOST_SPLICES || self.splices.open.len() >= Limits::NESTING {
            return self.fail(after_name.span_from(self.cursor.offset()), Error::TooDeep);
        }
        self.splices.open.push(Splice { body, after_name, outer_start: self.start });
        (self.cursor, self.start) = (Cursor::new(self.source, body.start), body.start);
        Ok(true)
    }

    /// The rest stay names: the next stage reports a cycle, and knows where an anchor is one.
    fn can_splice(&self, body: Span) -> bool {
        let text = self.source.slice(body).trim_ascii_end();
        !self.splices.open.iter().any(|splice| splice.body == body)
            && !text.starts_with(b"^")
            && !text.ends_with(b"$")
            && !self.free_spacing
    }
}
