#[path = "../../../callers/c.rs"]
mod caller;
#[rustfmt::skip]
#[path = "../../everyday_logos.rs"]
mod rules;

fn main() {
    harness::serve_outline!(rules::Lexer, caller::Outline);
}
