//! What the user's code shows when it is read as a whole, and not an action at a time.
//!
//! A C header may do what none of this shows. So each finding either errs on the safe side where a
//! file is included, or only chooses between code that is right and code that does not compile.

use super::action::{self, Action, Shape};
use super::{directives, placement};
use crate::code::{self, Host, Kind};
use crate::options::Flag;
use crate::source::{Source, Span};
use crate::syntax::File;
use std::collections::BTreeSet;

#[derive(Debug)]
pub(crate) struct Survey {
    /// The preprocessor gives each action's place a meaning, so none may be moved or left out.
    pub actions_stay_in_place: bool,
    /// The spec defines `ECHO`, or the actions are those of a subclass, which may have its own `LexerOutput`.
    pub redefines_echo: bool,
    /// The rules section includes a file, which may give any macro a new meaning.
    pub(super) includes_in_rules: bool,
    /// The identifiers in `YY_USER_ACTION`, if the spec's own definition is sure to be the last.
    pub(super) user_action_words: Option<BTreeSet<String>>,
    /// Every identifier.
    pub(super) words: BTreeSet<Vec<u8>>,
    /// `REJECT` may hide in a macro, and so be in any action.
    pub(super) rejects_anywhere: bool,
}

impl Survey {
    /// Also corrects what is known of each action by what surrounds it.
    pub(super) fn take(source: &Source, file: &File, actions: &mut [Action]) -> Survey {
        let File { options, code, .. } = file;
        let host = options.host;
        let outside = words_of(source, code.all(), host);
        let rejects_anywhere = options.has(Flag::Reject) || outside.contains(b"REJECT".as_slice());
        if action::MOVES.iter().any(|word| outside.contains(word.as_bytes())) {
            actions.iter_mut().for_each(|action| action.moves_on |= action.calls);
        }
        // Once one action has `REJECT`, every action can, through a macro from a header.
        if host == Host::C && outside.contains(b"include".as_slice()) {
            let any_rejects = actions.iter().any(|action| action.rejects);
            let may_hide_it = actions.iter_mut().filter(|action| action.shape == Shape::Other);
            may_hide_it.for_each(|action| action.rejects |= any_rejects);
        }
        let mut words = words_of(source, actions.iter().map(|action| action.code), host);
        words.extend(outside);
        if options.has(Flag::ImitateFlex) && host == Host::C {
            let all = placement::as_in_flex(source, actions.iter().map(|action| action.code));
            actions.iter_mut().zip(all).for_each(|(action, braces)| action.braces = braces);
        }
        let mut in_rules = (code.entry.iter().chain(&code.among_rules).copied())
            .chain(actions.iter().map(|action| action.code));
        let includes_in_rules =
            host == Host::C && in_rules.any(|piece| directives::includes(source, piece));
        let actions_stay_in_place = !code.among_rules.is_empty()
            || actions.iter().any(|action| action.reaches_further)
            || includes_in_rules
            || host == Host::C
                && code.entry.iter().any(|&piece| {
                    ["ECHO", "YY_RULE_SETUP"]
                        .iter()
                        .any(|hook| directives::change(source, piece, hook))
                });
        let redefines_echo = options.has(Flag::Class) && options.subclass.is_some()
            || host == Host::C && code.definition_of(source, "ECHO").is_some();
        let before_rules = [&code.top, &code.definitions, &code.entry].into_iter().flatten();
        Survey {
            actions_stay_in_place,
            redefines_echo,
            includes_in_rules,
            user_action_words: directives::words_of_macro(source, before_rules, "YY_USER_ACTION"),
            words,
            rejects_anywhere,
        }
    }
}

fn words_of(source: &Source, pieces: impl Iterator<Item = Span>, host: Host) -> BTreeSet<Vec<u8>> {
    let tokens = pieces.flat_map(|span| code::tokens(source, span, host));
    tokens.filter(|token| token.kind == Kind::Word).map(|token| token.text.to_vec()).collect()
}
