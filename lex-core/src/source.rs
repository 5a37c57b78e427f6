//! The lex text: decoding, files, and places in them.

use std::fmt;
use std::ops::Range;

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// The first byte.
    pub start: usize,
    /// One past the last byte.
    pub end: usize,
}

impl Span {
    /// The span from `start` up to `end`.
    pub fn new(start: usize, end: usize) -> Span {
        Span { start, end }
    }

    /// The same bytes as a range.
    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    pub(crate) fn byte(at: usize) -> Span {
        Span::new(at, at + 1)
    }

    pub(crate) fn to(self, last: Span) -> Span {
        // What follows in a pattern may stand earlier in the text, in a spliced definition.
        if last.end < self.start { self } else { Span::new(self.start, last.end) }
    }
}

/// A text to write in the place of another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    /// What goes.
    pub span: Span,
    /// What comes.
    pub text: String,
}

impl fmt::Display for Edit {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

/// A place as an editor names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location<'a> {
    /// The file's name.
    pub file: &'a str,
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
}

/// The line around a span, for quoting in a message.
pub struct Excerpt {
    /// The line without its newline. A very long one is cut down to the span's neighbourhood.
    pub text: String,
    /// The part of `text` that the span covers.
    pub marked: Range<usize>,
}

#[derive(Debug)]
struct File {
    name: String,
    start: usize,
    first_line: usize,
}

/// One or more files joined into one lex text, with `\n` ending every line.
#[derive(Debug, Default)]
pub struct Source {
    text: Vec<u8>,
    line_starts: Vec<usize>,
    files: Vec<File>,
    hidden: Vec<Span>,
    undecodable: Vec<Span>,
}

impl Source {
    /// A source of one file.
    pub fn new(name: &str, contents: &[u8]) -> Source {
        let mut source = Source::default();
        source.append(name, 1, contents);
        source
    }

    /// Adds a file whose first line has the number `first_line`.
    pub fn append(&mut self, name: &str, first_line: usize, contents: &[u8]) {
        let start = self.text.len();
        self.files.push(File { name: name.to_owned(), start, first_line });
        let decoded = decode(contents).unwrap_or_else(|| {
            self.undecodable.push(Span::new(start, start));
            Vec::new()
        });
        self.text.extend(with_plain_newlines(&decoded));
        self.line_starts.push(start);
        let newlines = (start..self.text.len() - 1).filter(|&at| self.text[at] == b'\n');
        self.line_starts.extend(newlines.map(|at| at + 1));
    }

    /// Makes patterns read as if `span` were not there: the macro hides the quotes of raw
    /// strings this way. Spans must be hidden in order.
    pub fn hide(&mut self, span: Span) {
        self.hidden.push(span);
    }

    /// The whole text.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// The text of `span`.
    pub fn slice(&self, span: Span) -> &[u8] {
        &self.text[span.range()]
    }

    /// The text of `span`, with any bytes that are not UTF-8 read as Latin-1.
    pub fn string(&self, span: Span) -> String {
        lenient_string(self.slice(span))
    }

    /// The text of `span` as a pattern reads it, without what is hidden.
    pub fn pattern_text(&self, span: Span) -> String {
        let (mut shown, mut at) = (Vec::new(), self.skip_hidden(span.start));
        while at < span.end {
            shown.push(self.text[at]);
            at = self.skip_hidden(at + 1);
        }
        lenient_string(&shown)
    }

    /// The pattern at `whole`, with `replacement` for its `part`.
    pub fn rewrite(&self, whole: Span, part: Span, replacement: &str) -> Edit {
        let before = self.pattern_text(Span::new(whole.start, part.start));
        let text = before + replacement + &self.pattern_text(Span::new(part.end, whole.end));
        Edit { span: whole, text }
    }

    /// The line of `offset`, without its newline.
    pub fn line_at(&self, offset: usize) -> Span {
        Span::new(self.line_starts[self.line_index(offset)], self.line_end(offset))
    }

