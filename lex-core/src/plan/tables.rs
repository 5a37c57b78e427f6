//! The table engine's data. A full row for every state would be at most 12% faster, and take megabytes.

use crate::automaton::{Alphabet, Automaton, Dfa, StateId};
use crate::charset::MALFORMED;
use crate::rules::Spec;
use rustc_hash::FxHashMap;

/// An automaton as arrays of numbers. State 0 is dead, and rule 0 is none.
///
/// A state is a shared full row plus its own exceptions, so a step needs no loop:
///
/// ```text
/// slot = base[state] + class
/// state = if check[slot] == state { next[slot] } else { rows[row[state] + class] }
/// ```
///
/// A state that has no way out has `base` and `row` both 0.
#[derive(Debug, Default)]
pub struct Tables {
    /// The number of classes.
    pub class_count: usize,
    /// The class of each byte. In Unicode mode, that of a byte above 127 is for when it is
    /// malformed.
    pub classes: Vec<u32>,
    /// The classes of the other characters, in Unicode mode.
    pub wide: Option<WideClasses>,
    /// Two states for each condition: within a line, and at its start.
    pub starts: Vec<u32>,
    /// The rule that wins in each state.
    pub accept: Vec<u32>,
    /// The rules for `REJECT` to try, if the scanner uses it.
    pub choices: Option<Choices>,
    /// What `(?!x)` needs, if a rule has it.
    pub lookahead: Option<Lookahead>,
    /// Where each state's exceptions lie in `next` and `check`.
    pub base: Vec<u32>,
    /// Where each state's row lies in `rows`.
    pub row: Vec<u32>,
    /// The targets of the exceptions.
    pub next: Vec<u32>,
    /// The state that each exception belongs to.
    pub check: Vec<u32>,
    /// The shared rows. The first is all dead.
    pub rows: Vec<u32>,
}

/// All the rules that match in each state.
#[derive(Debug)]
pub struct Choices {
    /// Where each state's list starts in `rules`.
    pub first: Vec<u32>,
    /// The lists, each ending in 0.
    pub rules: Vec<u32>,
}

/// The end of the input, and the lookaheads that `REJECT` must test.
#[derive(Debug)]
pub struct Lookahead {
    /// Where the input ends, a walk takes one more step on this class. If that leads to a state, the
    /// state's rule matches all that was read.
    pub end_class: u32,
    /// With [`Choices`], where the row of each rule's number lies in `forbidden`.
    pub row: Vec<u32>,
    /// Rows with 1 for each class before which the rule is no choice.
    pub forbidden: Vec<u32>,
}

/// The classes of code points. The leaves have those below U+10000, and a search finds the rest.
#[derive(Debug)]
pub struct WideClasses {
    /// The first code point of each stretch that the leaves do not wholly answer for.
    pub starts: Vec<u32>,
    /// The class of each such stretch.
    pub classes: Vec<u32>,
    /// For each block of 64 code points, which of the `leaves` it is. Those that are left out are as the last.
    pub blocks: Vec<u32>,
    /// The class of each code point of a block, or [`WideClasses::SEARCH`].
    pub leaves: Vec<[u8; 64]>,
}

fn number(state: StateId) -> u32 {
    state.index() as u32
}

impl Tables {
    pub(super) fn new(spec: &Spec, dfa: &Dfa, automaton: &Automaton, rejects: bool) -> Tables {
        let alphabet = &automaton.alphabet;
        let symbol = |byte| if byte < 0x80 || !alphabet.is_unicode() { byte } else { MALFORMED };
        let states = || (0..dfa.state_count()).map(StateId::new);
        let class_count = alphabet.classes().len();
        let tables = Tables {
            class_count,
            classes: (0..256).map(|byte| alphabet.class_of(symbol(byte)).index() as u32).collect(),
            wide: alphabet.is_unicode().then(|| WideClasses::new(alphabet)),
            starts: dfa.starts.iter().copied().map(number).collect(),
            accept: states()
                .map(|state| dfa.winner(state).map_or(0, |rule| rule.number()))
                .collect(),
            choices: rejects.then(|| Choices::new(dfa)),
            lookahead: Lookahead::new(spec, automaton, rejects),
            rows: vec![0; class_count],
            ..Tables::default()
        };
        let mut packer =
            Packer { dfa, tables, rows_by_target: FxHashMap::default(), first_free: 0 };
        states().for_each(|state| packer.add(state));
        let mut tables = packer.tables;
        let slots = tables.base.iter().max().map_or(0, |&base| base as usize) + class_count;
        tables.next.resize(slots, 0);
        tables.check.resize(slots, 0);
        tables
    }

    /// The number of cells in all the arrays.
    pub fn size(&self) -> usize {
        let arrays = [
            &self.classes,
            &self.accept,
            &self.base,
            &self.row,
            &self.next,
            &self.check,
            &self.rows,
        ];
        arrays.iter().map(|array| array.len()).sum()
    }
}

struct Packer<'a> {
    dfa: &'a Dfa,
    tables: Tables,
    /// The shared rows, by their commonest live target.
    rows_by_target: FxHashMap<StateId, Vec<usize>>,
    first_free: usize,
}

