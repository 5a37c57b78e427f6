//! The mistakes that stop a scanner from being made.

use super::{
    Explanation, FeedFault, GroupFault, Habit, LookaheadFault, Lookalike, Readings, explanation,
};
use crate::code::Host;
use crate::limits::Limits;
use crate::source::Edit;

/// Something that needs closing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opening {
    /// `[` in a pattern.
    Bracket,
    /// `"` in a pattern or an option.
    Quote,
    /// `(` in a pattern.
    Parenthesis,
    /// `{` in a pattern.
    Brace,
    /// `<` before a pattern.
    ConditionList,
    /// `{` after start conditions.
    Scope,
    /// A brace, parenthesis or string in an action.
    Action,
    /// `%{`.
    CodeBlock,
    /// `%top{`.
    TopBlock,
    /// `%rust {`.
    RustHeader,
    /// `/*`.
    Comment,
    /// `%T`.
    CharacterTable,
}

/// What is wrong with an interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IntervalFault {
    /// It is not `{m}`, `{m,}` or `{m,n}`.
    Malformed,
    /// The upper bound is below the lower.
    Reversed,
}

/// What is wrong with an escape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EscapeFault {
    /// The backslash ends the line.
    Dangling,
    /// `\x` has no digits.
    NoDigits,
    /// The value is above 255.
    NotAByte,
    /// The value is no Unicode scalar value.
    NotACharacter,
    /// `\u` or `\p` lacks its braces.
    Malformed,
    /// `\u{...}` in a scanner of bytes.
    NeedsUnicode,
}

