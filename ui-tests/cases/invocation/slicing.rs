//! The prelude's methods, on scanners that do not have their whole text.

use lex_runtime::lex;
use lex_runtime::prelude::*;

lex! { struct Words; "%%\n[a-z]+ return 1;" }

fn main() {
    Words::from_reader(std::io::stdin()).slice();
    Words::from_feed().bump(1);
    Words::from_feed().spanned().conditions();
    Words::from_feed().locate(0);
}
