//! lex-core against the reference scanner, in process, on random specs: the automaton, the plan's
//! tables, and the plan's direct code.

mod compare;
mod long_errors;
#[path = "../plans/mod.rs"]
mod plans;

use compare::Pair;
use lex_core::options::Engine;
use lex_model::{Alphabet, Attempt, Host, Profile, Sample, Sampling, samples};
use lex_tests::check_all;
use plans::{Path, Trail};
use std::collections::BTreeMap;
use std::sync::Mutex;

const SHRINKS: u32 = 20_000;

/// How much was compared.
#[derive(Debug, Default)]
struct Tally {
    tokens: usize,
    tokens_of_direct_code: usize,
    specs_by_path: BTreeMap<Path, usize>,
}

fn check(sample: &Sample, host: Host, engine: Engine, tally: &Mutex<Tally>) -> Result<(), String> {
    let (text, compilation) = (sample.spec.text(host), plans::compile(sample, host, engine));
    let Some(scanner) = &compilation.scanner else {
        return Err(format!("{host:?}\n{text}is refused: {:?}", compilation.diagnostics));
    };
    let pair = Pair { model: &sample.spec, spec: &compilation.spec, scanner };
    let (mut attempts, mut direct_tokens) = (0, 0);
    let mut check_attempt = |attempt: &Attempt| {
        attempts += 1;
        pair.automaton(attempt)?;
        pair.tables(attempt)?;
        if let Some(direct) = &scanner.plan.direct {
            pair.direct(direct, None, attempt)?;
            direct_tokens += usize::from(pair.direct(direct, Some(16), attempt)?);
        }
        Ok(())
    };
    let scans = sample.scans(host);
    for attempt in scans.iter().flat_map(|(_, transcript)| &transcript.attempts) {
        check_attempt(attempt).map_err(|why: String| {
            format!(
                "{host:?}\n{text}{:?}\ninput: {}\n{why}",
                attempt.start,
                attempt.input.escape_ascii()
            )
        })?;
    }
    let paths = Trail::of(&sample.spec, scanner, &scans);
    let mut tally = tally.lock().unwrap();
    tally.tokens += attempts;
    tally.tokens_of_direct_code += direct_tokens;
    paths.into_iter().for_each(|path| *tally.specs_by_path.entry(path).or_default() += 1);
    Ok(())
}

fn host(seed: u64, sample: &Sample) -> Host {
    match (seed % 2, sample.spec.alphabet) {
        (0, _) => Host::C,
        (_, Alphabet::Bytes) => Host::RustBytes,
        (_, Alphabet::Unicode) => Host::RustStr,
    }
}

/// Gives a tally if there are enough specs for it to mean something.
fn compare(engine: Engine) -> Option<Tally> {
    let (sampling, tally) = (Sampling::from_env("LEX_CORE_SPECS", 500), Mutex::default());
    check_all(sampling.seeds.clone(), |seed| {
        sampling.check(&samples(Profile::Common), seed, SHRINKS, |sample| {
            check(sample, host(seed, sample), engine, &tally)
        })
    });
    let tally = tally.into_inner().unwrap();
    println!("{} specs: {tally:#?}", sampling.seeds.end - sampling.seeds.start);
    (sampling.seeds.count() >= 100).then_some(tally)
}

#[test]
fn automaton_and_plan_match_the_reference() {
    let tally = compare(Engine::Direct);
    assert!(tally.is_none_or(|tally| tally.tokens_of_direct_code * 2 >= tally.tokens));
}

#[test]
fn code_for_only_some_states_matches_the_reference() {
    let tally = compare(Engine::Mixed);
    let shares_the_work = |tally: Tally| {
        (tally.tokens / 5..tally.tokens * 4 / 5).contains(&tally.tokens_of_direct_code)
    };
    assert!(tally.is_none_or(shares_the_work));
}
