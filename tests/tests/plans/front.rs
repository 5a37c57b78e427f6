//! Runs a plan's front as its documentation says.

use super::direct::Interpreter;
use super::{Path, tables, words};
use lex_core::plan::{Ending, Likeliest, Meaning, Opening, RunToken, ShortTokens};
use lex_core::rules::RuleId;
use lex_model::Start;

/// The rule and the length of the token at the start of `input`, which is whole, if the front takes it.
pub fn token(code: &Interpreter, start: Start, input: &[u8]) -> Option<(RuleId, usize)> {
    let front = code.direct.front.as_ref()?;
    let index = front.start_of[tables::start_index(start)];
    let own = &front.starts[index];
    let gap = code.entry(start).gap.filter(|&gap| front.gap == Some(gap));
    let gap = gap.map(|gap| code.direct.runs[gap.index()].set).unwrap_or_default();
    let opening = own.openings[usize::from(*input.first()?)];
    assert_eq!(opening == Opening::Gap, gap.contains(input[0]));
    let short = || short_token(code, own.short_tokens.as_ref()?, input);
    let found = match opening {
        Opening::Gap => None,
        Opening::Likeliest => {
            likeliest_token(code, front.likeliest.as_ref().unwrap(), start, input)
        }
        Opening::RunToken(index) => {
            short().or_else(|| run_token_at(code, &front.run_tokens[index], input))
        }
        Opening::Pairs(index) => short().or_else(|| {
            let rule = *front.pairs[index].get(input.get(1)?)?;
            code.trail.note(Path::FrontPair, true);
            Some((rule, 2))
        }),
        Opening::Other => short(),
    }?;
    // A keyword whose action is empty is given all the same, as the direct code gives it.
    let is_passed = code.direct.exits[found.0.index()].passed && opening != Opening::Likeliest;
    assert!(code.plan.rules[found.0.index()].is_whole() && !is_passed);
    code.trail.note(Path::FrontAmongAnchors, code.plan.anchored);
    code.trail.note(Path::FrontAtAnotherEntry, index > 0);
    Some(found)
}

fn short_token(code: &Interpreter, short: &ShortTokens, input: &[u8]) -> Option<(RuleId, usize)> {
    let byte = usize::from(input[0]);
    let extends = input.get(1).map_or(1, |&next| short.extends[usize::from(next)]);
    (short.longer[byte] & extends == 0).then(|| {
        code.trail.note(Path::FrontShortToken, true);
        (short.rules[byte].expect("a short token's rule"), 1)
    })
}

fn run_token_at(code: &Interpreter, run_token: &RunToken, input: &[u8]) -> Option<(RuleId, usize)> {
    input.get(1).filter(|&&second| run_token.second.contains(second))?;
    let in_ranges = |byte| run_token.ranges.iter().any(|range| tables::is_in(range, byte));
    assert!((0..=u8::MAX).all(|byte| run_token.stays.contains(byte) || !in_ranges(byte)));
    let end = 1 + input[1..].iter().take_while(|&&byte| run_token.stays.contains(byte)).count();
    let ends = input.get(end).map_or(!run_token.is_closed, |&next| run_token.enders.contains(next));
    code.trail
        .note(if run_token.is_closed { Path::FrontClosedRun } else { Path::FrontOpenRun }, ends);
    ends.then_some((run_token.rule, end + usize::from(run_token.is_closed)))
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
        Meaning::Rule(rule) => {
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
