//! One lex text, and where it stands.

mod calls;
mod check;
mod embedded;
mod finding;
mod macro_call;
mod unreadable;

pub use check::Machine;
pub use embedded::Spelling;
pub use finding::{Finding, SecondPlace};
pub use macro_call::{Documents, STACK_SIZE};
pub use unreadable::is_readable_anywhere;

use crate::document::{Document, Language, Place};
use crate::text::{Extract, Text};
use calls::{CallSite, Form};
use check::Checked;
use lex_core::code::Host;
use lex_core::index::Index;
use lex_core::limits::Interrupt;
use lex_core::options::{Flag, Options};
use lex_core::source::{Source, Span};
use macro_call::{Editor, Spans};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

/// One version of a lex text. An offset that a method takes is one that [`Unit::offset`] gave.
pub struct Unit {
    pub(crate) text: Text,
    pub(crate) index: Index,
    pub(crate) spelling: Spelling,
    /// The call that holds or includes it.
    pub(crate) holder: Option<Holder>,
    /// The files that it is made from, or would be if they existed.
    pub(crate) needs: Vec<PathBuf>,
    /// Those before the text's own are applied.
    options: Options,
    interrupt: Interrupt,
    checked: OnceLock<Checked>,
}

pub struct Holder {
    pub document: Arc<Document>,
    pub site: CallSite,
}

/// An edit has replaced the unit, and its work was stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Outdated;

impl Unit {
    fn new(text: Text, spelling: Spelling, holder: Option<Holder>, mut options: Options) -> Unit {
        let interrupt = Interrupt::default();
        options.editor = Some(interrupt.clone());
        let index = Index::new(&text.source, options.clone());
        let (needs, checked) = (Vec::new(), OnceLock::new());
        Unit { text, index, spelling, holder, needs, options, interrupt, checked }
    }

    /// A file that no call includes. `None` for Lisp and LLVM, whose files have the same endings.
    pub(crate) fn of_file(document: &Arc<Document>, as_flex: bool) -> Option<Unit> {
        let start = document.text.trim_start_matches(['\u{feff}', ' ', '\t', '\r', '\n']);
        if start.starts_with([';', '(']) && !start.lines().any(|line| line.starts_with("%%")) {
            return None;
        }
        let (text, mut options) = (Text::joined([document]), Options::default());
        options.set(Flag::Flex, as_flex);
        options.set(Flag::ImitateFlex, as_flex);
        if document.language == Language::LexWithRust
            || lex_core::rust_header(&text.source).is_some()
        {
            options.host = Host::Rust;
        }
        Some(Unit::new(text, Spelling::Plain, None, options))
    }

    /// The texts of the calls in a Rust file.
    pub(crate) fn of_calls(host: &Arc<Document>, open: &Documents) -> Vec<Unit> {
        calls::find(host).into_iter().filter_map(|site| Unit::of_call(host, site, open)).collect()
    }

    fn of_call(host: &Arc<Document>, site: CallSite, open: &Documents) -> Option<Unit> {
        let (mut options, mut needs) = (Options::new(Host::Rust), Vec::new());
        let (text, spelling) = match site.form.clone() {
            Form::Bare(range) => (embedded::bare(host, range), Spelling::Bare),
            Form::String(range) => embedded::string(host, range),
            // A document that is no file has no folder to include from.
            Form::Other if !host.path.is_absolute() => return None,
            Form::Other => {
                let (_spans, editor) = (Spans, Editor::new(host, open.clone(), options.clone()));
                let has_text = editor.call(&site)?.text().is_some();
                needs = editor.wanted.take();
                // A text from no file is a string with a suffix, which is on its way to something else.
                if editor.lacks_variable.get() || has_text && needs.is_empty() {
                    return None;
                }
                let nothing = Place::new(host, site.inside.start..site.inside.start);
                let text = match has_text {
                    true => Text::joined(&editor.included.take()),
                    false => Text::of(nothing, &Extract::default()),
                };
                (text, Spelling::Plain)
            }
        };
        let holder = Holder { document: Arc::clone(host), site };
        options.input_is_utf8 =
            !holder.header().split_whitespace().collect::<String>().contains("Text=[u8]");
        let words = holder.header().split(|it: char| !it.is_alphanumeric() && it != '_');
        options.header_words = words.map(String::from).collect();
        Some(Unit { needs, ..Unit::new(text, spelling, Some(holder), options) })
    }

    /// The documents that have a part of it, or its call.
    pub fn documents(&self) -> impl Iterator<Item = &Arc<Document>> {
        self.text.documents().chain(self.holder.iter().map(|holder| &holder.document))
    }

    /// The offset in the text of the byte `at` of a document, if the text covers that.
    pub fn offset(&self, path: &Path, at: usize) -> Option<usize> {
        self.text.offset(path, at)
    }

    /// Its errors and warnings.
    pub fn findings(&self) -> Result<&[Finding], Outdated> {
        Ok(&self.checked()?.findings)
    }

    /// `None` if the rules are too large.
    pub(crate) fn machine(&self) -> Result<Option<&Machine>, Outdated> {
        Ok(self.checked()?.machine.as_ref())
    }

    fn checked(&self) -> Result<&Checked, Outdated> {
        if let Some(checked) = self.checked.get() {
            return Ok(checked);
        }
        self.still_current()?;
        let checked = check::check(self);
        self.still_current()?;
        Ok(self.checked.get_or_init(|| checked))
    }

    pub(crate) fn still_current(&self) -> Result<(), Outdated> {
        if self.interrupt.is_raised() { Err(Outdated) } else { Ok(()) }
    }

    /// Stops any work on it.
    pub(crate) fn retire(&self) {
        self.interrupt.raise();
    }

    pub(crate) fn source(&self) -> &Source {
        &self.text.source
    }

    pub(crate) fn string(&self, span: Span) -> String {
        self.source().string(span)
    }

    pub(crate) fn host(&self) -> Host {
        self.index.options.host
    }
}

impl Holder {
    /// What the call has before its text.
    pub fn header(&self) -> &str {
        let inside = &self.site.inside;
        let end = match &self.site.form {
            Form::Bare(text) | Form::String(text) => text.start,
            Form::Other => inside.end,
        };
        &self.document.text[inside.start..end]
    }
}
