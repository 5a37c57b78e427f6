//! Looks for uses of a start condition outside its spec. A rename leaves those alone, and so must be refused.

use super::{Piece, rust};
use crate::document::{Document, Place};
use crate::text::Text;
use crate::unit::Unit;
use crate::workspace::Workspace;
use lex_core::code::{self, Host, Kind};
use std::path::PathBuf;
use std::sync::Arc;

const C_ENDINGS: &[&str] = &["c", "cc", "cpp", "cxx", "h", "hh", "hpp", "inc", "y", "ypp", "yy"];

impl Unit {
    pub(super) fn use_elsewhere(&self, condition: &str, workspace: &Workspace) -> Option<Place> {
        match self.host() {
            Host::Rust => self.use_in_rust(condition, workspace),
            Host::C => self.use_in_c(condition, workspace),
        }
    }

    fn files_round(&self, endings: &[&str], workspace: &Workspace) -> Vec<Arc<Document>> {
        let own = self.documents().last().into_iter();
        own.flat_map(|own| workspace.sources_round(&own.path, endings)).collect()
    }

    /// With no names resolved, any type of the scanner's name counts as the scanner.
    fn use_in_rust(&self, condition: &str, workspace: &Workspace) -> Option<Place> {
        let mut documents = Vec::from_iter(self.holder.iter().map(|it| Arc::clone(&it.document)));
        documents.extend(self.files_round(&["rs"], workspace));
        documents.retain(|document| !document.text.starts_with("// @generated"));
        let has = |document: &Document, word: &str| document.text.contains(word);
        let mut names = vec![self.scanner_name().into_bytes()];
        // An alias can have an alias.
        for known in 0.. {
            let Some(name) = names.get(known) else { break };
            let name = String::from_utf8_lossy(name).into_owned();
            for document in documents.iter().filter(|document| has(document, &name)) {
                let file = Text::joined([document]);
                let tokens = code::significant(&file.source, file.whole(), Host::Rust);
                let aliases =
                    rust::aliases(&tokens, &Vec::from_iter(names.iter().map(Vec::as_slice)));
                names.extend(aliases.into_iter().map(<[u8]>::to_vec));
            }
        }
        names.push(rust::MACRO_VARIABLE.into());
        let is_in_call = |place: &Place| {
            self.holder.as_ref().is_some_and(|holder| {
                holder.document.path == place.document.path
                    && holder.site.inside.contains(&place.range.start)
            })
        };
        documents.iter().filter(|document| has(document, condition)).find_map(|document| {
            let file = Text::joined([document]);
            let tokens = code::significant(&file.source, file.whole(), Host::Rust);
            let is_scanner = |owner: &[u8]| names.iter().any(|name| name == owner);
            (tokens.iter().zip(rust::owners(&tokens, None)))
                .filter(|(token, owner)| token.is(condition) && owner.is_some_and(is_scanner))
                .map(|(token, _)| file.place(token.span))
                .find(|place| !is_in_call(place))
        })
    }

    /// The conditions are macros, which reach the files that the spec includes and those that include the scanner.
    fn use_in_c(&self, condition: &str, workspace: &Workspace) -> Option<Place> {
        let included = self.included_files();
        let mut documents =
            Vec::from_iter(included.iter().filter_map(|path| workspace.source(path)));
        let count = documents.len();
        documents.extend(self.files_round(C_ENDINGS, workspace));
        let is_wanted = |(_, document): &(usize, &Arc<Document>)| {
            document.text.contains(condition) && !document.text.contains("#define FLEX_SCANNER")
        };
        documents.iter().enumerate().filter(is_wanted).find_map(|(number, document)| {
            let file = Text::joined([document]);
            let tokens = code::significant(&file.source, file.whole(), Host::C);
            let is_use = |&at: &usize| {
                tokens[at].is(condition)
                    && (number < count && !Piece::is_qualified(&tokens, at)
                        || Piece::wants_condition(&tokens[..at]))
            };
            (0..tokens.len()).find(is_use).map(|at| file.place(tokens[at].span))
        })
    }

    /// Those of `#include "..."`, where they would be beside the spec.
    fn included_files(&self) -> Vec<PathBuf> {
        let tokens = Vec::from_iter(self.index.code.all().flat_map(|span| self.tokens(span)));
        let names =
            tokens.windows(2).filter(|it| it[0].is("include") && it[1].kind == Kind::String);
        let path = |pair: &[code::Token]| {
            let spec = &self.text.place(pair[1].span).document.path;
            spec.with_file_name(self.string(pair[1].span).trim_matches('"'))
        };
        names.map(path).collect()
    }
}
