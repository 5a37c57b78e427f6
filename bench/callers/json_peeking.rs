//! The parser of json.rs, over an iterator that peeks. It knows the span of each token taken.

use harness::Tally;

use crate::Tokens;
use crate::rules::Token;
use crate::tree::{Value, count};

/// The offset of a token that does not belong there.
type Parsed<T> = Result<T, usize>;

fn value<'a>(tokens: &mut Tokens<'a>) -> Parsed<Value<'a>> {
    let (token, start) = tokens.take();
    match token {
        Some(Token::Null) => Ok(Value::Null),
        Some(Token::True) => Ok(Value::Boolean(true)),
        Some(Token::False) => Ok(Value::Boolean(false)),
        Some(Token::Number(text)) => text.parse().map(Value::Number).map_err(|_| start),
        Some(Token::String(text)) => Ok(Value::String(text)),
        Some(Token::OpenBracket) => list(tokens, Token::CloseBracket, value).map(Value::Array),
        Some(Token::OpenBrace) => list(tokens, Token::CloseBrace, member).map(Value::Object),
        _ => Err(start),
    }
}

fn member<'a>(tokens: &mut Tokens<'a>) -> Parsed<(&'a str, Value<'a>)> {
    let (token, start) = tokens.take();
    let Some(Token::String(name)) = token else { return Err(start) };
    expect(tokens, Token::Colon)?;
    Ok((name, value(tokens)?))
}

fn list<'a, T>(
    tokens: &mut Tokens<'a>,
    close: Token,
    item: impl Fn(&mut Tokens<'a>) -> Parsed<T>,
) -> Parsed<Vec<T>> {
    let mut items = Vec::new();
    while tokens.look() != Some(close) {
        if !items.is_empty() {
            expect(tokens, Token::Comma)?;
        }
        items.push(item(tokens)?);
    }
    expect(tokens, close).map(|()| items)
}

fn expect(tokens: &mut Tokens, mark: Token) -> Parsed<()> {
    let (token, start) = tokens.take();
    if token == Some(mark) { Ok(()) } else { Err(start) }
}

/// Parses one value after another from the first object on, and tallies their trees.
pub fn parse(mut tokens: Tokens) -> Tally {
    let mut tally = Tally::default();
    while tokens.look() != Some(Token::OpenBrace) {
        tokens.take();
    }
    while tokens.look().is_some() {
        count(&value(&mut tokens).expect("the text is JSON"), &mut tally);
    }
    tally
}
