//! Random specs whose actions call lex's words in any order, as a script says.
//!
//! Left out: `-l`, whose `input` and `unput` are the spec's own, so that there is no buffer to keep in
//! order; and assignments to flex's variables, which can break any invariant by design.

mod calls;
mod model;
mod reads;
mod script;
mod specs;
