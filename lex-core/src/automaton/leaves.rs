//! What the positions are made of: the classes of each set, and the automaton of each `(?until:x)`.

use super::positions::{Direction, Positions};
use super::subset::{self, Budget, Entries, Overflow};
use super::{Alphabet, ClassId, Dfa, StateId};
use crate::diagnostic::Error;
use crate::rules::{Expr, ExprKind, RuleId, SetId, Spec};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::rc::Rc;

pub(super) type Classes = Rc<[ClassId]>;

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
    untils: FxHashMap<*const Expr, Until>,
    class_count: usize,
}

impl Leaves {
    pub fn new(
        spec: &Spec,
        alphabet: &Alphabet,
        used: &[SetId],
        budget: &mut Budget,
    ) -> Result<Leaves, Overflow> {
        let sets =
            used.iter().map(|&set| (set, alphabet.classes_in(spec.set(set)).into())).collect();
        let mut leaves =
            Leaves { sets, untils: FxHashMap::default(), class_count: alphabet.classes().len() };
        for (id, rule) in spec.numbered_rules() {
            rule.tail
                .iter()
                .chain([&rule.head])
                .try_for_each(|side| leaves.add_untils(side, id, budget))?;
        }
        Ok(leaves)
    }

    pub fn set(&self, set: SetId) -> Classes {
        Rc::clone(&self.sets[&set])
    }

    pub fn until(&self, expr: &Expr) -> &Until {
        &self.untils[&std::ptr::from_ref(expr)]
    }

    /// The inner ones come first, as they are leaves of the outer.
    fn add_untils(
        &mut self,
        expr: &Expr,
        rule: RuleId,
        budget: &mut Budget,
    ) -> Result<(), Overflow> {
        if !expr.unbounded || self.untils.contains_key(&std::ptr::from_ref(expr)) {
            return Ok(());
        }
        expr.parts().iter().try_for_each(|part| self.add_untils(part, rule, budget))?;
        if let ExprKind::Until { closer, any } = &expr.kind {
            let (anything, limit) =
                (Expr::repeat(Expr::set(*any, None), 0, None), budget.limits.positions);
            let mut positions = Positions::new(self, limit);
            let entry = positions
                .add(rule, &[&anything, closer], Direction::Forward, rule)
                .ok_or(Overflow { rule, error: Error::TooManyPositions { limit } })?;
            let entries =
                Entries { starts: vec![vec![entry]], stop_at_a_match: true, ..Entries::default() };
            let dfa = subset::determinise(&positions, self.class_count, &entries, budget)?;
            self.untils.insert(expr, Until::new(&dfa.minimise(<[_]>::to_vec)));
        }
        Ok(())
    }
}

impl Until {
    fn new(dfa: &Dfa) -> Until {
        let mut edges = Vec::new();
        for from in dfa.states() {
            let mut by_target: BTreeMap<_, Vec<_>> = BTreeMap::new();
            for (class, &to) in
                dfa.row(from).iter().enumerate().filter(|(_, to)| **to != StateId::DEAD)
            {
                by_target.entry(to).or_default().push(ClassId::new(class));
            }
            edges.extend(by_target.into_iter().map(|(to, classes)| Edge {
                from,
                classes: classes.into(),
                to,
            }));
        }
        // If no text matches, the end is one more state, to which nothing leads.
        let (states, end) = match dfa.states().find(|&state| dfa.winner(state).is_some()) {
            Some(end) => (dfa.state_count(), end),
            None => (dfa.state_count() + 1, StateId::new(dfa.state_count())),
        };
        Until { states, edges, start: dfa.starts[0], end }
    }
}
