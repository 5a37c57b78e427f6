//! Plain rustc with `lex!` in reach, which is much quicker than a crate under cargo.

use crate::{Run, cli};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// How a Rust program and lex-runtime are compiled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RustBuild {
    /// With assertions, and with all the vector code that a release has.
    Debug,
    DebugWithoutVectors,
    /// As under `cargo build --release`.
    Release,
    /// For AArch64, under an emulator. Only cargo builds it: see [`Machine`](super::Machine).
    Neon,
}

impl RustBuild {
    /// The compiler, for a program that uses lex-runtime.
    pub fn rustc(self) -> Run {
        self.rustc_alone().args(self.runtime_flags())
    }

    /// The compiler, for a program with no dependency.
    pub(super) fn rustc_alone(self) -> Run {
        Run::new(Path::new(env!("CARGO")).with_file_name("rustc"))
            .args(["--edition=2024", "-Cstrip=symbols"])
            .args((self == RustBuild::Release).then_some("-Copt-level=3"))
    }

    fn runtime_flags(self) -> [String; 2] {
        let dependencies = cli::profile_folder().join("deps");
        [
            format!("--extern=lex_runtime={}", self.runtime().display()),
            format!("-Ldependency={}", dependencies.display()),
        ]
    }

    /// lex-runtime's library file.
    pub(super) fn runtime(self) -> &'static Path {
        static FILES: [OnceLock<PathBuf>; 4] = [const { OnceLock::new() }; 4];
        FILES[self as usize].get_or_init(|| self.build_runtime())
    }

    fn build_runtime(self) -> PathBuf {
        // Cargo names the file after these flags, so the builds live side by side.
        let flags: &[&str] = match self {
            RustBuild::Debug => &["--", "--cfg=lex_all_vectors"],
            RustBuild::DebugWithoutVectors => &["--", "--cfg=lex_no_vectors"],
            RustBuild::Release => &[
                "--config=profile.dev.package.lex-runtime.opt-level=3",
                "--config=profile.dev.package.lex-runtime.debug-assertions=false",
                "--config=profile.dev.package.lex-runtime.overflow-checks=false",
                "--config=profile.dev.package.lex-runtime.incremental=false",
            ],
            RustBuild::Neon => panic!("plain rustc builds only for this machine"),
        };
        let cargo =
            cli::cargo("rustc").args(["--package=lex-runtime", "--lib", "--message-format=json"]);
        let messages = cargo.args(flags).succeeds().text();
        let metadata = messages
            .lines()
            .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap())
            .filter(|message| message["target"]["name"] == "lex_runtime")
            .flat_map(|message| message["filenames"].as_array().cloned().unwrap_or_default())
            .filter_map(|name| name.as_str().map(PathBuf::from))
            .find(|file| file.extension() == Some("rmeta".as_ref()));
        metadata.expect("cargo names lex-runtime's files").with_extension("rlib")
    }
}

/// What lets another call of rustc find `lex!`.
pub fn flags_for_the_macro() -> [String; 2] {
    RustBuild::Debug.runtime_flags()
}
