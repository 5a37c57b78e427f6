//! `lex!` against the reference scanner, on random specs: output, tokens and places.

mod plans;

use lex_model::{
    Alphabet, Host, Place, Profile, Sample, Sampling, View, crowded, rejecting_lookaheads, samples,
};
use lex_tests::compiled::{
    Engine, Expectation, RustBatch, RustBuild, RustKind, RustScanner, RustText,
};
use lex_tests::{check_all, sample};
use plans::Tour;
use std::path::Path;

const SPECS_PER_PROGRAM: usize = 8;
const TOUR_BUILDS: [RustBuild; 3] =
    [RustBuild::Debug, RustBuild::DebugWithoutVectors, RustBuild::Release];

/// One program's worth of specs.
struct Batch<'a> {
    sampling: &'a Sampling,
    seeds: &'a [u64],
    engines: &'a [Engine],
    build: RustBuild,
    draw: fn(&Sampling, u64) -> Sample,
}

fn ordinary(sampling: &Sampling, seed: u64) -> Sample {
    sampling.draw(&samples(Profile::Rust), seed)
}

impl Batch<'_> {
    /// The program is kept under `name`, for the next run.
    fn check(&self, name: &str, host: impl Fn(&Sample, u64) -> Host) -> Result<(), String> {
        let draw = |&seed: &u64| {
            let sample = (self.draw)(self.sampling, seed);
            (seed, host(&sample, seed), sample)
        };
        let drawn: Vec<_> = self.seeds.iter().map(draw).collect();
        let scanners: Vec<_> = drawn
            .iter()
            .flat_map(|(_, host, sample)| {
                self.engines.iter().map(|&engine| scanner(sample, *host, engine))
            })
            .collect();
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let program = RustBatch::build(&folder, &scanners, self.build);
        drawn.iter().enumerate().try_for_each(|(index, (seed, host, sample))| {
            let (expectations, count) = (expectations(sample, *host), self.engines.len());
            (index * count..(index + 1) * count)
                .try_for_each(|scanner| program.verify(scanner, &expectations))
                .map_err(|why| self.sampling.failure(*seed, &why))
        })
    }
}

fn scanner(sample: &Sample, host: Host, engine: Engine) -> RustScanner {
    let text = if host == Host::RustStr { RustText::Str } else { RustText::Bytes };
    let kind = match (sample.spec.lends, sample.spec.needs_a_slice()) {
        (true, _) => RustKind::Lending,
        (_, true) => RustKind::OfASlice,
        _ => RustKind::Any,
    };
    RustScanner { spec: sample.spec.text(host), fields: String::new(), text, kind, engine }
}

fn expectations(sample: &Sample, host: Host) -> Vec<Expectation> {
    let printed = |Place { span, line, column, next_line }: &Place| {
        format!("{span:?}@{line}:{column}>{next_line} ")
    };
    let mut scans = sample.scans(host);
    // Nothing is shrunk here, so let the shortest failing input be the one shown.
    scans.sort_by_key(|(input, _)| input.len());
    scans
        .into_iter()
        .map(|(input, transcript)| Expectation {
            input,
            output: transcript.printed(View::default()),
            places: transcript.places.iter().map(printed).collect(),
        })
        .collect()
}

/// Two in three of the Unicode specs scan `str`. The rest scan bytes, which may be malformed.
fn some_host(sample: &Sample, seed: u64) -> Host {
    let is_str = sample.spec.alphabet == Alphabet::Unicode && !seed.is_multiple_of(3);
    if is_str { Host::RustStr } else { Host::RustBytes }
}

#[test]
fn both_engines_match_the_reference() {
    let sampling = &Sampling::from_env("LEX_RUST_SPECS", 24);
    let seeds: Vec<_> = sampling.seeds.clone().collect();
    check_all(seeds.chunks(SPECS_PER_PROGRAM).enumerate(), |(number, seeds)| {
        let build = if seeds[0] / SPECS_PER_PROGRAM as u64 % 3 == 2 {
            RustBuild::DebugWithoutVectors
        } else {
            RustBuild::Debug
        };
        // Each program has the mixed engine and one of the others.
        let engines = &Engine::ALL[(seeds[0] / SPECS_PER_PROGRAM as u64 % 2) as usize..][..2];
        Batch { sampling, seeds, engines, build, draw: ordinary }
            .check(&format!("random-{number}"), some_host)
    });
}

#[test]
fn borrowed_tokens_bump_and_seek_match_the_reference() {
    let sampling = &Sampling::from_env("LEX_SLICE_SPECS", 32);
    let seeds: Vec<_> = sampling.seeds.clone().collect();
    check_all(seeds.chunks(SPECS_PER_PROGRAM).enumerate(), |(number, seeds)| {
        let engines = &[match seeds[0] / SPECS_PER_PROGRAM as u64 % 4 {
            2 => Engine::Mixed,
            3 => Engine::Tables,
            _ => Engine::Direct,
        }];
        let draw = |sampling: &_, seed| ordinary(sampling, seed).on_a_slice(seed);
        Batch { sampling, seeds, engines, build: RustBuild::Debug, draw }
            .check(&format!("slices-{number}"), some_host)
    });
}

