//! Where the calls are defined, the scanner does what the model does. Where they are not, it stays in
//! its memory, keeps its invariants, and loses none of the input that it has not yet matched.

use crate::model::{Form, Prediction, Undefined, predict};
use crate::script::{Call, Script};
use crate::specs::Scripted;
use bstr::ByteSlice;
use fastrand::Rng;
use lex_model::{Alphabet, Host, Profile, Sampling, crowded, samples};
use lex_tests::compiled::Engine;
use lex_tests::{Compiler, INVARIANTS, SANITIZERS, Scratch, check_all};
use std::sync::atomic::{AtomicUsize, Ordering};

const SCRIPTS_PER_SPEC: usize = 250;

/// A script, and what it must print.
struct Trial {
    script: Script,
    start: Vec<u8>,
    /// If the calls become undefined, how the input must end at the next `Drain`.
    rest: Option<Vec<u8>>,
}

impl Trial {
    fn new(scripted: &Scripted, form: Form, mut script: Script) -> Trial {
        let Prediction { output, undefined } = predict(scripted, form, &script);
        let rest = undefined.map(|undefined| match form.is_fed {
            true => Vec::new(),
            false => add_drain(&mut script, undefined),
        });
        Trial { script, start: output, rest }
    }

    fn is_met_by(&self, output: &[u8]) -> bool {
        let Some(after) = output.strip_prefix(&self.start[..]) else { return false };
        match &self.rest {
            None => after.is_empty(),
            Some(rest) if rest.is_empty() => true,
            Some(rest) => after.split_once_str("</rest>").is_some_and(|it| it.0.ends_with(rest)),
        }
    }
}

/// Puts a `Drain` after the undefined call and the others of its action. Gives what that must end in.
fn add_drain(script: &mut Script, undefined: Undefined) -> Vec<u8> {
    let Undefined { call, unread, untouched } = undefined;
    let stays = |call: &&Call| {
        !matches!(call, Call::End | Call::Return | Call::Nest | Call::Push(_) | Call::Drain)
    };
    let calls: Vec<_> = script.calls[call..].iter().take_while(stays).copied().collect();
    script.calls.insert(call + calls.len(), Call::Drain);
    let taken = |call: &Call| match *call {
        Call::Input => 1,
        Call::Grow(length) => length.into(),
        _ => 0,
    };
    let has = |wanted: fn(&Call) -> bool| calls.iter().any(wanted);
    let length = match () {
        // The one drops input by design. After the other, tokens may be scanned before the `Drain`.
        _ if has(|call| *call == Call::Restart) => 0,
        _ if has(|call| *call == Call::Reject) => 0,
        // Where `unput` has written over `yytext`, that can change what it put back.
        _ if has(|call| matches!(call, Call::Poke(_) | Call::Grow(_))) => untouched,
        _ => unread.len(),
    };
    unread[unread.len() - length.saturating_sub(calls.iter().map(taken).sum())..].into()
}

