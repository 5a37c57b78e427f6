//! Takes keywords out of the automaton, to be looked up after an identifier has matched.
//!
//! A rule is a keyword of a *host* rule when
//! - it matches a few fixed words, in which each character is one ASCII byte or a letter's cases;
//! - both are active in the same conditions, with the same anchor and no trailing context or lookahead;
//! - on each of its words it wins, and the host is the next choice; or in some conditions both lose
//!   to a rule that is no keyword.
//!
//! Without the keyword the host then matches the same text, and the lookup restores the rule.

use super::perfect_hash::{Key, PerfectHash, Slot};
use super::rule::shape;
use crate::automaton::{Automaton, StateId};
use crate::rules::{Rule, RuleId, Shape, Spec, Word};
use crate::{ByteSet, CharSet};
use std::collections::{BTreeMap, BTreeSet};

const MOST_WORDS_IN_A_RULE: usize = 2048;
/// A short pattern can have very many long words, so these bound the memory that they take.
const MOST_WORDS: usize = 30_000;
const LONGEST_WORD: usize = 64;
const CASE_BIT: u8 = 0x20;

/// The keywords of one host.
///
/// A token's key is its bytes, with 0x20 set in each if `folds`. If `long_keys`, the key has the
/// first sixteen bytes. If not, it has up to eight, and is zero for a longer token. A token whose
/// slot holds another key is the host's.
#[derive(Clone, Debug)]
pub struct Keywords {
    /// The rule that matches them all.
    pub host: RuleId,
    /// Letters match in either case.
    pub folds: bool,
    /// Keys use both halves.
    pub long_keys: bool,
    /// Unicode folds a few other characters to ASCII letters, so a key with a byte above 127
    /// leaves the token to the tables.
    pub ascii_only: bool,
    /// The host's action is a branch of its own anyway, so the lookup branches too, which tells
    /// the processor sooner. Otherwise it selects, and nothing can be mispredicted.
    pub branches: bool,
    /// The table.
    pub hash: PerfectHash,
    pub(super) rules: Vec<RuleId>,
}

impl Keywords {
    /// Whether a lookup can leave the token to the tables.
    pub fn can_defer(&self) -> bool {
        self.ascii_only || self.hash.slots.iter().any(|slot| slot.rule.is_none())
    }
}

/// The ASCII bytes that each character of a word can be.
struct Spelling {
    bytes: Vec<ByteSet>,
    folds: bool,
    has_wide_variants: bool,
}

struct Keyword {
    rule: RuleId,
    spellings: Vec<Spelling>,
}

pub(super) fn extract(spec: &Spec, automaton: &Automaton) -> Vec<Keywords> {
    let mut by_host: BTreeMap<RuleId, Vec<Keyword>> = BTreeMap::new();
    let mut room = MOST_WORDS;
    for (id, rule) in spec.numbered_rules().filter(|(_, rule)| !rule.looks_further()) {
        let Some(size) = rule.head.vocabulary() else { continue };
        if size.words > room.min(MOST_WORDS_IN_A_RULE) || size.longest > LONGEST_WORD {
            continue;
        }
        room -= size.words;
        let words = rule.head.words();
        let spellings = words
            .iter()
            .map(|word| spelling(spec, word, automaton.alphabet.is_unicode()))
            .collect();
        if let Some(spellings) = spellings
            && let Some(host) = host_of(spec, automaton, id, &words)
        {
            by_host.entry(host).or_default().push(Keyword { rule: id, spellings });
        }
    }
    by_host.into_iter().filter_map(|(host, keywords)| table(spec, host, keywords)).collect()
}

fn ascii_part(set: &CharSet) -> ByteSet {
    set.symbols().map_while(|symbol| u8::try_from(symbol).ok().filter(u8::is_ascii)).collect()
}

fn spelling(spec: &Spec, word: &Word, unicode: bool) -> Option<Spelling> {
    let mut spelling = Spelling { bytes: Vec::new(), folds: false, has_wide_variants: false };
    for &set in word {
        let members: Vec<_> = spec.set(set).symbols().take(4).collect();
        let is_cases = |upper: u32, lower: u32| {
            (0x41..=0x5A).contains(&upper) && lower == upper | u32::from(CASE_BIT)
        };
        match members[..] {
            [1..0x80] => {}
            [upper, lower] if is_cases(upper, lower) => spelling.folds = true,
            [upper, lower, wide] if is_cases(upper, lower) && unicode && wide >= 0x80 => {
                (spelling.folds, spelling.has_wide_variants) = (true, true);
            }
            _ => return None,
        }
        spelling.bytes.push(ascii_part(spec.set(set)));
    }
    (!word.is_empty()).then_some(spelling)
}

