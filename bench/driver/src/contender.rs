//! Running a contender, by the protocol in harness/src/lib.rs, and checking what it finds.

use std::fmt;
use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, bail, ensure};

use crate::generator::Generator;
use crate::{command, paths};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Rust,
    RustFile,
    RustReader,
    RustTables,
    RustUnicode,
    RustVec,
    RustStdout,
    RustBuffered,
    RustPlain,
    C(Generator),
    CPlain,
    CFed,
    Logos,
    Regex,
    /// A caller that is handed recorded tokens.
    Limit,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Rust => write!(f, "our Rust"),
            Self::RustFile => write!(f, "lex.yy.rs"),
            Self::RustReader => write!(f, "our Rust, from_reader"),
            Self::RustTables => write!(f, "our Rust, tables"),
            Self::RustUnicode => write!(f, "our Rust, Unicode identifiers"),
            Self::C(generator) => generator.fmt(f),
            Self::RustStdout => write!(f, "standard output"),
            Self::RustBuffered => write!(f, "a BufWriter"),
            Self::RustVec => write!(f, "a Vec"),
            Self::RustPlain => write!(f, "plain c.l in Rust"),
            Self::CPlain => write!(f, "plain c.l in C"),
            Self::CFed => write!(f, "our C, fed"),
            Self::Logos => write!(f, "logos"),
            Self::Regex => write!(f, "regex"),
            Self::Limit => write!(f, "the limit"),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Delivery {
    /// Only the scanning is timed. For the other two, the whole process is.
    Memory,
    File,
    Pipe,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Tally {
    pub tokens: u64,
    checksum: u64,
    pub results: [u64; 2],
}

struct Report {
    seconds: f64,
    tally: Tally,
}

impl Report {
    fn parse(output: &Output) -> Result<Self> {
        let line = String::from_utf8_lossy(&output.stderr);
        let numbers: Result<Vec<u64>, _> = line.split_whitespace().map(str::parse).collect();
        let Ok(&[nanoseconds, tokens, checksum, first, second]) = numbers.as_deref() else {
            bail!("a contender ended with {} and reported: {line}", output.status);
        };
        let tally = Tally { tokens, checksum, results: [first, second] };
        Ok(Self { seconds: nanoseconds as f64 / 1e9, tally })
    }
}

pub struct Contender {
    pub kind: Kind,
    pub executable: PathBuf,
}

pub struct Streamed {
    pub seconds: f64,
    pub tally: Tally,
    pub peak_megabytes: f64,
}

impl Contender {
    fn run(&self, input: &Path, delivery: Delivery, echo: Stdio) -> Result<(Report, Vec<u8>)> {
        let mut command = Command::new(&self.executable);
        let mut writer = None;
        let start = Instant::now();
        match delivery {
            Delivery::Memory if self.kind == Kind::RustReader => command.arg("reader").arg(input),
            Delivery::Memory => command.arg("memory").arg(input),
            Delivery::File => command.arg("stream").stdin(File::open(input)?),
            Delivery::Pipe => {
                let cat =
                    writer.insert(Command::new("cat").arg(input).stdout(Stdio::piped()).spawn()?);
                command.arg("stream").stdin(cat.stdout.take().context("cat has no pipe")?)
            }
        };
        let output = command::run(command.stdout(echo))?;
        let mut report = Report::parse(&output)?;
        if !matches!(delivery, Delivery::Memory) {
            report.seconds = start.elapsed().as_secs_f64();
        }
        // The command holds the pipe's other end, for which an unfinished cat would wait.
        drop(command);
        writer.map(|mut cat| cat.wait()).transpose()?;
        Ok((report, output.stdout))
    }

    /// Its best times on several texts in memory, in turns.
    pub fn alternate(&self, inputs: &[&Path], rounds: usize) -> Result<Vec<f64>> {
        command::best_of(rounds, inputs, |input| {
            Ok(self.run(input, Delivery::Memory, Stdio::null())?.0.seconds)
        })
    }

    /// Pipes the pieces to the contender, under GNU time for the peak of its resident memory.
    pub fn stream<'a>(&self, mut pieces: impl Iterator<Item = &'a [u8]>) -> Result<Streamed> {
        let peak_file = paths::output("peak")?;
        let mut command = Command::new("/usr/bin/time");
        command.args(["-f", "%M", "-o"]).arg(&peak_file).arg(&self.executable).arg("stream");
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn()?;
        let mut pipe = child.stdin.take().context("the contender has no pipe")?;
        let written = pieces.try_for_each(|piece| pipe.write_all(piece));
        drop(pipe);
        let Report { seconds, tally } = Report::parse(&child.wait_with_output()?)?;
        written?;
        let kibibytes: f64 = String::from_utf8(paths::read(&peak_file)?)?.trim().parse()?;
        Ok(Streamed { seconds, tally, peak_megabytes: kibibytes * 1024.0 / 1e6 })
    }
}

/// The best times of contenders that agreed on an input.
pub struct Standings {
    pub times: Vec<(Kind, f64)>,
    pub tally: Tally,
    pub megabytes: f64,
}

impl Standings {
    /// MB/s of the fastest contender of the wanted kinds.
    pub fn fastest(&self, wanted: impl Fn(Kind) -> bool) -> Option<f64> {
        let times = self.times.iter().filter(|(kind, _)| wanted(*kind));
        times.map(|(_, seconds)| self.megabytes / seconds).reduce(f64::max)
    }

    pub fn speed(&self, wanted: Kind) -> Option<f64> {
        self.fastest(|kind| kind == wanted)
    }

    /// How many times as fast one is as the other, if both took part.
    pub fn ratio(&self, one: Kind, other: Kind) -> Option<f64> {
        Some(self.speed(one)? / self.speed(other)?)
    }
}

/// Times the contenders in turns. Any difference in tokens or echoed text is an error.
pub fn compete(
    contenders: &[Contender],
    input: &Path,
    delivery: Delivery,
    rounds: usize,
) -> Result<Standings> {
    let (judge, others) = contenders.split_last().context("no contender is selected")?;
    let (Report { tally, .. }, echoed) = judge.run(input, delivery, Stdio::piped())?;
    let mismatch = |other: &Contender| {
        format!("{} and {} differ on {}", other.kind, judge.kind, input.display())
    };
    // Collecting the echo would slow the timed runs, so it is compared in a run of its own.
    for other in others {
        let (_, other_echoed) = other.run(input, delivery, Stdio::piped())?;
        ensure!(other_echoed == echoed, "{}, in their echoed text", mismatch(other));
    }
    let best = command::best_of(rounds, contenders, |contender| {
        let (report, _) = contender.run(input, delivery, Stdio::null())?;
        ensure!(report.tally == tally, "{}: {:?}, {tally:?}", mismatch(contender), report.tally);
        Ok(report.seconds)
    })?;
    let times = contenders.iter().map(|contender| contender.kind).zip(best).collect();
    Ok(Standings { times, tally, megabytes: input.metadata()?.len() as f64 / 1e6 })
}