#[test]
fn crowded_specs_match_the_reference() {
    let sampling = &Sampling::from_env("LEX_CROWDED_SPECS", 24);
    let seeds: Vec<_> = sampling.seeds.clone().collect();
    check_all(seeds.chunks(SPECS_PER_PROGRAM).enumerate(), |(number, seeds)| {
        let draw = |_: &_, seed| match seed / SPECS_PER_PROGRAM as u64 % 3 {
            0 => crowded(seed),
            1 => crowded(seed).on_a_slice(seed),
            _ => crowded(seed * 2).on_a_slice(seed),
        };
        Batch { sampling, seeds, engines: &[Engine::Direct], build: RustBuild::Debug, draw }
            .check(&format!("crowded-{number}"), some_host)
    });
}

#[test]
fn a_later_choice_sees_the_whole_next_character() {
    let sampling = &Sampling::from_env("LEX_CROWDED_SPECS", 6);
    let seeds: Vec<_> = sampling.seeds.clone().collect();
    check_all(seeds.chunks(SPECS_PER_PROGRAM).enumerate(), |(number, seeds)| {
        let draw = |_: &_, seed| rejecting_lookaheads(seed);
        Batch { sampling, seeds, engines: &[Engine::Direct], build: RustBuild::Debug, draw }
            .check(&format!("lookaheads-{number}"), |_, _| Host::RustBytes)
    });
}

/// The optimiser is what acts on a wrong promise in `unsafe` code, and what users' builds have.
#[test]
fn optimised_builds_match_the_reference() {
    let sampling = &Sampling::from_env("LEX_OPTIMISED_SPECS", 16);
    let seeds: Vec<_> = sampling.seeds.clone().collect();
    check_all(seeds.chunks(SPECS_PER_PROGRAM).enumerate(), |(number, seeds)| {
        let engines = &[match seeds[0] / SPECS_PER_PROGRAM as u64 % 4 {
            1 => Engine::Mixed,
            3 => Engine::Tables,
            _ => Engine::Direct,
        }];
        let draw = |sampling: &_, seed| match seed % 4 {
            0 => ordinary(sampling, seed).on_a_slice(seed),
            1 => crowded(seed / 4),
            _ => ordinary(sampling, seed),
        };
        Batch { sampling, seeds, engines, build: RustBuild::Release, draw }
            .check(&format!("optimised-{number}"), some_host)
    });
}

fn every_optimisation_matches_the_reference(host: Host, builds: &[RustBuild]) {
    let Tour { sampling, seeds, mixed_seeds } = &Tour::find(Profile::Rust, host);
    check_all(sample(1, builds), |&build| {
        Batch { sampling, seeds, engines: &[Engine::Direct], build, draw: ordinary }
            .check(&format!("tour-{host:?}-{build:?}"), |_, _| host)?;
        Batch { sampling, seeds: mixed_seeds, engines: &[Engine::Mixed], build, draw: ordinary }
            .check(&format!("mixed-tour-{host:?}-{build:?}"), |_, _| host)
    });
}

#[test]
fn every_optimisation_matches_the_reference_on_bytes() {
    every_optimisation_matches_the_reference(Host::RustBytes, &TOUR_BUILDS);
}

#[test]
fn every_optimisation_matches_the_reference_on_str() {
    every_optimisation_matches_the_reference(Host::RustStr, &TOUR_BUILDS);
}

#[test]
#[ignore = "long run: it needs the tools for another machine"]
fn every_optimisation_matches_the_reference_with_neon() {
    every_optimisation_matches_the_reference(Host::RustBytes, &[RustBuild::Neon]);
}

/// No random spec has so many, and a leaf of the tables cannot name the later ones.
#[test]
fn characters_can_have_more_classes_than_a_byte_can_number() {
    let letters = || ('\u{100}'..'\u{1c0}').chain('\u{4e00}'..'\u{4e80}').chain('😀'..'😈');
    let rule = |(letter, number): (char, i32)| format!("{letter}  return {number};\n");
    let rules: String = letters().zip(1..).map(rule).collect();
    let scanner = |engine| RustScanner {
        spec: format!("%%\n{rules}"),
        fields: String::new(),
        text: RustText::Str,
        kind: RustKind::OfASlice,
        engine,
    };
    let token = |(letter, number): (char, i32)| format!("[{number}:{letter}]");
    let unmatched = "é\u{1c0}\u{4e80}\u{ffff}\u{10000}😈";
    let wanted = [Expectation {
        input: letters().chain(unmatched.chars()).collect::<String>().into(),
        output: (letters().zip(1..).map(token).collect::<String>() + unmatched).into(),
        places: String::new(),
    }];
    let scanners = [Engine::Direct, Engine::Tables].map(scanner);
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("many-classes");
    let program = RustBatch::build(&folder, &scanners, RustBuild::Debug);
    check_all(0..scanners.len(), |index| program.verify(index, &wanted));
}
