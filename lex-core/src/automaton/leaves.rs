//! What the positions are made of: the classes of each set, and the automaton of each `(?until:x)`.

use super::node::Classes;
use super::{Alphabet, StateId};
use crate::rules::{Expr, SetId, Spec};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The minimal automaton that reads up to the first end of a match of `x`, and no further.
pub(super) struct Until {
    pub states: usize,
    pub edges: Vec<Edge>,
    pub start: StateId,
    pub end: StateId,
}

pub(super) struct Edge {
    pub from: StateId,
    pub classes: Classes,
    pub to: StateId,
}

pub(super) struct Leaves {
    sets: FxHashMap<SetId, Classes>,
    /// By address, since the uses of a definition share their expression.
    pub untils: FxHashMap<*const Expr, Until>,
    pub class_count: usize,
}

impl Leaves {
    /// With no `untils` yet.
    pub fn new(spec: &Spec, alphabet: &Alphabet, used: &[SetId]) -> Leaves {
        let sets =
            used.iter().map(|&set| (set, alphabet.classes_in(spec.set(set)).into())).collect();
        Leaves { sets, untils: FxHashMap::default(), class_count: alphabet.classes().len() }
    }

    pub fn set(&self, set: SetId) -> Classes {
        Rc::clone(&self.sets[&set])
    }

    pub fn until(&self, expr: &Expr) -> &Until {
        &self.untils[&std::ptr::from_ref(expr)]
    }
}
