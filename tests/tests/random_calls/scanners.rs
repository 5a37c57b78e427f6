//! The scanners of rules.l, and a reader that does all it may to upset them.

use crate::sequence::{Call, Event, Move, Place, Seen, Sequence, Word, share};
use fastrand::Rng;
use lex_runtime::__private::ClonesApart;
use lex_runtime::{Condition, Error, ErrorKind};
use std::collections::VecDeque;
use std::io::{self, Read};
use std::iter::from_fn;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// All that was seen, and what the default rule echoed.
pub type Run = (Vec<Seen>, Vec<u8>);

macro_rules! place {
    ($of:ident) => {
        Place {
            span: $of.span(),
            start: ($of.line(), $of.column()),
            end: ($of.end_line(), $of.end_column()),
        }
    };
}

macro_rules! scanner {
    ($input:literal, $moves:literal) => {
        use super::*;

        lex_runtime::lex! {
            #[allow(clippy::needless_question_mark)]
            pub struct Scanner { script: VecDeque<Word>, log: Vec<Seen> }
            type Token = String;
            include!("rules.l", $input, "rest.l", $moves)
        }

        /// Takes all tokens, with their places, and looks ahead as `looks` says. With no `looks` it
        /// asks the scanner itself.
        pub fn tokens<'a, R: lex_runtime::Source + ClonesApart>(
            scanner: Scanner<'a, R>,
            mut supplier: impl Supplier<Scanner<'a, R, Vec<u8>>>,
            sequence: &Sequence,
            looks: Option<Rng>,
        ) -> Vec<(Result<String, Error>, (Place, String))> {
            let mut scanner = scanner.with_output(Vec::new());
            scanner.script = sequence.script.clone();
            let Some(mut rng) = looks else {
                return from_fn(|| {
                    Some((scanner.next()?, (place!(scanner), scanner.yytext().into())))
                })
                .collect();
            };
            let (mut peeking, mut promised) = (scanner.peeking(), Vec::new());
            let tokens = (0..).map_while(|count| {
                let token = loop {
                    match peeking.next() {
                        None if supplier.supply(&mut peeking) => {}
                        token => break token?,
                    }
                };
                let further = rng.usize(..4);
                match rng.u8(..8) {
                    0 => peeking = peeking.clone(),
                    1..5 => {
                        let token = peeking.peek_nth(further).cloned();
                        promised.extend(
                            (token.is_some() || !sequence.is_fed)
                                .then_some((count + 1 + further, token)),
                        )
                    }
                    _ => {}
                }
                Some((token, (place!(peeking), peeking.yytext().into())))
            });
            let tokens: Vec<_> = tokens.collect();
            for (index, token) in promised {
                assert_eq!(tokens.get(index).map(|(token, _)| token), token.as_ref());
            }
            tokens
        }

        pub fn run<'a, R: lex_runtime::Source + ClonesApart>(
            scanner: Scanner<'a, R>,
            mut supplier: impl Supplier<Scanner<'a, R, Vec<u8>>>,
            sequence: &Sequence,
        ) -> Run {
            let mut scanner = scanner.with_output(Vec::new());
            scanner.script = sequence.script.clone();
            let mut calls = sequence.calls.iter().cloned();
            loop {
                let is_draining = calls.len() == 0;
                let (call, clones) = calls.next().unwrap_or((Call::Next, false));
                if clones {
                    scanner = scanner.clone();
                }
                let mut event = scanner.call(call);
                while event == Event::Gave(Ok(None)) && supplier.supply(&mut scanner) {
                    event = scanner.call(Call::Next);
                }
                let text = scanner.yytext().to_owned();
                scanner.see(event.clone(), &text);
                if is_draining && event == Event::Gave(Ok(None)) {
                    return (std::mem::take(&mut scanner.log), scanner.into_output());
                }
            }
        }
    };
}

pub mod of_a_slice {
    scanner!("input.l", "slice.l");
}

pub mod of_anything {
    scanner!("input.l", "stream.l");
}

pub mod of_a_feed {
    scanner!("no_input.l", "stream.l");

    impl Supplier<Scanner<'_, lex_runtime::Feed, Vec<u8>>> for Feeder<'_> {
        fn supply(&mut self, scanner: &mut Scanner<'_, lex_runtime::Feed, Vec<u8>>) -> bool {
            let Feeder(Some(rest), rng) = self else { return false };
            assert!(!scanner.is_finished());
            match rest.split_off(..rng.usize(1..4).min(rest.len())) {
                Some(piece @ [_, ..]) => scanner.feed(piece),
                _ => {
                    scanner.finish();
                    self.0 = None;
                }
            }
            true
        }
    }
}

/// What a caller does when its scanner has given `None`.
pub trait Supplier<S> {
    /// False if that was the end.
    fn supply(&mut self, scanner: &mut S) -> bool;
}

/// For a scanner that gets its own input.
pub struct Whole;

impl<S> Supplier<S> for Whole {
    fn supply(&mut self, _: &mut S) -> bool {
        false
    }
}

/// Feeds a few bytes at a time.
pub struct Feeder<'a>(pub Option<&'a [u8]>, pub Rng);

/// Gives a few bytes at a time, and between them fails or panics.
#[derive(Clone)]
pub struct Unreliable<'a>(pub &'a [u8], pub Rng);

impl ClonesApart for Unreliable<'_> {}

struct ReaderPanic;

impl Read for Unreliable<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let Unreliable(rest, rng) = self;
        // What a failed read has left in the buffer must not count.
        into[0] = 0xFF;
        match rng.u8(..16) {
            0 => Err(io::ErrorKind::Interrupted.into()),
            1 => Err(io::ErrorKind::WouldBlock.into()),
            2 => Err(io::Error::other("broken")),
            3 => resume_unwind(Box::new(ReaderPanic)),
            4..7 => rest.read(into),
            _ => rest.read(&mut into[..rng.usize(1..4)]),
        }
    }
}

/// Tries until the reader has neither failed nor panicked. Nothing may be lost on the way.
fn patiently<T>(mut attempt: impl FnMut() -> Result<T, Error>) -> Result<T, Error> {
    loop {
        match catch_unwind(AssertUnwindSafe(&mut attempt)) {
            Ok(Err(error)) if error.kind() == ErrorKind::Read => {}
            Ok(result) => return result,
            Err(panic) if panic.is::<ReaderPanic>() => {}
            Err(panic) => resume_unwind(panic),
        }
    }
}
