//! What the sections are asked to measure.

use std::num::NonZeroUsize;

use crate::published::Lexer;
use crate::workload::Workload;

pub struct Options {
    pub workloads: Vec<Workload>,
    pub lexers: Vec<&'static Lexer>,
    pub with_c: bool,
    pub with_rust: bool,
    pub rounds: Option<NonZeroUsize>,
}

impl Options {
    pub fn rounds_or(&self, default: usize) -> usize {
        self.rounds.map_or(default, NonZeroUsize::get)
    }
}
