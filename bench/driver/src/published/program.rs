//! The program that races one published lexer, from variants/published.rs.
//!
//! logos's side is a crate that depends on nothing of ours, so it is not compiled again when we change.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use super::Lexer;
use super::attributes::Variant;
use super::rules::{Rule, Rules};
use crate::{command, paths};

const CALLERS: [&str; 2] = ["branching", "collecting"];

pub struct Program {
    pub executable: PathBuf,
    pub rules: usize,
}

/// One run of cargo builds them side by side, in its default release profile.
pub fn build(lexers: &[&Lexer]) -> Result<Vec<Program>> {
    let workspace = "[workspace]\nmembers = [\"crates/*\"]\nresolver = \"3\"\n";
    let manifest = paths::write("published/Cargo.toml", workspace)?;
    fs::copy(paths::source("Cargo.lock"), manifest.with_extension("lock"))?;
    let target = manifest.with_file_name("target");
    let mut cargo = Command::new("cargo");
    cargo.args(["build", "--release", "--quiet", "--manifest-path"]).arg(&manifest);
    cargo.arg("--target-dir").arg(&target);

    let mut programs = Vec::new();
    for lexer in lexers {
        let rules =
            Rules::read(lexer).with_context(|| format!("cannot read {}'s rules", lexer.package))?;
        let (peer, race) = (format!("logos_{}", lexer.name), format!("race_{}", lexer.name));
        let sources = Sources { lexer, rules: &rules };

        write_manifest(&peer, "logos = \"0.16\"")?;
        paths::write(&format!("published/crates/{peer}/src/lib.rs"), sources.for_logos()?)?;

        let (harness, runtime) = (paths::source("harness"), paths::root().join("lex-runtime"));
        let dependencies = format!(
            "harness.path = {harness:?}\nlex-runtime.path = {runtime:?}\n\
             peer = {{ package = {peer:?}, path = \"../{peer}\" }}"
        );
        write_manifest(&race, &dependencies)?;
        let main = paths::read_source("variants/published.rs")?;
        paths::write(&format!("published/crates/{race}/src/main.rs"), main)?;
        paths::write(&format!("published/crates/{race}/src/ours.rs"), sources.for_us()?)?;

        cargo.args(["--package", &race]);
        let executable = target.join("release").join(race);
        programs.push(Program { executable, rules: rules.list.len() });
    }
    command::run(&mut cargo)?;
    Ok(programs)
}

fn write_manifest(name: &str, dependencies: &str) -> Result<()> {
    let manifest =
        format!("[package]\nname = {name:?}\nedition = \"2024\"\n[dependencies]\n{dependencies}\n");
    paths::write(&format!("published/crates/{name}/Cargo.toml"), manifest).map(drop)
}

/// Each side has a module for each caller, with a scanner of its own and the names that callers/ expects.
struct Sources<'a> {
    lexer: &'a Lexer,
    rules: &'a Rules,
}

