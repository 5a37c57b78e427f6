//! A spec as a tree.

use std::ops::RangeInclusive;

/// A byte, or in Unicode mode a code point.
pub type Symbol = u32;

/// What patterns match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alphabet {
    Bytes,
    Unicode,
}

impl Alphabet {
    /// The bytes that stand for `symbol`.
    pub fn encode(self, symbol: Symbol) -> Vec<u8> {
        match self {
            Alphabet::Bytes => vec![symbol as u8],
            Alphabet::Unicode => char::from_u32(symbol).unwrap().to_string().into_bytes(),
        }
    }

    /// The symbol at the start of `bytes` and its width, unless they are empty or malformed.
    pub fn decode(self, bytes: &[u8]) -> Option<(Symbol, usize)> {
        match self {
            Alphabet::Bytes => Some((Symbol::from(*bytes.first()?), 1)),
            Alphabet::Unicode => {
                let first =
                    bytes[..bytes.len().min(4)].utf8_chunks().next()?.valid().chars().next()?;
                Some((Symbol::from(first), first.len_utf8()))
            }
        }
    }
}

/// The kind of scanner that a spec is printed for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Host {
    C,
    ReentrantC,
    /// `type Text = [u8]`
    RustBytes,
    /// `type Text = str`, where `input` and `unput` move whole characters.
    RustStr,
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Text(Vec<Symbol>),
    Class {
        ranges: Vec<RangeInclusive<Symbol>>,
        negated: bool,
    },
    Dot,
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Repeat {
        body: Box<Pattern>,
        least: usize,
        most: Option<usize>,
    },
    /// `(?i:...)`
    Caseless(Box<Pattern>),
    /// `(?until:...)`
    Until(Box<Pattern>),
    /// `(?<g1>...)`, by the number in its name.
    Group(usize, Box<Pattern>),
}

impl Pattern {
    /// The patterns directly inside it.
    pub fn parts(&self) -> &[Pattern] {
        match self {
            Pattern::Text(_) | Pattern::Class { .. } | Pattern::Dot => &[],
            Pattern::Sequence(parts) | Pattern::Choice(parts) => parts,
            Pattern::Repeat { body, .. }
            | Pattern::Caseless(body)
            | Pattern::Until(body)
            | Pattern::Group(_, body) => std::slice::from_ref(body),
        }
    }

    /// Whether it, or any pattern inside it, is `wanted`.
    pub fn has(&self, wanted: &impl Fn(&Pattern) -> bool) -> bool {
        wanted(self) || self.parts().iter().any(|part| part.has(wanted))
    }
}

/// One statement of an action.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Echo,
    /// Writes the text of each group that the action has. It can only come first.
    ShowGroups,
    /// Writes a letter.
    Mark(char),
    /// Enters a start condition; 0 is the initial one.
    Begin(usize),
    More,
    /// Keeps so many quarters of `yytext`, rounded down to a whole symbol.
    Less {
        quarters: usize,
    },
    Reject,
    /// Takes a character and writes it, unless it is NUL, which C cannot tell from the end.
    Input,
    /// Takes a character and puts it back, unless it is NUL.
    Peek,
    Unput(Symbol),
    /// Puts back the last character of `yytext`.
    UnputLast,
    /// Adds so many bytes to the match, or fewer, so as to end between two symbols of the source.
    Bump(usize),
    /// Goes on from so many eighths into the source, rounded down to a whole symbol.
    Seek {
        eighths: usize,
    },
    /// Enters a start condition through the stack.
    PushCondition(usize),
    PopCondition,
    /// `yyqueue`
    Queue(usize),
    Return(usize),
    /// Runs on two turns in three, and never after [`Step::TURNS`], so that pushing back ends.
    Sometimes(Box<Step>),
}

impl Step {
    /// The drivers' `turn()` has the same number.
    pub const TURNS: usize = 60;
    /// The token whose text is not shown, as C leaves `yytext` undefined after `unput`.
    pub const BLIND_TOKEN: usize = 999;
    /// The token as which the Rust driver shows an `Unmatched` error.
    pub const UNMATCHED_TOKEN: usize = 998;

    /// The step, without its guard.
    pub fn bare(&self) -> &Step {
        if let Step::Sometimes(step) = self { step } else { self }
    }
}

#[derive(Clone, Debug)]
pub enum Action {
    /// `|`
    Next,
    Steps(Vec<Step>),
}

#[derive(Clone, Debug)]
pub struct Rule {
    /// The `<A,B>` prefix, or nothing.
    pub conditions: Vec<usize>,
    pub anchored: bool,
    pub head: Pattern,
    pub tail: Option<Pattern>,
    /// `(?!...)`
    pub forbidden: Option<Pattern>,
    pub action: Action,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    Inclusive,
    Exclusive,
}

#[derive(Clone, Debug)]
pub struct Spec {
    pub alphabet: Alphabet,
    pub caseless: bool,
    /// Only ASCII letters have cases.
    pub ascii_case: bool,
    /// A malformed byte matches as U+FFFD.
    pub lossy: bool,
    pub counts_lines: bool,
    /// Its tokens borrow `'input`. Rust only.
    pub lends: bool,
    /// An unmatched character is an error, and is not echoed. Rust only.
    pub refuses_unmatched: bool,
    /// The first is `INITIAL`.
    pub conditions: Vec<Condition>,
    pub rules: Vec<Rule>,
}

impl Spec {
    /// What a match of `rule` runs, with `|` followed.
    pub fn steps(&self, rule: usize) -> &[Step] {
        match &self.rules[rule].action {
            Action::Next => self.steps(rule + 1),
            Action::Steps(steps) => steps,
        }
    }

    /// Whether it has a pattern that POSIX lacks and flex too.
    pub fn is_extended(&self) -> bool {
        let is_new = |pattern: &Pattern| matches!(pattern, Pattern::Until(_) | Pattern::Group(..));
        self.rules.iter().any(|rule| {
            rule.forbidden.is_some()
                || rule.tail.iter().chain([&rule.head]).any(|side| side.has(&is_new))
        })
    }

    /// Whether only a scanner made by `new` can run it.
    pub fn needs_a_slice(&self) -> bool {
        self.lends || self.uses(|step| matches!(step, Step::Bump(_) | Step::Seek { .. }))
    }

    /// Whether any action has a step that is `wanted`.
    pub fn uses(&self, wanted: impl Fn(&Step) -> bool) -> bool {
        (0..self.rules.len()).flat_map(|rule| self.steps(rule)).map(Step::bare).any(wanted)
    }
}
