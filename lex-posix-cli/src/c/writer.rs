//! C text that keeps its `#line` directives right.

use lex_core::options::{Flag, Options};
use lex_core::source::{Source, Span};
use std::path::Path;

pub struct Writer<'a> {
    source: &'a Source,
    /// The output's own name, unless there are to be no `#line` directives.
    name: Option<Vec<u8>>,
    text: Vec<u8>,
    lines: usize,
    /// The last `#line` points into the spec.
    is_in_spec: bool,
    /// The file that it is sure to name. Code with a directive of its own may have named another.
    spec_file: Option<&'a str>,
}

impl<'a> Writer<'a> {
    pub fn new(source: &'a Source, options: &Options, path: &Path) -> Writer<'a> {
        let name =
            (!options.has(Flag::NoLine)).then(|| path.as_os_str().as_encoded_bytes().to_vec());
        Writer { source, name, text: Vec::new(), lines: 0, is_in_spec: false, spec_file: None }
    }

    pub fn line(&mut self, text: impl AsRef<[u8]>) {
        let text = text.as_ref();
        self.lines += 1 + text.iter().filter(|&&byte| byte == b'\n').count();
        self.text.extend(text);
        self.text.push(b'\n');
    }

    /// Writes `items` on as few lines of a readable width as they fit.
    pub fn wrapped(&mut self, items: impl IntoIterator<Item = String>) {
        let mut line = String::from("   ");
        for item in items {
            if line.len() + item.len() >= 100 {
                self.line(std::mem::replace(&mut line, "   ".into()));
            }
            line.push(' ');
            line += &item;
        }
        self.line(line);
    }

    /// Copies code from the spec, so that the compiler's messages point into the spec.
    pub fn user_code(&mut self, pieces: &[Span]) {
        self.enter_user_code(pieces);
        self.leave_user_code();
    }

    /// The same, but what is written next counts as the spec's too, until `leave_user_code`.
    pub fn enter_user_code(&mut self, pieces: &[Span]) {
        let source = self.source;
        for piece in pieces.iter().flat_map(|&piece| source.split_by_file(piece)) {
            let place = source.locate(piece.start);
            let is_named = self.spec_file == Some(place.file);
            self.line_directive(place.line, (!is_named).then_some(place.file.as_bytes()));
            let code = source.slice(piece);
            (self.is_in_spec, self.spec_file) =
                (true, (!code.contains(&b'#')).then_some(place.file));
            self.text.resize(self.text.len() + place.column - 1, b' ');
            let code = code.strip_suffix(b"\n").unwrap_or(code);
            self.line(code);
            if code.ends_with(b"\\") {
                self.line("");
            }
        }
    }

    pub fn leave_user_code(&mut self) {
        self.spec_file = None;
        if let (true, Some(name)) = (std::mem::take(&mut self.is_in_spec), self.name.clone()) {
            self.line_directive(self.lines + 2, Some(&name));
        }
    }

    fn line_directive(&mut self, line: usize, file: Option<&[u8]>) {
        if self.name.is_some() {
            let file = file.map(|file| [b" \"", &*escape(file), b"\""].concat());
            self.line([format!("#line {line}").into_bytes(), file.unwrap_or_default()].concat());
        }
    }

    pub fn finish(self) -> Vec<u8> {
        self.text
    }
}

fn escape(name: &[u8]) -> Vec<u8> {
    let mut escaped = Vec::new();
    for &byte in name {
        match byte {
            // Two question marks could start a trigraph.
            b'"' | b'\\' | b'?' => escaped.extend([b'\\', byte]),
            _ if byte.is_ascii_control() || !byte.is_ascii() && str::from_utf8(name).is_err() => {
                escaped.extend(format!("\\{byte:03o}").bytes());
            }
            _ => escaped.push(byte),
        }
    }
    escaped
}
