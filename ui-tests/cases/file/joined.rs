//! Where files are joined, each message names the right one.

use lex_runtime::lex;

lex! { struct Both; include!("joined/broken.l", "joined/names.l") }
lex! { struct Typed; include!("joined/digits.l", "joined/types.l") }
lex! { struct Missing; include!("joined/digits.l", "joined/missing.l") }

fn main() {
    let _ = (Both::new(""), Typed::new(""), Missing::new(""));
}
