#[path = "../../../callers/json.rs"]
mod caller;
#[path = "../scanners/json.rs"]
mod rules;

fn main() {
    harness::serve_pieces(|pieces| caller::parse(pieces[0]));
}
