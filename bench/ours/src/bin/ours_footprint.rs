#[path = "../scanners/json.rs"]
mod rules;

fn main() {
    harness::serve_footprint(size_of::<rules::Lexer>(), |text| {
        rules::Lexer::new(text).map(std::hint::black_box).count()
    });
}
