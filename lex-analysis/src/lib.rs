//! What an editor asks of a lex text. This crate knows no protocol.
//!
//! It is the inside of `lex-posix-lsp`: the interface here follows that program's needs and changes
//! without notice.
//!
//! A [`Workspace`] holds the open [`Document`]s, and finds the [`Unit`]s in them. A unit is one lex text:
//! a file, the text of a `lex!` call, or the files that a call joins. It never changes. Its methods
//! answer at once, but for those that can fail with [`Outdated`], which wait for the automaton.

mod brackets;
mod colours;
mod completion;
mod document;
mod fixes;
mod hover;
mod names;
mod structure;
mod text;
mod trial;
mod unit;
mod vocabulary;
mod workspace;

pub use colours::{Colour, Coloured};
pub use completion::{Offer, OfferKind, Prompt};
pub use document::{Change, Document, Language, Place, canonical};
pub use fixes::QuickFix;
pub use hover::Hover;
pub use names::{Name, Refusal};
pub use structure::{Entry, EntryKind};
pub use trial::{Ending, Steering, Switch, Trial, TrialGroup, TrialRule, TrialToken};
pub use unit::{Finding, Outdated, STACK_SIZE, SecondPlace, Unit};
pub use workspace::Workspace;
