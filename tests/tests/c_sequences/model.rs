//! What calls.c must print, for as long as the manual defines the calls.

use crate::script::{Call, Script};
use crate::specs::Scripted;
use lex_model::{Alphabet, Candidate, Start, Step};
use std::collections::VecDeque;
use std::io::Write;

/// How the scanner was built, as far as that shows.
#[derive(Clone, Copy, Debug)]
pub struct Form {
    pub is_hooked: bool,
    pub is_reentrant: bool,
    pub is_array: bool,
    pub is_fed: bool,
}

/// The first call whose result is left open.
pub struct Undefined {
    pub call: usize,
    /// The input at that time.
    pub unread: Vec<u8>,
    /// How much of its end lies beyond all that the action has matched, taken or put back.
    pub untouched: usize,
}

pub struct Prediction {
    pub output: Vec<u8>,
    pub undefined: Option<Undefined>,
}

pub fn predict(scripted: &Scripted, form: Form, script: &Script) -> Prediction {
    let buffer = Buffer { input: script.input.iter().copied().collect(), bol: true, line: 1 };
    let mut model = Model {
        scripted,
        form,
        script,
        calls_made: 0,
        condition: 0,
        buffer,
        below: Vec::new(),
        token: Token::default(),
        untouched: 0,
        output: Vec::new(),
    };
    let undefined = loop {
        match model.next_token() {
            Ok(0) => break None,
            Ok(_) => {}
            Err(undefined) => break Some(undefined),
        }
    };
    Prediction { output: model.output, undefined }
}

#[derive(Clone)]
struct Buffer {
    input: VecDeque<u8>,
    bol: bool,
    line: isize,
}

#[derive(Clone, Default)]
struct Token {
    text: Vec<u8>,
    began_a_line: bool,
    more: bool,
    bol_is_given: bool,
    /// How many bytes `input` has taken, in this action or between the parts of the text.
    taken: usize,
    /// `unput` has put back more than that, over the text.
    is_overwritten: bool,
    is_poked: bool,
    /// It is the match of the action that is running.
    can_reject: bool,
}

enum Flow {
    Next,
    Return(usize),
    Reject,
}

struct Model<'a> {
    scripted: &'a Scripted,
    form: Form,
    script: &'a Script,
    calls_made: usize,
    condition: usize,
    buffer: Buffer,
    below: Vec<Buffer>,
    token: Token,
    untouched: usize,
    output: Vec<u8>,
}

