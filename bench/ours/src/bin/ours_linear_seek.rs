//! Takes two tokens, and goes back to the end of the first.

lex_runtime::lex! { include!("../../../variants/linear.l") }

fn main() {
    harness::serve_pieces(|pieces| {
        let (mut scanner, mut tally) = (Scanner::new(pieces[0]), harness::Tally::default());
        while let Some(Ok(kind)) = scanner.next() {
            let end = scanner.span().end;
            tally.count(kind, end);
            scanner.next();
            scanner.seek(end);
        }
        tally
    });
}
