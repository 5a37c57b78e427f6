//! What calls.c is told to do.

use fastrand::Rng;
use std::fmt::Write;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Call {
    /// The action ends.
    End,
    Return,
    Reject,
    More,
    /// `yyless`, of this modulo one more than `yyleng`, rounded down to a whole symbol.
    Less(u8),
    /// `yyless`, of so much more than `yyleng`.
    Grow(u8),
    Input,
    Unput(u8),
    /// Writes a `~` into `yytext`, here modulo `yyleng`, unless a newline or no ASCII stands there.
    Poke(u8),
    Begin(u8),
    SetBol(bool),
    /// Calls `yylex`.
    Nest,
    /// Pushes a buffer with a copy of so many bytes of the input, at most.
    Push(u8),
    /// Takes all the buffer's input, shows it, and puts it back.
    Drain,
    /// `yyrestart`. What it drops depends on the reads, so the model stops there.
    Restart,
}

impl Call {
    fn random(rng: &mut Rng, input: &[u8], conditions: usize, rejects: bool) -> Call {
        match rng.u8(..40) {
            0..3 => Call::Return,
            3..7 if rejects => Call::Reject,
            7..11 => Call::More,
            11..15 => Call::Less(rng.u8(..)),
            15..19 => Call::Input,
            19..22 => Call::Unput(rng.choice(input).copied().unwrap_or(b'\n')),
            22..24 => Call::Poke(rng.u8(..)),
            24 => Call::Begin(rng.u8(..conditions as u8)),
            25 => Call::SetBol(rng.bool()),
            26 => Call::Nest,
            27 if rng.bool() => Call::Push(rng.u8(..)),
            27 if rng.bool() => Call::Drain,
            27 if rng.bool() => Call::Grow(rng.u8(1..20)),
            27 => Call::Restart,
            _ => Call::End,
        }
    }

    /// Its letter and its number in calls.c.
    fn code(self) -> (char, u8) {
        match self {
            Call::End => ('.', 0),
            Call::Return => ('r', 0),
            Call::Reject => ('j', 0),
            Call::More => ('m', 0),
            Call::Less(length) => ('l', length),
            Call::Grow(length) => ('g', length),
            Call::Input => ('i', 0),
            Call::Unput(byte) => ('u', byte),
            Call::Poke(at) => ('p', at),
            Call::Begin(condition) => ('b', condition),
            Call::SetBol(on) => ('^', on.into()),
            Call::Nest => ('n', 0),
            Call::Push(length) => ('s', length),
            Call::Drain => ('d', 0),
            Call::Restart => ('f', 0),
        }
    }
}

#[derive(Debug)]
pub struct Script {
    pub input: Vec<u8>,
    pub calls: Vec<Call>,
    /// 0 scans the input in place.
    buffer_size: usize,
    /// The most that one read gives.
    piece: usize,
    /// Every so many reads, one fails or jumps out. 0 is never.
    failure_period: usize,
}

impl Script {
    pub fn random(rng: &mut Rng, input: &[u8], conditions: usize, rejects: bool) -> Script {
        // Some leave most actions alone, and so stay on the fast path.
        let (length, idleness) = (rng.usize(..80), rng.choice([0, 0, 50, 80]).unwrap());
        let call = |_| match rng.u8(..100) < idleness {
            true => Call::End,
            false => Call::random(rng, input, conditions, rejects),
        };
        Script {
            input: input.into(),
            calls: (0..length).map(call).collect(),
            buffer_size: rng.choice([0, 1, 5, 40, 16384]).unwrap(),
            piece: rng.choice([1, 2, 7, 37, 9999]).unwrap(),
            failure_period: rng.choice([0, 0, 2, 5]).unwrap(),
        }
    }

    /// The same for `%option feed`, which has no `input` and no reader to fail.
    pub fn fed(mut self) -> Script {
        self.calls.retain(|call| !matches!(call, Call::Input | Call::Drain));
        Script { failure_period: 0, ..self }
    }

    /// As calls.c reads it.
    pub fn encoded(&self) -> Vec<u8> {
        let Script { input, calls, buffer_size, piece, failure_period } = self;
        let mut head = format!("{buffer_size} {piece} {failure_period} {}", calls.len());
        for (letter, number) in calls.iter().map(|call| call.code()) {
            write!(head, " {letter}{number}").unwrap();
        }
        [format!("{head} {}:", input.len()).as_bytes(), input].concat()
    }
}
