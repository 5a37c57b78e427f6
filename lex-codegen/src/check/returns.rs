//! Actions whose tokens or errors do not get where they were meant to.

use super::{Mistake, covering, extent, parenthesised, texts, without_braces};
use crate::context::Context;
use crate::text::{self, Code};
use crate::tokens::is_punct;
use syn::{Expr, Type};

/// A token without `return` would be dropped, and with a `;` after it in silence.
pub fn returns_its_token(context: &Context, code: &Code) -> Result<(), Mistake> {
    let Some(mut last) = text::statements(without_braces(&code.nodes)).next_back() else {
        return Ok(());
    };
    if let [value @ .., end] = last
        && is_punct(&end.token, ';')
    {
        last = value;
    }
    let is_variant = |path: &syn::Path| {
        let Type::Path(token) = &context.header.token else { return false };
        let mut names = path.segments.iter().rev().map(|segment| &segment.ident);
        names.next().is_some_and(|variant| variant.to_string().starts_with(char::is_uppercase))
            && names.next() == token.path.segments.last().map(|segment| &segment.ident)
    };
    let is_token = match syn::parse2(text::stream(last)) {
        Ok(Expr::Lit(_) | Expr::Array(_)) => true,
        Ok(Expr::Path(name)) => !name.path.is_ident("ECHO") && !name.path.is_ident("REJECT"),
        Ok(Expr::Call(call)) => matches!(&*call.func, Expr::Path(name) if is_variant(&name.path)),
        Ok(Expr::Struct(value)) => is_variant(&value.path),
        _ => false,
    };
    match is_token {
        true => Err(Mistake::new(
            extent(last),
            "this value is not returned",
            "write `return` before it; an action that does not return goes on scanning",
        )),
        false => Ok(()),
    }
}

/// An action that cannot fit the default `Token` or `Error`, where the header names no other.
pub fn undeclared_type(context: &Context, code: &Code) -> Option<Mistake> {
    let (header, texts) = (&context.header, texts(&code.leaves));
    // A closure or a function may return what it likes.
    if header.is_elsewhere || texts.iter().any(|text| ["|", "async", "fn"].contains(text)) {
        return None;
    }
    (0..texts.len()).find_map(|at| {
        let place =
            |skipped: usize, length: usize| covering(&code.leaves[at + skipped..][..length]);
        let token = |length, ty: &str| {
            let message = "tokens are `i32`, because the header has no `type Token`";
            Mistake::new(
                place(1, length),
                message,
                format!("write `type Token = {ty};` before the lex text"),
            )
        };
        match texts[at..] {
            ["yytext", ".", "parse", "(", ")", "?", ..]
            | ["yytext", ".", "parse", ":", ":", "<", _, ">", "(", ")", "?", ..]
                if header.error.is_none() =>
            {
                Some(Mistake::new(
                    place(texts[at..].iter().position(|&text| text == "?")?, 1),
                    "`?` cannot pass this error on, because the header has no `type Error`",
                    "write `type Error = Box<dyn std::error::Error>;` before the lex text",
                ))
            }
            _ if header.names_token => None,
            ["return", ";", ..] => Some(Mistake::new(
                place(0, 1),
                "`return` needs a token",
                "leave it out to skip the text, or write `yyterminate();` to stop scanning",
            )),
            ["return", "yytext", ";", ..] => {
                Some(token(1, if header.text_is_str { "&'input str" } else { "&'input [u8]" }))
            }
            ["return", ty, ":", ":", variant, ref rest @ ..]
                if is_camel_case(ty) && is_camel_case(variant) && ends_value(rest) =>
            {
                Some(token(4, ty))
            }
            _ => None,
        }
    })
}

fn is_camel_case(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase) && !name.contains('_')
}

fn ends_value(rest: &[&str]) -> bool {
    let arguments = if rest.starts_with(&["("]) { parenthesised(rest).len() } else { 0 };
    matches!(rest[arguments..], [] | [";" | "}", ..])
}
