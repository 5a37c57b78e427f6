//! The words that lex knows, each with its meaning.

mod keywords;
mod options;
mod unicode;
mod words;

pub use keywords::is_keyword;
pub use options::{explain_option, option};
pub use unicode::properties;
pub use words::{DIRECTIVES, Word, directive, words};

use lex_core::code::Host;

/// Whether a start condition or a group of this name would be in the way of an action's own words.
pub fn is_reserved(host: Host, name: &str) -> bool {
    const OF_C_LIBRARY: [&str; 7] = ["EOF", "FILE", "NULL", "errno", "stderr", "stdin", "stdout"];
    ["yy", "YY"].iter().any(|start| name.starts_with(start))
        || ["INITIAL", "_"].contains(&name)
        || is_keyword(host, name.as_bytes())
        || words(host).any(|word| word.name() == name)
        || host == Host::Rust && ["Err", "None", "Ok", "Some"].contains(&name)
        || host == Host::C && OF_C_LIBRARY.contains(&name)
}
