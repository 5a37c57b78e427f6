//! Keeps scanning linear. After a long backup, the state that the scan went on from is doomed: no
//! match lies ahead of it. Later scans walk the doomed states along beside their own, and stop on
//! meeting one.

use crate::automaton::{Symbol, Tables, Walk};
use alloc::collections::BinaryHeap;
use alloc::vec::Vec;

#[derive(Clone, Default)]
pub(crate) struct Memo {
    doomed: Vec<u32>,
    /// How far past the cursor they are doomed.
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
    pub fn is_active(&self) -> bool {
        !self.doomed.is_empty()
    }

    pub fn clear(&mut self) {
        self.doomed.clear();
    }

    /// Whether a scan that has just read `symbol` has met a doomed state.
    pub fn dooms(&mut self, tables: &Tables, walk: &Walk, symbol: Symbol) -> bool {
        match walk.read - symbol.width {
            before if before == self.distance => self.walking.clone_from(&self.doomed),
            0 => self.walking.clear(),
            _ => {}
        }
        step_all(tables, &mut self.walking, symbol);
        self.walking.binary_search(&walk.state).is_ok()
    }

    /// Learns from a finished scan of `text`, which starts at the cursor.
    pub fn record(&mut self, tables: &Tables, walk: &Walk, text: &[u8]) {
        self.reach(tables, text, walk.length);
        if walk.read - walk.length > tables.long_backup {
            let mut onward = Walk { read: walk.length, ..Walk::new(walk.matched) };
            tables.walk_freely(&mut onward, &text[..self.distance.min(text.len())], false);
            if onward.read == self.distance && !self.doomed.contains(&onward.state) {
                self.doomed.push(onward.state);
            }
        }
    }

    /// The cursor moves over the first `count` bytes of `text`.
    pub fn forward(&mut self, tables: &Tables, text: &[u8], count: usize) {
        self.reach(tables, text, count);
        self.distance -= count;
    }

    /// The cursor moves back.
    #[inline]
    pub fn back(&mut self, count: usize) {
        self.distance += count;
    }

    fn reach(&mut self, tables: &Tables, text: &[u8], distance: usize) {
        while self.is_active() && self.distance < distance {
            match tables.symbol(text, self.distance, false) {
                Some(symbol) => {
                    step_all(tables, &mut self.doomed, symbol);
                    self.distance += symbol.width;
                }
                None => self.clear(),
            }
        }
        if !self.is_active() {
            self.distance = distance;
        }
    }
}
