//! Lists lex-runtime's source files, which the program carries for `lex.yy.rs`.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let here = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    // `make package` puts the files inside the package.
    let packaged = Some(here.join("runtime")).filter(|folder| folder.is_dir());
    let folder = packaged.unwrap_or_else(|| here.join("../lex-runtime/src"));
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut list = String::new();
    add(&folder, "", &mut list)?;
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(out.join("runtime.rs"), format!("&[{list}]"))
}

fn add(folder: &Path, prefix: &str, list: &mut String) -> io::Result<()> {
    let mut entries = folder.read_dir()?.collect::<io::Result<Vec<_>>>()?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let (file, path) = (entry.path(), format!("{prefix}{}", entry.file_name().display()));
        if file.is_dir() {
            add(&file, &format!("{path}/"), list)?;
        } else if path.ends_with(".rs") {
            *list +=
                &format!("RuntimeSource {{ path: {path:?}, text: include_str!({file:?}) }},\n");
        }
    }
    Ok(())
}
