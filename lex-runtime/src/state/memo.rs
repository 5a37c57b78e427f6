//! Keeps scanning linear. After a backup that the cursor cannot afford, the state that the scan went on from is doomed: no
//! match lies ahead of it. Later scans walk the doomed states along beside their own, and stop on
//! meeting one.

use crate::automaton::{Symbol, Tables, Walk};
use alloc::collections::BinaryHeap;
use alloc::vec::Vec;

#[derive(Clone, Default)]
pub(crate) struct Memo {
    near: Doomed,
    /// What was known before the last long `seek` backwards. A scan cannot use it until it gets
    /// there, so `near` learns anew.
    far: Doomed,
}

/// States that are doomed at one place.
#[derive(Clone, Default)]
struct Doomed {
    states: Vec<u32>,
    /// Its index.
    at: usize,
    /// Their copy that the current scan walks.
    walking: Vec<u32>,
}

#[inline(always)]
fn step_all(tables: &Tables, states: &mut Vec<u32>, symbol: Symbol) {
    let [only] = &mut states[..] else { return step_several(tables, states, symbol) };
    *only = tables.step(*only, symbol.class);
    if *only == 0 {
        states.clear();
    }
}

#[inline(never)]
fn step_several(tables: &Tables, states: &mut Vec<u32>, symbol: Symbol) {
    states.retain_mut(|state| {
        *state = tables.step(*state, symbol.class);
        *state != 0
    });
    if states.len() > 1 {
        // `sort_unstable` would add 3 kB to every program.
        *states = BinaryHeap::from(core::mem::take(states)).into_sorted_vec();
        states.dedup();
    }
}

impl Memo {
    #[inline]
    pub fn is_active(&self) -> bool {
        self.near.is_active() || self.far.is_active()
    }

    pub fn clear(&mut self) {
        self.near.states.clear();
        self.far.states.clear();
    }

    /// Whether a scan from `start` that has just read `symbol` has met a doomed state.
    pub fn dooms(&mut self, tables: &Tables, start: usize, walk: &Walk, symbol: Symbol) -> bool {
        self.near.dooms(tables, start, walk, symbol)
            || self.far.is_active() && self.far.dooms(tables, start, walk, symbol)
    }

    /// Learns from a scan of `text` from `start`, which has failed after its last match.
    pub fn record(&mut self, tables: &Tables, text: &[u8], start: usize, walk: &Walk) {
        let near = &mut self.near;
        near.reach(tables, text, start + walk.length);
        let mut onward = Walk { read: start + walk.length, ..Walk::new(walk.matched) };
        tables.walk_apart(&mut onward, &text[..near.at.min(text.len())], false, None);
        if onward.read == near.at && !near.states.contains(&onward.state) {
            near.states.push(onward.state);
        }
    }

    /// Walks the doomed states on to `at`, unless they are further. Those that die are let go.
    pub fn catch_up(&mut self, tables: &Tables, text: &[u8], at: usize) {
        self.near.reach(tables, text, at);
        if self.far.is_active() {
            self.far.reach(tables, text, at);
            if self.far.at == self.near.at {
                self.near.states.append(&mut self.far.states);
            }
        }
    }

    /// The text before `floor` is about to go, and the rest to be `moved`.
    pub fn shift(
        &mut self,
        tables: &Tables,
        text: &[u8],
        floor: usize,
        moved: impl Fn(&mut usize),
    ) {
        for doomed in [&mut self.near, &mut self.far] {
            doomed.reach(tables, text, floor);
            moved(&mut doomed.at);
        }
    }

    /// The cursor jumps to `at`.
    pub fn seek(&mut self, tables: &Tables, at: usize) {
        if self.near.is_active() && self.near.at.saturating_sub(at) > tables.long_backup {
            core::mem::swap(&mut self.near, &mut self.far);
            self.near.states.clear();
        }
    }
}

impl Doomed {
    #[inline]
    fn is_active(&self) -> bool {
        !self.states.is_empty()
    }

    fn dooms(&mut self, tables: &Tables, start: usize, walk: &Walk, symbol: Symbol) -> bool {
        match walk.read - symbol.width {
            before if start + before == self.at => self.walking.clone_from(&self.states),
            0 => self.walking.clear(),
            _ => {}
        }
        step_all(tables, &mut self.walking, symbol);
        self.walking.binary_search(&walk.state).is_ok()
    }

    fn reach(&mut self, tables: &Tables, text: &[u8], at: usize) {
        while self.is_active() && self.at < at {
            match tables.symbol(text, self.at, false) {
                Some(symbol) => {
                    step_all(tables, &mut self.states, symbol);
                    self.at += symbol.width;
                }
                None => self.states.clear(),
            }
        }
        if !self.is_active() {
            self.at = at;
        }
    }
}
