//! Generated C against the reference scanner, on random specs. flex checks the reference in turn.

mod plans;

use lex_model::{
    Alphabet, Host, Profile, Sample, Sampling, Transcript, View, crowded, rejecting_lookaheads,
    samples,
};
use lex_tests::compiled::{CBuild, Engine, Expectation, Generator};
use lex_tests::{Compiler, INVARIANTS, check_all};
use plans::Tour;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Each try at a smaller failing sample costs a compilation.
const SHRINKS: u32 = 150;

fn expectation((input, transcript): (Vec<u8>, Transcript), view: View) -> Expectation {
    Expectation { input, output: transcript.printed(view), places: String::new() }
}

/// Builds `sample` in one of the many configurations, as `rng` chooses.
fn check(sample: &Sample, engine: Engine, mut rng: fastrand::Rng) -> Result<(), String> {
    let mut one_in = |odds| rng.u8(..odds) == 0;
    let host = if one_in(4) { Host::ReentrantC } else { Host::C };
    let view = View { matches: one_in(3), line_counts: sample.spec.counts_lines };
    let mut build = CBuild::sanitized(engine);
    let c_flags = [
        (host == Host::ReentrantC, "-DREENTRANT"),
        (view.matches, "-DSHOW_MATCHES"),
        (view.line_counts, "-DSHOW_LINES"),
        (one_in(3), "-DYY_NO_VECTORS"),
        (one_in(4), "-DREAD_STREAM"),
        (one_in(8), "-O2"),
    ];
    build.c_flags.extend(c_flags.into_iter().filter_map(|(chosen, flag)| chosen.then_some(flag)));
    build.lex_flags.extend(one_in(6).then_some("--array"));
    let sizes = [None, Some("-DYY_BUF_SIZE=1"), Some("-DYY_BUF_SIZE=5"), Some("-DYY_BUF_SIZE=40")];
    build.c_flags.extend(rng.choice(sizes).flatten());
    verify(&[build], sample, host, view)
}

fn verify(builds: &[CBuild], sample: &Sample, host: Host, view: View) -> Result<(), String> {
    let expectations: Vec<_> =
        sample.scans(host).into_iter().map(|scan| expectation(scan, view)).collect();
    builds.iter().try_for_each(|build| build.verify(&sample.spec.text(host), &expectations))
}

/// Checks a build with no hooks, which would turn some optimisations off.
fn verify_plain(mut builds: Vec<CBuild>, sample: &Sample) -> Result<(), String> {
    let view = View { matches: false, line_counts: sample.spec.counts_lines };
    for build in &mut builds {
        build.c_flags.extend(view.line_counts.then_some("-DSHOW_LINES"));
    }
    verify(&builds, sample, Host::C, view)
}

/// tcc has no vectors, and is quick enough for many specs.
fn portable(engine: Engine) -> CBuild {
    let plain = CBuild::plain(Generator::Ours(engine), Compiler::Tcc);
    CBuild { c_flags: vec![INVARIANTS], isolated: false, ..plain }
}

fn with_neon(engine: Engine) -> CBuild {
    let compiler = Compiler::GccForAarch64;
    CBuild { compiler, c_flags: vec!["-static"], ..portable(engine) }
}

fn matches_the_reference(engine: Engine) {
    let sampling = Sampling::from_env("LEX_C_SPECS", 6);
    check_all(sampling.seeds.clone(), |seed| {
        let rng = || fastrand::Rng::with_seed(seed * 3 + engine as u64);
        sampling
            .check(&samples(Profile::Common), seed, SHRINKS, |sample| check(sample, engine, rng()))
    });
}

#[test]
fn direct_code_matches_the_reference() {
    matches_the_reference(Engine::Direct);
}

#[test]
fn code_with_tables_behind_it_matches_the_reference() {
    matches_the_reference(Engine::Mixed);
}

#[test]
fn tables_match_the_reference() {
    matches_the_reference(Engine::Tables);
}

fn every_optimisation_matches_the_reference(builds: fn(Engine) -> Vec<CBuild>) {
    let Tour { sampling, seeds, mixed_seeds } = Tour::find(Profile::Common, Host::C);
    let with = |engine, seeds: Vec<u64>| seeds.into_iter().map(move |seed| (seed, engine));
    check_all(
        with(Engine::Direct, seeds).chain(with(Engine::Mixed, mixed_seeds)),
        |(seed, engine)| {
            verify_plain(builds(engine), &sampling.draw(&samples(Profile::Common), seed))
                .map_err(|why| sampling.failure(seed, &why))
        },
    );
}

