//! Keeps scanning linear. After a long backup, the state that the scan went on from is doomed: no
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
    /// How far that is past the cursor.
    distance: usize,
    /// Their copy that the current scan walks.
    walking: Vec<u32>,
}

fn step_all(tables: &Tables, states: &mut Vec<u32>, symbol: Symbol) {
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

    /// Whether a scan that has just read `symbol` has met a doomed state.
    pub fn dooms(&mut self, tables: &Tables, walk: &Walk, symbol: Symbol) -> bool {
        self.near.dooms(tables, walk, symbol)
            || self.far.is_active() && self.far.dooms(tables, walk, symbol)
    }

    /// Learns from a finished scan of `text`, which starts at the cursor.
    pub fn record(&mut self, tables: &Tables, walk: &Walk, text: &[u8]) {
        let near = &mut self.near;
        near.reach(tables, text, walk.length);
        if walk.read - walk.length > tables.long_backup {
            let mut onward = Walk { read: walk.length, ..Walk::new(walk.matched) };
            tables.walk_apart(&mut onward, &text[..near.distance.min(text.len())], false, None);
            if onward.read == near.distance && !near.states.contains(&onward.state) {
                near.states.push(onward.state);
            }
        }
    }

    /// The cursor moves over the first `count` bytes of `text`.
    pub fn forward(&mut self, tables: &Tables, text: &[u8], count: usize) {
        self.near.forward(tables, text, count);
        if self.far.is_active() {
            self.far.forward(tables, text, count);
            if self.far.distance == self.near.distance {
                self.near.states.append(&mut self.far.states);
            }
        }
    }

    /// The cursor moves back.
    #[inline]
    pub fn back(&mut self, count: usize) {
        self.near.distance += count;
        if self.far.is_active() {
            self.far.distance += count;
        }
    }

    /// The cursor jumps from one index of `text` to another.
    pub fn seek(&mut self, tables: &Tables, text: &[u8], from: usize, to: usize) {
        if from <= to {
            return self.forward(tables, &text[from..], to - from);
        }
        self.back(from - to);
        if self.near.is_active() && self.near.distance > tables.long_backup {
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

    fn dooms(&mut self, tables: &Tables, walk: &Walk, symbol: Symbol) -> bool {
        match walk.read - symbol.width {
            before if before == self.distance => self.walking.clone_from(&self.states),
            0 => self.walking.clear(),
            _ => {}
        }
        step_all(tables, &mut self.walking, symbol);
        self.walking.binary_search(&walk.state).is_ok()
    }

    fn forward(&mut self, tables: &Tables, text: &[u8], count: usize) {
        self.reach(tables, text, count);
        self.distance -= count;
    }

    fn reach(&mut self, tables: &Tables, text: &[u8], distance: usize) {
        while self.is_active() && self.distance < distance {
            match tables.symbol(text, self.distance, false) {
                Some(symbol) => {
                    step_all(tables, &mut self.states, symbol);
                    self.distance += symbol.width;
                }
                None => self.states.clear(),
            }
        }
        if !self.is_active() {
            self.distance = distance;
        }
    }
}
