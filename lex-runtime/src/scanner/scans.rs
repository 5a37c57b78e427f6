//! How the prelude reaches into a scanner.

use super::{Located, State};
use crate::Source;
use crate::automaton::Rules;
use crate::text::Text;

/// Any scanner.
#[expect(missing_docs, reason = "they are the parameters of `State`")]
pub trait Scans<'input>: Located + Rules {
    type YyText: Text + ?Sized;
    type YySource: Source;

    fn yy_state(&self) -> &State<'input, Self::YyText, Self, Self::YySource>;
    fn yy_state_mut(&mut self) -> &mut State<'input, Self::YyText, Self, Self::YySource>;
}
