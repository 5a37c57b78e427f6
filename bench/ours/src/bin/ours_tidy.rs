lex_runtime::lex! {
    struct Scanner;
    type Text = [u8];
    include!("../../../tidy.l")
}

fn main() {
    harness::serve_lex!(Scanner);
}
