//! What a scanner whose input is pushed cannot have.

use super::{Explanation, explanation};

/// Something that cannot go with `%option feed`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FeedFault {
    /// An action calls `input`.
    Input,
    /// The spec defines `YY_INPUT`.
    OwnInput,
    /// C code before the first rule runs or declares a local.
    EntryCode,
    /// `-l`.
    LexCompat,
    /// The C++ class.
    Class,
    /// `%option main`.
    Main,
    /// `%option stdinit`.
    StdInit,
}

impl FeedFault {
    pub(super) fn explain(self) -> Explanation {
        let (what, why, help) = match self {
            FeedFault::Input => (
                "`input()`",
                "an action cannot wait for a byte that has not been fed",
                "match that text with rules, in a start condition or with `(?until:...)`",
            ),
            FeedFault::OwnInput => (
                "`YY_INPUT`",
                "all input comes from `yyfeed`",
                "remove it, and give `yyfeed` the bytes that it would have read",
            ),
            FeedFault::EntryCode => (
                "code before the first rule",
                "it would run again, and lose its locals, each time that the input runs dry",
                "keep its variables in the definitions or in `yyextra`, and reset them after each token",
            ),
            FeedFault::LexCompat => (
                "`lex-compat`",
                "it reads through `input()`, which cannot wait for a byte",
                "remove one of the two",
            ),
            FeedFault::Class => (
                "the C++ class",
                "it reads a stream, and has no member to feed",
                "use `%option reentrant`, whose C also compiles as C++",
            ),
            FeedFault::Main => (
                "`main`",
                "that `main` would feed nothing",
                "write a `main` that calls `yyfeed`, and use `%option noyywrap`",
            ),
            FeedFault::StdInit => (
                "`stdinit`",
                "a scanner whose `yyin` is set reads that file",
                "remove `stdinit`, and set `yyout` yourself",
            ),
        };
        explanation(format!("{what} cannot go with `%option feed`: {why}"), help)
    }
}
