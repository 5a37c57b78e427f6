//! The groups that actions ask for by name.

use crate::code::{self, Host, Kind};
use crate::diagnostic::{Error, nearest};
use crate::report::Report;
use crate::rules::Spec;
use crate::source::Source;

pub(super) fn check(source: &Source, spec: &Spec, report: &mut Report) {
    // A spec with no groups may have its own meaning for the words, and a broken rule lost its groups.
    if !spec.has_groups() || report.has_errors() {
        return;
    }
    let words: &[&str] = match spec.options.host {
        Host::C => &["yygroup", "yygroupleng"],
        Host::Rust => &["yygroupspan"],
    };
    for action in &spec.actions {
        let tokens = code::significant(source, action.code, spec.options.host);
        let names = || action.groups.iter().map(|group| &group.name);
        // The name may be a macro's parameter.
        if tokens.iter().any(|token| token.is("define")) {
            continue;
        }
        for call in tokens.windows(4) {
            let [word, open, name, close] = call else { continue };
            let is_call = words.iter().any(|known| word.is(known)) && open.is("(") && close.is(")");
            if is_call
                && name.kind == Kind::Word
                && !names().any(|known| name.is(known))
                && !report.is_full()
            {
                let text = source.string(name.span);
                report.error(
                    name.span,
                    Error::UnknownGroup { nearest: nearest(&text, names()), name: text },
                );
            }
        }
    }
}
