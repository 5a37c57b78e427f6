//! A temporary folder, and the steps from a spec to a running C scanner.

use crate::{Outcome, Run, cli, workspace};
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use tempfile::TempDir;

/// The flags that force each engine.
pub const ENGINES: [&str; 2] = ["--engine=direct", "--engine=tables"];

/// Makes a C scanner check what holds between its pointers.
pub const INVARIANTS: &str = "-DYYLX_CHECK_INVARIANTS";

/// Compiler flags that make a memory error, a leak, undefined behaviour or a broken invariant fatal.
pub const SANITIZERS: [&str; 3] =
    ["-fsanitize=address,undefined", "-fno-sanitize-recover=all", INVARIANTS];

/// `make check` takes whichever C compiler there is.
static USUAL_COMPILER: LazyLock<String> =
    LazyLock::new(|| std::env::var("LEX_TEST_CC").unwrap_or("gcc".into()));

/// A C or C++ compiler.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compiler {
    Gcc,
    Clang,
    Tcc,
    /// The POSIX `c99` utility.
    C99,
    GccAsCpp,
    ClangAsCpp,
    /// Its programs run under `qemu-aarch64`.
    GccForAarch64,
    GccWithMusl,
    /// mingw-w64. Its programs are not run.
    GccForWindows,
    /// It has an `int` of 16 bits. Its programs run under `simavr`.
    GccForAvr,
}

impl Compiler {
    /// The command's name.
    pub fn program(self) -> &'static str {
        match self {
            Compiler::Gcc => &USUAL_COMPILER,
            Compiler::Clang => "clang",
            Compiler::Tcc => "tcc",
            Compiler::C99 => "c99",
            Compiler::GccAsCpp => "g++",
            Compiler::ClangAsCpp => "clang++",
            Compiler::GccForAarch64 => "aarch64-linux-gnu-gcc",
            Compiler::GccWithMusl => "musl-gcc",
            Compiler::GccForWindows => "x86_64-w64-mingw32-gcc",
            Compiler::GccForAvr => "avr-gcc",
        }
    }

    fn language(self) -> &'static [&'static str] {
        if matches!(self, Compiler::GccAsCpp | Compiler::ClangAsCpp) { &["-xc++"] } else { &[] }
    }
}

/// A folder that is removed when dropped. All commands run inside it.
pub struct Scratch {
    folder: TempDir,
    programs: AtomicUsize,
}

impl Default for Scratch {
    fn default() -> Scratch {
        Scratch::new()
    }
}

impl Scratch {
    /// Makes an empty folder.
    pub fn new() -> Scratch {
        let folder = TempDir::with_prefix("lex-test-").expect("a temporary folder");
        Scratch { folder, programs: AtomicUsize::new(0) }
    }

    /// The folder itself.
    pub fn root(&self) -> &Path {
        self.folder.path()
    }

    /// The full path of `name`.
    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.root().join(name)
    }

    /// Writes a file, and makes the folders above it.
    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    /// Reads a file as text.
    #[track_caller]
    pub fn read(&self, name: impl AsRef<Path>) -> String {
        let path = self.path(name);
        match fs::read(&path) {
            Ok(bytes) => String::from_utf8_lossy(&bytes).into_owned(),
            Err(error) => panic!("{}: {error}", path.display()),
        }
    }

    /// Prepares to run any program here.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Run {
        Run::new(program).within(self.root())
    }

    /// Prepares to run `lex-posix-cli` here.
    pub fn lex(&self, arguments: &[&str]) -> Run {
        self.command(cli()).args(arguments)
    }

    /// Gives `lex-posix-cli` its other names, in the folder `bin`.
    pub fn link_names(&self) {
        if fs::create_dir(self.path("bin")).is_ok() {
            for name in ["bin/lex", "bin/flex", "bin/flex++"] {
                std::os::unix::fs::symlink(cli(), self.path(name)).unwrap();
            }
        }
    }

    /// Saves `spec` as scan.l and generates from it: lex.yy.c, unless `flags` say otherwise.
    #[track_caller]
    pub fn generate(&self, spec: impl AsRef<[u8]>, flags: &[&str]) -> Outcome {
        self.write("scan.l", spec);
        self.lex(flags).arg("scan.l").succeeds()
    }

    /// Prepares to run a compiler here.
    pub fn cc(&self, compiler: Compiler, arguments: &[&str]) -> Run {
        self.command(compiler.program()).args(compiler.language()).args(arguments)
    }

    /// Compiles and links. `arguments` are the flags and the files; `-ll` links our libl.
    #[track_caller]
    pub fn compile(&self, compiler: Compiler, arguments: &[&str]) -> Program<'_> {
        if arguments.contains(&"-ll") && !self.path("libl.a").exists() {
            self.build_libl();
        }
        let path = self.path(format!("program{}", self.programs.fetch_add(1, Ordering::Relaxed)));
        self.cc(compiler, &["-L."]).args(arguments).arg("-o").arg(&path).succeeds();
        Program { scratch: self, path }
    }

    /// Generates from `spec` with `flags`, and links the result with libl.
    #[track_caller]
    pub fn scanner(&self, spec: impl AsRef<[u8]>, flags: &[&str]) -> Program<'_> {
        self.generate(spec, flags);
        self.compile(Compiler::Gcc, &["lex.yy.c", "-ll"])
    }

    /// Builds libl.a here.
    pub fn build_libl(&self) {
        let objects = ["main", "yywrap"].map(|name| {
            let source = workspace().join(format!("lex-posix-cli/libl/{name}.c"));
            let object = format!("libl-{name}.o");
            self.cc(Compiler::Gcc, &["-fPIC", "-c", "-o", &object]).arg(source).succeeds();
            object
        });
        self.command("ar").args(["rcs", "libl.a"]).args(objects).succeeds();
    }
}

/// An executable in a scratch folder.
pub struct Program<'a> {
    scratch: &'a Scratch,
    path: PathBuf,
}

impl Program<'_> {
    /// The executable's full path.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Prepares to run it.
    pub fn command(&self) -> Run {
        self.scratch.command(&self.path)
    }

    /// What it prints for `input`. It must exit with 0.
    #[track_caller]
    pub fn output(&self, input: impl AsRef<[u8]>) -> String {
        self.command().input(input).succeeds().text()
    }
}
