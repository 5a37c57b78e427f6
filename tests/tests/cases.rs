//! The cases of tests/cases, in both languages, on each engine, whole and in pieces.

use lex_tests::cases::{Case, RustVersion};
use lex_tests::compiled::{
    CBuild, Engine, Generator, RustBatch, RustBuild, RustKind, RustScanner, RustText,
};
use lex_tests::{Compiler, check_all, sample};
use std::path::Path;

fn in_c<'a>(cases: impl IntoIterator<Item = &'a Case, IntoIter: Send>, build: &CBuild) {
    check_all(cases, |case| {
        build
            .verify(&case.spec, &[case.expectation()])
            .map_err(|why| format!("{}: {why}", case.name))
    });
}

/// Short compilations spread over the cores.
const CASES_PER_PROGRAM: usize = 32;

fn in_rust(
    cases: Vec<Case>,
    engine: Engine,
    build: RustBuild,
    name: &str,
    compile: for<'a> fn(&Path, &'a [RustScanner], RustBuild) -> RustBatch<'a>,
) {
    let with_scanner = |case: Case| {
        let RustVersion { spec, fields } = case.in_rust()?;
        Some((
            case,
            RustScanner { spec, fields, text: RustText::Bytes, kind: RustKind::Any, engine },
        ))
    };
    let (cases, scanners): (Vec<_>, Vec<_>) = cases.into_iter().filter_map(with_scanner).unzip();
    let programs = cases.chunks(CASES_PER_PROGRAM).zip(scanners.chunks(CASES_PER_PROGRAM));
    check_all(programs.enumerate(), |(number, (cases, scanners))| {
        let folder = format!("cases-{name}-{engine}-{build:?}-{number}");
        let batch = compile(&Path::new(env!("CARGO_TARGET_TMPDIR")).join(folder), scanners, build);
        let failures = Vec::from_iter(cases.iter().enumerate().filter_map(|(index, case)| {
            let why = batch.verify(index, &[case.expectation()]).err()?;
            Some(format!("{}: {why}", case.name))
        }));
        failures.is_empty().then_some(()).ok_or_else(|| failures.join("\n\n"))
    });
}

fn by_macro(cases: Vec<Case>, engine: Engine, build: RustBuild) {
    in_rust(cases, engine, build, "macro", |folder, scanners, build| {
        RustBatch::build(folder, scanners, build)
    });
}

fn as_files(cases: Vec<Case>, build: RustBuild) {
    in_rust(cases, Engine::Direct, build, "files", |folder, scanners, build| {
        RustBatch::build_files(folder, scanners, build)
    });
}

#[test]
fn portable_c_direct() {
    in_c(&Case::all(), &CBuild::plain(Generator::Ours(Engine::Direct), Compiler::Tcc));
}

/// tcc has no vectors.
#[test]
fn c_direct() {
    in_c(&sample(45, Case::all()), &CBuild::plain(Generator::Ours(Engine::Direct), Compiler::Gcc));
}

#[test]
fn portable_c_mixed() {
    in_c(&Case::all(), &CBuild::plain(Generator::Ours(Engine::Mixed), Compiler::Tcc));
}

/// Tables use no vectors, so the quickest compiler will do.
#[test]
fn portable_c_tables() {
    in_c(&Case::all(), &CBuild::plain(Generator::Ours(Engine::Tables), Compiler::Tcc));
}

#[test]
fn rust_direct() {
    by_macro(Case::all(), Engine::Direct, RustBuild::Debug);
}

#[test]
fn rust_tables() {
    by_macro(Case::all(), Engine::Tables, RustBuild::Debug);
}

#[test]
fn rust_files() {
    as_files(sample(16, Case::all()), RustBuild::Debug);
}

#[test]
fn optimised_rust_direct() {
    by_macro(Case::all(), Engine::Direct, RustBuild::Release);
}

#[test]
fn optimised_rust_tables() {
    by_macro(sample(8, Case::all()), Engine::Tables, RustBuild::Release);
}

#[test]
fn optimised_rust_files() {
    as_files(sample(3, Case::all()), RustBuild::Release);
}

/// Checks the cases themselves against a second opinion.
#[test]
fn flex_agrees_unless_the_case_says_otherwise() {
    in_c(Case::all().iter().filter(|case| case.differs_from_flex.is_none()), &CBuild::flex());
}
