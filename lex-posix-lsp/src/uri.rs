//! Between the editor's names for documents and paths.

use gen_lsp_types::{TextDocumentItem, Uri};
use lex_analysis::Language;
use std::path::{Path, PathBuf};
use url::Url;

/// A document that is no file, such as one side of a diff, is known by its whole name.
pub fn path(uri: &Uri) -> PathBuf {
    let url = Url::parse(&uri.0).ok().filter(|url| url.scheme() == "file" && url.query().is_none());
    let file = url.and_then(|url| url.to_file_path().ok());
    file.map_or_else(|| PathBuf::from(&uri.0), |file| lex_analysis::canonical(&file))
}

pub fn of_file(path: &Path) -> Uri {
    Uri(Url::from_file_path(path).map_or_else(|()| path.display().to_string(), String::from))
}

/// The editor knows best. The name counts only if it gives a language that is none of ours.
pub fn language(TextDocumentItem { uri, language_id, .. }: &TextDocumentItem) -> Language {
    match language_id.as_str() {
        "rust" => Language::Rust,
        "lex" => Language::Lex,
        "lex-rust" => Language::LexWithRust,
        _ if Url::parse(&uri.0).is_ok_and(|url| url.path().ends_with(".rs")) => Language::Rust,
        _ => Language::Lex,
    }
}
