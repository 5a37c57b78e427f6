#[path = "../../../callers/json.rs"]
mod caller;
#[path = "../scanners/json.rs"]
mod rules;
#[path = "../../../callers/json_tree.rs"]
mod tree;

fn main() {
    harness::serve_pieces(|pieces| caller::parse(pieces[0]));
}
