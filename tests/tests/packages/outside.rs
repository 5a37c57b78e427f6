//! Crates outside the checkout. They share a target folder, so that other people's crates are built
//! once, and their paths are the same on each run, so that the folder does not grow.

use lex_tests::{Run, workspace};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{env, fs};

/// The names in a registry. Those that the macro needs come first.
pub const CRATES: [&str; 7] = [
    "lex-posix-core",
    "lex-posix-codegen",
    "lex-posix-macro",
    "lex-posix",
    "lex-posix-cli",
    "lex-posix-analysis",
    "lex-posix-lsp",
];

fn target() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("outside")
}

/// An empty folder.
pub fn folder(name: &str) -> PathBuf {
    let mut checkout = DefaultHasher::new();
    target().hash(&mut checkout);
    let folder = env::temp_dir().join(format!("lex-outside-{:x}", checkout.finish())).join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder).unwrap();
    }
    fs::create_dir_all(&folder).unwrap();
    folder
}

pub fn cargo(subcommand: &str) -> Run {
    Run::new(env!("CARGO"))
        .args([subcommand, "--quiet"])
        .env("CARGO_TARGET_DIR", target())
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
}

/// The folder in which the packages of `make package` are unpacked.
pub fn packaged() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| {
        let (archives, unpacked) = (folder("archives"), folder("packaged"));
        let script = Run::new(workspace().join("scripts/package")).env("CARGO", env!("CARGO"));
        script.arg(&archives).succeeds();
        for name in CRATES {
            // The files get the time at which their package last changed, so cargo builds only those anew.
            let archive = kept(&archives.join(format!("{name}-0.1.0.crate")));
            fs::create_dir(unpacked.join(name)).unwrap();
            let tar = Run::new("tar").args(["--strip-components=1", "-xzf"]);
            tar.arg(&archive).within(unpacked.join(name)).succeeds();
            let touch = Run::new("find").args([".", "-exec", "touch", "-r"]).arg(&archive);
            touch.args(["{}", "+"]).within(unpacked.join(name)).succeeds();
        }
        unpacked
    })
}

/// A copy of a file that lasts from one run to the next, and is written only when that has changed.
fn kept(file: &Path) -> PathBuf {
    let (copy, bytes) = (target().join(file.file_name().unwrap()), fs::read(file).unwrap());
    if !fs::read(&copy).is_ok_and(|old| old == bytes) {
        fs::create_dir_all(target()).unwrap();
        fs::write(&copy, bytes).unwrap();
    }
    copy
}

/// The URL of a git repository of the checkout as it is, with what is not yet committed.
pub fn repository() -> &'static str {
    static URL: OnceLock<String> = OnceLock::new();
    URL.get_or_init(|| {
        let repository = folder("repository");
        let git = || {
            // Under a git hook, these would otherwise name the checkout's own.
            let git = Run::new("git").within(workspace()).env("GIT_DIR", &repository);
            git.env("GIT_INDEX_FILE", repository.join("index"))
        };
        git().args(["init", "--bare"]).succeeds();
        git().args(["--work-tree=.", "add", "--all"]).succeeds();
        // With fixed dates, the same files are the same commit, which cargo has already built.
        git()
            .env("GIT_AUTHOR_DATE", "@0 +0000")
            .env("GIT_COMMITTER_DATE", "@0 +0000")
            .args(["-c", "user.name=test", "-c", "user.email=test@example.invalid"])
            .args(["--work-tree=.", "commit", "--no-gpg-sign", "--message=Snapshot"])
            .succeeds();
        format!("file://{}", repository.display())
    })
}

/// Flags that replace the public registry by a local one, with the packages and what they depend on.
pub fn local_registry() -> [String; 2] {
    let registry = folder("registry");
    let vendor = cargo("vendor").args(["--locked", "--respect-source-config"]).arg(&registry);
    vendor.within(workspace()).succeeds();
    for name in CRATES {
        Run::new("cp").arg("-R").args([packaged().join(name), registry.clone()]).succeeds();
        let checksums = r#"{"files": {}, "package": null}"#;
        fs::write(registry.join(name).join(".cargo-checksum.json"), checksums).unwrap();
    }
    ["source.crates-io.replace-with='local'".into(), format!("source.local.directory={registry:?}")]
        .map(|setting| format!("--config={setting}"))
}

/// Runs `clean` unless it has run since the packages last changed.
pub fn when_packages_change(clean: impl FnOnce()) {
    let time = |name| fs::metadata(packaged().join(name)).unwrap().modified().unwrap();
    let (stamp, times) = (target().join("cleaned"), format!("{:?}", CRATES.map(time)));
    if !fs::read_to_string(&stamp).is_ok_and(|old| old == times) {
        clean();
        fs::write(stamp, times).unwrap();
    }
}

/// A crate with one dependency.
pub struct Project(PathBuf);

impl Project {
    pub fn new(name: &str, edition: u32, dependency: &str) -> Project {
        let project = Project(folder(name));
        let package = format!("[package]\nname = \"{name}\"\nedition = \"{edition}\"");
        project.write("Cargo.toml", &format!("{package}\n[dependencies]\n{dependency}\n"));
        // It keeps other people's crates at the versions that the checkout is tested with.
        fs::copy(workspace().join("Cargo.lock"), project.0.join("Cargo.lock")).unwrap();
        project
    }

    /// The same, with the packages in place of the registry's.
    pub fn on_packages(name: &str, edition: u32, dependency: &str) -> Project {
        let patches =
            CRATES[..4].iter().map(|name| format!("{name}.path = {:?}\n", packaged().join(name)));
        Project::new(
            name,
            edition,
            &format!("{dependency}\n[patch.crates-io]\n{}", patches.collect::<String>()),
        )
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Writes a shell script, and gives its path.
    pub fn script(&self, name: &str, commands: &str) -> PathBuf {
        self.write(name, &format!("#!/bin/sh\n{commands}\n"));
        Run::new("chmod").args(["+x", name]).within(&self.0).succeeds();
        self.0.join(name)
    }

    pub fn cargo(&self, subcommand: &str) -> Run {
        cargo(subcommand).within(&self.0)
    }
}
