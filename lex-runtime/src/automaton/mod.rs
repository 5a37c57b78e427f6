//! What runs a plan: its tables, and the helpers of its direct code.

mod cursor;
mod front;
mod groups;
mod lookahead;
mod sieve;
mod table_loop;
mod tables;
mod wide;
mod words;

pub use cursor::Cursor;
pub(crate) use cursor::{Ending, Written};
pub use front::{RunToken, Start};
pub use groups::{Cutter, group};
pub use sieve::Sieve;
pub use table_loop::Progress;
pub(crate) use tables::Walk;
pub use tables::{Chains, Choices, Lookahead, Loops, Split, Tables};
pub(crate) use wide::Symbol;
pub use wide::{WideClasses, last_width};
pub use words::Words;

/// A spec, as its scanner's type shows it to this crate. What is `false` here is neither run nor
/// linked.
pub trait Rules {
    /// The whole automaton.
    const TABLES: &'static Tables;
    /// The byte that ends a line.
    const NEWLINE: u8 = b'\n';
    /// What tells its start conditions from another scanner's.
    const OWNER: u64;
    /// Patterns match characters, and not bytes.
    const UNICODE: bool = false;
    /// Some rule starts with `^`.
    const ANCHORED: bool = false;
    /// Tokens borrow the input, so `yytext` must always be a slice of it.
    const LENDS: bool = false;
    /// [`find_in_front`](Self::find_in_front) can take a token.
    const HAS_FRONT: bool = false;
    /// What [`find`](Self::find) passes over is to be echoed.
    const ECHOES_PASSED: bool = false;
    /// Also in a whole text, `find` can leave a token to the tables.
    const DEFERS: bool = false;
    /// Something can write to the output.
    const WRITES: bool = false;
    /// An action calls `yymore`.
    const CALLS_MORE: bool = false;
    /// An action does `REJECT`.
    const REJECTS: bool = false;
    /// An action calls `input`.
    const CALLS_INPUT: bool = false;
    /// An action calls `unput`.
    const CALLS_UNPUT: bool = false;

    /// Whether the action of a rule runs no code of the user's, and so cannot print.
    #[inline(always)]
    fn only_writes(_rule: u32) -> bool {
        false
    }

    /// The fast path. It does not move the cursor. `run_end` is that of [`InFront::Left`].
    #[inline(always)]
    fn find(text: &[u8], cursor: &mut Cursor, _run_end: usize) -> Found {
        Self::TABLES.find(text, cursor)
    }

    /// The part of it that is copied to each call.
    #[inline(always)]
    fn find_in_front(_text: &[u8], cursor: &Cursor) -> InFront {
        InFront::Left { start: cursor.at, run_end: 0 }
    }
}

/// What the fast path found.
#[derive(Clone, Copy)]
pub struct Found {
    /// The rule, or 0 if a slower matcher must take this token.
    pub rule: u32,
    /// Where the token starts, after any text that was passed over.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
}

/// What the front made of the next token.
pub enum InFront {
    /// It has a rule.
    Taken(Found),
    /// It is left to the rest.
    Left {
        /// Where it starts, after any text that was passed over.
        start: usize,
        /// Where the run of the likeliest token ends, which then need not be taken again. Or 0.
        run_end: usize,
    },
}

impl Found {
    /// Leaves the token at `start` to a slower matcher.
    #[inline(always)]
    pub fn give_up(start: usize) -> Found {
        Found { rule: 0, start, end: start }
    }
}

/// For `lex_core::plan::ShortTokens`: the groups of the byte at `at`, which may still be to come.
#[inline(always)]
pub fn extends(groups: &[u8; 256], text: &[u8], at: usize, cursor: &Cursor) -> u8 {
    if at < text.len() {
        return groups[text[at] as usize];
    }
    if cursor.is_whole { 1 } else { u8::MAX }
}

/// Gives `value`, the result of a `match` of constants. Without the barrier the compiler joins that
/// `match` to the other actions, and if a token can hold data it then jumps, and makes no table.
#[inline(always)]
pub fn looked_up<T>(value: T) -> T {
    core::hint::black_box(());
    value
}

/// Gives `result`, that of a call. If that were written straight to the caller's variable, the
/// front's tokens would have to go through memory too.
#[inline(always)]
pub fn kept_apart<T, E>(mut result: Result<Option<T>, E>) -> Result<Option<T>, E> {
    core::hint::black_box(&mut result);
    // A copy of the whole would wait for the narrower stores that made it. The barriers, and the
    // `mut`, keep the compiler from joining these arms into one.
    match result {
        Ok(Some(token)) => Ok(Some(token)),
        Ok(None) => Ok(looked_up(None)),
        Err(error) => Err(looked_up(error)),
    }
}
