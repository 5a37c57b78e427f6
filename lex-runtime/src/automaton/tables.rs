//! The automaton as tables. `lex_core::plan::Tables` describes the layout.

use super::{Symbol, WideClasses, last_width};
use crate::text::continues_character;
use crate::vector::LaneRanges;
use alloc::vec;

/// The compressed automaton, and the facts about a spec that the general matcher needs.
#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Tables {
    pub classes: &'static [u32; 256],
    pub wide: Option<WideClasses>,
    pub starts: &'static [u32],
    pub accept: &'static [u32],
    pub choices: Option<Choices>,
    pub lookahead: Option<Lookahead>,
    pub base: &'static [u32],
    pub row: &'static [u32],
    pub next: &'static [u32],
    pub check: &'static [u32],
    pub rows: &'static [u32],
    pub loops: Option<Loops>,
    /// Up to the last rule with trailing context.
    pub splits: &'static [Split],
    pub long_backup: usize,
    pub newline: u8,
    /// Tokens borrow the input, so `yytext` must always be a slice of it.
    pub lends: bool,
    /// The code at the head of the rules has locals, which a return from `yylex` loses.
    pub has_locals: bool,
}

/// The runs of the states that loop.
#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Loops {
    pub of_state: &'static [u8],
    pub ranges: &'static [LaneRanges],
    pub chains: Option<Chains>,
}

/// The states of long counted repeats.
#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Chains {
    pub states: &'static [u32],
    pub place: &'static [u32],
    pub room: &'static [u32],
}

/// What the rules that look ahead need.
#[expect(missing_docs, reason = "the fields are those of the plan")]
pub struct Lookahead {
    pub end_class: u32,
    /// [`last_width`], which other scanners then do not link.
    pub last_width: fn(&[u8]) -> usize,
    /// By the number of a rule, whether it is one of them.
    pub rules: &'static [bool],
    pub row: &'static [u32],
    pub forbidden: &'static [u32],
}

/// The rules that `REJECT` tries.
#[expect(missing_docs, reason = "the arrays are those of the plan")]
pub struct Choices {
    pub first: &'static [u32],
    pub rules: &'static [u32],
}

/// Where a rule's trailing context starts.
#[derive(Clone, Copy)]
#[expect(missing_docs, reason = "the variants are those of the plan")]
pub enum Split {
    Whole,
    Head(usize),
    Tail(usize),
    Search { head: u32, tail: u32, search: fn(&Tables, &[u8], u32, u32) -> usize },
}

impl Split {
    /// A search by these states. Only a scanner that has one links its code.
    pub const fn search(head: u32, tail: u32) -> Split {
        Split::Search { head, tail, search: Tables::search_split }
    }
}

/// A run of the automaton, which can pause for more text.
#[derive(Clone, Copy)]
pub(crate) struct Walk {
    pub first_state: u32,
    pub state: u32,
    /// The bytes read.
    pub read: usize,
    /// The last state that accepted, and the bytes read by then.
    pub matched: u32,
    pub length: usize,
    /// That state was reached by the end of the input, and not by a symbol.
    pub met_end: bool,
}

impl Walk {
    #[inline]
    pub fn new(state: u32) -> Walk {
        Walk { first_state: state, state, read: 0, matched: 0, length: 0, met_end: false }
    }
}

/// Sees each step of a walk, and says whether it may go on.
pub(crate) type Watch<'a> = &'a mut dyn FnMut(Walk, Symbol) -> bool;

impl Tables {
    /// For the expansion of a spec that has errors, which never runs.
    pub const STUB: Tables = Tables {
        classes: &[0; 256],
        wide: None,
        starts: &[],
        accept: &[],
        choices: None,
        lookahead: None,
        base: &[],
        row: &[],
        next: &[],
        check: &[],
        rows: &[],
        loops: None,
        splits: &[],
        long_backup: 0,
        newline: 0,
        lends: false,
        has_locals: false,
    };

    /// The first state of a token.
    #[inline]
    pub(crate) fn start(&self, condition: u32, line_start: bool) -> u32 {
        self.starts[condition as usize * 2 + usize::from(line_start)]
    }

    #[inline]
    pub(crate) fn step(&self, state: u32, class: u32) -> u32 {
        let slot = (self.base[state as usize] + class) as usize;
        if self.check[slot] == state {
            self.next[slot]
        } else {
            self.rows[(self.row[state as usize] + class) as usize]
        }
    }

