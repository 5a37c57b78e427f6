//! What a scanner ought to do, written as plainly as possible, and random specs to try it on.
//!
//! Nothing here builds an automaton or reads lex text. A [`Spec`] is a tree; [`Spec::text`] prints
//! it for the generator, and [`scan`] runs it by the definitions alone.

mod flex;
mod generate;
mod groups;
mod matching;
mod print;
mod sampling;
mod scan;
mod spec;
mod transcript;

pub use generate::{Profile, Sample, crowded, rejecting_lookaheads, samples};
pub use groups::Captures;
pub use matching::{Candidate, Start};
pub use sampling::Sampling;
pub use scan::scan;
pub use spec::{Action, Alphabet, Condition, Host, Pattern, Rule, Spec, Step, Symbol};
pub use transcript::{Attempt, Place, Transcript, View};
