//! What the manual says of a sequence, over a list of characters and with no buffer.

use crate::sequence::{Call, Event, Fault, Move, Place, Seen, Sequence, Word, share};
use lex_runtime::ErrorKind;
use std::collections::VecDeque;

/// What is seen up to the first step whose result is not defined, and if there is none, the output.
pub fn run(sequence: &Sequence) -> (Vec<Seen>, Option<Vec<u8>>) {
    let mut model = Model {
        source: sequence.text.clone(),
        input: Input::new(&sequence.text),
        script: sequence.script.clone(),
        is_placed: true,
        began_line: true,
        ..Model::default()
    };
    let mut calls = sequence.calls.iter().map(|(call, _)| call.clone());
    loop {
        let is_draining = calls.len() == 0;
        let Ok(event) = model.call(calls.next().unwrap_or(Call::Next)) else {
            return (model.log, None);
        };
        model.see(event.clone());
        if is_draining && event == Event::Gave(Ok(None)) {
            return (model.log, Some(model.output.into_bytes()));
        }
    }
}

struct Undefined;

type Given = Result<Option<String>, Fault>;

/// An offset, with its line and column from 0.
#[derive(Clone, Copy, Default)]
struct Point(usize, usize, usize);

impl Point {
    fn shown(self) -> (usize, usize) {
        (self.1 + 1, self.2 + 1)
    }
}

#[derive(Clone, Copy)]
struct Cell {
    character: char,
    is_malformed: bool,
    start: Point,
    end: Point,
}

#[derive(Clone, Default)]
struct Input {
    cells: VecDeque<Cell>,
    end: Point,
    line_start: bool,
}

impl Input {
    fn new(text: &[u8]) -> Input {
        let mut input = Input { line_start: true, ..Input::default() };
        for chunk in text.utf8_chunks() {
            let malformed = chunk.invalid().iter().map(|_| None);
            for character in chunk.valid().chars().map(Some).chain(malformed) {
                let start @ Point(offset, line, column) = input.end;
                input.end = match character {
                    Some('\n') => Point(offset + 1, line + 1, 0),
                    _ => Point(offset + character.map_or(1, char::len_utf8), line, column + 1),
                };
                let (is_malformed, character) =
                    (character.is_none(), character.unwrap_or('\u{fffd}'));
                input.cells.push_back(Cell { character, is_malformed, start, end: input.end });
            }
        }
        input
    }

    fn next_point(&self) -> Point {
        self.cells.front().map_or(self.end, |cell| cell.start)
    }

    fn take(&mut self) -> Option<Cell> {
        let cell = self.cells.pop_front()?;
        self.line_start = cell.character == '\n';
        Some(cell)
    }
}

/// A match of one of rules.l's patterns, in characters.
struct Choice {
    /// With its trailing context.
    whole: usize,
    length: usize,
    has_group: bool,
    is_default: bool,
}

enum Outcome {
    Gave(Result<String, Fault>),
    Left,
    Rejected,
}

#[derive(Default)]
struct Model {
    source: Vec<u8>,
    input: Input,
    /// The last of these is the next to be scanned.
    pushed: Vec<Input>,
    waiting: VecDeque<Input>,
    has_further_inputs: bool,
    text: Vec<Cell>,
    start: Point,
    began_line: bool,
    more: bool,
    /// The text is from an input that has ended.
    is_left_behind: bool,
    /// No text has been given back to a place that it did not come from.
    is_placed: bool,
    /// The text is that of an `InvalidUtf8` error.
    is_damaged: bool,
    is_other: bool,
    stack: Vec<bool>,
    queue: VecDeque<Given>,
    /// The next error.
    failure: Option<Fault>,
    /// How often `yylex` or `seek` has ended the match in hand.
    departures: usize,
    /// How often something has happened after which `REJECT` is not defined.
    upsets: usize,
    script: VecDeque<Word>,
    log: Vec<Seen>,
    output: String,
}

impl Model {
    fn yytext(&self) -> String {
        self.text.iter().map(|cell| cell.character).collect()
    }

    fn end(&self) -> Point {
        self.text.last().map_or(self.start, |cell| cell.end)
    }

    fn see(&mut self, event: Event) {
        let (start, end) = (self.start, self.end());
        let place = Place { span: start.0..end.0, start: start.shown(), end: end.shown() };
        let (text, place) = (self.yytext(), self.is_placed.then_some(place));
        self.log.push(Seen { event, text, is_other: self.is_other, place });
    }

    fn fault(&self, kind: ErrorKind) -> Fault {
        (kind, self.is_placed.then(|| self.start.0..self.end().0))
    }

    /// The error for some text, if it has a malformed byte.
    fn malformed(&self, cells: &[Cell]) -> Option<Fault> {
        let span = cells.first()?.start.0..cells.last()?.end.0;
        cells
            .iter()
            .any(|cell| cell.is_malformed)
            .then_some((ErrorKind::InvalidUtf8, self.is_placed.then_some(span)))
    }

