//! What the reference scanner did, and how the drivers in tests/drivers print the same.

use crate::matching::{Candidate, Start};
use crate::spec::Step;
use std::io::Write;
use std::ops::Range;

/// The record of one scan.
#[derive(Clone, Debug, Default)]
pub struct Transcript {
    pub(crate) events: Vec<Event>,
    /// Each time the scanner looked for a match.
    pub attempts: Vec<Attempt>,
    /// Where each returned token lies. The list stops early if pushback leaves that undefined.
    pub places: Vec<Place>,
    /// The scan met one of the things that flex 2.6.4 gets wrong.
    pub trips_flex: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Event {
    /// An action is about to run on so many bytes.
    Match(usize),
    Output(Vec<u8>),
    Token {
        number: usize,
        text: Vec<u8>,
        line_count: isize,
    },
}

/// A search for a match, and all that it could find.
#[derive(Clone, Debug)]
pub struct Attempt {
    pub start: Start,
    /// The input that was left.
    pub input: Vec<u8>,
    pub candidates: Vec<Candidate>,
}

/// A token's position in the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub span: Range<usize>,
    pub line: usize,
    pub column: usize,
    /// That of the next byte to scan.
    pub next_line: usize,
}

/// What a driver prints besides the output and the tokens.
#[derive(Clone, Copy, Debug, Default)]
pub struct View {
    /// `<yyleng>` from `YY_USER_ACTION`.
    pub matches: bool,
    /// `@yylineno` after each token.
    pub line_counts: bool,
}

impl Transcript {
    /// What a right scanner prints.
    pub fn printed(&self, view: View) -> Vec<u8> {
        let mut out = Vec::new();
        for event in &self.events {
            match event {
                Event::Match(length) if view.matches => write!(out, "<{length}>").unwrap(),
                Event::Match(_) => {}
                Event::Output(bytes) => out.extend(bytes),
                Event::Token { number, text, line_count } => {
                    write!(out, "[{number}:").unwrap();
                    if *number != Step::BLIND_TOKEN {
                        out.extend(text);
                    }
                    out.push(b']');
                    if view.line_counts {
                        write!(out, "@{line_count}").unwrap();
                    }
                }
            }
        }
        out
    }
}
