//! Under the name flex, reads and actions come in flex's order, and each read is offered flex's room.

use crate::specs::Scripted;
use fastrand::Rng;
use lex_model::{Host, Profile, Sampling, samples};
use lex_tests::compiled::Engine;
use lex_tests::{Compiler, INVARIANTS, Scratch, check_all};

#[derive(Clone, Copy, Debug)]
enum Form {
    C,
    Class,
    ClassWithOwnInput,
}

fn compare(scripted: &Scripted, form: Form, is_batch: bool, rng: &mut Rng) -> Result<(), String> {
    let rejects = rng.u8(..4) == 0;
    let head = "%option noyywrap\n%{\n#include \"reads.h\"\n%}\n";
    let text = format!("{head}{}%%\n#define NAMED yymore\n", scripted.text(Host::C, rejects));
    let mut lex_flags = vec!["--yymore", "-olex.yy.c"];
    lex_flags.extend(is_batch.then_some("-B"));
    let conditions = format!("-DCONDITIONS={}", scripted.spec.conditions.len());
    let mut c_flags = vec!["-w", INVARIANTS, &conditions, "lex.yy.c"];
    c_flags.extend(rejects.then_some("-DREJECTS"));
    c_flags.extend(matches!(form, Form::ClassWithOwnInput).then_some("-DOWN_INPUT"));
    let (compiler, runs) = match form {
        Form::C => (Compiler::Tcc, 12),
        Form::Class | Form::ClassWithOwnInput => {
            lex_flags.push("-+");
            (Compiler::GccAsCpp, 100)
        }
    };

    let scratch = Scratch::new();
    scratch.write("reads.h", include_str!("reads.h"));
    let engine = format!("--engine={}", rng.choice(Engine::ALL).unwrap());
    scratch.generate(&text, &[&lex_flags[..], &["--flex", &engine]].concat());
    let ours = scratch.compile(compiler, &c_flags);
    scratch.command("flex").args(&lex_flags).arg("scan.l").succeeds();
    let flex = scratch.compile(compiler, &c_flags);
    for (seed, input) in scripted.inputs.iter().cycle().take(runs).enumerate() {
        // After a NUL flex looks at one more byte, even if the token cannot grow.
        let input: Vec<_> = input.iter().map(|&byte| byte.max(1)).chain([b'\n']).collect();
        scratch.write("input", &input);
        let [found, expected] =
            [&ours, &flex].map(|it| it.command().args([&seed.to_string(), "input"]).run());
        // flex gives up when unput or REJECT needs more room than the buffer has.
        let is_same = match expected.status.success() {
            true => found.stdout == expected.stdout,
            false => found.stdout.starts_with(&expected.stdout),
        };
        if !is_same || !found.status.success() {
            let [input, expected, output] =
                [&input, &expected.stdout, &found.stdout].map(|bytes| bytes.escape_ascii());
            return Err(format!(
                "{form:?} {engine} {lex_flags:?}, run {seed}\n{text}input: {input}\n\
                 flex: {expected}\nours: {output}\n{}",
                found.stderr
            ));
        }
    }
    Ok(())
}

/// Each seed takes the next of `forms`, interactive and then batch.
fn compare_specs(sampling: Sampling, forms: &[Form]) {
    check_all(sampling.seeds.clone(), |seed| {
        let mut rng = Rng::with_seed(seed);
        let scripted = Scripted::new(&sampling.draw(&samples(Profile::Flex), seed), &mut rng);
        let turn = seed as usize;
        compare(&scripted, forms[turn % forms.len()], turn / forms.len() % 2 == 1, &mut rng)
            .map_err(|why| sampling.failure(seed, &why))
    });
}

#[test]
fn yy_input_is_called_as_flex_calls_it() {
    compare_specs(Sampling::from_env("LEX_READ_SPECS", 60), &[Form::C]);
}

#[test]
fn the_class_leaves_its_stream_where_flex_does() {
    let forms = [Form::Class, Form::Class, Form::ClassWithOwnInput];
    compare_specs(Sampling::from_env("LEX_CLASS_SPECS", 6), &forms);
}
