//! Asks a clone for the line of the next token, and never asks the scanner itself.

lex_runtime::lex! { include!("../../../variants/linear.l") }

fn main() {
    harness::serve_pieces(|pieces| {
        let (mut scanner, mut tally) = (Scanner::new(pieces[0]), harness::Tally::default());
        while let Some(Ok(kind)) = scanner.next() {
            let mut ahead = scanner.clone();
            ahead.next();
            tally.count(kind, ahead.line());
        }
        tally
    });
}
