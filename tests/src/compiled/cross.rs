//! Rust for other machines, built by the oldest Rust that the crates support.

use crate::{OldestRust, Run, workspace};
use std::fs;
use std::path::{Path, PathBuf};

/// A machine that qemu stands in for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Machine {
    /// Linux on AArch64, which has NEON.
    Aarch64,
    /// A 32-bit microcontroller with no `std`, no vectors and no compare-and-swap.
    CortexM0,
}

impl Machine {
    fn triple(self) -> &'static str {
        match self {
            Machine::Aarch64 => "aarch64-unknown-linux-gnu",
            Machine::CortexM0 => "thumbv6m-none-eabi",
        }
    }

    /// Builds main.rs in `folder` against lex-runtime, and gives the program.
    #[track_caller]
    pub fn build(self, folder: &Path) -> PathBuf {
        let name = folder.file_name().unwrap().to_string_lossy().to_lowercase();
        let (runtime, has_std) = (workspace().join("lex-runtime"), self == Machine::Aarch64);
        let manifest = format!(
            r#"package = {{ name = "{name}", edition = "2024" }}
            bin = [{{ name = "{name}", path = "main.rs" }}]
            dependencies.lex-runtime = {{ path = {runtime:?}, default-features = {has_std} }}
            profile.dev = {{ panic = "abort" }}
            [workspace]"#
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::copy(workspace().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        let cargo = OldestRust::cargo("build").args(["--target", self.triple()]).within(folder);
        // In one folder, the builds for different machines would make each other's macro stale.
        let target = OldestRust::target().join(format!("for-{}", self.triple()));
        let cargo = cargo.env("CARGO_TARGET_DIR", &target);
        match self {
            Machine::Aarch64 => cargo.env("RUSTFLAGS", "-Clinker=aarch64-linux-gnu-gcc"),
            // Not every distribution of Rust has this machine's libraries ready built.
            Machine::CortexM0 => cargo.arg("-Zbuild-std=core,alloc").env("RUSTC_BOOTSTRAP", "1"),
        }
        .succeeds();
        target.join(self.triple()).join("debug").join(name)
    }

    /// Prepares to run a program that [`build`](Self::build) gave.
    pub fn run(self, program: &Path) -> Run {
        match self {
            Machine::Aarch64 => Run::new("qemu-aarch64").args(["-L", "/usr/aarch64-linux-gnu"]),
            Machine::CortexM0 => Run::new("qemu-arm"),
        }
        .arg(program)
    }
}
