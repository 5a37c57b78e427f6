//! c.l with one feature added that gives the same tokens, against plain c.l.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};

use crate::c::{Scanner, states_by_flex};
use crate::contender::{Contender, Delivery, Kind, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Goal, Table, Target};
use crate::rust::ScratchCrate;
use crate::workload::Workload;

const WORKLOADS: [Workload; 2] = [Workload::C, Workload::DenseC];
const FLEX: Option<Generator> = Some(Generator::Flex("-Cf"));

const RARE_RULES: usize = 360;
const LEAST_STATES: usize = 3_000;

const COMMENT_RULE: &str = "\"/*\"([^*]|\"*\"+[^*/])*\"*\"+\"/\"\t;\n";
const GATHERED_COMMENT: &str = r#""/*"	{ BEGIN COMMENT; yymore(); }
<COMMENT>[^*]+	yymore();
<COMMENT>"*"+[^*/]*	yymore();
<COMMENT>"*"+"/"	BEGIN INITIAL;
"#;

struct Style {
    name: &'static str,
    spec: String,
    peer: Option<Generator>,
    least_ratio: f64,
}

pub fn reject(options: &Options) -> Result<Vec<Target>> {
    println!("c.l with a first rule for `return` that does REJECT.\n");
    // flex -Cf refuses REJECT, and flex's default overruns its stack of states on this input.
    let spec = edit("%%\n", "%%\n\"return\"\tREJECT;\n")?;
    Style { name: "reject", spec, peer: None, least_ratio: 0.8 }.run(options)
}

pub fn rare(options: &Options) -> Result<Vec<Target>> {
    let mut random = fastrand::Rng::with_seed(1);
    let words: BTreeSet<String> =
        (0..RARE_RULES).map(|_| (0..8).map(|_| random.lowercase()).collect()).collect();
    let rule = |(word, kind)| format!("\"@{word}\"{{D}}*\treturn {kind};\n");
    let rules: String = words.iter().zip(100..).map(rule).collect();
    let spec = edit("%%\n", &format!("%%\n{rules}"))?;
    let states = states_by_flex(&paths::write("specs/rare.l", &spec)?)?;
    ensure!(states >= LEAST_STATES, "the spec has only {states} states");
    println!("c.l with {RARE_RULES} rules that start with `@`: flex counts {states} states.\n");
    Style { name: "rare", spec, peer: FLEX, least_ratio: 0.6 }.run(options)
}

pub fn yymore(options: &Options) -> Result<Vec<Target>> {
    println!("c.l with its comments gathered from star to star, in a start condition.\n");
    let spec = format!("%x COMMENT\n{}", edit(COMMENT_RULE, GATHERED_COMMENT)?);
    Style { name: "yymore", spec, peer: FLEX, least_ratio: 0.75 }.run(options)
}

pub fn until(options: &Options) -> Result<Vec<Target>> {
    println!("c.l with `(?until:\"*/\")` in the place of its comment pattern.\n");
    let spec = edit(COMMENT_RULE, "\"/*\"(?until:\"*/\")\t;\n")?;
    // Both give the same scanner, so the margin is only for noise.
    Style { name: "until", spec, peer: None, least_ratio: 0.97 }.run(options)
}

fn edit(old: &str, new: &str) -> Result<String> {
    let plain = paths::read_source("c.l")?;
    ensure!(plain.contains(old), "c.l has no `{old}`");
    Ok(plain.replacen(old, new, 1))
}

impl Style {
    fn run(&self, options: &Options) -> Result<Vec<Target>> {
        let field = self.field(options)?;
        let time = |workload: &Workload| {
            compete(&field, &workload.input()?, Delivery::Memory, options.rounds_or(7))
        };
        let results = WORKLOADS.iter().map(time).collect::<Result<Vec<_>>>()?;

        let mut table = Table::new("", WORKLOADS.map(Workload::name));
        table.speeds(&results);
        let mut targets = Vec::new();
        for (ours, plain) in
            [(Kind::Rust, Kind::RustPlain), (Kind::C(Generator::Ours), Kind::CPlain)]
        {
            if let Some(ratios) = table.ratios(&results, ours, plain) {
                let measure = format!("The {} spec against plain c.l: {ours}", self.name);
                targets.push(Target::for_ratios(measure, Goal::Every(self.least_ratio), &ratios));
            }
        }
        table.print();
        Ok(targets)
    }

    fn field(&self, options: &Options) -> Result<Vec<Contender>> {
        let mut field = Vec::new();
        if options.with_rust {
            let plain = paths::read_source("c.l")?;
            field.push(ScratchCrate::contender(self.name, Kind::Rust, "slice.rs", &self.spec)?);
            field.push(ScratchCrate::contender("plain", Kind::RustPlain, "slice.rs", &plain)?);
        }
        let spec = paths::write(&format!("specs/{}.l", self.name), &self.spec)?;
        if options.with_c {
            field.push(Scanner::new(Generator::Ours, spec.clone())?.build()?);
            let plain = Scanner::for_workload(Generator::Ours, Workload::C)?.build()?;
            field.push(Contender { kind: Kind::CPlain, ..plain });
        }
        if let Some(peer) = self.peer {
            field.push(Scanner::new(peer, spec)?.build()?);
        }
        Ok(field)
    }
}
