//! The filter, writing to standard output as a scanner does by default.

lex_runtime::lex! {
    struct Scanner;
    type Text = [u8];
    include!("../../../tidy.l")
}

fn main() {
    let text = harness::load();
    harness::stream(|| harness::drain!(Scanner::new(&text), |_| 0));
}