fn host_of(spec: &Spec, automaton: &Automaton, id: RuleId, words: &[Word]) -> Option<RuleId> {
    let Automaton { dfa, alphabet, .. } = automaton;
    let rule = &spec.rules[id.index()];
    let starts = rule
        .conditions
        .iter()
        .flat_map(|&condition| [dfa.start(condition, true), dfa.start(condition, rule.line_start)]);
    let starts = distinct(starts);
    let is_name = |rule: &Rule| rule.head.unbounded && !rule.looks_further();
    let (mut host, mut rivals) = (None, BTreeSet::new());
    for word in words {
        let ends = word.iter().fold(starts.clone(), |states, &set| {
            let classes = alphabet.classes_in(spec.set(set));
            distinct(
                states
                    .iter()
                    .flat_map(|&state| classes.iter().map(move |&class| dfa.step(state, class))),
            )
        });
        for state in ends {
            match *dfa.matches(state) {
                [first, second, ..] if first == id && *host.get_or_insert(second) == second => {}
                [first, ..] if is_name(&spec.rules[first.index()]) => _ = rivals.insert(first),
                _ => return None,
            }
        }
    }
    let can_host = |host: &Rule| {
        is_name(host) && host.conditions == rule.conditions && host.line_start == rule.line_start
    };
    host.filter(|host| !rivals.contains(host) && can_host(&spec.rules[host.index()]))
}

fn distinct(states: impl Iterator<Item = StateId>) -> Vec<StateId> {
    let mut states: Vec<_> = states.collect();
    states.sort_unstable();
    states.dedup();
    states
}

fn table(spec: &Spec, host: RuleId, mut keywords: Vec<Keyword>) -> Option<Keywords> {
    let mut sets = Vec::new();
    spec.rules[host.index()].head.collect_sets(&mut sets);
    let host_bytes =
        sets.iter().fold(ByteSet::default(), |all, &set| all.union(ascii_part(spec.set(set))));
    // Keys are padded with zeros, so only they may mark the length.
    if host_bytes.contains(0) {
        return None;
    }
    let any = |keyword: &Keyword, test: fn(&Spelling) -> bool| keyword.spellings.iter().any(test);
    let folds = keywords.iter().filter(|keyword| any(keyword, |word| word.folds)).count() * 2
        >= keywords.len();
    // A key must stand for exactly the texts that the keyword matches.
    let is_exact = |bytes: &ByteSet| match folds {
        true => bytes
            .iter()
            .all(|byte| bytes.contains(byte ^ CASE_BIT) || !host_bytes.contains(byte ^ CASE_BIT)),
        false => bytes.len() == 1,
    };
    keywords.retain(|keyword| keyword.spellings.iter().flat_map(|word| &word.bytes).all(is_exact));
    let ascii_only = keywords.iter().any(|keyword| any(keyword, |word| word.has_wide_variants));
    let long_keys =
        ascii_only || keywords.iter().any(|keyword| any(keyword, |word| word.bytes.len() > 8));
    let mut entries = BTreeMap::new();
    for keyword in &keywords {
        for word in &keyword.spellings {
            // Sixteen bytes may be only the start of the token.
            entries.insert(key(word, folds), (word.bytes.len() < 16).then_some(keyword.rule));
        }
    }
    let entries: Vec<_> = entries.into_iter().map(|(key, rule)| Slot { key, rule }).collect();
    let hash = PerfectHash::new(&entries, host).filter(|_| !entries.is_empty())?;
    Some(Keywords {
        host,
        folds,
        long_keys,
        ascii_only,
        branches: shape(spec, host) != Shape::ReturnsConstant,
        hash,
        rules: keywords.iter().map(|keyword| keyword.rule).collect(),
    })
}

fn key(word: &Spelling, folds: bool) -> Key {
    let mut bytes = [0; 16];
    for (byte, choices) in bytes.iter_mut().zip(&word.bytes) {
        *byte = choices.iter().next().unwrap_or(0) | if folds { CASE_BIT } else { 0 };
    }
    let key = u128::from_le_bytes(bytes);
    [key as u64, (key >> 64) as u64]
}
