//! What can be wrong with `(?<name>r)` and `(?!x)`.

use super::{Explanation, explanation};

/// What is wrong with a named group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupFault {
    /// Its name is no identifier.
    Malformed,
    /// Its name cannot be a local's.
    Reserved,
    /// It can match more than once.
    Repeated,
    /// Another of its name can match with it.
    Twice,
    /// It is in trailing context or a lookahead.
    OutsideText,
    /// It is in `(?until:...)`.
    InUntil,
}

/// What is wrong with `(?!x)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LookaheadFault {
    /// It does not end a rule's pattern.
    NotLast,
    /// `x` is not one character.
    NotOneCharacter,
    /// It is a `(?=x)` that does not follow all of the pattern, so `r/x` would mean something else.
    InnerPositive,
}

impl GroupFault {
    pub(super) fn explain(self, name: &str) -> Explanation {
        match self {
            GroupFault::Malformed => explanation(
                "expected a group's name and `>`",
                "write `(?<name>...)`, with letters, digits and `_`, and no digit first",
            ),
            GroupFault::Reserved => explanation(
                format!("`{name}` cannot name a group"),
                "choose another: names that start with `yy` are lex's, and in Rust it must suit a variable and differ from the start conditions",
            ),
            GroupFault::Repeated => explanation(
                format!("the group `{name}` is repeated, but a group has only one text"),
                format!(
                    "put the repeat inside it, as in `(?<{name}>x+)`, or match each item with a rule of its own"
                ),
            ),
            GroupFault::Twice => explanation(
                format!(
                    "one match can pass through two groups named `{name}`, but a name has only one text"
                ),
                "rename one of them; only the two sides of a `|` may share a name",
            ),
            GroupFault::OutsideText => explanation(
                format!(
                    "the group `{name}` lies after the token, but a group is a part of `yytext`"
                ),
                "remove the name, or match this text too and give it back with `yyless`",
            ),
            GroupFault::InUntil => explanation(
                format!(
                    "the group `{name}` is inside `(?until:...)`, which finds only where a match ends"
                ),
                format!("name the whole, as in `(?<{name}>(?until:x))`"),
            ),
        }
    }
}

impl LookaheadFault {
    pub(super) fn explain(self) -> Explanation {
        match self {
            LookaheadFault::NotLast => explanation(
                "`(?!...)` must come at the very end of a rule's pattern, after what it follows",
                "move it there, outside all parentheses, and give each alternative that needs one a rule of its own",
            ),
            LookaheadFault::NotOneCharacter => explanation(
                "`(?!...)` looks at exactly one character",
                "put a character or a class in it; to rule out a longer text `x`, add a rule for `r/x`, which is longer and wins",
            ),
            LookaheadFault::InnerPositive => explanation(
                "lex has no `(?=...)`, and looks ahead only after the whole of a rule's pattern",
                "give the part that needs it a rule of its own, and end that with `/x` to ask for `x`, or with `(?!x)` to forbid a character",
            ),
        }
    }
}
