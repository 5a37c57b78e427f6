//! Unicode names, on text that is mostly not ASCII.

use anyhow::{Result, bail};
use regex_syntax::hir::{Class, HirKind};

use crate::c::Scanner;
use crate::contender::{Contender, Delivery, Kind, Standings, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Goal, Table, Target};
use crate::rust::{self, Library, Profile, ScratchCrate};
use crate::translations::{SCRIPTS, Script};

pub fn run(options: &Options) -> Result<Vec<Target>> {
    println!(
        "scripts.l, whose names are `\\p{{XID_Start}}\\p{{XID_Continue}}*`, on the translations of\n\
         iso-codes, repeated and shuffled. Rust scans a `str`.\n"
    );
    let field = field(options)?;
    let time =
        |script: &Script| compete(&field, &script.input()?, Delivery::Memory, options.rounds_or(9));
    let results = SCRIPTS.iter().map(time).collect::<Result<Vec<_>>>()?;

    let mut table = Table::new("", SCRIPTS.map(|script| script.name));
    table.speeds(&results);
    let rust = table.ratios(&results, Kind::Rust, Kind::Logos);
    table.ratios(&results, Kind::RustTables, Kind::Logos);
    for ours in [Generator::Ours, Generator::OurTables] {
        let ratio = |result: &Standings| {
            let re2c = result.fastest(|kind| matches!(kind, Kind::C(Generator::Re2c(_))))?;
            Some(result.speed(Kind::C(ours))? / re2c)
        };
        if let Some(ratios) = results.iter().map(ratio).collect::<Option<Vec<_>>>() {
            table.numbers(format!("{ours} against re2c's fastest"), 2, ratios);
        }
    }
    table.print();
    let measure = "Text beyond ASCII: Rust against logos";
    Ok(Vec::from_iter(rust.map(|ratios| Target::for_ratios(measure, Goal::Every(1.2), &ratios))))
}

fn field(options: &Options) -> Result<Vec<Contender>> {
    let mut field = Vec::new();
    if options.with_rust {
        let rules = paths::read_source("scripts.l")?;
        let tables = format!("%option engine=tables\n{rules}");
        field.push(ScratchCrate::contender("scripts", Kind::Rust, "text.rs", &rules)?);
        field.push(ScratchCrate::contender(
            "scripts_tables",
            Kind::RustTables,
            "text.rs",
            &tables,
        )?);
    }
    let executable = rust::program(Library::Logos, Profile::Lto, "scripts")?;
    field.push(Contender { kind: Kind::Logos, executable });
    if options.with_c {
        for generator in [Generator::Ours, Generator::OurTables] {
            field.push(Scanner::named(generator, "scripts", None)?.build()?);
        }
        let (start, rest) = (re2c_definition("XID_Start")?, re2c_definition("XID_Continue")?);
        let rules = paths::read_source("peers/scripts.re")?;
        let text = format!("/*!re2c\nre2c:encoding:utf8 = 1;\n{start}{rest}*/\n{rules}");
        let spec = paths::write("specs/scripts.re", text)?;
        for generator in Generator::RE2C {
            field.push(Scanner::new(generator, spec.clone())?.build()?);
        }
    }
    Ok(field)
}

fn re2c_definition(property: &str) -> Result<String> {
    let pattern = regex_syntax::parse(&format!(r"\p{{{property}}}"))?;
    let HirKind::Class(Class::Unicode(class)) = pattern.kind() else {
        bail!("{property} is not a class of characters");
    };
    let escape = |character: char| format!(r"\U{:08X}", u32::from(character));
    let ranges = class.iter().map(|range| escape(range.start()) + "-" + &escape(range.end()));
    Ok(format!("{property} = [{}];\n", ranges.collect::<String>()))
}
