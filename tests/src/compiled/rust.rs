//! `lex!` scanners under driver.rs, many to a program.

use super::{Delivery, Engine, Expectation, Machine, RustBuild, verify};
use crate::{Run, check_all, cli};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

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
            RustKind::Any if !self.can_be_fed() => (", from_reader", Delivery::pulled()),
            RustKind::Any => {
                let fed = Delivery::PIECES.map(Delivery::Feed);
                (", from_reader, from_feed", [Delivery::pulled(), fed.into()].concat())
            }
        }
    }

    /// A feed can stop neither inside `input()` nor with a local from the head of the rules.
    fn can_be_fed(&self) -> bool {
        let rules = self.spec.lines().skip_while(|line| *line != "%%").skip(1);
        let mut head =
            rules.take_while(|line| line.starts_with([' ', '\t', '%']) || line.starts_with("let "));
        !self.spec.contains("input()") && !head.any(|line| line.trim_start().starts_with("let "))
    }

    /// The spec with its engine chosen, and its dialect as it was.
    fn lex_text(&self) -> String {
        let (mark, rest) =
            self.spec.strip_prefix('\u{feff}').map_or(("", &*self.spec), |rest| ("\u{feff}", rest));
        let dialect = if rest.contains("%option") { "" } else { " posix" };
        format!("{mark}%option engine=\"{}\"{dialect}\n{rest}", self.engine)
    }

    fn header(&self) -> String {
        let text = if self.text == RustText::Str { "str" } else { "[u8]" };
        let token = match self.kind {
            RustKind::Lending => format!("type Token = Lent<'input, {text}>;"),
            RustKind::Any | RustKind::OfASlice => String::new(),
        };
        format!("struct Scanner {{ {} }} {token} type Text = {text};", self.fields)
    }

    fn by_macro(&self) -> String {
        format!("lex_runtime::lex! {{ {} {:?} }}", self.header(), self.lex_text())
    }

    /// The text of lex.yy.rs.
    fn by_command(&self) -> String {
        let (header, spec) = (format!("%rust {{ {} }}\n%option", self.header()), self.lex_text());
        Run::new(cli()).arg("-t").input(spec.replacen("%option", &header, 1)).succeeds().text()
    }

    fn module(&self, index: usize, scanner: &str) -> String {
        let view = if self.text == RustText::Str { "as_str" } else { "as_bytes" };
        let (constructors, _) = self.constructors();
        format!(
            "mod scanner{index} {{ use super::*;\n{scanner}\nscan_function!({view}{constructors}); }}\n"
        )
    }
}

/// A compiled program.
pub struct RustBatch<'a> {
    scanners: &'a [RustScanner],
    build: RustBuild,
    program: PathBuf,
}

impl<'a> RustBatch<'a> {
    /// Compiles `scanners` in `folder`, unless the same ones were last compiled there.
    pub fn build(folder: &Path, scanners: &'a [RustScanner], build: RustBuild) -> RustBatch<'a> {
        let module =
            |(index, scanner): (usize, &RustScanner)| scanner.module(index, &scanner.by_macro());
        let source = program(scanners.iter().enumerate().map(module).collect(), "");
        fs::create_dir_all(folder).unwrap();
        let built = if build == RustBuild::Neon {
            write_if_new(&folder.join("main.rs"), &source);
            Machine::Aarch64.build(folder)
        } else {
            compile(folder, &source, build, Runtime::Library)
        };
        RustBatch { scanners, build, program: built }
    }

    /// The same, as files that the command line wrote, and with no library.
    ///
    /// Those that carry the very same part of the runtime share one copy, which saves minutes.
    pub fn build_files(
        folder: &Path,
        scanners: &'a [RustScanner],
        build: RustBuild,
    ) -> RustBatch<'a> {
        const RUNTIME: &str = "pub mod lex_runtime {";
        let files = Mutex::new(BTreeMap::new());
        check_all(scanners.iter().enumerate(), |(index, scanner)| {
            let file = scanner.by_command();
            files.lock().unwrap().insert(index, file);
            Ok(())
        });
        let (files, mut runtimes) = (files.into_inner().unwrap(), BTreeMap::new());
        let module = |(&index, file): (&usize, &String)| {
            let (own, runtime) = file.split_once(RUNTIME).unwrap();
            let count = runtimes.len();
            let number = *runtimes.entry(runtime.to_owned()).or_insert(count);
            scanners[index]
                .module(index, &format!("{own}use super::runtime{number} as lex_runtime;"))
        };
        let modules = files.iter().map(module).collect();
        let shared: String = runtimes
            .iter()
            .map(|(text, number)| format!("pub mod runtime{number} {{{text}"))
            .collect();
        fs::create_dir_all(folder).unwrap();
        let program = compile(folder, &program(modules, &shared), build, Runtime::InTheSource);
        RustBatch { scanners, build, program }
    }

    /// Checks that the scanner at `index` meets every expectation.
    pub fn verify(&self, index: usize, expectations: &[Expectation]) -> Result<(), String> {
        let scanner = &self.scanners[index];
        let (_, deliveries) = scanner.constructors();
        let driver = match self.build {
            RustBuild::Neon => Machine::Aarch64.run(&self.program),
            _ => Run::new(&self.program),
        };
        verify(driver.arg(index.to_string()), &deliveries, expectations).map_err(|why| {
            format!(
                "Text = {:?}, {:?} build\n{}{why}",
                scanner.text,
                self.build,
                scanner.lex_text()
            )
        })
    }
}

fn program(modules: Vec<String>, shared: &str) -> String {
    let list: String = (0..modules.len()).map(|index| format!("scanner{index}::scan, ")).collect();
    format!("{DRIVER}{}{shared}fn main() {{ serve(&[{list}]) }}\n", modules.concat())
}

/// Whether the file had to change.
fn write_if_new(path: &Path, text: &str) -> bool {
    let is_new = fs::read_to_string(path).ok().as_deref() != Some(text);
    if is_new {
        fs::write(path, text).unwrap();
    }
    is_new
}

/// Where a program gets lex-runtime from.
#[derive(Clone, Copy)]
enum Runtime {
    Library,
    InTheSource,
}

fn compile(folder: &Path, source: &str, build: RustBuild, runtime: Runtime) -> PathBuf {
    let (rustc, library) = match runtime {
        Runtime::Library => (build.rustc(), Some(build.runtime())),
        Runtime::InTheSource => (build.rustc_alone(), None),
    };
    let version = library.map(|file| fs::metadata(file).and_then(|file| file.modified()).unwrap());
    let (main, program) = (folder.join("main.rs"), folder.join("main"));
    let stamp = format!("// {build:?} {library:?} {version:?}");
    if write_if_new(&main, &format!("{stamp}\n{source}")) || !program.exists() {
        fs::remove_file(&program).ok();
        rustc.arg("--cap-lints=allow").args([&main, Path::new("-o"), &program]).succeeds();
    }
    program
}
