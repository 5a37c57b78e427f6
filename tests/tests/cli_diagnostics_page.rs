//! docs/diagnostics.md shows every diagnostic, with the message that its spec really gives.
//!
//! After changing a message, run this with `UPDATE_DOCS=1` to rewrite the page.

use lex_core::code::Host;
use lex_core::diagnostic::{Lint, Problem};
use lex_core::options::Options;
use lex_core::source::Source;
use lex_tests::{Outcome, Scratch, workspace};
use std::collections::BTreeSet;
use std::fs;
use std::sync::LazyLock;

fn read(path: &str) -> String {
    fs::read_to_string(workspace().join(path)).unwrap()
}

static PAGE: LazyLock<String> = LazyLock::new(|| read("docs/diagnostics.md"));
static EXAMPLES: LazyLock<Vec<Example>> =
    LazyLock::new(|| PAGE.split("\n### ").skip(1).map(Example::new).collect());

/// A spec on the page, and the block that follows it.
struct Example {
    spec: Vec<u8>,
    host: Host,
    problems: Vec<Problem>,
    shown: &'static str,
}

impl Example {
    /// Each third-level section has a `lex` block, or an `sh` block that writes scan.l.
    fn new(section: &'static str) -> Example {
        let parts: Vec<_> = section.split("```").collect();
        let spec = match parts[1].split_once('\n').unwrap() {
            ("lex", spec) => spec.into(),
            (_, script) => {
                let script = format!("{script}cat scan.l");
                Scratch::new().command("sh").args(["-c", &script]).succeeds().stdout
            }
        };
        let host = if parts[0].contains("With Rust actions") { Host::Rust } else { Host::C };
        let mut options = Options::new(host);
        options.input_is_utf8 = host == Host::Rust;
        options.token_is_declared = parts[1].contains("type Token");
        let compilation = lex_core::compile(&Source::new("scan.l", &spec), options);
        let problems = compilation.diagnostics.into_iter().map(|found| found.problem).collect();
        Example { spec, host, problems, shown: parts[3].strip_prefix("text\n").unwrap() }
    }

    fn check(&self, flags: &[&str]) -> Outcome {
        let scratch = Scratch::new();
        scratch.write("scan.l", &self.spec);
        let host = (self.host == Host::Rust).then_some("--rust");
        scratch.lex(flags).args(host).args(["--check", "scan.l"]).run()
    }
}

/// The variants of an enum, read from its source: Rust has no way to list them.
fn variants(file: &str, name: &str) -> Vec<String> {
    let text = read(&format!("lex-core/src/diagnostic/{file}"));
    let (_, rest) = text.split_once(&format!("pub enum {name} {{\n")).unwrap();
    let lines = rest.lines().take_while(|line| *line != "}");
    let words = lines.filter_map(|line| line.strip_prefix("    ")?.split([' ', '(', ',']).next());
    words.filter(|word| word.starts_with(char::is_uppercase)).map(String::from).collect()
}

#[test]
fn each_spec_gives_its_one_message() {
    let page = PAGE.as_str();
    let (mut true_page, mut copied) = (String::new(), 0);
    for example in EXAMPLES.iter() {
        let Outcome { status, stderr: messages, .. } = example.check(&[]);
        assert_eq!(example.problems.len(), 1, "{messages}");
        let is_error = matches!(example.problems[0], Problem::Error(_));
        assert_eq!(status.code(), Some(is_error.into()), "{messages}");
        let start = example.shown.as_ptr().addr() - page.as_ptr().addr();
        true_page += &page[copied..start];
        true_page += &messages;
        copied = start + example.shown.len();
        if std::env::var_os("UPDATE_DOCS").is_none() {
            assert!(messages == example.shown, "the page should show:\n{messages}");
        }
    }
    true_page += &page[copied..];
    if true_page != page {
        fs::write(workspace().join("docs/diagnostics.md"), true_page).unwrap();
    }
}

#[test]
fn no_diagnostic_is_missing() {
    let page = PAGE.as_str();
    let mut shown = BTreeSet::new();
    for problem in EXAMPLES.iter().flat_map(|example| &example.problems) {
        let debug = format!("{problem:?}");
        let path: Vec<_> = debug.split([' ', '(', ')']).collect();
        shown.extend([path[..2].join("/"), path[1..3].join("/")]);
    }
    let kinds = [
        ("Error", variants("error.rs", "Error")),
        ("Warning", variants("warning.rs", "Warning")),
        ("Unclosed", variants("error.rs", "Opening")),
        ("BadInterval", variants("error.rs", "IntervalFault")),
        ("BadLookahead", variants("group.rs", "LookaheadFault")),
        ("BadEscape", variants("error.rs", "EscapeFault")),
    ];
    for (kind, variants) in kinds {
        assert!(variants.len() >= 2, "the variants of {kind} were not found");
        for variant in variants {
            assert!(
                shown.contains(&format!("{kind}/{variant}")),
                "{kind} {variant} has no example"
            );
        }
    }
    for lint in Lint::ALL {
        assert!(page.contains(&format!("| `{}` |", lint.name())), "{lint:?} is not in the table");
    }
}

#[test]
fn each_warning_can_be_allowed_and_denied() {
    for example in EXAMPLES.iter() {
        let [Problem::Warning(warning)] = &example.problems[..] else { continue };
        let name = warning.lint().name();
        let others: Vec<_> =
            Lint::ALL.iter().map(|lint| lint.name()).filter(|other| *other != name).collect();
        assert_eq!(example.check(&[&format!("--allow={name}"), "--deny-warnings"]).stderr, "");
        assert_eq!(example.check(&["-w"]).stderr, "");
        assert_eq!(example.check(&["--allow", &others.join(",")]).stderr, example.shown);
        let denied = example.check(&["--deny-warnings"]);
        assert_eq!(denied.status.code(), Some(1));
        assert_eq!(denied.stderr, example.shown.replacen(": warning: ", ": error: ", 1));
    }
}
