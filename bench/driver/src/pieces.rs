//! Inputs in pieces, each of which gets a new scanner.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use harness::PIECE_END;

use crate::paths;
use crate::workload::Workload;

/// The lines of C, without its comments, that are not blank.
pub fn lines() -> Result<PathBuf> {
    write("lines", dense_c()?.lines().filter(|line| !line.trim().is_empty()))
}

/// What stands between the blanks of that C.
pub fn words() -> Result<PathBuf> {
    write("words", dense_c()?.split_whitespace())
}

/// Each manifest as its authors wrote it, and as cargo published it.
pub fn manifests() -> Result<PathBuf> {
    crate_files("manifests", &["Cargo.toml.orig", "Cargo.toml"])
}

pub fn lock_files() -> Result<PathBuf> {
    crate_files("locks", &["Cargo.lock"])
}

fn dense_c() -> Result<String> {
    Ok(String::from_utf8(paths::read(&Workload::DenseC.input()?)?)?)
}

fn crate_files(name: &str, files: &[&str]) -> Result<PathBuf> {
    let mut texts = Vec::new();
    for folder in paths::list(&paths::download("toml"))? {
        for path in files.iter().map(|file| folder.join(file)).filter(|path| path.exists()) {
            texts.push(String::from_utf8(paths::read(&path)?)?);
        }
    }
    write(name, texts.iter().map(String::as_str))
}

pub fn write<'a>(name: &str, pieces: impl Iterator<Item = &'a str>) -> Result<PathBuf> {
    let text = pieces.collect::<Vec<_>>().join(&PIECE_END.to_string());
    ensure!(text.len() > 200_000, "the packages gave too little text for {name}");
    paths::write(&format!("inputs/{name}"), text)
}
