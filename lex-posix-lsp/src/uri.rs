//! Between the editor's names for documents and paths.

use gen_lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::path::{Path, PathBuf};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

/// A document that is no file is known by its whole name.
pub fn path(uri: &Uri) -> PathBuf {
    let local = uri.0.strip_prefix("file:").map(|rest| rest.strip_prefix("//").unwrap_or(rest));
    let Some(local) = local else { return PathBuf::from(&uri.0) };
    let path =
        percent_decode_str(local.strip_prefix("localhost").unwrap_or(local)).decode_utf8_lossy();
    // There a path starts with its drive.
    let path = if cfg!(windows) { path.trim_start_matches('/') } else { &path };
    lex_analysis::canonical(Path::new(path))
}

pub fn of_file(path: &Path) -> Uri {
    let path = path.to_string_lossy();
    let path =
        if cfg!(windows) { path.replace(r"\\?\", "/").replace('\\', "/") } else { path.into() };
    Uri(format!("file://{}", utf8_percent_encode(&path, ESCAPED)))
}
