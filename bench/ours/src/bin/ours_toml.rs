#[path = "../../../callers/toml.rs"]
mod caller;
#[path = "../scanners/toml.rs"]
mod rules;

fn main() {
    harness::serve_outline!(rules::Lexer, caller::Outline);
}
