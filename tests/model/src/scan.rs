//! The reference scanner: takes the best match, runs its action, and starts again.

use crate::matching::{Candidate, Start};
use crate::spec::{Alphabet, Host, Spec, Step};
use crate::transcript::{Attempt, Event, Place, Transcript};
use std::collections::VecDeque;
use std::ops::Range;

/// A scan gets so much fuel, and an action burns one unit.
const FUEL: usize = 1500;
/// A token with no text burns more, as it may well repeat for ever: `a*/b` does on `b`.
const EMPTY_TOKEN_FUEL: usize = 50;

/// Scans `source`, or gives `None` if that does not end soon.
pub fn scan(spec: &Spec, host: Host, source: &[u8]) -> Option<Transcript> {
    let mut scanner = Scanner {
        spec,
        host,
        source,
        input: cells(source, 0..source.len()),
        start: Start { condition: 0, line_start: true },
        token: Token::default(),
        stack: Vec::new(),
        queue: Vec::new(),
        line_count: 1,
        turns: 0,
        fuel: FUEL,
        places_known: true,
        transcript: Transcript { trips_flex: spec.folds_a_mixed_range(), ..Transcript::default() },
    };
    while !scanner.input.is_empty() {
        scanner.next_token()?;
    }
    Some(scanner.transcript)
}

/// A byte, and the part of the source that it stands for: none, if an action made it up.
#[derive(Clone, Copy)]
struct Cell {
    byte: u8,
    from: usize,
    to: usize,
}

#[derive(Clone, Default)]
struct Token {
    text: Vec<Cell>,
    /// Where the text begins, which matters when it is empty.
    from: usize,
    began_a_line: bool,
    /// The next match adds to the text.
    more: bool,
    /// The text, then what `input` took, less what `unput` returned.
    just_read: Vec<Cell>,
}

#[derive(PartialEq)]
enum Flow {
    Next,
    Leave,
    Reject,
}

struct Scanner<'a> {
    spec: &'a Spec,
    host: Host,
    source: &'a [u8],
    input: VecDeque<Cell>,
    start: Start,
    token: Token,
    stack: Vec<usize>,
    /// The tokens that wait for the actions of this match to end.
    queue: Vec<usize>,
    /// Signed: `unput` and then `yyless` can give back one newline twice.
    line_count: isize,
    turns: usize,
    fuel: usize,
    places_known: bool,
    transcript: Transcript,
}

