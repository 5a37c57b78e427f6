//! `lex!` scanners under driver.rs, many to a program.

use super::{Delivery, Engine, Expectation, Machine, verify};
use crate::{Run, cli};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

const DRIVER: &str = include_str!("../../drivers/driver.rs");

/// The scanner's `type Text`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RustText {
    Bytes,
    Str,
}

/// What a scanner needs of its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RustKind {
    Any,
    OfASlice,
    /// Of a slice, and its token is driver.rs's `Lent`.
    Lending,
}

/// Whether lex-runtime may use vector instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vectors {
    On,
    Off,
    /// Those of AArch64, under an emulator.
    Neon,
}

/// One call of `lex!`.
#[derive(Clone, Debug)]
pub struct RustScanner {
    pub spec: String,
    /// The fields of the header's struct.
    pub fields: String,
    pub text: RustText,
    pub kind: RustKind,
    pub engine: Engine,
}

impl RustScanner {
    /// The constructors that it has besides `new`, as driver.rs takes them, and what tries them all.
    fn constructors(&self) -> (&'static str, Vec<Delivery>) {
        match self.kind {
            RustKind::OfASlice | RustKind::Lending => ("", vec![Delivery::Memory]),
            RustKind::Any if self.spec.contains("input()") => (", from_reader", Delivery::pulled()),
            RustKind::Any => {
                let fed = Delivery::PIECES.map(Delivery::Feed);
                (", from_reader, from_feed", [Delivery::pulled(), fed.into()].concat())
            }
        }
    }

    /// The spec with its engine chosen, and its dialect as it was.
    fn lex_text(&self) -> String {
        let (mark, rest) =
            self.spec.strip_prefix('\u{feff}').map_or(("", &*self.spec), |rest| ("\u{feff}", rest));
        let dialect = if rest.contains("%option") { "" } else { " posix" };
        format!("{mark}%option engine=\"{}\"{dialect}\n{rest}", self.engine)
    }

    fn module(&self, index: usize) -> String {
        let (text, view) =
            if self.text == RustText::Str { ("str", "as_str") } else { ("[u8]", "as_bytes") };
        let (constructors, _) = self.constructors();
        let token = match self.kind {
            RustKind::Lending => format!("type Token = Lent<'input, {text}>;"),
            RustKind::Any | RustKind::OfASlice => String::new(),
        };
        let (fields, spec) = (&self.fields, self.lex_text());
        format!(
            "mod scanner{index} {{ use super::*;
                lex_runtime::lex! {{ struct Scanner {{ {fields} }} {token} type Text = {text}; {spec:?} }}
                scan_function!({view}{constructors});
            }}\n"
        )
    }
}

/// A compiled program.
pub struct RustBatch<'a> {
    scanners: &'a [RustScanner],
    vectors: Vectors,
    program: PathBuf,
}

impl<'a> RustBatch<'a> {
    /// Compiles `scanners` in `folder`, unless the same ones were last compiled there.
    pub fn build(folder: &Path, scanners: &'a [RustScanner], vectors: Vectors) -> RustBatch<'a> {
        let mut source = DRIVER.to_owned();
        source.extend(scanners.iter().enumerate().map(|(index, scanner)| scanner.module(index)));
        let list: String =
            (0..scanners.len()).map(|index| format!("scanner{index}::scan, ")).collect();
        source += &format!("fn main() {{ serve(&[{list}]) }}\n");
        fs::create_dir_all(folder).unwrap();
        let program = if vectors == Vectors::Neon {
            write_if_new(&folder.join("main.rs"), &source);
            Machine::Aarch64.build(folder)
        } else {
            compile(folder, &source, runtime(vectors))
        };
        RustBatch { scanners, vectors, program }
    }

    /// Checks that the scanner at `index` meets every expectation.
    pub fn verify(&self, index: usize, expectations: &[Expectation]) -> Result<(), String> {
        let scanner = &self.scanners[index];
        let (_, deliveries) = scanner.constructors();
        let driver = match self.vectors {
            Vectors::Neon => Machine::Aarch64.run(&self.program),
            Vectors::On | Vectors::Off => Run::new(&self.program),
        };
        verify(driver.arg(index.to_string()), &deliveries, expectations).map_err(|why| {
            format!(
                "Text = {:?}, vectors {:?}\n{}{why}",
                scanner.text,
                self.vectors,
                scanner.lex_text()
            )
        })
    }
}

/// Whether the file had to change.
fn write_if_new(path: &Path, text: &str) -> bool {
    let is_new = fs::read_to_string(path).ok().as_deref() != Some(text);
    if is_new {
        fs::write(path, text).unwrap();
    }
    is_new
}

fn compile(folder: &Path, source: &str, runtime: &Path) -> PathBuf {
    let version = fs::metadata(runtime).and_then(|file| file.modified()).unwrap();
    let (main, program) = (folder.join("main.rs"), folder.join("main"));
    if write_if_new(&main, &format!("// {runtime:?} {version:?}\n{source}")) || !program.exists() {
        fs::remove_file(&program).ok();
        Run::new(Path::new(env!("CARGO")).with_file_name("rustc"))
            .args(["--edition=2024", "--cap-lints=allow", "-Cstrip=symbols", "--extern"])
            .arg(format!("lex_runtime={}", runtime.display()))
            .arg(format!("-Ldependency={}", cli::profile_folder().join("deps").display()))
            .args([&main, Path::new("-o"), &program])
            .succeeds();
    }
    program
}

/// lex-runtime's library file.
fn runtime(vectors: Vectors) -> &'static Path {
    static FILES: [OnceLock<PathBuf>; 2] = [OnceLock::new(), OnceLock::new()];
    FILES[vectors as usize].get_or_init(|| {
        // Cargo names the file after these flags, so the two builds live side by side.
        let flag =
            if vectors == Vectors::On { "--cfg=lex_all_vectors" } else { "--cfg=lex_no_vectors" };
        let cargo = cli::cargo("rustc").args([
            "--package=lex-runtime",
            "--lib",
            "--message-format=json",
            "--",
            flag,
        ]);
        let messages = cargo.succeeds().text();
        let metadata = messages
            .lines()
            .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap())
            .filter(|message| message["target"]["name"] == "lex_runtime")
            .flat_map(|message| message["filenames"].as_array().cloned().unwrap_or_default())
            .filter_map(|name| name.as_str().map(PathBuf::from))
            .find(|file| file.extension() == Some("rmeta".as_ref()));
        metadata.expect("cargo names lex-runtime's files").with_extension("rlib")
    })
}