    #[inline]
    pub(crate) fn rule(&self, state: u32) -> u32 {
        self.accept[state as usize]
    }

    pub(crate) fn is_final(&self, state: u32) -> bool {
        self.base[state as usize] == 0 && self.row[state as usize] == 0
    }

    /// The symbol at `at`, if it is all there. In `whole` text, an unfinished one is malformed.
    #[inline]
    pub(crate) fn symbol(&self, text: &[u8], at: usize, whole: bool) -> Option<Symbol> {
        let &byte = text.get(at)?;
        let narrow = Symbol { class: self.classes[usize::from(byte)], width: 1 };
        match &self.wide {
            Some(wide) if !byte.is_ascii() => wide.symbol(text, at, narrow, whole),
            _ => Some(narrow),
        }
    }

    /// Goes on over `text` while `watch` allows. False if it stopped for lack of text.
    #[inline]
    pub(crate) fn walk(
        &self,
        walk: &mut Walk,
        text: &[u8],
        whole: bool,
        mut watch: impl FnMut(&Walk, Symbol) -> bool,
    ) -> bool {
        let mut here = *walk;
        let decided = loop {
            let Some(symbol) = self.symbol(text, here.read, whole) else {
                if let Some(matched @ 1..) = whole.then(|| self.step_over_end(here.state)) {
                    (here.matched, here.length, here.met_end) = (matched, here.read, true);
                }
                break whole || self.is_final(here.state);
            };
            let target = self.step(here.state, symbol.class);
            if target == 0 {
                break true;
            }
            (here.state, here.read) = (target, here.read + symbol.width);
            if self.rule(target) != 0 {
                (here.matched, here.length) = (target, here.read);
            }
            if !watch(&here, symbol) {
                break true;
            }
        };
        *walk = here;
        decided
    }

    /// The same with code that exists once, for a `watch` that is seldom there.
    #[inline(never)]
    pub(crate) fn walk_apart(
        &self,
        walk: &mut Walk,
        text: &[u8],
        whole: bool,
        mut watch: Option<Watch>,
    ) -> bool {
        self.walk(walk, text, whole, |&walk, symbol| {
            watch.as_mut().is_none_or(|watch| watch(walk, symbol))
        })
    }

    /// How much of a match is `yytext`, and not trailing context.
    #[inline]
    pub fn head_length(&self, rule: u32, matched: &[u8]) -> usize {
        match self.splits.get((rule as usize).wrapping_sub(1)).copied().unwrap_or(Split::Whole) {
            Split::Whole => matched.len(),
            Split::Head(length) => length,
            Split::Tail(length) => matched.len() - length,
            Split::Search { head, tail, search } => search(self, matched, head, tail),
        }
    }

    /// The length of the longest head of `matched` whose rest is a tail.
    pub fn search_split(&self, matched: &[u8], head: u32, mut tail: u32) -> usize {
        if let Some(only) = self.only_tail(matched, tail) {
            return only;
        }
        // Bit `n` says that the head can end after `n` bytes.
        let (mut few, mut many) = ([0u64; 16], vec![]);
        let ends = few.get_mut(..=matched.len() / 64).unwrap_or_else(|| {
            many.resize(matched.len() / 64 + 1, 0);
            &mut many
        });
        self.walk(&mut Walk::new(head), matched, true, |walk, _| {
            ends[walk.length / 64] |= 1 << (walk.length % 64);
            true
        });
        let mut at = matched.len();
        while at > 0 && (ends[at / 64] >> (at % 64) & 1 == 0 || self.rule(tail) == 0) {
            (at, tail) = self.step_back(matched, at, tail);
        }
        at
    }

    /// Where the tail starts, if it can start in only one place. The head then need not be read.
    fn only_tail(&self, matched: &[u8], mut tail: u32) -> Option<usize> {
        let (mut at, mut found) = (matched.len(), None);
        while tail != 0 {
            if self.rule(tail) != 0 && found.replace(at).is_some() {
                return None;
            }
            (at, tail) = if at == 0 { (0, 0) } else { self.step_back(matched, at, tail) };
        }
        found
    }

    /// Reads the symbol before `at`. Gives its start, and the next state.
    #[inline]
    fn step_back(&self, text: &[u8], at: usize, state: u32) -> (usize, u32) {
        let is_wide = self.wide.is_some() && continues_character(text[at - 1]);
        let at = at - if is_wide { last_width(&text[..at]) } else { 1 };
        (at, self.symbol(text, at, true).map_or(0, |symbol| self.step(state, symbol.class)))
    }
}
