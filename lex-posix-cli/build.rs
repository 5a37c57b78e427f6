//! Lists lex-runtime's source files, which the program carries for `lex.yy.rs`.

use std::path::PathBuf;
use std::{env, fs, io};
use walkdir::WalkDir;

fn main() -> io::Result<()> {
    let here = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    // `make package` puts the files inside the package.
    let packaged = Some(here.join("runtime")).filter(|folder| folder.is_dir());
    let folder = packaged.unwrap_or_else(|| here.join("../lex-runtime/src"));
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut list = String::new();
    for entry in WalkDir::new(&folder).sort_by_file_name() {
        let file = entry?.into_path();
        let names = file.iter().skip(folder.iter().count()).map(|name| name.to_string_lossy());
        let path = Vec::from_iter(names).join("/");
        if path.ends_with(".rs") {
            list += &format!("RuntimeSource {{ path: {path:?}, text: include_str!({file:?}) }},\n");
        }
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(out.join("runtime.rs"), format!("&[{list}]"))
}
