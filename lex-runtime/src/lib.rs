//! [`lex!`] turns POSIX lex text into a scanner, at compile time.
//!
//! ```
//! lex_runtime::lex! {
//!     struct Words;
//!     type Token = &'input str;
//!     <
//! %%
//! [a-z]+      return yytext;
//! .|"\n"      ;
//!     >
//! }
//!
//! let words: Result<Vec<_>, _> = Words::new("one, two").collect();
//! assert_eq!(words?, ["one", "two"]);
//! # Ok::<(), lex_runtime::Error>(())
//! ```
//!
//! Without the default feature `std`, the crate needs only `core` and `alloc`.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod automaton;
mod condition;
mod error;
mod io;
mod position;
mod scanner;
mod seldom;
mod state;
mod text;
mod vector;

pub use condition::{Condition, Conditions};
pub use error::{Error, ErrorKind, IoError};
pub use io::{DefaultOutput, Feed, Sink, Slice, Source};
pub use scanner::{Peeking, Spanned, WithSpans};
pub use state::Input;

/// The types that a scanner's users name. No method needs an import.
pub mod prelude {
    pub use crate::{Condition, Conditions, Error, ErrorKind, Input, Sink, Source};
    pub use crate::{Peeking, Spanned, WithSpans};
}

/// Makes a scanner from lex text.
///
/// ```
/// # #[derive(Debug, PartialEq)] pub enum Tok<'a> { Number(u32), Word(&'a str) }
/// lex_runtime::lex! {
///     pub struct Calc { depth: u32 }              // optional; by default `struct Scanner;`
///     type Token = Tok<'input>;                   // optional; by default i32
///     type Text = str;                            // optional; or [u8]
///     type Error = Box<dyn std::error::Error>;    // optional; by default lex_runtime::Error
///     <
/// D       [0-9]
/// %x      NOTE
/// %%
/// {D}+            return Tok::Number(yytext.parse()?);
/// [a-z]+          return Tok::Word(yytext);
/// <*>"(*"         { self.depth += 1; BEGIN NOTE; }
/// <NOTE>"*)"      { self.depth -= 1; if self.depth == 0 { BEGIN INITIAL; } }
/// <*>r".|\n"      ;
///     >
/// }
///
/// let mut scanner = Calc::new("pi (* about *) 3");
/// assert_eq!(scanner.yylex()?, Some(Tok::Word("pi")));
/// assert_eq!(scanner.yylex()?, Some(Tok::Number(3)));
/// assert_eq!((scanner.span(), scanner.line(), scanner.column()), (15..16, 1, 16));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # The lex text
///
/// | Form | Notes |
/// |---|---|
/// | `< ... >` | Errors and the IDE work on your own tokens. Column one is the column of `%%`. A pattern that is not Rust tokens goes in a raw string: `r"[ \t\n]+"` |
/// | `r#"..."#` | Any lex text, byte for byte |
/// | `include!("defs.l", "scan.l")` | One file or several, relative to the source file |
///
/// # The scanner
///
/// | Method | |
/// |---|---|
/// | `new(text)`, `from_reader(reader)`, `from_feed()` | Make one |
/// | `yylex()`, `Iterator`, `spanned()`, `with_spans()`, `peeking()` | Take tokens |
/// | `yytext()`, `span()`, `line()`, `column()` | Describe the last token |
/// | `begin(Name::CONDITION)`, `condition()` | The start condition |
/// | `with_output(writer)`, `output_mut()`, `into_output()` | Where `ECHO` and unmatched text go |
/// | `yypush(input)`, `yywrap(input)`, `include_depth()` | Further [`Input`]s |
/// | `feed(bytes)`, `finish()`, `is_finished()` | Supply a scanner made by `from_feed` |
/// | `slice()`, `bump(n)`, `seek(offset)`, `locate(offset)`, `continue_from(&other)` and more | For parsers and editors |
///
/// The struct can have lifetimes and type parameters. Each `#[param]` field is a further argument
/// of the constructors.
///
/// # Actions
///
/// Actions are Rust, with `self` for the scanner and these words: `yytext`, `yyleng`, `yylineno`,
/// `ECHO`, `REJECT`, `BEGIN NAME`, `YY_START`, `yy_push_state(NAME)`, `yy_pop_state()`,
/// `yy_top_state()`, `yymore()`, `yyless(n)`, `input()`, `unput(c)`, `output(c)`, `yyqueue(token)`
/// and `yyterminate()`. `return token` gives a token, and `?` or `return Err(error)` an error. An
/// action that does not return goes on scanning. Each `(?<name>r)` of its pattern is a local of
/// `yytext`'s type, and `yygroupspan(name)` is its place in the input.
#[macro_export]
macro_rules! lex {
    // `$crate` lets the expansion find this crate under any name.
    ($($spec:tt)*) => { $crate::__private::lex! { $crate $($spec)* } };
}

/// What generated code calls. It changes without notice.
#[doc(hidden)]
pub mod __private {
    pub use crate::__methods as methods;
    pub use crate::automaton::{Chains, Choices, Lookahead, Loops, Split, Tables, WideClasses};
    pub use crate::automaton::{
        Cursor, Found, InFront, Progress, Rules, RunToken, Sieve, Start, Words,
    };
    pub use crate::automaton::{Cutter, extends, group, kept_apart, last_width, looked_up};
    pub use crate::io::{ClonesApart, FeedWithoutInput, FeedWithoutLocals, ReaderWithOwnedTokens};
    pub use crate::scanner::{
        Core, EndRules, Located, Place, Placed, Queue, Returns, Scans, Taken,
    };
    pub use crate::state::Match;
    pub use crate::text::Character;
    pub use crate::vector::{
        LaneRanges, run, run_until, run_until_pair, run_while, run_while_compound,
    };
    pub use lex_macro::lex;
}
