//! When an `<<EOF>>` rule runs. Only a scanner that has one has this field.

use super::Core;
use crate::automaton::{Ending, Rules};
use crate::state::{Match, Scanned};

/// A rule that has run does not run again until something has changed, or it has asked to. So one
/// that ends in an error needs no code of its own to give that once.
#[derive(Clone, Copy, Debug, Default)]
pub struct EndRules {
    ran: Option<Situation>,
}

#[derive(Clone, Copy, Debug)]
struct Situation {
    condition: u32,
    /// How many conditions were saved.
    depth: usize,
}

impl EndRules {
    /// Whether a rule is to run at this `end`. If so, gives the number of its condition.
    #[inline]
    pub fn start<T: Scanned + ?Sized, A: Rules, R, W>(
        &mut self,
        core: &mut Core<T, A, R, W>,
        end: Match,
    ) -> Option<u32> {
        if end.is_cut_short || !self.is_due(core) {
            return None;
        }
        let condition = core.state.cursor.condition;
        self.ran = Some(Situation { condition, depth: core.stack().len() });
        core.state.cursor.ending = Ending::Met;
        Some(condition)
    }

    /// Whether input has been added, or the condition changed, since a rule last ran.
    #[inline]
    pub fn is_due<T: Scanned + ?Sized, A: Rules, R, W>(&self, core: &Core<T, A, R, W>) -> bool {
        let cursor = &core.state.cursor;
        let has_changed =
            |ran: Situation| ran.condition != cursor.condition || core.stack().len() < ran.depth;
        cursor.ending == Ending::NotMet || self.ran.is_none_or(has_changed)
    }

    /// The rule that is running may give another token on the next call.
    #[inline(always)]
    pub fn run_again(&mut self) {
        self.ran = None;
    }

    /// A call in which a rule has run ends with neither a token nor an error.
    #[inline]
    pub fn gave_nothing<T: Scanned + ?Sized, A: Rules, R, W>(
        &mut self,
        core: &mut Core<T, A, R, W>,
    ) {
        if !self.is_due(core) {
            core.state.cursor.ending = Ending::Finished;
        }
        self.run_again();
    }
}
