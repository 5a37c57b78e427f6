//! The protocol of a contender, which c/main.c also speaks.
//!
//! | Arguments | What it times |
//! |---|---|
//! | `memory FILE` | The best of repeated scans of the loaded file |
//! | `reader FILE` | The same, through `Read` (`lex!` only) |
//! | `stream` | One scan of standard input |
//!
//! Echoed text goes to standard output. Standard error gets one line: nanoseconds, then the
//! numbers of a [`Tally`].

pub mod group_actions;
pub mod sql_actions;
pub mod turns;

use std::hint::black_box;
use std::io::Write;
use std::time::{Duration, Instant};

const RACE_TIME: Duration = Duration::from_millis(40);

/// Separates the pieces of an input that each get a scanner of their own.
pub const PIECE_END: char = '\0';

#[derive(Default)]
pub struct Tally {
    tokens: u64,
    checksum: u64,
    /// What the spec's actions computed.
    pub results: [u64; 2],
}

impl Tally {
    /// For a caller that does its own counting.
    pub fn new(tokens: u64, results: [u64; 2]) -> Self {
        Self { tokens, checksum: 0, results }
    }

    #[inline(always)]
    pub fn count(&mut self, kind: i32, length: usize) {
        self.tokens += 1;
        let token = kind as u64 + ((length as u64) << 10);
        self.checksum = self.checksum.wrapping_mul(33).wrapping_add(token);
    }

    fn report(&self, time: Duration) {
        std::io::stdout().flush().expect("standard output can be written");
        let Self { tokens, checksum, results: [first, second] } = self;
        eprintln!("{} {tokens} {checksum} {first} {second}", time.as_nanos());
    }
}

pub enum Request {
    Memory(Vec<u8>),
    Reader(Vec<u8>),
    Stream,
}

impl Request {
    pub fn from_arguments() -> Self {
        let arguments: Vec<String> = std::env::args().skip(1).collect();
        let load = |path| std::fs::read(path).expect("the input can be read");
        match arguments.as_slice() {
            [mode, path] if mode == "memory" => Self::Memory(load(path)),
            [mode, path] if mode == "reader" => Self::Reader(load(path)),
            [mode] if mode == "stream" => Self::Stream,
            _ => panic!("expected `memory FILE`, `reader FILE` or `stream`"),
        }
    }
}

/// Reports the best of several scans. `scan` echoes into the vector.
pub fn race<T: AsRef<[u8]> + ?Sized>(text: &T, scan: impl Fn(&T, &mut Vec<u8>) -> Tally) {
    // Filled, so that page faults stay out of the timing.
    let mut echoed = vec![1; text.as_ref().len()];
    let mut best = Duration::MAX;
    let end = Instant::now() + RACE_TIME;
    let tally = loop {
        echoed.clear();
        let start = Instant::now();
        let tally = black_box(scan_once(&scan, black_box(text), &mut echoed));
        best = best.min(start.elapsed());
        if Instant::now() >= end {
            break tally;
        }
    };
    std::io::stdout().write_all(&echoed).expect("standard output can be written");
    tally.report(best);
}

/// Gives the scanning loop a function, and so the registers, to itself.
#[inline(never)]
fn scan_once<T: ?Sized>(
    scan: &impl Fn(&T, &mut Vec<u8>) -> Tally,
    text: &T,
    echoed: &mut Vec<u8>,
) -> Tally {
    scan(text, echoed)
}

/// Reports one scan.
#[inline(never)]
pub fn stream(scan: impl FnOnce() -> Tally) {
    let start = Instant::now();
    let tally = scan();
    tally.report(start.elapsed());
}

/// The `main` of a contender that scans only in memory.
pub fn serve_slice(scan: impl Fn(&[u8], &mut Vec<u8>) -> Tally) {
    race(load().as_slice(), scan);
}

