//! C scanners that do their own reading, as real ones often do. Each byte costs a call.

use anyhow::{Context, Result, ensure};

use crate::c::Scanner;
use crate::contender::{Delivery, Kind, Standings, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Goal, Table, Target};
use crate::workload::Workload;

const OURS: [Generator; 2] = [Generator::Ours, Generator::OursAsFlex];

/// A spec whose `YY_INPUT` gives a small piece.
struct Hooked {
    piece: &'static str,
    /// A test in C of whether `byte` ends a piece.
    is_last: &'static str,
    rules: &'static str,
    /// It has no long tokens: flex scans a token again after each read, which would flatter us.
    workload: Workload,
}

const HOOKED: [Hooked; 3] = [
    Hooked { piece: "byte", is_last: "1", rules: "typeset.l", workload: Workload::Prose },
    Hooked { piece: "word", is_last: "byte <= ' '", rules: "c.l", workload: Workload::DenseC },
    Hooked { piece: "line", is_last: "byte == '\\n'", rules: "c.l", workload: Workload::DenseC },
];

pub fn input(options: &Options) -> Result<Vec<Target>> {
    if !options.with_c {
        return super::left_out("--no-c");
    }
    println!("typeset.l, with its own ECHO, on prose a byte at a time.");
    println!("c.l on c-dense, a word and a line at a time.\n");
    let results = HOOKED.iter().map(|hooked| hooked.race(options)).collect::<Result<Vec<_>>>()?;
    let headings = HOOKED.iter().map(|hooked| format!("a {}", hooked.piece));
    report(Table::new("YY_INPUT gives", headings), &results, "Short reads", 1.1)
}

impl Hooked {
    fn race(&self, options: &Options) -> Result<Standings> {
        let hook = format!(
            "#define YY_INPUT(into, result, most) READ_UNTIL({}, into, result, most)",
            self.is_last
        );
        let text = format!("%{{\n{hook}\n%}}\n{}", paths::read_source(self.rules)?);
        let spec = paths::write(&format!("specs/by_{}.l", self.piece), text)?;
        let generators =
            OURS.into_iter().chain([Generator::FlexDefault]).chain(Generator::FAST_FLEX);
        let field =
            generators.map(|generator| Scanner::new(generator, spec.clone())?.hooked().build());
        let field = field.collect::<Result<Vec<_>>>()?;
        compete(&field, &self.workload.input()?, Delivery::Memory, options.rounds_or(7))
    }
}

pub fn lex_compat(options: &Options) -> Result<Vec<Target>> {
    const WORKLOADS: [Workload; 2] = [Workload::C, Workload::DenseC];
    if !options.with_c {
        return super::left_out("--no-c");
    }
    println!("c.l under `%option lex-compat`, with comments and strings read by input().");
    println!("flex has no fast tables for it.\n");
    let spec = paths::write("specs/lex_compat.l", read_by_input()?)?;
    // input() writes on the text, so each run reads it afresh.
    let build = |generator| Scanner::new(generator, spec.clone())?.on_a_file().build();
    let field = OURS.into_iter().chain([Generator::FlexDefault]).map(build);
    let field = field.collect::<Result<Vec<_>>>()?;
    let time =
        |load: &Workload| compete(&field, &load.input()?, Delivery::Memory, options.rounds_or(7));
    let results = WORKLOADS.iter().map(time).collect::<Result<Vec<_>>>()?;
    report(Table::new("", WORKLOADS.map(Workload::name)), &results, "lex-compat", 1.3)
}

/// c.l with the rules of variants/by_input.l in the place of its own for comments and strings.
fn read_by_input() -> Result<String> {
    let plain = paths::read_source("c.l")?;
    let (definitions, rules) = plain.split_once("%%\n").context("c.l has no rules")?;
    let is_replaced = |rule: &&str| rule.starts_with("\"/*\"") || rule.starts_with("\\\"");
    let (replaced, kept): (Vec<_>, Vec<_>) = rules.split_inclusive('\n').partition(is_replaced);
    ensure!(replaced.len() == 2, "c.l has not one rule for comments and one for strings");
    // Under lex-compat, flex puts no parentheses round a definition.
    let kept = kept.concat().replace("{E}", "({E})");
    let by_input = paths::read_source("variants/by_input.l")?;
    Ok(format!("%option lex-compat\n{definitions}%%\n{by_input}{kept}"))
}

fn report(mut table: Table, results: &[Standings], work: &str, least: f64) -> Result<Vec<Target>> {
    let is_flex = |kind| matches!(kind, Kind::C(Generator::Flex(_) | Generator::FlexDefault));
    table.speeds(results);
    let mut targets = Vec::new();
    for ours in OURS {
        let ratio =
            |result: &Standings| Some(result.speed(Kind::C(ours))? / result.fastest(is_flex)?);
        let ratios: Vec<_> =
            results.iter().map(ratio).collect::<Option<_>>().context("no result")?;
        let measure = format!("{ours} against flex's fastest");
        table.numbers(&measure, 2, ratios.iter().copied());
        targets.push(Target::for_ratios(format!("{work}: {measure}"), Goal::Every(least), &ratios));
    }
    table.print();
    Ok(targets)
}