impl Sources<'_> {
    fn for_logos(&self) -> Result<String> {
        let (text, lifetime) = (self.text_type(), self.lifetime("'a"));
        let mut source = format!("pub type Text = {text};\n{}", self.patterns());
        for caller in CALLERS {
            let tokens = if self.lexer.is_slow_to_build && caller != CALLERS[0] {
                format!("pub use super::{}::Token;", CALLERS[0])
            } else {
                self.logos_enum()
            };
            let scanner = format!(
                "{tokens}\npub type TokenOf<'a> = Token{lifetime};\n\
                 type Lexer<'a> = logos::Lexer<'a, TokenOf<'a>>;\n\
                 macro_rules! with_spans {{ ($lexer:expr) => {{ $lexer.spanned() }} }}"
            );
            source += &module(caller, &scanner)?;
        }
        Ok(source)
    }

    fn for_us(&self) -> Result<String> {
        let (text, lifetime) = (self.text_type(), self.lifetime("'input"));
        let rule = |Rule { pattern, variant, .. }: &Rule| match variant {
            Some(variant) => format!("{pattern}\treturn Token::{};\n", with(variant, "yytext")),
            None => format!("{pattern}\t;\n"),
        };
        let rules: String = self.rules.list.iter().map(rule).collect();
        let mut source = self.patterns();
        for caller in CALLERS {
            let scanner = format!(
                "use peer::{caller}::{{Token, TokenOf}};\n\
                 lex_runtime::lex! {{\nstruct Lexer;\ntype Token = Token{lifetime};\n\
                 type Text = {text};\ntype Error = ();\nr#\"\n%option flex\n%%\n{rules}\"#\n}}\n\
                 macro_rules! with_spans {{ ($lexer:expr) => {{ $lexer.with_spans() }} }}"
            );
            source += &module(caller, &scanner)?;
        }
        Ok(source)
    }

    /// Every rule gets a priority of its own, so that both sides break ties alike.
    fn logos_enum(&self) -> String {
        let attributes = |variant: Option<&Variant>| -> String {
            let ranked = self.rules.list.iter().rev().zip(1..);
            let its_own = ranked.filter(|(rule, _)| rule.variant.as_ref() == variant);
            its_own.map(|(rule, priority)| logos_attribute(rule, priority)).collect()
        };
        let mut source = format!(
            "#[derive(logos::Logos, Clone, Copy, Debug, PartialEq)]\n#[logos(utf8 = {})]\n\
             {}pub enum Token{} {{\n",
            !self.rules.scans_bytes,
            attributes(None),
            self.lifetime("'a"),
        );
        let mut declared = Vec::new();
        for variant in self.rules.list.iter().flat_map(|rule| &rule.variant) {
            if !declared.contains(&variant) {
                declared.push(variant);
                source += &attributes(Some(variant));
                source += &with(variant, &format!("&'a {}", self.text_type()));
                source += ",\n";
            }
        }
        source + "Unmatched,\n}"
    }

    /// The macros by which callers/branching.rs tells the tokens apart.
    fn patterns(&self) -> String {
        let (value, length) = match self.rules.tokens_borrow() {
            true => ("($text)", "$text.len()"),
            false => ("", "$lexer.span().len()"),
        };
        let valued = |names: &[&str]| {
            Vec::from_iter(names.iter().map(|name| format!("Token::{name}{value}"))).join(" | ")
        };
        let marks = |marks: [&str; 3]| {
            let is_mark =
                |rule: &&Rule| rule.literal.as_deref().is_some_and(|it| marks.contains(&it));
            let variants = self.rules.list.iter().filter(is_mark).flat_map(|rule| &rule.variant);
            Vec::from_iter(variants.map(|it| format!("Token::{}", with(it, "_")))).join(" | ")
        };
        format!(
            "macro_rules! name {{ ($text:ident) => {{ {} }} }}\n\
             macro_rules! literal {{ ($text:ident) => {{ {} }} }}\n\
             macro_rules! opener {{ () => {{ {} }} }}\n\
             macro_rules! closer {{ () => {{ {} }} }}\n\
             macro_rules! length {{ ($text:ident, $lexer:ident) => {{ {length} }} }}\n",
            valued(&[self.lexer.name_variant]),
            valued(self.lexer.literal_variants),
            marks(["(", "[", "{"]),
            marks([")", "]", "}"]),
        )
    }

    fn text_type(&self) -> &'static str {
        if self.rules.scans_bytes { "[u8]" } else { "str" }
    }

    fn lifetime(&self, name: &str) -> String {
        if self.rules.tokens_borrow() { format!("<{name}>") } else { String::new() }
    }
}

fn module(caller: &str, scanner: &str) -> Result<String> {
    let calls = paths::read_source(&format!("callers/{caller}.rs"))?;
    Ok(format!("#[allow(unused)]\npub mod {caller} {{\nuse crate::Text;\n{scanner}\n{calls}}}\n"))
}

/// The variant's name, and then `value` if it has one.
fn with(variant: &Variant, value: &str) -> String {
    if variant.has_value { format!("{}({value})", variant.name) } else { variant.name.clone() }
}

fn logos_attribute(rule: &Rule, priority: usize) -> String {
    let regex = format!("{:?}, priority = {priority}, allow_greedy = true", rule.regex);
    match (&rule.variant, &rule.literal) {
        (None, _) => format!("#[logos(skip({regex}))]\n"),
        (Some(_), Some(literal)) => format!("#[token({literal:?}, priority = {priority})]\n"),
        (Some(_), None) => format!("#[regex({regex})]\n"),
    }
}
