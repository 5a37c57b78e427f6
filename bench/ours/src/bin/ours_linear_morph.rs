//! Hands every other token to a new scanner of another type, for which it is an error.

lex_runtime::lex! { struct Outer; include!("../../../variants/linear.l") }
lex_runtime::lex! { struct Inner; "%option long-errors\n%%\n[0-9]  return 1;" }

fn main() {
    harness::serve_pieces(|pieces| {
        let (mut outer, mut tally) = (Outer::new(pieces[0]), harness::Tally::default());
        while let Some(Ok(kind)) = outer.next() {
            tally.count(kind, 0);
            let mut inner = Inner::new("");
            inner.continue_from(&outer);
            if let Some(Err(error)) = inner.next() {
                tally.count(0, error.line());
            }
            outer.continue_from(&inner);
        }
        tally
    });
}