/// A mistake that stops a scanner from being made. [`Error::explain`] describes each.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each variant's message is its description")]
pub enum Error {
    Undecodable,
    Pasted(Lookalike),
    MissingDelimiter,
    IndentedDelimiter,
    Unclosed(Opening),
    Unopened(&'static str),
    BadDefinition,
    EmptyDefinition { name: String },
    BlankInDefinition,
    DuplicateDefinition { name: String },
    UndefinedName { name: String, nearest: Option<String> },
    DefinitionCycle { names: Vec<String> },
    UnknownDirective { name: String },
    BadDirective { expected: &'static str },
    ArrayAndPointer,
    SecondHeader,
    UnknownOption { name: String, nearest: Option<String> },
    OptionValue { name: String, expected: String },
    Unsupported { name: String, feature: &'static str },
    CannotFeed(FeedFault),
    LossyStr,
    BadConditionName,
    DuplicateCondition { name: String },
    UndefinedCondition { name: String, nearest: Option<String> },
    DuplicateEndRule { condition: String },
    EmptyPattern,
    Habit { habit: Habit, rewritten: Edit },
    NothingToRepeat,
    BadInterval(IntervalFault),
    TwoReadings(Readings),
    BadEscape(EscapeFault),
    SpelledUtf8 { example: Option<char>, host: Host },
    BadClassName { name: String, nearest: Option<String> },
    BadCollatingElement,
    BadProperty { name: String },
    BadGroupFlag,
    BadGroup { name: String, fault: GroupFault },
    UnknownGroup { name: String, nearest: Option<String> },
    BadLookahead(LookaheadFault),
    EmptyUntil,
    NotPosix { form: &'static str },
    BadClassOperand,
    NotInTable { character: String },
    SecondTrailingContext,
    NestedTrailingContext,
    MissingAction,
    BarOnLastRule,
    IndentedRule,
    CodeAmongRules,
    TooDeep,
    TooManyPositions { limit: usize },
    TooManyStates { limit: usize },
    TooMuchWork { limit: usize },
    TooManyRules { rules: usize, limits: Limits },
    RulesMultiply { count: usize, limit: usize },
}

fn suggest(nearest: &Option<String>, otherwise: impl Into<String>) -> String {
    nearest.as_ref().map_or_else(|| otherwise.into(), |name| format!("did you mean `{name}`?"))
}

impl Error {
    /// The words for it.
    pub fn explain(&self) -> Explanation {
        match self {
            Error::Undecodable => explanation(
                "this file is not in an encoding that lex reads",
                "save it as UTF-8, or as UTF-16 with a byte-order mark",
            ),
            Error::Pasted(lookalike) => lookalike.explain(),
            Error::MissingDelimiter => explanation(
                "missing `%%` before the rules",
                "put `%%` on a line of its own between the definitions and the first rule",
            ),
            Error::IndentedDelimiter => explanation(
                "`%%` is indented, so it is read as code",
                "start `%%`, the definitions and the rules in column one",
            ),
            Error::Unclosed(opening) => opening.explain(),
            Error::Unopened(closer) => explanation(
                format!("`{closer}` closes nothing"),
                format!("remove it, or write \"{closer}\" in a pattern to match the text"),
            ),
            Error::BadDefinition => explanation(
                "expected a definition: a name, a blank and a pattern",
                "code belongs between `%{` and `%}`, and rules after `%%`",
            ),
            Error::EmptyDefinition { name } => explanation(
                format!("the definition `{name}` has no pattern"),
                "write the pattern after the name, on the same line",
            ),
            Error::BlankInDefinition => explanation(
                "text follows this definition's pattern",
                "write `NAME PATTERN`, with no `=`, and quote a blank as \" \"; code belongs between \
                 `%{` and `%}`, and rules after `%%`",
            ),
            Error::DuplicateDefinition { name } => {
                explanation(format!("`{name}` is defined twice"), "rename or remove one of them")
            }
            Error::UndefinedName { name, nearest } => explanation(
                format!("`{{{name}}}` is not defined"),
                suggest(
                    nearest,
                    format!("add a line `{name} PATTERN`, in column one, before the first `%%`"),
                ),
            ),
            Error::DefinitionCycle { names } => explanation(
                format!("a definition refers to itself: {}", names.join(" -> ")),
                "patterns cannot recurse; repeat with `*`, or count nesting in a start condition",
            ),
            Error::UnknownDirective { name } => explanation(
                format!("unknown directive `%{name}`"),
                "lex has `%s`, `%x`, `%option`, `%array`, `%pointer`, `%top`, `%T` and table sizes",
            ),
            Error::BadDirective { expected } => {
                explanation("this directive is malformed", format!("expected {expected}"))
            }
            Error::SecondHeader => {
                explanation("the scanner has two headers", "join them in one `%rust { ... }`")
            }
            Error::ArrayAndPointer => {
                explanation("`%array` and `%pointer` exclude each other", "remove one of them")
            }
            Error::UnknownOption { name, nearest } => explanation(
                format!("unknown option `{name}`"),
                suggest(
                    nearest,
                    "`lex-posix-cli --help` lists the main options, and docs/options.md all",
                ),
            ),
            Error::OptionValue { name, expected } => explanation(
                format!("bad value for option `{name}`"),
                format!("it takes {expected}"),
            ),
            Error::Unsupported { name, feature } => explanation(
                format!("`{name}` asks for {feature}, which this lex does not provide"),
                "remove it; scanners are plain C, reentrant C or a C++ class, with their tables built in",
            ),
            Error::LossyStr => explanation(
                "`lossy` keeps malformed bytes in `yytext`, and a `str` cannot hold them",
                "write `type Text = [u8];` and `%option unicode`, or convert the input first with `String::from_utf8_lossy`",
            ),
            Error::CannotFeed(fault) => fault.explain(),
            Error::BadConditionName => explanation(
                "expected the name of a start condition",
                "to match a leading `<`, write \"<\"; for the end of the input, `<<EOF>>`",
            ),
            Error::DuplicateCondition { name } => explanation(
                format!("the start condition `{name}` is declared twice"),
                "remove one declaration; `INITIAL` needs none",
            ),
            Error::UndefinedCondition { name, .. } if name == "EOF" => explanation(
                "the start condition `EOF` is not declared",
                "for the end of the input, write `<<EOF>>`",
            ),
            Error::UndefinedCondition { name, nearest } => explanation(
                format!("the start condition `{name}` is not declared"),
                suggest(nearest, format!("add `%x {name}` or `%s {name}` before the first `%%`")),
            ),
            Error::DuplicateEndRule { condition } => explanation(
                format!("`{condition}` already has an `<<EOF>>` rule"),
                "merge the two actions; only the first would run",
            ),
            Error::EmptyPattern => explanation(
                "expected a pattern here",
                "a blank ends a pattern; quote a blank or an operator to match it, as in \"|\"; \
                 write `x?` for an optional `x`",
            ),
            Error::Habit { habit, rewritten } => habit.explain(rewritten),
            Error::NothingToRepeat => explanation(
                "this operator has nothing to repeat",
                "put a pattern before it, or quote it to match the character, as in \"+\"",
            ),
            Error::BadInterval(IntervalFault::Malformed) => explanation(
                "expected an interval or a definition's name in these braces",
                "write `{2}`, `{2,}`, `{2,5}` or `{name}`; to match a brace, write \"{\"",
            ),
            Error::BadInterval(IntervalFault::Reversed) => {
                explanation("this interval ends before it starts", "put the smaller number first")
            }
            Error::TwoReadings(readings) => readings.explain_error(),
            Error::BadEscape(fault) => fault.explain(),
            Error::SpelledUtf8 { example, host } => explanation(
                "this starts a character in bytes of UTF-8, but the scanner matches whole characters",
                format!(
                    "write the character, as in `{}`, or `[\\x80-\\xff]` for any beyond ASCII; to match bytes, {}",
                    example.unwrap_or('\u{800}').escape_unicode(),
                    match host {
                        Host::C => "remove `%option unicode`",
                        Host::Rust => "use `type Text = [u8]` with no `%option unicode`",
                    }
                ),
            ),
            Error::BadClassName { name, nearest } => explanation(
                format!("unknown character class `[:{name}:]`"),
                suggest(
                    nearest,
                    "use alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space, \
                     upper or xdigit",
                ),
            ),
            Error::BadCollatingElement => explanation(
                "a collating element must be one character",
                "patterns use the POSIX locale, which has no longer ones; write the character itself",
            ),
            Error::BadProperty { name } => explanation(
                format!("unknown Unicode property `{name}`"),
                "name a general category (`L`), a script (`Greek`), `XID_Start` or `XID_Continue`",
            ),
            Error::BadGroupFlag => explanation(
                "expected group flags and a colon",
                "write `(?i:...)`, with any of `i`, `s` and `x`, and `-` to turn them off; the other forms are `(?<name>r)`, `(?until:x)` and `(?!x)`",
            ),
            Error::BadGroup { name, fault } => fault.explain(name),
            Error::UnknownGroup { name, nearest } => explanation(
                format!("no rule of this action has a group named `{name}`"),
                suggest(nearest, format!("put `(?<{name}>...)` round a part of the pattern")),
            ),
            Error::BadLookahead(fault) => fault.explain(),
            Error::EmptyUntil => explanation(
                "this matches the empty text, so `(?until:...)` would stop at once",
                "make it take at least one character: `x+` for `x*`, or `x` for `x?`",
            ),
            Error::NotPosix { form } => explanation(
                format!("`{form}` is an extension, and POSIX lex was asked for"),
                "write the pattern without it, or drop `--posix`, `-X`, `-l`, `%option posix` or POSIXLY_CORRECT",
            ),
            Error::BadClassOperand => explanation(
                "`{-}` and `{+}` work on character classes only",
                "put a class on each side, as in `[a-z]{-}[aeiou]`",
            ),
            Error::NotInTable { character } => explanation(
                format!("`{character}` is not in the `%T` character table"),
                "give it a number in the table",
            ),
            Error::SecondTrailingContext => explanation(
                "this pattern already has trailing context",
                "one `/` or final `$` is allowed; to match a slash, write \"/\"",
            ),
            Error::NestedTrailingContext => explanation(
                "trailing context cannot stand inside a group",
                "move the `/` to the top level of the rule; to match a slash, write \"/\"",
            ),
            Error::MissingAction => explanation(
                "this rule has no action",
                "start the action on the pattern's line; write `;` to ignore the text",
            ),
            Error::BarOnLastRule => explanation(
                "`|` shares the next rule's action, but no rule follows",
                "give this rule an action",
            ),
            Error::IndentedRule => explanation(
                "this looks like a rule, but an indented line is code",
                "start the rule in column one",
            ),
            Error::CodeAmongRules => explanation(
                "this code among the rules belongs to no action",
                "start a rule in column one, and put braces round an action of several lines",
            ),
            Error::TooDeep => explanation(
                format!("this pattern nests more than {} levels deep", Limits::NESTING),
                "flatten its groups, repeats and definitions; this limit cannot be raised",
            ),
            Error::TooManyPositions { limit } => explanation(
                format!("with this rule the patterns have more than {limit} positions"),
                format!("shrink its intervals, or raise the limit with `%p {}`", limit * 4),
            ),
            Error::TooManyStates { limit } => explanation(
                format!("this rule makes the automaton grow past {limit} states"),
                format!("simplify it, or raise the limit with `%n {}`", limit * 4),
            ),
            Error::TooManyRules { rules, limits } => explanation(
                format!("the {rules} rules are too large together, though no one of them is"),
                format!(
                    "raise the limits with `%n {}` and `%p {}`, or match a list of words by one rule and look them up in its action",
                    limits.states * 4,
                    limits.positions * 4
                ),
            ),
            Error::RulesMultiply { count, limit } => explanation(
                format!(
                    "this rule is one of at least {count} that can be under way in the same text, and their combinations take over {limit} states"
                ),
                "give them different openers or start conditions, or join them in one rule, as `(?until:a|b)` joins two closers",
            ),
            Error::TooMuchWork { limit } => explanation(
                format!(
                    "this rule makes the automaton as costly to build as one of over {limit} states"
                ),
                format!("simplify it, or raise the limit with `%n {}`", limit * 4),
            ),
        }
    }
}

impl Opening {
    fn explain(self) -> Explanation {
        let (what, help) = match self {
            Opening::Bracket => ("`[`", "add `]`; to match a bracket, write \"[\""),
            Opening::Quote => ("quote", "add `\"`; to match a quote, write `\\\"`"),
            Opening::Parenthesis => {
                ("`(`", "add `)`; an unquoted blank ends a pattern; to match `(`, write \"(\"")
            }
            Opening::Brace => (
                "`{`",
                "add `}` before any blank; to match `{`, write \"{\"; put a blank before an action",
            ),
            Opening::ConditionList => ("`<`", "add `>`; to match a leading `<`, write \"<\""),
            Opening::Scope => ("start condition scope", "add `}` on a line after its last rule"),
            Opening::Action => {
                ("action", "close what opens here; an action runs on until its braces balance")
            }
            Opening::CodeBlock => ("`%{`", "add `%}` on a line of its own"),
            Opening::TopBlock => ("`%top{`", "add `}` on a line of its own"),
            Opening::RustHeader => ("`%rust {`", "add `}` on a line of its own"),
            Opening::Comment => ("comment", "add `*/`; to match the characters, write \"/*\""),
            Opening::CharacterTable => ("`%T`", "add `%T` on a line after the table"),
        };
        explanation(format!("this {what} is never closed"), help)
    }
}

impl EscapeFault {
    fn explain(self) -> Explanation {
        let (message, help) = match self {
            EscapeFault::Dangling => (
                "this backslash escapes nothing",
                "write `\\\\` for a backslash, `\\n` for a newline",
            ),
            EscapeFault::NoDigits => {
                ("`\\x` needs hex digits", "write them after it, as in `\\x41`")
            }
            EscapeFault::NotAByte => (
                "this escape's value does not fit in a byte",
                "end the escape with a quote, as in \"\\x41\"\"4\", or add `%option unicode`",
            ),
            EscapeFault::NotACharacter => (
                "this escape's value is not a Unicode character",
                "characters go up to 10FFFF, without D800 to DFFF",
            ),
            EscapeFault::Malformed => {
                ("this Unicode escape is malformed", "write `\\u{3b1}`, `\\p{Greek}` or `\\P{L}`")
            }
            EscapeFault::NeedsUnicode => (
                "this escape is for Unicode, but the scanner matches bytes",
                "add `%option unicode`",
            ),
        };
        explanation(message, help)
    }
}
