//! What the parsers of JSON build.

use harness::Tally;

pub enum Value<'a> {
    Null,
    Boolean(bool),
    Number(f64),
    /// With its escapes as they were written.
    String(&'a str),
    Array(Vec<Value<'a>>),
    Object(Vec<(&'a str, Value<'a>)>),
}

pub fn count(value: &Value, tally: &mut Tally) {
    match value {
        Value::Null => tally.count(0, 0),
        Value::Boolean(truth) => tally.count(1, usize::from(*truth)),
        Value::Number(number) => tally.count(2, *number as usize),
        Value::String(text) => tally.count(3, text.len()),
        Value::Array(items) => items.iter().for_each(|item| count(item, tally)),
        Value::Object(members) => {
            for (name, value) in members {
                tally.count(4, name.len());
                count(value, tally);
            }
        }
    }
}
