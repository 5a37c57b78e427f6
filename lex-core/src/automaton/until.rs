//! Builds the automaton of each `(?until:x)`, which the rules' positions then take as a leaf.

use super::blame::Blame;
use super::leaves::{Edge, Leaves, Until};
use super::positions::{Direction, Positions};
use super::subset::{self, Budget, Entries, Overflow};
use super::{ClassId, Dfa, StateId};
use crate::diagnostic::Error;
use crate::rules::{Expr, ExprKind, RuleId, Spec};
use std::collections::BTreeMap;

pub(super) fn add_all(
    spec: &Spec,
    leaves: &mut Leaves,
    budget: &mut Budget,
) -> Result<(), Overflow> {
    for (id, rule) in spec.numbered_rules() {
        for side in rule.tail.iter().chain([&rule.head]) {
            add(side, id, leaves, budget)?;
        }
    }
    Ok(())
}

/// The inner ones come first, as they are leaves of the outer.
fn add(
    expr: &Expr,
    rule: RuleId,
    leaves: &mut Leaves,
    budget: &mut Budget,
) -> Result<(), Overflow> {
    if !expr.unbounded || leaves.untils.contains_key(&std::ptr::from_ref(expr)) {
        return Ok(());
    }
    expr.parts().iter().try_for_each(|part| add(part, rule, leaves, budget))?;
    if let ExprKind::Until { closer, any } = &expr.kind {
        let (anything, limit) =
            (Expr::repeat(Expr::set(*any, None, None), 0, None), budget.limits.positions);
        let mut positions = Positions::new(leaves, limit);
        let entry = positions.add(rule, &[&anything, closer], Direction::Forward, rule).ok_or(
            Overflow { blame: Blame::Rule(rule), error: Error::TooManyPositions { limit } },
        )?;
        let entries =
            Entries { starts: vec![vec![entry]], stop_at_a_match: true, ..Entries::default() };
        let dfa = subset::determinise(&positions, leaves.class_count, &entries, budget)?;
        leaves.untils.insert(expr, Until::new(&dfa.minimise(<[_]>::to_vec)));
    }
    Ok(())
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
