//! Whether one copy of `YY_USER_ACTION` can serve several rules.

use lex_core::rules::Spec;

/// With one of these, each copy has variables of its own.
const STORAGE: [&str; 4] = ["_Thread_local", "__thread", "static", "thread_local"];

/// Macros that mean the same in every place, and words that the preprocessor may not be asked about.
const STEADY: &str = "NULL YYSTATE YY_START yycolumn yyextra yyin yyleng yylineno yylloc yylval yyout \
    yytext and and_eq bitand bitor compl defined not not_eq or or_eq xor xor_eq";

/// The condition of an `#if`. Any other macro could hide a `static`, or be `__LINE__`.
pub fn user_action_may_vary(spec: &Spec) -> String {
    match spec.user_action_words().map(Vec::from_iter) {
        Some(words) if !words.iter().any(|word| STORAGE.contains(word)) => {
            let is_steady = |word: &&str| STEADY.split(' ').any(|steady| steady == *word);
            let doubtful = words.into_iter().filter(|word| !is_steady(word));
            doubtful.fold("0".into(), |test, word| test + " || defined " + word)
        }
        _ => "1".into(),
    }
}
