#[path = "../../../callers/json_peeking.rs"]
mod caller;
#[rustfmt::skip]
#[path = "../../parser_logos.rs"]
mod rules;
#[path = "../../../callers/json_tree.rs"]
mod tree;

use rules::{Lexer, Token};

struct Tokens<'a>(std::iter::Peekable<logos::SpannedIter<'a, Token<'a>>>);

impl<'a> Tokens<'a> {
    #[inline(always)]
    fn look(&mut self) -> Option<Token<'a>> {
        self.0.peek()?.0.ok()
    }

    #[inline(always)]
    fn take(&mut self) -> (Option<Token<'a>>, usize) {
        self.0.next().map_or((None, usize::MAX), |(token, span)| (token.ok(), span.start))
    }
}

fn main() {
    harness::serve_pieces(|pieces| {
        caller::parse(Tokens(Lexer::new(pieces[0]).spanned().peekable()))
    });
}
