//! From tokens to statements, by recursive descent.

use crate::Failure;
use crate::scanner::{Scanner, Token};
use lex_runtime::Peeking;

pub enum Statement {
    Assign(String, Expression),
    Print(Expression),
    If(Expression, Vec<Statement>, Vec<Statement>),
    While(Expression, Vec<Statement>),
}

pub enum Expression {
    Number(i64),
    Text(String),
    Variable(String),
    Joined(Vec<Expression>),
    Binary(Box<Expression>, char, Box<Expression>),
}

/// The loosest first.
const OPERATORS: [&str; 3] = ["<>=", "+-", "*/%"];

pub fn parse(text: &str) -> Result<Vec<Statement>, Failure> {
    Parser(Scanner::new(text).peeking()).statements()
}

struct Parser<'a>(Peeking<Scanner<'a>>);

impl Parser<'_> {
    fn next(&mut self) -> Result<Option<Token>, Failure> {
        self.0.next().transpose()
    }

    fn takes(&mut self, token: Token) -> bool {
        self.0.next_if(|next| next.as_ref().ok() == Some(&token)).is_some()
    }

    fn expect(&mut self, token: Token, name: &str) -> Result<(), Failure> {
        if self.next()? == Some(token) { Ok(()) } else { Err(self.expected(name)) }
    }

    fn expected(&self, name: &str) -> Failure {
        self.0.failure(&format!("expected {name}"))
    }

    fn statements(&mut self) -> Result<Vec<Statement>, Failure> {
        let mut statements = Vec::new();
        while self.0.peek().is_some() && !self.takes(Token::Dedent) {
            statements.push(self.statement()?);
        }
        Ok(statements)
    }

    fn block(&mut self) -> Result<Vec<Statement>, Failure> {
        self.expect(Token::Mark(':'), "`:`")?;
        self.expect(Token::Newline, "the end of the line")?;
        self.expect(Token::Indent, "an indented block")?;
        self.statements()
    }

    fn statement(&mut self) -> Result<Statement, Failure> {
        let statement = match self.next()? {
            Some(Token::If) => {
                let (test, then) = (self.expression(0)?, self.block()?);
                let otherwise = if self.takes(Token::Else) { self.block()? } else { Vec::new() };
                return Ok(Statement::If(test, then, otherwise));
            }
            Some(Token::While) => return Ok(Statement::While(self.expression(0)?, self.block()?)),
            Some(Token::Print) => Statement::Print(self.expression(0)?),
            Some(Token::Name(name)) => {
                self.expect(Token::Mark('='), "`=`")?;
                Statement::Assign(name, self.expression(0)?)
            }
            _ => return Err(self.expected("a statement")),
        };
        self.expect(Token::Newline, "the end of the line").map(|()| statement)
    }

    fn expression(&mut self, level: usize) -> Result<Expression, Failure> {
        let Some(operators) = OPERATORS.get(level) else { return self.operand() };
        let mut left = self.expression(level + 1)?;
        while let Some(operator) = operators.chars().find(|&mark| self.takes(Token::Mark(mark))) {
            left = Expression::Binary(left.into(), operator, self.expression(level + 1)?.into());
        }
        Ok(left)
    }

    fn operand(&mut self) -> Result<Expression, Failure> {
        match self.next()? {
            Some(Token::Number(number)) => Ok(Expression::Number(number)),
            Some(Token::Name(name)) => Ok(Expression::Variable(name)),
            Some(Token::Text(text)) => Ok(Expression::Text(text)),
            Some(Token::Mark('(')) => self.enclosed(')'),
            Some(Token::Mark('{')) => self.enclosed('}'),
            Some(Token::Mark('"')) => self.string(),
            _ => Err(self.expected("a value")),
        }
    }

    fn enclosed(&mut self, close: char) -> Result<Expression, Failure> {
        let inside = self.expression(0)?;
        self.expect(Token::Mark(close), &format!("`{close}`")).map(|()| inside)
    }

    fn string(&mut self) -> Result<Expression, Failure> {
        let mut parts = Vec::new();
        while !self.takes(Token::Mark('"')) {
            parts.push(self.operand()?);
        }
        Ok(Expression::Joined(parts))
    }
}
