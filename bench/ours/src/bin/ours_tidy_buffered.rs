//! The filter, writing to standard output through a `BufWriter`.

lex_runtime::lex! {
    struct Scanner;
    type Text = [u8];
    include!("../../../tidy.l")
}

fn main() {
    let text = harness::load();
    harness::stream(|| {
        harness::drain!(
            Scanner::new(&text).with_output(std::io::BufWriter::new(std::io::stdout().lock())),
            |_| 0
        )
    });
}
