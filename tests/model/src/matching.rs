//! What matches where, straight from the meaning of each operator.

use crate::spec::{Alphabet, Condition, Pattern, Rule, Spec, Symbol};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

/// What decides which rules are active.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Start {
    pub condition: usize,
    pub line_start: bool,
}

/// One way to match at the front of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Candidate {
    /// `None` is the default rule.
    pub rule: Option<usize>,
    /// The bytes matched, with trailing context.
    pub length: usize,
    /// The bytes that go to `yytext`.
    pub head: usize,
}

impl Spec {
    /// Every match at the front of `input`, which is not empty, in the order of `REJECT`.
    pub fn candidates(&self, start: Start, input: &[u8]) -> Vec<Candidate> {
        let matcher = self.matcher(input);
        let mut found = Vec::new();
        for (index, rule) in self.rules.iter().enumerate() {
            if self.is_active(rule, start) {
                let splits = matcher.splits(rule).into_iter().filter(|&(length, _)| length > 0);
                found.extend(splits.map(|(length, head)| Candidate {
                    rule: Some(index),
                    length,
                    head,
                }));
            }
        }
        found.sort_by_key(|candidate| (Reverse(candidate.length), candidate.rule));
        let length = self.alphabet.decode(input).map_or(1, |(_, width)| width);
        found.push(Candidate { rule: None, length, head: length });
        found
    }

    pub(crate) fn matcher<'a>(&self, input: &'a [u8]) -> Matcher<'a> {
        let Spec { alphabet, caseless, ascii_case, lossy, .. } = *self;
        Matcher { alphabet, caseless, ascii_case, lossy, input }
    }

    fn is_active(&self, rule: &Rule, start: Start) -> bool {
        let in_condition = if rule.conditions.is_empty() {
            self.conditions[start.condition] == Condition::Inclusive
        } else {
            rule.conditions.contains(&start.condition)
        };
        in_condition && (start.line_start || !rule.anchored)
    }
}

/// Ascending, with no repeats.
type Offsets = Vec<usize>;

#[derive(Clone, Copy)]
pub(crate) struct Matcher<'a> {
    pub alphabet: Alphabet,
    pub caseless: bool,
    pub ascii_case: bool,
    pub lossy: bool,
    pub input: &'a [u8],
}

impl Matcher<'_> {
    /// For each length that `rule` can match, the longest head.
    fn splits(self, rule: &Rule) -> BTreeMap<usize, usize> {
        let mut splits = BTreeMap::new();
        for head in self.ends(&rule.head, [0].into()) {
            let ends = match &rule.tail {
                Some(tail) => self.ends(tail, [head].into()),
                None => [head].into(),
            };
            splits.extend(ends.into_iter().map(|end| (end, head)));
        }
        let is_forbidden =
            |end| rule.forbidden.iter().any(|next| !self.ends(next, vec![end]).is_empty());
        splits.retain(|&end, _| !is_forbidden(end));
        splits
    }

    /// Where a match of `pattern` can end, if it begins at one of `starts`.
    pub fn ends(self, pattern: &Pattern, starts: Offsets) -> Offsets {
        if starts.is_empty() {
            return starts;
        }
        match pattern {
            Pattern::Text(symbols) => symbols.iter().fold(starts, |at, &wanted| {
                self.step(at, |symbol| self.in_some_case(symbol, |form| form == wanted))
            }),
            Pattern::Class { ranges, negated } => self.step(starts, |symbol| {
                let listed = |form| ranges.iter().any(|range| range.contains(&form));
                self.in_some_case(symbol, listed) != *negated
            }),
            Pattern::Dot => self.step(starts, |symbol| symbol != Symbol::from(b'\n')),
            Pattern::Sequence(parts) => parts.iter().fold(starts, |at, part| self.ends(part, at)),
            Pattern::Choice(parts) => {
                let ends = parts.iter().flat_map(|part| self.ends(part, starts.clone()));
                Vec::from_iter(BTreeSet::from_iter(ends))
            }
            Pattern::Repeat { body, least, most } => {
                let mut fresh = (0..*least).fold(starts, |at, _| self.ends(body, at));
                let mut all = BTreeSet::from_iter(fresh.clone());
                for _ in *least..most.unwrap_or(usize::MAX) {
                    fresh = self.ends(body, fresh);
                    fresh.retain(|&end| all.insert(end));
                    if fresh.is_empty() {
                        break;
                    }
                }
                Vec::from_iter(all)
            }
            Pattern::Caseless(body) => Matcher { caseless: true, ..self }.ends(body, starts),
            Pattern::Group(_, body) => self.ends(body, starts),
            Pattern::Until(closer) => {
                let ends = starts.into_iter().filter_map(|start| self.first_end(closer, start));
                Vec::from_iter(BTreeSet::from_iter(ends))
            }
        }
    }

    /// The nearest end of a match of `closer` that begins at `at`, or some characters after it.
    fn first_end(self, closer: &Pattern, mut at: usize) -> Option<usize> {
        let mut nearest = None;
        while let Some((_, width)) = self.symbol_at(at)
            && nearest.is_none_or(|nearest| at < nearest)
        {
            nearest = nearest.into_iter().chain(self.ends(closer, vec![at])).min();
            at += width;
        }
        nearest
    }

    fn symbol_at(self, at: usize) -> Option<(Symbol, usize)> {
        let replaced = (self.lossy && at < self.input.len()).then_some((0xFFFD, 1));
        self.alphabet.decode(&self.input[at..]).or(replaced)
    }

    fn step(self, starts: Offsets, accepts: impl Fn(Symbol) -> bool) -> Offsets {
        let over_one = |at: usize| {
            let (symbol, width) = self.symbol_at(at)?;
            accepts(symbol).then_some(at + width)
        };
        starts.into_iter().filter_map(over_one).collect()
    }

    fn in_some_case(self, symbol: Symbol, wanted: impl Fn(Symbol) -> bool) -> bool {
        let letters = if self.ascii_case { Alphabet::Bytes } else { self.alphabet };
        wanted(symbol) || self.caseless && letters.cases(symbol).into_iter().any(wanted)
    }
}

impl Alphabet {
    /// `symbol` in each of its cases. Beyond ASCII it knows only what the generators use.
    pub(crate) fn cases(self, symbol: Symbol) -> Vec<Symbol> {
        const FOLDS: [&str; 2] = ["éÉ", "жЖ"];
        let letter = char::from_u32(symbol).unwrap();
        match FOLDS.iter().find(|fold| self == Alphabet::Unicode && fold.contains(letter)) {
            Some(fold) => fold.chars().map(Symbol::from).collect(),
            None => vec![letter.to_ascii_lowercase().into(), letter.to_ascii_uppercase().into()],
        }
    }
}
