//! The filter, writing to standard output as a scanner does by default.

lex_runtime::lex! {
    struct Scanner;
    type Text = [u8];
    include!("../../../tidy.l")
}

fn main() {
    harness::serve_filter!(Scanner);
}