impl Packer<'_> {
    fn add(&mut self, state: StateId) {
        let targets = self.dfa.row(state);
        let row = self.choose_row(targets);
        let differs = |&class: &usize| number(targets[class]) != self.tables.rows[row + class];
        let exceptions: Vec<_> = (0..targets.len()).filter(differs).collect();
        let base = self.find_room(&exceptions);
        for class in exceptions {
            let slots = self.tables.check.len().max(base + class + 1);
            self.tables.check.resize(slots, 0);
            self.tables.next.resize(slots, 0);
            self.tables.check[base + class] = number(state);
            self.tables.next[base + class] = number(targets[class]);
        }
        self.tables.base.push(base as u32);
        self.tables.row.push(row as u32);
    }

    fn choose_row(&mut self, targets: &[StateId]) -> usize {
        const RECENT_ROWS: usize = 16;
        let Some(common) = commonest(targets) else { return 0 };
        let distance = |row: &usize| {
            targets.iter().zip(&self.tables.rows[*row..]).filter(|&(&a, &b)| number(a) != b).count()
        };
        let known = self.rows_by_target.entry(common).or_default();
        let newest = (0..self.tables.rows.len()).step_by(targets.len()).rev().take(RECENT_ROWS / 4);
        let candidates = known.iter().copied().rev().take(RECENT_ROWS).chain(newest);
        let nearest = [0].into_iter().chain(candidates).min_by_key(distance).unwrap_or(0);
        // An exception takes two cells, and a new row may serve later states too.
        if distance(&nearest) * 5 <= targets.len() {
            return nearest;
        }
        // States that fall back into a loop, as keywords into an identifier, resemble the loop.
        let model = self.dfa.row(common);
        let resembles =
            targets.iter().zip(model).filter(|(a, b)| a != b).count() * 5 <= targets.len();
        let row = self.tables.rows.len();
        self.tables
            .rows
            .extend(if resembles { model } else { targets }.iter().copied().map(number));
        known.push(row);
        row
    }

    /// The lowest base at which `classes` fit, among the slots that are still worth trying.
    fn find_room(&mut self, classes: &[usize]) -> usize {
        const LOOK_BACK: usize = 1024;
        let Some(&lowest) = classes.first() else { return 0 };
        let is_free = |slot: usize| self.tables.check.get(slot).is_none_or(|&owner| owner == 0);
        self.first_free = self.first_free.max(self.tables.check.len().saturating_sub(LOOK_BACK));
        while !is_free(self.first_free) {
            self.first_free += 1;
        }
        let mut base = self.first_free.saturating_sub(lowest).max(1);
        while !classes.iter().all(|class| is_free(base + class)) {
            base += 1;
        }
        base
    }
}

fn commonest(targets: &[StateId]) -> Option<StateId> {
    let mut live: Vec<_> =
        targets.iter().copied().filter(|&target| target != StateId::DEAD).collect();
    live.sort_unstable();
    live.chunk_by(|a, b| a == b).max_by_key(|same| same.len()).map(|same| same[0])
}

impl Choices {
    fn new(dfa: &Dfa) -> Choices {
        let (mut rules, mut known) = (Vec::new(), FxHashMap::default());
        let first = (0..dfa.state_count()).map(|state| {
            let matches = dfa.choices(StateId::new(state));
            *known.entry(matches).or_insert_with(|| {
                let first = rules.len() as u32;
                rules.extend(matches.iter().map(|rule| rule.number()).chain([0]));
                first
            })
        });
        Choices { first: first.collect(), rules }
    }
}

impl Lookahead {
    fn new(spec: &Spec, automaton: &Automaton, rejects: bool) -> Option<Lookahead> {
        let end_class = automaton.alphabet.end()?.index() as u32;
        let (mut row, mut forbidden, mut known) = (vec![0], Vec::new(), FxHashMap::default());
        for (id, rule) in spec.numbered_rules().filter(|_| rejects) {
            row.push(*known.entry(rule.forbidden).or_insert_with(|| {
                let start = forbidden.len() as u32;
                forbidden.extend(
                    automaton
                        .alphabet
                        .classes()
                        .map(|class| u32::from(!automaton.allows(id, class))),
                );
                start
            }));
        }
        Some(Lookahead { end_class, row, forbidden })
    }
}

impl WideClasses {
    /// In a leaf, stands for any class that does not fit there.
    pub const SEARCH: u8 = u8::MAX;

    fn new(alphabet: &Alphabet) -> WideClasses {
        const LISTED: u32 = 0x1_0000;
        let first = (0x80, alphabet.class_of(0x80));
        // Surrogates are never looked up.
        let wanted = |&(symbol, _): &(u32, _)| symbol > 0x80 && char::from_u32(symbol).is_some();
        let mut stretches: Vec<_> =
            [first].into_iter().chain(alphabet.stretch_starts().filter(wanted)).collect();
        stretches.dedup_by_key(|(_, class)| *class);
        let stretch_of =
            |point: u32| stretches.partition_point(|&(start, _)| start <= point).max(1) - 1;
        let (mut leaves, mut known) = (Vec::new(), FxHashMap::default());
        let in_leaf =
            |stretch: usize| u8::try_from(stretches[stretch].1.index()).unwrap_or(Self::SEARCH);
        let class_of = |point| in_leaf(stretch_of(point));
        let block = |first: u32| {
            let leaf = match stretch_of(first) == stretch_of(first + 63) {
                true => [class_of(first); 64],
                false => std::array::from_fn(|low| class_of(first + low as u32)),
            };
            *known.entry(leaf).or_insert_with(|| {
                leaves.push(leaf);
                leaves.len() as u32 - 1
            })
        };
        let mut blocks: Vec<_> = (0..LISTED).step_by(64).map(block).collect();
        while blocks.len() > 1 && blocks[blocks.len() - 2] == blocks[blocks.len() - 1] {
            blocks.pop();
        }
        let first_unlisted = stretch_of(LISTED);
        let (starts, classes) = (0..stretches.len())
            .filter(|&stretch| stretch >= first_unlisted || in_leaf(stretch) == Self::SEARCH)
            .map(|stretch| (stretches[stretch].0, stretches[stretch].1.index() as u32))
            .unzip();
        WideClasses { starts, classes, blocks, leaves }
    }
}
