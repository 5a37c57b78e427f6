//! What the names in the support code stand for, in one scanner.

use super::writer::Writer;
use super::{features, hooks};
use crate::Compiled;
use lex_core::options::Flag;
use std::collections::BTreeMap;

/// The functions that take the prefix in every scanner, without their `yy`.
const ALLOCATORS: &[&str] = &["alloc", "free", "realloc"];

/// Those that the C++ class has as members.
const FUNCTIONS: &[&str] = &[
    "_create_buffer",
    "_delete_buffer",
    "_flush_buffer",
    "_init_buffer",
    "_load_buffer_state",
    "_scan_buffer",
    "_scan_bytes",
    "_scan_string",
    "_switch_to_buffer",
    "get_column",
    "get_debug",
    "get_extra",
    "get_in",
    "get_leng",
    "get_lineno",
    "get_lloc",
    "get_lval",
    "get_out",
    "get_text",
    "lex",
    "lex_destroy",
    "lex_init",
    "lex_init_extra",
    "pop_buffer_state",
    "push_buffer_state",
    "restart",
    "set_column",
    "set_debug",
    "set_extra",
    "set_in",
    "set_lineno",
    "set_lloc",
    "set_lval",
    "set_out",
    "wrap",
];

/// Those of `%option feed`. Without it, the names are the spec's.
const FEEDERS: &[&str] = &["feed", "finish"];

/// Those that only a scanner which is not reentrant has.
const VARIABLES: &[&str] = &["_flex_debug", "in", "leng", "lineno", "out", "text"];

pub struct Configuration<'a> {
    compiled: &'a Compiled,
    names: BTreeMap<String, String>,
}

impl<'a> Configuration<'a> {
    pub fn for_scanner(compiled: &'a Compiled, has_header: bool) -> Configuration<'a> {
        let options = &compiled.spec.options;
        let prefix = options.prefix.as_deref().unwrap_or("yy");
        let reentrant = options.has(Flag::Reentrant);
        let class = options.has(Flag::Class);
        let public = reentrant.then_some("yyscan_t yyscanner");
        let scanner = if class { Some("yyFlexLexer *yylx_lexer") } else { public };
        let last =
            |parameter: Option<&str>| parameter.map(|text| format!(", {text}")).unwrap_or_default();
        let parameters = [
            (Flag::BisonBridge, "YYSTYPE *yylval_param"),
            (Flag::BisonLocations, "YYLTYPE *yylloc_param"),
            (Flag::Reentrant, "yyscan_t yyscanner"),
        ];
        let parameters: Vec<_> = parameters
            .iter()
            .filter(|(flag, _)| options.has(*flag))
            .map(|(_, text)| *text)
            .collect();
        let mut configuration = Configuration { compiled, names: BTreeMap::new() };
        let number = |on: bool| u8::from(on).to_string();
        let names = [
            ("YYLX_ONLY_PARAM", scanner.unwrap_or("void").into()),
            ("YYLX_LAST_PARAM", last(scanner)),
            ("YYLX_LAST_PUBLIC_PARAM", last(public)),
            ("YYLX_FILE", if class { "std::streambuf" } else { "FILE" }.into()),
            ("YYLX_CLASS", format!("{prefix}FlexLexer")),
            ("YYLX_IS_CLASS", number(class)),
            ("YYLX_SUBCLASS", options.subclass.as_deref().unwrap_or("yyFlexLexer").into()),
            ("YYLX_READS_WHEN_FLEX_DOES", number(configuration.has("FLEX_READS"))),
            ("YYLX_NAMES_LESS_LINENO", number(configuration.has("LESS_HOOK"))),
            ("YYLX_USER_ACTION_MAY_VARY", hooks::user_action_may_vary(&compiled.spec)),
            (
                "YYLX_START_NUMBER",
                if configuration.has("FLEX_START") { "yy_start" } else { "yylx_condition" }.into(),
            ),
            (
                "YYLX_TEXT_LENGTH",
                if class || configuration.has("LOOP_VARIABLES") {
                    "yy_n_chars"
                } else {
                    "yylx_n_chars"
                }
                .into(),
            ),
            ("YYLX_HAS_HEADER", number(has_header)),
            ("YYLX_IN_HEADER", format!("{prefix}IN_HEADER")),
            (
                "YYLX_LEX_PARAMS",
                if parameters.is_empty() { "void".into() } else { parameters.join(", ") },
            ),
            ("YYLX_CHOSEN_EXTRA_TYPE", options.extra_type.clone().unwrap_or_default()),
            ("YYLX_DEBUG_AT_FIRST", number(options.has(Flag::Debug))),
            ("YYLX_READS_AS_FLEX", number(options.has(Flag::Flex))),
            ("YYLX_PASSES_ECHOES", number(configuration.has("ECHOES"))),
            ("YYLX_WRAP_NAME", format!("{prefix}wrap")),
            ("YYLX_HEADER_GUARD", format!("{prefix}HEADER_H")),
            ("YYLX_IN_SCANNER", format!("YYLX_IN_{prefix}_SCANNER")),
        ];
        configuration.names =
            names.into_iter().map(|(name, text)| (name.to_owned(), text)).collect();
        configuration
    }

    /// A header spells its names out, so that the headers of several scanners can meet.
    pub fn for_header(compiled: &'a Compiled) -> Configuration<'a> {
        let mut configuration = Configuration::for_scanner(compiled, true);
        let prefixed: Vec<_> = configuration.prefixed().collect();
        configuration.names.extend(prefixed);
        if let Some(extra_type) = &compiled.spec.options.extra_type {
            configuration.names.insert("YY_EXTRA_TYPE".into(), extra_type.clone());
        }
        configuration
    }

    pub fn rename(&self, name: &str) -> Option<&str> {
        self.names.get(name).map(String::as_str)
    }

    /// In the scanner the prefix is a set of macros, so that it reaches the user's code too.
    pub fn define_names(&self, out: &mut Writer) {
        out.line(format!("#define {}", self.names["YYLX_IN_SCANNER"]));
        for (plain, prefixed) in self.prefixed() {
            out.line(format!("#ifndef {plain}\n#define {plain} {prefixed}\n#endif"));
        }
    }

    fn prefixed(&self) -> impl Iterator<Item = (String, String)> {
        let options = &self.compiled.spec.options;
        let (functions, variables) = match options.has(Flag::Class) {
            true => (&[][..], &[][..]),
            false if options.has(Flag::Reentrant) => (FUNCTIONS, &[][..]),
            false => (FUNCTIONS, VARIABLES),
        };
        let feeders = if options.has(Flag::Feed) { FEEDERS } else { &[] };
        let stems = ALLOCATORS.iter().chain(functions).chain(feeders).chain(variables);
        stems.filter_map(|stem| {
            Some((
                format!("yy{stem}"),
                format!("{}{stem}", options.prefix.as_ref().filter(|prefix| *prefix != "yy")?),
            ))
        })
    }

    /// The value of `YY_WITH_<feature>`.
    pub fn has(&self, feature: &str) -> bool {
        features::has(self.compiled, feature)
    }
}
