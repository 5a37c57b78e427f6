//! What the tests share: a scratch folder in which to generate, compile and run scanners.
//!
//! ```text
//! let scratch = Scratch::new();
//! scratch.generate("%%\na+  putchar('A');\n", &["--engine=tables"]);
//! let program = scratch.compile(Compiler::Gcc, &["lex.yy.c", "-ll"]);
//! assert_eq!(program.output("baab"), "bAb");
//! ```
//!
//! A helper panics when its step fails, and says what ran and what it printed.

pub mod cases;
mod cli;
pub mod compiled;
mod extent;
mod oldest;
mod parallel;
mod process;
pub mod projects;
mod scratch;
pub mod snapshot_runtime;

pub use cli::{cli, workspace};
pub use extent::{is_long_run, sample};
pub use oldest::OldestRust;
pub use parallel::check_all;
pub use process::{Outcome, Run};
pub use scratch::{Compiler, ENGINES, INVARIANTS, Program, SANITIZERS, Scratch};
