//! The signs that a scanner will not do what was meant.

use super::{Error, Explanation, Habit, Lookalike, Readings, explanation};
use crate::source::Edit;

macro_rules! lints {
    ($($variant:ident $name:literal,)*) => {
        /// A kind of warning, which can be switched off by name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Lint {
            $(#[doc = $name] $variant,)*
        }

        impl Lint {
            /// Every kind.
            pub const ALL: &[Lint] = &[$(Lint::$variant,)*];

            /// The name that `allow` takes.
            pub fn name(self) -> &'static str {
                match self {
                    $(Lint::$variant => $name,)*
                }
            }
        }
    };
}

lints! {
    UnreachableRule "unreachable-rule",
    Dialect "dialect",
    EmptyToken "empty-token",
    UnmatchedInput "unmatched-input",
    ByteMode "byte-mode",
    IndentedRule "indented-rule",
    SwallowedRule "swallowed-rule",
    UnusedCondition "unused-condition",
    OddRange "odd-range",
    RegexHabit "regex-habit",
    UnexpandedName "unexpanded-name",
    Lookalike "lookalike",
    WrongSection "wrong-section",
    IgnoredText "ignored-text",
    MissingReturn "missing-return",
    HarmlessMistake "harmless-mistake",
}

/// A pattern rewritten without its lazy repeat.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Eager {
    /// With `(?until:x)`.
    Until(Edit),
    /// With a plain repeat, of a class that lacks the closer.
    Class(Edit),
    /// There is no plain way.
    Unknown,
}

/// Text that no rule matches.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Gap {
    pub(crate) example: String,
    /// What must follow it, if a `(?!x)` is the cause.
    pub(crate) before: Option<String>,
    pub(crate) condition: String,
}

/// A sign of a mistake. [`Warning::explain`] describes each.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each variant's message is its description")]
pub enum Warning {
    HiddenRule { example: String, winner: String, winner_line: usize },
    MatchesNothing,
    TwoReadings(Readings),
    EmptyToken { example: String },
    UnmatchedInput(Gap),
    WideCharacter { character: char },
    UnicodeEscape { letter: char },
    IndentedRule,
    SwallowedRule,
    UnusedCondition { name: String },
    ReversedRange,
    MixedRange { extra: char },
    ClassEscape { letter: char, class: &'static str },
    BareClassName { name: String },
    LazyRepeat(Eager),
    WordBoundary { rewritten: Edit },
    BlankBeforeOperator,
    NameWithoutBraces { name: String },
    NameInBrackets { name: String },
    WrongQuotes { text: String },
    NoBreakSpace,
    RawString { pattern: String },
    DirectiveAmongRules,
    FunctionAmongRules,
    IgnoredText,
    HarmlessMistake(Error),
    Habit { habit: Habit, rewritten: Edit },
    Pasted(Lookalike),
    WrapWithoutValue,
    EndlessLess,
}

impl Warning {
    /// The name that switches it off.
    pub fn lint(&self) -> Lint {
        match self {
            Warning::HiddenRule { .. } | Warning::MatchesNothing => Lint::UnreachableRule,
            Warning::TwoReadings(_) => Lint::Dialect,
            Warning::EmptyToken { .. } | Warning::EndlessLess => Lint::EmptyToken,
            Warning::UnmatchedInput(_) => Lint::UnmatchedInput,
            Warning::WideCharacter { .. } | Warning::UnicodeEscape { .. } => Lint::ByteMode,
            Warning::IndentedRule => Lint::IndentedRule,
            Warning::SwallowedRule => Lint::SwallowedRule,
            Warning::UnusedCondition { .. } => Lint::UnusedCondition,
            Warning::ReversedRange | Warning::MixedRange { .. } => Lint::OddRange,
            Warning::ClassEscape { .. }
            | Warning::BareClassName { .. }
            | Warning::LazyRepeat(_)
            | Warning::WordBoundary { .. }
            | Warning::Habit { .. }
            | Warning::BlankBeforeOperator => Lint::RegexHabit,
            Warning::NameWithoutBraces { .. } | Warning::NameInBrackets { .. } => {
                Lint::UnexpandedName
            }
            Warning::WrongQuotes { .. }
            | Warning::NoBreakSpace
            | Warning::RawString { .. }
            | Warning::Pasted(_) => Lint::Lookalike,
            Warning::DirectiveAmongRules | Warning::FunctionAmongRules => Lint::WrongSection,
            Warning::IgnoredText => Lint::IgnoredText,
            Warning::WrapWithoutValue => Lint::MissingReturn,
            Warning::HarmlessMistake(_) => Lint::HarmlessMistake,
        }
    }

    /// What was most likely meant, in the place of just the text at fault.
    pub(super) fn meant(&self) -> Option<String> {
        match self {
            Warning::ClassEscape { class, .. } => Some(class.to_string()),
            Warning::BareClassName { name } => Some(format!("[[:{name}:]]")),
            Warning::NameWithoutBraces { name } => Some(format!("{{{name}}}")),
            Warning::WrongQuotes { text } => Some(format!("\"{text}\"")),
            Warning::RawString { pattern } => Some(pattern.clone()),
            Warning::NoBreakSpace => Some(" ".into()),
            _ => None,
        }
    }

