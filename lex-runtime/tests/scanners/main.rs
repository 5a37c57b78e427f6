//! `lex!` as its users call it. The subjects share one program, because linking is slow.

// Every expansion here must also satisfy the strictest clippy.
#![warn(clippy::pedantic)]

mod actions;
mod conditions;
mod end_rules;
mod failures;
mod forms;
mod front;
mod generics;
mod header;
mod inputs;
mod long_errors;
mod memory;
mod methods;
mod mixtures;
mod more_at_end;
mod options;
mod patterns;
mod peeking;
mod positions;
mod queue;
mod slicing;
mod streaming;
mod support;
mod unicode;
