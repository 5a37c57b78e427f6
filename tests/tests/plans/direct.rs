//! Runs a plan's direct code as its documentation says.

use super::tables::{self, Progress};
use super::{Path, Trail, words};
use lex_core::ByteSet;
use lex_core::automaton::ClassId;
use lex_core::plan::{ByteTest, Direct, Dispatch, LaneTest, Meaning, Passing, Plan, Sieve};
use lex_core::plan::{Run, RunId, ShortTokens, Step, Stop, Vector};
use lex_core::rules::RuleId;
use lex_model::Start;

/// One of the ways in which a back end may print the code.
#[derive(Clone, Copy)]
pub struct Interpreter<'a> {
    pub plan: &'a Plan,
    pub direct: &'a Direct,
    /// How many bytes a vector takes, if there are vectors.
    pub lanes: Option<usize>,
    pub trail: &'a Trail,
}

/// A token that the direct code took.
pub struct Token {
    pub rule: usize,
    pub length: usize,
    pub passed: bool,
    /// The tables took it over on the way.
    pub left_the_code: bool,
}

impl Interpreter<'_> {
    pub fn entry(&self, start: Start) -> &Step {
        &self.direct.steps[self.direct.entries[tables::start_index(start)].index()]
    }

    /// How many bytes are passed over before the token.
    pub fn gap(&self, start: Start, input: &[u8]) -> usize {
        let echoes = self.direct.passing == Passing::Echoed;
        if let Some(sieve) = &self.entry(start).sieve {
            let length = input.windows(3).take_while(|bytes| !stops_at(sieve, bytes)).count();
            let (is_long, left) = (length > 34, input.len() - length);
            let path = if echoes { Path::EchoedBySieve } else { Path::SkippedBySieve };
            self.trail.note(path, is_long && left > 34);
            self.trail.note(Path::SieveToTheEnd, is_long && left < 3);
            self.trail.note(Path::SieveAmongAnchors, length > 0 && self.plan.anchored);
            return length;
        }
        let length = self.entry(start).gap.map_or(0, |gap| self.run(gap, input, 0));
        self.trail.note(if echoes { Path::EchoedGap } else { Path::SkippedGap }, length > 1);
        self.trail.note(Path::GapAmongAnchors, length > 0 && self.plan.anchored);
        self.trail.note(Path::GapOver16, length > 18 && length < input.len());
        self.trail.note(Path::GapToTheEnd, length > 1 && length == input.len());
        length
    }

    /// The token at the front of `input`, or `None` if the fast path gives it up.
    pub fn token(&self, start: Start, input: &[u8]) -> Option<Token> {
        let token = self.longest_match(start, input)?;
        let echoes = self.direct.passing == Passing::Echoed;
        self.trail.note(if echoes { Path::EchoedToken } else { Path::SkippedToken }, token.passed);
        Some(token)
    }

    fn in_tables(&self, start: Start, input: &[u8], progress: Progress) -> Option<Token> {
        assert!(self.direct.is_partial(), "the scanner has no table loop");
        self.trail.note(Path::TablesAfresh, progress.state == 0);
        self.trail.note(Path::TablesFromAState, progress.state != 0);
        let (rule, length) =
            tables::go_on(self.plan, self.lanes, self.trail, start, input, progress)?;
        Some(Token { rule: rule.index(), length, passed: false, left_the_code: true })
    }

    fn longest_match(&self, start: Start, input: &[u8]) -> Option<Token> {
        let (mut step, mut at, mut mark) = (self.entry(start), 0, None);
        let (mut word, mut marked_a_word) = (None, false);
        loop {
            at = step.run.map_or(at, |run| self.run(run, input, at));
            let in_tables =
                move |state, mark| self.in_tables(start, input, Progress { state, at, mark });
            if let Some(lookup) = &step.lookup {
                match words::meaning(self, &self.direct.words[lookup.table], start, input, at) {
                    Meaning::Rule(rule) => word = Some(rule),
                    Meaning::Unknown if self.direct.is_partial() => return in_tables(0, None),
                    Meaning::Unknown => {
                        assert!(self.direct.can_defer);
                        return None;
                    }
                    Meaning::State(state) => {
                        let onward = lookup.onward.iter().find(|(known, _)| *known == state);
                        self.trail.note(Path::WordGoesOnInCode, onward.is_some());
                        self.trail.note(Path::WordGoesOnInTables, onward.is_none());
                        let Some((_, next)) = onward else { return in_tables(state, None) };
                        step = &self.direct.steps[next.index()];
                        assert!(!step.is_final, "the buffer could end inside the word");
                        continue;
                    }
                }
            }
            if let Some(rule) = step.mark {
                assert!(self.direct.marked_rules.contains(&rule));
                let rule = word.filter(|_| step.lookup.is_some()).unwrap_or(rule);
                (mark, marked_a_word) = (Some((rule, at)), Some(rule) != step.mark);
            }
            if let Stop::Resume(twin) = step.stop {
                self.trail.note(Path::ResumedInATwin, true);
                step = &self.direct.steps[twin.index()];
                continue;
            }
            if step.is_final {
                break;
            }
            let byte = *input.get(at)?;
            let likely = step.first.filter(|&(test, _)| self.passes(test, byte));
            if let (None, Some(short), Some(&next)) =
                (likely, &step.short_tokens, input.get(at + 1))
                && short.longer[usize::from(byte)] & short.extends[usize::from(next)] == 0
            {
                self.trail.note(Path::ShortToken, true);
                let rule = short.rules[usize::from(byte)].expect("a short token's rule");
                return Some(self.matched(rule, at + 1));
            }
            let may_be_short = |short: &ShortTokens| short.rules[usize::from(byte)].is_some();
            self.trail.note(
                Path::ShortTokenExtended,
                step.short_tokens.as_ref().is_some_and(may_be_short) && at + 1 < input.len(),
            );
            let Dispatch { cases, otherwise } = self.direct.dispatch(step, ByteSet::default());
            let case = cases.iter().find(|case| case.bytes.contains(byte));
            let (target, width) = match likely
                .map(|(_, target)| target)
                .or(case.map_or(otherwise, |case| case.target))
            {
                None if !byte.is_ascii() && !step.wide_edges.is_empty() => {
                    let (class, width) = tables::class(&self.plan.tables, &input[at..])
                        .filter(|&(_, width)| width > 1)?;
                    let edge = step
                        .wide_edges
                        .iter()
                        .find(|edge| edge.classes.iter().any(|id| id.index() == class));
                    self.trail.note(Path::WideEdge, edge.is_some());
                    let run = edge.and_then(|edge| self.direct.wide_run(edge.target));
                    let next = tables::class(&self.plan.tables, &input[at + width..]);
                    let stays = |(run, (class, width)): (&[ClassId], _)| {
                        width > 1 && run.iter().any(|id| id.index() == class)
                    };
                    self.trail.note(Path::WideRun, run.zip(next).is_some_and(stays));
                    (edge.map(|edge| edge.target), width)
                }
                target => (target, 1),
            };
            let Some(target) = target else { break };
            if self.direct.leaves(target) {
                self.trail.note(Path::WordBeforeADoubt, step.lookup.is_some());
                return in_tables(step.state, mark);
            }
            (step, at) = (&self.direct.steps[target.index()], at + width);
        }
        match step.stop {
            Stop::Match(rule) => Some(self.matched(rule, at)),
            Stop::Word => {
                let (rule, lookup) = word.zip(step.lookup.as_ref()).expect("a word's rule");
                Some(Token {
                    passed: self.direct.passed_fallback(lookup) == Some(rule),
                    ..self.matched(rule, at)
                })
            }
            Stop::BackUp => {
                let (rule, end) = mark.expect("a mark to back up to");
                let is_long = self.plan.long_backup.is_some_and(|long| at - end > long);
                self.trail.note(if is_long { Path::LongBackup } else { Path::Backup }, true);
                self.trail.note(Path::BackupToAKeyword, marked_a_word);
                Some(self.matched(rule, end))
            }
            Stop::Tables => self.in_tables(start, input, Progress::AFRESH),
            Stop::Never | Stop::Resume(_) => panic!("an entry has no edge for {:?}", input[at]),
        }
    }

    fn matched(&self, rule: RuleId, length: usize) -> Token {
        let passed = self.direct.exits[rule.index()].passed;
        Token { rule: rule.index(), length, passed, left_the_code: false }
    }

    pub fn passes(&self, test: ByteTest, byte: u8) -> bool {
        self.direct.bit_tables[test.table][usize::from(byte)] & test.mask != 0
    }

    /// Where the run that starts at `at` ends.
    pub fn run(&self, run: RunId, input: &[u8], at: usize) -> usize {
        let run = &self.direct.runs[run.index()];
        let end = self.run_end(run, input, at);
        let (length, left) = (end - at, input.len() - end);
        let Some(vector) = &run.vector else { return end };
        // Only with so much input left is it a vector that finds the end.
        let found_after = |least| left > 16 && length > least;
        self.trail.note(Path::VectorRunOver32, found_after(32));
        self.trail.note(Path::VectorRunOver64, found_after(64));
        self.trail.note(Path::VectorRunToTheEnd, left == 0 && length > 16);
        self.trail.note(Path::BlanksOver16, run.peeks && found_after(16));
        match vector {
            Vector::While(_) => self.trail.note(Path::WhileOver16, found_after(16)),
            Vector::Until(_) => self.trail.note(Path::UntilOver16, found_after(16)),
            Vector::WhileCompound { .. } => {
                let has_parts = input[at..end].iter().any(|&byte| !run.set.contains(byte));
                self.trail.note(Path::CompoundOver16, has_parts && found_after(16));
            }
            Vector::UntilPair(..) => {
                let passed_half = input[at..end].iter().any(|&byte| !run.set.contains(byte));
                self.trail.note(Path::PairOver16, found_after(16));
                self.trail.note(Path::PairHalfPassed, passed_half);
                // A pair that is missed shows only if a later one ends the token in its place.
                let has_another = left > 18 && self.run_end(run, input, end + 2) + 16 < input.len();
                self.trail.note(Path::PairAcrossVectors, length % 16 == 15 && has_another);
            }
        }
        end
    }

    fn run_end(&self, run: &Run, input: &[u8], mut at: usize) -> usize {
        if run.peeks && input.get(at).is_some_and(|&byte| !self.passes(run.member, byte)) {
            return at;
        }
        if let (Some(vector), Some(lanes)) = (&run.vector, self.lanes) {
            while at + lanes < input.len() {
                match (at..at + lanes).find(|&lane| ends_at(vector, input[lane], input[lane + 1])) {
                    Some(end) => return end,
                    None => at += lanes,
                }
            }
        }
        at + input[at..].iter().take_while(|&&byte| self.passes(run.member, byte)).count()
    }
}

fn stops_at(sieve: &Sieve, bytes: &[u8]) -> bool {
    let mut all = u8::MAX;
    for (place, &byte) in bytes.iter().enumerate() {
        let (byte, [low, high]) = (usize::from(byte), sieve.nibbles[place]);
        let groups = sieve.groups[place][byte];
        assert_eq!(groups & low[byte & 15] & high[byte >> 4], groups, "a vector would miss a stop");
        all &= groups;
    }
    all != 0
}

fn ends_at(vector: &Vector, byte: u8, next: u8) -> bool {
    let passes = |tests: &[LaneTest], byte: u8| {
        tests.iter().any(|test| match *test {
            LaneTest::Is(wanted) => byte == wanted,
            LaneTest::Within(low, high) => (low..=high).contains(&byte),
            LaneTest::FoldedWithin(low, high) => (low..=high).contains(&(byte | 0x20)),
        })
    };
    match vector {
        Vector::While(tests) => !passes(tests, byte),
        Vector::Until(tests) => passes(tests, byte),
        Vector::UntilPair(first, second) => passes(first, byte) && passes(second, next),
        Vector::WhileCompound { members, separators, heads } => {
            !(passes(members, byte) || passes(separators, byte) && passes(heads, next))
        }
    }
}
