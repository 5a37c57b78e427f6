//! A contender for a spec that the driver puts beside this file, over `str`.
lex_runtime::lex! {
    struct Scanner;
    include!("scanner.l")
}

fn main() {
    harness::race(harness::load_text().as_str(), |text, echo| {
        harness::drain!(Scanner::new(text).with_output(echo), |_| 0)
    });
}
