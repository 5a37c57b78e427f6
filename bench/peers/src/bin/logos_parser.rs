#[path = "../../../callers/json.rs"]
mod caller;
#[rustfmt::skip]
#[path = "../../parser_logos.rs"]
mod rules;
#[path = "../../../callers/json_tree.rs"]
mod tree;

fn main() {
    harness::serve_pieces(|pieces| caller::parse(pieces[0]));
}
