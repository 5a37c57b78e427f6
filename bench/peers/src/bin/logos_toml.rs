#[path = "../../../callers/toml.rs"]
mod caller;
#[rustfmt::skip]
#[path = "../../toml_logos.rs"]
mod rules;

fn main() {
    harness::serve_outline!(rules::Lexer, caller::Outline);
}