impl Scanner<'_> {
    fn next_token(&mut self) -> Option<()> {
        if !std::mem::take(&mut self.token.more) {
            let began_a_line = self.start.line_start;
            self.token = Token { from: self.next_offset(), began_a_line, ..Token::default() };
        } else if self.spec.lends {
            self.token.text = self.token.just_read.clone();
        }
        let (start, input) = (self.start, bytes(&self.input));
        let candidates = self.spec.candidates(start, &input);
        let before = (self.input.clone(), self.token.clone(), self.line_count);
        for &candidate in &candidates {
            self.fuel =
                self.fuel.checked_sub(if candidate.head == 0 { EMPTY_TOKEN_FUEL } else { 1 })?;
            if self.act(candidate) != Flow::Reject {
                break;
            }
            self.transcript.trips_flex |= self.token.more || !before.1.text.is_empty();
            (self.input, self.token, self.line_count) = before.clone();
            self.start.line_start = start.line_start;
        }
        for number in std::mem::take(&mut self.queue) {
            self.give_token(number);
        }
        self.transcript.attempts.push(Attempt { start, input, candidates });
        Some(())
    }

    fn act(&mut self, candidate: Candidate) -> Flow {
        for _ in 0..candidate.head {
            let cell = self.take().unwrap();
            self.token.text.push(cell);
        }
        self.transcript.events.push(Event::Match(self.token.text.len()));
        let steps = match candidate.rule {
            Some(rule) => self.spec.steps(rule),
            None if self.spec.refuses_unmatched => &[Step::Return(Step::UNMATCHED_TOKEN)],
            None => &[Step::Echo],
        };
        if let (Some(rule), [Step::ShowGroups, ..]) = (candidate.rule, steps) {
            self.show_groups(rule, candidate.head);
        }
        steps
            .iter()
            .map(|step| self.run(step))
            .find(|flow| *flow != Flow::Next)
            .unwrap_or(Flow::Leave)
    }

    fn run(&mut self, step: &Step) -> Flow {
        match *step {
            Step::Echo => self.write(bytes(&self.token.text)),
            Step::ShowGroups => {}
            Step::Mark(letter) => self.write(vec![letter as u8]),
            Step::Begin(condition) => self.start.condition = condition,
            Step::More => {
                self.transcript.trips_flex |= self.token.just_read.len() > self.token.text.len();
                self.token.more = true;
            }
            Step::Less { quarters } => self.less(self.token.text.len() * quarters / 4),
            Step::Reject => return Flow::Reject,
            Step::Input => {
                let character = self.input_character();
                self.write(character);
            }
            Step::Peek => {
                let character = self.input_character();
                self.unput(&character);
            }
            Step::Unput(symbol) => self.unput(&self.spec.alphabet.encode(symbol)),
            Step::UnputLast => {
                let text = bytes(&self.token.text);
                let last = text.len().saturating_sub(1);
                self.unput(&text[boundary(self.unit(), &text, last)..]);
            }
            Step::Bump(length) => self.bump(length),
            Step::Seek { eighths } => self.seek(self.source.len() * eighths / 8),
            Step::PushCondition(condition) => {
                self.stack.push(std::mem::replace(&mut self.start.condition, condition));
            }
            Step::PopCondition => {
                self.start.condition = self.stack.pop().unwrap_or(self.start.condition);
            }
            Step::Queue(number) => self.queue.push(number),
            Step::Return(number) => {
                self.queue.push(number);
                return Flow::Leave;
            }
            Step::Sometimes(ref step) => {
                self.turns += 1;
                if self.turns <= Step::TURNS && !self.turns.is_multiple_of(3) {
                    return self.run(step);
                }
            }
        }
        Flow::Next
    }

    /// The groups lie in the last `length` bytes of the text. The rest is what `yymore` kept.
    fn show_groups(&mut self, rule: usize, length: usize) {
        let head = bytes(&self.token.text[self.token.text.len() - length..]);
        let captures = self.spec.captures(rule, &head);
        for local in self.spec.locals(rule) {
            let text =
                captures.get(&local.number).map(|text| [b"(", &head[text.clone()], b")"].concat());
            self.write(text.unwrap_or(b"-".into()));
        }
    }

    /// What `input` and `unput` move.
    fn unit(&self) -> Alphabet {
        if self.host == Host::RustStr { Alphabet::Unicode } else { Alphabet::Bytes }
    }

    fn next_offset(&self) -> usize {
        self.input.front().map_or(self.source.len(), |cell| cell.from)
    }

    fn write(&mut self, bytes: Vec<u8>) {
        self.transcript.events.push(Event::Output(bytes));
    }

    fn take(&mut self) -> Option<Cell> {
        let cell = self.input.pop_front()?;
        self.start.line_start = cell.byte == b'\n';
        self.line_count += isize::from(cell.byte == b'\n');
        self.token.just_read.push(cell);
        Some(cell)
    }

    fn give_back(&mut self, cell: Cell) {
        self.line_count -= isize::from(cell.byte == b'\n');
        self.input.push_front(cell);
    }

    /// Takes a character. Gives nothing for NUL or at the end.
    fn input_character(&mut self) -> Vec<u8> {
        self.transcript.trips_flex |= self.input.is_empty() || self.token.more;
        let width = self.unit().decode(&bytes(&self.input)).map_or(0, |(_, width)| width);
        (0..width).map(|_| self.take().unwrap().byte).filter(|&byte| byte != 0).collect()
    }

    fn less(&mut self, length: usize) {
        let after_input = self.token.just_read.len() > self.token.text.len();
        let length = boundary(self.spec.alphabet, &bytes(&self.token.text), length);
        // Borrowed text has no gaps, so what `input` took goes back too.
        if self.spec.lends {
            self.token.text = self.token.just_read.clone();
        }
        // Input that goes back in front of text from `unput` counts as more of that.
        let crosses_unput = |pair: &[Cell]| pair[0].from < pair[0].to && pair[1].from == pair[1].to;
        self.places_known &= !self.token.text[length..].windows(2).any(crosses_unput);
        for cell in self.token.text.split_off(length).into_iter().rev() {
            self.give_back(cell);
        }
        self.token.just_read.truncate(length);
        let line_start =
            self.token.text.last().map_or(self.token.began_a_line, |cell| cell.byte == b'\n');
        self.transcript.trips_flex |= after_input || line_start != self.start.line_start;
        self.places_known &= !after_input || self.spec.lends;
        self.start.line_start = line_start;
    }

    fn bump(&mut self, length: usize) {
        let rest = &self.source[self.span().end..];
        let length =
            self.token.text.len() + boundary(self.spec.alphabet, rest, length.min(rest.len()));
        while self.token.just_read.len() < length {
            self.take();
        }
        self.token.text = self.token.just_read[..length].to_vec();
    }

    fn seek(&mut self, offset: usize) {
        let from = boundary(self.spec.alphabet, self.source, offset);
        let began_a_line = from == 0 || self.source[from - 1] == b'\n';
        self.input = cells(self.source, from..self.source.len());
        self.token = Token { from, began_a_line, ..Token::default() };
        self.start.line_start = began_a_line;
        self.queue.clear();
    }

    fn span(&self) -> Range<usize> {
        self.token.from..self.token.text.last().map_or(self.token.from, |cell| cell.to)
    }

    fn unput(&mut self, character: &[u8]) {
        let read = &mut self.token.just_read;
        let at = self.input.front().map_or(self.source.len(), |cell| cell.from);
        let cells = if bytes(&*read).ends_with(character) {
            read.split_off(read.len() - character.len())
        } else {
            // Whether text from before the token was "just read" is left open.
            self.places_known &= !self.source[..at].ends_with(&character[character.len() - 1..]);
            read.clear();
            character.iter().map(|&byte| Cell { byte, from: at, to: at }).collect()
        };
        for cell in cells.into_iter().rev() {
            self.give_back(cell);
        }
    }

    fn give_token(&mut self, number: usize) {
        let text = bytes(&self.token.text);
        self.transcript.events.push(Event::Token { number, text, line_count: self.line_count });
        if self.places_known {
            let span = self.span();
            let lines: Vec<_> = self.source[..span.start].split(|&byte| byte == b'\n').collect();
            let (mut at, mut column) = (span.start - lines[lines.len() - 1].len(), 1);
            while at < span.start {
                at += self.spec.alphabet.decode(&self.source[at..]).map_or(1, |(_, width)| width);
                column += 1;
            }
            let next_line = self.source[..self.next_offset()].split(|&byte| byte == b'\n').count();
            self.transcript.places.push(Place { span, line: lines.len(), column, next_line });
        }
    }
}

fn cells(source: &[u8], range: Range<usize>) -> VecDeque<Cell> {
    range.map(|at| Cell { byte: source[at], from: at, to: at + 1 }).collect()
}

fn bytes<'a>(cells: impl IntoIterator<Item = &'a Cell>) -> Vec<u8> {
    cells.into_iter().map(|cell| cell.byte).collect()
}

/// `at`, moved back to the start of the symbol that it lies in.
fn boundary(alphabet: Alphabet, text: &[u8], mut at: usize) -> usize {
    while alphabet == Alphabet::Unicode && at > 0 && matches!(text.get(at), Some(0x80..0xC0)) {
        at -= 1;
    }
    at
}
