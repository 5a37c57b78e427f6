use harness::group_actions::add_group;

lex_runtime::lex! {
    struct Scanner { digest: u64 }
    type Text = [u8];
    include!("../../../records.l")
}

fn main() {
    harness::serve_lex!(Scanner, |scanner| scanner.digest);
}
