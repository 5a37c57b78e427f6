// Collects a published lexer's tokens, as for chumsky. driver/src/published/program.rs puts this after a scanner.

#[inline(never)]
pub fn collect<'a>(text: &'a Text, tokens: &mut Vec<(TokenOf<'a>, std::ops::Range<usize>)>) {
    let results = with_spans!(Lexer::new(text));
    tokens.clear();
    tokens.extend(results.map(|(token, span)| (token.unwrap_or(Token::Unmatched), span)));
}
