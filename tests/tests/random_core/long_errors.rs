//! Long errors may change nothing but the length of what only the default rule takes. C asks for them
//! with an option, and Rust by naming a type of token.

use crate::plans::direct::Interpreter;
use crate::plans::{self, Trail, tables};
use lex_core::options::{Engine, Flag};
use lex_core::rules::ConditionId;
use lex_model::{Host, Profile, Sample, Sampling, samples};
use lex_tests::check_all;
use std::sync::atomic::{AtomicUsize, Ordering};

fn check(sample: &Sample, host: Host, lengthened: &AtomicUsize) -> Result<(), String> {
    let compilation = plans::compile_with(sample, host, Engine::Direct, |options| match host {
        Host::C => options.set(Flag::LongErrors, true),
        _ => options.token_is_declared = true,
    });
    let lex_core::Scanner { automaton, plan, .. } = &compilation.scanner.ok_or("it is refused")?;
    let scans = sample.scans(host);
    for attempt in scans.iter().flat_map(|(_, transcript)| &transcript.attempts) {
        let (best, start, input) = (&attempt.candidates[0], attempt.start, &attempt.input);
        let read =
            automaton.attempt(ConditionId::new(start.condition), start.line_start, input).read;
        let wanted = best.rule.map_or((sample.spec.rules.len(), read), |rule| (rule, best.length));
        lengthened.fetch_add(usize::from(wanted.1 > best.length), Ordering::Relaxed);
        let by_code = plan.direct.as_ref().and_then(|direct| {
            let code = Interpreter { plan, direct, lanes: Some(16), trail: &Trail::default() };
            let token = code.token(start, input)?;
            Some((token.rule, tables::without_lookahead(plan, token.rule, &input[..token.length])))
        });
        // The list of choices for `REJECT` has only the short match of the default rule.
        let is_listed = best.rule.is_some() || plan.tables.choices.is_none();
        let by_tables = is_listed.then(|| tables::matches(plan, start, input)[0]);
        if by_tables.into_iter().chain(by_code).any(|found| found != wanted) {
            let (text, input) = (sample.spec.text(host), input.escape_ascii());
            return Err(format!("{text}{input}\n{wanted:?}, but {by_tables:?} and {by_code:?}"));
        }
    }
    Ok(())
}

#[test]
fn only_unfinished_tokens_change() {
    let (sampling, lengthened) = (Sampling::from_env("LEX_CORE_SPECS", 300), AtomicUsize::new(0));
    check_all(sampling.seeds.clone(), |seed| {
        let strategy = samples(Profile::Common);
        sampling.check(&strategy, seed, crate::SHRINKS, |sample| {
            check(sample, crate::host(seed, sample), &lengthened)
        })
    });
    assert!(lengthened.into_inner() > 0 || sampling.seeds.count() < 100);
}
