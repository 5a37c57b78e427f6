//! The words of actions, and the directives.

use lex_core::code::Host;

pub struct Word {
    /// How it is written, starting with its name.
    usage: &'static str,
    pub meaning: &'static str,
}

impl Word {
    pub fn name(&self) -> &'static str {
        self.usage.trim_start_matches('%').split([' ', '(']).next().unwrap_or_default()
    }

    pub fn explanation(&self) -> String {
        format!("`{}`\n\n{}", self.usage, self.meaning)
    }
}

const fn word(usage: &'static str, meaning: &'static str) -> Word {
    Word { usage, meaning }
}

const SHARED: &[Word] = &[
    word("BEGIN(condition)", "Switches the start condition, from the next token on."),
    word("ECHO", "Writes the match to the output."),
    word("REJECT", "Runs the next best match instead: a later rule, or a shorter text."),
    word("YY_START", "The current start condition, which `BEGIN` can take later."),
    word("YYSTATE", "Another name for `YY_START`."),
    word("output(c)", "Writes one character to the output."),
    word("unput(c)", "Makes `c` the next character to be read."),
    word("yy_pop_state()", "Goes back to the start condition that was last pushed."),
    word(
        "yy_push_state(condition)",
        "Saves the start condition on a stack, and switches to another.",
    ),
    word("yy_top_state()", "The start condition that `yy_pop_state` would go back to."),
    word("yyinput()", "Another name for `input`, and its only one in C++."),
    word("yyleng", "The length of the match in bytes."),
    word("yyless(n)", "Keeps `n` bytes of the match, and scans the rest again."),
    word("yymore()", "Keeps this match as the start of the next one's `yytext`."),
];

const OF_C: &[Word] = &[
    word("input()", "Takes the next byte of the input."),
    word("yyextra", "Your own value in a reentrant scanner. `%option extra-type` gives its type."),
    word(
        "yygroup(name)",
        "Points to the text of the pattern's `(?<name>r)`, which has no NUL at its end.",
    ),
    word("yygroupleng(name)", "The length in bytes of the pattern's `(?<name>r)`."),
    word("yyin", "The stream that the scanner reads."),
    word(
        "yylineno",
        "The line that the scanner has reached. It is counted under `%option yylineno`.",
    ),
    word(
        "yylloc",
        "The token's place, for a parser. Under `%option bison-locations` it is a pointer.",
    ),
    word(
        "yylval",
        "The token's value, for a parser. Under `%option bison-bridge` it is a pointer.",
    ),
    word("yyout", "The stream that `ECHO` and unmatched input go to."),
    word("yyrestart(file)", "Drops what was read ahead, and goes on with `file`."),
    word("yyterminate()", "Makes `yylex` return 0, as at the end of the input."),
    word("yytext", "The match, with a NUL at its end. The next token overwrites it."),
    word(
        "yywrap()",
        "Is called at the end of the input. It returns 1, or sets `yyin` and returns 0.",
    ),
];

const OF_RUST: &[Word] = &[
    word("input()", "Takes the next `char` or byte. `None` at the end."),
    word(
        "yygroupspan(name)",
        "The span of the pattern's `(?<name>r)`. An `Option`, if that can be absent.",
    ),
    word("yylineno", "The line of the next character to scan."),
    word("yyqueue(token)", "Gives this token too, before the action's own."),
    word("yyterminate()", "Makes the scanner give `None`."),
    word("yytext", "The match, as `&str` or `&[u8]`."),
];

/// Their names are without the `%`.
pub const DIRECTIVES: &[Word] = &[
    word(
        "%option name",
        "Sets options. Any such line selects flex's dialect, unless `posix` is on.",
    ),
    word(
        "%s NAME",
        "Declares inclusive start conditions: rules that name no condition are active in them too.",
    ),
    word(
        "%x NAME",
        "Declares exclusive start conditions: only rules that name them are active in them.",
    ),
    word("%top { code }", "Code that goes before all else in the scanner."),
    word(
        "%rust { header }",
        "Says that the actions are Rust, and holds the scanner's struct and types.",
    ),
    word("%array", "`yytext` is an array of `YYLMAX` bytes."),
    word("%pointer", "`yytext` is a pointer, as it is by default."),
    word("%n states", "Raises the limit on the automaton's states."),
    word("%p positions", "Raises the limit on the size of the patterns."),
];

pub fn words(host: Host) -> impl Iterator<Item = &'static Word> {
    SHARED.iter().chain(if host == Host::Rust { OF_RUST } else { OF_C })
}

/// `written` has its `%`. `%start` is `%s`.
pub fn directive(written: &str) -> Option<&'static Word> {
    let name = written.strip_prefix('%')?.to_ascii_lowercase();
    let name = if name.starts_with(['s', 'x']) { &name[..1] } else { &name };
    DIRECTIVES.iter().find(|directive| directive.name() == name)
}
