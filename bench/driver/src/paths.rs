//! Where things are. All that is built or downloaded lies under target/bench.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("the driver is in bench/driver")
}

/// A file of the benchmark itself.
pub fn source(name: &str) -> PathBuf {
    root().join("bench").join(name)
}

pub fn download(name: &str) -> PathBuf {
    root().join("target/bench/downloads").join(name)
}

/// A place for a file that the driver makes. Its folder exists.
pub fn output(name: &str) -> Result<PathBuf> {
    let path = root().join("target/bench").join(name);
    fs::create_dir_all(path.parent().expect("it is under target/bench"))?;
    Ok(path)
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

pub fn read_source(name: &str) -> Result<String> {
    Ok(String::from_utf8(read(&source(name))?)?)
}

/// Writes an output file, unless it is the same already: cargo rebuilds by modification time.
pub fn write(name: &str, contents: impl AsRef<[u8]>) -> Result<PathBuf> {
    let path = output(name)?;
    if !fs::read(&path).is_ok_and(|old| old == contents.as_ref()) {
        fs::write(&path, contents)?;
    }
    Ok(path)
}

/// A folder's entries, in order of name.
pub fn list(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries =
        fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))?;
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

/// The regular files at any depth, in order of name.
pub fn files_under(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in list(folder)?.into_iter().filter(|path| !path.is_symlink()) {
        if path.is_dir() {
            files.extend(files_under(&path)?);
        } else {
            files.push(path);
        }
    }
    Ok(files)
}
