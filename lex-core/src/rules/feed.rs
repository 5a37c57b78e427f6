//! What `%option feed` asks of the rest of a C spec.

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

fn is_member(before: &[Token]) -> bool {
    match before {
        [.., dot] if dot.is(".") => true,
        [.., first, second] => first.is("-") && second.is(">") || first.is(":") && second.is(":"),
        _ => false,
    }
}