    /// The words for it.
    pub fn explain(&self) -> Explanation {
        let meant = self.meant().unwrap_or_default();
        match self {
            Warning::HiddenRule { example, winner, winner_line } => explanation(
                format!(
                    "this rule can never match: `{example}` is taken by `{winner}` on line {winner_line}"
                ),
                "of two matches of one length the first rule wins; move this rule up, or remove it",
            ),
            Warning::MatchesNothing => explanation(
                "this rule can never match: its pattern takes no text",
                "a match needs at least one character; change the pattern, or remove the rule",
            ),
            Warning::TwoReadings(readings) => readings.explain_warning(),
            Warning::EmptyToken { example } => explanation(
                format!("on `{example}` this rule consumes nothing, and so loops for ever"),
                "make the part before the trailing context take at least one character",
            ),
            Warning::UnmatchedInput(gap) => explanation(
                format!("{}, and there is no default rule", gap.describe()),
                format!("add a last rule for `{}`", gap.filler()),
            ),
            Warning::WideCharacter { character } => explanation(
                format!("`{character}` is {} separate bytes here", character.len_utf8()),
                format!("add `%option unicode`, or write it as a string: \"{character}\""),
            ),
            Warning::UnicodeEscape { letter } => explanation(
                format!("`\\{letter}` is only the letter `{letter}` in a scanner of bytes"),
                "add `%option unicode`, or remove the backslash",
            ),
            Warning::IndentedRule => Error::IndentedRule.explain(),
            Warning::SwallowedRule => explanation(
                "this looks like a rule, but it is inside the action of an earlier one",
                "add the `}` that ends that action; if this line is code, indent it",
            ),
            Warning::UnusedCondition { name } => explanation(
                format!("the start condition `{name}` is never used"),
                format!("enter it with `BEGIN {name};`, or remove it"),
            ),
            Warning::ReversedRange => explanation(
                "this range runs backwards",
                "it is read with its ends swapped; put the lower end first",
            ),
            Warning::MixedRange { extra } => explanation(
                format!("this range mixes kinds of character, and takes in `{extra}`"),
                "give digits, capitals and small letters a range each; put a plain `-` last",
            ),
            Warning::ClassEscape { letter, .. } => explanation(
                format!("`\\{letter}` is only the letter `{letter}` in lex"),
                format!("write `{meant}` for the class, or remove the backslash"),
            ),
            Warning::BareClassName { name } => explanation(
                format!("this matches a colon or one of the letters of `{name}`"),
                format!("a class name needs brackets of its own: `{meant}`"),
            ),
            Warning::LazyRepeat(eager) => explanation(
                "lex has no lazy repeats: the longest match wins",
                match eager {
                    Eager::Class(rewritten) => format!("write `{rewritten}`: the class already stops at the closer"),
                    Eager::Until(rewritten) => format!("write `{rewritten}`, which stops at the first closer and takes newlines too"),
                    Eager::Unknown => "write `(?until:x)` for any text through the first `x`, or repeat a class that leaves out the closing character".into(),
                },
            ),
            Warning::WordBoundary { rewritten } => Habit::WordBoundary.explain(rewritten),
            Warning::BlankBeforeOperator => explanation(
                "the blank before this operator ends the pattern, so this starts the action",
                "remove the blanks from the pattern",
            ),
            Warning::NameWithoutBraces { name } => explanation(
                format!("this matches the letters `{name}`, and that definition is never used"),
                format!("write `{meant}` for the definition, or \"{name}\" for the letters"),
            ),
            Warning::NameInBrackets { name } => explanation(
                format!("`{{{name}}}` is not expanded in brackets, so its characters are members"),
                format!("take it out of them, as in `({{{name}}}|[...])`"),
            ),
            Warning::WrongQuotes { .. } => explanation(
                "these quotes are characters to match: only `\"` quotes in lex",
                format!(
                    "write {meant}; to match the quotes too, put the whole in double quotes"
                ),
            ),
            Warning::NoBreakSpace => explanation(
                "this is a no-break space, which does not end the pattern",
                "type a plain blank; to match a no-break space, put it in double quotes",
            ),
            Warning::RawString { .. } => explanation(
                "this is the letter `r` and a quoted text: raw strings work only in `lex! {< ... >}`",
                format!("write `{meant}`; to match the letter, put it inside the quotes"),
            ),
            Warning::DirectiveAmongRules => explanation(
                "this looks like a directive, but here it is a pattern",
                "move the line above the first `%%`",
            ),
            Warning::FunctionAmongRules => explanation(
                "this looks like a function, but here it is a rule",
                "put a second `%%` on a line of its own after the last rule",
            ),
            Warning::IgnoredText => {
                explanation("the rest of this line is ignored", "move it to a line of its own")
            }
            Warning::HarmlessMistake(error) => error.explain(),
            Warning::Habit { habit, rewritten } => habit.explain(rewritten),
            Warning::Pasted(lookalike) => lookalike.explain(),
            Warning::WrapWithoutValue => explanation(
                "`yywrap` returns no value, so the scanner may never see its input end",
                "make it `int yywrap(void) { return 1; }`, or remove it and add `%option noyywrap`",
            ),
            Warning::EndlessLess => explanation(
                "`yyless(0)` gives back the whole match and nothing else changes, so this rule matches again for ever",
                "`BEGIN` another start condition in this action, or keep at least one character",
            ),
        }
    }
}

impl Gap {
    fn describe(&self) -> String {
        let before = self.before.as_ref().map(|next| format!(" before `{next}`"));
        format!(
            "no rule matches `{}`{} in `{}`",
            self.example,
            before.unwrap_or_default(),
            self.condition
        )
    }

    /// The pattern for whatever no other rule of the condition matches.
    fn filler(&self) -> String {
        match self.condition.as_str() {
            "INITIAL" => ".|\\n".into(),
            condition => format!("<{condition}>.|\\n"),
        }
    }
}
