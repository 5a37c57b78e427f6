//! The caller of ours_everyday.rs, fed with recorded tokens: the speed if scanning were free.

#[path = "../../../callers/c.rs"]
mod caller;
#[path = "../scanners/c.rs"]
mod rules;

fn main() {
    let text = harness::load_text();
    let tokens =
        text.split(harness::PIECE_END).flat_map(|piece| rules::Lexer::new(piece).spanned());
    // Narrow offsets keep the recording small, so that reading it costs little.
    let record = |(start, token, end)| (token, start as u32, end as u32);
    let recorded: Vec<_> =
        tokens.map(|token| record(token.expect("all text has a rule"))).collect();
    harness::race(text.as_str(), |_, _| {
        let mut outline = caller::Outline::default();
        for &(token, start, end) in std::hint::black_box(&recorded) {
            outline.take(token, start as usize..end as usize);
        }
        outline.tally()
    });
}
