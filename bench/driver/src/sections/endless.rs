//! More input than 32 bits can count, in little memory and with the right final position.

use std::iter;

use anyhow::{Result, ensure};

use crate::c::Scanner;
use crate::contender::{Kind, Streamed};
use crate::generator::Generator;
use crate::options::Options;
use crate::paths;
use crate::report::{Table, Target};
use crate::rust::ScratchCrate;
use crate::workload::Workload;

const LEAST_BYTES: usize = 5_000_000_000;
const MOST_MEGABYTES: f64 = 8.0;

/// A stray character, whose position the contenders report.
const LAST_TOKEN: &[u8] = b"@";

pub fn run(options: &Options) -> Result<Vec<Target>> {
    let text = paths::read(&Workload::C.input()?)?;
    let copies = LEAST_BYTES.div_ceil(text.len());
    let end = (copies * text.len() + LAST_TOKEN.len()) as u64;
    let line = (copies * text.iter().filter(|&&byte| byte == b'\n').count() + 1) as u64;
    println!(
        "c.l on {copies} copies of sqlite3.c. The C scanner is the reentrant one, with its hooks.\n"
    );

    let mut field = Vec::new();
    if options.with_rust {
        let rules = paths::read_source("c.l")?;
        field.push(ScratchCrate::contender("positions", Kind::Rust, "positions.rs", &rules)?);
    }
    if options.with_c {
        field.push(Scanner::reentrant(Generator::Ours)?.build()?);
    }

    let mut table = Table::new("", ["MB/s", "Peak memory, MB", "Last byte", "Last line"]);
    let mut targets = Vec::new();
    let mut first_tally = None;
    for contender in field {
        let kind = contender.kind;
        let pieces = iter::repeat_n(text.as_slice(), copies).chain([LAST_TOKEN]);
        let Streamed { seconds, tally, peak_megabytes } = contender.stream(pieces)?;
        ensure!(
            tally.results == [end, line],
            "{kind} ended at {:?}, not {:?}",
            tally.results,
            [end, line]
        );
        ensure!(*first_tally.get_or_insert(tally) == tally, "the back ends gave different tokens");
        let speed = end as f64 / 1e6 / seconds;
        table.row(
            kind,
            [
                format!("{speed:.0}"),
                format!("{peak_megabytes:.1}"),
                end.to_string(),
                line.to_string(),
            ],
        );
        let measure = format!("Memory for 5 GB, with right positions: {kind}");
        targets.push(Target::at_most(measure, MOST_MEGABYTES, peak_megabytes, " MB"));
    }
    table.print();
    Ok(targets)
}
