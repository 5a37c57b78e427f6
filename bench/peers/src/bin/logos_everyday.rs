#[path = "../../../callers/c.rs"]
mod caller;
#[rustfmt::skip]
#[path = "../../everyday_logos.rs"]
mod rules;

fn main() {
    harness::serve_pieces(|pieces| {
        caller::outline(pieces.iter().map(|&piece| rules::Lexer::new(piece)), |_, _| 0)
    });
}