#[test]
fn every_optimisation_matches_the_reference_in_c() {
    every_optimisation_matches_the_reference(|engine| {
        vec![portable(engine), CBuild::sanitized(engine)]
    });
}

#[test]
#[ignore = "long run: it needs the tools for another machine"]
fn every_optimisation_matches_the_reference_with_neon() {
    every_optimisation_matches_the_reference(|engine| vec![with_neon(engine)]);
}

#[test]
fn portable_c_matches_the_reference() {
    let sampling = Sampling::from_env("LEX_TCC_SPECS", 75);
    check_all(sampling.seeds.clone(), |seed| {
        sampling.check(&samples(Profile::Common), seed, SHRINKS, |sample| {
            verify_plain(Engine::ALL.map(portable).into(), sample)
        })
    });
}

#[test]
fn crowded_specs_match_the_reference_in_c() {
    let sampling = Sampling::from_env("LEX_CROWDED_SPECS", 32);
    check_all(sampling.seeds.clone(), |seed| {
        let mut builds = Vec::from(Engine::ALL.map(portable));
        // Groups are cut with vectors, which tcc lacks.
        builds.extend(
            (seed % 4 == 1).then(|| CBuild { compiler: Compiler::Gcc, ..builds[0].clone() }),
        );
        let (sample, hooked) = (crowded(seed), View { matches: true, line_counts: false });
        let with_hook = CBuild { c_flags: vec!["-DSHOW_MATCHES"], ..portable(Engine::Direct) };
        verify_plain(builds, &sample)
            .and_then(|()| verify(&[with_hook], &sample, Host::C, hooked))
            .map_err(|why| sampling.failure(seed, &why))
    });
}

#[test]
fn a_later_choice_sees_the_whole_next_character_in_c() {
    let sampling = Sampling::from_env("LEX_CROWDED_SPECS", 6);
    check_all(sampling.seeds.clone(), |seed| {
        verify_plain(Engine::ALL.map(portable).into(), &rejecting_lookaheads(seed))
            .map_err(|why| sampling.failure(seed, &why))
    });
}

/// `-l` has a matcher of its own. It knows only bytes, and only the patterns of POSIX.
#[test]
fn the_1975_matcher_matches_the_reference() {
    let sampling = Sampling::from_env("LEX_TCC_SPECS", 75);
    check_all(sampling.seeds.clone(), |seed| {
        sampling.check(&samples(Profile::Common), seed, SHRINKS, |sample| {
            if sample.spec.alphabet == Alphabet::Unicode || sample.spec.is_extended() {
                return Ok(());
            }
            let build = if seed % 25 == 0 { CBuild::sanitized } else { portable };
            verify_plain(vec![CBuild { lex_flags: vec!["-l"], ..build(Engine::Tables) }], sample)
        })
    });
}

#[test]
fn flex_matches_the_reference_where_it_is_right() {
    let sampling = Sampling::from_env("LEX_FLEX_SPECS", 50);
    let (compared, set_aside) = (AtomicUsize::new(0), AtomicUsize::new(0));
    check_all(sampling.seeds.clone(), |seed| {
        let view = View { matches: seed % 2 == 0, line_counts: false };
        let mut build = CBuild::flex();
        build.c_flags.extend(view.matches.then_some("-DSHOW_MATCHES"));
        sampling.check(&samples(Profile::Flex), seed, SHRINKS, |sample| {
            let (wrong, right): (Vec<_>, Vec<_>) = sample
                .scans(Host::C)
                .into_iter()
                .partition(|(_, transcript)| transcript.trips_flex);
            compared.fetch_add(right.len(), Ordering::Relaxed);
            set_aside.fetch_add(wrong.len(), Ordering::Relaxed);
            let expectations: Vec<_> =
                right.into_iter().map(|scan| expectation(scan, view)).collect();
            build.verify(&sample.spec.text(Host::C), &expectations)
        })
    });
    let (compared, set_aside) = (compared.into_inner(), set_aside.into_inner());
    println!("{compared} scans compared; {set_aside} met a known fault of flex");
    assert!(compared > set_aside, "too few scans are left to compare");
}
