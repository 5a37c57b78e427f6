//! The line-by-line reading that both sections share.

use super::File;
use super::cursor::is_blank;
use super::mark::{Mark, MarkKind};
use crate::code::{self, Kind};
use crate::diagnostic::{Error, Opening, Warning};
use crate::report::Report;
use crate::source::{Source, Span};

pub(super) struct Reader<'a> {
    pub source: &'a Source,
    pub report: &'a mut Report,
    pub file: File,
    pub at: usize,
    /// The first `%array` or `%pointer`.
    pub text_type: Option<Span>,
}

impl<'a> Reader<'a> {
    pub fn new(source: &'a Source, file: File, report: &'a mut Report) -> Reader<'a> {
        Reader { source, report, file, at: 0, text_type: None }
    }

    pub fn mark(&mut self, span: Span, kind: MarkKind) {
        self.file.marks.push(Mark { span, kind });
    }

    /// Moves past the two bytes of a `%%`, `%{` or `%}`.
    pub fn take_sign(&mut self, kind: MarkKind) -> Span {
        let span = Span::new(self.at, self.at + 2);
        self.mark(span, kind);
        self.at = span.end;
        span
    }

    pub fn at_end(&self) -> bool {
        self.at >= self.source.text().len() || self.report.is_full()
    }

    pub fn remainder(&self) -> Span {
        Span::new(self.at, self.source.text().len())
    }

    /// From here to the end of the line, without trailing blanks.
    pub fn line_span(&self) -> Span {
        let end = self.source.line_end(self.at).max(self.at);
        Span::new(self.at, self.at + self.source.text()[self.at..end].trim_ascii_end().len())
    }

    pub fn line(&self) -> &'a [u8] {
        self.source.slice(self.line_span())
    }

    pub fn next_line(&mut self) {
        self.at = self.source.line_end(self.at) + 1;
    }

    pub fn skip_blanks(&mut self) {
        self.at += self.source.text()[self.at..].iter().take_while(|&&byte| is_blank(byte)).count();
    }

    /// Moves to the next line, with a warning if that passes more than comments.
    pub fn finish_line(&mut self) {
        let line = self.line_span();
        for token in code::tokens(self.source, self.remainder(), self.file.options.host) {
            match token.kind {
                Kind::Comment => {
                    self.mark(token.span, MarkKind::Comment);
                    self.at = token.span.end;
                }
                Kind::Newline => break,
                _ => {
                    let end = line.end.max(token.span.start + 1);
                    self.report.warn(Span::new(token.span.start, end), Warning::IgnoredText);
                    break;
                }
            }
        }
        self.next_line();
    }

    /// Takes the comment that starts here, after any blanks.
    pub fn comment(&mut self) -> Option<Span> {
        if !matches!(self.line().trim_ascii_start(), [b'/', b'*' | b'/', ..]) {
            return None;
        }
        let token = code::tokens(self.source, self.remainder(), self.file.options.host).next()?;
        if token.kind == Kind::Unclosed {
            let opening = Span::new(token.span.start, token.span.start + 2);
            self.report.error(opening, Error::Unclosed(Opening::Comment));
            self.at = self.source.line_end(self.at);
        } else {
            self.at = token.span.end;
        }
        Some(token.span)
    }

    /// Takes an indented line of code, and the further lines of a comment that it opens.
    pub fn indented_code(&mut self) -> Span {
        let start = self.at;
        let tokens = code::tokens(self.source, self.remainder(), self.file.options.host);
        let ends = |kind| matches!(kind, Kind::Newline | Kind::Unclosed);
        // A string that runs on is more likely the quote of an indented rule.
        let runs_on =
            |token: &code::Token| token.kind == Kind::String && token.text.contains(&b'\n');
        if let Some(last) = tokens.take_while(|token| !ends(token.kind) && !runs_on(token)).last() {
            self.at = last.span.end;
        }
        self.next_line();
        Span::new(start, self.at)
    }

    /// Takes `%{ ... %}`, and gives the code inside.
    pub fn code_block(&mut self) -> Span {
        self.titled_block(|_| false)
    }

    /// The same, without the text after the `%{` if `is_title` holds for it.
    pub fn titled_block(&mut self, is_title: impl Fn(&[u8]) -> bool) -> Span {
        self.skip_blanks();
        let opening = self.take_sign(MarkKind::Directive);
        if self.line().is_empty() {
            self.next_line();
        } else if is_title(self.line()) {
            self.skip_blanks();
            self.finish_line();
        }
        let (source, start) = (self.source, self.at);
        let mut tokens = code::tokens(source, self.remainder(), self.file.options.host).peekable();
        while !self.at_end() && self.line() != b"%%" {
            let line = self.line_span();
            // After code, `%}` counts only outside comments and strings.
            let mut starts =
                std::iter::from_fn(|| tokens.next_if(|token| token.span.start < line.end))
                    .map(|token| token.span.start);
            let end = if self.line().trim_ascii_start().starts_with(b"%}") {
                self.skip_blanks();
                line.start
            } else if let Some(closer) = starts.find(|&at| source.text()[at..].starts_with(b"%}")) {
                self.at = closer;
                closer
            } else {
                self.next_line();
                continue;
            };
            self.take_sign(MarkKind::Directive);
            self.finish_line();
            return Span::new(start, end);
        }
        self.report.error(opening, Error::Unclosed(Opening::CodeBlock));
        Span::new(start, start)
    }
}

/// Adds `span`, joined to the last one if they touch.
pub(super) fn push_code(pieces: &mut Vec<Span>, span: Span) {
    match pieces.last_mut() {
        Some(last) if last.end == span.start => last.end = span.end,
        _ => pieces.push(span),
    }
}
