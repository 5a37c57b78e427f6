//! The `include!` form.

use super::path::{self, Argument};
use super::{Form, LexText, Unread};
use crate::mistake::Mistake;
use crate::origin::Origin;
use lex_core::source::{Source, Span as TextSpan};
use proc_macro2::{Group, Span};
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

pub struct File {
    pub argument: Argument,
    pub absolute_path: String,
    /// It was found by a search, which is good enough for the IDE alone.
    pub is_guessed: bool,
    /// Where it starts in the joined text.
    start: usize,
}

/// Joins the files, as the command line does.
pub fn read(origin: &Rc<dyn Origin>, arguments: &Group) -> Result<LexText, Unread> {
    let (mut source, mut files) = (Source::default(), Vec::new());
    for argument in path::arguments(&**origin, arguments)? {
        let (name, span) = (&argument.path, argument.span);
        let (path, is_guessed) = match origin.local_file(span) {
            _ if name.is_absolute() => (name.clone(), false),
            Some(invoker) => (invoker.with_file_name(name), false),
            None if !origin.file(span).is_empty() => {
                return Err(folder_unknown(span, &origin.file(span)).into());
            }
            None => (search_package(name).ok_or(Unread::NoLayout)?, true),
        };
        let failed = |error| unreadable(&**origin, span, name, &path, &error);
        let contents = origin.read(&path).map_err(failed)?;
        let absolute_path = std::path::absolute(&path).map_err(failed)?.to_string_lossy().into();
        files.push(File { argument, absolute_path, is_guessed, start: source.text().len() });
        source.append(&path.to_string_lossy(), 1, &contents);
    }
    Ok(LexText { origin: origin.clone(), source, form: Form::Files(files) })
}

/// The file in which `span` starts.
pub fn holding(files: &[File], span: TextSpan) -> &File {
    &files[files.partition_point(|file| file.start <= span.start) - 1]
}

fn folder_unknown(span: Span, invoker: &str) -> Mistake {
    Mistake::at(
        span,
        format!(
            "this path is relative to `{invoker}`, and the compiler does not know where that is"
        ),
        "its crate was built with `--remap-path-prefix`: give the lex text as a string, or the whole path",
    )
}

fn unreadable(
    origin: &dyn Origin,
    span: Span,
    name: &Path,
    path: &Path,
    error: &io::Error,
) -> Mistake {
    const MOST_LEVELS: usize = 4;
    let message = format!("cannot read `{}`: {error}", path.display());
    if name.is_absolute() {
        return Mistake::at(span, message, "the file must exist when the crate is compiled");
    }
    // People often give the path from the package's root.
    let higher = (1..=MOST_LEVELS).map(|levels| Path::new(&"../".repeat(levels)).join(name));
    let invoker = origin.local_file(span).unwrap_or_default();
    let mut help = String::from("the path is relative to this source file");
    if let Some(meant) = higher.into_iter().find(|meant| invoker.with_file_name(meant).is_file()) {
        help += &format!("; did you mean {:?}?", meant.to_string_lossy());
    }
    Mistake::at(span, message, help)
}

/// rust-analyzer does not say which file the macro is in, so every folder of Rust files in the
/// package is tried. The answer counts only if they all agree.
fn search_package(name: &Path) -> Option<PathBuf> {
    const MOST_FOLDERS: usize = 2000;
    let mut folders = vec![PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR")?)];
    let mut found = None;
    for _ in 0..MOST_FOLDERS {
        let Some(folder) = folders.pop() else { return found };
        let mut has_rust = false;
        for entry in folder.read_dir().into_iter().flatten().flatten() {
            let path = entry.path();
            has_rust |= path.extension().is_some_and(|extension| extension == "rs");
            let ignored = entry.file_name() == "target"
                || entry.file_name().as_encoded_bytes().starts_with(b".");
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) && !ignored {
                folders.push(path);
            }
        }
        if let Some(candidate) = folder.join(name).canonicalize().ok().filter(|_| has_rust)
            && *found.get_or_insert_with(|| candidate.clone()) != candidate
        {
            return None;
        }
    }
    None
}
