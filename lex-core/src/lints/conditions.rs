//! The start conditions that the user's code names, and those that it does not.

use crate::code::{self, Host, Kind};
use crate::diagnostic::{Error, Warning, nearest};
use crate::options::Flag;
use crate::report::Report;
use crate::rules::{Spec, begin_targets};
use crate::source::Source;
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) fn check(source: &Source, spec: &Spec, report: &mut Report) {
    // A broken rule's action is not read, so it may hold the missing word.
    let complete = !report.has_errors();
    check_begins(source, spec, report);
    if !complete || report.has_errors() || may_be_entered_elsewhere(source, spec) {
        return;
    }
    let is_named = |name: &str| spec.mentions(name) || spec.options.header_words.contains(name);
    for condition in &spec.conditions {
        if let Some(span) = condition.span.filter(|_| !is_named(&condition.name)) {
            report.warn(span, Warning::UnusedCondition { name: condition.name.clone() });
        }
    }
}

/// In C the names are macros, which a file that the scanner includes can use. So can a parser that
/// includes the scanner, unless that is a whole program.
fn may_be_entered_elsewhere(source: &Source, spec: &Spec) -> bool {
    let includes = |span| includes_own_header(&code::significant(source, span, Host::C));
    let is_program =
        spec.options.has(Flag::Main) || spec.mentions("main") || !spec.mentions("return");
    spec.options.host == Host::C && (!is_program || spec.code.all().any(includes))
}

fn includes_own_header(tokens: &[code::Token]) -> bool {
    tokens.windows(2).any(|pair| pair[0].is("include") && pair[1].kind == Kind::String)
}

/// `BEGIN x` may name a variable, so `x` is wrong only if nothing else in the code speaks of it.
fn check_begins(source: &Source, spec: &Spec, report: &mut Report) {
    let host = spec.options.host;
    let names: FxHashSet<_> =
        spec.conditions.iter().map(|condition| condition.name.as_bytes()).collect();
    let (mut suspects, mut mentions, mut has_header) = (Vec::new(), FxHashMap::default(), false);
    let actions = spec.actions.iter().map(|action| (action.code, true));
    for (span, is_action) in actions.chain(spec.code.all().map(|span| (span, false))) {
        let tokens = code::significant(source, span, host);
        has_header |= includes_own_header(&tokens);
        for token in tokens.iter().filter(|token| token.kind == Kind::Word) {
            *mentions.entry(token.text).or_insert(0) += 1;
        }
        if is_action && !tokens.iter().any(|token| token.is("#")) {
            let unknown =
                |target: &code::Token| target.kind == Kind::Word && !names.contains(target.text);
            suspects.extend(begin_targets(&tokens).filter(unknown));
        }
    }
    for suspect in &suspects {
        mentions.entry(suspect.text).and_modify(|count| *count -= 1);
    }
    for suspect in suspects
        .iter()
        .filter(|suspect| mentions[suspect.text] == 0 && !suspect.text.starts_with(b"YY"))
    {
        let name = source.string(suspect.span);
        let nearest = nearest(&name, spec.conditions.iter().map(|condition| &condition.name));
        let header_may_declare_it = host == Host::C && has_header;
        match (header_may_declare_it, nearest) {
            (true, None) => {}
            (true, nearest) => {
                report.error_unless_flex(
                    &spec.options,
                    suspect.span,
                    Error::UndefinedCondition { name, nearest },
                );
            }
            (false, nearest) => {
                report.error(suspect.span, Error::UndefinedCondition { name, nearest });
            }
        }
    }
}
