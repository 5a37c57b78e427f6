//! Runs plans in process, to check them and to learn which specs reach which optimisations.

#![allow(dead_code, reason = "each of the random tests uses a part")]

pub mod direct;
pub mod front;
mod paths;
pub mod tables;
mod words;

pub use paths::{Path, Trail};

use lex_core::Compilation;
use lex_core::code::Host as Language;
use lex_core::options::{Engine, Options};
use lex_core::source::Source;
use lex_model::{Alphabet, Host, Profile, Sample, Sampling, samples};
use lex_tests::is_long_run;
use std::collections::{BTreeMap, BTreeSet};

/// Among so many specs, every path must be found.
const MOST_SEARCHED: u64 = 15_000;

pub fn compile(sample: &Sample, host: Host, engine: Engine) -> Compilation {
    compile_with(sample, host, engine, |_| {})
}

pub fn compile_with(
    sample: &Sample,
    host: Host,
    engine: Engine,
    adjust: impl FnOnce(&mut Options),
) -> Compilation {
    let mut options = Options::new(if host == Host::C { Language::C } else { Language::Rust });
    (options.input_is_utf8, options.engine) = (host == Host::RustStr, Some(engine));
    adjust(&mut options);
    lex_core::compile(&Source::new("random.l", sample.spec.text(host).as_bytes()), options)
}

/// A few random specs whose inputs between them take every [`Path`]. Compiling is slow, and a
/// plain sample of this size would miss the rarer ones.
pub struct Tour {
    pub sampling: Sampling,
    pub seeds: Vec<u64>,
    /// Those that take the table loop's paths, with the mixed engine.
    pub mixed_seeds: Vec<u64>,
}

impl Tour {
    pub fn find(profile: Profile, host: Host) -> Tour {
        let sampling = Sampling::from_env("LEX_TOUR_SPECS", MOST_SEARCHED);
        let [seeds, mixed_seeds] = [Engine::Direct, Engine::Mixed]
            .map(|engine| Tour::search(&sampling, profile, host, engine));
        Tour { sampling, seeds, mixed_seeds }
    }

    fn search(sampling: &Sampling, profile: Profile, host: Host, engine: Engine) -> Vec<u64> {
        let (strategy, is_str) = (samples(profile), host == Host::RustStr);
        let is_wanted = |path: &Path| {
            path.needs_mixed_engine() == (engine == Engine::Mixed)
                && !(path.needs_rust() && host == Host::C)
        };
        // So many of the chosen specs take each path. The search for a rare one is long, and longest
        // for `str`, which only one spec in three suits.
        let enough = if is_long_run() && !is_str { 2 } else { 1 };
        let wanted = Path::ALL.iter().copied().filter(is_wanted);
        let mut visits: BTreeMap<_, _> = wanted.map(|path| (path, 0)).collect();
        if is_str {
            // A `str` has none.
            for path in
                [Path::MalformedCharacter, Path::MalformedInAToken, Path::MalformedInASearch]
            {
                visits.insert(path, enough);
            }
        }
        let mut stops = Vec::new();
        for seed in sampling.seeds.clone() {
            let sample = sampling.draw(&strategy, seed);
            if is_str && sample.spec.alphabet != Alphabet::Unicode {
                continue;
            }
            let mut paths = paths(&sample, host, engine)
                .unwrap_or_else(|| panic!("{}", sampling.failure(seed, "refused")));
            paths.retain(is_wanted);
            if paths.iter().any(|path| visits[path] < enough) {
                paths.iter().for_each(|path| *visits.get_mut(path).unwrap() += 1);
                stops.push((seed, paths));
            }
            if visits.values().all(|&count| count >= enough) {
                break;
            }
        }
        let missed: Vec<_> = visits.iter().filter(|(_, count)| **count < enough).collect();
        let searched_all = sampling.seeds.end - sampling.seeds.start >= MOST_SEARCHED;
        assert!(missed.is_empty() || !searched_all, "the generators miss {missed:?}");

        // The specs that were found for the rare paths take most of the common ones too.
        stops.retain(|(_, paths)| {
            let is_needed = paths.iter().any(|path| visits[path] <= enough);
            paths.iter().for_each(|path| *visits.get_mut(path).unwrap() -= usize::from(!is_needed));
            is_needed
        });
        let seeds: Vec<_> = stops.into_iter().map(|(seed, _)| seed).collect();
        println!("the tour for {host:?} with {engine:?} is {seeds:?}");
        seeds
    }
}

fn paths(sample: &Sample, host: Host, engine: Engine) -> Option<BTreeSet<Path>> {
    Some(Trail::of(&sample.spec, &compile(sample, host, engine).scanner?, &sample.scans(host)))
}
