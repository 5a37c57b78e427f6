//! Building with cargo: the product, and the contenders that are Rust.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use anyhow::Result;

use crate::contender::{Contender, Kind};
use crate::workload::Workload;
use crate::{command, paths};

fn target_dir() -> PathBuf {
    paths::root().join("target/bench/cargo")
}

fn cargo(manifest: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new("cargo");
    command.args(arguments).arg("--quiet").arg("--manifest-path").arg(manifest);
    command.arg("--target-dir").arg(target_dir());
    command
}

/// lex-posix-cli, brought up to date once a run.
pub fn our_generator() -> Result<PathBuf> {
    static BUILT: OnceLock<()> = OnceLock::new();
    if BUILT.get().is_none() {
        let arguments = ["build", "--release", "--package", "lex-posix-cli"];
        command::run(&mut cargo(&paths::root().join("Cargo.toml"), &arguments))?;
        BUILT.get_or_init(|| ());
    }
    Ok(target_dir().join("release/lex-posix-cli"))
}

pub fn our_server() -> Result<PathBuf> {
    let arguments = ["build", "--release", "--package", "lex-posix-lsp"];
    command::run(&mut cargo(&paths::root().join("Cargo.toml"), &arguments))?;
    Ok(target_dir().join("release/lex-posix-lsp"))
}

/// One executable for each workload.
pub fn build(library: Library, workloads: &[Workload]) -> Result<Vec<PathBuf>> {
    let names: Vec<_> = workloads.iter().map(|workload| workload.spec_name()).collect();
    build_programs(library.programs(), Profile::Lto, &names)
}

/// One program of ours/ or peers/, named without its prefix.
pub fn program(library: Library, profile: Profile, name: &str) -> Result<PathBuf> {
    Ok(build_programs(library.programs(), profile, &[name])?.remove(0))
}

/// The same for the regex crate, which is no scanner generator.
pub fn regex_program(name: &str) -> Result<PathBuf> {
    let programs = Programs { package: "peers", prefix: "regex" };
    Ok(build_programs(programs, Profile::Lto, &[name])?.remove(0))
}

/// Where a library's contenders are, and how their names start.
struct Programs {
    package: &'static str,
    prefix: &'static str,
}

impl Library {
    fn programs(self) -> Programs {
        match self {
            Self::Ours => Programs { package: "ours", prefix: "ours" },
            Self::Logos => Programs { package: "peers", prefix: "logos" },
        }
    }
}

/// One run of cargo builds them side by side.
fn build_programs(programs: Programs, profile: Profile, names: &[&str]) -> Result<Vec<PathBuf>> {
    let Programs { package, prefix } = programs;
    let (profile, folder) = match profile {
        Profile::Debug => ("dev", "debug"),
        Profile::Everyday => ("everyday", "everyday"),
        Profile::Lto => ("release", "release"),
    };
    let names: Vec<_> = names.iter().map(|name| format!("{prefix}_{name}")).collect();
    let arguments = ["build", "--profile", profile, "--package", package];
    let mut build = cargo(&paths::source("Cargo.toml"), &arguments);
    command::run(build.args(names.iter().flat_map(|name| ["--bin", name])))?;
    Ok(names.iter().map(|name| target_dir().join(folder).join(name)).collect())
}

/// A profile of the benchmark's own workspace.
#[derive(Clone, Copy)]
pub enum Profile {
    Debug,
    /// The settings of cargo's default release profile.
    Everyday,
    Lto,
}

#[derive(Clone, Copy)]
pub enum Library {
    Ours,
    Logos,
}

/// The profiles of a scratch crate.
#[derive(Clone, Copy)]
pub enum Profiles {
    Default,
    Lto,
}

/// A crate under target/bench, for rules that the driver varies.
pub struct ScratchCrate {
    name: String,
    library: Library,
    manifest: PathBuf,
}

impl ScratchCrate {
    /// `main` names a file in variants/.
    pub fn new(name: &str, library: Library, profiles: Profiles, main: &str) -> Result<Self> {
        let dependency = match library {
            Library::Ours => format!("lex-runtime.path = {:?}", paths::root().join("lex-runtime")),
            Library::Logos => "logos = \"0.16\"".into(),
        };
        let profile = match profiles {
            Profiles::Default => "",
            Profiles::Lto => "[profile.release]\nlto = true\ncodegen-units = 1\n",
        };
        let harness = paths::source("harness");
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n[workspace]\n\
             [dependencies]\nharness.path = {harness:?}\n{dependency}\n{profile}"
        );
        let manifest = paths::write(&format!("crates/{name}/Cargo.toml"), manifest)?;
        fs::copy(paths::source("Cargo.lock"), manifest.with_extension("lock"))?;
        let main = paths::read_source(&format!("variants/{main}"))?;
        paths::write(&format!("crates/{name}/src/main.rs"), main)?;
        Ok(Self { name: name.into(), library, manifest })
    }

    /// A crate of ours with these rules, built as the other contenders are.
    pub fn contender(name: &str, kind: Kind, main: &str, rules: &str) -> Result<Contender> {
        let scratch = Self::new(name, Library::Ours, Profiles::Lto, main)?;
        scratch.set_rules(rules)?;
        command::run(&mut scratch.cargo(&["build", "--release"]))?;
        Ok(Contender { kind, executable: target_dir().join("release").join(name) })
    }

    /// The same, with the rules written as a module by the command line.
    pub fn with_file(name: &str, rules: &str) -> Result<Contender> {
        let scratch = Self::new(name, Library::Ours, Profiles::Lto, "file.rs")?;
        scratch
            .set_rules(&format!("%rust {{ pub struct Scanner; type Text = [u8]; }}\n{rules}"))?;
        let spec = scratch.manifest.with_file_name("src/scanner.l");
        command::run(
            Command::new(our_generator()?).arg("-o").arg(spec.with_extension("rs")).arg(spec),
        )?;
        command::run(&mut scratch.cargo(&["build", "--release"]))?;
        Ok(Contender { kind: Kind::RustFile, executable: target_dir().join("release").join(name) })
    }

    pub fn set_rules(&self, rules: &str) -> Result<()> {
        let file = match self.library {
            Library::Ours => "scanner.l",
            Library::Logos => "rules.rs",
        };
        paths::write(&format!("crates/{}/src/{file}", self.name), rules).map(drop)
    }

    /// Seconds for cargo to catch up with a changed keyword in the rules for C.
    pub fn time_after_edit(&self, rules: &str, arguments: &[&str]) -> Result<f64> {
        self.time_after_change(rules, &rules.replace("\"auto\"", "\"alignas\""), arguments)
    }

    /// Seconds for cargo to build the `new` rules, after it has built the `old`.
    pub fn time_after_change(&self, old: &str, new: &str, arguments: &[&str]) -> Result<f64> {
        self.set_rules(old)?;
        command::run(&mut self.cargo(arguments))?;
        self.set_rules(new)?;
        command::seconds(&mut self.cargo(arguments))
    }

    fn cargo(&self, arguments: &[&str]) -> Command {
        cargo(&self.manifest, arguments)
    }
}