    fn clear_text(&mut self) {
        (self.text, self.start, self.more) = (Vec::new(), self.input.next_point(), false);
        self.is_damaged = false;
    }

    fn call(&mut self, call: Call) -> Result<Event, Undefined> {
        self.has_further_inputs |= matches!(call, Call::Push(_) | Call::Wrap(_));
        match call {
            Call::Next => return self.yylex().map(Event::Gave),
            Call::Begin(is_other) => self.is_other = is_other,
            Call::PushCondition(is_other) => {
                self.stack.push(std::mem::replace(&mut self.is_other, is_other))
            }
            Call::PopCondition => {
                let left =
                    self.stack.pop().map(|outer| std::mem::replace(&mut self.is_other, outer));
                return Ok(Event::Popped(left));
            }
            Call::Push(text) => self.pushed.push(Input::new(text.as_bytes())),
            Call::Wrap(text) => self.waiting.push_back(Input::new(text.as_bytes())),
            Call::Move(_) if self.has_further_inputs => return Err(Undefined),
            Call::Move(Move::Seek(eighths)) => self.seek(self.source.len() * eighths / 8),
            Call::Move(Move::Locate(eighths)) => {
                let Input { cells, end, .. } = Input::new(&self.source);
                let mut points = cells.iter().map(|cell| cell.start).chain([end]);
                let point = points.find(|point| point.0 == self.source.len() * eighths / 8);
                return Ok(Event::Located(point.map(Point::shown)));
            }
            Call::Move(Move::Bump(length)) => self.bump(length)?,
        }
        Ok(Event::Done)
    }

    fn is_good(&mut self, offset: usize) -> bool {
        let is_good = str::from_utf8(&self.source).unwrap().is_char_boundary(offset);
        if !is_good && self.failure.is_none() {
            self.failure = Some(self.fault(ErrorKind::BadOffset));
        }
        is_good
    }

    fn seek(&mut self, offset: usize) {
        if self.is_good(offset) {
            self.input = Input::new(&self.source);
            while self.input.next_point().0 < offset {
                self.input.take();
            }
            self.clear_text();
            (self.began_line, self.is_placed) = (self.input.line_start, true);
            self.departures += 1;
            self.queue.clear();
        }
    }

    fn bump(&mut self, length: usize) -> Result<(), Undefined> {
        if !self.is_placed || self.start.0 + self.yytext().len() != self.input.next_point().0 {
            return Err(Undefined);
        }
        let end = self.end().0 + length;
        while self.is_good(end) && self.end().0 < end {
            self.text.extend(self.input.take());
        }
        self.upsets += 1;
        Ok(())
    }

    fn next_input(&mut self) -> bool {
        let Some(next) = self.waiting.pop_front() else { return false };
        (self.input, self.is_left_behind) = (next, true);
        self.upsets += 1;
        true
    }

    fn yylex(&mut self) -> Result<Given, Undefined> {
        while self.queue.is_empty() {
            let given = self.scan()?;
            self.queue.extend(given);
        }
        Ok(self.queue.pop_front().unwrap())
    }

    /// What one match, error or end gives, after the tokens that it queues.
    fn scan(&mut self) -> Result<Option<Given>, Undefined> {
        self.departures += 1;
        if let Some(fault) = self.failure.take() {
            return Ok(Some(Err(fault)));
        }
        for inner in std::mem::take(&mut self.pushed) {
            self.waiting.push_front(std::mem::replace(&mut self.input, inner));
            self.more = false;
        }
        while self.input.cells.is_empty() && self.next_input() {}
        if std::mem::take(&mut self.is_left_behind) || !self.more {
            self.clear_text();
        }
        if self.input.cells.is_empty() {
            self.more = false;
            self.see(Event::End);
            while let Some(Word::Queue) = self.script.pop_front() {
                self.queue.push_back(Ok(Some("queued at the end".into())));
            }
            if self.queue.is_empty() {
                self.clear_text();
            }
            if self.text.is_empty() {
                self.began_line = self.input.line_start;
            }
            return Ok(Some(Ok(None)));
        }
        Ok(self.token()?.map(|result| result.map(Some)))
    }

