// Branches on each token of a published lexer. driver/src/published/program.rs puts this after a scanner.

/// A parser calls `next` from many places, so rustc does not inline the scanner into one loop.
pub static COPIES: [fn(&Text) -> u64; 4] = [digest::<1>, digest::<2>, digest::<3>, digest::<4>];

#[inline(never)]
fn digest<const COPY: u64>(text: &Text) -> u64 {
    let mut lexer = Lexer::new(text);
    let (mut digest, mut opened) = (0, 0);
    while let Some(token) = lexer.next() {
        match token {
            Ok(name!(text)) => digest = mix(digest, length!(text, lexer)),
            Ok(literal!(text)) => digest = mix(digest, lexer.span().start + length!(text, lexer)),
            Ok(opener!()) => opened += 1,
            Ok(closer!()) => digest ^= opened,
            Ok(_) => digest = digest.wrapping_add(COPY),
            Err(()) => digest = mix(digest, lexer.span().end),
        }
    }
    digest
}

/// Stands for the call that a parser makes to build a node.
#[inline(never)]
fn mix(digest: u64, number: usize) -> u64 {
    digest.wrapping_mul(33).wrapping_add(number as u64)
}
