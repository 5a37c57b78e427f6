//! From tokens to a tree, which still borrows the input.

use crate::Mistake;
use crate::scanner::{Scanner, Token};
use lex_runtime::Peeking;

/// Keeps the recursion well within the stack.
const MOST_DEPTH: usize = 200;

pub enum Value<'a> {
    /// As it was written.
    Leaf(&'a str),
    Array(Vec<Value<'a>>),
    Object(Vec<(&'a str, Value<'a>)>),
}

pub fn parse(text: &str) -> Result<Value<'_>, Mistake> {
    let mut parser = Parser { tokens: Scanner::new(text).peeking(), depth: 0 };
    let value = parser.value()?;
    if parser.tokens.peek().is_some() { parser.expected("the end of the text") } else { Ok(value) }
}

struct Parser<'a> {
    tokens: Peeking<Scanner<'a>>,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn takes(&mut self, mark: char) -> bool {
        self.tokens.next_if(|next| next.as_ref().ok() == Some(&Token::Mark(mark))).is_some()
    }

    /// The next token is wrong, or is itself a mistake.
    fn expected<T>(&mut self, what: &str) -> Result<T, Mistake> {
        self.tokens.next().transpose()?;
        Err(self.tokens.mistake(0, &format!("expected {what}")))
    }

    fn value(&mut self) -> Result<Value<'a>, Mistake> {
        match self.tokens.next().transpose()? {
            Some(Token::String(text) | Token::Scalar(text)) => Ok(Value::Leaf(text)),
            Some(Token::Mark('[')) => self.list(']', Parser::value).map(Value::Array),
            Some(Token::Mark('{')) => self.list('}', Parser::member).map(Value::Object),
            _ => Err(self.tokens.mistake(0, "expected a value")),
        }
    }

    fn member(&mut self) -> Result<(&'a str, Value<'a>), Mistake> {
        let Some(Token::String(name)) = self.tokens.next().transpose()? else {
            return Err(self.tokens.mistake(0, "expected a name"));
        };
        if self.takes(':') { Ok((name, self.value()?)) } else { self.expected("`:`") }
    }

    fn list<T>(
        &mut self,
        close: char,
        item: fn(&mut Self) -> Result<T, Mistake>,
    ) -> Result<Vec<T>, Mistake> {
        if self.depth == MOST_DEPTH {
            return Err(self.tokens.mistake(0, &format!("values nest over {MOST_DEPTH} deep")));
        }
        self.depth += 1;
        let mut items = Vec::new();
        while !self.takes(close) {
            if !items.is_empty() && !self.takes(',') {
                return self.expected(&format!("`,` or `{close}`"));
            }
            items.push(item(self)?);
        }
        self.depth -= 1;
        Ok(items)
    }
}
