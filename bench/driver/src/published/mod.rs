//! Lexers that other people wrote for logos. Their rules are read from the published crates, and
//! given both to logos and to `lex!`. `bench/run` downloads the packages that are named here.

mod attributes;
mod pattern;
pub mod program;
mod rules;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::{paths, pieces};

pub struct Lexer {
    pub name: &'static str,
    pub package: &'static str,
    file: &'static str,
    /// The enum that derives `Logos`.
    tokens: &'static str,
    /// Before 0.14, logos gave a class half the priority that it gives a literal character.
    class_priority: usize,
    /// The variant for names, and those for strings, numbers and the like. A caller reads their lengths.
    name_variant: &'static str,
    literal_variants: &'static [&'static str],
    stand_ins: &'static [StandIn],
    /// The packages with texts in the language, and which files those are.
    text_packages: &'static [&'static str],
    is_text: fn(&Path) -> bool,
    /// logos takes minutes to compile it, so its two callers share one enum.
    is_slow_to_build: bool,
}

/// Callbacks are dropped. One that scans on by itself has its rule's pattern replaced by a regex for
/// the whole token, or else its rule dropped too.
struct StandIn {
    callback: &'static str,
    regex: Option<&'static str>,
}

const fn whole(callback: &'static str, regex: &'static str) -> StandIn {
    StandIn { callback, regex: Some(regex) }
}

const fn dropped(callback: &'static str) -> StandIn {
    StandIn { callback, regex: None }
}

const TAPLO: &str = "taplo-0.14.0";
const LIMA: &str = "beancount-parser-lima-0.16.3";
const BEANCOUNT: &str = "beancount-parser-2.6.0";
const DATABEND: &str = "databend-common-ast-0.2.5";
const WGSL: &str = "wgsl-parse-0.4.0";
const VELLO: &str = "vello_shaders-0.12.1";
const YARA: &str = "yara-x-parser-1.25.0";

pub const LEXERS: &[Lexer] = &[
    Lexer {
        name: "toml",
        package: TAPLO,
        file: "src/syntax.rs",
        tokens: "SyntaxKind",
        class_priority: 1,
        name_variant: "IDENT",
        literal_variants: &[
            "STRING",
            "MULTI_LINE_STRING",
            "STRING_LITERAL",
            "MULTI_LINE_STRING_LITERAL",
            "INTEGER",
            "FLOAT",
        ],
        stand_ins: &[
            whole("lex_string", r#""(\\.|[^"\\\n])*""#),
            whole("lex_multi_line_string", r#"(?s)"{3}("{0,2}(\\.|[^"\\]))*"{3}"#),
            whole("lex_string_literal", r"'[^\n']*'"),
            whole("lex_multi_line_string_literal", r"'{3}('{0,2}[^'])*'{3}"),
        ],
        text_packages: &[TAPLO, LIMA, BEANCOUNT, DATABEND, WGSL, VELLO, YARA],
        is_text: |path| {
            path.file_stem().is_some_and(|stem| stem == "Cargo" || stem == "Cargo.toml")
        },
        is_slow_to_build: false,
    },
    Lexer {
        name: "beancount",
        package: LIMA,
        file: "src/lexer.rs",
        tokens: "Token",
        class_priority: 2,
        name_variant: "Account",
        literal_variants: &[
            "Currency",
            "Date",
            "DedicatedFlag",
            "Key",
            "Link",
            "Number",
            "StringLiteral",
            "Tag",
            "Time",
        ],
        stand_ins: &[],
        text_packages: &[BEANCOUNT, LIMA],
        is_text: |path| has_extension(path, "beancount"),
        is_slow_to_build: true,
    },
    Lexer {
        name: "sql",
        package: DATABEND,
        file: "src/parser/token.rs",
        tokens: "TokenKind",
        class_priority: 1,
        name_variant: "Ident",
        literal_variants: &[
            "LiteralAtString",
            "LiteralCodeString",
            "LiteralFloat",
            "LiteralInteger",
            "LiteralString",
        ],
        stand_ins: &[dropped("lex_comment_block"), dropped("lex_unicode_ident")],
        text_packages: &["lakebench-2.2.0"],
        is_text: |path| has_extension(path, "sql"),
        is_slow_to_build: true,
    },
    Lexer {
        name: "wgsl",
        package: WGSL,
        file: "src/lexer.rs",
        tokens: "Token",
        class_priority: 2,
        // Its callback gives another variant, with the text.
        name_variant: "Ignored",
        literal_variants: &["AbstractFloat", "AbstractInt", "F16", "F32", "I32", "U32"],
        stand_ins: &[
            whole("parse_line_comment", "//.*"),
            whole("parse_block_comment", r"/\*([^*]|\*+[^*/])*\*+/"),
        ],
        text_packages: &[VELLO],
        is_text: |path| has_extension(path, "wgsl"),
        is_slow_to_build: true,
    },
    Lexer {
        name: "yara",
        package: YARA,
        file: "src/tokenizer/mod.rs",
        tokens: "NormalToken",
        class_priority: 2,
        name_variant: "Ident",
        literal_variants: &[
            "FloatLit",
            "IntegerLit",
            "PatternCount",
            "PatternIdent",
            "PatternLength",
            "PatternOffset",
        ],
        stand_ins: &[],
        text_packages: &["pdfalyzer-1.19.6"],
        is_text: |path| has_extension(path, "yara"),
        is_slow_to_build: false,
    },
];

impl Lexer {
    /// Each different file once, as a piece that gets a scanner of its own.
    pub fn input(&self) -> Result<PathBuf> {
        let mut texts = Vec::new();
        for package in self.text_packages {
            for path in paths::files_under(&folder(package))? {
                if (self.is_text)(&path) {
                    texts.push(String::from_utf8_lossy(&paths::read(&path)?).into_owned());
                }
            }
        }
        let mut seen = HashSet::new();
        let different = texts.iter().filter(|&text| !text.is_empty() && seen.insert(text));
        pieces::write(&format!("published-{}", self.name), different.map(String::as_str))
    }
}

fn folder(package: &str) -> PathBuf {
    paths::download("published").join(package)
}

fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension == wanted)
}
