//! c.l with hundreds of rules that start with a word, in the ways that large real specs have them.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use anyhow::Result;

use crate::c::Scanner;
use crate::contender::{Contender, Delivery, Kind, Standings, compete};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Goal, Table, Target};
use crate::rust::ScratchCrate;
use crate::workload::Workload;

const CONDITIONS: [&str; 6] = ["INITIAL", "A", "B", "C", "D", "E"];
const DIRECTIVES: [&str; 6] = ["if", "ifdef", "else", "endif", "include", "define"];

struct Row {
    name: &'static str,
    title: &'static str,
    patterns: Vec<String>,
    peer: Peer,
}

#[derive(Clone, Copy, PartialEq)]
enum Peer {
    Flex,
    /// The added rules never match, so the tokens are those of c.l.
    Plain,
}

pub fn run(options: &Options) -> Result<Vec<Target>> {
    println!(
        "{}. The first three rows take their words from that text.\n",
        Workload::Cxx.description()
    );
    let (plain, input) = (paths::read_source("c.l")?, Workload::Cxx.input()?);
    let words = common_words(&paths::read(&input)?, &plain);
    let mut table = Table::new("Added to c.l", ["Language", "MB/s", "Against", "Ratio"]);
    let mut targets = Vec::new();
    for row in rows(&words) {
        let result =
            compete(&row.field(&plain, options)?, &input, Delivery::Memory, options.rounds_or(5))?;
        for (ours, plain) in
            [(Kind::Rust, Kind::RustPlain), (Kind::C(Generator::Ours), Kind::CPlain)]
        {
            let Some(speed) = result.speed(ours) else { continue };
            let (peer, peer_speed, goal) = match row.peer {
                Peer::Flex => ("flex's fastest", fastest_flex(&result), 1.5),
                Peer::Plain => ("plain c.l", result.speed(plain).unwrap_or(f64::NAN), 0.8),
            };
            let ratio = speed / peer_speed;
            table.row(
                row.title,
                [ours.to_string(), format!("{speed:.0}"), peer.into(), format!("{ratio:.2}")],
            );
            let measure = format!("{}, against {peer}: {ours}", row.title);
            targets.push(Target::for_ratios(measure, Goal::Every(goal), &[ratio]));
        }
    }
    table.print();
    Ok(targets)
}

fn fastest_flex(result: &Standings) -> f64 {
    Generator::FAST_FLEX
        .iter()
        .filter_map(|&flex| result.speed(Kind::C(flex)))
        .fold(f64::NAN, f64::max)
}

/// The commonest names in `text` that are no keywords of `spec`, shuffled.
fn common_words(text: &[u8], spec: &str) -> Vec<String> {
    let text = String::from_utf8_lossy(text);
    let mut counts = BTreeMap::new();
    for word in text.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_') {
        *counts.entry(word).or_insert(0) += 1;
    }
    let is_new = |word: &str| {
        word.len() > 1
            && !word.as_bytes()[0].is_ascii_digit()
            && !spec.contains(&format!("\"{word}\""))
    };
    let mut words: Vec<_> = counts.keys().copied().filter(|word| is_new(word)).collect();
    words.sort_by_key(|word| Reverse(counts[word]));
    words.retain(|word| !DIRECTIVES.contains(word));
    words.truncate(600);
    fastrand::Rng::with_seed(1).shuffle(&mut words);
    words.into_iter().map(String::from).collect()
}

fn rows(words: &[String]) -> [Row; 4] {
    let (keywords, others) = words.split_at(400);
    let conditional = keywords
        .iter()
        .zip(CONDITIONS.iter().cycle())
        .map(|(word, name)| format!("<{name}>{word}"));
    let directives = DIRECTIVES.into_iter().chain(others.iter().map(String::as_str)).take(200);
    let phrases = keywords[..150].iter().map(|word| format!("{word}[ \\t]+\"const\""));
    let tails = ["\"(\"", "[ \\t]*\"(\""].iter().cycle();
    let mut random = fastrand::Rng::with_seed(1);
    let mut random_word = || String::from_iter((0..8).map(|_| random.lowercase()));
    [
        Row {
            name: "conditions",
            title: "400 keywords in six conditions, and 200 `#words`",
            patterns: conditional.chain(directives.map(|word| format!("\"#{word}\""))).collect(),
            peer: Peer::Flex,
        },
        Row {
            name: "phrases",
            title: "150 phrases and 250 keywords",
            patterns: phrases.chain(keywords[150..].iter().cloned()).collect(),
            peer: Peer::Flex,
        },
        Row {
            name: "contexts",
            title: "400 keywords with trailing context",
            patterns: keywords
                .iter()
                .zip(tails)
                .map(|(word, tail)| format!("{word}/{tail}"))
                .collect(),
            peer: Peer::Flex,
        },
        Row {
            name: "suffixes",
            title: "400 rules `word[0-9]*\"@\"`",
            patterns: (0..400).map(|_| format!("{}[0-9]*\"@\"", random_word())).collect(),
            peer: Peer::Plain,
        },
    ]
}

impl Row {
    fn spec(&self, plain: &str) -> String {
        let rule = |(pattern, kind)| format!("{pattern}\treturn {kind};\n");
        let rules: String = self.patterns.iter().zip(100..).map(rule).collect();
        let declarations = match rules.starts_with('<') {
            true => format!("%s {}\n", CONDITIONS[1..].join(" ")),
            false => String::new(),
        };
        declarations + &plain.replacen("%%\n", &format!("%%\n{rules}"), 1)
    }

    fn field(&self, plain: &str, options: &Options) -> Result<Vec<Contender>> {
        let (text, mut field) = (self.spec(plain), Vec::new());
        let spec = paths::write(&format!("specs/{}.l", self.name), &text)?;
        if options.with_rust {
            field.push(ScratchCrate::contender(self.name, Kind::Rust, "slice.rs", &text)?);
            if self.peer == Peer::Plain {
                field.push(ScratchCrate::contender("plain", Kind::RustPlain, "slice.rs", plain)?);
            }
        }
        if options.with_c {
            field.push(Scanner::new(Generator::Ours, spec.clone())?.build()?);
            if self.peer == Peer::Plain {
                let plain = Scanner::for_workload(Generator::Ours, Workload::C)?.build()?;
                field.push(Contender { kind: Kind::CPlain, ..plain });
            }
        }
        for flex in Generator::FAST_FLEX.into_iter().filter(|_| self.peer == Peer::Flex) {
            field.push(Scanner::new(flex, spec.clone())?.build()?);
        }
        Ok(field)
    }
}
