//! Code that keeps a scanner from ever ending.

use crate::code::{self, Host, Kind, Token};
use crate::diagnostic::Warning;
use crate::options::Flag;
use crate::report::Report;
use crate::rules::{Rule, Spec, begin_targets};
use crate::source::Source;

/// A `yywrap` with no `return` gives whatever is in a register, and 0 asks for more input.
pub(super) fn check_wrap(source: &Source, spec: &Spec, report: &mut Report) {
    if spec.options.host != Host::C || !spec.mentions("yywrap") {
        return;
    }
    for piece in spec.code.all() {
        let tokens = code::significant(source, piece, Host::C);
        for at in (0..tokens.len()).filter(|&at| tokens[at].is("yywrap")) {
            let is_macro = at > 0 && tokens[at - 1].is("define");
            if !is_macro
                && function_body(&tokens[at + 1..]).is_some_and(|body| !may_give_value(body))
            {
                report.warn(tokens[at].span, Warning::WrapWithoutValue);
            }
        }
    }
}

/// What is between the braces, if `tokens` start with a function's parameters and body.
fn function_body<'a>(tokens: &'a [Token<'a>]) -> Option<&'a [Token<'a>]> {
    const MOST_PARAMETER_TOKENS: usize = 8;
    let close = tokens.iter().take(MOST_PARAMETER_TOKENS).position(|token| token.is(")"))?;
    let body =
        tokens.get(close + 2..).filter(|_| tokens[0].is("(") && tokens[close + 1].is("{"))?;
    let mut depth = 1;
    let end = body.iter().position(|token| {
        depth += i32::from(token.is("{")) - i32::from(token.is("}"));
        depth == 0
    })?;
    Some(&body[..end])
}

/// A call of anything else may be a macro that returns, or a function that does not.
fn may_give_value(body: &[Token]) -> bool {
    body.windows(2).any(|pair| pair[0].is("return") && !pair[1].is(";"))
        || calls(body).any(|name| !is_printing(name) && !name.is("if") && !name.is("fclose"))
}

fn calls<'a>(tokens: &'a [Token<'a>]) -> impl Iterator<Item = &'a Token<'a>> {
    let is_call =
        |pair: &&[Token]| pair[0].kind == Kind::Word && (pair[1].is("(") || pair[1].is("!"));
    tokens.windows(2).filter(is_call).map(|pair| &pair[0])
}

fn is_printing(name: &Token) -> bool {
    const NAMES: &[&str] = &[
        "eprint", "eprintln", "fflush", "fprintf", "fputs", "output", "print", "printf", "println",
        "putchar", "puts",
    ];
    NAMES.iter().any(|known| name.is(known))
}

/// An action with `yyless(0)` that is certain to leave the scanner as it found it.
pub(super) fn check_less(source: &Source, spec: &Spec, report: &mut Report) {
    // These can make the next match differ, as can flex's way with `^` after `yyless`.
    if spec.options.has(Flag::ImitateFlex)
        || ["yymore", "YY_USER_ACTION", "YY_BREAK"].iter().any(|word| spec.mentions(word))
    {
        return;
    }
    for sharing in spec.rules.chunk_by(|a, b| a.action == b.action) {
        let Some(action) = sharing[0].action.map(|action| &spec.actions[action.index()]) else {
            continue;
        };
        let tokens = code::significant(source, action.code, spec.options.host);
        let is_less = |call: &&[Token]| {
            call.iter().zip(["yyless", "(", "0", ")"]).all(|(token, text)| token.is(text))
        };
        if let Some(call) = tokens.windows(4).find(is_less)
            && sharing.iter().any(|rule| changes_nothing(spec, rule, &tokens))
        {
            report.warn(call[0].span.to(call[3].span), Warning::EndlessLess);
        }
    }
}

fn changes_nothing(spec: &Spec, rule: &Rule, tokens: &[Token]) -> bool {
    const WAYS_OUT: &[&str] = &[
        "#", "?", "break", "continue", "for", "goto", "if", "loop", "match", "return", "switch",
        "throw", "while",
    ];
    let is_own_condition = |target: &Token| matches!(rule.conditions[..], [only] if target.is(&spec.conditions[only.index()].name));
    // A name in capitals may be a macro, and one of lex's own may be the scanner's state.
    let is_opaque = |token: &&Token| {
        let is_known =
            ["BEGIN", "ECHO", "yyleng", "yyless", "yytext"].iter().any(|word| token.is(word));
        token.kind == Kind::Word
            && (token.text[0].is_ascii_uppercase() || token.text.starts_with(b"yy"))
            && !is_known
            && !is_own_condition(token)
    };
    let begins = tokens.iter().filter(|token| token.is("BEGIN")).count();
    !tokens.iter().any(|token| is_opaque(&token) || WAYS_OUT.iter().any(|word| token.is(word)))
        && calls(tokens).all(|name| is_printing(name) || name.is("yyless") || name.is("BEGIN"))
        && begin_targets(tokens).filter(is_own_condition).count() == begins
}
