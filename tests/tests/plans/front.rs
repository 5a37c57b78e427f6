//! Runs a plan's front as its documentation says.

use super::direct::Interpreter;
use super::{Path, tables, words};
use lex_core::plan::{Ending, Front, Likeliest, Meaning};
use lex_core::rules::RuleId;
use lex_model::Start;

/// The rule and the length of the token at the start of `input`, which is whole, if the front takes it.
pub fn token(code: &Interpreter, start: Start, input: &[u8]) -> Option<(RuleId, usize)> {
    let Front { entry, likeliest, short_tokens } = code.direct.front.as_ref()?;
    if code.direct.entries[tables::start_index(start)] != *entry {
        code.trail.note(Path::FrontAtAnotherEntry, true);
        return None;
    }
    let byte = *input.first()?;
    let found = match likeliest.as_ref().filter(|token| code.passes(token.first, byte)) {
        Some(token) => likeliest_token(code, token, start, input)?,
        None => {
            let short = short_tokens.as_ref()?;
            let extends = input.get(1).map_or(1, |&next| short.extends[usize::from(next)]);
            if short.longer[usize::from(byte)] & extends != 0 {
                return None;
            }
            code.trail.note(Path::FrontShortToken, true);
            (short.rules[usize::from(byte)].expect("a short token's rule"), 1)
        }
    };
    let rule = code.plan.rules[found.0.index()];
    assert!(rule.brief && rule.is_whole() && !code.direct.exits[found.0.index()].passed);
    code.trail.note(Path::FrontAmongAnchors, code.plan.anchored);
    Some(found)
}

fn likeliest_token(
    code: &Interpreter,
    token: &Likeliest,
    start: Start,
    input: &[u8],
) -> Option<(RuleId, usize)> {
    let end = code.run(token.run, input, 1);
    let next = input.get(end).copied();
    let (goes_on, table) = match token.ending {
        Ending::Open { goes_on, table } => (goes_on, table),
        Ending::Closed(closer) => {
            code.trail.note(Path::FrontString, next == Some(closer));
            return (next == Some(closer)).then_some((token.rule, end + 1));
        }
    };
    if goes_on.zip(next).is_some_and(|(test, next)| code.passes(test, next)) {
        code.trail.note(Path::FrontLeavesALongerToken, true);
        return None;
    }
    let look_up = |table: usize| words::meaning(code, &code.direct.words[table], start, input, end);
    match table.map_or(Meaning::Rule(token.rule), look_up) {
        Meaning::Rule(rule) if code.plan.rules[rule.index()].brief => {
            code.trail
                .note(if rule == token.rule { Path::FrontName } else { Path::FrontKeyword }, true);
            Some((rule, end))
        }
        _ => {
            code.trail.note(Path::FrontLeavesAKeyword, true);
            None
        }
    }
}
