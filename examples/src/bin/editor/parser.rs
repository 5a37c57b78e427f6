//! Builds a rowan tree, which keeps every token. What is missing or misplaced is an `Error` node.

use crate::kind::Kind;
use rowan::{GreenNodeBuilder, SyntaxNode};
use std::iter::Peekable;

/// Keeps deep nesting from overflowing the stack.
const MOST_DEPTH: usize = 100;

pub fn parse<'a>(tokens: impl Iterator<Item = (Kind, &'a str)>) -> SyntaxNode<Kind> {
    let mut parser = Parser { tokens: tokens.peekable(), tree: GreenNodeBuilder::new(), depth: 0 };
    parser.node(Kind::File, |parser| {
        while let Some(next) = parser.peek() {
            match next {
                Kind::Let => parser.node(Kind::Binding, Parser::binding),
                _ => parser.node(Kind::Error, Parser::take),
            }
        }
    });
    SyntaxNode::new_root(parser.tree.finish())
}

struct Parser<Tokens: Iterator> {
    tokens: Peekable<Tokens>,
    tree: GreenNodeBuilder<'static>,
    depth: usize,
}

impl<'a, Tokens: Iterator<Item = (Kind, &'a str)>> Parser<Tokens> {
    fn binding(&mut self) {
        self.take();
        self.expect(Kind::Name);
        self.expect(Kind::Equals);
        self.sum();
        self.expect(Kind::Semicolon);
    }

    fn sum(&mut self) {
        self.chain(Kind::Sum, Kind::AddOperator, |parser| {
            parser.chain(Kind::Product, Kind::MultiplyOperator, Parser::operand);
        });
    }

    /// Operands with operators between them. A lone one gets no node.
    fn chain(&mut self, kind: Kind, operator: Kind, operand: fn(&mut Self)) {
        // Blanks before the first operand stay outside.
        self.peek();
        let start = self.tree.checkpoint();
        operand(self);
        if self.peek() == Some(operator) {
            self.tree.start_node_at(start, kind.into());
            while self.peek() == Some(operator) {
                self.take();
                operand(self);
            }
            self.tree.finish_node();
        }
    }

    fn operand(&mut self) {
        match self.peek().filter(|_| self.depth < MOST_DEPTH) {
            Some(Kind::Name | Kind::Number) => self.take(),
            Some(Kind::Open) => self.enclosed(Kind::Group, Kind::Close),
            Some(Kind::Quote) => self.node(Kind::String, Parser::string),
            _ => self.node(Kind::Error, |_| ()),
        }
    }

    fn string(&mut self) {
        self.take();
        loop {
            match self.peek() {
                Some(Kind::Text) => self.take(),
                Some(Kind::OpenHole) => self.enclosed(Kind::Hole, Kind::CloseHole),
                _ => return self.expect(Kind::Quote),
            }
        }
    }

    fn enclosed(&mut self, kind: Kind, closer: Kind) {
        self.node(kind, |parser| {
            parser.take();
            parser.sum();
            parser.expect(closer);
        });
    }

    fn node(&mut self, kind: Kind, contents: impl FnOnce(&mut Self)) {
        self.tree.start_node(kind.into());
        self.depth += 1;
        contents(self);
        self.depth -= 1;
        self.tree.finish_node();
    }

    fn expect(&mut self, kind: Kind) {
        if self.peek() == Some(kind) { self.take() } else { self.node(Kind::Error, |_| ()) }
    }

    /// The next token that matters. Blanks and comments before it go into the tree.
    fn peek(&mut self) -> Option<Kind> {
        while let (Kind::Blank | Kind::Comment, _) = self.tokens.peek()? {
            self.take();
        }
        self.tokens.peek().map(|&(kind, _)| kind)
    }

    fn take(&mut self) {
        if let Some((kind, text)) = self.tokens.next() {
            self.tree.token(kind.into(), text);
        }
    }
}