    /// Runs the best match, and the later ones that `REJECT` asks for.
    fn token(&mut self) -> Result<Option<Result<String, Fault>>, Undefined> {
        let (input, kept) = (self.input.clone(), self.text.clone());
        let (departures, upsets, more) = (self.departures, self.upsets, self.more);
        if kept.is_empty() {
            self.began_line = input.line_start;
        }
        for choice in self.choices() {
            (self.input, self.text, self.more) = (input.clone(), kept.clone(), false);
            self.text.extend((0..choice.length).filter_map(|_| self.input.take()));
            if let Some(fault) = self.malformed(&self.text[kept.len()..]) {
                if more {
                    (self.text, self.more) = (kept, true);
                }
                // It is there to be read, and not to be given back.
                self.is_damaged = !more;
                return Ok(Some(Err(fault)));
            }
            if choice.is_default {
                self.output += &self.yytext();
                break;
            }
            let inner = &self.text[kept.len() + 1..];
            let inner = inner.iter().rev().skip(1).rev().map(|cell| cell.character);
            self.see(Event::Match(choice.has_group.then(|| inner.collect())));
            match self.action(kept.len())? {
                Outcome::Gave(result) => return Ok(Some(result)),
                Outcome::Left => break,
                Outcome::Rejected if self.departures != departures => {
                    return Ok(Some(Err(self.fault(ErrorKind::NothingToReject))));
                }
                Outcome::Rejected if self.upsets != upsets => return Err(Undefined),
                Outcome::Rejected => {}
            }
        }
        Ok(None)
    }

    fn choices(&self) -> Vec<Choice> {
        let ahead: Vec<_> = self.input.cells.iter().map(|cell| cell.character).collect();
        let run = |from: usize, test: &dyn Fn(char) -> bool| {
            from + ahead[from..].iter().take_while(|&&character| test(character)).count()
        };
        let plain = |length| Choice { whole: length, length, has_group: false, is_default: false };
        let mut choices = Vec::new();
        if self.input.line_start {
            choices.extend((1..=run(0, &|next| next == 'b')).map(plain));
        }
        let closer = run(1, &|next| next != 'b');
        if ahead[0] == 'a' && closer < ahead.len() {
            choices.push(Choice { has_group: true, ..plain(closer + 1) });
        }
        let newline = run(0, &|next| "é日".contains(next));
        if ahead[0] == 'é' && ahead.get(newline) == Some(&'\n') {
            choices.push(Choice { whole: newline + 1, ..plain(run(0, &|next| next == 'é')) });
        }
        if self.is_other && run(0, &|next| "ab".contains(next)) >= 2 {
            choices.push(plain(2));
        }
        choices.extend([plain(1), Choice { is_default: true, ..plain(1) }]);
        choices.sort_by_key(|choice| std::cmp::Reverse(choice.whole));
        choices
    }

    fn action(&mut self, kept: usize) -> Result<Outcome, Undefined> {
        loop {
            let failed = |fault| Ok(Outcome::Gave(Err(fault)));
            let mut event = Event::Done;
            match self.script.pop_front().unwrap_or(Word::Return) {
                Word::Return => return Ok(Outcome::Gave(Ok(self.yytext()))),
                Word::Leave => return Ok(Outcome::Left),
                Word::Reject => return Ok(Outcome::Rejected),
                Word::More | Word::Less(_) | Word::UnputLast if self.is_damaged => {
                    return Err(Undefined);
                }
                Word::More => self.more = true,
                Word::Less(quarters) => {
                    match self.yytext().get(..share(&self.yytext(), quarters)) {
                        Some(head) => self.less(head.chars().count(), kept),
                        None => return failed(self.fault(ErrorKind::BadLength)),
                    }
                }
                Word::Input => {
                    while self.input.cells.is_empty() && self.next_input() {}
                    let cell = self.input.take();
                    self.failure = self.failure.take().or(self.malformed(cell.as_slice()));
                    event = Event::Took(cell.map(|cell| cell.character));
                }
                Word::Unput(character) => self.unput(Some(character)),
                Word::UnputLast => self.unput(self.yytext().pop()),
                Word::Queue => self.queue.push_back(Ok(Some(format!("queued {}", self.yytext())))),
                Word::PushState => self.stack.push(std::mem::replace(&mut self.is_other, true)),
                Word::PopState => match self.stack.pop() {
                    Some(is_other) => self.is_other = is_other,
                    None => return failed(self.fault(ErrorKind::EmptyStack)),
                },
                Word::Call(call) => event = self.call(call)?,
            }
            self.see(event);
            self.see(Event::Line(self.input.next_point().1 + 1));
        }
    }

    fn less(&mut self, length: usize, kept: usize) {
        let is_whole = self.start.0 + self.yytext().len() == self.input.next_point().0;
        self.is_placed &= is_whole && !self.has_further_inputs && length >= kept;
        self.upsets += usize::from(length < kept);
        for cell in self.text.split_off(length).into_iter().rev() {
            self.input.cells.push_front(cell);
        }
        let ends_line = self.text.last().map(|cell| cell.character == '\n');
        self.input.line_start = ends_line.unwrap_or(self.began_line);
    }

    fn unput(&mut self, character: Option<char>) {
        let here = self.input.next_point();
        if let Some(character) = character {
            self.input.cells.push_front(Cell {
                character,
                is_malformed: false,
                start: here,
                end: here,
            });
            self.is_placed = false;
        }
    }
}
