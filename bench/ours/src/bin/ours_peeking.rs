#[path = "../../../callers/json_peeking.rs"]
mod caller;
#[path = "../scanners/json.rs"]
mod rules;
#[path = "../../../callers/json_tree.rs"]
mod tree;

use lex_runtime::Peeking;
use rules::{Lexer, Token};

struct Tokens<'a>(Peeking<Lexer<'a>>);

impl<'a> Tokens<'a> {
    #[inline(always)]
    fn look(&mut self) -> Option<Token<'a>> {
        self.0.peek()?.as_ref().ok().copied()
    }

    #[inline(always)]
    fn take(&mut self) -> (Option<Token<'a>>, usize) {
        (self.0.next().and_then(Result::ok), self.0.span().start)
    }
}

fn main() {
    harness::serve_pieces(|pieces| caller::parse(Tokens(Lexer::new(pieces[0]).peeking())));
}
