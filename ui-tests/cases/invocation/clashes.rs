//! Names that are the scanner's, and a clone that would share its input.

use lex_runtime::lex;

lex! { struct Words; "%%\n[a-z]+ return 1;" }

impl Words<'_> {
    fn slice(&self) {}
}

lex! {
    struct Queued;
    <
%%
a   yyqueue(1);
%%
fn yyqueue(_: i32) {}
    >
}

fn main() {
    let file = std::fs::File::open("words").unwrap();
    let _ = Clone::clone(&Words::from_reader(&file));
}