impl Model<'_> {
    fn next_token(&mut self) -> Result<usize, Undefined> {
        let token = loop {
            if !std::mem::take(&mut self.token.more) || self.token.text.is_empty() {
                self.token = Token { began_a_line: self.buffer.bol, ..Token::default() };
            }
            if !self.buffer.input.is_empty() {
                match self.next_match()? {
                    Some(token) => break token,
                    None => continue,
                }
            }
            (self.token.can_reject, self.untouched) = (false, 0);
            let Some(mut outer) = self.below.pop() else { break 0 };
            if !self.form.is_reentrant {
                outer.line = self.buffer.line;
            }
            (self.buffer, self.token) = (outer, Token::default());
        };
        write!(self.output, "[{token}]").unwrap();
        Ok(token)
    }

    fn next_match(&mut self) -> Result<Option<usize>, Undefined> {
        let input = Vec::from(self.buffer.input.clone());
        let start = Start { condition: self.condition, line_start: self.buffer.bol };
        let candidates = self.scripted.spec.candidates(start, &input);
        let (mut before, mut kept) = (self.buffer.clone(), self.token.clone());
        self.untouched = input.len() - candidates[0].length;
        for (index, &candidate) in candidates.iter().enumerate() {
            (self.buffer, self.token) = (before.clone(), kept.clone());
            self.token.can_reject = index + 1 < candidates.len();
            match self.act(candidate, &input)? {
                Flow::Next => return Ok(None),
                Flow::Return(token) => return Ok(Some(token)),
                Flow::Reject if self.token.is_poked => {
                    // What the action wrote stays, though the choices are those of the first text.
                    let (old, new) = self.token.text.split_at(kept.text.len());
                    before.input.iter_mut().zip(new).for_each(|(byte, new)| *byte = *new);
                    kept.text = old.into();
                }
                Flow::Reject => {}
            }
        }
        unreachable!("the last choice cannot reject")
    }

    fn act(&mut self, candidate: Candidate, input: &[u8]) -> Result<Flow, Undefined> {
        let kept = self.token.text.len();
        (self.token.bol_is_given, self.token.is_poked) = (false, false);
        if self.form.is_array {
            self.token.taken = 0;
        }
        for _ in 0..candidate.head {
            let byte = self.take().unwrap();
            self.token.text.push(byte);
        }
        if self.form.is_hooked {
            return self.take_calls();
        }
        match candidate.rule {
            Some(rule) if self.scripted.calls_harness(rule) => {
                for group in self.scripted.spec.captures(rule, &input[..candidate.head]).values() {
                    write!(self.output, "({}+{})", kept + group.start, group.len()).unwrap();
                }
                return self.take_calls();
            }
            Some(rule) => match self.scripted.spec.steps(rule) {
                [] => {}
                [Step::Return(token)] => return Ok(Flow::Return(*token)),
                _ => self.output.extend(&self.token.text),
            },
            None => self.output.extend(&self.token.text),
        }
        Ok(Flow::Next)
    }

    fn take_calls(&mut self) -> Result<Flow, Undefined> {
        write!(self.output, "{{{} ", self.buffer.line).unwrap();
        self.output.extend(self.token.text.iter().chain(b"}"));
        // After these, where a poked byte would go on to lie is left open.
        let mut text_has_moved = self.token.taken > 0 || self.form.is_array;
        while let Some(&call) = self.script.calls.get(self.calls_made) {
            let Token { more, is_overwritten, is_poked, can_reject, .. } = self.token;
            let is_defined = match call {
                Call::Reject => can_reject && !(is_poked && text_has_moved),
                Call::Less(_) => !(is_overwritten || is_poked && self.form.is_array),
                Call::More | Call::Poke(_) => !is_overwritten,
                Call::Unput(_) => !more || self.token.taken > 0,
                Call::Drain => !more,
                Call::Grow(_) | Call::Restart => false,
                _ => true,
            };
            if !is_defined {
                let unread = self.buffer.input.clone().into();
                return Err(Undefined { call: self.calls_made, unread, untouched: self.untouched });
            }
            self.calls_made += 1;
            text_has_moved |= matches!(call, Call::Less(_) | Call::Unput(_) | Call::Drain);
            match call {
                Call::End => break,
                Call::Return => return Ok(Flow::Return(1000)),
                Call::Reject => return Ok(Flow::Reject),
                _ => self.make(call)?,
            }
        }
        Ok(Flow::Next)
    }

    fn make(&mut self, call: Call) -> Result<(), Undefined> {
        match call {
            Call::More => self.token.more = true,
            Call::Less(length) => self.less(usize::from(length) % (self.token.text.len() + 1)),
            Call::Input => {
                let byte = self.input().map_or(-1, i32::from);
                write!(self.output, "<{byte}>").unwrap();
            }
            Call::Unput(byte) => self.unput(byte),
            Call::Poke(at) => {
                let at = usize::from(at).checked_rem(self.token.text.len());
                let byte = at.map(|at| &mut self.token.text[at]);
                if let Some(byte) = byte.filter(|byte| byte.is_ascii() && **byte != b'\n') {
                    (*byte, self.token.is_poked) = (b'~', true);
                }
            }
            Call::Begin(condition) => self.condition = condition.into(),
            Call::SetBol(on) => (self.buffer.bol, self.token.bol_is_given) = (on, true),
            Call::Nest => {
                self.next_token()?;
                self.token.can_reject = false;
            }
            Call::Push(length) => {
                let input = self.script.input.iter().copied().take(length.into()).collect();
                let line = if self.form.is_reentrant { 1 } else { self.buffer.line };
                let outer = std::mem::replace(&mut self.buffer, Buffer { input, bol: true, line });
                self.below.push(outer);
                self.untouched = self.buffer.input.len();
                self.token = Token { began_a_line: true, ..Token::default() };
            }
            Call::Drain => {
                let rest: Vec<_> = std::iter::from_fn(|| self.input()).collect();
                self.output.extend([b"<rest>", &rest[..], b"</rest>"].concat());
                rest.into_iter().rev().for_each(|byte| self.unput(byte));
                // Without REJECT, what `input` took need not have been kept.
                self.token.is_overwritten = true;
            }
            Call::End | Call::Return | Call::Reject | Call::Grow(_) | Call::Restart => {
                unreachable!()
            }
        }
        Ok(())
    }

    fn count_line(&mut self, byte: u8, sign: isize) {
        self.buffer.line += sign * isize::from(byte == b'\n' && self.scripted.spec.counts_lines);
    }

    fn take(&mut self) -> Option<u8> {
        let byte = self.buffer.input.pop_front()?;
        self.buffer.bol = byte == b'\n';
        self.untouched = self.untouched.min(self.buffer.input.len());
        self.count_line(byte, 1);
        Some(byte)
    }

    fn give_back(&mut self, byte: u8) {
        self.buffer.input.push_front(byte);
        self.count_line(byte, -1);
    }

    fn input(&mut self) -> Option<u8> {
        self.take().inspect(|_| self.token.taken += 1)
    }

    fn unput(&mut self, byte: u8) {
        self.give_back(byte);
        self.token.is_overwritten |= self.token.taken == 0;
        self.token.taken = self.token.taken.saturating_sub(1);
    }

    fn less(&mut self, mut length: usize) {
        let is_inside = |at: usize| matches!(self.token.text.get(at), Some(0x80..0xC0));
        while self.scripted.spec.alphabet == Alphabet::Unicode && length > 0 && is_inside(length) {
            length -= 1;
        }
        let rest = self.token.text.split_off(length);
        rest.into_iter().rev().for_each(|byte| self.give_back(byte));
        if !self.token.bol_is_given {
            let last = self.token.text.last();
            self.buffer.bol = last.map_or(self.token.began_a_line, |&byte| byte == b'\n');
        }
    }
}
