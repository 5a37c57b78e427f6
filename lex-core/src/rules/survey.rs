//! What the user's code shows when it is read as a whole, and not an action at a time.

use super::action::{self, Action, Shape};
use super::placement;
use crate::code::{self, Host, Kind, Token};
use crate::options::Flag;
use crate::source::{Source, Span};
use crate::syntax::File;
use std::collections::BTreeSet;

const CURRENT_BUFFER: &str = "YY_CURRENT_BUFFER_LVALUE";

#[derive(Debug)]
pub(crate) struct Survey {
    /// The preprocessor gives each action's place a meaning, so none may be moved or left out.
    pub actions_stay_in_place: bool,
    /// `ECHO` may have a new meaning, where the C back end cannot test for it.
    pub redefines_echo: bool,
    /// `YY_CURRENT_BUFFER_LVALUE` is used for more than reading a member.
    pub(super) changes_buffer: bool,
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
        let actions_stay_in_place = !code.among_rules.is_empty()
            || actions.iter().any(|action| action.reaches_further)
            || host == Host::C
                && code.all().any(|code| placement::defines_hook_per_rule(source, code));
        // A subclass may have its own `LexerOutput`.
        let redefines_echo = options.has(Flag::Class) && options.subclass.is_some()
            || words_of(source, code.entry.iter().copied(), host).contains(b"ECHO".as_slice());
        let mut pieces = code.all().chain(actions.iter().map(|action| action.code));
        let changes_buffer = words.contains(CURRENT_BUFFER.as_bytes())
            && pieces.any(|piece| changes_buffer(&code::significant(source, piece, host)));
        Survey { actions_stay_in_place, redefines_echo, changes_buffer, words, rejects_anywhere }
    }
}

fn changes_buffer(tokens: &[Token]) -> bool {
    (0..tokens.len()).any(|at| match &tokens[at..] {
        [name, minus, more, _, next, ..]
            if name.is(CURRENT_BUFFER) && minus.is("-") && more.is(">") =>
        {
            ["=", "+", "-"].iter().any(|sign| next.is(sign))
        }
        rest => rest[0].is(CURRENT_BUFFER),
    })
}

fn words_of(source: &Source, pieces: impl Iterator<Item = Span>, host: Host) -> BTreeSet<Vec<u8>> {
    let tokens = pieces.flat_map(|span| code::tokens(source, span, host));
    tokens.filter(|token| token.kind == Kind::Word).map(|token| token.text.to_vec()).collect()
}
