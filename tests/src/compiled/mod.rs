//! Generated scanners, compiled with the drivers in tests/drivers and run on many inputs.

mod c;
mod cross;
mod rust;
mod rustc;

pub use c::{CBuild, Generator};
pub use cross::Machine;
pub use rust::{RustBatch, RustKind, RustScanner, RustText};
pub use rustc::{RustBuild, flags_for_the_macro};

use crate::Run;
use bstr::ByteSlice;
use std::fmt;

/// How the input reaches a scanner.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delivery {
    /// `yy_scan_buffer`, or `new`.
    Memory,
    /// `YY_INPUT`, or `from_reader`, with at most so many bytes a read.
    Read(usize),
    /// `YY_INPUT`, with reads that end inside each character of several bytes. C only.
    ReadIntoCharacters,
    /// `from_feed`, with so many bytes a call. Rust only.
    Feed(usize),
}

impl Delivery {
    /// The lengths of the pieces. 37 lets a vector run meet the buffer's end with more to come,
    /// and the last is the whole input.
    const PIECES: [usize; 5] = [1, 2, 7, 37, 1 << 20];

    /// In memory, and read in pieces of each length.
    pub fn pulled() -> Vec<Delivery> {
        [Delivery::Memory].into_iter().chain(Delivery::PIECES.map(Delivery::Read)).collect()
    }

    fn argument(self) -> String {
        match self {
            Delivery::Memory => "memory".into(),
            Delivery::Read(length) => length.to_string(),
            Delivery::ReadIntoCharacters => "inside".into(),
            Delivery::Feed(length) => format!("feed{length}"),
        }
    }
}

/// An engine, by the name that `--engine` and `%option engine` take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    Direct,
    Mixed,
    Tables,
}

impl Engine {
    pub const ALL: [Engine; 3] = [Engine::Direct, Engine::Mixed, Engine::Tables];
}

impl fmt::Display for Engine {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Engine::Direct => "direct",
            Engine::Mixed => "mixed",
            Engine::Tables => "tables",
        })
    }
}

/// An input, and what a right scanner makes of it.
#[derive(Clone, Debug, Default)]
pub struct Expectation {
    pub input: Vec<u8>,
    pub output: Vec<u8>,
    /// The places of the first tokens, as driver.rs prints them.
    pub places: String,
}

/// Runs a driver on each input in each way, and describes the first thing that is wrong.
fn verify(
    driver: Run,
    deliveries: &[Delivery],
    expectations: &[Expectation],
) -> Result<(), String> {
    let framed = |expected: &Expectation| {
        [format!("{}:", expected.input.len()).as_bytes(), &expected.input].concat()
    };
    let inputs: Vec<u8> = expectations.iter().flat_map(framed).collect();
    let outcome = driver.args(deliveries.iter().map(|way| way.argument())).input(inputs).run();
    let mut scans = outcome.stdout.split_str("\n-- end of scan --\n");
    for expected in expectations {
        let mut first_places = None;
        for delivery in deliveries {
            let scan = scans.next().unwrap_or_default();
            let (output, places) = scan.split_once_str("\n-- places --\n").unwrap_or((scan, b""));
            // Where the places are left open, they still must not depend on the delivery.
            let first_places = *first_places.get_or_insert(places);
            let (wanted, got) = match () {
                _ if output != expected.output => (&expected.output[..], output),
                _ if !places.starts_with_str(&expected.places) => {
                    (expected.places.as_bytes(), places)
                }
                _ if places != first_places => (first_places, places),
                _ => continue,
            };
            let [input, wanted, got] = [&expected.input[..], wanted, got].map(<[u8]>::escape_ascii);
            let stderr = &outcome.stderr;
            return Err(format!(
                "{delivery:?}\ninput:  {input}\nwanted: {wanted}\ngot:    {got}\n{stderr:.3000}"
            ));
        }
    }
    if outcome.status.success() { Ok(()) } else { Err(outcome.to_string()) }
}
