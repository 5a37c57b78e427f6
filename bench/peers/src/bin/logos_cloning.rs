#[path = "../../../callers/c.rs"]
mod caller;
#[path = "../../../callers/cloning.rs"]
mod cloning;
#[rustfmt::skip]
#[path = "../../everyday_logos.rs"]
mod rules;

fn main() {
    harness::serve_pieces(cloning::outline);
}
