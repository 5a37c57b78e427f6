//! The oldest Rust that the crates promise to work with.

use crate::{Run, cli, workspace};
use std::path::PathBuf;

/// The toolchain of the workspace's `rust-version`, which scripts/test-tools installs.
pub struct OldestRust;

impl OldestRust {
    /// The folder that it builds in.
    pub fn target() -> PathBuf {
        cli::profile_folder().with_file_name("oldest-rust")
    }

    fn programs() -> PathBuf {
        let version = env!("CARGO_PKG_RUST_VERSION");
        let programs = workspace().join(format!("target/tools/rust-{version}/bin"));
        assert!(programs.exists(), "Rust {version} is missing; run scripts/test-tools");
        programs
    }

    /// Its compiler.
    pub fn rustc() -> Run {
        Run::new(OldestRust::programs().join("rustc"))
    }

    /// One of its cargo's commands.
    pub fn cargo(subcommand: &str) -> Run {
        let programs = OldestRust::programs();
        Run::new(programs.join("cargo"))
            .args([subcommand, "--quiet", "--config=profile.dev.package.lex-core.opt-level=0"])
            .env("RUSTC", programs.join("rustc"))
            .env("CARGO_TARGET_DIR", OldestRust::target())
            .env("CARGO_INCREMENTAL", "0")
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
    }
}
