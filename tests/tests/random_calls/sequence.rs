//! A text, and what its scanner's caller and actions do.

use fastrand::Rng;
use lex_runtime::ErrorKind;
use std::collections::VecDeque;
use std::ops::Range;

/// A method that both a caller and an action can call.
#[derive(Clone, Debug)]
pub enum Call {
    Next,
    /// `OTHER`, or else `INITIAL`.
    Begin(bool),
    PushCondition(bool),
    PopCondition,
    Push(String),
    Wrap(String),
    Move(Move),
}

/// These need a slice. Their offsets may be bad.
#[derive(Clone, Copy, Debug)]
pub enum Move {
    /// To so many eighths of the source.
    Seek(usize),
    Bump(usize),
    /// It only asks where that would be.
    Locate(usize),
}

/// One statement of an action.
#[derive(Clone, Debug)]
pub enum Word {
    Return,
    /// Ends the action with no token.
    Leave,
    Reject,
    More,
    /// Keeps a [`share`] of `yytext`.
    Less(usize),
    Input,
    Unput(char),
    UnputLast,
    Queue,
    PushState,
    PopState,
    Call(Call),
}

/// So many quarters of `text`, rounded down to a character. Five may be too many.
pub fn share(text: &str, quarters: usize) -> usize {
    let most = text.len() * quarters / 4;
    (0..=most).rfind(|&at| at > text.len() || text.is_char_boundary(at)).unwrap()
}

/// What the caller or an action saw, and the scanner's state then.
#[derive(Clone, Debug, PartialEq)]
pub struct Seen {
    pub event: Event,
    pub text: String,
    pub is_other: bool,
    /// The model gives none where the manual does not say.
    pub place: Option<Place>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub span: Range<usize>,
    /// The line and the column.
    pub start: (usize, usize),
    pub end: (usize, usize),
}

pub type Fault = (ErrorKind, Option<Range<usize>>);

#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    /// An action began, with this group.
    Match(Option<String>),
    End,
    Took(Option<char>),
    Gave(Result<Option<String>, Fault>),
    Popped(Option<bool>),
    Located(Option<(usize, usize)>),
    /// `yylineno`
    Line(usize),
    Done,
}

#[derive(Clone, Debug)]
pub struct Sequence {
    /// It may be malformed, unless the sequence `moves`.
    pub text: Vec<u8>,
    pub moves: bool,
    /// It also runs on a feed.
    pub is_fed: bool,
    /// After these, the caller takes all tokens. With `true` it goes on with a clone.
    pub calls: Vec<(Call, bool)>,
    /// The actions take their words from here, one after another.
    pub script: VecDeque<Word>,
}

impl Sequence {
    pub fn new(seed: u64) -> Sequence {
        let rng = &mut Rng::with_seed(seed);
        let moves = rng.bool();
        // With every word in every sequence, a place would seldom be defined for long.
        let mut dice = Dice { allowed: rng.u32(..) | rng.u32(..), moves, rng: rng.fork() };
        let mut text = Vec::new();
        for _ in 0..rng.usize(..14) {
            // Runs make backups that are remembered, and lines too far to count again.
            let count = match rng.u8(..200) {
                0 => 600,
                1..12 => rng.usize(30..90),
                _ => 1,
            };
            text.extend(dice.letter().to_string().repeat(count).bytes());
            if !moves && rng.u8(..16) == 0 {
                text.push(rng.choice([0xFF, 0xE9]).unwrap());
            }
        }
        let calls = (0..rng.usize(..12)).map(|_| (dice.call(), rng.u8(..6) == 0)).collect();
        let mut script: VecDeque<_> = (0..rng.usize(..50)).map(|_| dice.word()).collect();
        let is_fed = !moves && rng.bool();
        script.retain(|word| !(is_fed && matches!(word, Word::Input | Word::Call(Call::Next))));
        Sequence { text, moves, is_fed, calls, script }
    }

    /// Whether any call is `wanted`.
    pub fn has(&self, wanted: impl Fn(&Call) -> bool) -> bool {
        self.calls.iter().any(|(call, _)| wanted(call))
            || self.script.iter().any(|word| matches!(word, Word::Call(call) if wanted(call)))
    }
}

struct Dice {
    rng: Rng,
    /// A bit for each throw that counts.
    allowed: u32,
    moves: bool,
}

impl Dice {
    fn throw(&mut self, sides: Range<u32>) -> Option<u32> {
        Some(self.rng.u32(sides)).filter(|side| self.allowed >> side & 1 == 1)
    }

    fn letter(&mut self) -> char {
        self.rng.choice(['a', 'a', 'b', 'é', '日', '\n']).unwrap()
    }

    fn text(&mut self) -> String {
        (0..self.rng.usize(..4)).map(|_| self.letter()).collect()
    }

    fn call(&mut self) -> Call {
        match self.throw(0..12) {
            Some(0) => Call::Begin(self.rng.bool()),
            Some(1) => Call::Push(self.text()),
            Some(2) => Call::Wrap(self.text()),
            Some(3 | 4) if self.moves => Call::Move(Move::Seek(self.rng.usize(..=9))),
            Some(5) if self.moves => Call::Move(Move::Bump(self.rng.usize(..4))),
            Some(6) if self.moves => Call::Move(Move::Locate(self.rng.usize(..=9))),
            Some(7) if self.rng.bool() => Call::PushCondition(self.rng.bool()),
            Some(7) => Call::PopCondition,
            _ => Call::Next,
        }
    }

    fn word(&mut self) -> Word {
        match self.throw(12..32) {
            Some(12 | 13) => Word::Reject,
            Some(14 | 15) => Word::More,
            Some(16 | 17) => Word::Less(self.rng.usize(..=5)),
            Some(18 | 19) => Word::Input,
            Some(20) => Word::Unput(self.letter()),
            Some(21) => Word::UnputLast,
            Some(22) => Word::PushState,
            Some(23) => Word::PopState,
            Some(24..28) => Word::Call(self.call()),
            Some(28) => Word::Queue,
            _ if self.rng.bool() => Word::Leave,
            _ => Word::Return,
        }
    }
}
