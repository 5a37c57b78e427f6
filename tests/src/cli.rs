//! Finds the program under test.

use crate::Run;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// The root of the checkout.
pub fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("tests/ is inside the workspace")
}

/// `lex-posix-cli`, brought up to date on the first call.
pub fn cli() -> &'static Path {
    static PATH: OnceLock<PathBuf> = OnceLock::new();
    PATH.get_or_init(build)
}

/// Cargo builds a binary only for its own package's tests, so ask for it.
fn build() -> PathBuf {
    // lex-model widens the features of regex-syntax as it does for the tests, which saves
    // building lex-core again.
    cargo("build")
        .args(["--package=lex-posix-cli", "--package=lex-model", "--bin=lex-posix-cli"])
        .succeeds();
    profile_folder().join("lex-posix-cli")
}

/// The folder that this test was built in, such as target/debug.
pub(crate) fn profile_folder() -> PathBuf {
    let test = std::env::current_exe().expect("the test's own path");
    test.ancestors().nth(2).expect("tests run from <target>/<profile>/deps").into()
}

/// A cargo command that builds as this test was built.
pub(crate) fn cargo(subcommand: &str) -> Run {
    let profile = profile_folder();
    Run::new(env!("CARGO"))
        .within(workspace())
        .args([subcommand, "--quiet", "--target-dir"])
        .arg(profile.parent().expect("the target folder"))
        .arg("--profile")
        .arg(profile.file_name().filter(|&name| name != "debug").unwrap_or("dev".as_ref()))
}
