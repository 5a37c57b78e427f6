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
    "ensure_buffer_stack",
    "get_debug",
    "get_extra",
    "get_in",
    "get_leng",
    "get_lineno",
    "get_out",
    "get_text",
    "lex",
    "lex_destroy",
    "lex_init",
    "lex_init_extra",
    "pop_buffer_state",
    "push_buffer_state",
    "restart",
    "set_debug",
    "set_extra",
    "set_in",
    "set_lineno",
    "set_out",
    "wrap",
];

/// The class's members that call a function of the C scanner's. That takes one more argument, so it
/// needs a name of its own: the member's may be a macro.
const MEMBERS: &str = "yy_create_buffer yy_delete_buffer yy_flush_buffer yy_init_buffer \
    yy_load_buffer_state yy_pop_state yy_push_state yy_switch_to_buffer yy_top_state \
    yyensure_buffer_stack yypop_buffer_state yypush_buffer_state yyrestart";

/// Those that only a reentrant scanner has.
const COLUMNS: &[&str] = &["get_column", "set_column"];

/// Those of the bison bridge, which flex makes macros even with no prefix.
const VALUES: &[&str] = &["get_lval", "set_lval"];
const LOCATIONS: &[&str] = &["get_lloc", "set_lloc"];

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
        let argument = if class { Some("yylx_lexer") } else { reentrant.then_some("yyscanner") };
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
            // A function of flex's may be a macro, which counts its arguments before it expands them.
            ("YYLX_ONLY_ARG", argument.unwrap_or_default().into()),
            ("YYLX_LAST_ARG", last(argument)),
            ("YYLX_LAST_PUBLIC", last(reentrant.then_some("yyscanner"))),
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
            ("YYLX_OMITS_UNPUT", number(!configuration.has("unput"))),
            // It may follow `lexer.`, so it cannot be spelt with `this->`.
            ("YYLX_CREATE_BUFFER", "yy_create_buffer".into()),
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
        let members = MEMBERS.split(' ').filter(|_| class);
        configuration.names.extend(members.map(|name| (name.into(), format!("yylx_{name}"))));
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
        out.line(format!("#define YYLX_LAST_ARG {}", self.names["YYLX_LAST_ARG"]));
        for (plain, prefixed) in self.prefixed() {
            out.line(format!("#ifndef {plain}\n#define {plain} {prefixed}\n#endif"));
        }
    }

    fn prefixed(&self) -> impl Iterator<Item = (String, String)> {
        let options = &self.compiled.spec.options;
        let prefix = options.prefix.as_deref().unwrap_or("yy");
        let (in_c, reentrant) = (!options.has(Flag::Class), options.has(Flag::Reentrant));
        let is_set = prefix != "yy";
        let groups = [
            (ALLOCATORS, is_set),
            (FUNCTIONS, is_set && in_c),
            (VARIABLES, is_set && in_c && !reentrant),
            (COLUMNS, is_set && reentrant),
            (FEEDERS, is_set && options.has(Flag::Feed)),
            (VALUES, options.has(Flag::BisonBridge)),
            (LOCATIONS, options.has(Flag::BisonLocations)),
        ];
        let stems = groups.into_iter().filter(|(_, applies)| *applies).flat_map(|(stems, _)| stems);
        stems.map(move |stem| (format!("yy{stem}"), format!("{prefix}{stem}")))
    }

    /// The value of `YY_WITH_<feature>`.
    pub fn has(&self, feature: &str) -> bool {
        features::has(self.compiled, feature)
    }
}
