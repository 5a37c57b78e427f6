#[path = "../../../callers/c.rs"]
mod caller;
#[path = "../scanners/c.rs"]
mod rules;

fn main() {
    harness::serve_pieces(|pieces| {
        let lexers = pieces.iter().map(|&piece| rules::Lexer::new(piece));
        caller::outline(lexers, |_, lexer| lexer.line() << 8 | lexer.column())
    });
}