    /// Where `offset` is.
    pub fn locate(&self, offset: usize) -> Location<'_> {
        let offset = self.clamp(offset);
        let file = &self.files[self.files.partition_point(|file| file.start <= offset) - 1];
        let line = self.line_index(offset);
        Location {
            file: &file.name,
            line: line - self.line_index(file.start) + file.first_line,
            column: self.string(Span::new(self.line_starts[line], offset)).chars().count() + 1,
        }
    }

    /// The parts of `span` that lie in one file each.
    pub fn split_by_file(&self, span: Span) -> impl Iterator<Item = Span> {
        let ends = self.files.iter().skip(1).map(|file| file.start).chain([self.text.len()]);
        let parts = self
            .files
            .iter()
            .zip(ends)
            .map(move |(file, end)| Span::new(file.start.max(span.start), end.min(span.end)));
        parts.filter(|part| part.start < part.end)
    }

    /// The first line of `span`.
    pub fn excerpt(&self, span: Span) -> Excerpt {
        const CONTEXT: usize = 120;
        let start = self.clamp(span.start);
        let line = self.line_at(start);
        let end = span.end.clamp(start, line.end).min(start + CONTEXT);
        let before = self.string(Span::new(line.start.max(start.saturating_sub(CONTEXT)), start));
        let marked = self.string(Span::new(start, end));
        let after = self.string(Span::new(end, line.end.min(end + CONTEXT)));
        Excerpt {
            marked: before.len()..before.len() + marked.len(),
            text: before + &marked + &after,
        }
    }

    /// The start of the line before that of `span`.
    pub fn line_before(&self, span: Span) -> Span {
        let start = self.line_starts[self.line_index(self.clamp(span.start)).saturating_sub(1)];
        Span::new(start, start)
    }

    /// The offset of the newline that ends the line of `offset`.
    pub(crate) fn line_end(&self, offset: usize) -> usize {
        let next = self.line_starts.get(self.line_index(offset) + 1);
        next.copied().unwrap_or(self.text.len()) - 1
    }

    pub(crate) fn skip_hidden(&self, mut offset: usize) -> usize {
        while let Ok(found) = self.hidden.binary_search_by_key(&offset, |span| span.start) {
            offset = self.hidden[found].end;
        }
        offset
    }

    /// Whether `offset` lies between the hidden quotes of a raw string.
    pub(crate) fn is_in_raw_string(&self, offset: usize) -> bool {
        self.hidden.partition_point(|hidden| hidden.start < offset) % 2 == 1
    }

    /// `span` without the hidden text that a pattern's parser stepped over at its end.
    pub(crate) fn trim_hidden(&self, mut span: Span) -> Span {
        while let Ok(found) = self.hidden.binary_search_by_key(&span.end, |hidden| hidden.end)
            && self.hidden[found].start > span.start
        {
            span.end = self.hidden[found].start;
        }
        span
    }

    /// `span` with the hidden text just before it.
    pub fn with_hidden(&self, span: Span) -> Span {
        let before = self.hidden.binary_search_by_key(&span.start, |hidden| hidden.end);
        before.map_or(span, |found| Span::new(self.hidden[found].start, span.end))
    }

    pub(crate) fn undecodable(&self) -> &[Span] {
        &self.undecodable
    }

    fn clamp(&self, offset: usize) -> usize {
        offset.min(self.text.len() - 1)
    }

    /// The line of `offset` among those of all the files, from 0.
    pub fn line_index(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset) - 1
    }
}

pub(crate) fn lenient_string(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().copied().map(char::from));
    }
    text
}

/// Undoes what a byte-order mark announces. `None` for UTF-16 that is damaged or has no mark.
fn decode(contents: &[u8]) -> Option<Vec<u8>> {
    let utf16 = |body: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = body.as_chunks();
        let text = String::from_utf16(&pairs.iter().copied().map(unit).collect::<Vec<_>>()).ok()?;
        (odd.is_empty() && !text.starts_with('\0')).then(|| text.into_bytes())
    };
    match contents {
        [0xEF, 0xBB, 0xBF, body @ ..] => Some(body.to_vec()),
        [0xFF, 0xFE, body @ ..] => utf16(body, u16::from_le_bytes),
        [0xFE, 0xFF, body @ ..] => utf16(body, u16::from_be_bytes),
        [0, ..] | [_, 0, _, 0, ..] => None,
        _ => Some(contents.to_vec()),
    }
}

fn with_plain_newlines(text: &[u8]) -> Vec<u8> {
    // In a file that has newlines, a lone carriage return is a character of a pattern.
    let returns_end_lines = !text.contains(&b'\n');
    let mut plain = Vec::with_capacity(text.len() + 1);
    for &byte in text {
        while byte == b'\n' && plain.last() == Some(&b'\r') {
            plain.pop();
        }
        plain.push(if byte == b'\r' && returns_end_lines { b'\n' } else { byte });
    }
    match plain.last_mut() {
        Some(last @ (b'\r' | b'\n')) => *last = b'\n',
        _ => plain.push(b'\n'),
    }
    plain
}
