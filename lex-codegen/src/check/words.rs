//! Actions that may well parse, and yet misuse lex's words.

use super::{Mistake, covering, texts};
use crate::context::Context;
use crate::text::{Code, LexText};
use lex_core::rules::Spec;

pub fn words(context: &Context, spec: &Spec, text: &LexText, code: &Code) -> Result<(), Mistake> {
    let texts = texts(&code.leaves);
    for (at, word) in texts.iter().enumerate() {
        if matches!(texts[..at], [.., "." | "fn" | "let" | "mut"] | [.., ":", ":"]) {
            continue;
        }
        let (message, help) = match texts[at..] {
            ["BEGIN"] | ["BEGIN", ";" | "}", ..] | ["BEGIN", "(", ")", ..] => (
                "needs a start condition",
                "write `BEGIN NAME;`, or `BEGIN INITIAL;` to go back".into(),
            ),
            ["ECHO" | "REJECT", "(" | "!", ..] => {
                ("takes no arguments", format!("write `{word};`"))
            }
            ["yytext" | "yyleng" | "yylineno", "(", ..] => {
                ("is a value, not a function", "remove the parentheses".into())
            }
            ["yytext" | "yyleng" | "yylineno", "=", next, ..]
            | ["yytext" | "yyleng" | "yylineno", "+" | "-", next @ ("=" | "+"), ..]
                if texts[at + 1] != "=" || !["=", ">"].contains(&next) =>
            {
                // In a format macro, `yytext = ...` names an argument.
                if matches!(texts[..at], [.., ","]) {
                    continue;
                }
                let help = match *word {
                    "yylineno" => "the scanner counts lines itself: remove this",
                    _ => "shorten the token with `yyless(n)`, or change a copy",
                };
                ("cannot be assigned", help.into())
            }
            ["yyless", "(", ")", ..] => {
                ("needs a length", "write `yyless(n)` to keep `n` bytes".into())
            }
            ["yymore" | "yyterminate" | "yy_pop_state", ";" | "}" | "!", ..] => {
                ("is a function", format!("write `{word}();`"))
            }
            ["unput", "(", ..] if context.header.lends() => (
                "writes into the input, but this scanner's tokens borrow `'input`",
                "give text back with `yyless`, or make the tokens own their text".into(),
            ),
            // Next to a C parser, `unsafe` code may well have a variable of such a name.
            ["yylval" | "yylloc" | "yyin" | "yyout", ..]
                if !texts.contains(&"unsafe") && !is_declared(word, spec, text, &texts) =>
            {
                ("exists only in C scanners", instead_of(word).into())
            }
            _ => continue,
        };
        return Err(Mistake::new(
            covering(&code.leaves[at..=at]),
            format!("`{word}` {message}"),
            help,
        ));
    }
    Ok(())
}

/// A function or a local of that name would never be called.
pub fn own_yyqueue(code: &Code) -> Result<(), Mistake> {
    let texts = texts(&code.leaves);
    let declares = |at: &usize| {
        matches!(texts[*at..], ["fn", "yyqueue", "(", next, ..] if !["&", "self"].contains(&next))
            || matches!(texts[*at..], ["let" | "mut" | "as", "yyqueue", ..])
    };
    (0..texts.len()).find(declares).map_or(Ok(()), |at| {
        let place = covering(&code.leaves[at + 1..at + 2]);
        Err(Mistake::new(place, "`yyqueue` is one of lex's words", "give this another name"))
    })
}

fn instead_of(variable: &str) -> &'static str {
    match variable {
        "yylval" => "let the token carry its value, as in `return Token::Number(value);`",
        "yylloc" => "the scanner's `span()`, `line()` and `column()` give a token's place",
        "yyin" => "make the scanner with `from_reader`, and add inputs with `yypush` or `yywrap`",
        _ => "give the scanner a writer with `with_output`, and use `self.output_mut()`",
    }
}

/// Whether the action binds `word`, or the code around the actions speaks of it.
fn is_declared(word: &str, spec: &Spec, text: &LexText, action: &[&str]) -> bool {
    let binds = action.windows(2).any(|pair| {
        matches!(pair[0], "let" | "mut" | "|") && pair[1] == word || pair == [word, ":"]
    });
    let code = &spec.code;
    let mut pieces =
        code.top.iter().chain(&code.definitions).chain(&code.entry).chain(&code.subroutines);
    binds || pieces.any(|&piece| text.source.string(piece).contains(word))
}
