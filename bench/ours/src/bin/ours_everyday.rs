#[path = "../../../callers/c.rs"]
mod caller;
#[path = "../scanners/c.rs"]
mod rules;

fn main() {
    harness::serve_outline!(rules::Lexer, caller::Outline);
}
