//! A pattern that the two dialects read differently.

use super::{Explanation, explanation};

/// Each reading, spelled so that both dialects agree on it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Readings {
    /// What POSIX makes of it.
    pub posix: String,
    /// What flex makes of it, as most regex languages do.
    pub flex: String,
}

impl Readings {
    pub(super) fn explain_warning(&self) -> Explanation {
        explanation(
            format!("POSIX reads this as `{}`, and flex as `{}`", self.posix, self.flex),
            "the POSIX reading is used; write the one you mean, or choose with `%option posix` \
             or `%option flex`",
        )
    }

    pub(super) fn explain_error(&self) -> Explanation {
        explanation(
            format!("this can mean `{}`, as usual, or `{}`, as in POSIX", self.flex, self.posix),
            "write the one you mean, or add `%option flex` for the usual meaning everywhere",
        )
    }
}
