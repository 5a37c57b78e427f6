//! What is known of each function and macro in flex's interface.

use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    macros: BTreeMap<String, Name>,
    functions: BTreeMap<String, Name>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Value {
    Number,
    Pointer,
}

/// names.toml says what the fields mean.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Name {
    #[serde(skip)]
    pub name: String,
    #[serde(skip)]
    pub is_function: bool,
    #[serde(rename = "use")]
    pub usage: Option<String>,
    pub value: Option<Value>,
    pub by: Option<String>,
    pub own: Option<String>,
    pub omit: Option<String>,
}

pub fn all() -> Vec<Name> {
    let File { macros, functions } = toml::from_str(include_str!("names.toml")).unwrap();
    let of_kind = |names: BTreeMap<String, Name>, is_function| {
        names.into_iter().map(move |(name, known)| Name { name, is_function, ..known })
    };
    of_kind(macros, false).chain(of_kind(functions, true)).collect()
}

/// `(p0, p1)`, for as many arguments as `usage` gives to `name`. Nothing if it is not called.
pub fn parameters(name: &str, usage: &str) -> String {
    let Some((_, arguments)) = usage.rsplit_once(&format!("{name}(")) else { return String::new() };
    let (mut depth, mut count) = (0, usize::from(!arguments.starts_with(')')));
    for character in arguments.chars() {
        match character {
            ')' if depth == 0 => break,
            ')' => depth -= 1,
            '(' => depth += 1,
            ',' if depth == 0 => count += 1,
            _ => {}
        }
    }
    format!("({})", Vec::from_iter((0..count).map(|index| format!("p{index}"))).join(", "))
}
