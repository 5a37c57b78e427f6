#[path = "../../../callers/c.rs"]
mod caller;
#[path = "../scanners/c.rs"]
mod rules;

fn main() {
    harness::serve_pieces(|pieces| {
        caller::outline(pieces.iter().map(|&piece| rules::Lexer::new(piece)), |_, _| 0)
    });
}
