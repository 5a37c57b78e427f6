//! The C back end: prints a plan into the support code of `support/`.

mod actions;
mod configuration;
mod features;
mod groups;
mod helpers;
mod hooks;
mod splice;
mod steps;
mod tables;
mod tangles;
mod words;
mod writer;

use crate::Compiled;
use crate::arguments::Define;
use configuration::Configuration;
use lex_core::source::Span;
use std::path::Path;
use writer::Writer;

/// The text of `lex.yy.c`, which will be saved as `path`.
pub fn scanner(compiled: &Compiled, defines: &[Define], path: &Path, has_header: bool) -> Vec<u8> {
    print(compiled, defines, path, "scanner.c", Configuration::for_scanner(compiled, has_header))
}

/// The text of the scanner's header, which will be saved as `path`.
pub fn header(compiled: &Compiled, defines: &[Define], path: &Path) -> Vec<u8> {
    print(compiled, defines, path, "header.h", Configuration::for_header(compiled))
}

fn print(
    compiled: &Compiled,
    defines: &[Define],
    path: &Path,
    frame: &str,
    configuration: Configuration,
) -> Vec<u8> {
    let Compiled { source, spec, scanner } = compiled;
    let mut out = Writer::new(source, &spec.options, path);
    let copy = |out: &mut Writer, pieces: &[Span]| out.user_code(pieces);
    splice::expand(frame, &configuration, &mut out, &|section, out| match (
        section,
        &scanner.plan.direct,
    ) {
        ("top", _) => {
            defines
                .iter()
                .for_each(|Define { name, value }| out.line(format!("#define {name} {value}")));
            copy(out, &spec.code.top);
        }
        ("names", _) => configuration.define_names(out),
        ("numbers", _) => {
            out.line(format!("#define YY_NUM_RULES {}", spec.rules.len()));
            out.line(format!("#define YYLX_NEWLINE {}", spec.newline));
        }
        ("definitions", _) => copy(out, &spec.code.definitions),
        ("need_input", _) => copy(out, spec.code.definition_of(source, "YY_NEED_INPUT").as_slice()),
        ("conditions", _) => {
            for (number, condition) in spec.conditions.iter().enumerate() {
                out.line(format!("#define {} {number}", condition.name));
            }
        }
        ("tables", _) => tables::print(compiled, out),
        ("helpers", Some(direct)) => helpers::print(&scanner.plan, direct, out),
        ("steps", Some(direct)) => steps::print(&scanner.plan, direct, compiled.spec.newline, out),
        ("groups", _) => groups::print(compiled, &configuration, out),
        ("entry", _) => copy(out, &spec.code.entry),
        ("actions", _) => actions::print(compiled, out),
        ("subroutines", _) => copy(out, spec.code.subroutines.as_slice()),
        _ => unreachable!("the support code asks for an unknown section, {section}"),
    });
    out.finish()
}
