//! Every case in tests/cases, in both languages, on both engines, whole and in pieces.

use lex_tests::cases::Case;
use lex_tests::compiled::{
    CBuild, Engine, Generator, RustBatch, RustBuild, RustKind, RustScanner, RustText,
};
use lex_tests::{Compiler, check_all};
use std::path::Path;

fn in_c<'a>(cases: impl IntoIterator<Item = &'a Case, IntoIter: Send>, build: &CBuild) {
    check_all(cases, |case| {
        build
            .verify(&case.spec, &[case.expectation()])
            .map_err(|why| format!("{}: {why}", case.name))
    });
}

fn in_rust(
    engine: Engine,
    name: &str,
    build: for<'a> fn(&Path, &'a [RustScanner]) -> RustBatch<'a>,
) {
    let with_scanner = |case: Case| {
        let version = case.in_rust()?;
        Some((
            case,
            RustScanner {
                spec: version.spec,
                fields: version.fields,
                text: RustText::Bytes,
                kind: RustKind::Any,
                engine,
            },
        ))
    };
    let (cases, scanners): (Vec<_>, Vec<_>) =
        Case::all().into_iter().filter_map(with_scanner).unzip();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("cases-{name}"));
    let batch = build(&folder, &scanners);
    check_all(cases.iter().enumerate(), |(index, case)| {
        batch.verify(index, &[case.expectation()]).map_err(|why| format!("{}: {why}", case.name))
    });
}

fn by_macro<'a>(folder: &Path, scanners: &'a [RustScanner]) -> RustBatch<'a> {
    RustBatch::build(folder, scanners, RustBuild::Debug)
}

#[test]
fn c_direct() {
    in_c(&Case::all(), &CBuild::plain(Generator::Ours(Engine::Direct), Compiler::Gcc));
}

#[test]
fn c_mixed() {
    in_c(&Case::all(), &CBuild::plain(Generator::Ours(Engine::Mixed), Compiler::Tcc));
}

/// Tables use no vectors, so the quickest compiler will do.
#[test]
fn c_tables() {
    in_c(&Case::all(), &CBuild::plain(Generator::Ours(Engine::Tables), Compiler::Tcc));
}

#[test]
fn rust_direct() {
    in_rust(Engine::Direct, "direct", by_macro);
}

#[test]
fn rust_tables() {
    in_rust(Engine::Tables, "tables", by_macro);
}

#[test]
fn rust_files() {
    in_rust(Engine::Direct, "files", |folder, scanners| {
        RustBatch::build_files(folder, scanners, RustBuild::Debug)
    });
}

/// Checks the cases themselves against a second opinion.
#[test]
fn flex_agrees_unless_the_case_says_otherwise() {
    in_c(Case::all().iter().filter(|case| case.differs_from_flex.is_none()), &CBuild::flex());
}
