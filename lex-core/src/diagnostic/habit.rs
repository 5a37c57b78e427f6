//! Syntax from other regex languages, and what lex has in its place.

use super::{Explanation, explanation};
use crate::source::Edit;

/// A piece of another language's syntax. Its message describes each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each variant's message is its description")]
pub enum Habit {
    Slash,
    LineComment,
    Blank,
    BareQuote,
    QuotedPattern,
    Subpattern,
    BracedHex,
    LongCodePoint,
    BareProperty,
    NestedClass,
    ClassName,
    ClassColons,
    MissingMinimum,
    LazyCount,
    Possessive,
    AtomicGroup,
    InlineFlags,
    ForeignFlag,
    Lookahead,
    NegatedLookahead,
    LookaheadAfterChoice,
    Lookbehind,
    GroupName,
    WordBoundary,
    WordEdge,
    Backreference,
    TextAnchor,
    InnerAnchor,
}

impl Habit {
    /// The words for it. `rewritten` is the pattern in lex's spelling.
    pub(super) fn explain(self, rewritten: &Edit) -> Explanation {
        let (message, proviso) = match self {
            Habit::Slash => (
                "`/` starts trailing context in lex, with a pattern on each side",
                " to match slashes",
            ),
            Habit::LineComment => (
                "`//` starts a comment in lex text, so this line is no rule",
                "; to keep it a comment, put a blank after `//`",
            ),
            Habit::Blank => ("a blank ends a pattern in lex, in a raw string too", ""),
            Habit::BareQuote => ("`\"` starts a quoted text in lex", " to match the quotes"),
            Habit::QuotedPattern => (
                "this looks like a pattern, but in quotes each character matches only itself",
                "; for the plain text, quote it in two parts",
            ),
            Habit::Subpattern => ("lex puts the name of a definition in braces", ""),
            Habit::BracedHex => ("`\\x` takes no braces in lex", ""),
            Habit::LongCodePoint => ("`\\U` is only the letter `U` in lex", ""),
            Habit::BareProperty => ("a Unicode property needs braces in lex", ""),
            Habit::NestedClass => {
                ("brackets do not nest in lex, and have no `&&`, `--` or `~~`", "")
            }
            Habit::ClassName => ("lex has only the named classes of POSIX", ""),
            Habit::ClassColons => ("a named class has one colon on each side of its name", ""),
            Habit::MissingMinimum => ("an interval needs its lower end in lex", ""),
            Habit::LazyCount => (
                "lex has no lazy repeats: this `?` makes the repeat optional",
                ", or put the repeat in parentheses to keep it optional",
            ),
            Habit::Possessive => (
                "lex has no possessive repeats: this `+` repeats the repeat",
                "; to match a plus, quote it",
            ),
            Habit::AtomicGroup => ("lex has no atomic groups: the longest match wins", ""),
            Habit::InlineFlags => ("flags apply to a group of their own in lex", ""),
            Habit::ForeignFlag => (
                "lex has only the flags `i`, `s` and `x`",
                "; `^` and `$` always mean a line, and Unicode is chosen for the whole scanner",
            ),
            Habit::Lookahead => (
                "lex spells lookahead as trailing context",
                "; to forbid a next character and add nothing to the length, end with `(?!x)`",
            ),
            Habit::NegatedLookahead => (
                "lex has no `(?=...)`, but can forbid a next character",
                ", which also matches at the end of the input",
            ),
            Habit::LookaheadAfterChoice => (
                "`(?!...)` applies to the whole pattern in lex, not to its last alternative",
                ", or give the last alternative a rule of its own",
            ),
            Habit::GroupName => ("lex has one spelling of a named group", ""),
            Habit::Lookbehind => (
                "lex cannot look behind a token",
                ", in a start condition that the action of the token before begins",
            ),
            Habit::WordBoundary => (
                "`\\b` is a backspace in lex, not a word boundary",
                ", and keep a later rule for whole words",
            ),
            Habit::WordEdge => (
                "lex has no assertions about the edges of words",
                "; a match starts where the last one ended",
            ),
            Habit::Backreference => (
                "lex has no backreferences: this is a character's number",
                " for that character; to match a text again, name two groups and compare them in the action",
            ),
            Habit::TextAnchor => (
                "this escape is only a letter in lex, not an anchor",
                "; a match starts where the last one ended, and `<<EOF>>` is the end of the input",
            ),
            Habit::InnerAnchor => (
                "`$` is an ordinary character here: it is an anchor only at the end of a pattern",
                ", and a second rule for text that ends the input",
            ),
        };
        explanation(message, format!("write `{rewritten}`{proviso}"))
    }
}
