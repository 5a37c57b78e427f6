//! Turns lex text with Rust actions into a scanner.
//!
//! This crate is the shared inside of `lex!`, of `lex-posix-cli` and of the language server. Depend on
//! one of those: the interface here follows their needs and changes without notice.
//!
//! Its errors are values. [`expand`] serves the macro, [`Call`] whoever else meets a `lex!` call, and
//! [`Reading`] is a text of any form, compiled and checked.

extern crate proc_macro;

mod action;
mod call;
mod check;
mod context;
mod emit;
mod header;
mod mistake;
mod origin;
mod outline;
mod ports;
mod program;
mod reading;
mod report;
#[cfg(feature = "standalone")]
pub mod standalone;
mod text;
mod tokens;

pub use call::{Call, Expansion, expand};
pub use mistake::{Mistake, TokenRange};
pub use origin::{LineColumn, Origin};
pub use ports::METHODS;
pub use reading::Reading;
pub use report::CompileError;
pub use text::{Holder, LexText};
