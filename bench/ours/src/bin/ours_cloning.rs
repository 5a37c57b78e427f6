#[path = "../../../callers/c.rs"]
mod caller;
#[path = "../../../callers/cloning.rs"]
mod cloning;
#[path = "../scanners/c.rs"]
mod rules;

fn main() {
    harness::serve_pieces(cloning::outline);
}
