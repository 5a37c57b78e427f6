//! The ways through a plan that the random tests must take.

use super::direct::Interpreter;
use super::front;
use lex_core::Scanner;
use lex_core::groups::{self, Cut, Test};
use lex_core::plan::{Plan, Split};
use lex_core::rules::RuleId;
use lex_model::{Alphabet, Attempt, Candidate, Pattern, Spec, Step, Transcript};
use std::cell::RefCell;
use std::collections::BTreeSet;

macro_rules! paths {
    ($($(#[$note:meta])* $name:ident,)*) => {
        /// Something that a plan does, on some input, in a way of its own.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Path { $($(#[$note])* $name,)* }

        impl Path {
            pub const ALL: &[Path] = &[$(Path::$name,)*];
        }
    };
}

paths! {
    Keyword,
    KeywordInAnotherCondition,
    KeywordWithAPrefix,
    KeywordWithAnAnchor,
    KeywordAmongAnchors,
    KeywordInCapitals,
    KeywordOverEightBytes,
    KeywordDisplaced,
    KeywordLeftToTables,
    KeywordNearTheEnd,
    KeywordAfterYymore,
    /// Its meaning differs between start conditions that share a table.
    KeywordOfSomeConditions,
    KeywordWithNoFallback,
    UnknownWordWithNoFallback,
    BackupToAKeyword,
    WordGoesOnInCode,
    /// The byte after it leaves it to the tables, as the `@` of `word[0-9]*"@"` does.
    WordBeforeADoubt,
    TakenToken,
    TokenAfterYymore,
    GapAfterYymore,
    SkippedTokenAfterYymore,
    TokenRejected,
    /// It is longer than the copy that C keeps for `REJECT`.
    LongTokenRejected,
    RejectedAfterYymore,
    /// An identifier starts with a keyword that fills a short key.
    ShortKeyExtended,
    WordRejectedToAnIdentifier,
    SkippedGap,
    EchoedGap,
    GapAmongAnchors,
    GapOver16,
    GapToTheEnd,
    SkippedBySieve,
    EchoedBySieve,
    SieveToTheEnd,
    SieveAmongAnchors,
    SkippedToken,
    EchoedToken,
    PassedLinesCounted,
    BlanksOver16,
    WhileOver16,
    UntilOver16,
    VectorRunOver32,
    VectorRunOver64,
    VectorRunToTheEnd,
    PairOver16,
    PairAcrossVectors,
    /// A search for a pair went past its first byte, as at a `*` inside a comment.
    PairHalfPassed,
    /// A run went on over a separator, as in `a.b.c`.
    CompoundOver16,
    ShortToken,
    ShortTokenExtended,
    ConstantReturn,
    FixedHead,
    FixedTail,
    SearchedHead,
    Lookahead,
    LookaheadOfSeveralBytes,
    LookaheadAtTheEnd,
    /// `REJECT` led to a rule that looks ahead.
    LookaheadAmongChoices,
    GroupCutAtFewBytes,
    GroupCutAtAnyBytes,
    GroupCutBySearch,
    GroupChosenByFirstByte,
    GroupChosenBySearch,
    GroupAfterYymore,
    ResumedInATwin,
    Backup,
    LongBackup,
    WideEdge,
    WideRun,
    MalformedCharacter,
    /// Under `lossy`, a rule took one.
    MalformedInAToken,
    MalformedInASearch,
    /// This and those after it are the front's.
    FrontName,
    FrontKeyword,
    FrontString,
    FrontShortToken,
    FrontPair,
    FrontOpenRun,
    FrontClosedRun,
    FrontAfterAGap,
    FrontAfterYymore,
    FrontAmongAnchors,
    FrontAtAnotherEntry,
    FrontLeavesALongerToken,
    /// It starts a longer token.
    FrontLeavesAKeyword,
    /// This and those after it are the table loop's.
    TablesAfresh,
    TablesFromAState,
    WordGoesOnInTables,
    TablesBackUpIntoCode,
    TableRunOver16,
    /// A counted repeat was taken by vector, and its text ended before its count.
    ChainLeftEarly,
    ChainToItsEnd,
}

impl Path {
    pub fn needs_rust(self) -> bool {
        (Path::FrontName..Path::TablesAfresh).contains(&self)
    }

    /// It takes a scanner in which some states have no code.
    pub fn needs_mixed_engine(self) -> bool {
        self >= Path::TablesAfresh
    }
}

/// The paths that were taken.
#[derive(Default)]
pub struct Trail(RefCell<BTreeSet<Path>>);

impl Trail {
    pub fn note(&self, path: Path, taken: bool) {
        self.0.borrow_mut().extend(taken.then_some(path));
    }

    /// The paths that `scans` take through `plan`.
    pub fn of(spec: &Spec, scanner: &Scanner, scans: &[(Vec<u8>, Transcript)]) -> BTreeSet<Path> {
        let trail = Trail::default();
        scans.iter().for_each(|(_, transcript)| trail.follow(spec, scanner, &transcript.attempts));
        trail.0.into_inner()
    }

    fn follow(&self, spec: &Spec, scanner: &Scanner, attempts: &[Attempt]) {
        let plan = &scanner.plan;
        let mut after_more = false;
        for attempt in attempts {
            let steps = attempt.candidates[0].rule.map_or(&[][..], |rule| spec.steps(rule));
            self.note(
                Path::WordRejectedToAnIdentifier,
                steps.contains(&Step::Reject) && is_word_and_identifier(spec, attempt),
            );
            self.lookaheads(spec, attempt, steps.contains(&Step::Reject));
            if let (Some(rule), [Step::ShowGroups, ..]) = (attempt.candidates[0].rule, steps)
                && let Some(recipe) = scanner.groups.recipes.get(&RuleId::new(rule))
            {
                self.note(Path::GroupAfterYymore, after_more);
                self.groups(&recipe.instructions);
            }
            let own = direct_paths(spec, plan, attempt);
            let has = |path| own.contains(&path);
            self.note(Path::KeywordAfterYymore, after_more && has(Path::Keyword));
            self.note(Path::FrontAfterYymore, after_more && has(Path::FrontName));
            self.note(Path::TokenAfterYymore, after_more && has(Path::TakenToken));
            self.note(Path::GapAfterYymore, after_more && has(Path::SkippedGap));
            self.note(Path::SkippedTokenAfterYymore, after_more && has(Path::SkippedToken));
            let rejects = steps.contains(&Step::Reject) && has(Path::TakenToken);
            let is_long = attempt.candidates[0].length > 32;
            self.note(if is_long { Path::LongTokenRejected } else { Path::TokenRejected }, rejects);
            self.note(Path::RejectedAfterYymore, rejects && after_more);
            self.0.borrow_mut().extend(own);
            after_more = steps.contains(&Step::More) && !steps.contains(&Step::Reject);
        }
    }

    fn lookaheads(&self, spec: &Spec, Attempt { input, candidates, .. }: &Attempt, rejects: bool) {
        let looks_ahead =
            |found: &Candidate| found.rule.is_some_and(|rule| spec.rules[rule].forbidden.is_some());
        self.note(
            Path::LookaheadAmongChoices,
            rejects && candidates.get(1).is_some_and(looks_ahead),
        );
        if looks_ahead(&candidates[0]) {
            self.note(
                match spec.alphabet.decode(&input[candidates[0].length..]) {
                    None if candidates[0].length == input.len() => Path::LookaheadAtTheEnd,
                    Some((_, 2..)) => Path::LookaheadOfSeveralBytes,
                    _ => Path::Lookahead,
                },
                true,
            );
        }
    }

    /// The instructions that are certain to run.
    fn groups(&self, instructions: &[groups::Instruction]) {
        for instruction in instructions {
            self.note(
                match instruction {
                    groups::Instruction::Notch(_, _, Cut::AtFew(_)) => Path::GroupCutAtFewBytes,
                    groups::Instruction::Notch(_, _, Cut::AtAny(_)) => Path::GroupCutAtAnyBytes,
                    groups::Instruction::Notch(_, _, Cut::Search(..)) => Path::GroupCutBySearch,
                    groups::Instruction::Choose(_, branches) => match branches[0].fits {
                        Test::StartsWith(_) => Path::GroupChosenByFirstByte,
                        Test::Fills(_) => Path::GroupChosenBySearch,
                        Test::Always => continue,
                    },
                    groups::Instruction::Capture(..) => continue,
                },
                true,
            );
        }
    }
}

fn is_word_and_identifier(spec: &Spec, attempt: &Attempt) -> bool {
    let [first, second, ..] = attempt.candidates[..] else { return false };
    let is_word = |rule: usize| matches!(spec.rules[rule].head, Pattern::Text(_));
    first.length == second.length
        && first.rule.is_some_and(is_word)
        && second.rule.is_some_and(|rule| !is_word(rule))
}

fn direct_paths(spec: &Spec, plan: &Plan, attempt: &Attempt) -> BTreeSet<Path> {
    let Some(direct) = &plan.direct else { return BTreeSet::new() };
    let (trail, Attempt { start, input, .. }) = (Trail::default(), attempt);
    let code = Interpreter { plan, direct, lanes: Some(16), trail: &trail };
    let malformed = spec.alphabet == Alphabet::Unicode && spec.alphabet.decode(input).is_none();
    trail.note(Path::MalformedCharacter, malformed);
    let Candidate { rule, length, .. } = attempt.candidates[0];
    let is_lossy = spec.alphabet == Alphabet::Unicode && str::from_utf8(&input[..length]).is_err();
    if let Some(rule) = rule.filter(|_| is_lossy) {
        trail.note(Path::MalformedInAToken, true);
        trail.note(Path::MalformedInASearch, matches!(plan.rules[rule].split, Split::Search(_)));
    }
    let gap = code.gap(*start, input);
    let in_front = front::token(&code, *start, &input[gap..]);
    trail.note(Path::FrontAfterAGap, gap > 0 && in_front.is_some());
    if gap == 0
        && let Some(token) = code.token(*start, input)
    {
        let rule = plan.rules[token.rule];
        let is_keyword = trail.0.borrow().contains(&Path::Keyword);
        if let Some(keyword) = spec.rules.get(token.rule).filter(|_| is_keyword) {
            let is_limited = (1..spec.conditions.len()).contains(&keyword.conditions.len());
            trail.note(Path::KeywordWithAPrefix, is_limited);
            trail.note(Path::KeywordWithAnAnchor, keyword.anchored);
        }
        trail.note(Path::TakenToken, !token.passed);
        trail.note(Path::ConstantReturn, rule.constant);
        trail.note(Path::FixedHead, matches!(rule.split, Split::Head(_)));
        trail.note(Path::FixedTail, matches!(rule.split, Split::Tail(_)));
        trail.note(Path::SearchedHead, matches!(rule.split, Split::Search(_)));
        let has_newline = input[..token.length].contains(&b'\n');
        trail.note(Path::PassedLinesCounted, token.passed && spec.counts_lines && has_newline);
    }
    trail.0.into_inner()
}
