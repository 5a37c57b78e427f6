//! Lines that read as a pattern and an action, and were not meant so.

use crate::code::{self, Kind};
use crate::diagnostic::{Error, Warning};
use crate::report::Report;
use crate::rules::Spec;
use crate::source::{Source, Span};
use crate::syntax::{Action, File};

pub(super) fn check(source: &Source, file: &File, report: &mut Report) {
    for rule in &file.rules {
        let Action::Code(action) = rule.action else { continue };
        let pattern = source.slice(rule.span);
        let tokens = || code::significant(source, action, file.options.host);
        let is_directive = matches!(pattern, b"%option" | b"%s" | b"%x")
            && !tokens().iter().any(|token| token.is(";") || token.is("{"));
        let is_function = matches!(pattern, b"int" | b"void" | b"fn")
            && matches!(&tokens()[..], [name, open, rest @ ..]
                if name.kind == Kind::Word && open.is("(")
                    && (name.is("main") || name.is("yywrap") || name.is("yyerror"))
                    && !rest.last().is_some_and(|last| last.is(";")));
        if is_directive {
            report.warn(rule.span, Warning::DirectiveAmongRules);
        } else if is_function {
            report.warn(rule.span, Warning::FunctionAmongRules);
        } else if let [b'|' | b'?', ..] | [b'+', b' ' | b'\t', ..] = source.slice(action) {
            report.warn(Span::byte(action.start), Warning::BlankBeforeOperator);
        }
    }
}

/// Without the first `%%`, the rules were read as definitions, and the subroutines as rules.
pub(super) fn check_delimiter(source: &Source, spec: &Spec, report: &mut Report) {
    let is_rule = |&line: &Span| {
        let text = source.slice(line);
        matches!(text, [b'{' | b'[' | b'"' | b'\\' | b'.' | b'<' | b'^' | b'(', _, _, ..])
            || matches!(
                text.split(|&byte| byte == b' ' || byte == b'\t')
                    .filter(|word| !word.is_empty())
                    .nth(1),
                Some(b"return")
            )
    };
    let first_rule = report.bad_definitions().find(is_rule);
    if let Some(line) = first_rule.filter(|_| spec.code.subroutines.is_none()) {
        report.replace_rest(line, Error::MissingDelimiter);
    }
}
