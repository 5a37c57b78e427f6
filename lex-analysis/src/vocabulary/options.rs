//! What each `%option` does.

use lex_core::options::OPTIONAL_FUNCTIONS;

/// The names, with blanks between those that mean the same.
const MEANINGS: &[(&str, &str)] = &[
    ("7bit 8bit align ecs meta-ecs hex yymore", "Is accepted for flex's sake, and has no effect."),
    ("allow", "Switches off the warnings that it names, as in `allow=\"dialect,odd-range\"`."),
    ("always-interactive", "Reads a line at a time, and leaves later lines in the stream."),
    ("array", "`yytext` is an array of `YYLMAX` bytes."),
    ("ascii-case", "`caseless` and `(?i:)` fold only ASCII letters."),
    ("backup", "Lists the states that back up in `lex.backup`."),
    ("batch", "Under the name `flex` and in a C++ class, looks past every token."),
    ("bison-bridge", "`yylex` takes `YYSTYPE *`, which actions see as `yylval`."),
    ("bison-locations", "`yylex` also takes `YYLTYPE *`, as `yylloc`. Implies `bison-bridge`."),
    ("c++", "Makes the scanner a C++ class."),
    ("caseful case-sensitive", "Letters match only in the case that is written."),
    ("caseless case-insensitive", "Letters match in either case."),
    ("debug", "Traces each match on standard error while `yy_flex_debug` is not 0."),
    ("default", "Unmatched input is copied to the output, even with `type Token`."),
    ("deny-warnings", "Makes warnings errors."),
    ("engine", "Prints the automaton as code (`direct`), as `tables`, or as both (`mixed`)."),
    ("extra-type", "The type of `yyextra` in a reentrant scanner."),
    ("fast full", "Implies `batch`, and under the name `flex` also `read`."),
    ("feed", "The scanner reads nothing, and is given its input by `yyfeed`."),
    ("flex", "`ab{2}` is `abb`, and `\\x` takes two digits."),
    ("freestanding", "`lex.yy.rs` uses no `std`, even on a target that has it."),
    ("header header-file", "Also writes this header."),
    (
        "interactive",
        "Under the name `flex` and in a C++ class, looks past a token only if it could grow.",
    ),
    (
        "lex-compat",
        "Does all I/O through `input`, `unput` and `output`. Implies `posix`, `array` and `yylineno`.",
    ),
    (
        "long-errors",
        "Unmatched input is an error, which covers all that could have started a token.",
    ),
    ("lossy", "In Unicode, a malformed byte matches as U+FFFD would, as it does by default."),
    ("main", "Provides a `main` that calls `yylex` once. Implies `noyywrap`."),
    ("never-interactive", "Waits for a whole block of input."),
    ("nodefault", "Unmatched input is an error, and is not copied to the output."),
    ("noline", "Writes no `#line` directives."),
    ("nounistd", "Does not include `unistd.h`."),
    ("nowarn", "Switches all warnings off."),
    ("noyywrap", "The end of the input is final: `yywrap` is not called."),
    ("outfile", "Writes the scanner to this file."),
    ("perf-report", "Says what slows the scanner down."),
    ("pointer", "`yytext` is a pointer, as it is by default."),
    ("posix posix-compat", "`ab{2}` is `abab`, and `\\x` takes every hex digit."),
    ("prefix", "Replaces `yy` in external names and in the default file names."),
    ("read", "Reads with `read`, not through stdio."),
    ("reentrant", "Keeps all state in a `yyscan_t`, which every function takes last."),
    ("reject", "Supports `REJECT` where only an included header mentions it."),
    ("stack", "Provides `yy_push_state`, `yy_pop_state` and `yy_top_state`."),
    ("stdinit", "`yyin` and `yyout` are set before the first call of `yylex`."),
    ("stdout", "Writes the scanner to standard output."),
    ("unicode", "Patterns match UTF-8 characters, not bytes."),
    ("verbose", "Prints statistics."),
    ("yyclass", "The actions become `yylex` of this subclass of `yyFlexLexer`."),
    ("yylineno", "`yylineno` counts lines."),
];

/// The meaning of an option in the form that is worth writing, which is with `no` for some.
pub fn option(name: &str) -> Option<String> {
    let omitted = name.strip_prefix("no").filter(|function| OPTIONAL_FUNCTIONS.contains(function));
    let listed = MEANINGS.iter().find(|(names, _)| names.split(' ').any(|known| known == name));
    (omitted.map(|function| format!("Leaves out the function `{function}`.")))
        .or(listed.map(|(_, meaning)| meaning.to_string()))
}

/// The same for any form.
pub fn explain_option(written: &str) -> Option<String> {
    let name = written.to_ascii_lowercase();
    let opposite = name.strip_prefix("no").map_or_else(|| format!("no{name}"), String::from);
    let reversed = || Some(format!("Undoes `{opposite}`:\n\n> {}", option(&opposite)?));
    Some(format!("`%option {name}`\n\n{}", option(&name).or_else(reversed)?))
}