/// The input of a contender that scans only in memory.
pub fn load() -> Vec<u8> {
    let Request::Memory(text) = Request::from_arguments() else {
        panic!("this contender scans only in memory");
    };
    text
}

/// The input of a contender that scans only a `str`.
pub fn load_text() -> String {
    String::from_utf8(load()).expect("the input is UTF-8")
}

/// The `main` of a contender that scans a `str` in pieces. Cutting it up is not timed.
pub fn serve_pieces(scan: impl Fn(&[&str]) -> Tally) {
    let text = load_text();
    let pieces: Vec<_> = text.split(PIECE_END).collect();
    race(text.as_str(), |_, _| scan(black_box(&pieces)));
}

/// The `main` of a program that scans an empty string as often as its argument says, and prints
/// the size of its scanner. It is outside the protocol, so as to link little else.
pub fn serve_footprint(size: usize, scan: impl Fn(&str) -> usize) {
    let count = std::env::args().nth(1).and_then(|count| count.parse().ok());
    for _ in 0..count.unwrap_or(0_u32) {
        black_box(scan(black_box("")));
    }
    println!("{size}");
}

/// The `main` of a contender, ours or logos's, that hands each token to one of callers/.
#[macro_export]
macro_rules! serve_outline {
    ($lexer:ty, $outline:ty) => {
        $crate::serve_pieces(|pieces| {
            let mut outline = <$outline>::default();
            for &piece in pieces {
                let mut lexer = <$lexer>::new(piece);
                while let Some(token) = lexer.next() {
                    outline.take(token.expect("all text has a rule"), lexer.span());
                }
            }
            outline.tally()
        })
    };
}

/// Tallies a `lex!` scanner's tokens, then reads its actions' result. Scanners share no trait.
#[macro_export]
macro_rules! drain {
    ($scanner:expr, |$finished:pat_param| $result:expr) => {{
        let mut scanner = $scanner;
        let mut tally = $crate::Tally::default();
        while let Some(kind) = scanner.yylex().expect("the input can be scanned") {
            tally.count(kind, scanner.yytext().len());
        }
        let $finished = &scanner;
        tally.results[0] = $result;
        tally
    }};
}

/// The `main` of a `lex!` contender over bytes.
#[macro_export]
macro_rules! serve_lex {
    ($scanner:ident) => {
        $crate::serve_lex!($scanner, |_| 0)
    };
    ($scanner:ident, |$finished:pat_param| $result:expr) => {
        match $crate::Request::from_arguments() {
            $crate::Request::Memory(text) => $crate::race(text.as_slice(), |text, echo| {
                $crate::drain!($scanner::new(text).with_output(echo), |$finished| $result)
            }),
            $crate::Request::Reader(text) => $crate::race(text.as_slice(), |text, echo| {
                $crate::drain!($scanner::from_reader(text).with_output(echo), |$finished| $result)
            }),
            $crate::Request::Stream => $crate::stream(|| {
                $crate::drain!($scanner::from_reader(std::io::stdin().lock()), |$finished| $result)
            }),
        }
    };
}

/// The `main` of a filter that scans a slice to standard output, by default or `buffered`.
#[macro_export]
macro_rules! serve_filter {
    ($scanner:ident, buffered) => {
        $crate::serve_filter!($scanner, std::io::BufWriter::new(std::io::stdout().lock()))
    };
    ($scanner:ident $(, $sink:expr)?) => {{
        let text = $crate::load();
        $crate::stream(|| $crate::drain!($scanner::new(&text)$(.with_output($sink))?, |_| 0))
    }};
}

/// The `main` of a logos contender whose tokens need no further work.
#[macro_export]
macro_rules! serve_logos {
    ($token:ty) => {
        $crate::serve_slice(|text, _| {
            let mut lexer = logos::Lexer::<$token>::new(text);
            let mut tally = $crate::Tally::default();
            while let Some(Ok(token)) = lexer.next() {
                tally.count(token as i32, lexer.span().len());
            }
            tally
        })
    };
}
