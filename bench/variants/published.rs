//! Races a published lexer's rules under logos and under `lex!`, on the input of `memory FILE`.
//!
//! It fails unless the tokens are the same. It prints how many there are and how many of them are
//! errors, and then nanoseconds: ours and logos's when branching, and the same when collecting.
mod ours;

use std::hint::black_box;

use peer::Text;
use peer::collecting::Token;

fn main() {
    let input = harness::load_text();
    let files: Vec<&Text> = input.split(harness::PIECE_END).map(str::as_ref).collect();
    let (mut our_tokens, mut their_tokens) = (Vec::new(), Vec::new());
    let (mut tokens, mut errors) = (0, 0);
    for (index, &file) in files.iter().enumerate() {
        ours::collecting::collect(file, &mut our_tokens);
        peer::collecting::collect(file, &mut their_tokens);
        for at in 0..our_tokens.len().max(their_tokens.len()) {
            assert_eq!(our_tokens.get(at), their_tokens.get(at), "ours, logos's: file {index}");
        }
        let digests = |copies: [fn(&Text) -> u64; 4]| copies.map(|digest| digest(file));
        let (ours, theirs) = (digests(ours::branching::COPIES), digests(peer::branching::COPIES));
        assert_eq!(ours, theirs, "our digests, logos's: file {index}");
        tokens += our_tokens.len();
        errors += our_tokens.iter().filter(|(token, _)| *token == Token::Unmatched).count();
    }

    let times = harness::turns::best_times(
        &files,
        [
            &mut |file| _ = black_box(black_box(ours::branching::COPIES[0])(file)),
            &mut |file| _ = black_box(black_box(peer::branching::COPIES[0])(file)),
            &mut |file| ours::collecting::collect(file, black_box(&mut our_tokens)),
            &mut |file| peer::collecting::collect(file, black_box(&mut their_tokens)),
        ],
    );
    println!("{tokens} {errors} {}", times.map(|time| time.as_nanos().to_string()).join(" "));
}
