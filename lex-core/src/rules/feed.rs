//! What `%option feed` asks of the rest of a C spec.

use super::directives;
use crate::code::{self, Host, Token};
use crate::diagnostic::{Error, FeedFault};
use crate::options::Flag;
use crate::report::Report;
use crate::source::Source;
use crate::syntax::{Action, File};

pub(super) fn check(source: &Source, file: &File, report: &mut Report) {
    let File { options, code, rules, delimiter, .. } = file;
    if !options.has(Flag::Feed) || options.host != Host::C {
        return;
    }
    for (flag, fault) in [
        (Flag::LexCompat, FeedFault::LexCompat),
        (Flag::Class, FeedFault::Class),
        (Flag::Main, FeedFault::Main),
        (Flag::StdInit, FeedFault::StdInit),
    ] {
        if options.has(flag) {
            report.error(*delimiter, Error::CannotFeed(fault));
        }
    }
    let entry = code.entry.iter().flat_map(|&piece| directives::without_directives(source, piece));
    if let Some(token) = first_that_runs(&Vec::from_iter(entry)) {
        report.error(token.span, Error::CannotFeed(FeedFault::EntryCode));
    }
    let actions = rules.iter().filter_map(|rule| match rule.action {
        Action::Code(code) => Some(code),
        _ => None,
    });
    for piece in code.all().chain(actions) {
        let tokens = code::significant(source, piece, Host::C);
        for (at, token) in tokens.iter().enumerate() {
            let is_called = tokens.get(at + 1).is_some_and(|next| next.is("("));
            // With `noinput`, the name is the spec's own.
            let is_input = (token.is("input") || token.is("yyinput"))
                && !options.omitted.contains("input")
                && !is_member(&tokens[..at]);
            if is_input && is_called {
                report.error(token.span, Error::CannotFeed(FeedFault::Input));
            } else if token.is("YY_INPUT") && at > 0 && tokens[at - 1].is("define") {
                report.error(token.span, Error::CannotFeed(FeedFault::OwnInput));
            }
        }
    }
}

/// The start of the first statement that does something on each call, or makes a variable afresh.
fn first_that_runs<'a>(tokens: &[Token<'a>]) -> Option<Token<'a>> {
    let mut depth = 0;
    let statements = tokens.split(|token| {
        depth += i32::from(token.is("{")) - i32::from(token.is("}"));
        depth == 0 && token.is(";")
    });
    let lasts = |first: &Token| ["extern", "static", "typedef"].iter().any(|word| first.is(word));
    statements.filter_map(|statement| statement.first().copied()).find(|first| !lasts(first))
}

fn is_member(before: &[Token]) -> bool {
    match before {
        [.., dot] if dot.is(".") => true,
        [.., first, second] => first.is("-") && second.is(">") || first.is(":") && second.is(":"),
        _ => false,
    }
}