/// Gives the number of scripts that were defined to their end.
fn check(scripted: &Scripted, sanitized: bool, rng: &mut Rng) -> Result<usize, String> {
    let mut one_in = |odds| rng.u8(..odds) == 0;
    let form = Form {
        is_hooked: one_in(3),
        is_reentrant: one_in(3),
        is_array: one_in(5),
        is_fed: one_in(4),
    };
    let (rejects, is_batch) = (!one_in(3), one_in(4));
    let text = scripted.text(if form.is_reentrant { Host::ReentrantC } else { Host::C }, rejects);
    // The scanner keeps `yymore` on the fast path only if the spec names it.
    let text = if one_in(2) { format!("{text}%%\n#define NAMED yymore\n") } else { text };
    let engine = format!("--engine={}", rng.choice(Engine::ALL).unwrap());
    let chosen = |flags: &[(bool, &'static str)]| -> Vec<_> {
        flags.iter().filter_map(|&(is_chosen, flag)| is_chosen.then_some(flag)).collect()
    };
    // The name flex changes when the scanner reads, and what `^` and `yyleng` are in two cases.
    let reads_as_flex = !scripted.spec.rules.iter().any(|rule| rule.anchored)
        && !scripted.spec.folds_a_mixed_range()
        && rng.bool();
    let mut lex_flags =
        chosen(&[(form.is_array, "--array"), (reads_as_flex, "--flex"), (is_batch, "--batch")]);
    lex_flags.extend(form.is_fed.then_some("--feed").into_iter().chain([&*engine]));
    let mut c_flags = chosen(&[
        (form.is_fed, "-DFED"),
        (form.is_hooked, "-DHOOKED"),
        (form.is_reentrant, "-DREENTRANT"),
        (rejects, "-DREJECTS"),
        (true, if reads_as_flex { "-DNUL_AT_END=1" } else { "-DNUL_AT_END=0" }),
        (scripted.spec.alphabet == Alphabet::Unicode, "-DUNICODE"),
    ]);
    c_flags.extend(if sanitized { &SANITIZERS[..] } else { &[INVARIANTS] });
    c_flags.push("calls.c");

    let scratch = Scratch::new();
    scratch.generate(&text, &lex_flags);
    scratch.write("calls.c", include_str!("calls.c"));
    let program = scratch.compile(if sanitized { Compiler::Gcc } else { Compiler::Tcc }, &c_flags);
    let trial = |input: &Vec<u8>| {
        // The model's time grows with the square of the length.
        let input = &input[..input.len().min(rng.usize(..120))];
        let script = Script::random(rng, input, scripted.spec.conditions.len(), rejects);
        Trial::new(scripted, form, if form.is_fed { script.fed() } else { script })
    };
    let trials: Vec<_> = scripted.inputs.iter().cycle().take(SCRIPTS_PER_SPEC).map(trial).collect();
    let scripts: Vec<_> = trials.iter().flat_map(|trial| trial.script.encoded()).collect();
    let outcome = program.command().input(scripts).run();
    let outputs: Vec<_> = outcome.stdout.split_str("\n-- end of scan --\n").collect();
    for (index, (trial, output)) in trials.iter().zip(&outputs).enumerate() {
        if !trial.is_met_by(output) || index + 1 == outputs.len() {
            let [script, start, rest] =
                [&trial.script.encoded(), &trial.start, trial.rest.as_ref().unwrap_or(&Vec::new())]
                    .map(|bytes| bytes.escape_ascii().to_string());
            return Err(format!(
                "{lex_flags:?} {c_flags:?}\n{text}script: {script}\nwanted: {start}\n\
                 got:    {}\nrest:   {rest}\n{:.3000}",
                output.escape_ascii(),
                outcome.stderr
            ));
        }
    }
    let defined = trials.iter().filter(|trial| trial.rest.is_none()).count();
    outcome.status.success().then_some(defined).ok_or_else(|| outcome.to_string())
}

fn check_specs(sampling: Sampling, sanitized: bool) {
    let defined = AtomicUsize::new(0);
    check_all(sampling.seeds.clone(), |seed| {
        let mut rng = Rng::with_seed(seed * 2 + u64::from(sanitized));
        let sample = match seed % 4 {
            0 => crowded(seed / 4),
            _ => sampling.draw(&samples(Profile::Common), seed),
        };
        check(&Scripted::new(&sample, &mut rng), sanitized, &mut rng)
            .map(|count| _ = defined.fetch_add(count, Ordering::Relaxed))
            .map_err(|why| sampling.failure(seed, &why))
    });
    let (all, defined) = (sampling.seeds.count() * SCRIPTS_PER_SPEC, defined.into_inner());
    println!("{all} call sequences, of which the model checked {defined} to their end");
    assert!(defined * 5 > all, "too few are defined");
}

#[test]
fn any_calls_keep_the_invariants() {
    check_specs(Sampling::from_env("LEX_CALL_SPECS", 32), false);
}

#[test]
fn any_calls_stay_in_the_scanners_memory() {
    check_specs(Sampling::from_env("LEX_SANITIZED_CALL_SPECS", 8), true);
}
