//! A recursive-descent parser of JSON, with one token of lookahead, that builds a tree.

use harness::Tally;

use crate::rules::{Lexer, Token};
use crate::tree::{Value, count};

/// The offset of a token that does not belong there.
type Parsed<T> = Result<T, usize>;

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Option<Token<'a>>,
}

impl<'a> Parser<'a> {
    fn advance(&mut self) -> Parsed<()> {
        self.token = self.lexer.next().transpose().map_err(|_| self.lexer.span().start)?;
        Ok(())
    }

    fn value(&mut self) -> Parsed<Value<'a>> {
        let value = match self.token {
            Some(Token::Null) => Value::Null,
            Some(Token::True) => Value::Boolean(true),
            Some(Token::False) => Value::Boolean(false),
            Some(Token::Number(text)) => Value::Number(text.parse().map_err(|_| self.place())?),
            Some(Token::String(text)) => Value::String(text),
            Some(Token::OpenBracket) => Value::Array(self.list(Token::CloseBracket, Self::value)?),
            Some(Token::OpenBrace) => Value::Object(self.list(Token::CloseBrace, Self::member)?),
            _ => return Err(self.place()),
        };
        self.advance()?;
        Ok(value)
    }

    fn member(&mut self) -> Parsed<(&'a str, Value<'a>)> {
        let Some(Token::String(name)) = self.token else { return Err(self.place()) };
        self.advance()?;
        self.expect(Token::Colon)?;
        Ok((name, self.value()?))
    }

    /// From the opening mark up to the closing one.
    fn list<T>(&mut self, close: Token, item: impl Fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        self.advance()?;
        let mut items = Vec::new();
        while self.token != Some(close) {
            if !items.is_empty() {
                self.expect(Token::Comma)?;
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn expect(&mut self, mark: Token) -> Parsed<()> {
        if self.token == Some(mark) { self.advance() } else { Err(self.place()) }
    }

    fn place(&self) -> usize {
        self.lexer.span().start
    }
}

/// Parses one value after another from the first object on, and tallies their trees.
pub fn parse(text: &str) -> Tally {
    let mut parser = Parser { lexer: Lexer::new(text), token: None };
    let mut tally = Tally::default();
    while parser.advance().is_err() || parser.token != Some(Token::OpenBrace) {}
    while parser.token.is_some() {
        count(&parser.value().expect("the text is JSON"), &mut tally);
    }
    tally
}
